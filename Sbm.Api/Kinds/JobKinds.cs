using Sbm.Api.Jobs;
using Sbm.Api.Kinds.Compare;
using Sbm.Api.Kinds.Fit;
using Sbm.Api.Kinds.Predict;
using Sbm.Api.Kinds.Sample;
using Sbm.Api.OpenApi;
using Sbm.Api.Results;
using Sbm.Jobs;

namespace Sbm.Api.Kinds;

/// <summary>The list of the kinds of job, and the route whose answer depends on the kind.</summary>
internal static class JobKinds
{
    public static IReadOnlyList<IJobKind> All { get; } = [new FitKind(), new SampleKind(), new CompareKind(), new PredictKind()];

    /// <summary>Maps every route of jobs, in the order in which the OpenAPI document lists them.</summary>
    public static void MapJobsOfAllKinds(this IEndpointRouteBuilder v1)
    {
        foreach (var kind in All)
        {
            kind.MapStart(v1);
        }

        v1.MapJobs();
        var job = v1.MapGroup("/jobs/{id:guid}").WithTags("Results");
        job.MapGet("/result", ResultAsync).WithName("GetResult").WithSummary("Show what a job found")
            .WithMetadata(new AnswersByKind(All.ToDictionary(kind => kind.Kind.Name(), kind => kind.ResultShape)));
        job.MapResults();
        foreach (var kind in All)
        {
            kind.MapOwnResults(job);
        }

        job.MapFigures();
    }

    private static async Task<IResult> ResultAsync(Guid id, JobResults results, CancellationToken cancellation)
    {
        var job = await results.FindAsync(id, cancellation);
        return TypedResults.Ok(await All.Single(kind => kind.Kind == job.Kind).ResultAsync(job));
    }
}
