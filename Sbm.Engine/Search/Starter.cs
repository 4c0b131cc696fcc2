using Sbm.Engine.Collections;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;

namespace Sbm.Engine.Search;

/// <summary>Takes one step that begins a cycle: ladders down from some clusterings, of which the most promising wins.</summary>
internal sealed class Starter(ModelFamily family, SearchContext context, Step step, Action<double> reportShareDone)
{
    /// <summary>A ladder that found no structure starts a rung or two above the bottom, with no more groups than this.</summary>
    private const int FewGroupsPerType = 4;

    // A start with a few large groups, or none, may have missed faint ones within them. Elsewhere further ladders are not worth their time.
    private const int MostLargeGroups = 16;
    private const int FewestNodesPerLargeGroup = 100;

    /// <summary>Smaller pieces of a group are mostly noise, and would make a long ladder. They stay together.</summary>
    private const int MostPiecesOfGroup = 20;

    /// <summary>One ladder often loses part of a pattern that saves less than this share of the bits.</summary>
    private const double FaintShare = 0.05;

    private const double RoundingBits = 1e-6;

    /// <summary>Finds a fine partition. It may set the model that its ladder is to use, in the context that it is given.</summary>
    private delegate int[] Clustering(SearchContext own, RandomSource random);

    /// <summary>From all edges alike. Null if the search was stopped before it had a start.</summary>
    public LadderOutcome? FromEdges(RandomSource random)
    {
        var fine = new FineClustering(Graph.Of(family.Network), context);
        Clustering[] clusterings = step.Kind switch
        {
            StepKind.RoleStart => [fine.Roles],
            StepKind.CommunityStart => [fine.Communities],
            StepKind.SidedStart => [fine.SidedCommunities],
            _ => [fine.Roles, fine.SidedCommunities],
        };
        var best = Descend(random, clusterings).MinBy(outcome => outcome.ProjectedBits);
        if (best is null || step.Kind == StepKind.RoleStart)
        {
            return best;
        }

        if (step.Kind == StepKind.SidedStart && (IsFaint(best) || HasFewLargeGroups(best.Best.Hierarchy)))
        {
            best = Challenge(best, fine.Roles(context, random));
        }

        return HasFewLargeGroups(best.Best.Hierarchy) ? Challenge(Challenge(best, fine.Spectral(context, random)), fine.HubsAndRest()) : best;

        LadderOutcome Challenge(LadderOutcome holder, int[] partition)
        {
            // The step's progress is already whole, and must not go back.
            var rival = new Ladder(context, random).Run(partition, step.FinerBy, _ => { });
            return rival?.ProjectedBits < holder.ProjectedBits - RoundingBits ? rival : holder;
        }
    }

    /// <summary>From a partition with too many or too few groups, which the ladder brings within the bounds.</summary>
    public LadderOutcome? From(Hierarchy given, RandomSource random) => Descend(random, [(_, _) => given.Membership(0)]).FirstOrDefault();

    /// <summary>From the edges of single kinds. Null unless that is more promising than the present start.</summary>
    public LadderOutcome? FromKinds(Candidate present, RandomSource random)
    {
        var views = KindView.Of(family.Weighed, family.Asked).ToList();
        if (views.Count == 0)
        {
            return null;
        }

        // In a two-mode network, and wherever groups avoid themselves, only roles show.
        Clustering[] clusterings =
        [
            Through(views[0], byRoles: true, present),
            .. views.Select(view => Through(view, byRoles: false, present)),
        ];
        var (challenger, bits) = Descend(random, clusterings)
            .Select(outcome => (Outcome: outcome, Bits: ProjectedBits(outcome.Start, outcome.Best.Choice)))
            .DefaultIfEmpty()
            .MinBy(rival => rival.Bits);

        var presentBits = ProjectedBits(present.Hierarchy, present.Choice);
        var isCoarse = present.Hierarchy.GroupCounts[0] <= FewGroupsPerType * context.Scorer.Types.Count;
        var hasNothingToLose = isCoarse && presentBits > family.NoStructure.Bits;
        return bits < presentBits || hasNothingToLose ? challenger : null;
    }

    private static bool HasFewLargeGroups(Hierarchy hierarchy) =>
        hierarchy.GroupCounts[0] <= Math.Min(MostLargeGroups, hierarchy.NodeCount / FewestNodesPerLargeGroup);

    /// <summary>A group is a set of nodes with one history, so what one span of time shows divides the groups that are known.</summary>
    private static int[] Histories(int[] groupOf, int[] ofSpan)
    {
        var pieceOf = Grouping.Intersect(groupOf, ofSpan);
        var (pieceSizes, groupSizes) = (Grouping.Sizes(pieceOf), Grouping.Sizes(groupOf));
        bool IsCrumb(int node) => MostPiecesOfGroup * pieceSizes[pieceOf[node]] < groupSizes[groupOf[node]];
        return Grouping.Intersect(groupOf, [.. pieceOf.Select((piece, node) => IsCrumb(node) ? pieceOf.Length : piece)]);
    }

    private bool IsFaint(LadderOutcome outcome) => outcome.ProjectedBits > (1 - FaintShare) * family.NoStructure.Bits;

    private double ProjectedBits(Hierarchy hierarchy, ModelChoice choice)
    {
        var scorer = family.ScorerFor(choice);
        return Rungs.ProjectedBits(scorer.Score(hierarchy), scorer);
    }

    private Clustering Through(KindView view, bool byRoles, Candidate present) => (own, random) =>
    {
        var coarse = new FineClustering(view.Graph, own) { Coarse = true };
        var partition = byRoles ? coarse.Roles(own, random) : coarse.Communities(own, random);
        partition = view.Quantity == Quantity.Time ? Histories(present.Hierarchy.Membership(0), partition) : partition;
        own.Scorer = family.ScorerFor(family.CutAt(present.Choice, view.Quantity, view.CutShares));
        if (family.OpenQuantities.Count == 0)
        {
            return partition;
        }

        // The first cuts are a guess, and a wrong one can hide most of the pattern.
        var settled = new Ladder(own, random) { WarmSweeps = step.WarmSweeps }.Settle(partition);
        var chosen = family.Recut(settled, own.Scorer.Model.Choice);
        own.Scorer = chosen.Model.Choice.HasCutsOf(ModelChoice.Plain) ? own.Scorer : chosen;
        return settled.Membership(0);
    };

    /// <summary>Much of a ladder is serial, so they run side by side and share the threads.</summary>
    private IEnumerable<LadderOutcome> Descend(RandomSource random, Clustering[] clusterings)
    {
        var seed = random.NextSeed();
        var outcomes = new LadderOutcome?[clusterings.Length];
        var sharesDone = new double[clusterings.Length];
        context.RunSideBySide(clusterings.Length, (own, index) =>
        {
            var ownRandom = new RandomSource(RandomSource.DeriveSeed(seed, index));
            var ladder = new Ladder(own, ownRandom) { WarmSweeps = step.WarmSweeps };
            outcomes[index] = ladder.Run(clusterings[index](own, ownRandom), step.FinerBy, shareDone =>
            {
                lock (sharesDone)
                {
                    sharesDone[index] = shareDone;
                    reportShareDone(sharesDone.Average());
                }
            });
        });

        return outcomes.OfType<LadderOutcome>();
    }
}
