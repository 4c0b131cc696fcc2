using Sbm.Engine.Collections;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Model;

/// <summary>
/// How often two edges join the same two distinct nodes, or an edge is a loop, in a network and in those that a partition
/// of it would generate. The model takes each edge as drawn on its own, so a large excess is something that it cannot explain.
/// </summary>
internal static class PairCoincidences
{
    /// <summary>Σ A_ij (A_ij − 1)/2: the pairs of parallel edges.</summary>
    public static double Parallel(Graph graph)
    {
        var sum = 0.0;
        for (var node = 0; node < graph.NodeCount; node++)
        {
            foreach (var link in graph.Links(node))
            {
                // Every pair of nodes is met from both of its ends.
                sum += Ordered(link.Count) / 4;
            }
        }

        return sum;
    }

    /// <summary>Σ A_ij A_ji: the pairs of opposite edges.</summary>
    public static double Opposite(Graph graph)
    {
        var sum = 0.0;
        ForOppositeLinks(graph, (_, _, pairs) => sum += pairs);
        return sum;
    }

    /// <summary>The mean of <see cref="Parallel"/> over the networks with these degrees and edge counts between groups.</summary>
    public static double ExpectedParallel(Graph graph, ReadOnlySpan<int> groupOf, Graph blocks)
    {
        // For each group and direction: the chance that two of its half-edges belong to one node.
        var ports = graph.Ports;
        var same = new double[blocks.NodeCount * ports.DirectionCount];
        var bothSame = new double[blocks.NodeCount];
        for (var node = 0; node < graph.NodeCount; node++)
        {
            var (group, product) = (groupOf[node], 1.0);
            foreach (var direction in (ReadOnlySpan<int>)[Ports.Outward, ports.Opposite(Ports.Outward)])
            {
                var chance = Ordered(graph.Degree(node, direction)) / Math.Max(1, Ordered(blocks.Degree(group, direction)));
                same[ports.Side(group, direction)] += ports.Directed ? chance : chance / 2;
                product *= chance;
            }

            bothSame[group] += product;
        }

        var sum = 0.0;
        for (var group = 0; group < blocks.NodeCount; group++)
        {
            foreach (var (port, edges) in blocks.Links(group))
            {
                var (direction, other) = (ports.Direction(port), ports.Neighbour(port));
                sum += Ordered(edges) / 4 * same[ports.Side(group, direction)] * same[ports.Side(other, ports.Opposite(direction))];
            }

            var (atStart, atEnd) = (ports.Side(group, Ports.Outward), ports.Side(group, ports.Opposite(Ports.Outward)));
            var distinct = (same[atStart] * same[atEnd]) - bothSame[group];
            var factor = ports.Directed ? 1 : UndirectedFactor(blocks.Degree(group, Ports.Outward));
            sum += Ordered(blocks.Loops(group)) / 2 * distinct * factor;
        }

        return sum;
    }

    /// <summary>Likewise the mean of <see cref="Opposite"/>, in a directed network.</summary>
    public static double ExpectedOpposite(Graph graph, ReadOnlySpan<int> groupOf, Graph blocks)
    {
        // For each group: the ways to take an outward and an inward half-edge of one node, and to do so twice at one node.
        var (turns, twice) = (new double[blocks.NodeCount], new double[blocks.NodeCount]);
        for (var node = 0; node < graph.NodeCount; node++)
        {
            var own = (double)graph.Degree(node, Ports.Outward) * graph.Degree(node, Ports.Inward);
            turns[groupOf[node]] += own;
            twice[groupOf[node]] += own * own;
        }

        double Chance(int group) => turns[group] / blocks.Degree(group, Ports.Outward) / blocks.Degree(group, Ports.Inward);
        var sum = 0.0;
        ForOppositeLinks(blocks, (group, other, pairs) => sum += pairs * Chance(group) * Chance(other));
        for (var group = 0; group < blocks.NodeCount; group++)
        {
            var ways = Ordered(blocks.Degree(group, Ports.Outward)) * Ordered(blocks.Degree(group, Ports.Inward));
            sum += Ordered(blocks.Loops(group)) / 2 * ((turns[group] * turns[group]) - twice[group]) / Math.Max(1, ways);
        }

        return sum;
    }

    /// <summary>Likewise the mean number of self-loops: the edges within each group, times the chance that both ends are at one node.</summary>
    public static double ExpectedLoops(Graph graph, ReadOnlySpan<int> groupOf, Graph blocks)
    {
        static double Ways(Graph of, int node) =>
            of.Ports.Directed ? (double)of.Degree(node, Ports.Outward) * of.Degree(node, Ports.Inward) : Ordered(of.Degree(node, Ports.Outward));
        var sum = 0.0;
        for (var node = 0; node < graph.NodeCount; node++)
        {
            sum += blocks.Loops(groupOf[node]) * Ways(graph, node) / Math.Max(1, Ways(blocks, groupOf[node]));
        }

        return sum;
    }

    /// <summary>The ordered pairs among so many things.</summary>
    private static double Ordered(double count) => count * (count - 1);

    /// <summary>Within an undirected group, two edges match either way round, and take all four half-edges from one pool.</summary>
    private static double UndirectedFactor(int ends) => ends < 4 ? 0 : 2 * Ordered(ends) / Ordered(ends - 2);

    private static void ForOppositeLinks(Graph graph, Action<int, int, double> visit)
    {
        var (ports, outward) = (graph.Ports, new Counter());
        for (var node = 0; ports.Directed && node < graph.NodeCount; node++)
        {
            outward.Reset(graph.NodeCount);
            foreach (var (port, count) in graph.Links(node))
            {
                if (ports.Direction(port) == Ports.Outward && ports.Neighbour(port) > node)
                {
                    outward.Add(ports.Neighbour(port), count);
                }
            }

            foreach (var (port, count) in graph.Links(node))
            {
                if (ports.Direction(port) == Ports.Inward && outward[ports.Neighbour(port)] > 0)
                {
                    visit(node, ports.Neighbour(port), (double)count * outward[ports.Neighbour(port)]);
                }
            }
        }
    }
}
