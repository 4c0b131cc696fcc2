using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http.HttpResults;
using Sbm.Api.Http;
using Sbm.Api.OpenApi;
using Sbm.Engine;
using Sbm.Engine.Explanation;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Jobs.Storage;

namespace Sbm.Api.Models;

internal static class Scoring
{
    public static void MapScoring(this IEndpointRouteBuilder v1) => v1.MapPost("/networks/{id:guid}/score", ScoreAsync)
        .WithTags("Networks").WithName("Score").WithSummary("Find the description length of any partition");

    private static async Task<Ok<ScoreResponse>> ScoreAsync(
        Guid id, Body<ScoreRequest> body, NetworkStore networks, HeavyWork heavyWork, CancellationToken cancellation)
    {
        var row = await networks.FindAsync(id, cancellation);
        await heavyWork.EnterAsync(row.Size, cancellation);
        return TypedResults.Ok(body.Value.Score(await networks.LoadAsync(row, cancellation)));
    }
}

/// <summary>A partition to score, such as Leiden's or a column of metadata.</summary>
[Example("""{"model": "dc-hyperprior", "nested": true, "levels": [[0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1]]}""")]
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

    /// <summary>The names of the nodes that the first of the levels is for, in any order. It must have every node of the network, and may have others.</summary>
    public string[]? LevelNodes { get; init; }

    public ScoreResponse Score(Network network)
    {
        var hierarchy = Hierarchy.FromLevels(LevelNodes is null ? Levels ?? [] : InOrderOf(network, LevelNodes));
        var scorer = BlockModel.ScorerFor(network, hierarchy, ModelOptions);
        var counts = scorer.Adopt(hierarchy).ShownGroupCounts(scorer.Model);
        return new(counts, DescriptionLengthResponse.Of(scorer.Score(hierarchy))) { ModelOptions = scorer.Model };
    }

    private int[][] InOrderOf(Network network, string[] names)
    {
        if (Levels is not [{ } groups, .. var above] || groups.Length != names.Length)
        {
            throw Invalid($"levelNodes has {names.Length:N0} names, so the first of the levels must have as many groups.");
        }

        var groupsOf = names.Zip(groups).ToLookup(node => node.First, node => node.Second);
        if (network.NodeNames.FirstOrDefault(name => groupsOf[name].Count() != 1) is { } unclear)
        {
            throw Invalid($"The partition must give each node one group, but it gives '{unclear}' {groupsOf[unclear].Count()}.");
        }

        return [[.. network.NodeNames.Select(name => groupsOf[name].First())], .. above];

        static InvalidInputException Invalid(string message) => new("invalid-partition", message);
    }
}

/// <summary>The score of a partition, with the model as it was used.</summary>
/// <param name="GroupCounts">The number of groups at each level.</param>
/// <param name="DescriptionLength">Its description length. Shorter is better.</param>
internal sealed record ScoreResponse(IReadOnlyList<int> GroupCounts, DescriptionLengthResponse DescriptionLength) : ModelFields;
