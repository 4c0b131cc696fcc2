using System.Globalization;
using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Sbm.Api.Http;
using Sbm.Api.OpenApi;
using Sbm.Engine;
using Sbm.Jobs.Queueing;

namespace Sbm.Api.Jobs;

/// <summary>One stream of server-sent events for all of an owner's jobs.</summary>
internal static class EventRoute
{
    private const string ContentType = "text/event-stream";

    public static void MapAllEvents(this IEndpointRouteBuilder v1) => v1.MapGet("/events", StreamAsync)
        .WithTags("Jobs").WithName("GetAllEvents").WithSummary("Follow all your jobs as server-sent events")
        .WithDescription("Each event is named job, and its data is a job that has changed. It begins with those that are open, and never ends.")
        .AnswersFile(ContentType);

    private static async Task StreamAsync(
        [FromHeader(Name = "Last-Event-ID")] string? lastEventId, JobFeed feed, IHostApplicationLifetime lifetime, HttpContext context)
    {
        // An id from before a restore may lie ahead of the database.
        var cursor = Math.Min(CursorOf(lastEventId), await feed.LastEndingAsync(context.RequestAborted));
        var response = context.Response;
        (response.ContentType, response.Headers.CacheControl, response.Headers["X-Accel-Buffering"]) = (ContentType, "no-store", "no");
        if (HttpMethods.IsHead(context.Request.Method))
        {
            return;
        }

        using var enough = CancellationTokenSource.CreateLinkedTokenSource(lifetime.ApplicationStopping, context.RequestAborted);
        await foreach (var (id, job) in feed.FollowAsync(cursor, enough.Token))
        {
            // An id with no data is no event, but gives the client its place and keeps a proxy waiting. .NET's own formatter cannot write one.
            var data = job is null ? "" : $"event: job\ndata: {JsonSerializer.Serialize(JobResponse.Of(job, context), ApiJson.Options)}\n";
            await response.WriteAsync(string.Create(CultureInfo.InvariantCulture, $"{data}id: {id}\n\n"), context.RequestAborted);
        }
    }

    private static long CursorOf(string? lastEventId) =>
        string.IsNullOrEmpty(lastEventId) ? long.MaxValue
        : long.TryParse(lastEventId, NumberStyles.None, CultureInfo.InvariantCulture, out var cursor) ? cursor
        : throw new InvalidInputException("invalid-option", "Last-Event-ID must be an id that this stream gave, or 0 for every ending.");
}
