using System.CommandLine;
using Sbm.Api.Commands.Analysis;
using Sbm.Api.Jobs;
using Sbm.Api.Results;
using Sbm.Engine.Figures;
using Sbm.Jobs.Kinds;

namespace Sbm.Api.Kinds.Compare;

internal sealed class CompareKind : IJobKind
{
    public JobKind Kind => JobKind.Compare;

    public Type ResultShape => typeof(ComparisonResponse);

    public IReadOnlyList<string> OwnFigures => ["comparison"];

    public IReadOnlyList<Answer> OwnAnswers =>
    [
        new Answer<FinishedJob, NoQuery>("comparison", "GetComparison", "Show what a comparison found", async (job, _) => Reply.Json(await ResultAsync(job)))
        {
            Description = "The same as its result, for generated clients that can give a route only one type of answer.",
            Shape = ResultShape,
        },
    ];

    public void MapStart(IEndpointRouteBuilder v1) =>
        v1.MapStart<CompareRequest>(Kind).WithSummary("Find which model the network favours");

    public async Task<object> ResultAsync(FinishedJob job) => ComparisonResponse.Of(await job.ReadAsync(CompareJob.Odds), job);

    public async Task<FigureSet> FiguresAsync(FinishedJob job) => FigureSet.OfComparison(await job.ReadAsync(CompareJob.Odds));

    public Command CreateCommand() => new AnalysisCommand<CompareRequest>(new CompareAnalysis(), this.Answers());
}
