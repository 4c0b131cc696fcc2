using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using Sbm.Jobs.Storage;

namespace Sbm.Jobs.Queueing;

/// <summary>A job that has changed, or only a sign of life. The cursor is the last <see cref="JobRow.Ending"/> that has been told.</summary>
internal readonly record struct FeedItem(long Cursor, JobRow? Job);

/// <summary>
/// The changes to all of one owner's jobs. Notifications can be lost, so they only bring progress. Endings are read from
/// the table, in the order of their numbers, so each is told once.
/// </summary>
internal sealed class JobFeed(SbmDatabase database, JobChanges changes)
{
    private const int EndingsAtOnce = 500;

    private IQueryable<JobRow> Jobs => database.Jobs.AsNoTracking();

    /// <summary>The cursor of the present moment.</summary>
    public async Task<long> LastEndingAsync(CancellationToken cancellation) => await Jobs.MaxAsync(job => job.Ending, cancellation) ?? 0;

    /// <summary>Yields the endings after a cursor and the jobs that are open, and then each change, until <paramref name="enough"/> fires.</summary>
    public async IAsyncEnumerable<FeedItem> FollowAsync(long cursor, [EnumeratorCancellation] CancellationToken enough)
    {
        using var subscription = changes.OfOwner(database.Owner);
        var mayHaveMissed = true;
        List<JobRow>? jobs;
        do
        {
            var changed = subscription.TakeChanged();
            jobs = await TryReadAsync(cursor, mayHaveMissed ? null : changed);
            mayHaveMissed = jobs is null;
            foreach (var job in (jobs ?? []).DefaultIfEmpty())
            {
                cursor = job?.Ending ?? cursor;
                yield return new FeedItem(cursor, job);
            }
        }
        while ((jobs?.Count >= EndingsAtOnce && !enough.IsCancellationRequested) || await subscription.WaitAsync(enough));
    }

    /// <summary>The new endings, and then some open jobs or all. Null in an outage.</summary>
    private async Task<List<JobRow>?> TryReadAsync(long cursor, Guid[]? changed)
    {
        var open = Jobs.Where(job => job.FinishedAt == null && job.ParentId == null && (changed == null || changed.Contains(job.Id)));
        try
        {
            var ended = await Jobs.Where(job => job.Ending > cursor).OrderBy(job => job.Ending).Take(EndingsAtOnce).ToListAsync();
            return changed is [] ? ended : [.. ended, .. await open.OrderBy(job => job.Id).ToListAsync()];
        }
        catch (Exception error) when (Outage.Explains(error))
        {
            return null;
        }
    }
}
