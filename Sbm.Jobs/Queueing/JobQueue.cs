using System.Globalization;
using Hangfire;
using Hangfire.Common;
using Hangfire.PostgreSql;
using Hangfire.PostgreSql.Factories;
using Hangfire.States;
using Sbm.Jobs.Storage;

namespace Sbm.Jobs.Queueing;

/// <summary>The call by which a worker takes up a batch. The queue stores it, and need not know the code that runs it.</summary>
internal delegate Job DeliveryCall(Guid networkId, Guid rootId, Guid batchId);

/// <summary>Hangfire, which delivers each batch to some worker at least once.</summary>
internal sealed class JobQueue
{
    // An owner's deliveries are served in the alphabetical order of these queues.
    public const string Doubtful = "doubtful";
    public const string Express = "express";
    public const string Underway = "underway";
    public const string Waiting = "waiting";

    private const int StrikesForDoubt = 2;

    private readonly BackgroundJobClient client;
    private readonly DeliveryCall call;

    public JobQueue(Databases databases, DeliveryCall call)
    {
        this.call = call;
        Storage = new PostgreSqlStorage(new NpgsqlConnectionFactory(databases.ConnectionString, databases.QueueOptions), databases.QueueOptions);
        client = new BackgroundJobClient(Storage, Filters) { RetryAttempts = 0 };
    }

    /// <summary>
    /// In place of Hangfire's global filters, which cost every job several queries, and would retry it ten times.
    /// Attempts are counted in the batch, and housekeeping replaces a delivery that failed.
    /// </summary>
    public static JobFilterCollection Filters { get; } = new()
    {
        new StatisticsHistoryAttribute(),
        new AutomaticRetryAttribute { Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete },
    };

    public JobStorage Storage { get; }

    /// <summary>Enqueues a batch as part of the current transaction. Any earlier delivery of it becomes void.</summary>
    public void Deliver(JobRow job, BatchRow batch)
    {
        // A worker's death counts against all that it was running. Doubtful batches take turns, so only the culprit goes on to fail.
        var queue = batch.Strikes >= StrikesForDoubt ? Doubtful : batch.Quick ? Express : job.Status == JobStatus.Running ? Underway : Waiting;
        var id = client.Create(call(job.NetworkId, job.RootId, batch.Id), new EnqueuedState(queue));
        batch.DeliveryId = long.Parse(id, CultureInfo.InvariantCulture);
        batch.HeartbeatAt = null;
    }
}
