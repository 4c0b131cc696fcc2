using System.Runtime.CompilerServices;
using Sbm.Engine.Collections;
using Sbm.Engine.Networks;

namespace Sbm.Engine.State;

/// <summary>
/// One partition of a <see cref="BlockState"/>, with the counts that its cost depends on. Its items are the nodes,
/// or the groups of the level below. A group keeps its number while it lives, so the numbers have gaps.
/// </summary>
internal sealed class Level
{
    private readonly Ports ports;
    private readonly (int Items, int Groups)[] census;
    private int[] groupOf;
    private int[] sizes;
    private int[] types;
    private int[] ends;
    private int[] totalEnds;

    // A permutation of all group numbers, the open ones first, and its inverse.
    private int[] roster;
    private int[] rosterPositions;

    /// <summary>Starts from a partition without gaps, the edge counts between its groups, and their types.</summary>
    public Level(ReadOnlySpan<int> partition, int itemCapacity, Graph blocks, int[] groupTypes)
    {
        ports = blocks.Ports;
        ItemCount = partition.Length;
        GroupCount = blocks.NodeCount;
        var capacity = GroupCount + 6 + (GroupCount / 8);
        groupOf = new int[itemCapacity];
        sizes = new int[capacity];
        types = [.. groupTypes, .. new int[capacity - GroupCount]];
        census = new (int, int)[groupTypes.Max() + 1];
        ends = new int[ports.Count(capacity)];
        totalEnds = new int[capacity * ports.DirectionCount];
        roster = Grouping.Identity(capacity);
        rosterPositions = Grouping.Identity(capacity);
        Edges = new CountTable(capacity, ports.Count(capacity), blocks.LinkCount + (GroupCount * ports.DirectionCount));

        partition.CopyTo(groupOf);
        foreach (var group in partition)
        {
            sizes[group]++;
        }

        for (var group = 0; group < GroupCount; group++)
        {
            Edges.AddAll(group, blocks.Links(group));
            foreach (var (kind, count) in blocks.LoopsByKind(group))
            {
                AddWithin(group, kind, count);
            }

            blocks.AddEnds(group, ends.AsSpan(ports.Of(group, 0)));
            for (var direction = 0; direction < ports.DirectionCount; direction++)
            {
                totalEnds[ports.Side(group, direction)] = blocks.Degree(group, direction);
            }

            census[types[group]].Items += sizes[group];
            census[types[group]].Groups++;
        }
    }

    /// <summary>M, the number of items.</summary>
    public int ItemCount { get; private set; }

    /// <summary>B, the number of groups.</summary>
    public int GroupCount { get; private set; }

    /// <summary>Changes whenever a size or an edge count does.</summary>
    public long Revision { get; private set; } = 1;

    /// <summary>Every group number is below this.</summary>
    public int Capacity => sizes.Length;

    /// <summary>e_rs: a row for each group and a column for each port. Both ends of an edge are counted, also within a group.</summary>
    public CountTable Edges { get; private set; }

    /// <summary>b_i, by item.</summary>
    public Span<int> GroupOf => groupOf;

    /// <summary>n_r, by group.</summary>
    public ReadOnlySpan<int> Sizes => sizes;

    public ReadOnlySpan<int> Groups => roster.AsSpan(0, GroupCount);

    /// <summary>The empty group that opens when something moves into it.</summary>
    public int NewGroup => roster[GroupCount];

    public int TypeOf(int group) => types[group];

    /// <summary>Whether a group is open, and of the source's type.</summary>
    public bool CanTakeFrom(int group, int source) => sizes[group] > 0 && types[group] == types[source];

    /// <summary>M and B of one type.</summary>
    public (int Items, int Groups) Census(int type) => census[type];

    /// <summary>e_r, in one channel.</summary>
    public int Ends(int group, int channel) => ends[ports.Of(group, channel)];

    /// <summary>e_r, over all kinds of edge.</summary>
    public int OutwardEnds(int group) => totalEnds[ports.Side(group, Ports.Outward)];

    public int InwardEnds(int group) => ports.Directed ? totalEnds[ports.Side(group, Ports.Inward)] : 0;

    /// <summary>The number of edges of a kind, not of ends, within the group whose row this is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int EdgesWithin(in CountRow row, int group, int kind) =>
        row[ports.Of(group, ports.ChannelOf(kind, Ports.Outward))] >> (ports.Directed ? 0 : 1);

    /// <summary>Whether a group's row is quicker to read than the edges of its members.</summary>
    public bool HasShortRow(int group) => Edges[group].Dense.Length / CountRow.Alignment <= OutwardEnds(group) + InwardEnds(group);

    /// <summary>A group gains items, or loses them.</summary>
    public void Resize(int group, int change)
    {
        Revision++;
        sizes[group] += change;
        census[types[group]].Items += change;
        ItemCount += change;
    }

    /// <summary>Takes the edges of a bundle from one group and gives them to another.</summary>
    public void Transfer(Bundle bundle, int source, int target)
    {
        Revision++;
        foreach (var port in bundle.Edges.Keys)
        {
            var edges = bundle.Edges[port];
            AddEdges(source, port, -edges);
            AddEdges(target, port, edges);
        }

        var moved = bundle.EndsByChannel;
        foreach (var kind in bundle.Kinds)
        {
            if (bundle.InnerByKind[kind] is > 0 and var inner)
            {
                AddWithin(source, kind, -inner);
                AddWithin(target, kind, inner);
            }

            for (var direction = 0; direction < ports.DirectionCount; direction++)
            {
                var channel = ports.ChannelOf(kind, direction);
                ends[ports.Of(source, channel)] -= moved[channel];
                ends[ports.Of(target, channel)] += moved[channel];
            }
        }

        for (var direction = 0; direction < ports.DirectionCount; direction++)
        {
            totalEnds[ports.Side(source, direction)] -= bundle.Ends(direction);
            totalEnds[ports.Side(target, direction)] += bundle.Ends(direction);
        }
    }

    /// <summary>Counts <see cref="NewGroup"/> as a group, and makes sure of another. Returns whether the capacity grew.</summary>
    public bool Open(int type)
    {
        types[NewGroup] = type;
        census[type].Groups++;
        if (++GroupCount < Capacity)
        {
            return false;
        }

        var capacity = Capacity * 3 / 2;
        int[] added = [.. Enumerable.Range(Capacity, capacity - Capacity)];
        roster = [.. roster, .. added];
        rosterPositions = [.. rosterPositions, .. added];
        Array.Resize(ref sizes, capacity);
        Array.Resize(ref types, capacity);
        Array.Resize(ref ends, ports.Count(capacity));
        Array.Resize(ref totalEnds, capacity * ports.DirectionCount);
        Edges = Edges.Enlarged(capacity, ports.Count(capacity));
        return true;
    }

    public void Close(int group)
    {
        census[types[group]].Groups--;
        var last = roster[--GroupCount];
        roster[rosterPositions[last] = rosterPositions[group]] = last;
        roster[rosterPositions[group] = GroupCount] = group;
    }

    public void MakeRoomForItems(int itemCapacity) => Array.Resize(ref groupOf, itemCapacity);

    private void AddWithin(int group, int kind, int edges) =>
        AddEdges(group, ports.Of(group, ports.ChannelOf(kind, Ports.Outward)), edges);

    private void AddEdges(int group, int port, int edges)
    {
        Edges.Add(group, port, edges);
        Edges.Add(ports.Neighbour(port), ports.Mirror(port, group), edges);
    }
}
