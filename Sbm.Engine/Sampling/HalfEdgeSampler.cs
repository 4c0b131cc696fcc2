using Sbm.Engine.Collections;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;
using Sbm.Engine.State;

namespace Sbm.Engine.Sampling;

/// <summary>
/// Follows a uniformly random edge from an item or from a group. Where the lowest level has many groups, every edge end
/// is listed under its group, so that this takes constant time. Short rows of counts are quicker to scan.
/// </summary>
internal sealed class HalfEdgeSampler
{
    private const int LongestScannedRow = 160;

    private readonly BlockState state;
    private readonly Ports ports;

    // A node's ends are numbered together: those that lead to other nodes, then those of its self-loops.
    private readonly int[] firstEnd;
    private readonly int[] farPorts;
    private readonly DisjointLists? endsByGroup;
    private Entry[] rowBuffer = [];

    public HalfEdgeSampler(BlockState state)
    {
        this.state = state;
        ports = state.Ports;
        var graph = state.ItemGraph(0);
        firstEnd = new int[graph.NodeCount + 1];
        farPorts = new int[2 * graph.EdgeCount];
        endsByGroup = ports.Count(state[0].GroupCount) > LongestScannedRow ? new DisjointLists(farPorts.Length) : null;
        var end = 0;
        for (var node = 0; node < graph.NodeCount; node++)
        {
            foreach (var (port, count) in graph.Links(node))
            {
                farPorts.AsSpan(end, count).Fill(port);
                end += count;
            }

            foreach (var (kind, count) in graph.LoopsByKind(node))
            {
                var port = ports.Of(node, ports.ChannelOf(kind, Ports.Outward));
                for (var loop = 0; loop < count; loop++)
                {
                    farPorts[end++] = port;
                    farPorts[end++] = ports.Mirror(port, node);
                }
            }

            firstEnd[node + 1] = end;
            for (var own = firstEnd[node]; endsByGroup is not null && own < end; own++)
            {
                endsByGroup.Add(ListOf(state[0].GroupOf[node], own), own);
            }
        }
    }

    /// <summary>The port of the group at the far end of one of an item's edges, self-loops aside, or −1 if it has none.</summary>
    public int FollowFromItem(int level, int item, RandomSource random)
    {
        var graph = state.ItemGraph(level);
        var count = graph.TotalDegree(item) - (2 * graph.Loops(item));
        if (count == 0)
        {
            return -1;
        }

        var index = random.Next(count);
        if (level == 0)
        {
            return ports.Lift(farPorts[firstEnd[item] + index], state[0].GroupOf);
        }

        var links = graph.Links(item);
        var position = 0;
        while ((index -= links[position].Count) >= 0)
        {
            position++;
        }

        return ports.Lift(links[position].Key, state[level].GroupOf);
    }

    /// <summary>The group at the far end of the edge with this index among a group's edges in one channel.</summary>
    public int FollowFromGroup(int level, int group, int channel, int index)
    {
        if (level == 0 && endsByGroup is not null)
        {
            return state[0].GroupOf[ports.Neighbour(farPorts[endsByGroup[ports.Of(group, channel)][index]])];
        }

        if (state[level].Edges[group].Dense is { IsEmpty: false } counts)
        {
            var (port, stride) = (channel, ports.Count(1));
            while ((index -= counts[port]) >= 0)
            {
                port += stride;
            }

            return ports.Neighbour(port);
        }

        var row = state[level].Edges.Entries(group, ref rowBuffer);
        var position = 0;
        while ((index -= ports.Channel(row[position].Key) == channel ? row[position].Count : 0) >= 0)
        {
            position++;
        }

        return ports.Neighbour(row[position].Key);
    }

    public void MoveNode(int node, int source, int target)
    {
        for (var end = firstEnd[node]; endsByGroup is not null && end < firstEnd[node + 1]; end++)
        {
            endsByGroup.Remove(ListOf(source, end), end);
            endsByGroup.Add(ListOf(target, end), end);
        }
    }

    private int ListOf(int group, int end) => ports.Of(group, ports.Channel(farPorts[end]));
}
