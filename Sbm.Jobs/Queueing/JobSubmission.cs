using Microsoft.EntityFrameworkCore;
using Sbm.Engine.Model;
using Sbm.Jobs.Kinds;
using Sbm.Jobs.Planning;
using Sbm.Jobs.Storage;

namespace Sbm.Jobs.Queueing;

/// <summary>Accepts one owner's jobs. A job is stored and enqueued in one transaction, so an accepted job is never lost.</summary>
internal sealed class JobSubmission(SbmDatabase database, Quotas quotas, JobQueue queue, ServiceSettings settings)
{
    public async Task<JobRow> SubmitAsync(
        NetworkRow network, JobOptions options, Hierarchy? start, Idempotency? idempotency, string? name = null, string[]? tags = null)
    {
        var plan = JobPlan.OfNew(network, options.StartingAt(start));
        RequireMemory(plan);
        var root = Row(network, plan, parentId: null);
        (root.IdempotencyKey, root.RequestHash) = (idempotency?.Key, idempotency?.RequestHash);
        (root.Name, root.Tags) = (name, tags ?? []);
        List<JobRow> jobs = [root, .. plan.Children.Select(child => Row(network, child, root.Id))];
        List<PackedBlob> given = [.. BlobsGiven(options, start)];

        return await database.InTransactionAsync(async () =>
        {
            await quotas.LockAsync();
            if (await FindEarlierAsync(idempotency) is { } earlier)
            {
                return earlier;
            }

            await quotas.RequireRoomInQueueAsync();
            await quotas.RequireStorageAsync();
            var now = await database.LockNetworkAsync(network.Id) ?? throw RefusedException.NoNetwork(network.Id);
            jobs.ForEach(job => job.CreatedAt = now);
            var family = new JobFamily(database, queue, jobs, now);
            family.DeliverReady();
            database.Jobs.AddRange(jobs);
            if (given.Count > 0)
            {
                await database.SaveChangesAsync();
                foreach (var job in jobs.Where(job => job.Options is StagedJob))
                {
                    foreach (var blob in given)
                    {
                        await family.BlobsOf(job).WriteAsync(blob);
                    }
                }
            }

            return root;
        });
    }

    /// <summary>The job that an earlier request with this key made, if there was one.</summary>
    public async Task<JobRow?> FindEarlierAsync(Idempotency? idempotency)
    {
        if (idempotency is null
            || await database.Jobs.AsNoTracking().SingleOrDefaultAsync(job => job.IdempotencyKey == idempotency.Key) is not { } earlier)
        {
            return null;
        }

        idempotency.RequireSameAs(earlier.RequestHash, $"job {earlier.Id}");
        return earlier;
    }

    private static IEnumerable<PackedBlob> BlobsGiven(JobOptions options, Hierarchy? start)
    {
        if (start is not null)
        {
            yield return PackedBlob.Of(Blobs.Start, BlobFormats.Write(start));
        }

        if (options.WriteInput() is { } input)
        {
            yield return PackedBlob.Of(Blobs.Input, input);
        }
    }

    private JobRow Row(NetworkRow network, JobPlan plan, Guid? parentId) => new()
    {
        Owner = database.Owner,
        NetworkId = network.Id,
        ParentId = parentId,
        Kind = plan.Options.Kind,
        Options = plan.Options,
        Batches = plan.Batches(settings.Worker),
    };

    private void RequireMemory(JobPlan plan)
    {
        if (plan.Bytes > settings.Limits.JobMemoryBytes)
        {
            throw new RefusedException(
                Obstacle.Impossible,
                "insufficient-memory",
                $"This job needs an estimated {plan.Bytes / 1e6:#,0.###} MB, but a worker has {settings.Limits.JobMemoryBytes / 1e6:#,0.###} MB for jobs. "
                + "Use a smaller network or keep fewer samples, or give the workers more memory and raise the setting Sbm__Limits__JobMemoryBytes.");
        }
    }
}
