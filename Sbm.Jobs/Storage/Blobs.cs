using Microsoft.EntityFrameworkCore;
using ZstdSharp;

namespace Sbm.Jobs.Storage;

/// <summary>The blobs of one network, or of one of its jobs. Whoever holds that row has passed the check of its owner.</summary>
internal sealed class Blobs(SbmDatabase database, Guid networkId, Guid? jobId)
{
    public const string Network = "network";
    public const string Communities = "communities";
    public const string Start = Scratch + "start";
    public const string Input = Scratch + "input";

    /// <summary>Marks what is needed only until the job ends.</summary>
    private const string Scratch = "scratch/";

    public Blobs(SbmDatabase database, JobRow job)
        : this(database, job.NetworkId, job.Id)
    {
    }

    private IQueryable<ChunkRow> Chunks => database.Chunks.AsNoTracking().Where(chunk => chunk.NetworkId == networkId && chunk.JobId == jobId);

    public static string Checkpoint(int stage, int part) => $"{Scratch}checkpoint/{stage}/{part}";

    public static string Output(int stage, int part) => $"{Scratch}output/{stage}/{part}";

    public Task<HashSet<string>> NamesAsync(CancellationToken cancellation) => Chunks.Select(chunk => chunk.Name).ToHashSetAsync(cancellation);

    /// <summary>A number that changes whenever the blob is written, or null if there is none.</summary>
    public Task<long?> RevisionAsync(string name, CancellationToken cancellation) =>
        Chunks.Where(chunk => chunk.Name == name).MinAsync(chunk => (long?)chunk.Id, cancellation);

    /// <exception cref="RefusedException">The blob has been deleted.</exception>
    public async Task<byte[]> ReadAsync(string name, CancellationToken cancellation)
    {
        byte[]? blob = null;
        using var decompressor = new Decompressor();
        await foreach (var chunk in Chunks.Where(chunk => chunk.Name == name).AsAsyncEnumerable().WithCancellation(cancellation))
        {
            blob ??= GC.AllocateUninitializedArray<byte>(chunk.BlobLength);
            decompressor.Unwrap(chunk.Bytes.AsSpan(), blob.AsSpan(chunk.Position));
        }

        return blob ?? throw (jobId is { } job ? RefusedException.NoJob(job) : RefusedException.NoNetwork(networkId));
    }

    /// <summary>Adds or replaces a blob. It must run in a transaction, after its network or job has been saved.</summary>
    public async Task WriteAsync(PackedBlob blob)
    {
        await Chunks.Where(chunk => chunk.Name == blob.Name).ExecuteDeleteAsync();
        foreach (var (index, bytes) in blob.Chunks.Index())
        {
            await database.Database.ExecuteSqlAsync($"""
                INSERT INTO chunks (network_id, job_id, name, blob_length, position, bytes)
                VALUES ({networkId}, {jobId}, {blob.Name}, {blob.Length}, {index * PackedBlob.ChunkLength}, {bytes})
                """);
        }
    }

    /// <summary>
    /// Adds to a finished job a blob that could be computed again. So it does no harm if another process was first, if the job
    /// has gone, or if the database takes no writes for now.
    /// </summary>
    public async Task<bool> TryAddLateAsync(PackedBlob blob)
    {
        try
        {
            return await database.InTransactionAsync(async () =>
            {
                if (await database.LockNetworkAsync(networkId) is null || await RevisionAsync(blob.Name, CancellationToken.None) is not null)
                {
                    return false;
                }

                var jobs = await database.Jobs.Where(job => job.Id == jobId)
                    .ExecuteUpdateAsync(set => set.SetProperty(job => job.StoredBytes, job => job.StoredBytes + blob.StoredBytes));
                if (jobs > 0)
                {
                    await WriteAsync(blob);
                }

                return jobs > 0;
            });
        }
        catch (Exception error) when (Outage.Explains(error))
        {
            return false;
        }
    }

    /// <summary>Deletes the checkpoints and outputs, but not the start and the input, which say what the job was asked to do.</summary>
    public Task DeleteProgressAsync() =>
        Chunks.Where(chunk => chunk.Name.StartsWith(Scratch) && chunk.Name != Start && chunk.Name != Input).ExecuteDeleteAsync();

    public Task DeleteScratchAsync() => Chunks.Where(chunk => chunk.Name.StartsWith(Scratch)).ExecuteDeleteAsync();
}
