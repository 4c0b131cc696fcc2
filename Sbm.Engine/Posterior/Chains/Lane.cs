using Sbm.Engine.Execution;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;
using Sbm.Engine.Posterior.Alignment;
using Sbm.Engine.Search;

namespace Sbm.Engine.Posterior.Chains;

/// <summary>One part of a round: runs chains one after another, and adds each to its harvest as it ends.</summary>
internal sealed class Lane(ModelFamily family, AdjacentPairs pairs, SampleOptions options, Ledger ledger, long seed, PartContext context)
{
    // A fit has too few groups, and a chain gains them slowly unless it is warmed. Much more heat leaves it too many.
    private const double HottestBeta = 0.75;
    private const double HotShare = 0.3;

    /// <summary>Heat can melt faint groups for good. A chain that keeps a smaller share of its groups goes back to its fit.</summary>
    private const double LeastShareKept = 0.75;

    private readonly Order order = ledger.Next;
    private readonly Scorer scorer = family.ScorerFor(ledger.Best.Choice);
    private readonly ModelFamily chosenModel = family.Only(ledger.Best.Choice);
    private readonly Reference reference = new(ledger.NextReference, family.TypeCount);

    /// <summary>Its chains draw so many times.</summary>
    public required int Draws { get; init; }

    public LaneState Run(int index)
    {
        var state = context.Checkpoints?.Load() is { } checkpoint ? LaneState.FromBlob(checkpoint) : Beginning(index);
        while (state.ChainsDone < order.Chains && !context.StopEarly.IsCancellationRequested)
        {
            state = Advance(state) with { WithinPhase = null };
            if (!context.StopEarly.IsCancellationRequested && context.Checkpoints is { IsDue: true } checkpoints)
            {
                checkpoints.Save(state.ToBlob());
            }
        }

        return state;
    }

    private static double Cooling(double shareDone) =>
        HottestBeta + ((1 - HottestBeta) * Math.Max(0, (shareDone - HotShare) / (1 - HotShare)));

    private LaneState Beginning(int index) => order.Kind == OrderKind.Lengthen
        ? new LaneState(ChainsDone: 0, ChainPhase.Draw, ledger.Lanes[index], Harvest.Empty)
        : new LaneState(ChainsDone: 0, ChainPhase.Fit, new ChainPosition(ledger.Best, ledger.Best), Harvest.Empty);

    private LaneState Advance(LaneState state)
    {
        var phaseSeed = RandomSource.DeriveSeed(RandomSource.DeriveSeed(seed, state.ChainsDone), (int)state.Phase);
        var own = context with
        {
            Checkpoints = context.Checkpoints is { } outer ? new PhaseCheckpoints(outer, state) : null,
            Progress = report => Report(state, report),
        };
        var lengths = options with { BurnIn = order.Sweeps / 2, Samples = Draws, Thin = (int)Math.Round((double)order.Sweeps / Draws) };
        var run = new ChainRun(scorer, lengths, phaseSeed, own) { Cooling = state.Phase == ChainPhase.Anneal ? Cooling : null };
        return state.Phase switch
        {
            ChainPhase.Fit => state with { Phase = ChainPhase.Anneal, Position = Fit(state.Position, phaseSeed, own) },
            ChainPhase.Anneal => state with { Phase = ChainPhase.Settle, Position = Anneal(state.Position, run) },
            ChainPhase.Settle => Settle(state, run, lengths),
            _ => Draw(state, run, lengths),
        };
    }

    private ChainPosition Fit(ChainPosition previous, long fitSeed, PartContext own)
    {
        var start = options.Start is { } given ? scorer.Adopt(given) : Search(fitSeed, own);
        var candidate = Candidate.Of(start, scorer);
        return new ChainPosition(candidate, previous.Best.Or(candidate));
    }

    private Hierarchy Search(long fitSeed, PartContext own)
    {
        var quick = options.Fit with { ModelOptions = scorer.Model, Effort = Effort.Fast, Restarts = 1, Seed = fitSeed };
        return FitWork.Search(chosenModel, quick, restart: 0, own).Best.Hierarchy;
    }

    private static ChainPosition Anneal(ChainPosition fitted, ChainRun run)
    {
        var annealed = run.BurnIn(fitted);
        var hasMelted = annealed.Current.Hierarchy.GroupCounts[0] < LeastShareKept * fitted.Current.Hierarchy.GroupCounts[0];
        return hasMelted ? annealed with { Current = fitted.Current } : annealed;
    }

    private LaneState Settle(LaneState state, ChainRun run, SampleOptions lengths)
    {
        var settled = run.BurnIn(state.Position);
        var endsHere = order.Kind == OrderKind.WarmUp && settled.Sweeps == lengths.BurnIn;
        return state with { ChainsDone = endsHere ? 1 : state.ChainsDone, Phase = ChainPhase.Draw, Position = settled };
    }

    private LaneState Draw(LaneState state, ChainRun run, SampleOptions lengths)
    {
        var drawn = run.Draw(state.Position, reference, pairs);
        var isWhole = drawn.Sweeps == lengths.SweepsOfDraws;

        // Part of a chain would weigh less than the others, so it counts only in a run that has nothing else.
        var counts = isWhole || ledger.Error is null;
        var own = counts ? Harvest.Of(state.Position, drawn, reference, pairs) : Harvest.Empty;
        var harvest = Harvest.Sum([state.Harvest, own], reference);
        return new LaneState(state.ChainsDone + (isWhole ? 1 : 0), ChainPhase.Fit, drawn with { Record = null }, harvest);
    }

    private void Report(LaneState state, RunProgress report)
    {
        var (first, count) = order.Kind switch
        {
            OrderKind.WarmUp => (ChainPhase.Fit, 3),
            OrderKind.Lengthen => (ChainPhase.Draw, 1),
            _ => (ChainPhase.Fit, 4),
        };
        var ofChain = (state.Phase - first + report.Fraction) / count;
        var phase = order.Kind == OrderKind.WarmUp ? "burn-in" : "sampling";
        context.Progress?.Invoke(new RunProgress(
            ledger.Error is { } error ? FormattableString.Invariant($"{phase}, at ±{error:0.###} so far") : phase,
            (state.ChainsDone + ofChain) / order.Chains,
            Math.Min(state.Position.Best.Bits, report.BestBits ?? double.PositiveInfinity),
            (long)((state.ChainsDone + ofChain) * order.Sweeps * (order.Kind == OrderKind.AddChains ? 2 : 1))));
    }

    /// <summary>Keeps a phase's checkpoint inside the lane's.</summary>
    private sealed class PhaseCheckpoints(ICheckpointStore outer, LaneState state) : ICheckpointStore
    {
        public bool IsDue => outer.IsDue;

        public byte[]? Load() => state.WithinPhase;

        public void Save(byte[] checkpoint) => outer.Save((state with { WithinPhase = checkpoint }).ToBlob());
    }
}
