using Microsoft.EntityFrameworkCore;
using Sbm.Engine;

namespace Sbm.Jobs.Storage;

/// <summary>The name of one group. Its division is known by the query that shows it, such as <c>level=1</c>.</summary>
internal sealed record GroupNameRow(Guid JobId, string Division, int Number, string Name);

/// <summary>The names that the owner gave to the groups of one job. Whoever holds its row has passed the check of its owner.</summary>
internal sealed class GroupNameStore(SbmDatabase database, JobRow job)
{
    public const int MostNames = 10_000;
    public const int LongestName = 100;

    private IQueryable<GroupNameRow> Rows => database.GroupNames.Where(row => row.JobId == job.Id);

    public Task<List<GroupNameRow>> ListAsync(CancellationToken cancellation) =>
        Rows.AsNoTracking().OrderBy(row => row.Division).ThenBy(row => row.Number).ToListAsync(cancellation);

    /// <summary>Sets some names, and takes away those that are null or empty. The others stay, so two writers lose nothing.</summary>
    public Task ChangeAsync(string division, IReadOnlyDictionary<int, string?> names) => database.InTransactionAsync(async () =>
    {
        await database.LockNetworkAsync(job.NetworkId);
        if (!await database.Jobs.AnyAsync(row => row.Id == job.Id))
        {
            throw RefusedException.NoJob(job.Id);
        }

        int[] numbers = [.. names.Keys];
        await Rows.Where(row => row.Division == division && numbers.Contains(row.Number)).ExecuteDeleteAsync();
        var given = names.Where(name => !string.IsNullOrEmpty(name.Value)).ToList();
        if (await Rows.CountAsync() + given.Count > MostNames)
        {
            throw new InvalidInputException("limit-exceeded", $"A job keeps up to {MostNames:N0} names of groups. Name fewer.");
        }

        database.GroupNames.AddRange(given.Select(name => new GroupNameRow(job.Id, division, name.Key, Tagging.CheckedName(name.Value, LongestName)!)));
        return true;
    });
}
