using System.Runtime.CompilerServices;
using static Sbm.Engine.Numerics.Combinatorics;

namespace Sbm.Engine.Model;

/// <summary>
/// The factors of the joint probability, apart from the <see cref="DegreePrior"/>, as logarithms.
/// A cost is −ln P, in nats. Scoring from scratch and pricing a move both use these, and nothing else.
/// </summary>
internal static class Terms
{
    /// <summary>ln e_rs!: the orders in which the edges between two groups, or two nodes, can be listed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double LnOrderingsBetween(int edges) => LnFactorial(edges);

    /// <summary>ln e_rr!!: likewise within one group, where each undirected edge can also be turned round.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double LnOrderingsWithin(int edges, bool directed) => LnFactorial(edges) + (directed ? 0 : edges * Ln2);

    /// <summary>ln ms(n_r n_s, e_rs): the cost of spreading the edges of two upper groups over the pairs of their members.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double EdgeCountsBetween(long size, long otherSize, int edges) => LnMultisets(size * otherSize, edges);

    /// <summary>What <see cref="EdgeCountsBetween"/> gains when only the edges change. Neither group is empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double EdgeCountsGain(long size, long otherSize, int edges, int change) =>
        LnMultisetsGain(size * otherSize, edges, edges + change);

    /// <summary>ln ms(n_r (n_r + 1)/2, e_rr/2): likewise within one upper group, whose pairs are ordered only if edges are directed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double EdgeCountsWithin(long size, int edges, bool directed) => LnMultisets(PairsWithin(size, directed), edges);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long PairsWithin(long size, bool directed) => directed ? size * size : size * (size + 1) / 2;

    /// <summary>
    /// ln ((E + 1) · ms(B, m_in) · p^m_out / m_out!): the planted-partition prior on the edge counts of one kind, with p pairs of
    /// communities. It leaves out Σ ln e_rs! over those pairs, which cancels against the likelihood's.
    /// </summary>
    public static double PlantedEdgeCounts(int communities, int inside, int outside, bool directed)
    {
        if (communities == 1)
        {
            return 0;
        }

        var pairs = communities * (communities - 1.0) / (directed ? 1 : 2);
        return Math.Log(inside + outside + 1.0) + LnMultisets(communities, inside) + (outside * Math.Log(pairs)) - LnFactorial(outside);
    }

    /// <summary>ln (M! · C(M − 1, B − 1) · M): what a partition of M items into B groups costs, whatever their sizes.</summary>
    public static double PartitionBase(int items, int groups) => LnFactorial(items) + LnBinomial(items - 1, groups - 1) + Math.Log(items);

    /// <summary>−ln n_r!: what each group adds to <see cref="PartitionBase"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double PartitionGroup(int size) => -LnFactorial(size);
}
