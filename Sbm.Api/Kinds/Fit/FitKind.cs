using System.CommandLine;
using Sbm.Api.Commands.Analysis;
using Sbm.Api.Jobs;
using Sbm.Api.Results;
using Sbm.Engine.Figures;
using Sbm.Jobs.Kinds;

namespace Sbm.Api.Kinds.Fit;

internal sealed class FitKind : IJobKind
{
    public JobKind Kind => JobKind.Fit;

    public Type ResultShape => typeof(ResultResponse);

    public IReadOnlyList<string> OwnFigures => [.. FigureSet.OfAnyDivision, FigureSet.Timeline];

    public void MapStart(IEndpointRouteBuilder v1) =>
        v1.MapStart<FitRequest>(Kind).WithSummary("Find the hierarchy with the shortest description");

    public async Task<object> ResultAsync(FinishedJob job) => await job.ResultWithCommunitiesAsync();

    public Command CreateCommand() => new AnalysisCommand<FitRequest>(new FitAnalysis(), this.Answers());
}
