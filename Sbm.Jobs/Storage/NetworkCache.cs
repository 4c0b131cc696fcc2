using System.Runtime.CompilerServices;
using Sbm.Engine.Networks;

namespace Sbm.Jobs.Storage;

/// <summary>Keeps the networks that were used last, within a bound. Only their attributes can change, and no job reads those.</summary>
internal sealed class NetworkCache(Databases databases, LimitSettings limits)
{
    private readonly Lock gate = new();
    private readonly LinkedList<Entry> byLastUse = [];
    private readonly Dictionary<Guid, LinkedListNode<Entry>> byId = [];

    // A network that is too large to keep may still be in memory for a job, and need not be there twice.
    private readonly ConditionalWeakTable<Network, Entry> tooLarge = [];
    private long bytes;

    /// <summary>Those who ask at the same time share one load. Without a revision of its blob, any will do.</summary>
    public Task<Network> GetAsync(NetworkRow row, CancellationToken cancellation) => GetAsync(row, revision: null, cancellation);

    /// <summary>A network that is at least as new as that revision.</summary>
    public Task<Network> GetAsync(NetworkRow row, long? revision, CancellationToken cancellation)
    {
        lock (gate)
        {
            var known = byId.GetValueOrDefault(row.Id)?.Value ?? tooLarge.FirstOrDefault(pair => pair.Value.Id == row.Id).Value;
            var serves = known is { Network.IsFaulted: false } && (revision is null || known.Revision == revision);
            var network = serves ? known!.Network : Task.Run(() => LoadAsync(row.Id), CancellationToken.None);
            Keep(row, network, serves ? known!.Revision : revision);
            return network.WaitAsync(cancellation);
        }
    }

    public void Add(NetworkRow row, Network network, long? revision = null)
    {
        lock (gate)
        {
            Keep(row, Task.FromResult(network), revision);
        }
    }

    public void Remove(Guid id)
    {
        lock (gate)
        {
            if (byId.Remove(id, out var node))
            {
                byLastUse.Remove(node);
                bytes -= node.Value.Bytes;
            }

            foreach (var (network, _) in tooLarge.Where(pair => pair.Value.Id == id).ToList())
            {
                tooLarge.Remove(network);
            }
        }
    }

    private void Keep(NetworkRow row, Task<Network> network, long? revision)
    {
        // With the names, and the adjacency lists that the engine attaches to a network when it first uses it.
        var bytesPerNode = 100L + (50 * row.AttributeNames.Count);
        var bytesPerEdge = 40L + (row.HasWeights ? 8 : 0) + (row.HasTimes ? 8 : 0) + (row.LayerCount > 0 ? 4 : 0);
        var entry = new Entry(row.Id, network, revision, 1000 + (bytesPerNode * row.NodeCount) + (bytesPerEdge * row.EdgeCount));
        Remove(row.Id);
        if (entry.Bytes > limits.CacheBytes)
        {
            network.ContinueWith(
                loaded => tooLarge.AddOrUpdate(loaded.Result, entry),
                CancellationToken.None,
                TaskContinuationOptions.OnlyOnRanToCompletion | TaskContinuationOptions.ExecuteSynchronously,
                TaskScheduler.Default);
            return;
        }

        byId[row.Id] = byLastUse.AddLast(entry);
        bytes += entry.Bytes;
        while (bytes > limits.CacheBytes)
        {
            Remove(byLastUse.First!.Value.Id);
        }
    }

    private async Task<Network> LoadAsync(Guid id)
    {
        await using var database = databases.OpenForAllOwners();
        return NetworkBlob.Read(await new Blobs(database, id, jobId: null).ReadAsync(Blobs.Network, CancellationToken.None));
    }

    private sealed record Entry(Guid Id, Task<Network> Network, long? Revision, long Bytes);
}
