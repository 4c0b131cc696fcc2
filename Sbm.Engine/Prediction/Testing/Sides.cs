using Sbm.Engine.Collections;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Prediction.Testing;

/// <summary>Finds the two sides of a two-mode network that does not state them. Telling the sides apart is no feat of prediction.</summary>
internal static class Sides
{
    /// <summary>Every tree has two sides. So many independent cycles are all even by a chance of one in a million.</summary>
    private const int FewestCycles = 20;

    /// <summary>The network with its sides as types, or null if it has types already, or no sides.</summary>
    public static Network? Marked(Network network)
    {
        if (network.Types is not null)
        {
            return null;
        }

        // Each node gets a twin, and each edge joins one end to the other's twin. A cycle of odd length joins a node to its own.
        var (count, pairs) = (network.NodeCount, AdjacentPairs.Of(network));
        var sets = new DisjointSets(2 * count);
        foreach (var (first, second) in pairs.Firsts.Zip(pairs.Seconds))
        {
            sets.Join(first, second + count);
            sets.Join(first + count, second);
        }

        var parts = sets.Roots();
        var nodes = Enumerable.Range(0, count);
        if (nodes.Any(node => parts[node] == parts[node + count]))
        {
            return null;
        }

        var cycles = pairs.Count - count + (parts.Distinct().Count() / 2);
        if (cycles < FewestCycles)
        {
            return null;
        }

        // In each separate part, the source of an edge is on the first side, so that edges which all lead one way still do.
        var isFirst = new bool[parts.Length];
        foreach (var source in network.Sources)
        {
            isFirst[parts[source]] |= !isFirst[parts[source + count]];
        }

        return network.WithTypes(nodes.Select(node => isFirst[parts[node]] ? "first" : "second"));
    }
}
