using System.Runtime.CompilerServices;
using Sbm.Engine.Collections;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;
using Sbm.Engine.State;

namespace Sbm.Engine.Search;

/// <summary>Guesses groups that might suit an item, in constant time. The search needs no Hastings factor, so any rule will do.</summary>
internal sealed class TargetGuesser(BlockState state, int levelIndex)
{
    // Out of so many guesses, how many take each way. The rest go by another member of the neighbour's group.
    private const int Ways = 16;
    private const int AnyGroupShare = 1;
    private const int NeighbourShare = 3;
    private const int SharedNeighbourShare = 8;

    /// <summary>Among more groups, one that is drawn blindly is hardly ever worth its pricing.</summary>
    private const int MostGroupsForAny = 64;

    /// <summary>A near guess reaches about so many groups to either side.</summary>
    private const int NearGroups = 3;

    // More tries waste fewer guesses on rare types and kinds of edge, and make each guess dearer.
    private const int TriesForType = 4;
    private const int TriesForDirection = 3;
    private const int TriesForKind = 6;

    private readonly int firstWay = state[levelIndex].GroupCount > MostGroupsForAny ? AnyGroupShare : 0;
    private readonly bool hasTypes = state.Scorer.Types.Count > 1;
    private readonly Level level = state[levelIndex];
    private readonly Graph graph = state.ItemGraph(levelIndex);

    // The members as they were at first. For guessing, it does no harm that they go stale.
    private readonly Grouping members = state.Members(levelIndex);

    /// <summary>A group of the item's type, which may be its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Guess(int item, RandomSource random) => hasTypes ? GuessOwnType(item, random) : GuessAnyType(item, random);

    /// <summary>For items whose edges give no clue. It may be of another type.</summary>
    public int AnyGroup(RandomSource random) => level.Groups[random.Next(level.GroupCount)];

    /// <summary>Likewise, but near the node in the tree, since a <see cref="NodeOrder"/> keeps each branch together.</summary>
    public int NearGroup(int node, RandomSource random)
    {
        var reach = NearGroups * (level.ItemCount / level.GroupCount);
        return level.GroupOf[Math.Clamp(node - reach + random.Next((2 * reach) + 1), 0, level.ItemCount - 1)];
    }

    private int GuessOwnType(int item, RandomSource random)
    {
        var own = level.GroupOf[item];
        for (var tries = 0; tries < TriesForType; tries++)
        {
            var group = GuessAnyType(item, random);
            if (level.TypeOf(group) == level.TypeOf(own))
            {
                return group;
            }
        }

        return own;
    }

    private int GuessAnyType(int item, RandomSource random)
    {
        var way = firstWay + random.Next(Ways - firstWay);
        var links = graph.Links(item);
        if ((way -= AnyGroupShare) < 0 || links.IsEmpty)
        {
            return AnyGroup(random);
        }

        var (ports, port) = (graph.Ports, Pick(links, random));
        var neighbour = ports.Neighbour(port);
        var group = level.GroupOf[neighbour];
        if ((way -= NeighbourShare) < 0)
        {
            return group;
        }

        if (way >= SharedNeighbourShare && group < members.SetCount && members[group] is { IsEmpty: false } peers)
        {
            var peer = peers[random.Next(peers.Length)];
            neighbour = graph.Links(peer).IsEmpty ? neighbour : peer;
        }

        var back = PickBack(graph.Links(neighbour), ports.Opposite(ports.Channel(port)), random);
        return level.GroupOf[ports.Neighbour(back)];
    }

    /// <summary>Coming back by the same kind of edge, and against its direction, finds something that plays the item's part.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PickBack(ReadOnlySpan<Entry> links, int channel, RandomSource random)
    {
        var ports = graph.Ports;
        var back = Pick(links, random);
        var triesLeft = ports.KindCount == 1 ? TriesForDirection : TriesForKind;
        for (; triesLeft > 0 && ports.Channel(back) != channel; triesLeft--)
        {
            var other = Pick(links, random);
            var losesDirection = ports.Direction(back) == ports.Direction(channel) && ports.Direction(other) != ports.Direction(channel);
            back = losesDirection ? back : other;
        }

        return back;
    }

    /// <summary>Between groups a few links hold most of the edges, so there the heaviest of several is taken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Pick(ReadOnlySpan<Entry> links, RandomSource random)
    {
        var link = links[random.Next(links.Length)];
        for (var tries = levelIndex == 0 ? 0 : 3; tries > 0; tries--)
        {
            var other = links[random.Next(links.Length)];
            link = other.Count > link.Count ? other : link;
        }

        return link.Key;
    }
}
