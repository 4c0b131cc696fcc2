using Sbm.Engine.Execution;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;
using Sbm.Engine.Posterior.Alignment;
using Sbm.Engine.Search;

namespace Sbm.Engine.Posterior.Chains;

/// <summary>
/// Sampling in three stages: the starting fits (unless a start is given), each chain's burn-in, and each chain's draws.
/// The burn-in is a stage of its own because the chains then share a reference that is itself a draw. A best fit would
/// serve less well: it often has fewer groups than a typical draw, whose other groups would have nothing to match.
/// </summary>
internal sealed class SampleWork : IStagedWork<SampleResult>
{
    /// <summary>What a chain's counts take for each node and edge, with their copies, on a network whose groups are uncertain.</summary>
    internal const long CountBytesPerItem = 600;

    private readonly SampleOptions options;
    private readonly FitWork? fits;
    private readonly Lazy<ModelFamily> family;
    private readonly Lazy<AdjacentPairs> pairs;

    public SampleWork(Network network, SampleOptions options)
    {
        options.Validate(network);
        this.options = options.Resolve(network.NodeCount, network.EdgeCount);
        fits = options.Start is null ? new FitWork(network, this.options.Fit) : null;
        family = new(() => new ModelFamily(network, options.Fit.ModelOptions));
        pairs = new(() => AdjacentPairs.Of(network));
        Stages = Plan(NetworkSize.Of(network), options);
    }

    public IReadOnlyList<Stage> Stages { get; }

    private int BurnInStage => Stages.Count - 2;

    /// <summary>The work for chains of given lengths, or for a precision.</summary>
    public static IStagedWork<SampleResult> For(Network network, SampleOptions options) =>
        options.Precision is null ? new SampleWork(network, options) : new PreciseWork(network, options);

    /// <summary>The stages and their costs, from the size of the network alone.</summary>
    public static IReadOnlyList<Stage> Plan(NetworkSize size, SampleOptions options)
    {
        if (options.Precision is not null)
        {
            return PreciseWork.Plan(size, options);
        }

        options = options.Resolve(size.Nodes, size.Edges);
        var samples = options.Samples!.Value;
        var counts = ((long)size.Nodes + size.Edges) * Math.Min(CountBytesPerItem, 64L * samples);
        var kept = options.KeepSamples ? 4L * samples * size.Nodes : 0;
        var draws = CostModel.Sweeps(size, options.SweepsOfDraws, options.Fit.ModelOptions);

        // A cell of the counts takes about 64 bytes with its copies while a chain runs, and 16 afterwards.
        Stage[] chains =
        [
            new(options.Chains, CostModel.Sweeps(size, options.BurnIn!.Value, options.Fit.ModelOptions)),
            new(options.Chains, draws with { Bytes = draws.Bytes + counts + kept }, OutputBytes: (counts / 4) + kept),
        ];
        return options.Start is null ? [FitWork.Plan(size, options.Fit), .. chains] : chains;
    }

    public byte[] RunPart(int stage, int part, IReadOnlyList<IReadOnlyList<byte[]>> earlier, PartContext context)
    {
        if (stage < BurnInStage)
        {
            return fits!.RunPart(stage, part, earlier, context);
        }

        if (stage == BurnInStage ? context.IsTooLateFor(part) : earlier[BurnInStage][part] is [] || context.IsTooLateFor(part))
        {
            return [];
        }

        // Negative streams, since the fits number theirs from 0.
        var stageSeed = RandomSource.DeriveSeed(options.Fit.Seed, BurnInStage - stage - 1);
        var starts = Starts(earlier);

        // All chains keep the cuts and the degrees of the best fit, and each begins at the next best.
        var scorer = family.Value.ScorerFor(starts[0].Best.Choice);
        var run = new ChainRun(scorer, options, RandomSource.DeriveSeed(stageSeed, part), context);
        if (stage == BurnInStage)
        {
            var start = starts[Math.Min(part, starts.Length - 1)].Best.Hierarchy;
            return run.BurnIn(Candidate.Of(start, scorer)).ToBlob();
        }

        var burntIn = Positions(earlier[BurnInStage]);
        return run.Draw(burntIn[part]!, ReferenceOf(burntIn), pairs.Value).ToBlob();
    }

    public SampleResult Finish(IReadOnlyList<IReadOnlyList<byte[]>> outputs)
    {
        var (burntIn, chains) = (Positions(outputs[BurnInStage]), Positions(outputs[^1]));
        var starts = Starts(outputs);
        var ends = chains.Zip(burntIn, (after, before) => after ?? before).OfType<ChainPosition>();
        var shortest = ends.MinBy(chain => chain.Best.Bits)!.Best with { Choice = starts[0].Best.Choice };
        var best = FitReport.Of(family.Value, shortest, fits is null ? starts : FitWork.ReadOutcomes(outputs[0]));
        var reference = ReferenceOf(burntIn);
        var byChain = burntIn.Zip(chains, (before, after) => after is null ? PooledDraws.Drawless : PooledDraws.Of(before!, after, reference, pairs.Value));
        var pooled = PooledDraws.OfComparable([.. byChain], reference);
        var kept = chains.Zip(pooled.Traces, (chain, trace) => trace.Count > 0 ? chain!.Record!.Kept : []);
        return new SampleReport(best, pooled, reference, pairs.Value, options).Make(
            pooled.Judge(options, best.Hierarchy.NodeCount),
            cutShort: chains.Any(chain => chain is null || chain.Sweeps < options.SweepsOfDraws),
            options.KeepSamples ? new KeptSamples([.. kept]) : null);
    }

    /// <summary>Null for a chain that came too late.</summary>
    private static ChainPosition?[] Positions(IReadOnlyList<byte[]> outputs) =>
        [.. outputs.Select(output => output is [] ? null : ChainPosition.FromBlob(output))];

    private Reference ReferenceOf(ChainPosition?[] burntIn) =>
        new(burntIn.OfType<ChainPosition>().MinBy(chain => chain.Current.Bits)!.Current.Hierarchy, family.Value.TypeCount);

    private RestartOutcome[] Starts(IReadOnlyList<IReadOnlyList<byte[]>> earlier) => options.Start is { } given
        ? [RestartOutcome.Given(given, family.Value)]
        : [.. FitWork.ReadOutcomes(earlier[0]).OrderBy(fit => fit.Best.Bits)];
}
