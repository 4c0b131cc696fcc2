using System.CommandLine;
using Sbm.Api.Commands.Analysis;
using Sbm.Api.Jobs;
using Sbm.Api.Results;
using Sbm.Jobs.Kinds;

namespace Sbm.Api.Kinds.Predict;

internal sealed class PredictKind : IJobKind
{
    public JobKind Kind => JobKind.Predict;

    public Type ResultShape => typeof(ResultResponse);

    public IReadOnlyList<Answer> OwnAnswers => [LinksAnswer.Links];

    public void MapStart(IEndpointRouteBuilder v1) =>
        v1.MapStart<PredictRequest>(Kind).WithSummary("Find the likeliest missing edges and the most doubtful present ones");

    public async Task<object> ResultAsync(FinishedJob job) =>
        PredictionVerdict.ResultOf(await job.GroupsResultAsync(), await job.ReadAsync(PredictJob.Validation));

    public Command CreateCommand() => new AnalysisCommand<PredictRequest>(new PredictAnalysis(), this.Answers());
}
