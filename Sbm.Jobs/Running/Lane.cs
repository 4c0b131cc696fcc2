using Hangfire.Server;

namespace Sbm.Jobs.Running;

/// <summary>
/// Slots that serve the same queues. When Hangfire restarts its server, it makes new threads and forgets the old,
/// whose batches go on. This count outlives the restart, so the new threads wait for them, and so does a shutdown.
/// </summary>
internal sealed class Lane(int slots, Worker worker) : IBackgroundProcess, IDisposable
{
    private readonly SemaphoreSlim free = new(slots);

    public int Slots => slots;

    public void Execute(BackgroundProcessContext context)
    {
        free.Wait(context.StoppingToken);
        try
        {
            worker.Execute(context);
        }
        finally
        {
            free.Release();
        }
    }

    /// <summary>Returns once every slot is free.</summary>
    public async Task DrainAsync(CancellationToken cancellation)
    {
        for (var slot = 0; slot < slots; slot++)
        {
            await free.WaitAsync(cancellation);
        }

        free.Release(slots);
    }

    public void Dispose() => free.Dispose();
}
