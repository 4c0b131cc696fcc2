using System.Text.Json.Serialization;
using Sbm.Engine.Explanation;

namespace Sbm.Api.Results;

/// <summary>The groups of one level, and the edges between them.</summary>
/// <param name="Level">The level, where 1 groups the nodes, or 0 for the communities.</param>
/// <param name="Directed">Whether edges have a direction. If not, each pair of groups stands once, the lower first.</param>
/// <param name="Groups">The groups, in the order of their numbers.</param>
/// <param name="EdgeCounts">The pairs of groups that have any edges.</param>
internal sealed record BlocksResponse(int Level, bool Directed, IEnumerable<Block> Groups, IEnumerable<BlockEdges> EdgeCounts)
{
    public static BlocksResponse Of(FittedNetwork fitted, Division division, int members)
    {
        var network = fitted.Network;
        var (nodes, types) = (division.Members(fitted.Degrees), division.TypeNamesOfGroups());
        var blocks = types.Select((type, group) => new Block(
            group,
            nodes[group].Count(),
            division.Parents?[group],
            [.. nodes[group].Take(members).Select(node => network.NodeNames[node])],
            type,
            division.Names.GetValueOrDefault(group)));
        var links = new GroupLinks(network, division.Membership);
        return new(division.Level, network.Directed, blocks, links.Pairs.Select(pair => EdgesOf(pair, links, fitted)));
    }

    /// <summary>A row for each pair of groups, with a column for each layer that the job used.</summary>
    public static Table TableOf(FittedNetwork fitted, Division division)
    {
        string[] weights = fitted.Model.UseWeights ? ["medianWeight", "meanWeight"] : [];
        var layers = fitted.Model.UseLayers ? fitted.Network.Layers!.Names : [];
        return new(
            ["source", "target", "count", .. weights, .. layers.Select(layer => $"layer {layer}")],
            Of(fitted, division, members: 0).EdgeCounts.Select(edges => (object?[])
            [
                edges.Source, edges.Target, edges.Count,
                .. new[] { edges.MedianWeight, edges.MeanWeight }.Take(weights.Length),
                .. layers.Select(layer => edges.ByLayer!.GetValueOrDefault(layer)),
            ]));
    }

    private static BlockEdges EdgesOf(LinkedPair pair, GroupLinks links, FittedNetwork fitted)
    {
        var weights = fitted.Model.UseWeights ? links.Weights(pair) : null;
        var layers = fitted.Model.UseLayers ? fitted.Network.Layers!.Names : null;
        return new BlockEdges(pair.Source, pair.Target, pair.Count)
        {
            MeanWeight = weights is null ? null : GroupLinks.Mean(weights),
            MedianWeight = weights is null ? null : GroupLinks.Median(weights),
            ByLayer = layers is null ? null : links.ByLayer(pair).ToDictionary(cell => layers[cell.Layer], cell => cell.Count),
        };
    }
}

/// <summary>One group.</summary>
/// <param name="Group">Its number.</param>
/// <param name="Size">The number of nodes in it.</param>
/// <param name="Parent">Its group at the level above, or null at the top.</param>
/// <param name="Members">The names of its nodes with the most edges, the best connected first.</param>
/// <param name="Type">With useTypes, the type of its nodes.</param>
/// <param name="Name">The name that you gave it, or null.</param>
internal sealed record Block(
    int Group, int Size, int? Parent, IReadOnlyList<string> Members,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? Type,
    string? Name);

/// <summary>One entry of the matrix of edge counts.</summary>
/// <param name="Source">The group at which the edges start.</param>
/// <param name="Target">The group at which they end.</param>
/// <param name="Count">Their number. An edge within a group counts once.</param>
internal sealed record BlockEdges(int Source, int Target, int Count)
{
    /// <summary>With useWeights, their median weight.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? MedianWeight { get; init; }

    /// <summary>With useWeights, their mean weight.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? MeanWeight { get; init; }

    /// <summary>With useLayers, their number in each layer that has any.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyDictionary<string, int>? ByLayer { get; init; }
}
