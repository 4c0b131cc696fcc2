using Sbm.Api.Results;

namespace Sbm.Api.Commands.Analysis;

/// <summary>The API's answers about a job that has succeeded, the same wherever it ran.</summary>
internal sealed class JobAnswers(FittedJob job, IReadOnlyList<Answer> answers)
{
    public FittedJob Job => job;

    public Task<Reply> AskAsync(string route) => new Question(route, answers).AskAsync(job);

    public async Task<T> GetAsync<T>(string route) => (T)(await AskAsync(route)).Value!;

    /// <summary>The routes that a .zip output holds. A lean one leaves out what can be computed from the rest.</summary>
    public IEnumerable<string> SavedRoutes(int levelCount, bool lean) =>
        from answer in answers
        from query in WithCommunities([.. answer.Saved(levelCount)])
        let route = answer.Route + query
        where new Question(route, answers).FollowsFromGroups ? !lean : job is not DownloadedJob downloaded || downloaded.Holds(route)
        select route;

    /// <summary>What is saved for each level is saved for the communities too.</summary>
    private static string[] WithCommunities(string[] queries) => queries.Contains("?level=1") ? [.. queries, "?by=communities"] : queries;
}
