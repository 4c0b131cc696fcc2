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

    private readonly MemoryCache results = new(new MemoryCacheOptions { SizeLimit = Room });
    private readonly Lock gate = new();

    public async Task<CommunityResult> GetAsync(Guid job, int? count, int nodeCount, Func<Task<CommunityResult>> find, CancellationToken cancellation)
    {
        var slot = SlotOf(job, count, nodeCount);
        await slot.Turn.WaitAsync(cancellation);
        try
        {
            return slot.Result ??= await find();
        }
        finally
        {
            slot.Turn.Release();
        }
    }

    public void Dispose() => results.Dispose();

    private CommunitySlot SlotOf(Guid job, int? count, int nodeCount)
    {
        lock (gate)
        {
            return results.GetOrCreate((job, count), entry =>
            {
                (entry.Size, entry.SlidingExpiration) = (Math.Min(Room, nodeCount + Overhead), TimeSpan.FromMinutes(10));
                return new CommunitySlot(new SemaphoreSlim(1));
            })!;
        }
    }

    private sealed record CommunitySlot(SemaphoreSlim Turn)
    {
        public CommunityResult? Result { get; set; }
    }
}
