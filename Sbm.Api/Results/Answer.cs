using Sbm.Api.Http;
using Sbm.Api.OpenApi;

namespace Sbm.Api.Results;

/// <summary>One thing that can be asked of a result. The service makes a route of it, and the command and local Python ask it by that route.</summary>
/// <param name="Route">Its path under the job, such as <c>groups</c>.</param>
/// <param name="Operation">Its name in the OpenAPI document.</param>
/// <param name="Summary">What it gives, for that document.</param>
internal abstract record Answer(string Route, string Operation, string Summary)
{
    public string? Description { get; init; }

    /// <summary>The type of its JSON, or null if it has none.</summary>
    public Type? Shape { get; init; }

    /// <summary>Its other media types.</summary>
    public string[] Files { get; init; } = [];

    /// <summary>The queries that a .zip output holds, given the number of levels. Any other is computed only when it is asked for.</summary>
    public Func<int, IEnumerable<string>> Saved { get; init; } = _ => [];

    /// <summary>Whether the network and its groups are enough to compute it, so that a saved result can too.</summary>
    public abstract bool FollowsFromGroups { get; }

    /// <summary>Whether it is a table of one division.</summary>
    public abstract bool TakesDivision { get; }

    public static IEnumerable<string> Once(int _) => [""];

    public static IEnumerable<string> EachLevel(int levelCount) => Enumerable.Range(1, levelCount).Select(level => $"?level={level}");

    public abstract void Map(IEndpointRouteBuilder job);

    /// <summary>Checks a query, and gives what answers it.</summary>
    public abstract Func<FittedJob, Task<Reply>> Prepare(IEnumerable<(string Name, string Text)> parameters);
}

/// <summary>An answer with its query. <typeparamref name="TJob"/> says how much it must know of the job.</summary>
internal sealed record Answer<TJob, TQuery>(string Route, string Operation, string Summary, Func<TJob, TQuery, Task<Reply>> Make)
    : Answer(Route, Operation, Summary)
    where TJob : FittedJob
    where TQuery : new()
{
    public override bool FollowsFromGroups => typeof(TJob) == typeof(FittedJob);

    public override bool TakesDivision => typeof(TQuery).IsSubclassOf(typeof(DivisionQuery));

    public override void Map(IEndpointRouteBuilder job)
    {
        var route = job.MapGet($"/{Route}", ServeAsync).WithName(Operation).WithSummary(Summary).WithMetadata(new Answers(Shape, Files));
        if (Description is not null)
        {
            route.WithDescription(Description);
        }
    }

    public override Func<FittedJob, Task<Reply>> Prepare(IEnumerable<(string Name, string Text)> parameters)
    {
        var query = Query<TQuery>.Of(parameters).Value;
        return job => Make((TJob)job, query);
    }

    private async Task<IResult> ServeAsync(Guid id, Query<TQuery> query, JobResults results, HeavyWork heavyWork, CancellationToken cancellation)
    {
        var job = await results.FindAsync(id, cancellation);
        var reply = await Make((TJob)(FittedJob)job, query.Value);
        var fileName = reply.FileName is null ? null : $"{job.NetworkName}-{reply.FileName}";

        // Whatever was loaded has already taken a turn that suits its size.
        return await heavyWork.RenderAsync(size: 0, reply.ContentType, fileName, reply.Write, cancellation);
    }
}
