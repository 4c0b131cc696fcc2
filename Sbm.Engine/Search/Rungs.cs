using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;

namespace Sbm.Engine.Search;

/// <summary>What a <see cref="Ladder"/> found within the bounds.</summary>
/// <param name="Best">The rung with the shortest description as it stands.</param>
/// <param name="Start">The rung to refine: a little finer than the most promising one, since groups merge more readily than they split.</param>
/// <param name="ProjectedBits">What the most promising rung may cost once the levels above it are refined.</param>
internal sealed record LadderOutcome(Candidate Best, Hierarchy Start, double ProjectedBits);

/// <summary>
/// The partitions of a <see cref="Ladder"/>, finest first. The coarser ones serve as the hierarchy above each finer one,
/// and the description length picks the rung.
/// </summary>
internal sealed class Rungs(Scorer scorer, NodeOrder order, SearchContext context, bool mayClose)
{
    private const int RungsPerLevel = 2;
    private const int RungsPastBest = 3;

    /// <summary>The hierarchy above a rung is rough, and about this share of its cost will go. Taken as it is, it favours too few groups.</summary>
    private const double RoughShare = 0.35;

    /// <summary>Counts for each kind of edge cost more, and less of that goes.</summary>
    private const double RoughShareWithKinds = 0.2;

    private readonly List<Hierarchy> partitions = [];

    // The edge counts of the first rungs, which divide the nodes. Any later ones divide the groups of the last of these.
    private readonly List<Graph> contenders = [];

    // The stacks above different rungs share most of their levels.
    private readonly Dictionary<int, int[]> parentsOfRungs = [];
    private double ceiling = double.PositiveInfinity;

    public int Count => partitions.Count;

    /// <summary>Whether coarser rungs still contend. They stop once one seems to lose to a finer, even with its edge counts for free.</summary>
    public bool IsOpen => double.IsPositiveInfinity(LeastBitsLeftOut);

    /// <summary>The fewest bits that a rung left out of the contest can have, given that fewer groups fit the edges no better.</summary>
    public double LeastBitsLeftOut { get; private set; } = double.PositiveInfinity;

    /// <summary>What a rung may cost once the levels above it are refined.</summary>
    public static double ProjectedBits(DescriptionLength length, Scorer scorer)
    {
        var share = scorer.Graph.Ports.KindCount > 1 ? RoughShareWithKinds : RoughShare;
        return length.Bits - (scorer.Nested ? share * length.EdgeCounts : 0);
    }

    public void Add(Hierarchy partition, Graph blocks)
    {
        partitions.Add(partition);
        if (!IsOpen)
        {
            return;
        }

        var flat = scorer.Flat();
        var length = flat.Score(flat.Adopt(partition), blocks);
        var withoutCounts = length.Bits - length.EdgeCounts;
        contenders.Add(blocks);
        if (withoutCounts >= ceiling)
        {
            LeastBitsLeftOut = withoutCounts;
        }
        else if (mayClose && IsAllowed(Count - 1))
        {
            var counts = scorer.Nested ? Math.Min(length.EdgeCounts, BitsToList(blocks)) : length.EdgeCounts;
            ceiling = Math.Min(ceiling, withoutCounts + counts);
        }
    }

    /// <summary>Null if the descent was stopped before it reached the bounds.</summary>
    public LadderOutcome? Choose(int finerBy)
    {
        Candidate? best = null;
        var (chosen, leastProjectedBits) = (0, double.PositiveInfinity);
        foreach (var index in Enumerable.Range(0, contenders.Count).Reverse().Where(IsAllowed))
        {
            if (best is not null && (chosen - index > RungsPastBest || context.ShouldStop()))
            {
                break;
            }

            var hierarchy = Stack(index);
            var length = scorer.Score(scorer.Adopt(hierarchy), contenders[index]);
            var rung = new Candidate(hierarchy, length.Bits) { Choice = scorer.Model.Choice };
            var projectedBits = ProjectedBits(length, scorer);
            best = best?.Or(rung) ?? rung;
            (chosen, leastProjectedBits) = projectedBits < leastProjectedBits ? (index, projectedBits) : (chosen, leastProjectedBits);
        }

        if (best is null)
        {
            return null;
        }

        var start = Stack(Enumerable.Range(chosen - finerBy, finerBy + 1).First(IsAllowed));
        return new LadderOutcome(order.Undo(best.Value), order.Undo(start), leastProjectedBits);
    }

    /// <summary>
    /// Seldom less than a hierarchy spends on edge counts: the bits to say which cells are not empty, what they hold,
    /// and each group's place.
    /// </summary>
    private static double BitsToList(Graph blocks)
    {
        var (groups, ports) = (blocks.NodeCount, blocks.Ports);
        var cells = ports.KindCount * Terms.PairsWithin(groups, ports.Directed);
        var filled = (blocks.LinkCount / 2) + Enumerable.Range(0, groups).Sum(group => blocks.LoopsByKind(group).Length);
        var contents = filled == 0 ? 0 : Combinatorics.LnMultisets(filled, blocks.EdgeCount);
        return (Combinatorics.LnBinomial(cells, filled) + contents + Combinatorics.LnFactorial(groups)) / Combinatorics.Ln2;
    }

    /// <summary>Nodes moved between the rungs, so each fine group takes the coarse one that most of its nodes are in (Boyer and Moore's vote).</summary>
    private static int[] MajorityParents(Hierarchy fine, ReadOnlySpan<int> votes)
    {
        var (parents, leads) = (new int[fine.GroupCounts[0]], new int[fine.GroupCounts[0]]);
        var groups = fine.Level(0);
        for (var node = 0; node < groups.Length; node++)
        {
            var group = groups[node];
            parents[group] = leads[group] == 0 ? votes[node] : parents[group];
            leads[group] += parents[group] == votes[node] ? 1 : -1;
        }

        return parents;
    }

    private bool IsAllowed(int index) => index >= 0 && context.Range.Contains(partitions[index].GroupCounts[0]);

    private Hierarchy Stack(int lowest)
    {
        List<IReadOnlyList<int>> levels = [partitions[lowest].Levels[0]];
        for (var index = lowest; scorer.Nested && index + RungsPerLevel < Count; index += RungsPerLevel)
        {
            if (!parentsOfRungs.TryGetValue(index, out var parents))
            {
                parents = parentsOfRungs[index] = MajorityParents(partitions[index], Votes(index, index + RungsPerLevel));
            }

            levels.Add(parents);
        }

        return Hierarchy.Of(levels);
    }

    /// <summary>The group on a coarse rung of each item that a fine rung divides.</summary>
    private ReadOnlySpan<int> Votes(int fine, int coarse) => fine < contenders.Count && coarse >= contenders.Count
        ? Array.ConvertAll(partitions[contenders.Count - 1].Membership(0), group => partitions[coarse].Level(0)[group])
        : partitions[coarse].Level(0);
}
