using Sbm.Engine.Generation;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;

namespace Sbm.Tests.Prediction;

/// <summary>Networks to predict on.</summary>
internal static class TestNetworks
{
    public static List<(int Source, int Target)> EdgesOf(Network network) =>
        [.. Enumerable.Range(0, network.EdgeCount).Select(edge => (network.Sources[edge], network.Targets[edge]))];

    public static Network Planted(int edges, int groups, bool directed = false) =>
        new PlantedModel(edges, groups) { MeanDegree = 10, Inside = 0.9, Directed = directed }.Draw(seed: 1).Network.Simplified();

    /// <summary>Each pair has an edge with the chance that is given for it.</summary>
    public static Network Random(int nodes, bool directed, Func<int, int, double> chance, long seed = 1)
    {
        var random = new RandomSource(seed);
        var edges =
            from source in Enumerable.Range(0, nodes)
            from target in Enumerable.Range(0, nodes)
            where directed ? source != target : source < target
            where random.NextDouble() < chance(source, target)
            select (source, target);
        return Network.FromEdges(nodes, edges, directed);
    }
}
