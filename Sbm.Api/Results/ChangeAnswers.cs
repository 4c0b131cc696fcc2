using Sbm.Api.Http;
using Sbm.Engine.Changes;
using Sbm.Engine.Search;

namespace Sbm.Api.Results;

/// <summary>The answers on what changed: within a job that used times, and between two jobs.</summary>
internal static class ChangeAnswers
{
    public const string PeriodsRoute = "periods";

    public static IReadOnlyList<Answer> All { get; } =
    [
        new Answer<FittedJob, PeriodsQuery>(PeriodsRoute, "GetPeriods", "Show each period's communities, and who moved", PeriodsAsync)
        {
            Description = "The job must have had useTimes.",
            Shape = typeof(PeriodsResponse),
            Files = [Download.Csv],
        },
        new Answer<FittedJob, AgreementQuery>("agreement", "GetAgreement", "Set the groups beside those of another job", AgreementAsync)
        {
            Description = "Nodes are matched by their names. It also says whether the difference is more than noise.",
            Shape = typeof(AgreementResult),
            Files = [Download.Csv],
        },
    ];

    private static async Task<Reply> PeriodsAsync(FittedJob job, PeriodsQuery query)
    {
        var periods = PeriodsResponse.Of(await job.PeriodsAsync(), (await job.FittedAsync()).Network.NodeNames);
        return query.Format == TableFormat.Csv ? Reply.Csv("periods", periods.ToTable()) : Reply.Json(periods);
    }

    private static async Task<Reply> AgreementAsync(FittedJob job, AgreementQuery query)
    {
        FitOptions.Require(query.With is not null, "with is missing. Give the other result, to set this one beside.");
        var otherJob = await job.OtherAsync(query.With!);
        var (own, other) = (await job.FittedAsync(), await otherJob.FittedAsync());
        var agreement = ResultComparer.Compare(
            own, await query.DivisionOfAsync(job, own), other, await query.DivisionOfAsync(otherJob, other), job.Cancellation);
        return query.Format == TableFormat.Csv
            ? Reply.Csv("movers", new(["node", "from", "to"], agreement.Movers.Select(mover => (object?[])[mover.Node, mover.From, mover.To])))
            : Reply.Json(agreement);
    }
}

internal sealed record PeriodsQuery : IRequest
{
    /// <summary>JSON, or CSV with a row for each node and a column for each period.</summary>
    public TableFormat Format { get; init; }
}

internal sealed record AgreementQuery : DivisionQuery
{
    /// <summary>The id of the other job, on this network or another. Its level or communities are the same that are asked of this one.</summary>
    public string? With { get; init; }

    /// <summary>JSON, or CSV with a row for each node that moved.</summary>
    public TableFormat Format { get; init; }
}
