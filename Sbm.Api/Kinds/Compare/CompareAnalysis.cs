using Sbm.Api.Commands.Analysis;
using Sbm.Engine;
using Sbm.Engine.Execution;
using Sbm.Engine.Networks;
using Sbm.Engine.Posterior;
using Sbm.Jobs.Kinds;

namespace Sbm.Api.Kinds.Compare;

/// <summary><c>sbm compare</c>.</summary>
internal sealed class CompareAnalysis : IKindOfAnalysis
{
    public JobKind Kind => JobKind.Compare;

    public string Description => "Find which model the network favours.";

    public IReadOnlyList<string> Endings => [".csv", ".json", ".svg", ".txt", ".zip"];

    public IReadOnlyList<string> Figures => ["comparison"];

    public IOutcome Run(Network network, JobOptions options, RunControl control)
    {
        var comparison = BlockModel.Compare(network, ((CompareJob)options).Compare, control);
        return new ComparisonOutcome(comparison, ComparisonResponse.Of(comparison, options.Search));
    }

    public async Task<IOutcome> DownloadAsync(JobAnswers job) =>
        new ComparisonOutcome(await job.GetAsync<ComparisonResult>("result"), await job.GetAsync<ComparisonResponse>("result"));
}
