using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Sbm.Api.Http;
using Sbm.Api.OpenApi;
using Sbm.Engine.Formats;
using Sbm.Engine.Networks;
using Sbm.Jobs;
using Sbm.Jobs.Storage;

namespace Sbm.Api.Networks;

internal static class NetworkRoutes
{
    private const string Nameless = "network";

    public static void MapNetworks(this IEndpointRouteBuilder v1)
    {
        var networks = v1.MapGroup("/networks").WithTags("Networks");
        networks.MapPost("", UploadAsync).WithName("UploadNetwork").WithSummary("Upload a network").WithMetadata(new TakesFile(typeof(EdgesResponse)))
            .WithDescription(
                "The body is the file itself, or a form with a part named file and perhaps a table of its nodes as the part nodes. "
                + "Format, compression and encoding are found from the bytes. Read the warnings of the answer: they list every guess.");
        networks.MapGet("", ListAsync).WithName("ListNetworks").WithSummary("List your networks");
        networks.MapGet("/{id:guid}", GetAsync).WithName("GetNetwork").WithSummary("Show a network's size and warnings");
        networks.MapPatch("/{id:guid}", PatchAsync).WithName("PatchNetwork").WithSummary("Change a network's name and tags");
        networks.MapDelete("/{id:guid}", DeleteAsync).WithName("DeleteNetwork").WithSummary("Delete a network with all its jobs, stopping those that run");
        networks.MapAttributes();
        networks.MapGet("/{id:guid}/edges", ExportAsync).WithName("GetEdges").WithSummary("Download a network")
            .Answers<EdgesResponse>(Download.Csv, Download.GraphMl);
    }

    public static Created<NetworkResponse> Stored(NetworkRow row, HttpContext context) =>
        TypedResults.Created(context.Prefix() + NetworkResponse.PathOf(row.Id), new NetworkResponse(row));

    /// <summary>Makes a label of any text, such as a file's name.</summary>
    public static string Label(string text) => string.Concat(text.EnumerateRunes().Where(rune => !System.Text.Rune.IsControl(rune)).Take(Tagging.LongestText));

    private static async Task<Results<Created<NetworkResponse>, Ok<PreviewResponse>>> UploadAsync(
        Query<UploadQuery> query,
        [FromHeader(Name = "Idempotency-Key")] string? idempotencyKey,
        HttpContext context,
        UploadReader reader,
        HeavyWork heavyWork,
        NetworkStore networks)
    {
        var (given, tags) = (Tagging.CheckedName(query.Value.Name), Tagging.Parse(query.Value.Tag ?? []));
        var file = await UploadedFile.ReadAsync(context, reader.Limits.MaxBytes);
        var idempotency = query.Value.Preview ? null : Idempotency.Of(idempotencyKey, () => file.HashWith(context.Request.Query));
        if (await networks.FindEarlierAsync(idempotency) is { } earlier)
        {
            return Stored(earlier, context);
        }

        var read = await reader.ReadAsync(file, limits => file.Read(query.Value, limits), networkSize: 0, heavyWork, context.RequestAborted);
        var name = given ?? (Label(file.FileName?.Split('/', '\\')[^1] ?? "") is { Length: > 0 } label ? label : Nameless);
        if (query.Value.Preview)
        {
            return TypedResults.Ok(new PreviewResponse(name, read));
        }

        return Stored(await networks.AddAsync(read.Network, name, read.Format, read.Warnings, idempotency, tags), context);
    }

    private static async Task<Ok<Listing<NetworkResponse>>> ListAsync(Query<ListQuery> query, NetworkStore networks, CancellationToken cancellation) =>
        TypedResults.Ok(await query.Value.FetchAsync(part => networks.ListAsync(part, cancellation), row => new NetworkResponse(row)));

    private static async Task<Ok<NetworkResponse>> PatchAsync(Guid id, Body<LabelPatch> patch, NetworkStore networks) => TypedResults.Ok(
        new NetworkResponse(await networks.RelabelAsync(id, row => (row.Name, row.Tags) = (patch.NameAfter(row.Name) ?? Nameless, patch.TagsAfter(row.Tags)))));

    private static async Task<Ok<NetworkResponse>> GetAsync(Guid id, NetworkStore networks, CancellationToken cancellation) =>
        TypedResults.Ok(new NetworkResponse(await networks.FindAsync(id, cancellation)));

    private static async Task<NoContent> DeleteAsync(Guid id, NetworkStore networks)
    {
        await networks.DeleteAsync(id);
        return TypedResults.NoContent();
    }

    private static async Task<IResult> ExportAsync(Guid id, Query<EdgesQuery> query, NetworkStore networks, HeavyWork heavyWork, CancellationToken cancellation)
    {
        var row = await networks.FindAsync(id, cancellation);
        await heavyWork.EnterAsync(row.Size, cancellation);
        var network = await networks.LoadAsync(row, cancellation);
        (string ContentType, Action<Stream, Network> Write) export = query.Value.Format switch
        {
            EdgesFormat.Json => (ApiJson.ContentType, NetworkWriter.WriteJson),
            EdgesFormat.Graphml => (Download.GraphMl, NetworkWriter.WriteGraphMl),
            _ => (Download.Csv, NetworkWriter.WriteCsv),
        };
        var extension = query.Value.Format == EdgesFormat.Edgelist ? EdgesFormat.Csv : query.Value.Format;
        return await heavyWork.RenderAsync(
            row.Size, export.ContentType, $"{row.Name}-edges.{extension.Name()}", stream => export.Write(stream, network), cancellation);
    }
}

internal enum EdgesFormat
{
    Json,
    Csv,
    Edgelist,
    Graphml,
}

internal sealed record EdgesQuery : IRequest
{
    /// <summary>The format of the download. An edge list is written as CSV, so edgelist and csv are the same.</summary>
    public EdgesFormat Format { get; init; }
}

/// <summary>The service's own JSON form of a network.</summary>
/// <param name="Directed">Whether edges have a direction.</param>
/// <param name="Nodes">The names of the nodes. In an upload it is optional; it fixes their order and keeps isolated nodes.</param>
/// <param name="Edges">Each edge as the names of its source and its target.</param>
internal sealed record EdgesResponse(bool Directed, IReadOnlyList<string> Nodes, IReadOnlyList<string[]> Edges)
{
    /// <summary>A finite number for each edge, if the network has weights.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<double>? Weights { get; init; }

    /// <summary>The name of each edge's layer, if the network has layers. There may be up to 1,024.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<string>? Layers { get; init; }

    /// <summary>Each edge's time, if the network has times: all numbers, or all dates in ISO 8601. It is null for an edge that has none.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public object?[]? Times { get; init; }

    /// <summary>The name of each node's type, if the network has types. There may be up to 64.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<string>? Types { get; init; }

    /// <summary>For each attribute that the nodes have, a text, a number or null for each node.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyDictionary<string, object?[]>? Attributes { get; init; }

    /// <summary>For each attribute that is to be read so whatever its values, the word classes or measurements.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyDictionary<string, string>? Scales { get; init; }
}
