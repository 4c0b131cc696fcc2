using Sbm.Engine.State;

namespace Sbm.Engine.Sampling;

/// <summary>
/// Merges, splits and merge-splits (Peixoto, Phys. Rev. E 102, 012305). Each starts from two items, the anchors,
/// which are drawn without looking at the partition. A move and its reverse are therefore tried equally often, and
/// the Hastings factor holds only the probabilities of the divisions.
/// </summary>
internal sealed class GroupMoves(ChainState chain, int fewestToLaunch = GroupMoves.UsualFewestToLaunch)
{
    /// <summary>A launch doubles the cost of a try. It pays only where the first members are dealt almost blindly.</summary>
    public const int UsualFewestToLaunch = 32;

    // A move on n items goes ahead with probability about this / n, so that large groups cost no more than small ones.
    // A move and its reverse involve the same items, so this cancels too.
    private const double ItemsPerTry = 12;

    private readonly BlockState state = chain.State;
    private readonly SplitProposal proposal = new(chain, fewestToLaunch);
    private int[] leavers = [];
    private int[] arrivers = [];

    /// <summary>Splits the anchors' group if they share one, and otherwise merges their two.</summary>
    public void TryMergeOrSplit(int level)
    {
        if (!DrawAnchors(level, out var first, out var second))
        {
            return;
        }

        var (kept, other) = (state[level].GroupOf[first], state[level].GroupOf[second]);
        if (kept == other)
        {
            TrySplit(level, first, second);
        }
        else if (state[level + 1].GroupOf[kept] == state[level + 1].GroupOf[other])
        {
            TryMerge(level, first, second);
        }
    }

    public void TryMergeSplit(int level)
    {
        var groupOf = state[level].GroupOf;
        if (!DrawAnchors(level, out var first, out var second) || groupOf[first] == groupOf[second])
        {
            return;
        }

        proposal.Launch(level, first, second);
        var lnReverse = proposal.LnProbabilityOfPresent();
        proposal.ReturnToLaunch();
        var lnHastingsFactor = lnReverse - proposal.Draw();

        var (firstGroup, secondGroup) = (groupOf[first], groupOf[second]);
        var leaving = Those(proposal.Division.ItemsOn(1), firstGroup, level, ref leavers);
        var arriving = Those(proposal.Division.ItemsOn(0), secondGroup, level, ref arrivers);
        if (leaving.IsEmpty && arriving.IsEmpty)
        {
            return;
        }

        var bar = chain.Propose(MoveKind.MergeSplit);

        // The second half can only be priced once the first is made. The anchors keep both groups open meanwhile.
        var price = Shift(level, leaving, secondGroup) + Shift(level, arriving, firstGroup);
        if (lnHastingsFactor - (chain.Beta * price) > bar)
        {
            chain.CountAccepted(MoveKind.MergeSplit);
            chain.Reindex(level, leaving, firstGroup, secondGroup);
            chain.Reindex(level, arriving, secondGroup, firstGroup);
        }
        else
        {
            Shift(level, arriving, secondGroup);
            Shift(level, leaving, firstGroup);
        }
    }

    private void TrySplit(int level, int first, int second)
    {
        var bar = chain.Propose(MoveKind.Split);
        proposal.Launch(level, first, second);
        var lnForward = proposal.Draw();
        var leaving = proposal.Division.ItemsOn(1);
        chain.Move.Select(level, leaving);
        var target = state[level].NewGroup;
        var price = chain.Move.Price(target);
        if (-lnForward - (chain.Beta * price) > bar)
        {
            chain.CountAccepted(MoveKind.Split);
            chain.Apply(leaving, target, price);
        }
    }

    private void TryMerge(int level, int first, int second)
    {
        var bar = chain.Propose(MoveKind.Merge);
        var (target, source) = (state[level].GroupOf[first], state[level].GroupOf[second]);
        var leaving = Those(chain.Members(level, source), source, level, ref leavers);
        chain.Move.Select(level, leaving);
        var price = chain.Move.Price(target);

        // The reverse probability is at most 1, so most merges fail without it.
        if (-chain.Beta * price <= bar)
        {
            return;
        }

        proposal.Launch(level, first, second);
        if (proposal.LnProbabilityOfPresent(floor: bar + (chain.Beta * price)) - (chain.Beta * price) > bar)
        {
            chain.CountAccepted(MoveKind.Merge);
            chain.Apply(leaving, target, price);
        }
    }

    /// <summary>The second anchor is one or two steps from the first, or anywhere. Returns whether to go ahead, which takes two of one type.</summary>
    private bool DrawAnchors(int levelIndex, out int first, out int second)
    {
        var (random, graph, level) = (chain.Random, state.ItemGraph(levelIndex), state[levelIndex]);
        var items = state.Items(levelIndex);
        first = items[random.Next(items.Length)];
        var steps = random.Next(3);
        second = steps == 0 ? items[random.Next(items.Length)] : first;
        for (; steps > 0 && graph.Links(second) is { IsEmpty: false } links; steps--)
        {
            second = graph.Ports.Neighbour(links[random.Next(links.Length)].Key);
        }

        var (one, other) = (level.GroupOf[first], level.GroupOf[second]);
        var involved = level.Sizes[one] + (one == other ? 0 : level.Sizes[other]);
        return first != second && level.TypeOf(one) == level.TypeOf(other) && random.NextDouble() * involved < ItemsPerTry;
    }

    private double Shift(int level, ReadOnlySpan<int> items, int target)
    {
        if (items.IsEmpty)
        {
            return 0;
        }

        chain.Move.Select(level, items);
        var price = chain.Move.Price(target);
        state.Apply(chain.Move, items, target, price);
        return price;
    }

    /// <summary>Copies the items that are in a group, since the lists that they come from change as they move.</summary>
    private ReadOnlySpan<int> Those(ReadOnlySpan<int> items, int group, int level, ref int[] buffer)
    {
        var groupOf = state[level].GroupOf;
        if (buffer.Length < groupOf.Length)
        {
            buffer = new int[groupOf.Length];
        }

        var count = 0;
        foreach (var item in items)
        {
            if (groupOf[item] == group)
            {
                buffer[count++] = item;
            }
        }

        return buffer.AsSpan(0, count);
    }
}
