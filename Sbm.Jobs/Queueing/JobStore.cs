using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using Sbm.Jobs.Kinds;
using Sbm.Jobs.Storage;

namespace Sbm.Jobs.Queueing;

/// <summary>Which jobs to list. The parts of comparisons are listed only by their parent.</summary>
internal sealed record JobFilter(
    Guid? NetworkId = null, Guid? ParentId = null, JobKind? Kind = null, JobStatus[]? Statuses = null, DateTime? FinishedAfter = null);

/// <summary>One owner's jobs.</summary>
internal sealed class JobStore(SbmDatabase database, JobLedger ledger, JobChanges changes)
{
    /// <summary>Every poll runs this, so it is translated only once.</summary>
    private static readonly Func<SbmDatabase, Guid, CancellationToken, Task<JobRow?>> ById = EF.CompileAsyncQuery(
        (SbmDatabase database, Guid id, CancellationToken _) => database.Jobs.AsNoTracking().SingleOrDefault(job => job.Id == id));

    public async Task<JobRow> FindAsync(Guid id, CancellationToken cancellation) => await ById(database, id, cancellation) ?? throw RefusedException.NoJob(id);

    public Task<List<JobRow>> ListAsync(JobFilter filter, ListFilter part, CancellationToken cancellation)
    {
        var jobs = database.Jobs.AsNoTracking()
            .Where(job => job.ParentId == filter.ParentId && (filter.NetworkId == null || job.NetworkId == filter.NetworkId))
            .Where(job => (filter.Kind == null || job.Kind == filter.Kind) && (filter.FinishedAfter == null || job.FinishedAt > filter.FinishedAfter));
        return part.Apply(filter.Statuses is { } statuses ? jobs.Where(job => statuses.Contains(job.Status)) : jobs).ToListAsync(cancellation);
    }

    /// <summary>Changes its name or its tags, under its network's lock, so that no other such change is lost.</summary>
    public Task<JobRow> RelabelAsync(JobRow job, Action<JobRow> change) => ChangeAsync(job, (_, current) =>
    {
        change(current);
        return Task.CompletedTask;
    });

    /// <summary>
    /// Yields the job now, after each change and at least every few seconds, until it has ended or <paramref name="enough"/> fires.
    /// Through an outage it yields the last known state. If the job is deleted, it ends with a null.
    /// </summary>
    public async IAsyncEnumerable<JobRow?> WatchAsync(JobRow known, [EnumeratorCancellation] CancellationToken enough)
    {
        using var subscription = changes.OfJob(known.Id);
        JobRow? job = known;
        do
        {
            yield return job = job.HasEnded ? job : await RefreshAsync(job);
        }
        while (job is { HasEnded: false } && await subscription.WaitAsync(enough));
    }

    /// <summary>A comparison and its parts are cancelled together.</summary>
    public Task<JobRow> CancelAsync(JobRow job) => ChangeUnlessEndedAsync(job, (family, _) => family.CancelAsync());

    /// <summary>Makes the job end soon with the best so far.</summary>
    public Task<JobRow> StopAsync(JobRow job) => ChangeUnlessEndedAsync(job, (_, current) => Task.FromResult(current.StopAsked = true));

    public async Task DeleteAsync(JobRow job)
    {
        if (job.ParentId is { } parent)
        {
            throw new RefusedException(
                Obstacle.Conflict, "part-of-comparison", $"This job is a part of the comparison {parent}. Delete that, and its parts go with it.");
        }

        await database.InTransactionAsync(async () =>
        {
            await database.LockNetworkAsync(job.NetworkId);
            return await database.Jobs.Where(row => row.Id == job.Id).ExecuteDeleteAsync();
        });
    }

    private Task<JobRow> ChangeUnlessEndedAsync(JobRow job, Func<JobFamily, JobRow, Task> change) =>
        ChangeAsync(job, (family, current) => current.HasEnded ? Task.CompletedTask : change(family, current));

    private async Task<JobRow> ChangeAsync(JobRow job, Func<JobFamily, JobRow, Task> change) =>
        await ledger.ChangeAsync(job.NetworkId, job.RootId, async family =>
        {
            var current = family.Jobs.Single(member => member.Id == job.Id);
            await change(family, current);
            return current;
        }) ?? throw RefusedException.NoJob(job.Id);

    private async Task<JobRow?> RefreshAsync(JobRow known)
    {
        try
        {
            return await ById(database, known.Id, CancellationToken.None);
        }
        catch (Exception error) when (Outage.Explains(error))
        {
            return known;
        }
    }
}
