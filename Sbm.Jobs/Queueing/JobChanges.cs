using System.Threading.Channels;
using Microsoft.Extensions.Logging;
using Sbm.Jobs.Storage;

namespace Sbm.Jobs.Queueing;

/// <summary>Wakes the requests that wait on a job when any process changes it. A trigger on the table of jobs sends the notifications.</summary>
internal sealed class JobChanges(Databases databases, ILogger<JobChanges> logger) : Listener("sbm_job_changed", databases, logger)
{
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(2);

    private readonly Lock gate = new();
    private readonly Dictionary<Guid, List<Subscription>> subscriptions = [];

    public Subscription Subscribe(Guid jobId)
    {
        var subscription = new Subscription(this, jobId);
        lock (gate)
        {
            subscriptions.TryAdd(jobId, []);
            subscriptions[jobId].Add(subscription);
        }

        return subscription;
    }

    protected override void Hear(string payload)
    {
        lock (gate)
        {
            subscriptions.GetValueOrDefault(Guid.Parse(payload))?.ForEach(subscription => subscription.Wake());
        }
    }

    internal sealed class Subscription(JobChanges owner, Guid jobId) : IDisposable
    {
        private readonly Channel<bool> changed = Channel.CreateBounded<bool>(1);

        public void Wake() => changed.Writer.TryWrite(true);

        /// <summary>Returns true when the job may have changed since the last call, and false once <paramref name="enough"/> has fired.</summary>
        public async Task<bool> WaitAsync(CancellationToken enough)
        {
            using var patience = CancellationTokenSource.CreateLinkedTokenSource(enough);
            patience.CancelAfter(LongestSilence);
            await ((Task)changed.Reader.ReadAsync(patience.Token).AsTask()).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            return !enough.IsCancellationRequested;
        }

        public void Dispose()
        {
            lock (owner.gate)
            {
                if (owner.subscriptions[jobId].Remove(this) && owner.subscriptions[jobId].Count == 0)
                {
                    owner.subscriptions.Remove(jobId);
                }
            }
        }
    }
}
