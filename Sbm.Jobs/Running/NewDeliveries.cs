using Microsoft.Extensions.Logging;
using Sbm.Jobs.Queueing;
using Sbm.Jobs.Storage;

namespace Sbm.Jobs.Running;

/// <summary>Wakes this worker's idle slots when any process enqueues a batch. A trigger on the table of batches tells of it.</summary>
internal sealed class NewDeliveries(Databases databases, ILogger<NewDeliveries> logger) : Listener("sbm_batch_delivered", databases, logger)
{
    private TaskCompletionSource next = new();

    /// <summary>Completes at the next delivery.</summary>
    public Task Next => Volatile.Read(ref next).Task;

    protected override void Hear(string payload) => Interlocked.Exchange(ref next, new()).SetResult();
}
