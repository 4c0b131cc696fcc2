using Sbm.Engine.Execution;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;
using Sbm.Engine.Posterior.Alignment;
using Sbm.Engine.Search;

namespace Sbm.Engine.Posterior.Chains;

/// <summary>
/// Sampling to a precision. After the fits, two stages take turns: one part sums up into a <see cref="SamplingState"/> and gives
/// a <see cref="RoundPlan"/>, and the <see cref="ChainRunner"/>s carry it out. No stage needs more than the last state and the runners since.
/// </summary>
internal sealed class PreciseWork : IStagedWork<SampleResult>
{
    /// <summary>
    /// The share of the expected work in each round that there can be. Most runs end after three to five, and since a
    /// round may be four times the last, no network needs them all.
    /// </summary>
    private static readonly double[] RoundShares = [0.1, 0.1, 0.3, 0.3, .. Enumerable.Repeat(0.02, 10)];

    private readonly SampleOptions options;
    private readonly FitWork fits;
    private readonly RoundPlanner planner;
    private readonly Lazy<ModelFamily> family;
    private readonly Lazy<AdjacentPairs> pairs;

    public PreciseWork(Network network, SampleOptions options)
    {
        options.Validate(network);
        this.options = options;
        fits = new FitWork(network, options.Fit);
        planner = new RoundPlanner(NetworkSize.Of(network), options.Precision!.Value);
        family = new(() => new ModelFamily(network, options.Fit.ModelOptions));
        pairs = new(() => AdjacentPairs.Of(network));
        Stages = Plan(NetworkSize.Of(network), options);
    }

    public IReadOnlyList<Stage> Stages { get; }

    private int NodeCount => family.Value.Network.NodeCount;

    /// <summary>The stages, with costs for a network whose chains do not mix.</summary>
    public static IReadOnlyList<Stage> Plan(NetworkSize size, SampleOptions options)
    {
        var planner = new RoundPlanner(size, options.Precision!.Value);
        var fit = CostModel.Fit(size, Effort.Fast, options.Fit.ModelOptions);
        var sweeps = CostModel.Sweeps(size, 2L * planner.FirstSweeps, options.Fit.ModelOptions);
        var secondsOfRunner = (fit.Seconds + sweeps.Seconds) * Math.Max(RoundPlanner.Runners, 0.7 * planner.WorstChainCount) / RoundPlanner.Runners;
        var counts = ((long)size.Nodes + size.Edges) * SampleWork.CountBytesPerItem;
        var summing = new Stage(1, new Cost(0.001, sweeps.Bytes + (3 * counts))) { MayEnd = true };

        var fitCount = options.Start is null ? options.Fit.Restarts : 0;
        List<Stage> stages = [FitWork.Plan(size, options.Fit) with { PartCount = fitCount }, summing];
        foreach (var (round, share) in RoundShares.Index())
        {
            var sampling = stages.Count - 1;
            var cost = new Cost(share * secondsOfRunner, sweeps.Bytes + counts);
            stages.Add(new Stage(RoundPlanner.Runners, cost) { FirstInput = sampling, MayGrow = round > 1 });
            stages.Add(summing with { FirstInput = sampling });
        }

        return stages;
    }

    public byte[] RunPart(int stage, int part, IReadOnlyList<IReadOnlyList<byte[]>> earlier, PartContext context)
    {
        if (stage == 0)
        {
            return fits.RunPart(stage, part, earlier, context);
        }

        if (stage == 1)
        {
            return Open(earlier[0]).ToBlob();
        }

        // In a comparison, a model that is done waits for the others.
        var last = earlier[Stages[stage].FirstInput][0];
        var isDone = SamplingState.PlanOf(last).Kind == RoundKind.End;
        if (!Stages[stage].MayEnd)
        {
            return isDone ? [] : RunChains(stage, part, SamplingState.FromBlob(last, withDraws: false), context).ToBlob();
        }

        var runners = earlier[stage - 1].Select(RunnerState.FromBlob);
        return isDone ? last : SumUp(SamplingState.FromBlob(last, withDraws: true), [.. runners]).ToBlob();
    }

    public bool EndsAfter(IReadOnlyList<IReadOnlyList<byte[]>> outputs) => SamplingState.PlanOf(outputs[^1][0]).Kind == RoundKind.End;

    public SampleResult Finish(IReadOnlyList<IReadOnlyList<byte[]>> outputs)
    {
        var sampling = SamplingState.FromBlob(outputs[^1][0], withDraws: true);
        var best = FitReport.Of(family.Value, sampling.Best, sampling.FitBits, stoppedEarly: sampling.CutShort);
        var judged = sampling.Pooled.Judge(options, NodeCount);

        // Until one round has run to its end, the chains are too short to say what was reached.
        var diagnostics = sampling.Error is null
            ? judged with { PrecisionReached = false, Converged = false, Outcome = Exploration.Undecided, Advice = RoundPlanner.TooEarly }
            : planner.Conclude(sampling.Pooled, judged, options.HasSharedStart);
        return new SampleReport(best, sampling.Pooled, new Reference(sampling.Reference, family.Value.TypeCount), pairs.Value, options)
            .Make(diagnostics, sampling.CutShort, samples: null);
    }

    private SamplingState Open(IReadOnlyList<byte[]> fitted)
    {
        RestartOutcome[] outcomes = options.Start is { } given
            ? [RestartOutcome.Given(given, family.Value)]
            : FitWork.ReadOutcomes(fitted);
        var best = outcomes.MinBy(outcome => outcome.Best.Bits).Best;
        var cutShort = outcomes.Any(outcome => outcome.StoppedEarly);
        var plan = new RoundPlan(cutShort ? RoundKind.End : RoundKind.WarmUp, planner.FirstSweeps);
        double[] fitBits = [.. outcomes.Select(outcome => outcome.Best.Bits)];
        return new SamplingState(plan, fitBits, best, [], best.Hierarchy, PooledDraws.Empty) { CutShort = cutShort };
    }

    private RunnerState RunChains(int stage, int index, SamplingState sampling, PartContext context)
    {
        // Negative streams, since the fits number theirs from 0.
        var seed = RandomSource.DeriveSeed(RandomSource.DeriveSeed(options.Fit.Seed, -stage), index);
        var draws = planner.Draws(sampling.Next.Sweeps);
        return new ChainRunner(family.Value, pairs.Value, options, sampling, seed, context) { Draws = draws }.Run(index);
    }

    private SamplingState SumUp(SamplingState before, RunnerState[] runners)
    {
        var plan = before.Next;
        var best = runners.Aggregate(before.Best, (shortest, runner) => shortest.Or(runner.Position.Best)) with { Choice = before.Best.Choice };
        var sampling = Gather(before, runners) with { Best = best };
        if (runners.Any(runner => runner.ChainsDone < plan.Chains))
        {
            return sampling with { Next = plan with { Kind = RoundKind.End }, CutShort = true };
        }

        if (plan.Kind == RoundKind.WarmUp)
        {
            return sampling with { Next = plan with { Kind = RoundKind.Lengthen } };
        }

        var diagnostics = sampling.Pooled.Judge(options, NodeCount);
        var next = planner.Next(plan, sampling.Pooled, diagnostics);
        return sampling with { Next = next, Error = diagnostics.Precision };
    }

    private SamplingState Gather(SamplingState before, RunnerState[] runners)
    {
        var reference = new Reference(before.NextReference, family.Value.TypeCount);
        var pools = runners.Select(runner => runner.Pooled);
        if (before.Next.Kind == RoundKind.AddChains)
        {
            return before with { Pooled = PooledDraws.Sum([before.Pooled, .. pools], reference) };
        }

        // Longer chains replace the shorter, unless a stop came before they had all ended.
        if (before.Error is not null && runners.Any(runner => runner.ChainsDone == 0))
        {
            return before;
        }

        return before with
        {
            Runners = [.. runners.Select(runner => runner.Position)],
            Reference = before.NextReference,
            Pooled = PooledDraws.OfComparable([.. pools], reference),
        };
    }
}
