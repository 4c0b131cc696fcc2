using Sbm.Api.Http;
using Sbm.Engine;
using Sbm.Engine.Changes;
using Sbm.Engine.Communities;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Search;
using Sbm.Jobs;
using Sbm.Jobs.Kinds;
using Sbm.Jobs.Storage;

namespace Sbm.Api.Results;

/// <summary>A job in the database. Each piece of its result is loaded when asked for, and the large ones wait for a turn at heavy work.</summary>
internal sealed class StoredJob(
    JobRow job, NetworkRow network, IReadOnlyList<JobRow> parts, JobResults results,
    SbmDatabase database, NetworkStore networks, CommunityCache communities, HeavyWork heavyWork, CancellationToken cancellation) : FinishedJob
{
    private Task<FitResult>? best;

    public override JobOptions Options => job.Options;

    public override IReadOnlyList<Warning> ReadingWarnings => network.Warnings;

    public override CancellationToken Cancellation => cancellation;

    public Guid NetworkId => network.Id;

    public string NetworkName => network.Name;

    /// <summary>A measure of the work that it takes to show the result.</summary>
    public long Size => network.Size + (job.StoredBytes / 2);

    protected override long NodesAndEdges => network.Size;

    public override async Task<Network> NetworkAsync()
    {
        await heavyWork.EnterAsync(network.Size, cancellation);
        return await networks.LoadAsync(network, cancellation);
    }

    /// <summary>All that can change in the answers about a job.</summary>
    public async Task<object> VersionAsync() => new object?[] { network.Name, await networks.RevisionAsync(network, cancellation), GroupNames };

    /// <summary>Returns all names that the job then has.</summary>
    public async Task<List<GroupNameRow>> RenameAsync(string division, IReadOnlyDictionary<int, string?> names)
    {
        var store = new GroupNameStore(database, job);
        await store.ChangeAsync(division, names);
        return await store.ListAsync(cancellation);
    }

    public override Task<FitResult> FitAsync() => best ??= ResultOf(parts.MinBy(part => part.BestBits) ?? job).BestAsync();

    public override Guid? ChildFor(DegreeModel model) => parts.Single(part => part.Options.Model.Model == model).Id;

    public override Task<CommunityResult> CommunitiesAsync(int? count) =>
        SharedAsync(count, () => count is null ? StoredCommunitiesAsync() : FindAsync(count, cancellation), found => found.Membership.Count);

    /// <summary>A mover takes about as much room as five numbers of communities.</summary>
    public override Task<PeriodResult> PeriodsAsync() => SharedAsync(
        count: null, base.PeriodsAsync, found => ((long)found.Periods.Count * network.NodeCount) + found.Changes.Sum(change => 5L * change.Movers.Count));

    public override async Task<FittedJob> OtherAsync(string reference) => Guid.TryParse(reference, out var id)
        ? await results.FindAsync(id, cancellation)
        : throw new InvalidInputException("invalid-option", "with must be the id of a job.");

    protected override async Task<T> LoadAsync<T>(Piece<T> piece)
    {
        await heavyWork.EnterAsync(piece.IsLarge ? Size : 0, cancellation);
        return await ResultOf(job).ReadAsync(piece);
    }

    protected override string HowToGet(JobKind needed) => parts.Any(part => part.Kind == needed)
        ? $"Each row of its result has the jobId of that model's {needed.Name()}."
        : $"POST /v1/networks/{NetworkId}/{needed.Name()} starts one.";

    /// <summary>Whoever waits for another's computation holds no turn at heavy work, which that one may yet need.</summary>
    private Task<T> SharedAsync<T>(int? count, Func<Task<T>> find, Func<T, long> nodesIn)
        where T : class => heavyWork.WithoutTurnAsync(() => communities.GetAsync(job.Id, count, find, nodesIn, cancellation), cancellation);

    /// <summary>They are stored when they are first asked for, so they outlast a restart and an upgrade.</summary>
    private async Task<CommunityResult> StoredCommunitiesAsync()
    {
        var blobs = new Blobs(database, job);
        if (await blobs.RevisionAsync(Blobs.Communities, cancellation) is not null)
        {
            return CommunityBlobs.Read(await blobs.ReadAsync(Blobs.Communities, cancellation));
        }

        // Finished even if the client gives up, or one with a short patience would never get them.
        var found = await FindAsync(count: null, CancellationToken.None);
        await blobs.TryAddLateAsync(PackedBlob.Of(Blobs.Communities, CommunityBlobs.Write(found)));
        return found;
    }

    private async Task<CommunityResult> FindAsync(int? count, CancellationToken giveUp) => (await FittedAsync()).FindCommunities(count, giveUp);

    private StoredResult ResultOf(JobRow row) => new(row.Options, name => new Blobs(database, row).ReadAsync(name, cancellation));
}
