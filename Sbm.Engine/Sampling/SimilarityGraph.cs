using System.Runtime.CompilerServices;
using Sbm.Engine.Collections;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Sampling;

/// <summary>
/// Joins each node to the few that share most of its neighbours, where a node counts as its own neighbour. So it
/// joins the members of a clique, and equally nodes that play one part without linking to each other.
/// </summary>
internal static class SimilarityGraph
{
    /// <summary>More bonds let more sets move, and make each set harder to cut out.</summary>
    private const int PerNode = 2;

    // Bounds on the work for a node. Sharing a hub says little, and a long row shows enough in its first part.
    private const int LargestSharedDegree = 200;
    private const int MostVisits = 4000;

    private static readonly ConditionalWeakTable<Graph, Graph> Cache = [];

    /// <summary>An undirected graph of one kind, whose links are the bonds.</summary>
    public static Graph Of(Graph graph) => Cache.GetValue(graph, Build);

    private static Graph Build(Graph graph)
    {
        List<int> sources = [];
        List<int> targets = [];
        var shared = new Counter();
        var best = new PriorityQueue<int, double>();
        for (var node = 0; node < graph.NodeCount; node++)
        {
            CountShared(graph, node, shared);
            foreach (var other in shared.Keys)
            {
                if (other != node)
                {
                    // The cosine of the two rows, but for a factor that is the same for all.
                    best.Enqueue(other, shared[other] / Math.Sqrt(graph.Links(other).Length + 1));
                }

                if (best.Count > PerNode)
                {
                    best.Dequeue();
                }
            }

            while (best.TryDequeue(out var other, out _))
            {
                sources.Add(node);
                targets.Add(other);
            }
        }

        return Graph.Of(new Network(directed: false, new string[graph.NodeCount], [.. sources], [.. targets]));
    }

    private static void CountShared(Graph graph, int node, Counter shared)
    {
        var (ports, visits) = (graph.Ports, 0);
        shared.Reset(graph.NodeCount);
        foreach (var link in graph.Links(node))
        {
            var neighbour = ports.Neighbour(link.Key);
            shared.Add(neighbour, ports.Directed ? 1 : 2);
            var beyond = graph.Links(neighbour);
            if (beyond.Length > LargestSharedDegree || (visits += beyond.Length) > MostVisits)
            {
                continue;
            }

            foreach (var back in beyond)
            {
                if (ports.Channel(back.Key) == ports.Opposite(ports.Channel(link.Key)))
                {
                    shared.Add(ports.Neighbour(back.Key), 1);
                }
            }
        }
    }
}
