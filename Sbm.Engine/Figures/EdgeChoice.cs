using System.Numerics;
using Sbm.Engine.Explanation;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Figures;

/// <summary>The edges that a figure draws, in an order that it may cut short anywhere.</summary>
internal sealed class EdgeChoice
{
    /// <summary>A dense weighted network shows this many of each node's own edges. More would bury the heavy ones under the light.</summary>
    private const int HeaviestPerNode = 6;

    private readonly List<int>? heaviest;
    private readonly int edgeCount;
    private readonly long stride;

    public EdgeChoice(FittedNetwork fitted)
    {
        var network = fitted.Network;
        edgeCount = network.EdgeCount;
        var isDense = edgeCount > 2L * HeaviestPerNode * network.NodeCount;
        if (isDense && fitted.Model.WeightCuts is { Count: > 0 })
        {
            heaviest = HeaviestOfEachNode(network);
        }

        // Steps of the golden ratio spread the edges evenly over the network, wherever the figure stops.
        stride = (long)(Count * 0.618034) + 1;
        while (BigInteger.GreatestCommonDivisor(stride, Count) > 1 && Count > 0)
        {
            stride++;
        }
    }

    public int Count => heaviest?.Count ?? edgeCount;

    public int this[int turn] => (int)(turn * stride % Count) is var place && heaviest is null ? place : heaviest[place];

    /// <summary>The caption's sentence for a figure that drew the first so many, or null if those are all edges.</summary>
    public string? Caption(int drawn) => (heaviest is null, drawn < Count) switch
    {
        (true, true) => $"An even sample of {drawn:N0} edges is drawn.",
        (true, false) => null,
        (false, true) => $"Of each node's {HeaviestPerNode} heaviest edges, an even sample of {drawn:N0} is drawn.",
        (false, false) => $"Only each node's {HeaviestPerNode} heaviest edges are drawn, {Count:N0} in all.",
    };

    private static List<int> HeaviestOfEachNode(Network network)
    {
        List<int> chosen = [];
        var heavierEdges = new int[network.NodeCount];
        foreach (var edge in Enumerable.Range(0, network.EdgeCount).OrderByDescending(edge => network.Weights[edge]).ThenBy(Scatter))
        {
            var (rankAtSource, rankAtTarget) = (heavierEdges[network.Sources[edge]]++, heavierEdges[network.Targets[edge]]++);
            if (Math.Min(rankAtSource, rankAtTarget) < HeaviestPerNode)
            {
                chosen.Add(edge);
            }
        }

        return chosen;
    }

    /// <summary>Breaks ties between equal weights without favouring the top of the file.</summary>
    private static uint Scatter(int edge) => unchecked((uint)edge * 2654435769u);
}
