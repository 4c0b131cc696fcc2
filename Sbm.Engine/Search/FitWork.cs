using Sbm.Engine.Execution;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;

namespace Sbm.Engine.Search;

/// <summary>What one restart found.</summary>
internal readonly record struct RestartOutcome(Candidate Best, bool StoppedEarly)
{
    /// <summary>A hierarchy that stands in for a search.</summary>
    public static RestartOutcome Given(Hierarchy hierarchy, ModelFamily family)
    {
        var scorer = family.Choose(hierarchy);
        return new RestartOutcome(Candidate.Of(scorer.Adopt(hierarchy), scorer), StoppedEarly: false);
    }
}

/// <summary>A fit as one stage, with a part for each restart.</summary>
internal sealed class FitWork : IStagedWork<FitResult>
{
    private const int OutcomeVersion = 2;

    private readonly FitOptions options;
    private readonly Lazy<ModelFamily> family;

    public FitWork(Network network, FitOptions options)
    {
        options.Validate(network);
        this.options = options;
        family = new(() => new ModelFamily(network, options.ModelOptions));
        Stages = [Plan(NetworkSize.Of(network), options)];
    }

    public IReadOnlyList<Stage> Stages { get; }

    private static ReadOnlySpan<byte> OutcomeKind => "SBMR"u8;

    /// <summary>The stage and its costs, from the size of the network alone.</summary>
    public static Stage Plan(NetworkSize size, FitOptions options) =>
        new(options.Restarts, CostOfRestart(size, options), OutputBytes: 6L * size.Nodes);

    public static RestartOutcome ReadOutcome(byte[] blob)
    {
        using var reader = Blob.Open(blob, OutcomeKind, OutcomeVersion, out var version);
        var (best, stoppedEarly) = (Candidate.Read(reader), reader.ReadBoolean());
        return new RestartOutcome(version == 1 ? best : best with { Choice = reader.ReadChoice() }, stoppedEarly);
    }

    /// <summary>One restart, in a family that suits the options.</summary>
    public static RestartOutcome Search(ModelFamily family, FitOptions options, int restart, PartContext context)
    {
        var plainest = family.Plainest;
        var range = new GroupRange(Math.Max(options.MinGroups, plainest.Types.Count), options.MaxGroups ?? int.MaxValue);
        using var search = new SearchContext(plainest, range, context);
        var start = options.Start is null ? null : plainest.Adopt(options.Start);
        var steps = Schedule.Of(NetworkSize.Of(family.Network), options.Effort, options.ModelOptions, startIsGiven: start is not null);
        var seed = RandomSource.DeriveSeed(options.Seed, restart);
        var best = options.KeepGroups
            ? new Placer(family, search, context).Run(options.Start!, seed)
            : new Restart(family, search, steps, start, context).Run(seed);

        // Scored afresh, since a running total gathers rounding errors.
        var scorer = family.ScorerFor(best.Choice);
        var hierarchy = scorer.Adopt(best.Hierarchy);
        var blocks = scorer.Graph.Contract(hierarchy.Level(0), hierarchy.GroupCounts[0], search.TeamFor(scorer.Graph));
        return new RestartOutcome(new Candidate(hierarchy, scorer.Score(hierarchy, blocks).Bits) { Choice = scorer.Model.Choice }, search.Stopped);
    }

    public byte[] RunPart(int stage, int part, IReadOnlyList<IReadOnlyList<byte[]>> earlier, PartContext context)
    {
        var (best, stoppedEarly) = Search(family.Value, options, part, context);
        return Blob.Write(OutcomeKind, OutcomeVersion, writer =>
        {
            best.Write(writer);
            writer.Write(stoppedEarly);
            writer.WriteChoice(best.Choice);
        });
    }

    public FitResult Finish(IReadOnlyList<IReadOnlyList<byte[]>> outputs)
    {
        var outcomes = outputs[0].Select(ReadOutcome).ToList();
        var fit = FitReport.Of(family.Value, outcomes.MinBy(outcome => outcome.Best.Bits).Best, outcomes);
        return fit with { Warnings = [.. fit.Warnings, .. Cautions.OfStart(family.Value.Network, options.Start)] };
    }

    private static Cost CostOfRestart(NetworkSize size, FitOptions options) => options.KeepGroups
        ? CostModel.Sweeps(size, Placer.MostSweeps, options.ModelOptions)
        : CostModel.Fit(size, options.Effort, options.ModelOptions);
}
