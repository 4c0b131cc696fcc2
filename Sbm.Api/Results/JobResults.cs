using Sbm.Api.Http;
using Sbm.Jobs;
using Sbm.Jobs.Kinds;
using Sbm.Jobs.Queueing;
using Sbm.Jobs.Storage;

namespace Sbm.Api.Results;

/// <summary>The way to the results of the current owner's jobs.</summary>
internal sealed class JobResults(SbmDatabase database, JobStore jobs, NetworkStore networks, CommunityCache communities, HeavyWork heavyWork)
{
    private readonly Dictionary<Guid, StoredJob> found = [];

    /// <summary>A request reads each job once.</summary>
    /// <exception cref="RefusedException">There is no such job, or it has no result.</exception>
    public async Task<StoredJob> FindAsync(Guid id, CancellationToken cancellation) =>
        found.GetValueOrDefault(id) ?? (found[id] = await ReadAsync(id, cancellation));

    private async Task<StoredJob> ReadAsync(Guid id, CancellationToken cancellation)
    {
        var job = await jobs.FindAsync(id, cancellation);
        if (job.Status != JobStatus.Succeeded)
        {
            throw job.Status switch
            {
                JobStatus.Failed => new RefusedException(Obstacle.Conflict, "job-failed", $"The job {id} failed, so it has no result. {job.ErrorDetail}"),
                JobStatus.Cancelled => new RefusedException(Obstacle.Conflict, "job-cancelled",
                    $"The job {id} was cancelled, so it has no result. To end a job early and keep its best, stop it instead, or give it timeLimitSeconds."),
                _ => new RefusedException(Obstacle.Conflict, "job-not-finished",
                    $"The job {id} is {job.Status.Name()}. To wait for it, GET /v1/jobs/{id} with the header Prefer: wait=60."),
            };
        }

        var network = await networks.FindAsync(job.NetworkId, cancellation);
        return new StoredJob(job, network, await PartsOfAsync(job, cancellation), this, database, networks, communities, heavyWork, cancellation)
        {
            GroupNames = await new GroupNameStore(database, job).ListAsync(cancellation),
        };
    }

    private async Task<IReadOnlyList<JobRow>> PartsOfAsync(JobRow job, CancellationToken cancellation)
    {
        if (job.Options is not ParentJob parent)
        {
            return [];
        }

        var parts = await jobs.ListAsync(new JobFilter(ParentId: job.Id), new ListFilter(int.MaxValue), cancellation);
        return [.. parts.OrderBy(part => parent.PlaceOf(part.Options))];
    }
}
