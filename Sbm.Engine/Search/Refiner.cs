using Sbm.Engine.Collections;
using Sbm.Engine.Model;
using Sbm.Engine.Numerics;
using Sbm.Engine.State;

namespace Sbm.Engine.Search;

/// <summary>Improves a whole hierarchy, with moves of items, clusters and groups at every level.</summary>
internal sealed class Refiner
{
    private const int SpareLevels = 2;
    private const int NodeGuesses = 5;
    private const int SetGuesses = 32;
    private const int FirstUpperGuesses = 3;
    private const int UpperGuesses = 8;

    /// <summary>A smaller cluster hardly ever pays for a group of its own, and splits find those that do.</summary>
    private const int FewestNodesToOpen = 12;

    /// <summary>Among fewer groups, a pass of splits may fail merely for its kinds of start.</summary>
    private const int FewestGroupsForRestOfSplits = 16;

    // A split or a merge often pays only once its neighbours have adjusted, so it may cost this many temperatures.
    private const double SplitAllowance = 5;
    private const double MergeAllowance = 8;

    // A pass that adds or takes away such a share of the groups, and some more, shows that their number is still far off.
    private const double RapidGrowth = 0.25;
    private const double RapidShrinkage = 0.1;
    private const int LeastRapidChange = 10;

    // Where the groups are beyond doubt, heat changes nothing, round after round. In a real network it costs hundreds of bits.
    private const int SettledRounds = 8;
    private const double MostSettledBits = 30;

    private readonly SearchContext context;
    private readonly NodeOrder order;
    private readonly BlockState state;
    private readonly Sweeper sweeper;
    private readonly RandomSource random;
    private readonly NodeMemory memory;
    private readonly (Backoff Splits, Backoff LargeClusters, Backoff Twins, Backoff SmallClusters, Backoff Merges) backoffs;
    private readonly int[] splitTurns;
    private readonly List<(int Groups, double Bits)> afterRounds = [];
    private Candidate? best;
    private bool hasSplitLowest;

    public Refiner(SearchContext context, Hierarchy start, RandomSource random)
    {
        this.context = context;
        this.random = random;
        order = NodeOrder.ByBranch(start);
        var scorer = order.Apply(context.Scorer, context.TeamFor(context.Scorer.Graph));
        var hierarchy = scorer.Adopt(order.Apply(start));
        var blocks = scorer.Graph.Contract(hierarchy.Level(0), hierarchy.GroupCounts[0], context.Team);
        state = new BlockState(scorer, hierarchy, start.Depth + SpareLevels, blocks: blocks);
        sweeper = new Sweeper(state, context, random);
        memory = NodeMemory.ForRefining(start.NodeCount);
        splitTurns = [.. Enumerable.Range(0, state.LevelCount).Select(_ => random.Next(Splitter.KindsOfStart))];
        backoffs = (new(sweeper) { FewestGroups = FewestGroupsForRestOfSplits }, new(sweeper), new(sweeper), new(sweeper), new(sweeper));
    }

    /// <summary>The fewest bits that any round has left.</summary>
    public double LeastBits => best?.Bits ?? double.PositiveInfinity;

    /// <summary>Whether the last rounds all left the same number of groups and nearly the same bits, in too large a network for chance.</summary>
    public bool HasSettled => state[0].ItemCount >= Backoff.FewestNodes
        && afterRounds.TakeLast(SettledRounds).ToList() is { Count: SettledRounds } last
        && last.All(round => round.Groups == last[0].Groups)
        && last.Max(round => round.Bits) - last.Min(round => round.Bits) < MostSettledBits;

    public Candidate Snapshot() => order.Undo(InOwnOrder());

    /// <summary>The best hierarchy that any round has left, unless the known one is as good.</summary>
    public Candidate BestOr(Candidate known) => known.IsBeatenBy(LeastBits) ? order.Undo(best!.Value) : known;

    public void Run(Round round)
    {
        Regroup(round);
        if (round.FirstLevel == 0 && state.IsMovable(0))
        {
            RefineLowest(round);
        }

        for (var level = Math.Max(1, round.FirstLevel); state.IsMovable(level) && !context.ShouldStop(); level++)
        {
            RefineUpper(level, round.Temperature);
            MergeSiblings(level, round);
        }

        if (round.MergePartners > 0)
        {
            MergePairs(round.MergePartners);
        }

        afterRounds.Add((state[0].GroupCount, state.Bits));
        best = best?.IsBeatenBy(state.Bits) == false ? best : InOwnOrder();
    }

    /// <summary>Merges pairs of groups, at every level, until no merge with any of so many partners pays.</summary>
    public void MergePairs(int partners)
    {
        PairMerger[] mergers = [.. Enumerable.Range(0, state.LevelCount).Select(level => new PairMerger(state, level, partners))];
        for (var movedBefore = -1L; sweeper.Moved > movedBefore && !context.ShouldStop();)
        {
            movedBefore = sweeper.Moved;
            for (var level = 0; state.IsMovable(level); level++)
            {
                mergers[level].Sweep(sweeper);
            }
        }
    }

    private Candidate InOwnOrder() => new(state.Snapshot(), state.Bits) { Choice = state.Scorer.Model.Choice };

    private void Regroup(Round round)
    {
        Regrouper? regrouper = null;
        var trials = (int)((round.TrialsPerGroup * state[0].GroupCount) + random.NextDouble());
        for (; trials > 0 && !context.ShouldStop(); trials--)
        {
            (regrouper ??= new Regrouper(state, context, random)).Try();
        }
    }

    private void RefineLowest(Round round)
    {
        var temperature = round.Temperature;
        MergeSiblings(0, round);
        backoffs.Splits.Run(round, () => SplitWhileGrowing(temperature));
        MoveNodes(round.NodeSweeps, temperature);

        var relocator = new Relocator(state, 0, temperature, SetGuesses) { FewestToOpen = FewestNodesToOpen };
        void Move(Grouping clusters) => sweeper.SweepClusters(0, clusters, relocator, temperature);
        backoffs.LargeClusters.Run(round, () => Move(ClustersOfNeighbours(0, rounds: 2 + random.Next(2))));
        if (random.Next(2) == 0)
        {
            backoffs.Twins.Run(round, () => Move(Clusters.OfSharedNeighbour(state, context.Team, random.NextSeed())));
        }

        backoffs.SmallClusters.Run(round, () => Move(ClustersOfNeighbours(0, rounds: 1)));
        backoffs.Merges.Run(round, () => MergeWhileShrinking(temperature));
    }

    private void RefineUpper(int level, double temperature)
    {
        state.Focus(level);
        Split(level, temperature);
        sweeper.SweepItems(level, new Relocator(state, level, temperature, FirstUpperGuesses), temperature);
        var relocator = new Relocator(state, level, temperature, UpperGuesses) { FewestToOpen = 1 };
        sweeper.SweepClusters(level, ClustersOfNeighbours(level, rounds: 1 + random.Next(2)), relocator, temperature);
        Merge(level, UpperGuesses, allowance: 0, temperature);
        sweeper.SweepItems(level, new Relocator(state, level, temperature, UpperGuesses), temperature);
    }

    /// <summary>A round at most doubles the groups, so a start with far too few would otherwise use up its rounds on that.</summary>
    private void SplitWhileGrowing(double temperature)
    {
        while (!context.ShouldStop())
        {
            var before = state[0].GroupCount;
            Split(0, temperature);
            if (state[0].GroupCount - before <= (RapidGrowth * before) + LeastRapidChange)
            {
                return;
            }

            MoveNodes(sweeps: 1, temperature);
            if (state.IsMovable(1))
            {
                RefineUpper(1, temperature);
            }
        }
    }

    /// <summary>Likewise for a start with far too many. Merges then gain more for their time than any other move.</summary>
    private void MergeWhileShrinking(double temperature)
    {
        int before;
        do
        {
            before = state[0].GroupCount;
            Merge(0, SetGuesses, MergeAllowance * temperature, temperature);
        }
        while (before - state[0].GroupCount > (RapidShrinkage * before) + LeastRapidChange);
    }

    private void Split(int level, double temperature)
    {
        var splitter = new Splitter(state, level, SplitAllowance * temperature, splitTurns[level]++) { IsFirstPass = level == 0 && !hasSplitLowest };
        hasSplitLowest |= level == 0;
        sweeper.SweepGroups(level, splitter, temperature);
    }

    private void Merge(int level, int guesses, double allowance, double temperature) =>
        sweeper.SweepGroups(level, new Relocator(state, level, temperature, guesses) { Allowance = allowance }, temperature);

    private void MergeSiblings(int level, Round round)
    {
        if (round.MergesSiblings)
        {
            new SiblingMerger(state, level, context, random).Sweep();
        }
    }

    private void MoveNodes(int sweeps, double temperature)
    {
        var relocator = new Relocator(state, 0, temperature, NodeGuesses) { Memory = memory };
        for (var sweep = 0; sweep < sweeps; sweep++)
        {
            sweeper.SweepItems(0, relocator, temperature);
        }
    }

    private Grouping ClustersOfNeighbours(int level, int rounds) =>
        Clusters.OfNeighbours(state, level, rounds, context.Team, random.NextSeed());
}
