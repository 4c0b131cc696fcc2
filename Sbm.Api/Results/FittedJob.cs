using Sbm.Engine.Changes;
using Sbm.Engine.Communities;
using Sbm.Engine.Explanation;
using Sbm.Jobs;
using Sbm.Jobs.Kinds;
using Sbm.Jobs.Storage;

namespace Sbm.Api.Results;

/// <summary>A job's network and groups: what is known of it wherever it ran, even from a saved file.</summary>
internal abstract class FittedJob
{
    private readonly Dictionary<int, CommunityResult> communitiesByCount = [];
    private Task<PeriodResult>? periods;

    public abstract JobKind Kind { get; }

    /// <summary>Set once nobody waits for the answer.</summary>
    public virtual CancellationToken Cancellation => CancellationToken.None;

    /// <summary>Only a service keeps any.</summary>
    public IReadOnlyList<GroupNameRow> GroupNames { get; init; } = [];

    public abstract Task<FittedNetwork> FittedAsync();

    /// <summary>With a sample's marginals, which are large.</summary>
    public abstract Task<FittedNetwork> WithCertaintyAsync();

    /// <summary>The result of the best fit, with a sample's posterior.</summary>
    public abstract Task<ResultResponse> GroupsResultAsync();

    /// <summary>So many communities or, by default, as many as the description length chooses.</summary>
    public virtual async Task<CommunityResult> CommunitiesAsync(int? count)
    {
        if (!communitiesByCount.TryGetValue(count ?? 0, out var found))
        {
            found = communitiesByCount[count ?? 0] = (await FittedAsync()).FindCommunities(count, CancellationToken.None);
        }

        return found;
    }

    /// <summary>The names of the groups of the division that a query shows, such as <c>level=1</c>.</summary>
    public Dictionary<int, string> NamesIn(string division) =>
        GroupNames.Where(row => row.Division == division).ToDictionary(row => row.Number, row => row.Name);

    /// <exception cref="RefusedException">The job did not use times.</exception>
    public virtual Task<PeriodResult> PeriodsAsync() => periods ??= FindPeriodsAsync();

    /// <summary>The job that a user names to set beside this one.</summary>
    public abstract Task<FittedJob> OtherAsync(string reference);

    /// <exception cref="RefusedException">The job is of another kind.</exception>
    public void Require(JobKind needed)
    {
        if (Kind != needed)
        {
            var cause = $"Only a job of the kind {needed.Name()} has this, and this job's kind is {Kind.Name()}.";
            throw new RefusedException(Obstacle.Conflict, "wrong-kind-of-job", $"{cause} {HowToGet(needed)}");
        }
    }

    protected virtual string HowToGet(JobKind needed) => $"Run sbm {needed.Name()}.";

    private async Task<PeriodResult> FindPeriodsAsync() => await FittedAsync() is { Model.UseTimes: true } fitted
        ? new PeriodFinder(fitted, Cancellation).Find()
        : throw new RefusedException(Obstacle.Conflict, "times-not-used", "Only a job that used times has periods. Run it again with useTimes=true.");
}
