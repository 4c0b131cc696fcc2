using Sbm.Api.Commands.Analysis;
using Sbm.Api.Results;
using Sbm.Engine.Explanation;
using Sbm.Engine.Figures;
using Sbm.Engine.Posterior;

namespace Sbm.Api.Kinds.Sample;

/// <summary>A sample's best hierarchy, with the marginals of its nodes, and the course of the chains.</summary>
internal sealed record SampleOutcome(
    FittedNetwork Fitted, ResultResponse Result, IReadOnlyList<ChainTrace> Trace) : GroupsOutcome(Fitted, Result)
{
    public override FigureSet Figures => FigureSet.OfSample(Fitted, Result.Posterior!, Trace);

    protected override IEnumerable<object> Answers => [.. base.Answers, new { Marginals }];

    private IEnumerable<Dictionary<int, double>> Marginals => Enumerable.Range(0, Fitted.Network.NodeCount)
        .Select(node => Fitted.Certainties?[0].MarginalOf(node).ToDictionary(cell => cell.Group, cell => cell.Probability) ?? []);
}
