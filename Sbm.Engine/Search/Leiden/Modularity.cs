using Sbm.Engine.Collections;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;

namespace Sbm.Engine.Search.Leiden;

/// <summary>
/// Newman's modularity, Σ_r (m_r − γ e_r² / 4E): the edges within communities, less γ times those that their degrees would give
/// by chance. A higher resolution γ makes smaller communities. The graph has one kind of edge, and directions are ignored.
/// </summary>
internal sealed class Modularity : Objective
{
    private readonly double penalty;
    private readonly int[] volumes;
    private int count;

    public Modularity(Graph graph, double resolution, int[]? communityOf = null)
        : base(graph, communityOf ?? Grouping.Identity(graph.NodeCount))
    {
        penalty = resolution / Math.Max(1, 2.0 * graph.EdgeCount);
        volumes = new int[graph.NodeCount];
        for (var item = 0; item < graph.NodeCount; item++)
        {
            volumes[CommunityOf[item]] += graph.TotalDegree(item);
        }

        count = volumes.Length - volumes.AsSpan().Count(0);
    }

    /// <summary>No move leaves fewer communities with edges than this.</summary>
    public int Fewest { get; init; }

    /// <summary>The items that may move, or null for all.</summary>
    public bool[]? IsFree { get; init; }

    /// <summary>The modularity of a graph whose items are the communities, as a share of its edges.</summary>
    public static double Of(Graph blocks, double resolution = 1)
    {
        double edges = Math.Max(1, blocks.EdgeCount);
        return Enumerable.Range(0, blocks.NodeCount)
            .Sum(own => (blocks.Loops(own) / edges) - (resolution * Math.Pow(blocks.TotalDegree(own) / (2 * edges), 2)));
    }

    /// <summary>Moves the items until few want to, and returns the community of each, numbered from 0.</summary>
    public int[] Settle(SearchContext context, RandomSource random)
    {
        LocalMoves.Run(this, mostSweeps: 4, idleShare: 0.05, context, random);
        Grouping.Renumber(CommunityOf);
        return CommunityOf;
    }

    public override bool MayMove(int item) => IsFree?[item] != false;

    public override int Choose(int item, ReadOnlySpan<Entry> edges)
    {
        var (own, degree) = (CommunityOf[item], Graph.TotalDegree(item));
        var expectedPerVolume = penalty * degree;
        var (best, bestGain, ownEdges) = (own, double.NegativeInfinity, 0);
        foreach (var (community, toCommunity) in edges)
        {
            // This undervalues the item's own community, whose volume holds the item too.
            var gain = toCommunity - (expectedPerVolume * volumes[community]);
            (best, bestGain) = gain > bestGain ? (community, gain) : (best, bestGain);
            ownEdges = community == own ? toCommunity : ownEdges;
        }

        return bestGain > ownEdges - (expectedPerVolume * (volumes[own] - degree)) ? best : own;
    }

    public override bool TryMove(int item, int target)
    {
        var degree = Graph.TotalDegree(item);
        var isLast = volumes[CommunityOf[item]] == degree;

        // A target that has emptied was a lone item that chose another. Following it would only swap.
        if (volumes[target] == 0 || (isLast && count <= Fewest))
        {
            return false;
        }

        count -= isLast ? 1 : 0;
        volumes[CommunityOf[item]] -= degree;
        volumes[target] += degree;
        CommunityOf[item] = target;
        return true;
    }
}
