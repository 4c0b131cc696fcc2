using System.Runtime.ExceptionServices;

namespace Sbm.Engine.Threading;

/// <summary>
/// Shares out batches of small tasks among the caller and some helper threads. Batches last some tens of microseconds,
/// which is less than the thread pool takes to wake, so helpers spin for a while between them.
/// </summary>
internal sealed class ThreadTeam(Func<int> allowedThreads) : IDisposable
{
    private const int SpinsBeforeYielding = 30_000;
    private const int SpinsBeforeSleeping = 35_000;

    private readonly List<Thread> helpers = [];
    private readonly SemaphoreSlim alarm = new(0);
    private volatile Batch? current;
    private volatile bool disposed;
    private volatile int size = 1;
    private int sleepers;

    /// <summary>The threads in use, the caller's included.</summary>
    public int Size => size;

    /// <summary>A team of the caller alone, which any number of callers may use at once.</summary>
    public static ThreadTeam Alone { get; } = new(() => 1);

    /// <summary>Takes up the number of threads that is now allowed, up to as many as the work can keep busy.</summary>
    public void Resize(int usefulThreads)
    {
        size = Math.Clamp(Math.Min(allowedThreads(), usefulThreads), 1, Environment.ProcessorCount);
        while (helpers.Count < size - 1)
        {
            var member = helpers.Count + 1;
            helpers.Add(new Thread(() => Help(member)) { IsBackground = true, Name = "Sbm search" });
            helpers[^1].Start();
        }
    }

    /// <summary>Calls <c>task(member, index)</c> for each index below the count, where member is below <see cref="Size"/>.</summary>
    public void Run(int count, Action<int, int> task)
    {
        if (size == 1 || count == 1)
        {
            for (var index = 0; index < count; index++)
            {
                task(0, index);
            }

            return;
        }

        var batch = current = new Batch(count, size, task);
        if (Interlocked.Exchange(ref sleepers, 0) is > 0 and var asleep)
        {
            alarm.Release(asleep);
        }

        batch.Work(0);
        for (var spins = 0; !batch.IsDone; spins++)
        {
            Pause(spins);
        }

        batch.Failure?.Throw();
    }

    /// <summary>Calls <c>task(member, start, end)</c> for stretches of this length that make up the count.</summary>
    public void RunStretches(int count, int length, Action<int, int, int> task) =>
        Run((count + length - 1) / length, (member, index) => task(member, index * length, Math.Min(count, (index + 1) * length)));

    /// <summary>Calls <c>task(start, end)</c> for as many even shares of the count as there are threads.</summary>
    public void RunShares(int count, Action<int, int> task) => RunStretches(count, (count + Size - 1) / Size, (_, start, end) => task(start, end));

    public void Dispose()
    {
        disposed = true;
        alarm.Release(helpers.Count + 1);
        helpers.ForEach(helper => helper.Join());
        alarm.Dispose();
    }

    private static void Pause(int spins)
    {
        if (spins < SpinsBeforeYielding)
        {
            Thread.SpinWait(1);
        }
        else
        {
            Thread.Yield();
        }
    }

    private void Help(int member)
    {
        Batch? seen = null;
        for (var spins = 0; !disposed; spins++)
        {
            if (current is { } batch && batch != seen && member < batch.Members)
            {
                (seen = batch).Work(member);
                spins = 0;
            }
            else if (spins < SpinsBeforeSleeping && member < size)
            {
                Pause(spins);
            }
            else
            {
                // A helper that misses a batch does no harm, since the others take its tasks.
                Interlocked.Increment(ref sleepers);
                alarm.Wait();
                spins = 0;
            }
        }
    }

    private sealed class Batch(int count, int members, Action<int, int> task)
    {
        private int taken = -1;
        private int finished;

        public int Members => members;

        public bool IsDone => Volatile.Read(ref finished) == count;

        public ExceptionDispatchInfo? Failure { get; private set; }

        public void Work(int member)
        {
            var own = 0;
            for (int index; (index = Interlocked.Increment(ref taken)) < count; own++)
            {
                try
                {
                    task(member, index);
                }
                catch (Exception failure)
                {
                    Failure = ExceptionDispatchInfo.Capture(failure);
                }
            }

            Interlocked.Add(ref finished, own);
        }
    }
}
