using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using Sbm.Engine.Collections;
using Sbm.Engine.Threading;

namespace Sbm.Engine.Networks;

/// <summary>
/// A multigraph laid out for inference: for each node, the number of its edges at each port (see <see cref="Ports"/>).
/// It holds a network, and equally the edge counts between the groups of a level.
/// </summary>
internal sealed class Graph
{
    /// <summary>How many rows ahead to <see cref="Prefetch"/>.</summary>
    public const int RowsAhead = 6;

    private const int CacheLineBytes = 64;
    private const int NodesPerTask = 1024;
    private const int LinksWorthACollection = 1 << 27;

    private static readonly ConditionalWeakTable<Network, Graph> Cache = [];

    private int[] offsets = [0];
    private int[] loops = [];
    private int[] degrees = [];
    private Entry[] links;
    private int[] loopOffsets = [0];
    private Entry[] loopsOfKinds = [];

    /// <summary>Room for links that is never used takes no memory, since it is not cleared.</summary>
    public Graph(Ports ports, int edgeCount, int linkCapacity)
        : this(ports, edgeCount, RoomFor(linkCapacity))
    {
    }

    private Graph(Ports ports, int edgeCount, Entry[] links) => (Ports, EdgeCount, this.links) = (ports, edgeCount, links);

    public Ports Ports { get; }

    public int EdgeCount { get; }

    public int NodeCount { get; private set; }

    /// <summary>The number of entries in all rows: twice the number of joined pairs.</summary>
    public int LinkCount => offsets[NodeCount];

    /// <summary>The number of nodes that have an edge to another.</summary>
    public int LinkedNodeCount => Enumerable.Range(0, NodeCount).Count(node => !Links(node).IsEmpty);

    public static Graph Of(Network network) => Of(network, ThreadTeam.Alone);

    public static Graph Of(Network network, ThreadTeam team) => Cache.TryGetValue(network, out var known) ? known : Build(network, team);

    /// <summary>The network with its edges told apart by kind.</summary>
    public static Graph Of(Network network, EdgeKinds kinds) => kinds.Count == 1
        ? Of(network)
        : ListEnds(network, new Ports(network.Directed, kinds.Count), kinds, ThreadTeam.Alone).WithRowsSorted();

    /// <summary>A node's edges to other nodes, by port.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Entry> Links(int node) => links.AsSpan(offsets[node], offsets[node + 1] - offsets[node]);

    /// <summary>Asks for a node's links ahead of their use. Rows that are read out of order would each wait for memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe void Prefetch(int node)
    {
        if (Sse.IsSupported)
        {
            var row = (byte*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(Links(node)));
            Sse.Prefetch0(row);
            Sse.Prefetch0(row + CacheLineBytes);
            Sse.Prefetch0(row + (2 * CacheLineBytes));
        }
    }

    public int Loops(int node) => loops[node];

    /// <summary>A node's self-loops, by kind.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Entry> LoopsByKind(int node) =>
        loopsOfKinds.Length == 0 ? [] : loopsOfKinds.AsSpan(loopOffsets[node], loopOffsets[node + 1] - loopOffsets[node]);

    /// <summary>The edge ends of a node in one direction. A self-loop has two ends.</summary>
    public int Degree(int node, int direction) => degrees[Ports.Side(node, direction)];

    public int TotalDegree(int node) => Degree(node, Ports.Outward) + (Ports.Directed ? Degree(node, Ports.Inward) : 0);

    /// <summary>Adds a node's edge ends to a count for each channel.</summary>
    public void AddEnds(int node, Span<int> byChannel)
    {
        foreach (var (port, count) in Links(node))
        {
            byChannel[Ports.Channel(port)] += count;
        }

        foreach (var (kind, count) in LoopsByKind(node))
        {
            var outward = Ports.ChannelOf(kind, Ports.Outward);
            byChannel[outward] += count;
            byChannel[Ports.Opposite(outward)] += count;
        }
    }

    /// <summary>The graph between groups, in which the edges within a group are its self-loops.</summary>
    public Graph Contract(ReadOnlySpan<int> groupOf, int groupCount, ThreadTeam? team = null) =>
        new Contraction(this, groupOf.ToArray(), groupCount).Run(team ?? ThreadTeam.Alone);

    /// <summary>The same graph with its <paramref name="nodes"/> in this order, whose inverse is <paramref name="positions"/>.</summary>
    public Graph Renumbered(int[] nodes, int[] positions, ThreadTeam team)
    {
        var copy = new Graph(Ports, EdgeCount, LinkCount);
        copy.Clear(NodeCount);
        copy.NodeCount = NodeCount;
        for (var position = 0; position < nodes.Length; position++)
        {
            var node = nodes[position];
            copy.offsets[position + 1] = copy.offsets[position] + Links(node).Length;
            copy.loopOffsets[position + 1] = copy.loopOffsets[position];
            foreach (var (kind, count) in LoopsByKind(node))
            {
                copy.AppendLoops(position, kind, count);
            }

            for (var direction = 0; direction < Ports.DirectionCount; direction++)
            {
                copy.degrees[Ports.Side(position, direction)] = Degree(node, direction);
            }
        }

        team.RunStretches(NodeCount, NodesPerTask, (_, start, end) =>
            CopyRows(nodes.AsSpan(start..end), positions, copy.links.AsSpan(copy.offsets[start]..copy.offsets[end])));
        return copy;
    }

    /// <summary>Removes all nodes, to be refilled by <see cref="AppendNode"/> in the same memory.</summary>
    public void Clear(int nodeCapacity)
    {
        NodeCount = 0;
        if (loops.Length < nodeCapacity)
        {
            offsets = new int[nodeCapacity + 1];
            loopOffsets = new int[nodeCapacity + 1];
            loops = new int[nodeCapacity];
            degrees = new int[nodeCapacity * Ports.DirectionCount];
        }

        Array.Clear(degrees);
    }

    /// <summary>Adds the next node. Each port stands once, and those of the node itself count the ends of self-loops.</summary>
    public void AppendNode(ReadOnlySpan<Entry> row)
    {
        var (node, layout) = (NodeCount++, Ports);
        var end = offsets[node];
        if (end + row.Length > links.Length)
        {
            Array.Resize(ref links, 2 * (end + row.Length));
        }

        loops[node] = 0;
        loopOffsets[node + 1] = loopOffsets[node];
        foreach (var entry in row)
        {
            degrees[layout.Side(node, layout.Direction(entry.Key))] += entry.Count;
            if (layout.Neighbour(entry.Key) != node)
            {
                links[end++] = entry;
            }
            else if (layout.Direction(entry.Key) == Ports.Outward)
            {
                AppendLoops(node, layout.Kind(entry.Key), layout.Directed ? entry.Count : entry.Count / 2);
            }
        }

        offsets[node + 1] = end;
    }

    /// <summary>A huge graph mostly takes the place of another, which the collector would keep until it has several.</summary>
    private static Entry[] RoomFor(int links)
    {
        if (links >= LinksWorthACollection)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }

        return GC.AllocateUninitializedArray<Entry>(links);
    }

    private static Graph Build(Network network, ThreadTeam team) =>
        Cache.GetValue(network, _ => ListEnds(network, new Ports(network.Directed), kinds: null, team).WithRowsCounted());

    /// <summary>Lists every edge end at its node, one by one. The result has rows and nothing else.</summary>
    private static Graph ListEnds(Network network, Ports ports, EdgeKinds? kinds, ThreadTeam team)
    {
        var raw = new Graph(ports, network.EdgeCount, 2 * network.EdgeCount);
        raw.Clear(network.NodeCount);
        raw.NodeCount = network.NodeCount;
        for (var edge = 0; edge < network.EdgeCount; edge++)
        {
            raw.offsets[network.Sources[edge]]++;
            raw.offsets[network.Targets[edge]]++;
        }

        for (var node = 1; node <= network.NodeCount; node++)
        {
            raw.offsets[node] += raw.offsets[node - 1];
        }

        team.RunShares(network.NodeCount, (first, end) => raw.FillRows(network, kinds is null ? [] : kinds.OfEdges, first, end));
        return raw;
    }

    /// <summary>Fills the rows of some nodes from their ends, where their offsets stand.</summary>
    private void FillRows(Network network, ReadOnlySpan<int> kinds, int firstNode, int endNode)
    {
        var (ports, nodes) = (Ports, (uint)(endNode - firstNode));
        for (var edge = network.EdgeCount - 1; edge >= 0; edge--)
        {
            var (source, target) = (network.Sources[edge], network.Targets[edge]);
            var port = ports.Of(target, ports.ChannelOf(kinds.IsEmpty ? 0 : kinds[edge], Ports.Outward));
            if ((uint)(source - firstNode) < nodes)
            {
                links[--offsets[source]] = new Entry(port, 1);
            }

            if ((uint)(target - firstNode) < nodes)
            {
                links[--offsets[target]] = new Entry(ports.Mirror(port, source), 1);
            }
        }
    }

    /// <summary>Merges parallel edges. Rows only get shorter, so the result takes over this graph's memory.</summary>
    private Graph WithRowsCounted()
    {
        var (merged, counter) = (new Graph(Ports, EdgeCount, links), new HashedCounter());
        merged.Clear(NodeCount);
        for (var node = 0; node < NodeCount; node++)
        {
            merged.AppendNode(counter.Sum(Links(node)));
        }

        return merged;
    }

    /// <summary>Likewise by sorting, where a counter for every port of every node would be too large.</summary>
    private Graph WithRowsSorted()
    {
        var merged = new Graph(Ports, EdgeCount, links);
        merged.Clear(NodeCount);
        for (var node = 0; node < NodeCount; node++)
        {
            // Every count is 1, so as whole words the entries sort by port, and much faster than by a comparison.
            var row = links.AsSpan(offsets[node], offsets[node + 1] - offsets[node]);
            MemoryMarshal.Cast<Entry, long>(row).Sort();
            var length = 0;
            foreach (var entry in row)
            {
                if (length > 0 && row[length - 1].Key == entry.Key)
                {
                    row[length - 1] = entry with { Count = row[length - 1].Count + 1 };
                }
                else
                {
                    row[length++] = entry;
                }
            }

            merged.AppendNode(row[..length]);
        }

        return merged;
    }

    private void CopyRows(ReadOnlySpan<int> nodes, ReadOnlySpan<int> positions, Span<Entry> rows)
    {
        var (layout, end) = (Ports, 0);
        for (var index = 0; index < nodes.Length; index++)
        {
            Prefetch(nodes[Math.Min(index + RowsAhead, nodes.Length - 1)]);
            foreach (var (port, count) in Links(nodes[index]))
            {
                rows[end++] = new Entry(layout.Lift(port, positions), count);
            }
        }
    }

    private void AppendLoops(int node, int kind, int count)
    {
        var position = loopOffsets[node + 1]++;
        if (position == loopsOfKinds.Length)
        {
            Array.Resize(ref loopsOfKinds, (2 * position) + 16);
        }

        loopsOfKinds[position] = new Entry(kind, count);
        loops[node] += count;
    }
}
