using Microsoft.EntityFrameworkCore;
using Npgsql;
using Sbm.Engine;
using Sbm.Engine.Networks;

namespace Sbm.Jobs.Storage;

/// <summary>One owner's networks.</summary>
internal sealed class NetworkStore(SbmDatabase database, NetworkCache cache, Quotas quotas)
{
    /// <summary>Of requests that race under one key, one stores its network, and all get that.</summary>
    public async Task<NetworkRow> AddAsync(
        Network network, string name, string format, IReadOnlyList<Warning> warnings, Idempotency? idempotency = null, string[]? tags = null)
    {
        var blob = PackedBlob.Of(Blobs.Network, NetworkBlob.Write(network));
        var row = NetworkRow.Of(network, name, format, warnings, database.Owner, blob.StoredBytes);
        (row.IdempotencyKey, row.RequestHash, row.Tags) = (idempotency?.Key, idempotency?.RequestHash, tags ?? []);
        try
        {
            cache.Add(row, network, blob.Length, await database.InTransactionAsync(() => InsertAsync(row, blob)));
            return row;
        }
        catch (DbUpdateException error) when (error.InnerException is PostgresException { SqlState: PostgresErrorCodes.UniqueViolation })
        {
            database.ChangeTracker.Clear();
            if (await FindEarlierAsync(idempotency) is { } earlier)
            {
                return earlier;
            }

            throw;
        }
    }

    /// <summary>The network that an earlier upload with this key made, if there was one.</summary>
    public async Task<NetworkRow?> FindEarlierAsync(Idempotency? idempotency)
    {
        if (idempotency is null
            || await database.Networks.AsNoTracking().SingleOrDefaultAsync(row => row.IdempotencyKey == idempotency.Key) is not { } earlier)
        {
            return null;
        }

        idempotency.RequireSameAs(earlier.RequestHash, $"network {earlier.Id}");
        return earlier;
    }

    public async Task<NetworkRow> FindAsync(Guid id, CancellationToken cancellation) =>
        await database.Networks.AsNoTracking().SingleOrDefaultAsync(network => network.Id == id, cancellation) ?? throw RefusedException.NoNetwork(id);

    /// <summary>Another host may have changed its attributes. Where it has none, any copy that has none will do.</summary>
    public async Task<Network> LoadAsync(NetworkRow row, CancellationToken cancellation) =>
        row.AttributeNames.Count == 0 && await cache.GetAsync(row, cancellation) is { Attributes.Count: 0 } plain
            ? plain
            : await cache.GetAsync(row, await RevisionAsync(row, cancellation), cancellation);

    /// <summary>Stores a network again with other attributes. If another request does so first, the change is made again on top of that.</summary>
    public async Task<Network> ChangeAttributesAsync(
        NetworkRow row, Func<Network, Network> change, CancellationToken cancellation)
    {
        while (true)
        {
            var revision = await RevisionAsync(row, cancellation) ?? throw RefusedException.NoNetwork(row.Id);
            var changed = change(await cache.GetAsync(row, revision, cancellation));
            var blob = PackedBlob.Of(Blobs.Network, NetworkBlob.Write(changed));
            IReadOnlyList<string> names = [.. changed.Attributes.Select(attribute => attribute.Name)];
            if (await database.InTransactionAsync(() => TryReplaceAsync(row, revision, blob, names)))
            {
                return changed;
            }
        }
    }

    public Task<List<NetworkRow>> ListAsync(ListFilter filter, CancellationToken cancellation) =>
        filter.Apply(database.Networks.AsNoTracking()).ToListAsync(cancellation);

    /// <summary>Changes its name or its tags, under its lock, so that no other such change is lost.</summary>
    public Task<NetworkRow> RelabelAsync(Guid id, Action<NetworkRow> change) => database.InTransactionAsync(async () =>
    {
        await database.LockNetworkAsync(id);
        var row = await database.Networks.SingleOrDefaultAsync(network => network.Id == id) ?? throw RefusedException.NoNetwork(id);
        change(row);
        return row;
    });

    /// <summary>A number that changes with the network's attributes.</summary>
    public Task<long?> RevisionAsync(NetworkRow row, CancellationToken cancellation) => BlobsOf(row).RevisionAsync(Blobs.Network, cancellation);

    /// <summary>Its jobs and blobs go with it. Their workers stop at their next heartbeat, and can write nothing more.</summary>
    public async Task DeleteAsync(Guid id)
    {
        if (await database.Networks.Where(network => network.Id == id).ExecuteDeleteAsync() == 0)
        {
            throw RefusedException.NoNetwork(id);
        }

        cache.Remove(id);
    }

    private Blobs BlobsOf(NetworkRow row) => new(database, row.Id, jobId: null);

    /// <summary>Returns the revision of the blob.</summary>
    private async Task<long?> InsertAsync(NetworkRow row, PackedBlob blob)
    {
        database.Networks.Add(row);
        await database.SaveChangesAsync();
        await BlobsOf(row).WriteAsync(blob);

        // Last, so that the owner's other requests do not wait while a large blob is written.
        await quotas.LockAsync();
        await quotas.RequireStorageAsync();
        return await RevisionAsync(row, CancellationToken.None);
    }

    /// <summary>The locks are taken in the order in which a new job takes them.</summary>
    private async Task<bool> TryReplaceAsync(NetworkRow row, long revision, PackedBlob blob, IReadOnlyList<string> attributeNames)
    {
        await quotas.LockAsync();
        await database.LockNetworkAsync(row.Id);
        if (await RevisionAsync(row, CancellationToken.None) != revision)
        {
            return false;
        }

        await BlobsOf(row).WriteAsync(blob);
        await database.Networks.Where(network => network.Id == row.Id).ExecuteUpdateAsync(update => update
            .SetProperty(network => network.AttributeNames, attributeNames)
            .SetProperty(network => network.StoredBytes, blob.StoredBytes));
        await quotas.RequireStorageAsync();
        return true;
    }
}
