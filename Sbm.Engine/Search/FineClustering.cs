using System.Runtime.InteropServices;
using Sbm.Engine.Collections;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;
using Sbm.Engine.Search.Leiden;

namespace Sbm.Engine.Search;

/// <summary>
/// Quick partitions with far too many groups, for the <see cref="Ladder"/> to merge. Among single nodes of a sparse
/// network the likelihood is nearly blind, so these come from Louvain's method (Blondel et al., 2008) at a high resolution.
/// </summary>
internal sealed class FineClustering
{
    // The first resolution grows as √E, the scale below which modularity cannot see. It is then halved until no more
    // clusters remain than the ladder can merge cheaply; a network that needs more groups gets them by splits.
    private const double ResolutionPerRootEdge = 0.7;
    private const double MostResolution = 200;
    private const double ClustersPerRootEdge = 6;
    private const double NodesPerCluster = 8;
    private const double AlwaysFewClusters = 100;
    private const double MostClusters = 3000;

    // A level that leaves this share of its clusters has stalled. One that leaves the second is not worth a new graph.
    private const double StalledShare = 0.7;
    private const double UnchangedShare = 0.98;

    private readonly NodeOrder order;
    private readonly Graph ordered;

    /// <summary>Goes by the edges of a graph that has one kind of them.</summary>
    public FineClustering(Graph graph, SearchContext context)
    {
        order = NodeOrder.BreadthFirst(graph);
        ordered = order.Apply(graph, context.TeamFor(graph));
    }

    /// <summary>Whether to use modularity's own resolution. Its few large clusters keep a faint pattern that small ones would lose.</summary>
    public bool Coarse { get; init; }

    /// <summary>Nodes that link to each other. Clusters that lie near each other have near numbers.</summary>
    public int[] Communities(SearchContext context, RandomSource random) => Finish(Cluster(ordered, context, random));

    /// <summary>Those clusters, with the two sides of any bipartite one apart. That finds most of what <see cref="Roles"/> does, in half the time.</summary>
    public int[] SidedCommunities(SearchContext context, RandomSource random) =>
        Finish(ClusterSides.Divide(ordered, Cluster(ordered, context, random)));

    /// <summary>
    /// Nodes that link to the same others, as in bipartite networks, flows, and the leaves of a hub. Each node becomes a sender
    /// and a receiver; a community of that graph is some senders with their receivers, and a node goes with its busier half.
    /// </summary>
    public int[] Roles(SearchContext context, RandomSource random)
    {
        var clusterOf = Cluster(SplitIntoHalves(), context, random);
        var groups = new int[ordered.NodeCount];
        for (var node = 0; node < groups.Length; node++)
        {
            var receivesMore = ordered.Ports.Directed && ordered.Degree(node, Ports.Inward) > ordered.Degree(node, Ports.Outward);
            var half = receivesMore ? 1 : 0;
            groups[node] = (2 * clusterOf[(2 * node) + half]) + half;
        }

        return Finish(groups);
    }

    /// <summary>Nodes that lie alike in the network's broadest patterns.</summary>
    public int[] Spectral(SearchContext context, RandomSource random) => Finish(new SpectralClustering(ordered, context).Run(random));

    /// <summary>
    /// The nodes with more edges than the mean, and the rest. Other starts can leave hubs and leaves on both sides of a division,
    /// and then no split of one side pays without the same split of the other.
    /// </summary>
    public int[] HubsAndRest()
    {
        var meanDegree = 2.0 * ordered.EdgeCount / ordered.NodeCount;
        return order.Undo(Array.ConvertAll(Grouping.Identity(ordered.NodeCount), node => ordered.TotalDegree(node) > meanDegree ? 1 : 0));
    }

    private Graph SplitIntoHalves()
    {
        var ports = ordered.Ports;
        var copies = ports.Directed ? 1 : 2;
        var halves = new Graph(new Ports(directed: false), copies * ordered.EdgeCount, copies * ordered.LinkCount);
        List<Entry> row = [];
        halves.Clear(2 * ordered.NodeCount);
        for (var half = 0; half < 2 * ordered.NodeCount; half++)
        {
            row.Clear();
            foreach (var (port, count) in ordered.Links(half / 2))
            {
                if (!ports.Directed || ports.Direction(port) == half % 2)
                {
                    row.Add(new Entry((2 * ports.Neighbour(port)) + 1 - (half % 2), count));
                }
            }

            halves.AppendNode(CollectionsMarshal.AsSpan(row));
        }

        return halves;
    }

    /// <summary>Gathers the isolated nodes, and goes back to the network's own order.</summary>
    private int[] Finish(int[] groups)
    {
        var shared = groups.Max() + 1;
        for (var node = 0; node < groups.Length; node++)
        {
            groups[node] = ordered.Links(node).IsEmpty ? shared : groups[node];
        }

        return order.Undo(groups);
    }

    private int[] Cluster(Graph graph, SearchContext context, RandomSource random)
    {
        var mostForNodes = Math.Clamp(ordered.NodeCount / NodesPerCluster, AlwaysFewClusters, MostClusters);
        var enough = Math.Min(mostForNodes, ClustersPerRootEdge * Math.Sqrt(graph.EdgeCount));
        var resolution = Coarse ? 1 : Math.Clamp(ResolutionPerRootEdge * Math.Sqrt(graph.EdgeCount), 1, MostResolution);
        var result = Grouping.Identity(graph.NodeCount);
        while (true)
        {
            var clusterOf = new Modularity(graph, resolution).Settle(context, random);
            var count = clusterOf.Max() + 1;
            var stalled = count > StalledShare * graph.NodeCount;
            if (count < UnchangedShare * graph.NodeCount)
            {
                graph = graph.Contract(clusterOf, count, context.TeamFor(graph));
                foreach (ref var cluster in result.AsSpan())
                {
                    cluster = clusterOf[cluster];
                }
            }

            if (context.ShouldStop() || (stalled && (graph.LinkedNodeCount <= enough || resolution <= 1)))
            {
                return result;
            }

            resolution /= stalled ? 2 : 1;
        }
    }
}
