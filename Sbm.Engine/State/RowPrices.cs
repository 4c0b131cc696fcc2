using System.Runtime.CompilerServices;
using Sbm.Engine.Collections;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;

namespace Sbm.Engine.State;

/// <summary>One group's side of a move at one level: the bundle joins (sign +1) or leaves (−1), and the group's size changes.</summary>
internal readonly record struct RowChange(int Group, int Sign, int SizeChange);

/// <summary>
/// The change in the terms that hold one row of edge counts. A move is priced as two steps: the bundle leaves its
/// source, which is the same for every target, and then joins a target, which finds the source already changed.
/// </summary>
internal sealed class RowPrices(Ports ports)
{
    private readonly KindSet overlap = new(ports);
    private Entry[] rowBuffer = [];

    /// <summary>At the lowest level: the change in −ln (Π e_rs! · e_rr!!) along a row, as if no other row had changed.</summary>
    public double Likelihood(Level level, Bundle bundle, int group, int sign)
    {
        var row = level.Edges[group];
        var counts = bundle.Edges.Counts;
        var gain = GainOfCells(row, bundle.Edges.Keys, counts, sign);

        // That took the diagonal for an ordinary cell: mending that here keeps a branch out of its loop.
        foreach (var kind in bundle.Kinds)
        {
            var gained = bundle.EdgesWithin(group, kind);
            if (gained == 0)
            {
                continue;
            }

            for (var direction = 0; direction < ports.DirectionCount; direction++)
            {
                var port = ports.Of(group, ports.ChannelOf(kind, direction));
                gain -= Gain(row[port], sign * counts[port]);
            }

            var within = level.EdgesWithin(row, group, kind);
            gain += Terms.LnOrderingsWithin(within + (sign * gained), ports.Directed)
                - Terms.LnOrderingsWithin(within, ports.Directed);
        }

        return -gain;
    }

    /// <summary>What <see cref="Likelihood"/> misses for the target: its cells with the source lost edges when the bundle left.</summary>
    public double LikelihoodOverlap(Level level, Bundle bundle, int source, int target)
    {
        var row = level.Edges[target];
        var gain = 0.0;
        foreach (var kind in bundle.Kinds)
        {
            for (var direction = 0; direction < ports.DirectionCount; direction++)
            {
                var port = ports.Of(source, ports.ChannelOf(kind, direction));
                if (bundle.Edges[ports.Mirror(port, target)] is > 0 and var lost)
                {
                    var (before, gained) = (row[port], bundle.Edges[port]);
                    gain += Gain(before - lost, gained) - Gain(before, gained);
                }
            }
        }

        return -gain;
    }

    /// <summary>
    /// At an upper level: the change in the costs of spreading a row's edges, as if no other row had changed.
    /// First the group takes its new size, and then the bundle's edges come or go.
    /// </summary>
    public double EdgeCountPrior(Level level, ResizePrices resizing, Bundle bundle, RowChange change)
    {
        var (group, sign, sizeChange) = change;
        var row = level.Edges[group];
        var (size, newSize) = (level.Sizes[group], level.Sizes[group] + sizeChange);
        var cost = Terms.PartitionGroup(newSize) - Terms.PartitionGroup(size);
        if (newSize == 0)
        {
            return cost + resizing.OfClosing(group);
        }

        cost += sizeChange == 0 ? 0 : resizing.Of(group, sizeChange);
        if (sign == 0)
        {
            return cost;
        }

        foreach (var kind in bundle.Kinds)
        {
            if (bundle.EdgesWithin(group, kind) is > 0 and var moved)
            {
                var within = level.EdgesWithin(row, group, kind);
                cost += Terms.EdgeCountsWithin(newSize, within + (sign * moved), ports.Directed)
                    - Terms.EdgeCountsWithin(newSize, within, ports.Directed);
            }
        }

        return cost + PriorOfCells(row, level.Sizes, bundle.Edges, group, newSize, sign);
    }

    /// <summary>What <see cref="EdgeCountPrior"/> misses for the target: its cells with the source, which lost edges and perhaps members.</summary>
    public double EdgeCountPriorOverlap(Level level, Bundle bundle, RowChange source, RowChange target)
    {
        var row = level.Edges[target.Group];
        var (sourceSize, size) = (level.Sizes[source.Group], level.Sizes[target.Group]);
        var cost = 0.0;
        var bothResize = source.SizeChange != 0 && target.SizeChange != 0;
        foreach (var kind in overlap.Varies && bothResize ? KindsOfOverlap(level, bundle, source, target) : bundle.Kinds)
        {
            for (var direction = 0; direction < ports.DirectionCount; direction++)
            {
                var port = ports.Of(source.Group, ports.ChannelOf(kind, direction));
                var (edges, gained, lost) = (row[port], bundle.Edges[port], bundle.Edges[ports.Mirror(port, target.Group)]);
                if ((gained != 0 || target.SizeChange != 0) && (lost != 0 || source.SizeChange != 0))
                {
                    cost += Joining(sourceSize + source.SizeChange, edges - lost, gained) - Joining(sourceSize, edges, gained);
                }
            }
        }

        return cost;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        double Joining(int otherSize, int edges, int gained) =>
            Terms.EdgeCountsBetween(size + target.SizeChange, otherSize, edges + gained) - Terms.EdgeCountsBetween(size, otherSize, edges);
    }

    /// <summary>When both groups change size, so do the cells between them of kinds that the bundle lacks.</summary>
    private ReadOnlySpan<int> KindsOfOverlap(Level level, Bundle bundle, RowChange source, RowChange target)
    {
        overlap.Clear();
        foreach (var kind in bundle.Kinds)
        {
            overlap.Add(kind);
        }

        foreach (var (port, _) in level.Edges.Entries(target.Group, ports.Of(source.Group, 0), ports.ChannelCount, ref rowBuffer))
        {
            overlap.Add(ports.Kind(port));
        }

        return overlap.Kinds;
    }

    private double PriorOfCells(in CountRow row, ReadOnlySpan<int> sizes, Counter moved, int group, int size, int sign)
    {
        var (layout, cost) = (ports, 0.0);
        var counts = moved.Counts;
        foreach (var port in moved.Keys)
        {
            var other = layout.Neighbour(port);
            if (other != group)
            {
                cost += Terms.EdgeCountsGain(size, sizes[other], row[port], sign * counts[port]);
            }
        }

        return cost;
    }

    /// <summary>The hottest loop of all. In a method of its own, with one for each layout of a row, it keeps to the registers.</summary>
    private static double GainOfCells(in CountRow row, ReadOnlySpan<int> keys, ReadOnlySpan<int> counts, int sign)
    {
        var gain = 0.0;
        var dense = row.Dense;
        if (!dense.IsEmpty)
        {
            foreach (var port in keys)
            {
                gain += Gain(dense[port], sign * counts[port]);
            }

            return gain;
        }

        var hashed = row.Hashed;
        foreach (var port in keys)
        {
            gain += Gain(CountRow.CountIn(hashed, port), sign * counts[port]);
        }

        return gain;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Gain(int edges, int change) => Terms.LnOrderingsBetween(edges + change) - Terms.LnOrderingsBetween(edges);
}
