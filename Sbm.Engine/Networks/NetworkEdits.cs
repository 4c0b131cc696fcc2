using System.Runtime.CompilerServices;
using Sbm.Engine.Collections;

namespace Sbm.Engine.Networks;

/// <summary>Finds and removes parts of a network, each in linear time.</summary>
internal static class NetworkEdits
{
    /// <summary>For each node, whether it has an edge.</summary>
    public static bool[] TouchedNodes(this Network network)
    {
        var touched = new bool[network.NodeCount];
        for (var edge = 0; edge < network.EdgeCount; edge++)
        {
            touched[network.Sources[edge]] = touched[network.Targets[edge]] = true;
        }

        return touched;
    }

    /// <summary>For each edge, the first that joins the same nodes, and has the same layer or time if that is asked.</summary>
    public static int[] FirstOfParallel(this Network network, bool withinLayers, bool withinTimes = false)
    {
        var edges = Grouping.Identity(network.EdgeCount);
        var kinds = network.KindsByLayerAndTime(withinLayers, withinTimes);
        var firstEnds = Array.ConvertAll(edges, edge => network.Ends(edge).First);
        var byFirstEnd = new Grouping(edges, firstEnds, network.NodeCount);
        var firsts = new int[network.EdgeCount];
        var lastEdgeTo = new int[network.NodeCount];
        Array.Fill(lastEdgeTo, -1);
        for (var node = 0; node < network.NodeCount; node++)
        {
            ReadOnlySpan<int> own = byFirstEnd[node];
            foreach (var edge in kinds is null ? own : own.ToArray().OrderBy(edge => kinds[edge]).ToArray())
            {
                ref var earlier = ref lastEdgeTo[network.Ends(edge).Second];
                var isParallel = earlier >= 0 && firstEnds[earlier] == node && kinds?[earlier] == kinds?[edge];
                firsts[edge] = earlier = isParallel ? earlier : edge;
            }
        }

        return firsts;
    }

    /// <summary>For each edge a number that it shares with those of its layer and its time, as far as they count. Null if neither does.</summary>
    public static int[]? KindsByLayerAndTime(this Network network, bool byLayer, bool byTime)
    {
        var layers = byLayer ? network.Layers?.Codes.ToArray() : null;
        if (!byTime || network.Times is not { } times)
        {
            return layers;
        }

        OrderedDictionary<(int, double), int> known = [];
        var kinds = new int[network.EdgeCount];
        for (var edge = 0; edge < kinds.Length; edge++)
        {
            known.TryAdd((layers?[edge] ?? 0, times.Values[edge]), 0, out kinds[edge]);
        }

        return kinds;
    }

    /// <summary>An edge's ends; without direction, the lower node comes first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int First, int Second) Ends(this Network network, int edge)
    {
        var (source, target) = (network.Sources[edge], network.Targets[edge]);
        return network.Directed ? (source, target) : (Math.Min(source, target), Math.Max(source, target));
    }

    /// <summary>The same nodes, without self-loops, and with only the first of parallel edges.</summary>
    public static Network Simplified(this Network network, bool withinLayers = false, bool withinTimes = false)
    {
        var firsts = network.FirstOfParallel(withinLayers, withinTimes);
        return network.KeepEdges(edge => firsts[edge] == edge && network.Sources[edge] != network.Targets[edge]);
    }

    /// <summary>
    /// One edge for the parallel edges of each layer, which weighs their sum. An edge without a weight weighs 1.
    /// </summary>
    public static Network Counted(this Network network, bool withinTimes = false)
    {
        var firsts = network.FirstOfParallel(withinLayers: true, withinTimes);
        var sums = new double[network.EdgeCount];
        for (var edge = 0; edge < sums.Length; edge++)
        {
            sums[firsts[edge]] += network.HasWeights ? network.Weights[edge] : 1;
        }

        if (!sums.All(double.IsFinite))
        {
            throw new InvalidInputException("invalid-file", "Some weights add up to more than a number can hold. "
                + "Scale them down.");
        }

        return network.WithWeights(sums).KeepEdges(edge => firsts[edge] == edge);
    }

    /// <summary>The weakly connected component of each node, or its piece of its group, numbered from 0 in order of first appearance.</summary>
    public static int[] Components(this Network network, int[]? within = null)
    {
        var sets = new DisjointSets(network.NodeCount);
        for (var edge = 0; edge < network.EdgeCount; edge++)
        {
            var (source, target) = (network.Sources[edge], network.Targets[edge]);
            if (within is null || within[source] == within[target])
            {
                sets.Join(source, target);
            }
        }

        var roots = sets.Roots();
        Grouping.Renumber(roots);
        return roots;
    }

    /// <summary>The component with the most nodes; of equals, the one that appears first.</summary>
    public static Network LargestComponent(this Network network)
    {
        var roots = network.Components();
        var components = new Grouping(Grouping.Identity(roots.Length), roots, roots.Length);
        var largest = Enumerable.Range(0, roots.Length).MaxBy(root => components[root].Length);
        return network.KeepEdges(edge => roots[network.Sources[edge]] == largest).KeepNodes(components[largest].ToArray());
    }

    /// <summary>The same nodes, with some of the edges.</summary>
    public static Network KeepEdges(this Network network, Func<int, bool> keep) =>
        network.SelectEdges([.. Enumerable.Range(0, network.EdgeCount).Where(keep)]);

    public static Network SelectEdges(this Network network, int[] edges)
    {
        var sources = Array.ConvertAll(edges, edge => network.Sources[edge]);
        var targets = Array.ConvertAll(edges, edge => network.Targets[edge]);
        var weights = network.HasWeights && edges.Length > 0 ? Array.ConvertAll(edges, edge => network.Weights[edge]) : null;
        return new Network(network.Directed, network.NodeNames, sources, targets, weights)
        {
            Layers = edges.Length > 0 ? network.Layers?.Select(edges) : null,
            Times = network.Times?.Select(edges),
            Types = network.Types,
            Attributes = network.Attributes,
        };
    }

    /// <summary>No edge may touch a node that goes.</summary>
    public static Network KeepNodes(this Network network, int[] nodes)
    {
        var numbers = new int[network.NodeCount];
        for (var position = 0; position < nodes.Length; position++)
        {
            numbers[nodes[position]] = position;
        }

        var names = Array.ConvertAll(nodes, node => network.NodeNames[node]);
        var weights = network.HasWeights ? network.Weights.ToArray() : null;
        return new Network(network.Directed, names, Renumbered(network.Sources), Renumbered(network.Targets), weights)
        {
            Layers = network.Layers,
            Times = network.Times,
            Types = network.Types?.Select(nodes),
            Attributes = [.. network.Attributes.Select(attribute => attribute.Select(nodes))],
        };

        int[] Renumbered(ReadOnlySpan<int> ends) => Array.ConvertAll(ends.ToArray(), node => numbers[node]);
    }
}
