using System.Threading.Channels;
using Microsoft.Extensions.Logging;
using Sbm.Jobs.Storage;

namespace Sbm.Jobs.Queueing;

/// <summary>
/// Wakes the requests that wait on a job, or on all jobs of an owner, when any process changes one.
/// A trigger on the table of jobs sends the job's id and its owner.
/// </summary>
internal sealed class JobChanges(Databases databases, ILogger<JobChanges> logger) : Listener("sbm_job_of_owner", databases, logger)
{
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(2);

    private readonly Lock gate = new();
    private readonly Dictionary<string, List<Subscription>> subscriptions = [];

    public Subscription OfJob(Guid id) => Subscribe($"job {id}");

    public Subscription OfOwner(string owner) => Subscribe($"owner {owner}");

    protected override void Hear(string payload)
    {
        var parts = payload.Split(' ', 2);
        lock (gate)
        {
            foreach (var subject in (string[])[$"job {parts[0]}", $"owner {parts[^1]}"])
            {
                subscriptions.GetValueOrDefault(subject)?.ForEach(subscription => subscription.Wake(Guid.Parse(parts[0])));
            }
        }
    }

    private Subscription Subscribe(string subject)
    {
        var subscription = new Subscription(this, subject);
        lock (gate)
        {
            subscriptions.TryAdd(subject, []);
            subscriptions[subject].Add(subscription);
        }

        return subscription;
    }

    internal sealed class Subscription(JobChanges changes, string subject) : IDisposable
    {
        /// <summary>A client that does not read must not fill the memory. It misses only progress.</summary>
        private const int MostRemembered = 10_000;

        private readonly Channel<bool> woken = Channel.CreateBounded<bool>(1);
        private HashSet<Guid> changed = [];

        public void Wake(Guid job)
        {
            if (changed.Count < MostRemembered)
            {
                changed.Add(job);
            }

            woken.Writer.TryWrite(true);
        }

        /// <summary>The jobs that were heard of since the last call.</summary>
        public Guid[] TakeChanged()
        {
            lock (changes.gate)
            {
                (var taken, changed) = (changed, []);
                return [.. taken];
            }
        }

        /// <summary>Returns true when a job may have changed since the last call, and false once <paramref name="enough"/> has fired.</summary>
        public async Task<bool> WaitAsync(CancellationToken enough)
        {
            using var patience = CancellationTokenSource.CreateLinkedTokenSource(enough);
            patience.CancelAfter(LongestSilence);
            await ((Task)woken.Reader.ReadAsync(patience.Token).AsTask()).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            return !enough.IsCancellationRequested;
        }

        public void Dispose()
        {
            lock (changes.gate)
            {
                if (changes.subscriptions[subject].Remove(this) && changes.subscriptions[subject].Count == 0)
                {
                    changes.subscriptions.Remove(subject);
                }
            }
        }
    }
}
