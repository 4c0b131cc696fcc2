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

    // For separate degrees: the number of a group's nodes that each histogram lists.
    private readonly int listedWidth;
    private int[] listed;

    public GroupDegrees(DegreePrior prior, Level level)
    {
        this.prior = prior;
        this.level = level;
        histograms = new CountTable(level.Capacity, prior.Degrees.BinCount, level.ItemCount);
        groupCosts = new double[level.Capacity];
        listedWidth = prior.Separate ? prior.Degrees.HistogramCount : 0;
        listed = new int[level.Capacity * listedWidth];
        for (var node = 0; node < level.ItemCount; node++)
        {
            foreach (var bin in prior.Degrees.Bins(node))
            {
                histograms.Add(level.GroupOf[node], bin, 1);
                if (prior.Separate)
                {
                    Listed(level.GroupOf[node])[prior.Degrees.HistogramOf(bin)]++;
                }
            }
        }

        foreach (var group in level.Groups)
        {
            Refresh(group);
        }
    }

    /// <summary>The change in a group's own terms when a set of nodes joins it (sign +1) or leaves it (−1).</summary>
    public double Price(int group, int sign, int nodeCount, Bundle bundle, Counter bins)
    {
        var size = level.Sizes[group] + (sign * nodeCount);
        var cost = prior.Separate
            ? SeparateCost(group, sign, size, bundle, bins)
            : prior.GroupCost(
                size,
                level.OutwardEnds(group) + (sign * bundle.OutwardEnds),
                level.InwardEnds(group) + (sign * bundle.InwardEnds));
        var change = cost - groupCosts[group];
        var histogram = histograms[group];
        foreach (var bin in bins.Keys)
        {
            var before = histogram[bin];
            change -= LnFactorial(before + (sign * bins[bin])) - LnFactorial(before);
        }

        return change;
    }

    /// <summary>Follows a move that the level has already made.</summary>
    public void Transfer(Counter bins, int source, int target)
    {
        if (groupCosts.Length < level.Capacity)
        {
            Array.Resize(ref groupCosts, level.Capacity);
            Array.Resize(ref listed, level.Capacity * listedWidth);
            histograms = histograms.Enlarged(level.Capacity, prior.Degrees.BinCount);
        }

        foreach (var bin in bins.Keys)
        {
            histograms.Add(source, bin, -bins[bin]);
            histograms.Add(target, bin, bins[bin]);
        }

        if (prior.Separate)
        {
            prior.Degrees.AddListed(bins, -1, Listed(source));
            prior.Degrees.AddListed(bins, +1, Listed(target));
        }

        Refresh(source);
        Refresh(target);
    }

    private Span<int> Listed(int group) => listed.AsSpan(group * listedWidth, listedWidth);

    /// <summary>A new size changes the cost of every kind of edge that the group has, so all are summed again.</summary>
    private double SeparateCost(int group, int sign, int size, Bundle bundle, Counter bins)
    {
        var present = level.EndsByChannel(group);
        var moved = bundle.EndsByChannel;
        Span<int> ends = stackalloc int[present.Length];
        for (var channel = 0; channel < ends.Length; channel++)
        {
            ends[channel] = present[channel] + (sign * moved[channel]);
        }

        Span<int> listedAfter = stackalloc int[listedWidth];
        Listed(group).CopyTo(listedAfter);
        prior.Degrees.AddListed(bins, sign, listedAfter);
        return prior.GroupCost(size, ends, listedAfter);
    }

    private void Refresh(int group) => groupCosts[group] = prior.Separate
        ? prior.GroupCost(level.Sizes[group], level.EndsByChannel(group), Listed(group))
        : prior.GroupCost(level.Sizes[group], level.OutwardEnds(group), level.InwardEnds(group));
}
