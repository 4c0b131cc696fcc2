using System.Runtime.CompilerServices;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Sbm.Engine.Numerics;

namespace Sbm.Jobs.Storage;

/// <summary>Sees to it that a shortage of memory passes with the work that caused it.</summary>
internal sealed class MemoryWatch(NetworkCache cache, IHostApplicationLifetime lifetime, ILogger<MemoryWatch> logger) : IHostedService
{
    // Apart, so that a heap which stays just under the first is not collected again and again.
    private const double ShareWorthCollecting = 0.85;
    private const double ShareThatIsShort = 0.75;

    private readonly long heapBytes = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
    private readonly Lock gate = new();

    /// <summary>Whether it stopped the service.</summary>
    public bool HasStopped { get; private set; }

    /// <summary>.NET never tries a failed static constructor again, so the large tables are made while there is room.</summary>
    public Task StartAsync(CancellationToken cancellationToken)
    {
        RuntimeHelpers.RunClassConstructor(typeof(RestrictedPartitions).TypeHandle);
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>Whether so little would be left, even with nothing cached, that any request or job might be the one to fail.</summary>
    public bool IsShort()
    {
        lock (gate)
        {
            if (GC.GetTotalMemory(forceFullCollection: false) < ShareWorthCollecting * heapBytes)
            {
                return false;
            }

            cache.Clear();
            GC.Collect();
            return GC.GetTotalMemory(forceFullCollection: false) > ShareThatIsShort * heapBytes;
        }
    }

    /// <summary>Whether an error is a lack of memory. If so it makes room or, where only a new start will help, stops the service.</summary>
    public bool Explains(Exception error)
    {
        if (error.GetBaseException() is not OutOfMemoryException)
        {
            return false;
        }

        cache.Clear();
        if (IsRemembered(error))
        {
            logger.MemoryBeyondRecovery(error);
            HasStopped = true;
            lifetime.StopApplication();
        }

        return true;
    }

    private static bool IsRemembered(Exception? error) => error is TypeInitializationException || (error is not null && IsRemembered(error.InnerException));
}
