using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http.HttpResults;
using Sbm.Api.Http;
using Sbm.Api.OpenApi;
using Sbm.Engine;
using Sbm.Engine.Explanation;
using Sbm.Engine.Model;
using Sbm.Jobs.Storage;

namespace Sbm.Api.Models;

internal static class Scoring
{
    public static void MapScoring(this IEndpointRouteBuilder v1) => v1.MapPost("/networks/{id:guid}/score", ScoreAsync)
        .WithTags("Networks").WithName("Score").WithSummary("Find the description length of any partition");

    private static async Task<Ok<ScoreResponse>> ScoreAsync(
        Guid id, Body<ScoreRequest> body, NetworkStore networks, HeavyWork heavyWork, CancellationToken cancellation)
    {
        var request = body.Value;
        var row = await networks.FindAsync(id, cancellation);
        await heavyWork.EnterAsync(row.Size, cancellation);
        var hierarchy = Hierarchy.FromLevels(request.Levels ?? []);
        var scorer = BlockModel.ScorerFor(await networks.LoadAsync(row, cancellation), hierarchy, request.ModelOptions);
        var counts = scorer.Adopt(hierarchy).ShownGroupCounts(scorer.Model);
        var length = DescriptionLengthResponse.Of(scorer.Score(hierarchy));
        return TypedResults.Ok(new ScoreResponse(counts, length) { ModelOptions = scorer.Model });
    }
}

/// <summary>A partition to score, such as Leiden's or a column of metadata.</summary>
[Example("""{"model": "dc-hyperprior", "nested": true, "levels": [[0, 0, 0, 1, 1, 1]]}""")]
internal sealed record ScoreRequest : ModelFields, IRequest
{
    /// <summary>The prior on degrees.</summary>
    [JsonPropertyOrder(First)]
    public DegreeModel Model { get => ModelOptions.Model; init => ModelOptions = ModelOptions with { Model = value }; }

    /// <summary>
    /// Required. A group for each node, in the order of the nodes; then a parent for each of those groups, and so on.
    /// Group numbers need not be consecutive, and a missing top level is supplied.
    /// </summary>
    public int[][]? Levels { get; init; }
}

/// <summary>The score of a partition, with the model as it was used.</summary>
/// <param name="GroupCounts">The number of groups at each level.</param>
/// <param name="DescriptionLength">Its description length. Shorter is better.</param>
internal sealed record ScoreResponse(IReadOnlyList<int> GroupCounts, DescriptionLengthResponse DescriptionLength) : ModelFields;
