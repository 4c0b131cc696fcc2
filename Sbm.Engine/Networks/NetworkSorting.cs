using Sbm.Engine.Collections;
using Sbm.Engine.Threading;

namespace Sbm.Engine.Networks;

/// <summary>Puts a network's nodes and edges in an order that does not depend on the order of its file.</summary>
internal static class NetworkSorting
{
    private const int CharactersInKey = 7;
    private const int ItemsPerTask = 8192;

    /// <summary>The nodes in the order of their names, in which numbers ascend. Nodes of one name keep their order.</summary>
    public static int[] NodesByName(this Network network)
    {
        var nodes = Grouping.Identity(network.NodeCount);
        var keys = Array.ConvertAll(nodes, node => KeyOf(network.NodeNames[node]));
        Array.Sort(keys, nodes);
        for (var (start, end) = (0, 1); start < nodes.Length; start = end++)
        {
            while (end < nodes.Length && keys[end] == keys[start])
            {
                end++;
            }

            if (end - start > 1)
            {
                int[] tied = [.. nodes[start..end].OrderBy(node => network.NodeNames[node], StringComparer.Ordinal).ThenBy(node => node)];
                tied.CopyTo(nodes, start);
            }
        }

        return nodes;
    }

    /// <summary>
    /// The same network without attributes, with its <paramref name="nodes"/> in this order, whose inverse is
    /// <paramref name="positions"/>. Its edges are sorted by their ends, and then by layer, weight and time.
    /// </summary>
    public static Network Sorted(this Network network, int[] nodes, int[] positions, ThreadTeam team)
    {
        var (sources, targets, edges) = SortEdges(network, positions, team);
        var weights = network.HasWeights ? Array.ConvertAll(edges, edge => network.Weights[edge]) : null;
        return new Network(network.Directed, new SelectedNames(network.NodeNames, nodes), sources, targets, weights)
        {
            Layers = network.Layers?.Select(edges),
            Times = network.Times?.Select(edges),
            Types = network.Types?.Select(nodes),
        };
    }

    /// <summary>The position of each node by name, and the edges as <see cref="Sorted"/> orders them. It is for a network with weights.</summary>
    public static (int[] Positions, int[] Edges) EdgesByName(this Network network)
    {
        var positions = Grouping.Identity(network.NodeCount);
        Array.Sort(network.NodesByName(), positions);
        return (positions, SortEdges(network, positions, ThreadTeam.Alone).Edges);
    }

    /// <summary>The new ends of the sorted edges and, if weights, layers or times need them, their old numbers.</summary>
    private static (int[] Sources, int[] Targets, int[] Edges) SortEdges(Network network, int[] positions, ThreadTeam team)
    {
        var (sources, targets) = (new int[network.EdgeCount], new int[network.EdgeCount]);
        team.RunStretches(network.EdgeCount, ItemsPerTask, (_, start, end) =>
        {
            for (var edge = start; edge < end; edge++)
            {
                var (source, target) = (positions[network.Sources[edge]], positions[network.Targets[edge]]);
                (sources[edge], targets[edge]) = network.Directed ? (source, target) : (Math.Min(source, target), Math.Max(source, target));
            }
        });

        var rows = SortEnds(sources, targets, network.NodeCount, team);
        var edges = network.HasWeights || network.Layers is not null || network.Times is not null ? Array.ConvertAll(rows, entry => (int)entry) : [];
        SortParallel(network, edges, sources, targets);
        return (sources, targets, edges);
    }

    /// <summary>A name's length and last characters. Sorting these is much faster than comparing names, and settles most pairs.</summary>
    private static ulong KeyOf(string name)
    {
        var key = (ulong)Math.Min(name.Length, byte.MaxValue);
        for (var index = name.Length - CharactersInKey; index < name.Length; index++)
        {
            key = (key << 8) | (index < 0 ? 0u : (byte)name[index]);
        }

        return key;
    }

    /// <summary>Sorts the edges by their ends. Returns for each its target, with its old number in the lower half.</summary>
    private static long[] SortEnds(int[] sources, int[] targets, int nodeCount, ThreadTeam team)
    {
        var rowStarts = new int[nodeCount + 1];
        foreach (var source in sources)
        {
            rowStarts[source + 1]++;
        }

        for (var node = 0; node < nodeCount; node++)
        {
            rowStarts[node + 1] += rowStarts[node];
        }

        var (rows, free) = (new long[sources.Length], rowStarts[..^1]);
        team.RunShares(nodeCount, (first, end) =>
        {
            for (var edge = 0; edge < sources.Length; edge++)
            {
                if ((uint)(sources[edge] - first) < end - first)
                {
                    rows[free[sources[edge]]++] = ((long)targets[edge] << 32) | (uint)edge;
                }
            }
        });

        team.RunStretches(nodeCount, ItemsPerTask, (_, first, end) =>
        {
            for (var node = first; node < end; node++)
            {
                rows.AsSpan(rowStarts[node]..rowStarts[node + 1]).Sort();
                for (var place = rowStarts[node]; place < rowStarts[node + 1]; place++)
                {
                    (sources[place], targets[place]) = (node, (int)(rows[place] >> 32));
                }
            }
        });

        return rows;
    }

    private static void SortParallel(Network network, int[] edges, int[] sources, int[] targets)
    {
        Comparison<int> byKind = (one, other) =>
        {
            var byLayer = string.CompareOrdinal(network.Layers?.NameOf(one), network.Layers?.NameOf(other));
            var byWeight = byLayer != 0 || !network.HasWeights ? byLayer : network.Weights[one].CompareTo(network.Weights[other]);
            return byWeight != 0 || network.Times is not { } times ? byWeight : times.Values[one].CompareTo(times.Values[other]);
        };
        for (var (start, end) = (0, 1); start < edges.Length; start = end++)
        {
            while (end < edges.Length && sources[end] == sources[start] && targets[end] == targets[start])
            {
                end++;
            }

            edges.AsSpan(start..end).Sort(byKind);
        }
    }

    /// <summary>A view, since a network of millions of numbered nodes holds no names to copy.</summary>
    private sealed class SelectedNames(IReadOnlyList<string> names, int[] nodes) : IReadOnlyList<string>
    {
        public int Count => nodes.Length;

        public string this[int index] => names[nodes[index]];

        public IEnumerator<string> GetEnumerator() => nodes.Select(node => names[node]).GetEnumerator();

        System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
