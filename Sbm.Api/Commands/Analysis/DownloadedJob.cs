using Sbm.Api.Results;
using Sbm.Engine.Communities;
using Sbm.Engine.Explanation;
using Sbm.Engine.Formats;
using Sbm.Engine.Model;
using Sbm.Engine.Posterior;
using Sbm.Jobs.Kinds;

namespace Sbm.Api.Commands.Analysis;

/// <summary>A job that is known only by the API's answers about it, from a server or from an archive.</summary>
internal abstract class DownloadedJob(JobKind kind) : FittedJob
{
    public const string PartitionRoute = "partition?attributes=true";

    protected const string CommunitiesRoute = "communities";

    private Task<ResultResponse>? result;
    private Task<CommunityResult>? communities;
    private Task<FittedNetwork>? fitted;
    private Task<FittedNetwork>? withCertainty;

    public override JobKind Kind => kind;

    /// <summary>An archive holds only some answers.</summary>
    public virtual bool Holds(string route) => true;

    /// <summary>The answer of a route under the job, such as <c>result</c>.</summary>
    public abstract Task<object> GetAsync(string route, Type shape);

    public async Task<T> GetAsync<T>(string route) => (T)await GetAsync(route, typeof(T));

    public override Task<ResultResponse> GroupsResultAsync() => result ??= GetAsync<ResultResponse>("result");

    public override Task<FittedNetwork> FittedAsync() => fitted ??= RestoreAsync();

    public override Task<FittedNetwork> WithCertaintyAsync() => withCertainty ??= kind == JobKind.Sample ? AddCertaintyAsync() : FittedAsync();

    /// <summary>Those that the job came with are read, which saves a search and keeps them true to its summary after an upgrade.</summary>
    public override async Task<CommunityResult> CommunitiesAsync(int? count) =>
        await (count is null && await HasCommunitiesAsync() ? communities ??= ReadCommunitiesAsync() : base.CommunitiesAsync(count));

    public override Task<FittedJob> OtherAsync(string reference) => ResultArchive.LoadAsync(reference);

    /// <summary>An earlier release found none.</summary>
    protected virtual async Task<bool> HasCommunitiesAsync() => (await GroupsResultAsync()).Communities is not null;

    /// <summary>The network as it was read for the job, perhaps by another release than ours.</summary>
    protected abstract Task<Stream> OpenNetworkAsync();

    private async Task<FittedNetwork> RestoreAsync()
    {
        var hierarchy = Hierarchy.FromLevels([.. (await GetAsync<PartitionResponse>(PartitionRoute)).Levels]);
        await using var edges = await OpenNetworkAsync();
        return new FittedNetwork(NetworkReader.Read(edges).Network, hierarchy, (await GroupsResultAsync()).UsedModel);
    }

    private async Task<CommunityResult> ReadCommunitiesAsync()
    {
        var found = await GetAsync<OfCommunities>(CommunitiesRoute);
        bool[] distinct = [.. found.Communities.Select(community => community.Distinct)];
        return new(found.Membership, distinct, found.Bits, found.OneGroupBits, found.Modularity) { SmallPartCount = found.SmallPartCount };
    }

    private async Task<FittedNetwork> AddCertaintyAsync()
    {
        var (groups, stability) = (await FittedAsync(), (await GroupsResultAsync()).Posterior!.Stability);
        List<Certainty> levels = [];
        foreach (var level in groups.Levels)
        {
            levels.Add(await CertaintyAsync(level) with { Stability = stability?.ElementAtOrDefault(level.Level - 1) });
        }

        return new FittedNetwork(groups.Network, groups.Hierarchy, groups.Model) { Certainties = levels };
    }

    /// <summary>An older archive has no marginals for the single group at the top.</summary>
    private async Task<Certainty> CertaintyAsync(Division level)
    {
        var route = $"marginals?level={level.Level}";
        if (level.Count == 1 && !Holds(route))
        {
            return new(_ => [new GroupProbability(0, 1)]);
        }

        var marginals = (await GetAsync<OfMarginals>(route)).Marginals;
        return new(node => [.. marginals[node].Select(cell => new GroupProbability(cell.Key, cell.Value))]);
    }

    private sealed record OfCommunities(int[] Membership, OfCommunity[] Communities, double Bits, double OneGroupBits, double Modularity, int SmallPartCount);

    private sealed record OfCommunity(bool Distinct);

    private sealed record OfMarginals(Dictionary<int, double>[] Marginals);
}
