using Sbm.Engine.Model;

namespace Sbm.Engine.State;

/// <summary>For separate degrees: a group's edge ends in each channel, and the nodes that each of its histograms lists.</summary>
internal sealed class SeparateTotals(DegreePrior prior)
{
    private readonly CostedCounts ends = new(prior.Degrees.ChannelCount, prior.ChannelCost);
    private readonly CostedCounts listed = new(prior.Degrees.HistogramCount, DegreePrior.HistogramCost);

    public void Clear()
    {
        ends.Clear();
        listed.Clear();
    }

    /// <summary>Follows nodes that join (sign +1) or leave (−1).</summary>
    public void Shift(DegreeCounts nodes, int sign)
    {
        ends.Shift(nodes.Ends, sign);
        listed.Shift(nodes.Listed, sign);
    }

    /// <summary>All that the group would add to Σ through its totals, at this size, once the nodes have joined, left or done neither.</summary>
    public double Cost(int size, DegreeCounts nodes, int sign) =>
        size == 0 ? 0 : ends.Sum(size, nodes.Ends, sign) + listed.Sum(size, nodes.Listed, sign) + Terms.PartitionGroup(size);
}
