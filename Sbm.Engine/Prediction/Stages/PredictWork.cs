using Sbm.Engine.Execution;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;
using Sbm.Engine.Prediction.Lists;
using Sbm.Engine.Prediction.Signals;
using Sbm.Engine.Prediction.Testing;
using Sbm.Engine.Search;
using Outputs = System.Collections.Generic.IReadOnlyList<System.Collections.Generic.IReadOnlyList<byte[]>>;

namespace Sbm.Engine.Prediction.Stages;

/// <summary>
/// A prediction in the stages of <see cref="PredictStage"/>. A fold is fitted from nothing, since any hierarchy of the whole
/// network has seen its hidden edges. It borrows only the cuts and the form of the degrees.
/// </summary>
internal sealed class PredictWork : IStagedWork<PredictionResult>
{
    /// <summary>Lists that are made in haste use as many draws as cost this many visits to an edge.</summary>
    private const double HastyVisits = 500_000;

    // Negative streams of the seed, since the restarts number theirs from 0.
    private const int FoldStream = -1;
    private const int StartStream = -2;
    private const int ChainStream = -3;
    private const int AbsentStream = -4;

    private readonly Network network;
    private readonly PredictOptions options;
    private readonly PredictPlan plan;
    private readonly FitWork fits;
    private readonly Lazy<PairSpace> space;

    public PredictWork(Network network, PredictOptions options)
    {
        options.Validate(network);
        (this.network, this.options) = (network, options);
        plan = new PredictPlan(NetworkSize.Of(network), options);
        fits = new FitWork(network, options.Fit);
        space = new(() => new PairSpace(network));
        Stages = plan.Stages();
    }

    public IReadOnlyList<Stage> Stages { get; }

    public byte[] RunPart(int stage, int part, Outputs earlier, PartContext context) => (PredictStage)stage switch
    {
        PredictStage.Fit => fits.RunPart(stage, part, earlier, context),
        PredictStage.Starts => FindStart(chain: part + 1, earlier, context),
        PredictStage.Chains => RunChain(part, earlier, context).ToBlob(),
        PredictStage.Trial => Trial.ToBlob(UnlessStopped("testing", earlier, context, stop => RunTrial(earlier, stop))),
        _ => part == 0 ? MakeLists(earlier, context).ToBlob() : CountHits(view: part, earlier, context).ToBlob(),
    };

    public PredictionResult Finish(Outputs outputs)
    {
        var last = outputs[(int)PredictStage.Lists];
        Hits[] hits = [.. last.Skip(1).Select(Hits.FromBlob)];
        return PredictionReport.Of(fits.Finish(outputs), TrialOf(outputs), LinkLists.FromBlob(last[0]), hits);
    }

    private static Candidate BestFit(Outputs earlier) =>
        FitWork.ReadOutcomes(earlier[(int)PredictStage.Fit]).MinBy(outcome => outcome.Best.Bits).Best;

    private static Trial? TrialOf(Outputs earlier) => Trial.FromBlob(earlier[(int)PredictStage.Trial][0]);

    /// <summary>Runs a step that has no best so far. Null if it was stopped early, or if a chain was.</summary>
    private T? UnlessStopped<T>(string phase, Outputs earlier, PartContext context, Func<CancellationToken, T?> step)
        where T : class
    {
        if (earlier[(int)PredictStage.Chains].Any(chain => ChainDraws.LegsIn(chain) < plan.Length.Legs))
        {
            return null;
        }

        using var either = CancellationTokenSource.CreateLinkedTokenSource(context.Cancellation, context.StopEarly);
        try
        {
            either.Token.ThrowIfCancellationRequested();
            context.Progress?.Invoke(new RunProgress(phase, 0, null, 0));
            var outcome = step(either.Token);
            context.Progress?.Invoke(new RunProgress(phase, 1, null, 0));
            return outcome;
        }
        catch (OperationCanceledException) when (!context.Cancellation.IsCancellationRequested)
        {
            return null;
        }
    }

    private long SeedOf(int stream, int index = 0) =>
        RandomSource.DeriveSeed(RandomSource.DeriveSeed(options.Fit.Seed, stream), index);

    private Fold View(int view) =>
        view == 0 ? new Fold(network, []) : Fold.Of(network, space.Value, view - 1, SeedOf(FoldStream));

    private ModelOptions ModelOf(Fold fold, Outputs earlier) =>
        fold.Adapt(options.Fit.ModelOptions.With(BestFit(earlier).Choice));

    private byte[] FindStart(int chain, Outputs earlier, PartContext context)
    {
        // The outcome of a stopped search is never used, and even that takes several passes over the edges.
        if (context.StopEarly.IsCancellationRequested)
        {
            return earlier[(int)PredictStage.Fit][0];
        }

        // The search finds finer groups if it may begin with shared degrees.
        var fold = View(plan.ViewOf(chain));
        var search = options.Fit with
        {
            ModelOptions = ModelOf(fold, earlier) with { SeparateDegrees = options.Fit.SeparateDegrees },
            Effort = plan.EffortOfStarts,
            Seed = SeedOf(StartStream, chain),
            Start = null,
            KeepGroups = false,
        };

        // The bits of a fold are those of another network.
        void Report(RunProgress progress) => context.Progress?.Invoke(progress with { Phase = "preparing", BestBits = null });
        return new FitWork(fold.Network, search).RunPart(stage: 0, part: 0, [], context with { Progress = Report });
    }

    private ChainDraws RunChain(int chain, Outputs earlier, PartContext context)
    {
        Scorer Model()
        {
            var fold = View(plan.ViewOf(chain));
            return new Scorer(fold.Network, ModelOf(fold, earlier));
        }

        var start = chain == 0 ? BestFit(earlier) : FitWork.ReadOutcome(earlier[(int)PredictStage.Starts][chain - 1]).Best;
        return ChainDraws.Run(Model, start.Hierarchy, plan.Length, SeedOf(ChainStream, chain), context);
    }

    private Hierarchy[] DrawsOf(int view, Outputs earlier) =>
        [.. plan.ChainsOf(view).SelectMany(chain => ChainDraws.FromBlob(earlier[(int)PredictStage.Chains][chain]).Draws)];

    private PairFeatures FeaturesOf(int view, Fold fold, Outputs earlier, CancellationToken stop) =>
        new(new PairSpace(fold.Network), new Scorer(fold.Network, ModelOf(fold, earlier)), DrawsOf(view, earlier), stop);

    private Trial? RunTrial(Outputs earlier, CancellationToken stop)
    {
        if (space.Value.Joined.Length < Fold.FewestPairs || space.Value.AbsentCount < Fold.FewestPairs)
        {
            return null;
        }

        var (weighing, judging) = (new Examples(), new Examples());
        var sampler = new ExampleSampler(space.Value, SeedOf(AbsentStream));
        var judge = Sides.Marked(network) is { } twoMode ? new ExampleSampler(new PairSpace(twoMode), SeedOf(AbsentStream)) : sampler;
        for (var view = 1; view < plan.ViewCount; view++)
        {
            var fold = View(view);
            var pairFeatures = FeaturesOf(view, fold, earlier, stop);
            if (view <= plan.JudgingFolds)
            {
                judge.AddForJudging(judging, pairFeatures, fold.Hidden, plan.JudgingFolds);
            }
            else
            {
                sampler.AddForWeighing(weighing, pairFeatures, fold.Hidden, plan.WeighingFolds);
            }
        }

        return Trial.Run(weighing, judging, network.Directed);
    }

    private Hits CountHits(int view, Outputs earlier, PartContext context) => UnlessStopped("listing", earlier, context, stop =>
    {
        var fold = View(view);
        return TrialOf(earlier) is { } trial
            ? Hits.Of(FeaturesOf(view, fold, earlier, stop), fold.Hidden, trial, options.Top)
            : null;
    }) ?? Hits.None;

    private LinkLists MakeLists(Outputs earlier, PartContext context)
    {
        var modelAlone = Weighing.OfModelAlone(space.Value, network.EdgeCount);
        var scorer = new Scorer(network, ModelOf(View(0), earlier));
        var (draws, trial) = (DrawsOf(0, earlier), TrialOf(earlier));
        var complete = UnlessStopped("listing", earlier, context, stop =>
        {
            var pairFeatures = new PairFeatures(space.Value, scorer, draws, stop) { ModelOnly = trial is null };
            return LinkLists.Of(pairFeatures, trial?.Weighing ?? modelAlone, options);
        });
        if (complete is not null)
        {
            return complete;
        }

        Hierarchy[] few = [BestFit(earlier).Hierarchy, .. draws.Take((int)(HastyVisits / (1 + network.EdgeCount)))];
        var hasty = new PairFeatures(space.Value, scorer, few, context.Cancellation) { ModelOnly = true };
        return LinkLists.Of(hasty, modelAlone, options) with { StoppedEarly = true };
    }
}
