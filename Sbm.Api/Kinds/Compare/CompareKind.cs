using System.CommandLine;
using Microsoft.AspNetCore.Http.HttpResults;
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

    public void MapStart(IEndpointRouteBuilder v1) =>
        v1.MapStart<CompareRequest>(Kind).WithSummary("Find which model the network favours");

    public void MapOwnResults(IEndpointRouteBuilder job) => job.MapGet("/comparison", GetComparisonAsync)
        .WithName("GetComparison").WithSummary("Show what a comparison found")
        .WithDescription("The same as its result, for generated clients that can give a route only one type of answer.");

    public async Task<object> ResultAsync(FinishedJob job) => await ComparisonAsync(job);

    public async Task<FigureSet> FiguresAsync(FinishedJob job) => FigureSet.OfComparison(await job.ReadAsync(CompareJob.Odds));

    public Command CreateCommand() => new AnalysisCommand<CompareRequest>(new CompareAnalysis());

    private static async Task<Ok<ComparisonResponse>> GetComparisonAsync(Guid id, JobResults results, CancellationToken cancellation) =>
        TypedResults.Ok(await ComparisonAsync(await results.FindAsync(id, cancellation)));

    private static async Task<ComparisonResponse> ComparisonAsync(FinishedJob job) => ComparisonResponse.Of(
        await job.ReadAsync(CompareJob.Odds),
        job.Options.Search,
        model => job.Parts.Single(part => part.Options.Model.Model == model).Id);
}
