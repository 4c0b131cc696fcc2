using Sbm.Engine.Collections;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;

namespace Sbm.Engine.Search;

/// <summary>
/// One level of Louvain's method: each node goes to the cluster where its edges most exceed what its degree and the
/// cluster's would give by chance. As in the <see cref="Sweeper"/>, threads choose for a batch while the clusters stand still.
/// </summary>
internal sealed class ModularityMoves(Graph graph, double resolution, SearchContext context)
{
    private const int MostPasses = 4;
    private const double LeastShareMoved = 0.05;

    /// <summary>Nodes are visited at random within so many, whose neighbours' clusters fit the cache.</summary>
    private const int NodesPerWindow = 8192;

    // A batch is so small a part of a window that few neighbours choose at the same time.
    private const int BatchesPerWindow = 32;
    private const int NodesPerTask = 8;

    private readonly double penalty = resolution / Math.Max(1, 2.0 * graph.EdgeCount);
    private readonly int[] clusterOf = Grouping.Identity(graph.NodeCount);
    private readonly int[] volumes = Array.ConvertAll(Grouping.Identity(graph.NodeCount), graph.TotalDegree);
    private readonly bool[] isSettled = new bool[graph.NodeCount];
    private readonly Scratch?[] scratches = new Scratch?[Environment.ProcessorCount];
    private readonly int[] batch = new int[Math.Clamp(graph.NodeCount, BatchesPerWindow, NodesPerWindow) / BatchesPerWindow];
    private readonly int[] choices = new int[NodesPerWindow / BatchesPerWindow];

    /// <summary>The cluster of each node. The numbers have gaps.</summary>
    public int[] Run(RandomSource random)
    {
        var order = Grouping.Identity(graph.NodeCount);
        for (var start = 0; start < order.Length; start += NodesPerWindow)
        {
            random.Shuffle(order.AsSpan(start, Math.Min(NodesPerWindow, order.Length - start)));
        }

        for (var pass = 0; pass < MostPasses && Pass(order) > LeastShareMoved * order.Length; pass++)
        {
        }

        return clusterOf;
    }

    /// <summary>Returns how many nodes moved.</summary>
    private int Pass(int[] order)
    {
        var (team, moves) = (context.TeamFor(graph), 0);
        Action<int, int, int> choose = ChooseFor;
        for (var position = 0; position < order.Length && !context.ShouldStop();)
        {
            var count = 0;
            for (; position < order.Length && count < batch.Length; position++)
            {
                var node = batch[count] = order[position];
                count += isSettled[node] ? 0 : 1;
                isSettled[node] = true;
            }

            team.RunStretches(count, NodesPerTask, choose);
            for (var index = 0; index < count; index++)
            {
                moves += Move(batch[index], choices[index]) ? 1 : 0;
            }
        }

        return moves;
    }

    private bool Move(int node, int target)
    {
        var (source, degree) = (clusterOf[node], graph.TotalDegree(node));

        // Two lone nodes that chose each other would only swap.
        if (target == source || volumes[target] == 0)
        {
            return false;
        }

        volumes[source] -= degree;
        volumes[target] += degree;
        clusterOf[node] = target;
        return true;
    }

    private void ChooseFor(int thread, int start, int end)
    {
        var scratch = scratches[thread] ??= new Scratch();
        for (var index = start; index < end; index++)
        {
            var node = batch[index];
            var toClusters = LinksToClusters(node, ref scratch.Links);
            var best = choices[index] = BestCluster(node, scratch.Counter.Sum(toClusters));
            if (best != clusterOf[node])
            {
                Unsettle(graph.Links(node), toClusters, best);
            }
        }
    }

    /// <summary>With nothing else in this loop, its reads wait for memory together.</summary>
    private Span<Entry> LinksToClusters(int node, ref Entry[] buffer)
    {
        var links = graph.Links(node);
        if (buffer.Length < links.Length)
        {
            buffer = new Entry[2 * links.Length];
        }

        var (ports, clusters, lifted) = (graph.Ports, clusterOf, buffer);
        for (var index = 0; index < links.Length; index++)
        {
            lifted[index] = links[index] with { Key = clusters[ports.Neighbour(links[index].Key)] };
        }

        return lifted.AsSpan(0, links.Length);
    }

    private int BestCluster(int node, ReadOnlySpan<Entry> edgesByCluster)
    {
        var (own, degree) = (clusterOf[node], graph.TotalDegree(node));
        var expectedPerVolume = penalty * degree;
        var (best, bestGain, ownEdges) = (own, double.NegativeInfinity, 0);
        foreach (var (cluster, edges) in edgesByCluster)
        {
            // This undervalues the node's own cluster, whose volume holds the node too.
            var gain = edges - (expectedPerVolume * volumes[cluster]);
            (best, bestGain) = gain > bestGain ? (cluster, gain) : (best, bestGain);
            ownEdges = cluster == own ? edges : ownEdges;
        }

        return bestGain > ownEdges - (expectedPerVolume * (volumes[own] - degree)) ? best : own;
    }

    /// <summary>Only a neighbour that the node does not join has a reason to think again (Traag et al., 2019).</summary>
    private void Unsettle(ReadOnlySpan<Entry> links, ReadOnlySpan<Entry> toClusters, int joined)
    {
        for (var index = 0; index < links.Length; index++)
        {
            if (toClusters[index].Key != joined)
            {
                isSettled[graph.Ports.Neighbour(links[index].Key)] = false;
            }
        }
    }

    private sealed class Scratch
    {
        public Entry[] Links = [];

        public HashedCounter Counter { get; } = new();
    }
}
