using System.Runtime.CompilerServices;
using Sbm.Engine.Collections;
using Sbm.Engine.Networks;

namespace Sbm.Engine.State;

/// <summary>
/// The edges of a set of items that move together, counted by the group at their far end. One node, a cluster,
/// half a group and a whole group all come down to this, and so does their effect on each level above.
/// </summary>
internal sealed class Bundle(Ports ports)
{
    private readonly int[] innerByKind = new int[ports.KindCount];
    private readonly int[] endsByChannel = new int[ports.ChannelCount];
    private readonly KindSet kinds = new(ports);
    private bool[] inSet = [];
    private Entry[] rowBuffer = [];
    private bool endsAreCounted;

    /// <summary>The edges that leave the set, by port of the far group.</summary>
    public Counter Edges { get; } = new();

    /// <summary>The edges with both ends in the set.</summary>
    public int InnerEdges { get; private set; }

    /// <summary>Likewise, of each kind.</summary>
    public ReadOnlySpan<int> InnerByKind => innerByKind;

    /// <summary>The kinds of all the set's edges.</summary>
    public ReadOnlySpan<int> Kinds => kinds.Kinds;

    public int OutwardEnds { get; private set; }

    /// <summary>Zero in an undirected network.</summary>
    public int InwardEnds { get; private set; }

    /// <summary>The set's edge ends in each channel. Few prices need them, so they are counted when first asked for.</summary>
    public ReadOnlySpan<int> EndsByChannel => endsAreCounted ? endsByChannel : CountEnds();

    public int Ends(int direction) => direction == Ports.Outward ? OutwardEnds : InwardEnds;

    /// <summary>The edges of a kind that lie within a group while the set belongs to it, and not otherwise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int EdgesWithin(int group, int kind)
    {
        var outward = ports.Of(group, ports.ChannelOf(kind, Ports.Outward));
        return innerByKind[kind] + Edges[outward] + (ports.Directed ? Edges[outward + Ports.Inward] : 0);
    }

    public void Gather(Graph graph, Level level, ReadOnlySpan<int> items)
    {
        Reset(level);
        if (items.Length == 1)
        {
            GatherOne(graph.Links(items[0]), level.GroupOf);
        }
        else
        {
            GatherSeveral(graph, level.GroupOf, items);
        }

        OutwardEnds = InwardEnds = 0;
        foreach (var item in items)
        {
            foreach (var (kind, count) in graph.LoopsByKind(item))
            {
                AddInner(kind, count);
            }

            OutwardEnds += graph.Degree(item, Ports.Outward);
            InwardEnds += ports.Directed ? graph.Degree(item, Ports.Inward) : 0;
        }

        ListKinds();
    }

    /// <summary>Likewise for all the items of a group, whose edges its row has already summed.</summary>
    public void GatherGroup(Level level, int group)
    {
        var (edges, layout) = (Edges, ports);
        Reset(level);
        (OutwardEnds, InwardEnds) = (level.OutwardEnds(group), level.InwardEnds(group));
        foreach (var (port, count) in level.Edges.Entries(group, ref rowBuffer))
        {
            if (layout.Neighbour(port) != group)
            {
                edges.Add(port, count);
            }
            else if (layout.Direction(port) == Ports.Outward)
            {
                AddInner(layout.Kind(port), layout.Directed ? count : count / 2);
            }
        }

        ListKinds();
    }

    /// <summary>Becomes the same edges as <paramref name="below"/>, seen from the next level up.</summary>
    public void Lift(Bundle below, Level level)
    {
        var (edges, layout) = (Edges, ports);
        Reset(level);
        (OutwardEnds, InwardEnds) = (below.OutwardEnds, below.InwardEnds);
        foreach (var kind in below.Kinds)
        {
            AddInner(kind, below.innerByKind[kind]);
        }

        var parentOf = level.GroupOf;
        var counts = below.Edges.Counts;
        foreach (var port in below.Edges.Keys)
        {
            edges.Add(layout.Lift(port, parentOf), counts[port]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reset(Level level)
    {
        Edges.Reset(ports.Count(level.Capacity));
        (InnerEdges, endsAreCounted) = (0, false);
        if (!kinds.Varies)
        {
            innerByKind[0] = 0;
            return;
        }

        foreach (var kind in Kinds)
        {
            innerByKind[kind] = 0;
            endsByChannel[ports.ChannelOf(kind, Ports.Outward)] = endsByChannel[ports.ChannelOf(kind, ports.DirectionCount - 1)] = 0;
        }

        kinds.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddInner(int kind, int count)
    {
        innerByKind[kind] += count;
        InnerEdges += count;
        if (kinds.Varies)
        {
            kinds.Add(kind);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ListKinds()
    {
        if (!kinds.Varies)
        {
            return;
        }

        foreach (var port in Edges.Keys)
        {
            kinds.Add(ports.Kind(port));
        }
    }

    private int[] CountEnds()
    {
        endsAreCounted = true;
        var ends = endsByChannel;
        if (ports.KindCount == 1)
        {
            ends[^1] = InwardEnds;
            ends[0] = OutwardEnds;
            return ends;
        }

        foreach (var kind in Kinds)
        {
            var outward = ports.ChannelOf(kind, Ports.Outward);
            ends[outward] += innerByKind[kind];
            ends[ports.Opposite(outward)] += innerByKind[kind];
        }

        foreach (var port in Edges.Keys)
        {
            ends[ports.Channel(port)] += Edges[port];
        }

        return ends;
    }

    private void GatherOne(ReadOnlySpan<Entry> links, ReadOnlySpan<int> groupOf)
    {
        var (edges, layout) = (Edges, ports);
        foreach (var (port, count) in links)
        {
            edges.Add(layout.Lift(port, groupOf), count);
        }
    }

    private void GatherSeveral(Graph graph, ReadOnlySpan<int> groupOf, ReadOnlySpan<int> items)
    {
        if (inSet.Length < groupOf.Length)
        {
            inSet = new bool[groupOf.Length];
        }

        var (edges, layout, marks) = (Edges, ports, inSet);
        foreach (var item in items)
        {
            marks[item] = true;
        }

        var (innerEnds, listsKinds) = (innerByKind, kinds.Varies);
        foreach (var item in items)
        {
            foreach (var (port, count) in graph.Links(item))
            {
                if (!marks[layout.Neighbour(port)])
                {
                    edges.Add(layout.Lift(port, groupOf), count);
                    continue;
                }

                innerEnds[layout.Kind(port)] += count;
                if (listsKinds)
                {
                    kinds.Add(layout.Kind(port));
                }
            }
        }

        // An inner edge was met from both of its ends.
        foreach (var kind in Kinds)
        {
            InnerEdges += innerByKind[kind] /= 2;
        }

        foreach (var item in items)
        {
            marks[item] = false;
        }
    }
}
