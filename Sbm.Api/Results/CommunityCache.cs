using Microsoft.Extensions.Caching.Memory;
using Sbm.Engine.Communities;

namespace Sbm.Api.Results;

/// <summary>The communities that were asked for last. Requests that arrive together share one computation.</summary>
internal sealed class CommunityCache : IDisposable
{
    /// <summary>In nodes, of 4 bytes each.</summary>
    private const int Room = 10_000_000;

    /// <summary>What an entry costs beside its nodes, counted as so many.</summary>
    private const int Overhead = 200;

    private readonly MemoryCache finished = new(new MemoryCacheOptions { SizeLimit = Room });
    private readonly Dictionary<(Guid Job, int? Count), Task<CommunityResult?>> running = [];

    public async Task<CommunityResult> GetAsync(Guid job, int? count, Func<Task<CommunityResult>> find, CancellationToken cancellation)
    {
        var own = new TaskCompletionSource<CommunityResult?>(TaskCreationOptions.RunContinuationsAsynchronously);
        while (Join((job, count), own.Task) is { } other)
        {
            // If the other request failed, or lost its client, this one tries for itself.
            if (await other.WaitAsync(cancellation) is { } shared)
            {
                return shared;
            }
        }

        CommunityResult? found = null;
        try
        {
            found = await find();
            var entry = new MemoryCacheEntryOptions { Size = found.Membership.Count + Overhead, SlidingExpiration = TimeSpan.FromMinutes(10) };
            return finished.Set((job, count), found, entry);
        }
        finally
        {
            lock (running)
            {
                running.Remove((job, count));
            }

            own.SetResult(found);
        }
    }

    public void Dispose() => finished.Dispose();

    /// <summary>The result, or another request's work on it. If there is neither, the caller's own work is entered.</summary>
    private Task<CommunityResult?>? Join((Guid Job, int? Count) key, Task<CommunityResult?> own)
    {
        lock (running)
        {
            return finished.TryGetValue(key, out CommunityResult? known) ? Task.FromResult(known)
                : running.TryAdd(key, own) ? null
                : running[key];
        }
    }
}
