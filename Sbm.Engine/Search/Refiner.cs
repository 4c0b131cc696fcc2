using Sbm.Engine.Collections;
using Sbm.Engine.Model;
using Sbm.Engine.Numerics;
using Sbm.Engine.State;

namespace Sbm.Engine.Search;

/// <summary>Improves a whole hierarchy, with moves of items, clusters and groups at every level.</summary>
internal sealed class Refiner
{
    private const int SpareLevels = 2;
    private const int ItemGuesses = 3;
    private const int SetGuesses = 32;
    private const int UpperGuesses = 8;

    // A split or a merge often pays only once its neighbours have adjusted, so it may cost this many temperatures.
    private const double SplitAllowance = 5;
    private const double MergeAllowance = 8;

    // A pass of splits that adds this share to the groups, and some more, shows that the start was far too coarse.
    private const double RapidGrowth = 0.25;
    private const int LeastRapidGain = 10;

    private readonly SearchContext context;
    private readonly NodeOrder order;
    private readonly BlockState state;
    private readonly Sweeper sweeper;
    private readonly RandomSource random;
    private readonly NodeMemory memory;
    private readonly (Backoff Splits, Backoff LargeClusters, Backoff Twins, Backoff SmallClusters, Backoff Merges) backoffs;

    public Refiner(SearchContext context, Hierarchy start, RandomSource random)
    {
        this.context = context;
        this.random = random;
        order = NodeOrder.ByBranch(start);
        state = new BlockState(order.Apply(context.Scorer), order.Apply(start), start.Depth + SpareLevels);
        sweeper = new Sweeper(state, context, random);
        memory = new NodeMemory(start.NodeCount);
        backoffs = (new(sweeper), new(sweeper), new(sweeper), new(sweeper), new(sweeper));
    }

    public double Bits => state.Bits;

    public Candidate Snapshot() => new(order.Undo(state.Snapshot()), state.Bits) { Choice = state.Scorer.Model.Choice };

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
        }
    }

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
        backoffs.Splits.Run(round, () => SplitWhileGrowing(temperature));
        MoveNodes(round.NodeSweeps, temperature);

        var relocator = new Relocator(state, 0, temperature, SetGuesses) { MayOpen = true };
        void Move(Grouping clusters) => sweeper.SweepClusters(0, clusters, relocator, temperature);
        backoffs.LargeClusters.Run(round, () => Move(ClustersOfNeighbours(0, rounds: 2 + random.Next(2))));
        if (random.Next(2) == 0)
        {
            backoffs.Twins.Run(round, () => Move(Clusters.OfSharedNeighbour(state, context.Team, random.NextSeed())));
        }

        backoffs.SmallClusters.Run(round, () => Move(ClustersOfNeighbours(0, rounds: 1)));
        backoffs.Merges.Run(round, () => Merge(0, SetGuesses, MergeAllowance * temperature, temperature));
    }

    private void RefineUpper(int level, double temperature)
    {
        state.Focus(level);
        Split(level, temperature);
        sweeper.SweepItems(level, new Relocator(state, level, temperature, ItemGuesses), temperature);
        var relocator = new Relocator(state, level, temperature, UpperGuesses) { MayOpen = true };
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
            if (state[0].GroupCount - before <= (RapidGrowth * before) + LeastRapidGain)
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

    private void Split(int level, double temperature) =>
        sweeper.SweepGroups(level, new Splitter(state, level, SplitAllowance * temperature), temperature);

    private void Merge(int level, int guesses, double allowance, double temperature) =>
        sweeper.SweepGroups(level, new Relocator(state, level, temperature, guesses) { Allowance = allowance }, temperature);

    private void MoveNodes(int sweeps, double temperature)
    {
        var relocator = new Relocator(state, 0, temperature, ItemGuesses) { Memory = memory };
        for (var sweep = 0; sweep < sweeps; sweep++)
        {
            sweeper.SweepItems(0, relocator, temperature);
        }
    }

    private Grouping ClustersOfNeighbours(int level, int rounds) =>
        Clusters.OfNeighbours(state, level, rounds, context.Team, random.NextSeed());
}
