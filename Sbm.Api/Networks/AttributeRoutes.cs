using Microsoft.AspNetCore.Http.HttpResults;
using Sbm.Api.Http;
using Sbm.Api.OpenApi;
using Sbm.Api.Warnings;
using Sbm.Engine;
using Sbm.Engine.Formats;
using Sbm.Jobs.Storage;

namespace Sbm.Api.Networks;

internal static class AttributeRoutes
{
    private const int NamesShown = 20;

    public static void MapAttributes(this IEndpointRouteBuilder networks) => networks.MapPost("/{id:guid}/attributes", AddAsync)
        .WithName("AddAttributes").WithSummary("Add a table of nodes to a network, joined by name")
        .WithDescription(
            "The body is a table with a row for each node: text, a workbook or Parquet, or a form with it as the part file. "
            + "A column replaces any attribute of its name. No fit changes, and finished jobs show the new attributes.")
        .WithMetadata(new TakesTable(
            "name,department,age\na,sales,31\nb,sales,47\nc,sales,29\nd,research,52\ne,research,38\nf,research,\n"));

    private static async Task<Ok<JoinResponse>> AddAsync(
        Guid id, HttpContext context, UploadReader reader, HeavyWork heavyWork, NetworkStore networks)
    {
        var cancellation = context.RequestAborted;
        var row = await networks.FindAsync(id, cancellation);
        var file = await UploadedFile.ReadAsync(context, reader.MaxBytes);
        if (file.Nodes is not null)
        {
            throw new InvalidInputException(
                "invalid-upload", "The form has a part named nodes. Send the table as its one part, named file.");
        }

        // A small file can unpack into a large table.
        await heavyWork.EnterAsync(HeavyWork.LargeSize, cancellation);
        file.Rewind();
        var join = new AttributeJoin(await networks.LoadAsync(row, cancellation), file.Content, reader.Limits);
        var network = await networks.ChangeAttributesAsync(row, join.AddTo, cancellation);
        return TypedResults.Ok(new JoinResponse(
            join.MatchedRows, join.Unmatched.Count, [.. join.Unmatched.Take(NamesShown)],
            join.NodesWithoutRow.Count, [.. join.NodesWithoutRow.Take(NamesShown)],
            join.KeyColumn, [.. join.Columns.Select(column => column.Name)],
                [.. network.Attributes.Select(column => column.Name)], [.. join.Warnings.Select(WarningResponse.Of)]));
    }
}

/// <summary>How a table of nodes was joined to a network.</summary>
/// <param name="Matched">The rows that name a node.</param>
/// <param name="Unmatched">The rows that name none, and were left out.</param>
/// <param name="UnmatchedNames">The names in the first 20 of those.</param>
/// <param name="NodesWithoutRow">The nodes that no row names. They have no value for the new attributes.</param>
/// <param name="NamesWithoutRow">The first 20 of those.</param>
/// <param name="KeyColumn">The column that holds the names.</param>
/// <param name="Added">The attributes that the table gave.</param>
/// <param name="Attributes">All that the network now has.</param>
/// <param name="Warnings">What was guessed or left out.</param>
internal sealed record JoinResponse(
    int Matched, int Unmatched, IReadOnlyList<string> UnmatchedNames, int NodesWithoutRow, IReadOnlyList<string> NamesWithoutRow,
    string KeyColumn, IReadOnlyList<string> Added, IReadOnlyList<string> Attributes, IReadOnlyList<WarningResponse> Warnings);
