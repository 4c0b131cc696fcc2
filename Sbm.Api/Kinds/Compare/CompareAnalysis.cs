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

    public bool HasGroups => false;

    public LocalJob Run(Network network, JobOptions options, RunControl control) =>
        new LocalJob(network, options, best: null).With(CompareJob.Odds, BlockModel.Compare(network, ((CompareJob)options).Compare, control));

    public async Task<IOutcome> OpenAsync(JobAnswers answers)
    {
        var odds = answers.Job is DownloadedJob downloaded
            ? await downloaded.GetAsync<ComparisonResult>("result")
            : await ((LocalJob)answers.Job).ReadAsync(CompareJob.Odds);
        return new ComparisonOutcome(odds, await answers.GetAsync<ComparisonResponse>("result"));
    }
}
