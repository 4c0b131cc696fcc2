using System.Runtime.InteropServices;
using Sbm.Engine.Collections;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;

namespace Sbm.Engine.Search;

/// <summary>
/// Quick partitions with far too many groups, for the <see cref="Ladder"/> to merge. Among single nodes of a sparse
/// network the likelihood is nearly blind, so these come from Louvain's method (Blondel et al., 2008) at a high resolution.
/// </summary>
/// <param name="Graph">The edges to go by, all of one kind.</param>
/// <param name="ByRoles">Whether to gather nodes that link to the same others, rather than to each other.</param>
internal sealed record FineClustering(Graph Graph, bool ByRoles)
{
    private const int MostPasses = 4;

    /// <summary>Nodes are visited at random within so many, whose edges fit the cache.</summary>
    private const int NodesPerWindow = 4096;

    // The first resolution grows as √E, the scale below which modularity cannot see. It is then halved until no more
    // clusters remain than the ladder can merge cheaply; a network that needs more groups gets them by splits.
    private const double ResolutionPerRootEdge = 0.7;
    private const double MostResolution = 200;
    private const double ClustersPerRootEdge = 6;
    private const double MostClusters = 3000;

    /// <summary>Whether to use modularity's own resolution. Its few large clusters keep a faint pattern that small ones would lose.</summary>
    public bool Coarse { get; init; }

    /// <summary>A cluster for each node. Clusters that lie near each other have near numbers.</summary>
    public int[] Find(SearchContext context, RandomSource random)
    {
        var order = NodeOrder.BreadthFirst(Graph);
        return GatherIsolated(Graph, order.Undo(ByRoles ? Roles(order, random, context) : Cluster(order.Apply(Graph), random, context)));
    }

    /// <summary>
    /// Nodes that link to the same others, as in bipartite networks, flows, and the leaves of a hub. Each node becomes a sender
    /// and a receiver; a community of that graph is some senders with their receivers, and a node goes with its busier half.
    /// </summary>
    private int[] Roles(NodeOrder order, RandomSource random, SearchContext context)
    {
        var clusterOf = Cluster(SplitIntoHalves(order), random, context);
        var groups = new int[Graph.NodeCount];
        for (var position = 0; position < groups.Length; position++)
        {
            var node = order.Nodes[position];
            var half = Graph.Ports.Directed && Graph.Degree(node, Ports.Inward) > Graph.Degree(node, Ports.Outward) ? 1 : 0;
            groups[position] = (2 * clusterOf[(2 * position) + half]) + half;
        }

        return groups;
    }

    private Graph SplitIntoHalves(NodeOrder order)
    {
        var ports = Graph.Ports;
        var positions = order.Positions;
        var copies = ports.Directed ? 1 : 2;
        var halves = new Graph(new Ports(directed: false), copies * Graph.EdgeCount, copies * Graph.LinkCount);
        List<Entry> row = [];
        halves.Clear(2 * Graph.NodeCount);
        for (var half = 0; half < 2 * Graph.NodeCount; half++)
        {
            row.Clear();
            foreach (var (port, count) in Graph.Links(order.Nodes[half / 2]))
            {
                if (!ports.Directed || ports.Direction(port) == half % 2)
                {
                    row.Add(new Entry((2 * positions[ports.Neighbour(port)]) + 1 - (half % 2), count));
                }
            }

            halves.AppendNode(CollectionsMarshal.AsSpan(row));
        }

        return halves;
    }

    private static int[] GatherIsolated(Graph graph, int[] groups)
    {
        var shared = groups.Max() + 1;
        for (var node = 0; node < groups.Length; node++)
        {
            groups[node] = graph.Links(node).IsEmpty ? shared : groups[node];
        }

        return groups;
    }

    private int[] Cluster(Graph graph, RandomSource random, SearchContext context)
    {
        var enough = Math.Min(MostClusters, ClustersPerRootEdge * Math.Sqrt(graph.EdgeCount));
        var resolution = Coarse ? 1 : Math.Clamp(ResolutionPerRootEdge * Math.Sqrt(graph.EdgeCount), 1, MostResolution);
        var result = Grouping.Identity(graph.NodeCount);
        while (true)
        {
            var clusterOf = MoveNodes(graph, resolution / Math.Max(1, 2.0 * graph.EdgeCount), random, context);
            var count = Renumber(clusterOf);
            foreach (ref var cluster in result.AsSpan())
            {
                cluster = clusterOf[cluster];
            }

            var stalled = count > 0.7 * graph.NodeCount;
            graph = graph.Contract(clusterOf, count);
            var linked = Enumerable.Range(0, count).Count(cluster => !graph.Links(cluster).IsEmpty);
            if (context.ShouldStop() || (stalled && (linked <= enough || resolution <= 1)))
            {
                return result;
            }

            resolution /= linked > enough && stalled ? 2 : 1;
        }
    }

    /// <summary>Moves each node to the cluster where its edges most exceed penalty × its degree × the cluster's degree.</summary>
    private static int[] MoveNodes(Graph graph, double penalty, RandomSource random, SearchContext context)
    {
        var (clusterOf, order) = (Grouping.Identity(graph.NodeCount), Grouping.Identity(graph.NodeCount));
        var volumes = Array.ConvertAll(order, graph.TotalDegree);
        var (edges, ports) = (new Counter(), graph.Ports);
        var isSettled = new bool[order.Length];
        for (var start = 0; start < order.Length; start += NodesPerWindow)
        {
            random.Shuffle(order.AsSpan(start, Math.Min(NodesPerWindow, order.Length - start)));
        }

        for (var (pass, moves) = (0, order.Length); pass < MostPasses && moves > order.Length / 20; pass++)
        {
            moves = 0;
            for (var position = 0; position < order.Length && (position % NodesPerWindow != 0 || !context.ShouldStop()); position++)
            {
                var node = order[position];
                if (isSettled[node])
                {
                    continue;
                }

                isSettled[node] = true;
                edges.Reset(order.Length);
                foreach (var (port, count) in graph.Links(node))
                {
                    edges.Add(clusterOf[ports.Neighbour(port)], count);
                }

                var (own, degree) = (clusterOf[node], graph.TotalDegree(node));
                volumes[own] -= degree;
                var (best, bestGain) = (own, edges[own] - (penalty * degree * volumes[own]));
                foreach (var cluster in edges.Keys)
                {
                    var gain = edges[cluster] - (penalty * degree * volumes[cluster]);
                    (best, bestGain) = gain > bestGain ? (cluster, gain) : (best, bestGain);
                }

                volumes[clusterOf[node] = best] += degree;
                moves += best != own ? 1 : 0;

                // Only a neighbour that the node has not joined has a reason to think again (Traag et al., 2019).
                foreach (var link in best != own ? graph.Links(node) : [])
                {
                    var neighbour = ports.Neighbour(link.Key);
                    isSettled[neighbour] &= clusterOf[neighbour] == best;
                }
            }
        }

        return clusterOf;
    }

    private static int Renumber(int[] clusterOf)
    {
        var (numbersFromOne, count) = (new int[clusterOf.Length], 0);
        foreach (ref var cluster in clusterOf.AsSpan())
        {
            ref var number = ref numbersFromOne[cluster];
            cluster = (number = number == 0 ? ++count : number) - 1;
        }

        return count;
    }
}
