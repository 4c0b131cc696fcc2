using Microsoft.EntityFrameworkCore;

namespace Sbm.Jobs.Storage;

/// <summary>One owner's limits. They are checked in the transaction that adds something, under a lock, so racing requests cannot pass them.</summary>
internal sealed class Quotas(SbmDatabase database, LimitSettings limits)
{
    public Task LockAsync() => database.Database.ExecuteSqlAsync($"SELECT pg_advisory_xact_lock(hashtext('sbm owner'), hashtext({database.Owner}))");

    public Task<long> StoredBytesAsync() =>
        database.Networks.Select(network => network.StoredBytes).Concat(database.Jobs.Select(job => job.StoredBytes)).SumAsync();

    public Task<int> OpenJobsAsync() => database.Jobs.CountAsync(job => job.FinishedAt == null && job.ParentId == null);

    public async Task RequireStorageAsync()
    {
        var used = await StoredBytesAsync();
        if (used > limits.StorageBytes)
        {
            throw new RefusedException(
                Obstacle.OverQuota,
                "storage-limit",
                $"Your networks and results would take {used:N0} bytes, but the limit is {limits.StorageBytes:N0}. Delete some, or raise the setting Sbm__Limits__StorageBytes.");
        }
    }

    public async Task RequireRoomInQueueAsync()
    {
        if (await OpenJobsAsync() >= limits.QueuedJobs)
        {
            throw new RefusedException(
                Obstacle.OverQuota,
                "queue-limit",
                $"You have {limits.QueuedJobs} job(s) queued or running, which is the limit. Wait for one to end, cancel one, or raise the setting Sbm__Limits__QueuedJobs.");
        }
    }
}
