using System.Globalization;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.WebUtilities;
using Sbm.Engine;
using Sbm.Jobs;
using Sbm.Jobs.Storage;

namespace Sbm.Api.Http;

/// <summary>Turns every error into problem details.</summary>
internal static partial class Problems
{
    public const string ContentType = "application/problem+json";

    public static ProblemException DatabaseUnavailable() =>
        new(503, "database-unavailable", "The database does not answer. No accepted job is lost; try again shortly.") { RetryAfter = TimeSpan.FromSeconds(5) };

    public static ProblemException OutOfMemory() => new(
        507, "out-of-memory", "The service has too little memory for this request. Send less, try again when it is less busy, or give it more memory.");

    /// <summary>Whatever ends with a request's client also ends with its <see cref="Interruption"/>.</summary>
    public static void UseProblems(this WebApplication app) => app.Use(async (context, next) =>
    {
        var (clientLeft, interruption) = (context.RequestAborted, context.RequestServices.GetRequiredService<Interruption>());
        using var either = CancellationTokenSource.CreateLinkedTokenSource(clientLeft, interruption.Token);
        try
        {
            context.RequestAborted = either.Token;
            await next(context);
            if (context.Response is { HasStarted: false, ContentType: null } && FromBareStatus(context) is { } problem)
            {
                await WriteAsync(context, problem);
            }
        }
        catch (Exception error) when (clientLeft.IsCancellationRequested || error is ConnectionResetException
            || (interruption.Reason is not null && context.Response.HasStarted))
        {
            context.Abort();
        }
        catch (Exception error) when (!context.Response.HasStarted)
        {
            context.RequestAborted = clientLeft;
            var problem = interruption.Reason
                ?? (context.RequestServices.GetRequiredService<MemoryWatch>().Explains(error) ? OutOfMemory() : FromException(error));
            LogCause(app.Logger, error, problem, context.TraceIdentifier);
            context.Response.Headers.Remove("Location");
            await WriteAsync(context, problem);
        }
    });

    public static Task WriteAsync(HttpContext context, ProblemException problem)
    {
        context.Response.StatusCode = problem.Status;
        if (problem.RetryAfter is { } wait)
        {
            context.Response.Headers.RetryAfter = Math.Ceiling(Math.Max(1, wait.TotalSeconds)).ToString(CultureInfo.InvariantCulture);
        }

        var path = context.Request.PathBase.Add(context.Request.Path);
        var body = new Problem("about:blank", ReasonPhrases.GetReasonPhrase(problem.Status), problem.Status, problem.Code, problem.Message, path);
        return context.Response.WriteAsJsonAsync(body, ApiJson.Options, ContentType);
    }

    private static ProblemException FromException(Exception error) => error switch
    {
        ProblemException problem => problem,
        InvalidInputException invalid => new(invalid.Code == "limit-exceeded" ? 413 : 400, invalid.Code, invalid.Message),
        RefusedException { Reason: Obstacle.NotFound } refused => new(404, refused.Code, refused.Message),
        RefusedException { Reason: Obstacle.Conflict } refused => new(409, refused.Code, refused.Message),
        RefusedException { Reason: Obstacle.OverQuota } refused => new(429, refused.Code, refused.Message) { RetryAfter = TimeSpan.FromSeconds(30) },
        RefusedException refused => new(422, refused.Code, refused.Message),
        BadHttpRequestException bad => new(bad.StatusCode, "bad-request", bad.Message),
        _ when Outage.IsFullDisk(error) => new(
            507, "database-full", "The database's disk is full. No accepted job is lost, but its operator must make room."),
        _ when Outage.Explains(error) => DatabaseUnavailable(),
        _ => new(500, "internal-error", "The request met a fault in the service. The service's log has the cause."),
    };

    private static void LogCause(ILogger logger, Exception error, ProblemException problem, string requestId)
    {
        if (problem.Status == 500)
        {
            LogFault(logger, error, requestId);
        }
        else if (Outage.IsFullDisk(error))
        {
            logger.DiskFull(error.GetBaseException().Message);
        }
        else if (Outage.Explains(error))
        {
            logger.DatabaseUnavailable(error.GetBaseException().Message);
        }
    }

    private static ProblemException? FromBareStatus(HttpContext context) => context.Response.StatusCode switch
    {
        404 => new(404, "not-found", $"Nothing is at {context.Request.Path}. Check the id, and see /swagger for the routes."),
        405 => new(405, "method-not-allowed", $"{context.Request.Path} does not take {context.Request.Method}. Use {context.Response.Headers.Allow}."),
        _ => null,
    };

    [LoggerMessage(LogLevel.Error, "Request {RequestId} threw an exception")]
    private static partial void LogFault(ILogger logger, Exception error, string requestId);
}
