using System.Runtime.CompilerServices;
using Sbm.Engine.Collections;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;

namespace Sbm.Engine.State;

/// <summary>
/// What it costs to spread the edges of an upper group over more members, or fewer. That takes a
/// whole row, and most moves are refused, so each price is kept until its level changes.
/// </summary>
internal sealed class ResizePrices(Level level, Ports ports)
{
    // Two places for each group: the last gain of members that was asked for, and the last loss.
    private (long Revision, int SizeChange, double Price)[] known = [];
    private Entry[] rowBuffer = [];

    /// <summary>The group keeps at least one member.</summary>
    public double Of(int group, int sizeChange)
    {
        if (known.Length < 2 * level.Capacity)
        {
            known = new (long, int, double)[2 * level.Capacity];
        }

        ref var place = ref known[(2 * group) + (sizeChange > 0 ? 1 : 0)];
        if (place.Revision != level.Revision || place.SizeChange != sizeChange)
        {
            place = (level.Revision, sizeChange, Sum(group, level.Sizes[group] + sizeChange));
        }

        return place.Price;
    }

    /// <summary>The group loses all its members, and so all its edges.</summary>
    public double OfClosing(int group)
    {
        var sizes = level.Sizes;
        var (size, cost) = (sizes[group], 0.0);
        foreach (var cell in level.Edges.Entries(group, ref rowBuffer))
        {
            cost -= CostOfCell(sizes, group, size, cell);
        }

        return cost;
    }

    private double Sum(int group, int newSize)
    {
        var sizes = level.Sizes;
        var (size, cost) = (sizes[group], 0.0);
        foreach (var cell in level.Edges.Entries(group, ref rowBuffer))
        {
            cost += CostOfCell(sizes, group, newSize, cell) - CostOfCell(sizes, group, size, cell);
        }

        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double CostOfCell(ReadOnlySpan<int> sizes, int group, int size, Entry cell)
    {
        var other = ports.Neighbour(cell.Key);
        if (other != group)
        {
            return Terms.EdgeCountsBetween(size, sizes[other], cell.Count);
        }

        // A row has both ends of the edges within its group.
        var edges = ports.Directed ? cell.Count : cell.Count / 2;
        return ports.Direction(cell.Key) == Ports.Outward ? Terms.EdgeCountsWithin(size, edges, ports.Directed) : 0;
    }
}
