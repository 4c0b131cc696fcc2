using Sbm.Api.Commands.Analysis;
using Sbm.Api.Results;
using Sbm.Engine;
using Sbm.Engine.Execution;
using Sbm.Engine.Explanation;
using Sbm.Engine.Networks;
using Sbm.Jobs.Kinds;

namespace Sbm.Api.Kinds.Fit;

/// <summary><c>sbm fit</c>.</summary>
internal sealed class FitAnalysis : IKindOfAnalysis
{
    public JobKind Kind => JobKind.Fit;

    public string Description => "Find the groups: the hierarchy with the shortest description.";

    public IReadOnlyList<string> Endings => GroupsOutcome.Endings;

    public IReadOnlyList<string> Figures => ["hierarchy", "matrix", "network"];

    public IReadOnlyList<string> Tables => GroupsOutcome.Tables;

    public IOutcome Run(Network network, JobOptions options, RunControl control)
    {
        var fit = BlockModel.Fit(network, ((FitJob)options).Fit, control);
        var fitted = new FittedNetwork(network, fit.Hierarchy, fit.Model);
        return new GroupsOutcome(fitted, ResultResponse.Of(fit, options.Search.Seed, fitted));
    }

    public async Task<IOutcome> DownloadAsync(JobAnswers job)
    {
        var (fitted, result) = await job.GroupsAsync();
        return new GroupsOutcome(fitted, result);
    }
}
