using Sbm.Engine.Collections;
using Sbm.Engine.Numerics;
using Sbm.Engine.State;

namespace Sbm.Engine.Sampling;

/// <summary>What the moves of one chain share: the state, the indexes that they propose from, and the rule of acceptance.</summary>
internal sealed class ChainState
{
    private readonly DisjointLists[] members;

    public ChainState(BlockState state, double beta, RandomSource random, MoveTally[] tallies)
    {
        State = state;
        Beta = beta;
        Random = random;
        Tallies = tallies;
        Move = new Move(state);
        Ends = new HalfEdgeSampler(state);
        members = [.. Enumerable.Range(0, state.LevelCount).Select(level => new DisjointLists(state[level].GroupOf.Length))];
        ListMembers(0);
    }

    public BlockState State { get; }

    public double Beta { get; set; }

    public RandomSource Random { get; }

    public Move Move { get; }

    public HalfEdgeSampler Ends { get; }

    private MoveTally[] Tallies { get; }

    /// <summary>Readies a level for moves. The lowest is always ready, since nothing below it changes.</summary>
    public void Focus(int level)
    {
        if (level > 0)
        {
            State.Focus(level);
            ListMembers(level);
        }
    }

    public ReadOnlySpan<int> Members(int level, int group) => members[level][group];

    /// <summary>
    /// Whether items may go to a target. A new group takes the parent of the group that they left, so for every move to
    /// have a reverse, a group may only be emptied into a sibling. A refusal changes no other proposal's probability.
    /// </summary>
    public bool MayGo(int levelIndex, int source, int target, bool emptiesSource)
    {
        var level = State[levelIndex];
        if (target == level.NewGroup)
        {
            return !emptiesSource;
        }

        if (target == source || level.TypeOf(target) != level.TypeOf(source))
        {
            return false;
        }

        var parentOf = State[levelIndex + 1].GroupOf;
        return !emptiesSource || parentOf[source] == parentOf[target];
    }

    /// <summary>
    /// Counts a proposal and draws its bar, ln u. Metropolis–Hastings accepts if ln (reverse / forward) − β·price
    /// exceeds it. Drawing it first lets a hopeless move be refused before its proposal probabilities are known.
    /// </summary>
    public double Propose(MoveKind kind)
    {
        ref var tally = ref Tallies[(int)kind];
        tally = tally with { Proposed = tally.Proposed + 1 };
        return Math.Log(1 - Random.NextDouble());
    }

    public void CountAccepted(MoveKind kind)
    {
        ref var tally = ref Tallies[(int)kind];
        tally = tally with { Accepted = tally.Accepted + 1 };
    }

    /// <summary>Applies the selected move, and keeps the indexes in step.</summary>
    public void Apply(ReadOnlySpan<int> items, int target, double price)
    {
        State.Apply(Move, items, target, price);
        Reindex(Move.LevelIndex, items, Move.Source, target);
    }

    public void Reindex(int level, ReadOnlySpan<int> items, int source, int target)
    {
        foreach (var item in items)
        {
            members[level].Remove(source, item);
            members[level].Add(target, item);
            if (level == 0)
            {
                Ends.MoveNode(item, source, target);
            }
        }
    }

    private void ListMembers(int level)
    {
        members[level].Clear();
        foreach (var item in State.Items(level))
        {
            members[level].Add(State[level].GroupOf[item], item);
        }
    }
}
