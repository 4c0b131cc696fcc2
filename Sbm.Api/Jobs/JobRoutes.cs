using System.Net.ServerSentEvents;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Sbm.Api.Http;
using Sbm.Api.Networks;
using Sbm.Api.OpenApi;
using Sbm.Jobs;
using Sbm.Jobs.Kinds;
using Sbm.Jobs.Queueing;
using Sbm.Jobs.Storage;

namespace Sbm.Api.Jobs;

internal static class JobRoutes
{
    /// <summary>The route that starts a job of one kind.</summary>
    public static RouteHandlerBuilder MapStart<TRequest>(this IEndpointRouteBuilder v1, JobKind kind)
        where TRequest : JobRequest, new() =>
        v1.MapPost($"/networks/{{id:guid}}/{kind.Name()}", StartAsync<TRequest>).WithTags("Jobs").WithName(kind.ToString());

    public static void MapJobs(this IEndpointRouteBuilder v1)
    {
        var jobs = v1.MapGroup("/jobs").WithTags("Jobs");
        jobs.MapGet("", ListAsync).WithName("ListJobs").WithSummary("List your jobs");
        jobs.MapGet("/{id:guid}", GetAsync).WithName("GetJob").WithSummary("Show a job's status and progress");
        jobs.MapPatch("/{id:guid}", PatchAsync).WithName("PatchJob").WithSummary("Change a job's name and tags");
        v1.MapAllEvents();
        jobs.MapGet("/{id:guid}/events", EventsAsync).WithName("GetEvents").WithSummary("Follow a job as server-sent events")
            .WithDescription("Each event is named job, and its data is the job. The stream ends when the job does, with the event id end.")
            .AnswersFile("text/event-stream").Produces(StatusCodes.Status204NoContent);
        jobs.MapPost("/{id:guid}/cancel", CancelAsync).WithName("CancelJob").WithSummary("Cancel a job")
            .WithDescription("A comparison and its parts are cancelled together. A job that has already ended stays as it is.");
        jobs.MapPost("/{id:guid}/stop", StopAsync).WithName("StopJob").WithSummary("End a job soon, and keep its best so far")
            .WithDescription("The job succeeds with the warning stopped-early, as if its time limit had run out. A job that has already ended stays as it is.");
        jobs.MapDelete("/{id:guid}", DeleteAsync).WithName("DeleteJob").WithSummary("Delete a job with its result, stopping it if it runs");
    }

    private static async Task<Accepted<JobResponse>> StartAsync<TRequest>(
        Guid id,
        Body<TRequest> body,
        [FromHeader(Name = "Prefer")] string? prefer,
        [FromHeader(Name = "Idempotency-Key")] string? idempotencyKey,
        JobStarter starter,
        JobWaiter waiter,
        HttpContext context)
        where TRequest : JobRequest, new()
    {
        var job = await starter.StartAsync(id, body.Value, idempotencyKey, context.RequestAborted);
        var response = JobResponse.Of(await waiter.WaitAsync(job, prefer, context), context);
        return TypedResults.Accepted(response.Links.Self, response);
    }

    private static Ok<JobResponse> Show(JobRow job, HttpContext context) => TypedResults.Ok(JobResponse.Of(job, context));

    private static async Task<Ok<Listing<JobResponse>>> ListAsync(Query<JobsQuery> query, JobStore jobs, HttpContext context) => TypedResults.Ok(
        await query.Value.FetchAsync(part => jobs.ListAsync(query.Value.ToFilter(), part, context.RequestAborted), job => JobResponse.Of(job, context)));

    private static async Task<Ok<JobResponse>> GetAsync(
        Guid id, [FromHeader(Name = "Prefer")] string? prefer, JobStore jobs, JobWaiter waiter, HttpContext context) =>
        Show(await waiter.WaitAsync(await jobs.FindAsync(id, context.RequestAborted), prefer, context), context);

    private static async Task<Ok<JobResponse>> PatchAsync(Guid id, Body<LabelPatch> patch, JobStore jobs, HttpContext context)
    {
        var job = await jobs.FindAsync(id, context.RequestAborted);
        return Show(await jobs.RelabelAsync(job, row => (row.Name, row.Tags) = (patch.NameAfter(row.Name), patch.TagsAfter(row.Tags))), context);
    }

    private static async Task<IResult> EventsAsync(
        Guid id, [FromHeader(Name = "Last-Event-ID")] string? lastEventId, JobStore jobs, JobWaiter waiter, HttpContext context)
    {
        var job = await jobs.FindAsync(id, context.RequestAborted);
        if (job.HasEnded && lastEventId == JobWaiter.LastEventId)
        {
            // An EventSource connects again whenever a stream ends, until it gets this status.
            context.Response.Headers.CacheControl = "no-store";
            return TypedResults.NoContent();
        }

        context.Response.Headers["X-Accel-Buffering"] = "no"; // Or nginx would hold the events back.
        var isHead = HttpMethods.IsHead(context.Request.Method);
        return TypedResults.ServerSentEvents(
            isHead ? AsyncEnumerable.Empty<SseItem<JobResponse>>() : waiter.EventsAsync(job, context));
    }

    private static async Task<Ok<JobResponse>> CancelAsync(Guid id, JobStore jobs, HttpContext context) =>
        Show(await jobs.CancelAsync(await jobs.FindAsync(id, context.RequestAborted)), context);

    private static async Task<Ok<JobResponse>> StopAsync(
        Guid id, [FromHeader(Name = "Prefer")] string? prefer, JobStore jobs, JobWaiter waiter, HttpContext context) =>
        Show(await waiter.WaitAsync(await jobs.StopAsync(await jobs.FindAsync(id, context.RequestAborted)), prefer, context), context);

    private static async Task<NoContent> DeleteAsync(Guid id, JobStore jobs, CancellationToken cancellation)
    {
        await jobs.DeleteAsync(await jobs.FindAsync(id, cancellation));
        return TypedResults.NoContent();
    }
}

internal sealed record JobsQuery : ListQuery
{
    /// <summary>Lists only the jobs of this network. By default, those of all.</summary>
    public Guid? NetworkId { get; init; }

    /// <summary>Lists the parts of this comparison. By default no parts are listed.</summary>
    public Guid? ParentId { get; init; }

    /// <summary>Lists only jobs of this kind. By default, of any.</summary>
    public JobKind? Kind { get; init; }

    /// <summary>Lists only jobs with one of these statuses. Repeat it, or put commas between them. By default, with any.</summary>
    public JobStatus[]? Status { get; init; }

    /// <summary>Lists only jobs that ended after this time, which is in UTC unless it has an offset. By default, all.</summary>
    [JsonPropertyOrder(Late + 1)]
    public DateTime? FinishedAfter { get; init; }

    public JobFilter ToFilter() => new(
        NetworkId, ParentId, Kind, Status,
        FinishedAfter is { Kind: DateTimeKind.Unspecified } bare ? DateTime.SpecifyKind(bare, DateTimeKind.Utc) : FinishedAfter?.ToUniversalTime());
}
