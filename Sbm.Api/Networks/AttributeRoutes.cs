using Microsoft.AspNetCore.Http.HttpResults;
using Sbm.Api.Http;
using Sbm.Api.OpenApi;
using Sbm.Api.Warnings;
using Sbm.Engine;
using Sbm.Engine.Formats;
using Sbm.Engine.Networks;
using Sbm.Jobs.Storage;

namespace Sbm.Api.Networks;

internal static class AttributeRoutes
{
    private const int NamesShown = 20;

    public static void MapAttributes(this IEndpointRouteBuilder networks)
    {
        networks.MapPost("/{id:guid}/attributes", AddAsync)
            .WithName("AddAttributes").WithSummary("Add a table of nodes to a network, joined by name")
            .WithDescription(
                "The body is a table with a row for each node: text, a workbook or Parquet, or a form with it as the part file. "
                + "A column replaces any attribute of its name, unless merge is set. No fit changes, and finished jobs show the new attributes.")
            .WithMetadata(new TakesTable(ExampleNetwork.TableOfNodes));
        networks.MapDelete("/{id:guid}/attributes/{name}", DeleteAsync).WithName("DeleteAttribute").WithSummary("Take an attribute away from a network");
    }

    private static async Task<Ok<JoinResponse>> AddAsync(
        Guid id, Query<JoinQuery> query, HttpContext context, UploadReader reader, HeavyWork heavyWork, NetworkStore networks)
    {
        var cancellation = context.RequestAborted;
        var row = await networks.FindAsync(id, cancellation);
        var file = await UploadedFile.ReadAsync(context, reader.Limits.MaxBytes);
        if (file.Nodes is not null)
        {
            throw new InvalidInputException(
                "invalid-upload", "The form has a part named nodes. Send the table as its one part, named file.");
        }

        await heavyWork.EnterAsync(row.Size, cancellation);
        var stored = await networks.LoadAsync(row, cancellation);
        var join = await reader.ReadAsync(
            file, limits => new AttributeJoin(stored, file.Content, query.Value.ToOptions(limits)), row.Size, heavyWork, cancellation);
        var network = query.Value.Preview ? join.AddTo(stored) : await networks.ChangeAttributesAsync(row, join.AddTo, cancellation);
        return TypedResults.Ok(new JoinResponse(
            join.MatchedRows, join.Unmatched.Count, [.. join.Unmatched.Take(NamesShown)],
            join.NodesWithoutRow.Count, [.. join.NodesWithoutRow.Take(NamesShown)],
            join.Columns, join.KeyColumn, NamesOf(join.Added), NamesOf(join.Added.Where(column => column.IsMeasurement)),
            NamesOf(network.Attributes), [.. join.Warnings.Select(WarningResponse.OfReading)]));

        static string[] NamesOf(IEnumerable<AttributeColumn> columns) => [.. columns.Select(column => column.Name)];
    }

    private static async Task<NoContent> DeleteAsync(Guid id, string name, HeavyWork heavyWork, NetworkStore networks, CancellationToken cancellation)
    {
        var row = await networks.FindAsync(id, cancellation);

        // Routing leaves a slash encoded.
        var known = row.AttributeNames.Contains(name) ? name : name.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase);
        if (!row.AttributeNames.Contains(known))
        {
            var has = row.AttributeNames.Count == 0 ? "none" : Refusal.QuoteAll(row.AttributeNames);
            throw new ProblemException(
                StatusCodes.Status404NotFound, "attribute-not-found", $"The network has no attribute {Refusal.Quote(known)}. It has {has}.");
        }

        await heavyWork.EnterAsync(row.Size, cancellation);
        await networks.ChangeAttributesAsync(row, network => network.WithoutAttribute(known), cancellation);
        return TypedResults.NoContent();
    }
}

internal sealed record JoinQuery : IRequest
{
    /// <summary>The column that names the nodes, by name or by position from 1. By default it is found from the table.</summary>
    public string? Key { get; init; }

    /// <summary>The columns that hold classes, even if they are numbers. Repeat it, or put commas between their names.</summary>
    public string[]? Classes { get; init; }

    /// <summary>The columns that hold measurements, even if they have few values or some text. Repeat it, or put commas between their names.</summary>
    public string[]? Measurements { get; init; }

    /// <summary>Lets the nodes that have no row keep their values.</summary>
    public bool Merge { get; init; }

    /// <summary>The text's encoding, such as windows-1250. By default it is found from the bytes.</summary>
    public string? Encoding { get; init; }

    /// <summary>Shows how the table would be joined, and changes nothing.</summary>
    public bool Preview { get; init; }

    public ReadOptions ToOptions(ReadLimits limits) => new()
    {
        Key = Key,
        Classes = string.Join(',', Classes ?? []),
        Measurements = string.Join(',', Measurements ?? []),
        Merge = Merge,
        Encoding = Encoding,
        Limits = limits,
    };
}

/// <summary>How a table of nodes was joined to a network.</summary>
/// <param name="Matched">The rows that name a node.</param>
/// <param name="Unmatched">The rows that name none, and were left out.</param>
/// <param name="UnmatchedNames">The names in the first 20 of those.</param>
/// <param name="NodesWithoutRow">The nodes that no row names. They have no value for the new attributes, unless merge kept one.</param>
/// <param name="NamesWithoutRow">The first 20 of those.</param>
/// <param name="Columns">The table's columns.</param>
/// <param name="KeyColumn">The column that holds the names.</param>
/// <param name="Added">The attributes that the table gave.</param>
/// <param name="Measurements">Those of them that are measurements. The others are classes.</param>
/// <param name="Attributes">All that the network now has.</param>
/// <param name="Warnings">What was guessed or left out.</param>
internal sealed record JoinResponse(
    int Matched, int Unmatched, IReadOnlyList<string> UnmatchedNames, int NodesWithoutRow, IReadOnlyList<string> NamesWithoutRow,
    IReadOnlyList<string> Columns, string KeyColumn, IReadOnlyList<string> Added, IReadOnlyList<string> Measurements,
    IReadOnlyList<string> Attributes, IReadOnlyList<WarningResponse> Warnings);
