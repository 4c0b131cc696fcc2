using Sbm.Engine;
using Sbm.Engine.Explanation;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Search;
using Sbm.Jobs;
using Sbm.Jobs.Kinds;

namespace Sbm.Api.Results;

/// <summary>A job that has succeeded, with its options and every piece of its result: in the database, or in the command's memory.</summary>
internal abstract class FinishedJob : FittedJob
{
    /// <summary>In nodes and edges. Beyond this, the communities would keep a result waiting for more than a few seconds.</summary>
    private const long LargestWithCommunities = 20_000_000;

    public override JobKind Kind => Options.Kind;

    /// <summary>With every value in force.</summary>
    public abstract JobOptions Options { get; }

    /// <summary>What was said when its network was read.</summary>
    public abstract IReadOnlyList<Warning> ReadingWarnings { get; }

    protected abstract long NodesAndEdges { get; }

    public abstract Task<Network> NetworkAsync();

    /// <summary>The shortest description that the job, or any of its children, found.</summary>
    public abstract Task<FitResult> FitAsync();

    /// <summary>The child that holds one model's own result, if that was stored.</summary>
    public virtual Guid? ChildFor(DegreeModel model) => null;

    /// <exception cref="RefusedException">The piece belongs to another kind of job.</exception>
    public Task<T> ReadAsync<T>(Piece<T> piece)
    {
        Require(piece.Kind);
        return LoadAsync(piece);
    }

    public override Task<FittedNetwork> FittedAsync() => FittedAsync(certainties: null);

    public override async Task<FittedNetwork> WithCertaintyAsync() =>
        await FittedAsync(Kind == JobKind.Sample ? await CertaintiesAsync() : null);

    /// <exception cref="RefusedException">The job is no sample.</exception>
    public async Task<IReadOnlyList<Certainty>> CertaintiesAsync() =>
        Certainty.OfLevels(await ReadAsync(SampleJob.Marginals), await ReadAsync(SampleJob.Summary));

    /// <summary>The network is loaded only for its types.</summary>
    public override async Task<ResultResponse> GroupsResultAsync()
    {
        var result = ResultResponse.Of(await FitAsync(), Options, Options.Model.UseTypes ? await FittedAsync() : null);
        return Kind == JobKind.Sample ? result.With(await ReadAsync(SampleJob.Summary)) : result;
    }

    /// <summary>The result of a fit or a sample, which tells of its communities and periods.</summary>
    public async Task<ResultResponse> ResultWithCommunitiesAsync(int? count = null) => await GroupsResultAsync() with
    {
        Communities = NodesAndEdges <= LargestWithCommunities || count is not null ? CommunityOverview.Of(await CommunitiesAsync(count)) : null,
        Periods = NodesAndEdges <= LargestWithCommunities && Options.Model.UseTimes ? PeriodOverview.Of(await PeriodsAsync()) : null,
    };

    protected abstract Task<T> LoadAsync<T>(Piece<T> piece);

    private async Task<FittedNetwork> FittedAsync(IReadOnlyList<Certainty>? certainties)
    {
        var fit = await FitAsync();
        return new FittedNetwork(await NetworkAsync(), fit.Hierarchy, fit.Model)
        {
            Certainties = certainties,
            NameLevel = level => level with { Names = NamesIn(ByQuery.OfLevel(level.Level)) },
        };
    }
}
