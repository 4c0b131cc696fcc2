using Hangfire;
using Hangfire.AspNetCore;
using Hangfire.Server;
using Hangfire.States;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Sbm.Jobs.Queueing;

namespace Sbm.Jobs.Running;

/// <summary>
/// Hangfire's server, with a slot for each thread, of which one takes doubtful batches, and a narrow lane that long jobs never enter.
/// </summary>
internal sealed class WorkerServer(
    WorkerStorage storage, WorkerSettings settings, LimitSettings limits, IServiceProvider services, ILogger<WorkerServer> logger)
    : IHostedService, IDisposable
{
    private static readonly string[] UsualQueues = [JobQueue.Express, JobQueue.Underway, JobQueue.Waiting];
    private static readonly string[] AllQueues = [JobQueue.Doubtful, .. UsualQueues];

    private readonly List<Lane> lanes = [];
    private BackgroundProcessingServer? server;

    public Task StartAsync(CancellationToken cancellationToken)
    {
        // Hangfire routes its log to ours when its configuration is first asked for.
        services.GetRequiredService<IGlobalConfiguration>();
        AddLane(1, AllQueues);
        AddLane(settings.Threads - 1, UsualQueues);
        AddLane(Math.Max(1, settings.Threads / 8), JobQueue.Express);
        var options = new BackgroundProcessingServerOptions
        {
            // By default these delays reach minutes, for which a worker would sit idle after an outage.
            RetryDelay = _ => TimeSpan.FromSeconds(1),
            RestartDelay = TimeSpan.FromSeconds(1),

            // These only keep the dashboard's list of workers true. The restart that follows a timeout stops no batch.
            HeartbeatInterval = settings.Lease / 2,
            ServerTimeout = 3 * settings.Lease,
            ServerCheckInterval = 3 * settings.Lease,
        };
        var properties = new Dictionary<string, object> { ["Queues"] = AllQueues, ["WorkerCount"] = lanes.Sum(lane => lane.Slots) };
        server = new BackgroundProcessingServer(storage, lanes.Select(lane => lane.UseBackgroundPool(lane.Slots)), properties, options);
        logger.WorkerStarted(settings.Threads, limits.JobMemoryBytes >> 20);
        return Task.CompletedTask;
    }

    public async Task StopAsync(CancellationToken cancellationToken)
    {
        if (server is not null)
        {
            server.SendStop();

            // Batches that take too long to hand back are left to their lease.
            await server.WaitForShutdownAsync(cancellationToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            await Task.WhenAll(lanes.Select(lane => lane.DrainAsync(cancellationToken))).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    public void Dispose()
    {
        server?.Dispose();
        lanes.ForEach(lane => lane.Dispose());
    }

    private void AddLane(int slots, params string[] queues)
    {
        if (slots > 0)
        {
            var activator = new AspNetCoreJobActivator(services.GetRequiredService<IServiceScopeFactory>());
            var performer = new BackgroundJobPerformer(JobQueue.Filters, activator, TaskScheduler.Default);
            lanes.Add(new Lane(slots, new Worker(queues, performer, new BackgroundJobStateChanger(JobQueue.Filters))));
        }
    }
}
