using static Sbm.Engine.Numerics.Combinatorics;

namespace Sbm.Engine.Explanation;

/// <summary>The number of nodes with each group and value, against what shuffling the values would give.</summary>
internal sealed class CrossTable
{
    /// <summary>Sums over the hypergeometric distribution stop this many standard deviations out, where its terms no longer count.</summary>
    private const double Reach = 12;

    public CrossTable(IEnumerable<(int Group, int Value)> nodes)
    {
        Cells = [.. nodes.CountBy(node => node).OrderBy(cell => cell.Key)
            .Select(cell => new JointCount(cell.Key.Group, cell.Key.Value, cell.Value))];
        GroupSizes = Cells.AggregateBy(cell => cell.Group, 0, (sum, cell) => sum + cell.Count).ToDictionary();
        ValueSizes = Cells.AggregateBy(cell => cell.Value, 0, (sum, cell) => sum + cell.Count).ToDictionary();
        Total = GroupSizes.Values.Sum();
    }

    /// <summary>The cells that are not empty, in order.</summary>
    public IReadOnlyList<JointCount> Cells { get; }

    public IReadOnlyDictionary<int, int> GroupSizes { get; }

    public IReadOnlyDictionary<int, int> ValueSizes { get; }

    public int Total { get; }

    /// <summary>Whether every shuffle of the values gives the same table: one side is undivided, or has each node alone.</summary>
    public bool IsForced => GroupSizes.Count <= 1 || ValueSizes.Count <= 1 || GroupSizes.Count == Total || ValueSizes.Count == Total;

    /// <summary>Two divisions of the same nodes, without the nodes that either leaves out.</summary>
    public static CrossTable OfPlaced(IEnumerable<int> groups, IEnumerable<int> values) =>
        new(groups.Zip(values).Where(node => node is (not Division.None, not Division.None)));

    /// <summary>(I − E[I]) / ((H₁ + H₂)/2 − E[I]), of Vinh, Epps and Bailey, JMLR 11, 2837 (2010). It is 1 for equal partitions, and near 0 by chance.</summary>
    public double AdjustedMutualInformation()
    {
        if (Cells.Count == GroupSizes.Count && Cells.Count == ValueSizes.Count)
        {
            return 1;
        }

        if (IsForced)
        {
            return 0;
        }

        var information = Cells.Sum(cell => Information(cell.Count, GroupSizes[cell.Group], ValueSizes[cell.Value]));
        var entropy = GroupSizes.Values.Concat(ValueSizes.Values).Sum(size => Information(size, size, size)) / 2;

        // Equal sizes have equal terms, and there are few different sizes.
        var valueSizes = ValueSizes.Values.CountBy(size => size).ToList();
        var expected = GroupSizes.Values.CountBy(size => size).Sum(groups =>
            valueSizes.Sum(values => (double)groups.Value * values.Value * ExpectedInformation(groups.Key, values.Key)));
        return (information - expected) / (entropy - expected);
    }

    /// <summary>The share of pairs of nodes on which the two agree, beyond chance.</summary>
    public double AdjustedRandIndex()
    {
        static double Pairs(int count) => count * (count - 1.0) / 2;
        var (both, inGroups, inValues) = (Cells.Sum(cell => Pairs(cell.Count)), GroupSizes.Values.Sum(Pairs), ValueSizes.Values.Sum(Pairs));
        var expected = inGroups * inValues / Pairs(Total);
        return both == inGroups && both == inValues ? 1 : (both - expected) / (((inGroups + inValues) / 2) - expected);
    }

    /// <summary>The probability of a count at least as high, if the values were shuffled.</summary>
    public double Tail(JointCount cell)
    {
        var (group, value) = (GroupSizes[cell.Group], ValueSizes[cell.Value]);
        return Counts(group, value).Where(count => count >= cell.Count).Sum(count => Probability(count, group, value));
    }

    private double Information(int count, int group, int value) =>
        count == 0 ? 0 : (double)count / Total * Math.Log((double)count * Total / group / value);

    private double ExpectedInformation(int group, int value) =>
        Counts(group, value).Sum(count => Probability(count, group, value) * Information(count, group, value));

    /// <summary>The counts of a cell that have any probability to speak of.</summary>
    private IEnumerable<int> Counts(int group, int value)
    {
        var mean = (double)group * value / Total;
        var reach = Reach * (Math.Sqrt(mean) + 1);
        var least = Math.Max(Math.Max(0, group + value - Total), (int)(mean - reach));
        var most = Math.Min(Math.Min(group, value), (int)(mean + reach));
        return Enumerable.Range(least, most - least + 1);
    }

    private double Probability(int count, int group, int value) =>
        Math.Exp(LnBinomial(value, count) + LnBinomial(Total - value, group - count) - LnBinomial(Total, group));

    internal readonly record struct JointCount(int Group, int Value, int Count);
}
