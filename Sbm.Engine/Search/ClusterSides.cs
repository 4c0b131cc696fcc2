using Sbm.Engine.Networks;

namespace Sbm.Engine.Search;

/// <summary>
/// Divides each cluster that is nearly bipartite into its two sides. Modularity puts documents with their words, and leaves with
/// their hub, and no later move parts those easily. A cluster that was a community after all merely starts as two halves.
/// </summary>
internal sealed class ClusterSides
{
    /// <summary>The share of a cluster's inner edges that must run between its sides.</summary>
    private const double LeastCrossingShare = 0.9;

    private const int Unseen = -1;
    private const int Queued = -2;

    private readonly Graph graph;
    private readonly int[] clusterOf;
    private readonly int[] sideOf;
    private readonly (int Crossing, int All)[] innerEdges;
    private readonly Queue<int> queue = [];

    private ClusterSides(Graph graph, int[] clusterOf)
    {
        (this.graph, this.clusterOf) = (graph, clusterOf);
        sideOf = new int[graph.NodeCount];
        Array.Fill(sideOf, Unseen);
        innerEdges = new (int, int)[clusterOf.Max() + 1];
    }

    /// <summary>Cluster c becomes 2c, and its second side 2c + 1.</summary>
    public static int[] Divide(Graph graph, int[] clusterOf)
    {
        var sides = new ClusterSides(graph, clusterOf);
        for (var node = 0; node < graph.NodeCount; node++)
        {
            sides.Reach(node);
            while (sides.queue.TryDequeue(out var next))
            {
                sides.Place(next);
            }
        }

        return [.. clusterOf.Select((cluster, node) => (2 * cluster) + (sides.HasTwo(cluster) ? sides.sideOf[node] : 0))];
    }

    private bool HasTwo(int cluster) => innerEdges[cluster].Crossing >= LeastCrossingShare * innerEdges[cluster].All;

    private void Reach(int node)
    {
        if (sideOf[node] == Unseen)
        {
            sideOf[node] = Queued;
            queue.Enqueue(node);
        }
    }

    /// <summary>Puts a node opposite most of its neighbours that have a side.</summary>
    private void Place(int node)
    {
        var (cluster, toFirst, toSecond) = (clusterOf[node], 0, 0);
        foreach (var (port, count) in graph.Links(node))
        {
            var neighbour = graph.Ports.Neighbour(port);
            if (clusterOf[neighbour] == cluster)
            {
                Reach(neighbour);
                toFirst += sideOf[neighbour] == 0 ? count : 0;
                toSecond += sideOf[neighbour] == 1 ? count : 0;
            }
        }

        sideOf[node] = toFirst > toSecond ? 1 : 0;
        innerEdges[cluster].Crossing += Math.Max(toFirst, toSecond);
        innerEdges[cluster].All += toFirst + toSecond;
    }
}
