using Sbm.Api.Commands.Analysis;
using Sbm.Engine;
using Sbm.Engine.Execution;
using Sbm.Engine.Figures;
using Sbm.Engine.Networks;
using Sbm.Jobs.Kinds;

namespace Sbm.Api.Kinds.Fit;

/// <summary><c>sbm fit</c>.</summary>
internal sealed class FitAnalysis : IKindOfAnalysis
{
    public JobKind Kind => JobKind.Fit;

    public string Description => "Find the groups: the hierarchy with the shortest description.";

    public IReadOnlyList<string> Endings => GroupsOutcome.Endings;

    public IReadOnlyList<string> Figures => FigureSet.OfAnyDivision;

    public bool OffersTables => true;

    public LocalJob Run(Network network, JobOptions options, RunControl control) =>
        new(network, options, BlockModel.Fit(network, ((FitJob)options).Fit, control));

    public async Task<IOutcome> OpenAsync(JobAnswers answers) => await GroupsOutcome.OpenAsync(answers);
}
