using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Sbm.Api.Http;
using Sbm.Api.Networks;
using Sbm.Api.OpenApi;
using Sbm.Engine;
using Sbm.Engine.Formats;
using Sbm.Engine.Networks;
using Sbm.Jobs.Storage;

namespace Sbm.Api.Results;

/// <summary>Draws a network from a job's best fit, to store or to download.</summary>
internal static class GenerateRoute
{
    public static void MapGenerate(this IEndpointRouteBuilder job) =>
        job.MapPost("/generate", GenerateAsync).WithName("Generate").WithSummary("Draw a new network from the fitted model")
            .WithDescription(
                "It has the same nodes, the same edge counts between groups and, unless the model is ndc, the same degrees. "
                + "It has those of the weights, layers and types that the job used.");

    public static async Task<Reply> DownloadAsync(FittedJob job, DrawQuery query)
    {
        var drawn = await DrawAsync(job, query.Seed, query.Simple);
        return query.Format == TableFormat.Csv
            ? new(Download.Csv, "draw.csv", stream => NetworkWriter.WriteCsv(stream, drawn))
            : new(ApiJson.ContentType, FileName: null, stream => NetworkWriter.WriteJson(stream, drawn));
    }

    private static async Task<Network> DrawAsync(FittedJob job, long seed, bool simple)
    {
        var fitted = await job.FittedAsync();
        return BlockModel.Generate(fitted.Network, fitted.Hierarchy, fitted.Model, seed, simple);
    }

    private static async Task<Created<NetworkResponse>> GenerateAsync(
        Guid id,
        Body<GenerateRequest> body,
        [FromHeader(Name = "Idempotency-Key")] string? idempotencyKey,
        JobResults results,
        NetworkStore networks,
        HttpContext context)
    {
        var idempotency = Idempotency.Of(idempotencyKey, () => $"generate {id} {body.Value.Seed} {body.Value.Simple}");
        if (await networks.FindEarlierAsync(idempotency) is { } earlier)
        {
            return NetworkRoutes.Stored(earlier, context);
        }

        var job = await results.FindAsync(id, context.RequestAborted);
        var seed = body.Value.Seed ?? Random.Shared.Next();
        var drawn = await DrawAsync(job, seed, body.Value.Simple);
        var name = NetworkRoutes.Label($"Draw with seed {seed} from {job.NetworkName}");
        return NetworkRoutes.Stored(await networks.AddAsync(drawn, name, "generated", [], idempotency), context);
    }
}

/// <summary>Which network to draw.</summary>
[Example("""{"seed": 1}""")]
internal sealed record GenerateRequest : IRequest
{
    /// <summary>Any 64-bit integer. It fixes the network. By default one is chosen, and reported in the network's name.</summary>
    public long? Seed { get; init; }

    /// <summary>Whether the draw has no self-loops and no parallel edges. It is refused if the network itself has some.</summary>
    public bool Simple { get; init; }
}

internal sealed record DrawQuery : IRequest
{
    /// <summary>Our JSON, or CSV with a row for each edge.</summary>
    public TableFormat Format { get; init; }

    /// <summary>Any 64-bit integer. It fixes the network.</summary>
    public long Seed { get; init; }

    /// <summary>Whether the draw has no self-loops and no parallel edges. It is refused if the network itself has some.</summary>
    public bool Simple { get; init; }
}
