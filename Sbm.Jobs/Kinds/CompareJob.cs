using Sbm.Engine.Execution;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Posterior;
using Sbm.Engine.Posterior.Comparing;
using Sbm.Engine.Search;

namespace Sbm.Jobs.Kinds;

/// <summary>Gives the odds between models, with a child that fits or samples each.</summary>
internal sealed record CompareJob(CompareOptions Compare) : ParentJob
{
    public static readonly Piece<ComparisonResult> Odds =
        new(JobKind.Compare, "comparison", PosteriorBlobs.Write, PosteriorBlobs.ReadComparison);

    internal override JobKind Kind => JobKind.Compare;

    internal override FitOptions Search => Compare.Sampling.Fit;

    internal override SampleOptions? Sampling => Compare.Evidence ? Compare.Sampling : null;

    public override JobOptions StartingAt(Hierarchy? start) =>
        this with { Compare = Compare with { Sampling = Compare.Sampling with { Start = start } } };

    public override JobOptions Resolve(NetworkSize size)
    {
        Compare.Validate(size.Nodes, size.Edges);
        return this with { Compare = Compare.Resolve(size.Nodes, size.Edges) };
    }

    public override void Validate(Network network) => Compare.Validate(network);

    public override IEnumerable<StagedJob> Children() => Compare.Models.Select(ChildFor);

    public override int PlaceOf(JobOptions child) => Compare.Models.ToList().IndexOf(child.Model.Model);

    public override async Task<JobOutput> CombineAsync(NetworkSize size, IEnumerable<StoredResult> children)
    {
        List<ModelOutcome> outcomes = [];
        foreach (var child in children)
        {
            var summary = Compare.Evidence ? await child.ReadAsync(SampleJob.Summary) : null;
            outcomes.Add(new ModelOutcome(child.Options.Model.Model, await child.BestAsync(), summary));
        }

        var comparison = Comparison.Of(outcomes, size.Directed);
        return new(comparison.Models.Min(row => row.Bits), [Odds.Of(comparison)]);
    }

    private StagedJob ChildFor(DegreeModel model)
    {
        StagedJob child = Compare.Evidence
            ? new SampleJob(Compare.SampleOptionsFor(model)) { RefitsStart = true }
            : new FitJob(Compare.FitOptionsFor(model));
        return child with { Threads = Threads, TimeLimitSeconds = TimeLimitSeconds, StartFrom = StartFrom, StartIsGiven = StartIsGiven };
    }
}
