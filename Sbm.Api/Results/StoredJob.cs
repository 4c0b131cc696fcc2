using Sbm.Api.Http;
using Sbm.Engine;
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
    JobRow job, NetworkRow network, IReadOnlyList<JobRow> parts,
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

    public override Task<FitResult> FitAsync() => best ??= ResultOf(parts.MinBy(part => part.BestBits) ?? job).BestAsync();

    public override Guid? ChildFor(DegreeModel model) => parts.Single(part => part.Options.Model.Model == model).Id;

    /// <summary>Whoever waits for another's computation holds no turn at heavy work, which that one may yet need.</summary>
    public override Task<CommunityResult> CommunitiesAsync(int? count) => heavyWork.WithoutTurnAsync(
        () => communities.GetAsync(job.Id, count, () => count is null ? StoredCommunitiesAsync() : FindAsync(count, cancellation), cancellation),
        cancellation);

    protected override async Task<T> LoadAsync<T>(Piece<T> piece)
    {
        await heavyWork.EnterAsync(piece.IsLarge ? Size : 0, cancellation);
        return await ResultOf(job).ReadAsync(piece);
    }

    protected override string HowToGet(JobKind needed) => parts.Any(part => part.Kind == needed)
        ? $"Each row of its result has the jobId of that model's {needed.Name()}."
        : $"POST /v1/networks/{NetworkId}/{needed.Name()} starts one.";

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
