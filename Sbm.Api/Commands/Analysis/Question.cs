using Sbm.Api.Results;

namespace Sbm.Api.Commands.Analysis;

/// <summary>A route under a job with its query, such as <c>groups?level=2</c>. It is checked when it is made.</summary>
internal sealed class Question
{
    private readonly string route;
    private readonly Answer answer;
    private readonly Func<FittedJob, Task<Reply>> make;

    public Question(string route, IReadOnlyList<Answer> answers)
    {
        var (name, query) = Split(route, '?');
        this.route = route;
        answer = answers.FirstOrDefault(answer => answer.Route == name) ?? throw new CommandException(
            ExitCode.Usage, $"There is no answer named '{name}'. The answers are {string.Join(", ", answers.Select(answer => answer.Route))}.");
        var parameters = query.Split('&', StringSplitOptions.RemoveEmptyEntries).Select(pair => Split(pair, '=')).ToList();
        make = answer.Prepare(parameters.Select(pair => (pair.Before, Uri.UnescapeDataString(pair.After))));
        NamesFormat = parameters.Exists(pair => pair.Before == "format");
        FollowsFromGroups = answer.FollowsFromGroups || (answer is AnswerOfRun && parameters.Exists(pair => pair is ("by" or "count", not "")));
    }

    public bool NamesFormat { get; }

    /// <summary>Whether a saved result can compute it.</summary>
    public bool FollowsFromGroups { get; }

    /// <summary>What only the run knew is fetched from where the job is. All else is computed here, and now.</summary>
    public async Task<Reply> AskAsync(FittedJob job) => job is DownloadedJob downloaded && !FollowsFromGroups
        ? Reply.Json(await downloaded.GetAsync(route, answer.Shape!))
        : await make(job);

    private static (string Before, string After) Split(string text, char separator) =>
        text.Split(separator, 2) is [var before, var after] ? (before, after) : (text, "");
}
