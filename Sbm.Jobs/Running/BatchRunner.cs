using System.Globalization;
using Hangfire;
using Hangfire.Common;
using Hangfire.Server;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Sbm.Engine;
using Sbm.Jobs.Queueing;
using Sbm.Jobs.Storage;

namespace Sbm.Jobs.Running;

/// <summary>
/// The Hangfire job: claims a batch, reports while it computes, and stores its outcome.
/// Queued deliveries name this class and its method, so both names are part of the stored format.
/// </summary>
internal sealed class BatchRunner(
    BatchLedger ledger,
    JobMetrics metrics,
    WorkerSettings settings,
    MemoryWatch memory,
    IHostApplicationLifetime lifetime,
    IServiceProvider services,
    ILogger<BatchRunner> logger)
{
    /// <summary>Each heartbeat also finds out whether the job has been cancelled, deleted or taken over.</summary>
    private static readonly TimeSpan HeartbeatInterval = TimeSpan.FromMilliseconds(400);

    /// <summary>
    /// On the largest networks, some steps take seconds and cannot be interrupted. The slot does not wait for them:
    /// they can store nothing, and their memory stays reserved until they end.
    /// </summary>
    private static readonly TimeSpan LongestWindDown = TimeSpan.FromSeconds(1);

    /// <summary>A worker that stops waits longer, since the parts leave their checkpoints as they end.</summary>
    private static readonly TimeSpan LongestLastWindDown = TimeSpan.FromSeconds(10);

    private static readonly (string Code, string Detail) OutOfMemory =
        ("out-of-memory", "The worker ran out of memory. Use a smaller network or keep fewer samples, or give the workers more memory.");

    private long countedSweeps;

    /// <summary>Hangfire supplies the last two arguments.</summary>
    public static Job CallFor(Guid networkId, Guid rootId, Guid batchId) =>
        Job.FromExpression<BatchRunner>(runner => runner.RunAsync(networkId, rootId, batchId, null!, CancellationToken.None));

    [JobDisplayName("Job {1}, batch {2}")]
    public async Task RunAsync(Guid networkId, Guid rootId, Guid batchId, PerformContext delivery, CancellationToken serverStopped)
    {
        // Hangfire also stops its server to restart it, after a long outage. That must not cost a batch its work.
        using var processStops = new CancellationTokenSource();
        using var first = serverStopped.Register(StopIfBoth);
        using var second = lifetime.ApplicationStopping.Register(StopIfBoth);
        var deliveryId = long.Parse(delivery.BackgroundJob.Id, CultureInfo.InvariantCulture);
        var claim = await Outage.OutlastAsync(() => ledger.ClaimAsync(networkId, rootId, batchId, deliveryId), logger, processStops.Token);
        if (claim is not null)
        {
            await RunToOutcomeAsync(claim, processStops.Token);
        }

        void StopIfBoth()
        {
            if (serverStopped.IsCancellationRequested && lifetime.ApplicationStopping.IsCancellationRequested)
            {
                processStops.Cancel();
            }
        }
    }

    private async Task RunToOutcomeAsync(Claim claim, CancellationToken shutdown)
    {
        using var logScope = logger.BeginScope(new Dictionary<string, object> { ["JobId"] = claim.Job.Id });
        logger.BatchStarted(claim.Job.Id, claim.Batch.PartCount, claim.Batch.Stage, claim.Batch.Attempt);
        var outbox = new Outbox(claim.Batch.PartCount);
        try
        {
            await RunClaimedAsync(claim, outbox, shutdown);
        }
        catch (OperationCanceledException)
        {
            logger.BatchAbandoned(claim.Job.Id, shutdown.IsCancellationRequested ? "the worker is stopping" : "it was cancelled, deleted or taken over");
            await TryAsync(() => ledger.ReleaseAsync(claim, outbox.Peek()));

            // Hangfire requeues a delivery only if it throws.
            shutdown.ThrowIfCancellationRequested();
        }
        catch (OutdatedPlanException outdated)
        {
            logger.BatchAbandoned(claim.Job.Id, "another release planned it, so it begins again");
            await Outage.OutlastAsync(() => ledger.RestartAsync(claim, outdated.Current), logger, shutdown);
        }
        catch (Exception error)
        {
            var (code, detail) = memory.Explains(error) ? OutOfMemory : Describe(error);
            if (await Outage.OutlastAsync(() => ledger.FailAsync(claim, code, detail), logger, shutdown))
            {
                logger.BatchFailed(error, claim.Job.Id);
            }
        }
    }

    private static (string Code, string Detail) Describe(Exception error) => error.GetBaseException() switch
    {
        InvalidInputException invalid => (invalid.Code, invalid.Message),
        InvalidDataException unreadable => ("unreadable-data", unreadable.Message),
        _ => ("internal-error", "The job met a fault in the service. The worker's log has the cause, under this job's id."),
    };

    private async Task RunClaimedAsync(Claim claim, Outbox outbox, CancellationToken shutdown)
    {
        using var abandon = CancellationTokenSource.CreateLinkedTokenSource(shutdown);
        using var stopEarly = new CancellationTokenSource(claim.TimeLeft is { } left ? TimeSpan.FromTicks(Math.Max(0, left.Ticks)) : Timeout.InfiniteTimeSpan);
        var computing = ActivatorUtilities.CreateInstance<BatchComputation>(services, claim, outbox).RunAsync(stopEarly.Token, abandon.Token);
        try
        {
            while (await Task.WhenAny(computing, Task.Delay(HeartbeatInterval, CancellationToken.None)) != computing)
            {
                CountSweeps(outbox);
                var report = outbox.Peek();
                switch (await TryAsync(() => StoreAsync(() => ledger.ReportAsync(claim, report, stopEarly.Cancel))))
                {
                    case true:
                        outbox.MarkSent(report);
                        break;
                    case false:
                        throw new OperationCanceledException();
                }
            }
        }
        finally
        {
            await abandon.CancelAsync();
            var windDown = shutdown.IsCancellationRequested ? LongestLastWindDown : LongestWindDown;
            await ((Task)computing).WaitAsync(windDown, CancellationToken.None).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            CountSweeps(outbox);
        }

        var result = await computing;
        if (!await Outage.OutlastAsync(() => StoreAsync(() => ledger.CompleteAsync(claim, outbox.Peek(), result)), logger, shutdown))
        {
            throw new OperationCanceledException();
        }

        // A full disk may refuse blobs and still take a bare heartbeat, without which the worker would count as dead.
        async Task<bool> StoreAsync(Func<Task<bool>> write)
        {
            try
            {
                return await write();
            }
            catch (Exception error) when (Outage.IsFullDisk(error))
            {
                logger.DiskFull(error.GetBaseException().Message);
                if (!await ledger.ReportAsync(claim, outbox.Peek() with { Blobs = [] }, stopEarly.Cancel))
                {
                    return false;
                }

                await Task.Delay(settings.Lease / 4, shutdown);
                throw;
            }
        }
    }

    /// <summary>Returns null in an outage.</summary>
    private static async Task<bool?> TryAsync(Func<Task<bool>> write)
    {
        try
        {
            return await write();
        }
        catch (Exception error) when (Outage.Explains(error))
        {
            return null;
        }
    }

    private void CountSweeps(Outbox outbox)
    {
        var sweeps = Math.Max(countedSweeps, outbox.Sweeps);
        metrics.RecordSweeps(sweeps - countedSweeps);
        countedSweeps = sweeps;
    }
}
