using Sbm.Api.Http;
using Sbm.Engine.Explanation;
using Sbm.Engine.Networks;
using Sbm.Engine.Search;
using Sbm.Jobs;
using Sbm.Jobs.Kinds;
using Sbm.Jobs.Storage;

namespace Sbm.Api.Results;

/// <summary>A job that has succeeded. Each piece of its result is loaded when asked for, and the large ones wait for a turn at heavy work.</summary>
internal sealed class FinishedJob(
    JobRow job, NetworkRow network, IReadOnlyList<JobRow> parts, SbmDatabase database, NetworkStore networks, HeavyWork heavyWork, CancellationToken cancellation)
{
    private Task<FitResult>? best;

    public JobKind Kind => job.Kind;

    public JobOptions Options => job.Options;

    public Guid NetworkId => network.Id;

    public string NetworkName => network.Name;

    /// <summary>A measure of the work that it takes to show the result.</summary>
    public long Size => network.Size + (job.StoredBytes / 2);

    /// <summary>The job's children, in their order.</summary>
    public IReadOnlyList<JobRow> Parts => parts;

    public async Task<Network> NetworkAsync()
    {
        await heavyWork.EnterAsync(network.Size, cancellation);
        return await networks.LoadAsync(network, cancellation);
    }

    /// <summary>The shortest description that the job, or any of its children, found.</summary>
    public Task<FitResult> FitAsync() => best ??= ResultOf(parts.MinBy(part => part.BestBits) ?? job).BestAsync();

    public async Task<FittedNetwork> FittedAsync(Certainty? certainty = null)
    {
        var fit = await FitAsync();
        return new FittedNetwork(await NetworkAsync(), fit.Hierarchy, fit.Model) { Certainty = certainty };
    }

    /// <summary>With a sample's marginals, which are large.</summary>
    public async Task<FittedNetwork> WithCertaintyAsync() =>
        await FittedAsync(Kind == JobKind.Sample ? await CertaintyAsync() : null);

    /// <exception cref="RefusedException">The job is no sample.</exception>
    public async Task<Certainty> CertaintyAsync() =>
        Certainty.Of(await ReadAsync(SampleJob.Marginals), await ReadAsync(SampleJob.Summary));

    /// <summary>The result of <see cref="FitAsync"/>, with a sample's posterior. The network is loaded only for its types.</summary>
    public async Task<ResultResponse> GroupsResultAsync()
    {
        var result = ResultResponse.Of(
            await FitAsync(), Options.Search.Seed, Options.Model.UseTypes ? await FittedAsync() : null);
        return Kind == JobKind.Sample ? result.With(await ReadAsync(SampleJob.Summary)) : result;
    }

    /// <exception cref="RefusedException">The piece belongs to another kind of job.</exception>
    public async Task<T> ReadAsync<T>(Piece<T> piece)
    {
        if (Kind != piece.Kind)
        {
            throw WrongKind(piece.Kind);
        }

        await heavyWork.EnterAsync(piece.IsLarge ? Size : 0, cancellation);
        return await ResultOf(job).ReadAsync(piece);
    }

    private StoredResult ResultOf(JobRow row) => new(row.Options, name => new Blobs(database, row).ReadAsync(name, cancellation));

    private RefusedException WrongKind(JobKind needed)
    {
        var cause = $"Only a job of the kind {needed.Name()} has this, and this job's kind is {Kind.Name()}.";
        var cure = parts.Any(part => part.Kind == needed)
            ? $"Each row of its result has the jobId of that model's {needed.Name()}."
            : $"POST /v1/networks/{NetworkId}/{needed.Name()} starts one.";
        return new(Obstacle.Conflict, "wrong-kind-of-job", $"{cause} {cure}");
    }
}
