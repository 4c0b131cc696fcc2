using Sbm.Engine.Execution;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;
using Sbm.Engine.Posterior.Alignment;
using Sbm.Engine.Search;

namespace Sbm.Engine.Posterior.Chains;

/// <summary>One part of a round: runs chains one after another, and adds each to its pool as it ends.</summary>
internal sealed class ChainRunner(ModelFamily family, AdjacentPairs pairs, SampleOptions options, SamplingState sampling, long seed, PartContext context)
{
    // A fit has too few groups, and a chain gains them slowly unless it is warmed. Much more heat leaves it too many.
    private const double HottestBeta = 0.75;
    private const double HotShare = 0.3;

    /// <summary>Heat can melt faint groups for good. A chain that keeps a smaller share of its groups goes back to its fit.</summary>
    private const double LeastShareKept = 0.75;

    private readonly RoundPlan plan = sampling.Next;
    private readonly Scorer scorer = family.ScorerFor(sampling.Best.Choice);
    private readonly Reference reference = new(sampling.NextReference, family.TypeCount);
    private FitWork? fits;

    /// <summary>Its chains draw so many times.</summary>
    public required int Draws { get; init; }

    public RunnerState Run(int index)
    {
        var state = context.Checkpoints?.Load() is { } checkpoint ? RunnerState.FromBlob(checkpoint) : Beginning(index);
        while (state.ChainsDone < plan.Chains && !context.StopEarly.IsCancellationRequested)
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

    private RunnerState Beginning(int index) => plan.Kind == RoundKind.Lengthen
        ? new RunnerState(ChainsDone: 0, ChainPhase.Draw, sampling.Runners[index], PooledDraws.Empty)
        : new RunnerState(ChainsDone: 0, ChainPhase.Fit, new ChainPosition(sampling.Best, sampling.Best), PooledDraws.Empty);

    private RunnerState Advance(RunnerState state)
    {
        var phaseSeed = RandomSource.DeriveSeed(RandomSource.DeriveSeed(seed, state.ChainsDone), (int)state.Phase);
        var own = context with
        {
            Checkpoints = context.Checkpoints is { } outer ? new PhaseCheckpoints(outer, state) : null,
            Progress = report => Report(state, report),
        };
        var lengths = options with { BurnIn = plan.Sweeps / 2, Samples = Draws, Thin = (int)Math.Round((double)plan.Sweeps / Draws) };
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
        fits ??= new FitWork(family.Network, options.Fit with { ModelOptions = scorer.Model, Effort = Effort.Fast });
        return fits.Search(fitSeed, own).Best.Hierarchy;
    }

    private static ChainPosition Anneal(ChainPosition fitted, ChainRun run)
    {
        var annealed = run.BurnIn(fitted);
        var hasMelted = annealed.Current.Hierarchy.GroupCounts[0] < LeastShareKept * fitted.Current.Hierarchy.GroupCounts[0];
        return hasMelted ? annealed with { Current = fitted.Current } : annealed;
    }

    private RunnerState Settle(RunnerState state, ChainRun run, SampleOptions lengths)
    {
        var settled = run.BurnIn(state.Position);
        var endsHere = plan.Kind == RoundKind.WarmUp && settled.Sweeps == lengths.BurnIn;
        return state with { ChainsDone = endsHere ? 1 : state.ChainsDone, Phase = ChainPhase.Draw, Position = settled };
    }

    private RunnerState Draw(RunnerState state, ChainRun run, SampleOptions lengths)
    {
        var drawn = run.Draw(state.Position, reference, pairs);
        var isWhole = drawn.Sweeps == lengths.SweepsOfDraws;

        // Part of a chain would weigh less than the others, so it counts only in a run that has nothing else.
        var counts = isWhole || sampling.Error is null;
        var own = counts ? PooledDraws.Of(state.Position, drawn, reference, pairs) : PooledDraws.Empty;
        var pooled = PooledDraws.Sum([state.Pooled, own], reference);
        return new RunnerState(state.ChainsDone + (isWhole ? 1 : 0), ChainPhase.Fit, drawn with { Record = null }, pooled);
    }

    private void Report(RunnerState state, RunProgress report)
    {
        var (first, count) = plan.Kind switch
        {
            RoundKind.WarmUp => (ChainPhase.Fit, 3),
            RoundKind.Lengthen => (ChainPhase.Draw, 1),
            _ => (ChainPhase.Fit, 4),
        };
        var ofChain = (state.Phase - first + report.Fraction) / count;
        var phase = plan.Kind == RoundKind.WarmUp ? "burn-in" : "sampling";
        context.Progress?.Invoke(new RunProgress(
            sampling.Error is { } error ? FormattableString.Invariant($"{phase}, at ±{error:0.###} so far") : phase,
            (state.ChainsDone + ofChain) / plan.Chains,
            Math.Min(state.Position.Best.Bits, report.BestBits ?? double.PositiveInfinity),
            (long)((state.ChainsDone + ofChain) * plan.Sweeps * (plan.Kind == RoundKind.AddChains ? 2 : 1))));
    }

    /// <summary>Keeps a phase's checkpoint inside the runner's.</summary>
    private sealed class PhaseCheckpoints(ICheckpointStore outer, RunnerState state) : ICheckpointStore
    {
        public bool IsDue => outer.IsDue;

        public byte[]? Load() => state.WithinPhase;

        public void Save(byte[] checkpoint) => outer.Save((state with { WithinPhase = checkpoint }).ToBlob());
    }
}
