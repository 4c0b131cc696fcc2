using System.Text;
using Sbm.Api.Results;
using Sbm.Engine.Figures;
using Sbm.Api.Results.Methods;
using Sbm.Jobs;

namespace Sbm.Api.Commands.Analysis;

/// <summary>One <c>--output</c>. It is checked before the work, so that hours of it do not end in a misspelt folder.</summary>
/// <param name="Target">The file, or null for standard output.</param>
/// <param name="Subject">The figure or the table that it holds, where there is a choice.</param>
internal sealed record OutputFile(string? Target, string? Subject)
{
    /// <summary>What <c>--answer</c> has put in place of its usual JSON.</summary>
    public Question? Question { get; private init; }

    public bool NeedsTimes => Subject is ChangeAnswers.PeriodsRoute or FigureSet.Timeline;

    /// <summary>Without any target, a table or an answer goes to standard output.</summary>
    public static List<OutputFile> Plan(OutputChoices choices, string[] targets, string[] figures, string[] tables, string[] routes, string input)
    {
        var kind = choices.Kind;
        var usualEnding = routes.Length == 0 ? ".csv" : ".json";
        string[] endings = targets.Length == 0 ? [usualEnding] : [.. targets.Select(EndingOf)];
        Require(tables.All(choices.Tables.Contains), $"--table must be one of {string.Join(", ", choices.Tables)}.");
        Require(tables.Length == 0 || tables.Length == endings.Count(".csv"), "Give one --table for each --output that ends in .csv.");
        Require(routes.Length == 0 || routes.Length == endings.Count(".json"), "Give one --answer for each --output that ends in .json.");
        var questions = new Queue<Question>(routes.Select(route => new Question(route, choices.Answers)));
        Require(!questions.Any(question => question.NamesFormat), "--answer gives JSON, so leave out format.");
        var known = kind.Figures;
        var drawings = targets.Count(target => EndingOf(target) == ".svg");
        Require(figures.All(choices.Figures.Contains), $"--figure must be one of {string.Join(", ", choices.Figures)}.");
        Require(figures.Length == 0 ? drawings <= known.Count : drawings == figures.Length, "Give one --figure for each --output that ends in .svg.");
        var waiting = new Queue<string>(figures.Length == 0 ? known : figures);
        foreach (var target in targets)
        {
            Require(kind.Endings.Contains(EndingOf(target)), $"--output is '{target}', but for {kind.Kind.Name()} it must end in one of {string.Join(", ", kind.Endings)}.");
            Require(!File.Exists(input) || RealPath(target) != RealPath(input), $"--output {target} would overwrite the network. Choose another name.");
            RequireWritable(target);
        }

        var waitingTables = new Queue<string>(tables);
        OutputFile OutputOf(string? target, string ending) => ending switch
        {
            ".svg" => new(target, waiting.Dequeue()),
            ".csv" => new(target, waitingTables.TryDequeue(out var table) ? table : choices.Tables.ElementAtOrDefault(0)),
            ".json" when questions.TryDequeue(out var question) => new(target, Subject: null) { Question = question },
            _ => new(target, Subject: null),
        };

        // An answer may yet be refused, as for a level that the result lacks. That must not cost the other outputs.
        return [.. targets.DefaultIfEmpty().Zip(endings, OutputOf).OrderBy(output => output.Question is not null)];
    }

    public async Task WriteAsync(JobAnswers answers, IOutcome outcome, Presentation presentation)
    {
        var reply = await ReplyAsync(answers, presentation);
        await using var file = Target is null ? Console.OpenStandardOutput() : File.Create(Target);
        switch (EndingOf(Target), outcome)
        {
            case (_, _) when reply is not null:
                reply.Write(file);
                break;
            case (".json", _):
                outcome.WriteJson(file);
                break;
            case (".svg", _):
                var figures = await presentation.Query.OfCommunitiesAsync(answers.Job, Subject!) ?? outcome.Figures;
                file.Write(Encoding.UTF8.GetBytes(figures.Draw(Subject!, presentation.Figure)));
                break;
            case (".txt", _):
                file.Write(Encoding.UTF8.GetBytes(await ReportAsync(answers, outcome, presentation)));
                break;
            case (".zip", _):
                await ResultArchive.WriteAsync(file, answers, outcome as GroupsOutcome, presentation.Network!, presentation.Lean);
                break;
            case (".csv", GroupsOutcome groups) when Subject is OutputChoices.Nodes:
                var communities = await presentation.Query.CommunitiesOfAsync(answers.Job, groups.Fitted);
                NodeTable.Of(groups.Fitted, presentation.Attributes, communities).Write(file);
                break;
            default:
                outcome.WriteTable(file);
                break;
        }
    }

    /// <summary>Null unless the output is one of the API's answers as it stands.</summary>
    private async Task<Reply?> ReplyAsync(JobAnswers answers, Presentation presentation) => EndingOf(Target) switch
    {
        _ when Question is not null => await Question.AskAsync(answers.Job),
        ".csv" when Subject is OutputChoices.Communities => await answers.AskAsync($"communities?format=csv&{presentation.CountQuery}"),
        ".csv" when Subject is ChangeAnswers.PeriodsRoute => await answers.AskAsync($"{Subject}?format=csv"),
        ".csv" when Subject is OutputChoices.Positions => await answers.AskAsync($"nodes?format=csv&{presentation.DivisionQuery}"),
        ".csv" when Subject is not (null or OutputChoices.Nodes) => await answers.AskAsync($"{Subject}?format=csv&{presentation.DivisionQuery}"),
        ".graphml" => await answers.AskAsync($"partition?format=graphml&{presentation.Query.AsQuery}"),
        ".gexf" => await answers.AskAsync($"partition?format=gexf&{presentation.Query.AsQuery}"),
        _ => null,
    };

    private static async Task<string> ReportAsync(JobAnswers answers, IOutcome outcome, Presentation presentation)
    {
        // An archive holds the paragraph only for the number of communities that the description length chose.
        var lacksCount = presentation.Query.Count is not null && answers.Job is ResultArchive;
        var methods = await answers.GetAsync<MethodsResponse>(presentation.CountQuery == "" || lacksCount ? "methods" : $"methods?{presentation.CountQuery}");
        var caveat = lacksCount ? $" For this report, the number of communities was afterwards fixed at {presentation.Query.Count}." : "";
        var sentences = outcome is GroupsOutcome groups ? groups.Sentences(await presentation.DivisionOfAsync(answers.Job, groups.Fitted)) : [];
        var summary = await presentation.SummaryAsync(answers.Job, outcome);
        string[] paragraphs = [summary, .. sentences, $"Methods. {methods.Paragraph}{caveat}", string.Join('\n', methods.References)];
        return Messages.Printable(string.Join("\n\n", paragraphs)) + "\n";
    }

    private static string EndingOf(string? target) => Path.GetExtension(target)?.ToLowerInvariant() ?? ".csv";

    private static string RealPath(string path) => (File.Exists(path) ? File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true)?.FullName : null) ?? Path.GetFullPath(path);

    private static void RequireWritable(string target)
    {
        try
        {
            var existed = File.Exists(target);
            using var probe = new FileStream(target, FileMode.OpenOrCreate, FileAccess.Write, FileShare.Read, bufferSize: 0, existed ? FileOptions.None : FileOptions.DeleteOnClose);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new CommandException(ExitCode.Usage, $"--output {target} cannot be written. {error.Message}");
        }
    }

    private static void Require(bool holds, string message)
    {
        if (!holds)
        {
            throw new CommandException(ExitCode.Usage, message);
        }
    }
}
