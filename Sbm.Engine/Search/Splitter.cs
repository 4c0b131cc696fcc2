using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;
using Sbm.Engine.State;

namespace Sbm.Engine.Search;

/// <summary>Suggests splitting a group in two, if that costs less than <paramref name="allowance"/> nats.</summary>
/// <remarks>A group takes the kinds of start by the <paramref name="turn"/>. Drawn at random, the one that it needs might never come.</remarks>
internal sealed class Splitter(BlockState state, int level, double allowance, int turn) : IAdviser
{
    public const int KindsOfStart = 5;

    private const int MostScans = 3;
    private const int StartAlongEdges = 0;

    /// <summary>In a group this large, the few scans part two communities only from the start along edges.</summary>
    private const int FewestItemsOfLargeGroup = 2000;

    /// <summary>Whether large groups try the start along edges out of turn, since a short cooling may end before its turn comes.</summary>
    public bool IsFirstPass { get; init; }

    public Suggestion Suggest(MoveScratch scratch, Span<int> items)
    {
        if (items.Length < 2)
        {
            return default;
        }

        var kind = (turn + state[level].GroupOf[items[0]]) % KindsOfStart;
        var goesOutOfTurn = IsFirstPass && items.Length >= FewestItemsOfLargeGroup && kind != StartAlongEdges;
        var early = goesOutOfTurn ? Bisect(scratch, items, StartAlongEdges) : default;
        return early.Count > 0 ? early : Bisect(scratch, items, kind);
    }

    private Suggestion Bisect(MoveScratch scratch, Span<int> items, int kind)
    {
        var bisection = scratch.Bisection;
        scratch.Random.Shuffle(items);
        bisection.Load(level, items);
        Begin(bisection, scratch, kind);
        for (var scan = 0; scan < MostScans && Improve(bisection) > items.Length / 32; scan++)
        {
        }

        var smaller = bisection.SizeOf(0) < bisection.SizeOf(1) ? 0 : 1;
        var leaving = bisection.ItemsOn(smaller);
        var count = leaving.Length;
        if (count == 0)
        {
            return default;
        }

        leaving.CopyTo(items);
        bisection.ItemsOn(1 - smaller).CopyTo(items[count..]);
        scratch.Move.Select(level, items[..count]);
        var price = scratch.Move.Price(state[level].NewGroup);
        return price < allowance ? new Suggestion(count, Suggestion.NewGroup, price) : default;
    }

    private void Begin(Bisection bisection, MoveScratch scratch, int kind)
    {
        switch (kind)
        {
            case StartAlongEdges:
                GrowAlongEdges(bisection, scratch.Buffer);
                break;
            case 1:
                DivideByOneNeighbour(bisection, scratch.Random);
                break;
            case 2:
                DivideByDegree(bisection, scratch.Random);
                break;
            case 3:
                scratch.LocalCommunity.Divide(bisection, state.ItemGraph(level));
                break;
        }

        // Otherwise a random start, from which members that link to the same groups drift together.
        if (bisection.SizeOf(0) == 0 || bisection.SizeOf(1) == 0)
        {
            for (var member = 0; member < bisection.Count; member++)
            {
                bisection.Assign(member, member & 1);
            }
        }
    }

    /// <summary>Puts each member on its cheaper side, never emptying one. Returns how many changed side.</summary>
    private static int Improve(Bisection bisection)
    {
        var changes = 0;
        for (var member = 0; member < bisection.Count; member++)
        {
            var before = bisection.SideOf(member);
            if (bisection.SizeOf(before) > 1)
            {
                var side = bisection.Weigh(member) < 0 ? 1 : 0;
                bisection.Put(member, side);
                changes += side != before ? 1 : 0;
            }
        }

        return changes;
    }

    /// <summary>A start for two communities: one side grows along the group's own edges until it holds half.</summary>
    private void GrowAlongEdges(Bisection bisection, List<int> queue)
    {
        queue.Clear();
        for (var (seed, next) = (0, 0); seed < bisection.Count; seed++)
        {
            Reach(seed);
            for (; next < queue.Count; next++)
            {
                foreach (var link in bisection.Members.InnerLinks(queue[next]))
                {
                    Reach(state.Ports.Neighbour(link.Key));
                }
            }
        }

        void Reach(int member)
        {
            if (bisection.SideOf(member) == Bisection.Unplaced)
            {
                bisection.Assign(member, 2 * queue.Count < bisection.Count ? 0 : 1);
                queue.Add(member);
            }
        }
    }

    /// <summary>A start for a core and its periphery: the members with more edges than the mean, and the rest.</summary>
    private void DivideByDegree(Bisection bisection, RandomSource random)
    {
        var (graph, direction) = (state.ItemGraph(level), random.Next(state.Ports.DirectionCount));
        var group = state[level].GroupOf[bisection.Members.Item(0)];
        var mean = (direction == Ports.Outward ? state[level].OutwardEnds(group) : state[level].InwardEnds(group)) / bisection.Count;
        for (var member = 0; member < bisection.Count; member++)
        {
            bisection.Assign(member, graph.Degree(bisection.Members.Item(member), direction) > mean ? 1 : 0);
        }
    }

    /// <summary>A start for two roles: the members that link to some one outside group, and those that don't.</summary>
    private static void DivideByOneNeighbour(Bisection bisection, RandomSource random)
    {
        var links = bisection.Members.OuterLinks(0);
        var column = links.IsEmpty ? -1 : links[random.Next(links.Length)].Key;
        for (var member = 0; member < bisection.Count; member++)
        {
            var side = 1;
            foreach (var link in bisection.Members.OuterLinks(member))
            {
                side = link.Key == column ? 0 : side;
            }

            bisection.Assign(member, side);
        }
    }
}
