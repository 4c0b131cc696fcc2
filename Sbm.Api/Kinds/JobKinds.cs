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
    private const string ResultOperation = "GetResult";
    private const string ResultTitle = "Show what a job found";

    public static IReadOnlyList<IJobKind> All { get; } = [new FitKind(), new SampleKind(), new CompareKind(), new PredictKind()];

    /// <summary>Maps every route of jobs, in the order in which the OpenAPI document lists them.</summary>
    public static void MapJobsOfAllKinds(this IEndpointRouteBuilder v1)
    {
        foreach (var kind in All)
        {
            kind.MapStart(v1);
        }

        v1.MapJobs();
        var job = v1.MapGroup("/jobs/{id:guid}").WithTags("Results").TagResults();
        job.MapGet("/result", ResultAsync).WithName(ResultOperation).WithSummary(ResultTitle)
            .WithMetadata(new AnswersByKind(All.ToDictionary(kind => kind.Kind.Name(), kind => kind.ResultShape)));
        foreach (var answer in CommonAnswers.All)
        {
            answer.Map(job);
        }

        job.MapNames();
        job.MapGenerate();
        foreach (var answer in All.SelectMany(kind => kind.OwnAnswers))
        {
            answer.Map(job);
        }

        job.MapFigures();
    }

    /// <summary>All that the command can ask of a job of one kind, from its result on.</summary>
    public static IReadOnlyList<Answer> Answers(this IJobKind kind) =>
    [
        new Answer<FinishedJob, NoQuery>("result", ResultOperation, ResultTitle, async (job, _) => Reply.Json(await kind.ResultAsync(job)))
        {
            Shape = kind.ResultShape,
            Saved = Answer.Once,
        },
        .. CommonAnswers.All,
        .. kind.OwnAnswers,
    ];

    private static async Task<IResult> ResultAsync(Guid id, JobResults results, CancellationToken cancellation)
    {
        // A result is small, so it waits for a turn at heavy work only to find its communities, the first time.
        var job = await results.FindAsync(id, cancellation);
        return TypedResults.Ok(await All.Single(kind => kind.Kind == job.Kind).ResultAsync(job));
    }
}
