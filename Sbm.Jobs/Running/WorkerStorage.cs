using System.Collections.Concurrent;
using System.Globalization;
using Hangfire.PostgreSql;
using Hangfire.PostgreSql.Factories;
using Hangfire.Server;
using Hangfire.Storage;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Npgsql;
using Sbm.Jobs.Queueing;
using Sbm.Jobs.Storage;

namespace Sbm.Jobs.Running;

/// <summary>
/// Hangfire's storage, with a fetch of our own. Hangfire's knows no owners, holds a connection for each idle slot,
/// and after an outage would hand running batches to other slots before their workers could report.
/// </summary>
internal sealed class WorkerStorage(
    Databases databases,
    NewDeliveries deliveries,
    WorkerSettings settings,
    IHostApplicationLifetime lifetime,
    ILogger<WorkerStorage> logger)
    : PostgreSqlStorage(new NpgsqlConnectionFactory(databases.ConnectionString, databases.QueueOptions), databases.QueueOptions)
{
    /// <summary>
    /// A queue fills faster than its statistics are renewed, and a plan for an empty one would take quadratic time.
    /// Ruling out such plans inflates the estimated costs, which must not set off the compiler.
    /// </summary>
    private const string PlanForLongQueue = "SELECT set_config('enable_nestloop', 'off', true), set_config('jit', 'off', true)";

    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(1);

    private readonly ConcurrentDictionary<string, Lock> lanes = [];

    private string Queue => $"{databases.QueueOptions.SchemaName}.jobqueue";

    /// <summary>
    /// The turn goes to the owner who holds the fewest slots, and among those to the one who has waited longest.
    /// A fetched delivery is fetched again only once it is void, and so has no owner, which is how it leaves the queue.
    /// </summary>
    private string FetchNext => $"""
        WITH busy AS (
            SELECT owner, count(*) AS slots
            FROM {Queue} JOIN batches ON delivery_id = jobid JOIN jobs ON jobs.id = job_id
            WHERE fetchedat IS NOT NULL AND NOT done AND finished_at IS NULL
            GROUP BY owner),
        chosen AS (
            SELECT delivery.id, owner
            FROM {Queue} AS delivery
                LEFT JOIN batches ON delivery_id = jobid AND NOT done
                LEFT JOIN jobs ON jobs.id = job_id AND finished_at IS NULL
                LEFT JOIN busy USING (owner)
                LEFT JOIN turns USING (owner)
            WHERE queue = ANY ($1) AND (fetchedat IS NULL OR (owner IS NULL AND fetchedat < now() - $2))
            ORDER BY queue <> '{JobQueue.Doubtful}', slots NULLS FIRST, taken_at NULLS FIRST, queue, jobid
            LIMIT 1
            FOR UPDATE OF delivery SKIP LOCKED),
        noted AS (
            INSERT INTO turns SELECT owner, clock_timestamp() FROM chosen WHERE owner IS NOT NULL
            ON CONFLICT (owner) DO UPDATE SET taken_at = excluded.taken_at)
        UPDATE {Queue} SET fetchedat = now() WHERE id = (SELECT id FROM chosen)
        RETURNING id, jobid, queue, fetchedat
        """;

    public override IStorageConnection GetConnection() => new Connection(this);

    /// <summary>Of the idle slots that serve the same queues, one looks while the rest wait behind it.</summary>
    private PostgreSqlFetchedJob Fetch(string[] queues, CancellationToken cancellation)
    {
        lock (lanes.GetOrAdd(string.Join(' ', queues), _ => new()))
        {
            while (true)
            {
                cancellation.ThrowIfCancellationRequested();
                var next = deliveries.Next;
                if (TryFetch(queues) is { } fetched)
                {
                    return fetched;
                }

                next.Wait(LongestSilence, cancellation);
            }
        }
    }

    private PostgreSqlFetchedJob? TryFetch(string[] queues)
    {
        using var connection = new NpgsqlConnection(databases.ConnectionString);
        connection.Open();
        var fetch = new NpgsqlBatchCommand(FetchNext) { Parameters = { new() { Value = queues }, new() { Value = settings.Lease } } };
        using var batch = new NpgsqlBatch(connection) { BatchCommands = { new NpgsqlBatchCommand(PlanForLongQueue), fetch } };
        using var row = batch.ExecuteReader();
        row.NextResult();
        return row.Read()
            ? new(this, row.GetInt64(0), row.GetInt64(1).ToString(CultureInfo.InvariantCulture), row.GetString(2), row.GetDateTime(3))
            : null;
    }

    private void Outlast(Action operation) => Outage.OutlastAsync(
        () =>
        {
            operation();
            return Task.FromResult(true);
        },
        logger,
        lifetime.ApplicationStopping).GetAwaiter().GetResult();

    private sealed class Connection(WorkerStorage storage) : PostgreSqlConnection(storage)
    {
        public override IFetchedJob FetchNextJob(string[] queues, CancellationToken cancellationToken) =>
            storage.Fetch(queues, cancellationToken);

        /// <summary>A server that restarts during an outage would log a stack trace at every try.</summary>
        public override void AnnounceServer(string serverId, ServerContext context) =>
            storage.Outlast(() => base.AnnounceServer(serverId, context));
    }
}
