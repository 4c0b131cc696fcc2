namespace Sbm.Benchmarks.Reporting;

/// <summary>How well planted groups were found.</summary>
internal static class Recovery
{
    /// <summary>The F1 score of the pairs of nodes that share a group.</summary>
    public static double PairwiseF1(int[] found, int[] planted) => 2 * Pairs(found.Zip(planted)) / (Pairs(found) + Pairs(planted));

    /// <summary>Hubert and Arabie's index: 1 for equal partitions, and near 0 by chance.</summary>
    public static double AdjustedRandIndex(int[] found, int[] known)
    {
        var expected = Pairs(found) * Pairs(known) / (found.Length * (found.Length - 1.0) / 2);
        return (Pairs(found.Zip(known)) - expected) / (((Pairs(found) + Pairs(known)) / 2) - expected);
    }

    private static double Pairs<T>(IEnumerable<T> labels)
        where T : notnull => labels.CountBy(label => label).Sum(same => same.Value * (same.Value - 1.0) / 2);
}
