using Sbm.Engine.Execution;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;
using Sbm.Engine.Search.Planted;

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
    private const int OutcomeVersion = 3;

    private readonly Network network;
    private readonly FitOptions options;
    private readonly Lazy<ModelFamily> family;

    public FitWork(Network network, FitOptions options)
    {
        options.Validate(network);
        (this.network, this.options) = (network, options);
        family = new(() => new ModelFamily(SortedNetwork.Of(Described).Network, options.ModelOptions));
        Stages = [Plan(NetworkSize.Of(network), options)];
    }

    public IReadOnlyList<Stage> Stages { get; }

    private static ReadOnlySpan<byte> OutcomeKind => "SBMR"u8;

    private Network Described => field ??= options.ModelOptions.Described(network);

    /// <summary>The stage and its costs, from the size of the network alone.</summary>
    public static Stage Plan(NetworkSize size, FitOptions options) =>
        new(options.Restarts, CostOfRestart(size, options), OutputBytes: 6L * size.Nodes);

    public static RestartOutcome ReadOutcome(byte[] blob)
    {
        using var reader = Blob.Open(blob, OutcomeKind, OutcomeVersion, out var version);
        var (best, stoppedEarly) = (Candidate.Read(reader), reader.ReadBoolean());
        return new RestartOutcome(version == 1 ? best : best with { Choice = reader.ReadChoice() }, stoppedEarly);
    }

    /// <summary>The outcomes of the restarts that began. If some did not, all count as stopped early.</summary>
    public static RestartOutcome[] ReadOutcomes(IReadOnlyList<byte[]> outputs)
    {
        var anySkipped = outputs.Any(output => output is []);
        return [.. outputs.Where(output => output is not []).Select(ReadOutcome)
            .Select(outcome => anySkipped ? outcome with { StoppedEarly = true } : outcome)];
    }

    /// <summary>One restart. Its outcome has the nodes in the network's own order.</summary>
    public RestartOutcome Search(long seed, PartContext context)
    {
        var byName = SortedNetwork.Of(Described, context.Threads).Order;
        var plainest = family.Value.Plainest;
        var range = new GroupRange(Math.Max(options.MinGroups, plainest.Types.Count), options.MaxGroups ?? int.MaxValue);
        using var search = new SearchContext(plainest, range, context);
        var start = options.Start is null ? null : byName.Apply(options.Start);
        var resumed = context.Checkpoints?.Load() is { } checkpoint ? SearchPosition.FromBlob(checkpoint, byName) : null;
        var best = options.KeepGroups
            ? new Placer(family.Value, search, context).Run(start!, seed)
            : RunRestart(search, start is null ? null : plainest.Adopt(start), context, seed, resumed);

        // Scored afresh, since a running total gathers rounding errors.
        var scorer = family.Value.ScorerFor(best.Choice);
        var scored = Candidate.Of(scorer.Adopt(best.Hierarchy), scorer, family.Value, search);
        return new RestartOutcome(byName.Undo(scored), search.Stopped);
    }

    public byte[] RunPart(int stage, int part, IReadOnlyList<IReadOnlyList<byte[]>> earlier, PartContext context)
    {
        if (context.IsTooLateFor(part))
        {
            return [];
        }

        var (best, stoppedEarly) = Search(RandomSource.DeriveSeed(options.Seed, part), context);
        return Blob.Write(OutcomeKind, OutcomeVersion, writer =>
        {
            best.Write(writer);
            writer.Write(stoppedEarly);
            writer.WriteChoice(best.Choice);
        });
    }

    public FitResult Finish(IReadOnlyList<IReadOnlyList<byte[]>> outputs)
    {
        var outcomes = ReadOutcomes(outputs[0]);
        var best = outcomes.MinBy(outcome => outcome.Best.Bits).Best;
        var fit = FitReport.Of(family.Value, SortedNetwork.Of(Described).Order.Apply(best), outcomes);
        return fit with { Hierarchy = best.Hierarchy, Warnings = [.. fit.Warnings, .. Cautions.OfStart(network, options.Start)] };
    }

    private Candidate RunRestart(SearchContext search, Hierarchy? start, PartContext context, long seed, SearchPosition? resumed)
    {
        var (size, effort, model) = (NetworkSize.Of(network), options.Effort, options.ModelOptions);
        return model.IsPlanted
            ? new PlantedRestart(family.Value, search, effort, start, context).Run(seed, resumed)
            : new Restart(family.Value, search, Schedule.Of(size, effort, model, start is not null), start, context).Run(seed, resumed);
    }

    private static Cost CostOfRestart(NetworkSize size, FitOptions options) => options.KeepGroups
        ? CostModel.Sweeps(size, Placer.MostSweeps, options.ModelOptions)
        : CostModel.Fit(size, options.Effort, options.ModelOptions);
}
