using System.Diagnostics;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Sbm.Jobs.Storage;

namespace Sbm.Jobs.Queueing;

/// <summary>Requeues work that has lost its worker, applies the retention setting, and measures the queue. Any number of processes may do so at once.</summary>
internal sealed class Housekeeping(Databases databases, JobLedger ledger, JobMetrics metrics, ServiceSettings settings, ILogger<Housekeeping> logger) : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var lease = settings.Worker.Lease;
        var answering = Stopwatch.StartNew();
        while (true)
        {
            await Task.Delay(TimeSpan.FromSeconds(Math.Min(lease.TotalSeconds / 4, 5)), stoppingToken);
            try
            {
                await using var database = databases.OpenForAllOwners();
                if (answering.Elapsed > lease / 2)
                {
                    await RedeliverLostAsync(database, lease, stoppingToken);
                }

                await ApplyRetentionAsync(database, stoppingToken);
                var open = database.Jobs.Where(job => job.FinishedAt == null && job.ParentId == null);
                metrics.RecordQueue(await open.CountAsync(job => job.StartedAt == null, stoppingToken), await open.CountAsync(job => job.StartedAt != null, stoppingToken));
            }
            catch (Exception error) when (Outage.Explains(error))
            {
                // After an outage every worker looks silent. The living ones get time to report.
                answering.Restart();
            }
            catch (Exception error) when (!stoppingToken.IsCancellationRequested)
            {
                logger.HousekeepingFailed(error);
            }
        }
    }

    /// <summary>
    /// An unfinished batch must have a worker that reports, a place in the queue, or a worker that has just fetched it.
    /// Nothing else delivers a batch again, and Hangfire drops a delivery whose state it cannot record during an outage.
    /// </summary>
    private async Task RedeliverLostAsync(SbmDatabase database, TimeSpan lease, CancellationToken cancellation)
    {
        var lostBatches = $$"""
            SELECT * FROM batches
            WHERE NOT done AND delivery_id IS NOT NULL AND CASE
                WHEN heartbeat_at IS NULL THEN NOT EXISTS (
                    SELECT FROM {{databases.QueueOptions.SchemaName}}.jobqueue
                    WHERE jobid = delivery_id AND (fetchedat IS NULL OR fetchedat > now() - {0}))
                ELSE greatest(heartbeat_at, pg_postmaster_start_time()) < now() - {0} END
            """;
        var lost = await database.Batches
            .FromSqlRaw(lostBatches, lease)
            .AsNoTracking()
            .Join(database.Jobs, batch => batch.JobId, job => job.Id, (batch, job) => new { Batch = batch, Job = job })
            .ToListAsync(cancellation);
        foreach (var seen in lost)
        {
            await ledger.ChangeAsync(seen.Job.NetworkId, seen.Job.RootId, family =>
            {
                if (family.Find(seen.Batch.Id) is (var job, { Done: false } batch) && batch.DeliveryId == seen.Batch.DeliveryId && batch.HeartbeatAt == seen.Batch.HeartbeatAt)
                {
                    logger.BatchRedelivered(job.Id);
                    family.Redeliver(job, batch);
                }

                return Task.FromResult(true);
            });
        }
    }

    private async Task ApplyRetentionAsync(SbmDatabase database, CancellationToken cancellation)
    {
        if (settings.RetentionDays is not { } days)
        {
            return;
        }

        var cutoff = DateTime.UtcNow.AddDays(-days);
        var jobs = await database.Jobs.Where(job => job.ParentId == null && job.FinishedAt < cutoff).ExecuteDeleteAsync(cancellation);
        var unused = database.Networks.Where(network => network.CreatedAt < cutoff && !database.Jobs.Any(job => job.NetworkId == network.Id));
        var networks = 0;
        foreach (var id in await unused.Select(network => network.Id).ToListAsync(cancellation))
        {
            // Asked again under the lock, or a job accepted at this very moment would be deleted with its network.
            networks += await database.InTransactionAsync(async () =>
            {
                await database.LockNetworkAsync(id);
                return await unused.Where(network => network.Id == id).ExecuteDeleteAsync(cancellation);
            });
        }

        if (jobs + networks > 0)
        {
            logger.Expired(jobs, networks);
        }
    }
}
