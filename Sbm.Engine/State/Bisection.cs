using System.Runtime.CompilerServices;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using static Sbm.Engine.Numerics.Combinatorics;

namespace Sbm.Engine.State;

/// <summary>
/// A scratch pad for dividing some items between two groups, the sides 0 and 1, without touching the state.
/// It weighs only the terms of the items' own level, which is enough to propose with; a <see cref="Move"/> then gives the true price.
/// </summary>
internal sealed class Bisection(BlockState state)
{
    public const int Unplaced = 2;

    private readonly Ports ports = state.Ports;
    private readonly NodeDegrees degrees = state.Scorer.Prior.Degrees;
    private readonly BisectionSide[] sides = [new(state.Scorer), new(state.Scorer)];

    // The edges between the sides, by their channel as side 0 sees it.
    private readonly int[] crossing = new int[state.Ports.ChannelCount];

    // The edges of the member in hand: by port of the two sides and of the unplaced, and its self-loops by kind.
    private readonly int[] toSides = new int[state.Ports.Count(3)];
    private readonly int[] loops = new int[state.Ports.KindCount];
    private readonly KindSet kindsInHand = new(state.Ports);
    private byte[] sideOf = [];
    private int[] chosen = [];
    private Graph graph = null!;
    private int level;

    public Neighbourhood Members { get; } = new(state.Ports);

    public int Count => Members.MemberCount;

    public int SideOf(int member) => sideOf[member];

    public int SizeOf(int side) => sides[side].Size;

    /// <summary>Takes these items as the members 0, 1, 2 …, all unplaced.</summary>
    public void Load(int levelIndex, ReadOnlySpan<int> items)
    {
        (level, graph) = (levelIndex, state.ItemGraph(levelIndex));
        Members.Load(graph, state[level], items);
        if (sideOf.Length < items.Length)
        {
            (sideOf, chosen) = (new byte[state[level].GroupOf.Length], new int[state[level].GroupOf.Length]);
        }

        Clear();
    }

    public void Clear()
    {
        sideOf.AsSpan(0, Count).Fill(Unplaced);
        Array.Clear(crossing);
        foreach (var side in sides)
        {
            side.Clear(Members.ColumnPorts.Length, Math.Min(state[level].Edges.Width, graph.LinkCount));
        }
    }

    /// <summary>Takes a member in hand, to be put down by <see cref="Put"/>. Returns how much more side 1 would cost than side 0, in nats.</summary>
    public double Weigh(int member)
    {
        Take(member);
        return level == 0 ? NodePrice(member, 1) - NodePrice(member, 0) : GroupPrice(member, 1) - GroupPrice(member, 0);
    }

    public void Put(int member, int side)
    {
        sideOf[member] = (byte)side;
        Shift(member, side, +1);
    }

    /// <summary>Puts a member on a side without weighing it.</summary>
    public void Assign(int member, int side)
    {
        Take(member);
        Put(member, side);
    }

    /// <summary>The items on one side, valid until the next call.</summary>
    public ReadOnlySpan<int> ItemsOn(int side)
    {
        var count = 0;
        for (var member = 0; member < Count; member++)
        {
            chosen[count] = Members.Item(member);
            count += sideOf[member] == side ? 1 : 0;
        }

        return chosen.AsSpan(0, count);
    }

    private void Take(int member)
    {
        var (counts, layout, placed) = (toSides, ports, sideOf);
        ClearHand();
        foreach (var (port, count) in Members.InnerLinks(member))
        {
            counts[layout.Of(placed[layout.Neighbour(port)], layout.Channel(port))] += count;
        }

        foreach (var (kind, count) in graph.LoopsByKind(Members.Item(member)))
        {
            loops[kind] = count;
        }

        if (kindsInHand.Varies)
        {
            ListKinds(member);
        }

        if (placed[member] != Unplaced)
        {
            Shift(member, placed[member], -1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ClearHand()
    {
        if (!kindsInHand.Varies)
        {
            loops[0] = 0;
            toSides.AsSpan().Clear();
            return;
        }

        foreach (var kind in kindsInHand.Kinds)
        {
            loops[kind] = 0;
            for (var side = 0; side <= Unplaced; side++)
            {
                var outward = ports.Of(side, ports.ChannelOf(kind, Ports.Outward));
                toSides[outward] = toSides[outward + ports.DirectionCount - 1] = 0;
            }
        }
    }

    private void ListKinds(int member)
    {
        kindsInHand.Clear();
        foreach (var link in Members.InnerLinks(member))
        {
            kindsInHand.Add(ports.Kind(link.Key));
        }

        foreach (var (kind, _) in graph.LoopsByKind(Members.Item(member)))
        {
            kindsInHand.Add(kind);
        }
    }

    private void Shift(int member, int sideIndex, int sign)
    {
        var side = sides[sideIndex];
        side.Size += sign;
        foreach (var kind in kindsInHand.Kinds)
        {
            side.Within[kind] += sign * GainedWithin(sideIndex, kind);
            for (var direction = 0; direction < ports.DirectionCount; direction++)
            {
                var channel = ports.ChannelOf(kind, direction);
                Crossing(sideIndex, channel) += sign * toSides[ports.Of(1 - sideIndex, channel)];
            }
        }

        var columns = side.Columns;
        foreach (var (column, count) in Members.OuterLinks(member))
        {
            columns[column] += sign * count;
        }

        if (level == 0)
        {
            side.ShiftDegrees(Members.Item(member), sign);
        }
    }

    private double NodePrice(int member, int sideIndex)
    {
        var (side, node) = (sides[sideIndex], Members.Item(member));
        var columns = side.Columns;
        var gain = 0.0;
        foreach (var kind in kindsInHand.Kinds)
        {
            var within = side.Within[kind];
            gain += Terms.LnOrderingsWithin(within + GainedWithin(sideIndex, kind), ports.Directed)
                - Terms.LnOrderingsWithin(within, ports.Directed);
            for (var direction = 0; direction < ports.DirectionCount; direction++)
            {
                var channel = ports.ChannelOf(kind, direction);
                var (edges, gained) = (Crossing(sideIndex, channel), toSides[ports.Of(1 - sideIndex, channel)]);
                gain += Terms.LnOrderingsBetween(edges + gained) - Terms.LnOrderingsBetween(edges);
            }
        }

        foreach (var (column, count) in Members.OuterLinks(member))
        {
            gain += Terms.LnOrderingsBetween(columns[column] + count) - Terms.LnOrderingsBetween(columns[column]);
        }

        foreach (var bin in degrees.Bins(node))
        {
            gain += LnFactorial(side.Histogram[bin] + 1) - LnFactorial(side.Histogram[bin]);
        }

        return side.PriceOfTotals(node) - gain;
    }

    private double GroupPrice(int member, int sideIndex)
    {
        var side = sides[sideIndex];
        var (size, otherSize) = (side.Size, sides[1 - sideIndex].Size);
        var (columns, layout) = (side.Columns, ports);
        var sizes = state[level].Sizes;
        var columnPorts = Members.ColumnPorts;
        var price = Terms.PartitionGroup(size + 1) - Terms.PartitionGroup(size);
        for (var kind = 0; kind < layout.KindCount; kind++)
        {
            price += Terms.EdgeCountsWithin(size + 1, side.Within[kind] + GainedWithin(sideIndex, kind), layout.Directed);
            price -= Terms.EdgeCountsWithin(size, side.Within[kind], layout.Directed);
        }

        for (var channel = 0; channel < layout.ChannelCount; channel++)
        {
            var edges = Crossing(sideIndex, channel);
            var gained = toSides[layout.Of(1 - sideIndex, channel)];
            price += Terms.EdgeCountsBetween(size + 1, otherSize, edges + gained) - Terms.EdgeCountsBetween(size, otherSize, edges);
        }

        // First the side grows by one, which changes every column; then the member's edges arrive.
        for (var column = 0; column < columnPorts.Length; column++)
        {
            var farSize = sizes[layout.Neighbour(columnPorts[column])];
            price += Terms.EdgeCountsBetween(size + 1, farSize, columns[column]) - Terms.EdgeCountsBetween(size, farSize, columns[column]);
        }

        foreach (var (column, count) in Members.OuterLinks(member))
        {
            var farSize = sizes[layout.Neighbour(columnPorts[column])];
            price += Terms.EdgeCountsBetween(size + 1, farSize, columns[column] + count) - Terms.EdgeCountsBetween(size + 1, farSize, columns[column]);
        }

        return price;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int GainedWithin(int side, int kind)
    {
        var outward = ports.Of(side, ports.ChannelOf(kind, Ports.Outward));
        return loops[kind] + toSides[outward] + (ports.Directed ? toSides[outward + Ports.Inward] : 0);
    }

    private ref int Crossing(int side, int channel) => ref crossing[side == 0 ? channel : ports.Opposite(channel)];
}
