using System.CommandLine;
using Sbm.Api.Commands.Analysis;
using Sbm.Api.Jobs;
using Sbm.Api.Results;
using Sbm.Engine.Figures;
using Sbm.Jobs.Kinds;

namespace Sbm.Api.Kinds.Sample;

internal sealed class SampleKind : IJobKind
{
    public JobKind Kind => JobKind.Sample;

    public Type ResultShape => typeof(ResultResponse);

    public IReadOnlyList<string> OwnFigures => ["groups", "trace"];

    public IReadOnlyList<Answer> OwnAnswers => PosteriorAnswers.All;

    public void MapStart(IEndpointRouteBuilder v1) =>
        v1.MapStart<SampleRequest>(Kind).WithSummary("Sample the posterior, to learn how sure the groups are");

    public async Task<object> ResultAsync(FinishedJob job) => await job.ResultWithCommunitiesAsync();

    public async Task<FigureSet> FiguresAsync(FinishedJob job) => FigureSet.OfSample(
        await job.FittedAsync(),
        await job.ReadAsync(SampleJob.Summary),
        await job.ReadAsync(SampleJob.Trace));

    public Command CreateCommand() => new AnalysisCommand<SampleRequest>(new SampleAnalysis(), this.Answers());
}
