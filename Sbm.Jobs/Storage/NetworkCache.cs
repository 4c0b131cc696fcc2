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

    /// <summary>The memory that the kept networks take, at most.</summary>
    public long Bytes { get; private set; }

    /// <summary>Those who ask at the same time share one load. Without a revision of its blob, any will do.</summary>
    public Task<Network> GetAsync(NetworkRow row, CancellationToken cancellation) => GetAsync(row, revision: null, cancellation);

    /// <summary>A network that is at least as new as that revision.</summary>
    public Task<Network> GetAsync(NetworkRow row, long? revision, CancellationToken cancellation)
    {
        lock (gate)
        {
            var known = byId.GetValueOrDefault(row.Id)?.Value ?? tooLarge.FirstOrDefault(pair => pair.Value.Id == row.Id).Value;
            if (known is not { Network.IsFaulted: false } || (revision is not null && known.Revision != revision))
            {
                // Its size is known only once it has been loaded.
                var load = new object();
                known = new Entry(row.Id, Task.Run(() => LoadAsync(row.Id, load), CancellationToken.None), revision, Bytes: 0, load);
            }

            Keep(known);
            return known.Network.WaitAsync(cancellation);
        }
    }

    public void Add(NetworkRow row, Network network, long blobLength, long? revision = null)
    {
        lock (gate)
        {
            Keep(new Entry(row.Id, Task.FromResult(network), revision, BytesOf(network, blobLength), Load: null));
        }
    }

    public void Remove(Guid id)
    {
        lock (gate)
        {
            if (byId.Remove(id, out var node))
            {
                byLastUse.Remove(node);
                Bytes -= node.Value.Bytes;
            }

            foreach (var (network, _) in tooLarge.Where(pair => pair.Value.Id == id).ToList())
            {
                tooLarge.Remove(network);
            }
        }
    }

    public void Clear()
    {
        lock (gate)
        {
            byId.Clear();
            byLastUse.Clear();
            Bytes = 0;
        }
    }

    /// <summary>
    /// A blob has a byte or more for each character, which takes two in memory. The rest is the strings' headers, and what the
    /// engine attaches to a network when it first uses it: a copy in the order of the names, and the adjacency lists of both.
    /// </summary>
    private static long BytesOf(Network network, long blobLength)
    {
        var bytesPerNode = 120L + (32 * network.Attributes.Count);
        var kindsOfValue = (network.HasWeights ? 1 : 0) + (network.Times is null ? 0 : 1) + (network.Layers is null ? 0 : 1);
        var bytesPerEdge = 60L + (30 * kindsOfValue);
        return 2000 + (2 * blobLength) + (bytesPerNode * network.NodeCount) + (bytesPerEdge * network.EdgeCount);
    }

    private void Keep(Entry entry)
    {
        Remove(entry.Id);
        if (entry.Bytes > limits.CacheBytes)
        {
            tooLarge.AddOrUpdate(entry.Network.Result, entry);
            return;
        }

        byId[entry.Id] = byLastUse.AddLast(entry);
        Bytes += entry.Bytes;
        while (Bytes > limits.CacheBytes)
        {
            Remove(byLastUse.First!.Value.Id);
        }
    }

    private async Task<Network> LoadAsync(Guid id, object load)
    {
        await using var database = databases.OpenForAllOwners();
        var blob = await new Blobs(database, id, jobId: null).ReadAsync(Blobs.Network, CancellationToken.None);
        var network = NetworkBlob.Read(blob);
        lock (gate)
        {
            if (byId.GetValueOrDefault(id)?.Value is { } waiting && waiting.Load == load)
            {
                Keep(waiting with { Network = Task.FromResult(network), Bytes = BytesOf(network, blob.Length), Load = null });
            }
        }

        return network;
    }

    /// <summary><c>Load</c> tells a load that is under way from any later one of the same network.</summary>
    private sealed record Entry(Guid Id, Task<Network> Network, long? Revision, long Bytes, object? Load);
}
