using Microsoft.Extensions.Caching.Memory;

namespace Sbm.Api.Results;

/// <summary>The communities that were asked for last, also those of periods. Requests that arrive together share one computation.</summary>
internal sealed class CommunityCache : IDisposable
{
    /// <summary>In nodes, of 4 bytes each.</summary>
    private const int Room = 10_000_000;

    /// <summary>What an entry costs beside its nodes, counted as so many.</summary>
    private const int Overhead = 200;

    private readonly MemoryCache finished = new(new MemoryCacheOptions { SizeLimit = Room });
    private readonly Dictionary<Key, Task<object?>> running = [];

    public async Task<T> GetAsync<T>(Guid job, int? count, Func<Task<T>> find, Func<T, long> nodesIn, CancellationToken cancellation)
        where T : class
    {
        var key = new Key(job, typeof(T), count);
        var own = new TaskCompletionSource<object?>(TaskCreationOptions.RunContinuationsAsynchronously);
        while (Join(key, own.Task) is { } other)
        {
            // If the other request failed, or lost its client, this one tries for itself.
            if (await other.WaitAsync(cancellation) is T shared)
            {
                return shared;
            }
        }

        T? found = null;
        try
        {
            found = await find();
            var entry = new MemoryCacheEntryOptions { Size = nodesIn(found) + Overhead, SlidingExpiration = TimeSpan.FromMinutes(10) };
            return finished.Set(key, found, entry);
        }
        finally
        {
            lock (running)
            {
                running.Remove(key);
            }

            own.SetResult(found);
        }
    }

    public void Dispose() => finished.Dispose();

    /// <summary>The result, or another request's work on it. If there is neither, the caller's own work is entered.</summary>
    private Task<object?>? Join(Key key, Task<object?> own)
    {
        lock (running)
        {
            return finished.TryGetValue(key, out var known) ? Task.FromResult(known)
                : running.TryAdd(key, own) ? null
                : running[key];
        }
    }

    private readonly record struct Key(Guid Job, Type Subject, int? Count);
}
