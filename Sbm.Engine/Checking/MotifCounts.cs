using Sbm.Engine.Networks;

namespace Sbm.Engine.Checking;

/// <summary>Small patterns of edges, which a block model has only by chance.</summary>
/// <param name="Triangles">The sets of three nodes that are all joined, in either direction.</param>
/// <param name="Loops">The edges from a node to itself.</param>
/// <param name="Parallel">The edges that repeat an earlier one, in any layer.</param>
/// <param name="Reciprocated">The ordered pairs of nodes that have an edge, and one back.</param>
internal readonly record struct MotifCounts(long Triangles, long Loops, long Parallel, long Reciprocated)
{
    /// <summary>The graph has one kind of edge. Triangles take the longest to count.</summary>
    public static MotifCounts Of(Graph graph, bool withTriangles, CancellationToken cancellation)
    {
        var (loops, looped) = (0L, 0);
        for (var node = 0; node < graph.NodeCount; node++)
        {
            loops += graph.Loops(node);
            looped += Math.Min(1, graph.Loops(node));
        }

        var (starts, busier) = BusierNeighbours(graph);
        var (joined, adjacent) = (graph.LinkCount / 2, starts[^1]);
        var triangles = withTriangles ? CountTriangles(starts, busier, cancellation) : 0;
        return new(triangles, loops, graph.EdgeCount - joined - looped, 2L * (joined - adjacent));
    }

    /// <summary>Each adjacent pair once, in the row of its node with fewer links. No row is then longer than √(2E).</summary>
    private static (int[] Starts, int[] Neighbours) BusierNeighbours(Graph graph)
    {
        var (starts, neighbours) = (new int[graph.NodeCount + 1], new int[graph.LinkCount / 2]);
        (int Links, int LastMetFrom)[] nodes = [.. Enumerable.Range(0, graph.NodeCount).Select(node => (graph.Links(node).Length, -1))];
        for (var (node, count) = (0, 0); node < graph.NodeCount; starts[++node] = count)
        {
            foreach (var link in graph.Links(node))
            {
                var neighbour = graph.Ports.Neighbour(link.Key);
                var excess = nodes[neighbour].Links - nodes[node].Links;
                if ((excess > 0 || (excess == 0 && neighbour > node)) && nodes[neighbour].LastMetFrom != node)
                {
                    nodes[neighbour].LastMetFrom = node;
                    neighbours[count++] = neighbour;
                }
            }
        }

        return (starts, neighbours);
    }

    private static long CountTriangles(int[] starts, int[] busier, CancellationToken cancellation)
    {
        var (isNeighbour, triangles) = (new byte[starts.Length], 0L);
        ReadOnlySpan<int> Row(int node) => busier.AsSpan(starts[node]..starts[node + 1]);
        void Mark(int node, byte value)
        {
            foreach (var neighbour in Row(node))
            {
                isNeighbour[neighbour] = value;
            }
        }

        for (var node = 0; node < starts.Length - 1; node++)
        {
            cancellation.ThrowIfCancellationRequested();
            Mark(node, 1);
            foreach (var middle in Row(node))
            {
                foreach (var last in Row(middle))
                {
                    triangles += isNeighbour[last];
                }
            }

            Mark(node, 0);
        }

        return triangles;
    }
}
