using Sbm.Api.Commands.Analysis;
using Sbm.Engine;
using Sbm.Engine.Execution;
using Sbm.Engine.Networks;
using Sbm.Jobs.Kinds;

namespace Sbm.Api.Kinds.Sample;

/// <summary><c>sbm sample</c>.</summary>
internal sealed class SampleAnalysis : IKindOfAnalysis
{
    public JobKind Kind => JobKind.Sample;

    public string Description => "Find the groups, and how sure one can be of them.";

    public IReadOnlyList<string> Endings => GroupsOutcome.Endings;

    public IReadOnlyList<string> Figures => ["hierarchy", "matrix", "groups", "trace", "network"];

    public bool OffersTables => true;

    public LocalJob Run(Network network, JobOptions options, RunControl control)
    {
        var sample = BlockModel.Sample(network, ((SampleJob)options).Sample, control);
        return new LocalJob(network, options, sample.Best)
            .With(SampleJob.Summary, sample.Posterior)
            .With(SampleJob.Marginals, sample.Marginals)
            .With(SampleJob.EdgeMarginals, sample.EdgeMarginals)
            .With(SampleJob.Trace, sample.Trace);
    }

    public async Task<IOutcome> OpenAsync(JobAnswers answers)
    {
        var (fitted, result) = await GroupsOutcome.OpenAsync(answers);
        return new SampleOutcome(fitted, result, (await answers.GetAsync<TraceResponse>("trace")).Chains);
    }
}
