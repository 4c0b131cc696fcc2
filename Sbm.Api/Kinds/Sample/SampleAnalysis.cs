using Sbm.Api.Commands.Analysis;
using Sbm.Api.Results;
using Sbm.Engine;
using Sbm.Engine.Execution;
using Sbm.Engine.Explanation;
using Sbm.Engine.Networks;
using Sbm.Engine.Posterior;
using Sbm.Jobs.Kinds;

namespace Sbm.Api.Kinds.Sample;

/// <summary><c>sbm sample</c>.</summary>
internal sealed class SampleAnalysis : IKindOfAnalysis
{
    public JobKind Kind => JobKind.Sample;

    public string Description => "Find the groups, and how sure one can be of them.";

    public IReadOnlyList<string> Endings => GroupsOutcome.Endings;

    public IReadOnlyList<string> Figures => ["hierarchy", "matrix", "groups", "trace", "network"];

    public IReadOnlyList<string> Tables => GroupsOutcome.Tables;

    public IOutcome Run(Network network, JobOptions options, RunControl control)
    {
        var sample = BlockModel.Sample(network, ((SampleJob)options).Sample, control);
        var fitted = FittedNetwork.Of(network, sample);
        var result = ResultResponse.Of(sample.Best, options.Search.Seed, fitted).With(sample.Posterior);
        var (names, nodes) = (network.NodeNames, Enumerable.Range(0, network.NodeCount));
        return new SampleOutcome(fitted, result, sample.Trace)
        {
            MarginalsAt = level => Task.FromResult(MarginalsResponse.Of(sample.Marginals, level, names, nodes)),
            EdgeMarginals = () => Task.FromResult(EdgeMarginalsResponse.Of(sample.EdgeMarginals, names)),
        };
    }

    public async Task<IOutcome> DownloadAsync(JobAnswers job)
    {
        var (fitted, result) = await job.GroupsAsync(groups => CertaintyAsync(job, groups));
        return new SampleOutcome(fitted, result, (await job.GetAsync<TraceResponse>("trace")).Chains)
        {
            MarginalsAt = level => MarginalsAsync(job, level),
            EdgeMarginals = () => job.GetAsync<EdgeMarginalsResponse>("edge-marginals"),
        };
    }

    private static Task<MarginalsResponse> MarginalsAsync(JobAnswers job, int level) =>
        job.GetAsync<MarginalsResponse>($"marginals?level={level}");

    private static async Task<Certainty> CertaintyAsync(JobAnswers job, ResultResponse result)
    {
        var levelCount = SampleOutcome.SampledLevelCount(result);
        List<Dictionary<int, double>[]> levels = [];
        for (var level = 1; level <= levelCount; level++)
        {
            levels.Add([.. (await MarginalsAsync(job, level)).Marginals]);
        }

        return new(
            levelCount, (node, level) => [.. levels[level][node].Select(cell => new GroupProbability(cell.Key, cell.Value))])
        {
            Stability = result.Posterior!.Stability,
        };
    }
}
