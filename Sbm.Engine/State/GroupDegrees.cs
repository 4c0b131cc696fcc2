using Sbm.Engine.Collections;
using Sbm.Engine.Model;
using static Sbm.Engine.Numerics.Combinatorics;

namespace Sbm.Engine.State;

/// <summary>What only the lowest level has: each group's degree histograms, and the cost of its totals.</summary>
internal sealed class GroupDegrees
{
    private readonly DegreePrior prior;
    private readonly Level level;
    private CountTable histograms;
    private double[] groupCosts;

    // Only for separate degrees.
    private SeparateTotals[] separate = [];

    public GroupDegrees(DegreePrior prior, Level level)
    {
        this.prior = prior;
        this.level = level;
        histograms = new CountTable(level.Capacity, prior.Degrees.BinCount, level.ItemCount);
        groupCosts = new double[level.Capacity];
        AddSeparateTotals();
        var members = new Grouping(Grouping.Identity(level.ItemCount), level.GroupOf, level.GroupCount);
        var nodes = new DegreeCounts(prior.Degrees);
        foreach (var group in level.Groups)
        {
            nodes.Count(members[group]);
            Shift(group, nodes, +1);
        }
    }

    /// <summary>The change in a group's own terms when a set of nodes joins it (sign +1) or leaves it (−1).</summary>
    public double Price(int group, int sign, int nodeCount, Bundle bundle, DegreeCounts nodes)
    {
        var size = level.Sizes[group] + (sign * nodeCount);
        var cost = prior.Separate
            ? separate[group].Cost(size, nodes, sign)
            : prior.GroupCost(
                size,
                level.OutwardEnds(group) + (sign * bundle.OutwardEnds),
                level.InwardEnds(group) + (sign * bundle.InwardEnds));
        var (change, bins) = (cost - groupCosts[group], nodes.Bins);
        var histogram = histograms[group];
        foreach (var bin in bins.Keys)
        {
            var before = histogram[bin];
            change -= LnFactorial(before + (sign * bins[bin])) - LnFactorial(before);
        }

        return change;
    }

    /// <summary>Follows a move that the level has already made.</summary>
    public void Transfer(DegreeCounts nodes, int source, int target)
    {
        if (groupCosts.Length < level.Capacity)
        {
            Array.Resize(ref groupCosts, level.Capacity);
            AddSeparateTotals();
            histograms = histograms.Enlarged(level.Capacity, prior.Degrees.BinCount);
        }

        Shift(source, nodes, -1);
        Shift(target, nodes, +1);
    }

    private void AddSeparateTotals()
    {
        var missing = prior.Separate ? level.Capacity - separate.Length : 0;
        separate = [.. separate, .. Enumerable.Range(0, missing).Select(_ => new SeparateTotals(prior))];
    }

    private void Shift(int group, DegreeCounts nodes, int sign)
    {
        foreach (var bin in nodes.Bins.Keys)
        {
            histograms.Add(group, bin, sign * nodes.Bins[bin]);
        }

        if (prior.Separate)
        {
            separate[group].Shift(nodes, sign);
            groupCosts[group] = separate[group].Cost(level.Sizes[group], nodes, sign: 0);
        }
        else
        {
            groupCosts[group] = prior.GroupCost(level.Sizes[group], level.OutwardEnds(group), level.InwardEnds(group));
        }
    }
}
