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
    /// <summary>Fetched or made only for an output that holds them, as are those of the edges.</summary>
    public required Func<int, Task<MarginalsResponse>> MarginalsAt { get; init; }

    public required Func<Task<EdgeMarginalsResponse>> EdgeMarginals { get; init; }

    public override FigureSet Figures => FigureSet.OfSample(Fitted, Result.Posterior!, Trace);

    protected override string Finding
    {
        get
        {
            if (Result.Posterior is not { Draws: > 0, GroupCounts: [var lowest, ..] } posterior)
            {
                return base.Finding;
            }

            var spread = $"Over {posterior.Draws:N0} draws the number of groups is {lowest.Mean:N1}, give or take {lowest.Sd:N1}.";
            var agreement = posterior.Diagnostics.Converged ? " The chains agree." : "";
            if (posterior.Diagnostics is { PrecisionReached: true, Precision: { } error })
            {
                agreement += $" 99% of the linked pairs have a standard error of at most {error:0.###}.";
            }

            return $"{base.Finding}\n{spread}{agreement}";
        }
    }

    protected override IEnumerable<object> Answers => [.. base.Answers, new { Marginals }];

    private IEnumerable<Dictionary<int, double>> Marginals => Enumerable.Range(0, Fitted.Network.NodeCount)
        .Select(node => Fitted.Certainty?.MarginalOf(node, 0).ToDictionary(cell => cell.Group, cell => cell.Probability) ?? []);

    /// <summary>The single group at the top has no marginals.</summary>
    public static int SampledLevelCount(ResultResponse result) => Math.Max(1, result.GroupCounts.Count - 1);

    public override async IAsyncEnumerable<(string Route, object Answer)> AnswersByRouteAsync()
    {
        await foreach (var answer in base.AnswersByRouteAsync())
        {
            yield return answer;
        }

        for (var level = 1; level <= SampledLevelCount(Result); level++)
        {
            yield return ($"marginals?level={level}", await MarginalsAt(level));
        }

        yield return ("edge-marginals", await EdgeMarginals());
        yield return ("trace", new TraceResponse(Trace));
    }
}
