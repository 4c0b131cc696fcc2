using System.Diagnostics;
using System.Globalization;
using System.Net.ServerSentEvents;
using System.Text.RegularExpressions;
using Sbm.Jobs;
using Sbm.Jobs.Queueing;
using Sbm.Jobs.Storage;

namespace Sbm.Api.Jobs;

/// <summary>Holds a request open while a job runs, but never past the start of a shutdown.</summary>
internal sealed partial class JobWaiter(JobStore jobs, IHostApplicationLifetime lifetime)
{
    /// <summary>The id of the event that shows the job's end. No other event has one.</summary>
    public const string LastEventId = "end";

    /// <summary>Proxies commonly give up on an answer after 60 s.</summary>
    public const int LongestWaitSeconds = 55;

    /// <summary>Made with the request, so it also counts what came before the wait.</summary>
    private readonly Stopwatch age = Stopwatch.StartNew();

    /// <summary>Honours <c>Prefer: wait=SECONDS</c>. As RFC 7240 asks, a preference that cannot be understood is ignored.</summary>
    public async Task<JobRow> WaitAsync(JobRow job, string? prefer, HttpContext context)
    {
        context.Response.Headers.Append("Vary", "Prefer");
        if (WaitPreference().Match(prefer ?? "") is not { Success: true } match)
        {
            return job;
        }

        var seconds = Math.Min(double.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture), LongestWaitSeconds);
        context.Response.Headers["Preference-Applied"] = FormattableString.Invariant($"wait={seconds}");
        using var enough = CancellationTokenSource.CreateLinkedTokenSource(lifetime.ApplicationStopping, context.RequestAborted);
        enough.CancelAfter(TimeSpan.FromSeconds(Math.Clamp(LongestWaitSeconds - age.Elapsed.TotalSeconds, 0, seconds)));
        var last = await jobs.WatchAsync(job, enough.Token).LastAsync(CancellationToken.None);
        return last ?? throw RefusedException.NoJob(job.Id);
    }

    /// <summary>An event now and after each change. Repeats while nothing changes keep the connection alive through proxies.</summary>
    public async IAsyncEnumerable<SseItem<JobResponse>> EventsAsync(JobRow job, HttpContext context)
    {
        using var enough = CancellationTokenSource.CreateLinkedTokenSource(lifetime.ApplicationStopping, context.RequestAborted);
        await foreach (var state in jobs.WatchAsync(job, enough.Token).OfType<JobRow>())
        {
            yield return new SseItem<JobResponse>(JobResponse.Of(state, context), "job") { EventId = state.HasEnded ? LastEventId : null };
        }
    }

    [GeneratedRegex("""(?:^|[,;])\s*wait\s*=\s*"?([0-9]+(?:\.[0-9]+)?)""", RegexOptions.IgnoreCase)]
    private static partial Regex WaitPreference();
}
