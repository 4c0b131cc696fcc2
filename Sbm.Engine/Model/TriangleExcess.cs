using System.Runtime.InteropServices;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;

namespace Sbm.Engine.Model;

/// <summary>
/// Whether edges close more triangles than their groups explain, from a sample of single swaps. Swapping two edge ends of one group
/// turns one draw of the model into another that is as likely. So if the network is a draw, swaps make as many triangles as they break.
/// </summary>
/// <param name="Triangles">The mean number of triangles on an edge.</param>
/// <param name="Excess">How many more an edge has before a swap than after, on average.</param>
/// <param name="Deviations">The excess in its standard errors.</param>
internal readonly record struct TriangleExcess(double Triangles, double Excess, double Deviations)
{
    /// <summary>Each group adds to the sample, so that most sampled ends find a partner.</summary>
    private const int SampledEnds = 4000;
    private const int SampledEndsPerGroup = 4;

    /// <summary>The swaps may visit so many links, and one more for each edge.</summary>
    private const int LeastVisits = 200_000;

    public static TriangleExcess Of(Graph graph, ReadOnlySpan<int> groupOf, int groupCount)
    {
        var (nextTo, visitsLeft) = (new byte[graph.NodeCount], (long)LeastVisits + graph.EdgeCount);
        var (tried, allowed, triangles, excess, squares) = (0, 0, 0.0, 0.0, 0.0);
        foreach (var (one, other) in SamplePairs(graph, groupOf, groupCount).TakeWhile(_ => visitsLeft > 0))
        {
            visitsLeft -= one.LinksAtBothEnds(graph) + other.LinksAtBothEnds(graph);
            var (before, after) = CountTriangles(graph, one, other, nextTo);
            (tried, triangles) = (tried + 1, triangles + before);
            if (MaySwap(graph, one, other))
            {
                (allowed, excess, squares) = (allowed + 1, excess + before - after, squares + Math.Pow(before - after, 2));
            }
        }

        return squares == 0 ? default : new(triangles / (2 * tried), excess / (2 * allowed), excess / Math.Sqrt(squares));
    }

    /// <summary>Both edges must be single before and after, so that a swap is allowed just if its reverse is.</summary>
    private static bool MaySwap(Graph graph, HalfEdge one, HalfEdge other) =>
        one.Far != other.Node && other.Far != one.Node && one.IsSingleAndLacks(graph, other.Far) && other.IsSingleAndLacks(graph, one.Far);

    /// <summary>Pairs of ends of one group and channel, in random order.</summary>
    private static (HalfEdge, HalfEdge)[] SamplePairs(Graph graph, ReadOnlySpan<int> groupOf, int groupCount)
    {
        var random = new RandomSource(seed: 0);
        var ports = graph.Ports;
        var stride = (int)Math.Max(1, graph.LinkCount / (SampledEnds + ((long)SampledEndsPerGroup * groupCount)));
        List<(int Pool, HalfEdge End)> ends = [];
        for (var (node, place) = (0, 0); node < graph.NodeCount; node++)
        {
            var links = graph.Links(node);
            for (; place < links.Length; place += 1 + random.Next((2 * stride) - 1))
            {
                var port = links[place].Key;
                ends.Add((ports.Of(groupOf[node], ports.Channel(port)), new HalfEdge(node, ports.Neighbour(port), ports.Direction(port))));
            }

            place -= links.Length;
        }

        random.Shuffle(CollectionsMarshal.AsSpan(ends));
        Dictionary<int, HalfEdge> waiting = [];
        List<(HalfEdge, HalfEdge)> pairs = [];
        foreach (var (pool, end) in ends)
        {
            if (waiting.Remove(pool, out var partner))
            {
                pairs.Add((partner, end));
            }
            else
            {
                waiting[pool] = end;
            }
        }

        return [.. pairs];
    }

    /// <summary>The triangles on the two edges, before and after a swap.</summary>
    private static (int Before, int After) CountTriangles(Graph graph, HalfEdge one, HalfEdge other, byte[] nextTo)
    {
        // A bit for each of the four nodes marks its neighbours. Triangles among the four themselves are left out on both sides.
        ReadOnlySpan<int> corners = [one.Node, other.Node, one.Far, other.Far];
        for (var corner = 0; corner < corners.Length; corner++)
        {
            foreach (var link in graph.Links(corners[corner]))
            {
                nextTo[graph.Ports.Neighbour(link.Key)] |= (byte)(1 << corner);
            }
        }

        nextTo[one.Node] = nextTo[other.Node] = nextTo[one.Far] = nextTo[other.Far] = 0;
        var (before, after) = (0, 0);
        foreach (var corner in corners)
        {
            foreach (var link in graph.Links(corner))
            {
                ref var marks = ref nextTo[graph.Ports.Neighbour(link.Key)];
                before += Has(marks, 0b0101) + Has(marks, 0b1010);
                after += Has(marks, 0b1001) + Has(marks, 0b0110);
                marks = 0;
            }
        }

        return (before, after);

        static int Has(byte marks, int both) => (marks & both) == both ? 1 : 0;
    }

    private readonly record struct HalfEdge(int Node, int Far, int Direction)
    {
        public int LinksAtBothEnds(Graph graph) => graph.Links(Node).Length + graph.Links(Far).Length;

        /// <summary>Whether no other edge in this direction joins the node to its far end, and none joins it to another node.</summary>
        public bool IsSingleAndLacks(Graph graph, int another)
        {
            var (toFar, toAnother) = (0, 0);
            foreach (var (port, count) in graph.Links(Node))
            {
                var edges = graph.Ports.Direction(port) == Direction ? count : 0;
                toFar += graph.Ports.Neighbour(port) == Far ? edges : 0;
                toAnother += graph.Ports.Neighbour(port) == another ? edges : 0;
            }

            return toFar == 1 && toAnother == 0;
        }
    }
}
