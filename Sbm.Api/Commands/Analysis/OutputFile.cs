using System.Text;
using Sbm.Engine.Formats;
using Sbm.Jobs;

namespace Sbm.Api.Commands.Analysis;

/// <summary>One <c>--output</c>. It is checked before the work, so that hours of it do not end in a misspelt folder.</summary>
/// <param name="Target">The file, or null for standard output.</param>
/// <param name="Subject">The figure or the table that it holds, where there is a choice.</param>
internal sealed record OutputFile(string? Target, string? Subject)
{
    public bool HoldsMethods => EndingOf(Target) is ".txt" or ".zip";

    /// <summary>Without any target, a table goes to standard output.</summary>
    public static List<OutputFile> Plan(IKindOfAnalysis kind, string[] targets, string[] figures, string[] tables, string input)
    {
        var tableCount = targets.Length == 0 ? 1 : targets.Count(target => EndingOf(target) == ".csv");
        Require(tables.All(kind.Tables.Contains), $"--table must be one of {string.Join(", ", kind.Tables)}.");
        Require(tables.Length == 0 || tables.Length == tableCount, "Give one --table for each --output that ends in .csv.");
        var known = kind.Figures;
        var drawings = targets.Count(target => EndingOf(target) == ".svg");
        Require(figures.All(known.Contains), $"--figure must be one of {string.Join(", ", known)}.");
        Require(figures.Length == 0 ? drawings <= known.Count : drawings == figures.Length, "Give one --figure for each --output that ends in .svg.");
        var waiting = new Queue<string>(figures.Length == 0 ? known : figures);
        foreach (var target in targets)
        {
            Require(kind.Endings.Contains(EndingOf(target)), $"--output is '{target}', but for {kind.Kind.Name()} it must end in one of {string.Join(", ", kind.Endings)}.");
            Require(!File.Exists(input) || RealPath(target) != RealPath(input), $"--output {target} would overwrite the network. Choose another name.");
            RequireWritable(target);
        }

        var waitingTables = new Queue<string>(tables);
        string? SubjectOf(string? target) => EndingOf(target) switch
        {
            ".svg" => waiting.Dequeue(),
            ".csv" => waitingTables.TryDequeue(out var table) ? table : kind.Tables.ElementAtOrDefault(0),
            _ => null,
        };
        return [.. targets.DefaultIfEmpty().Select(target => new OutputFile(target, SubjectOf(target)))];
    }

    public async Task WriteAsync(IOutcome outcome, Presentation presentation)
    {
        await using var file = Target is null ? Console.OpenStandardOutput() : File.Create(Target);
        switch (EndingOf(Target), outcome)
        {
            case (".json", _):
                outcome.WriteJson(file);
                break;
            case (".svg", _):
                file.Write(Encoding.UTF8.GetBytes(outcome.Figures.Draw(Subject!, presentation.Figure)));
                break;
            case (".txt", _):
                file.Write(Encoding.UTF8.GetBytes(Report(outcome, presentation)));
                break;
            case (".zip", _):
                await ResultArchive.WriteAsync(file, outcome, presentation.Network!, presentation.Methods!);
                break;
            case (".csv", GroupsOutcome groups) when Subject is not null:
                groups.TableOf(Subject, presentation.Level, presentation.Attributes).Write(file);
                break;
            case (".graphml", GroupsOutcome groups):
                PartitionWriter.WriteGraphMl(file, groups.Fitted.Network, groups.Fitted.Hierarchy, groups.LevelCount);
                break;
            case (".gexf", GroupsOutcome groups):
                PartitionWriter.WriteGexf(file, groups.Fitted.Network, groups.Fitted.Hierarchy, groups.LevelCount);
                break;
            default:
                outcome.WriteTable(file);
                break;
        }
    }

    private static string Report(IOutcome outcome, Presentation presentation)
    {
        var (sentences, methods) = ((outcome as GroupsOutcome)?.Sentences(presentation.Level) ?? [], presentation.Methods!);
        string[] paragraphs =
            [outcome.Summary, .. sentences, $"Methods. {methods.Paragraph}", string.Join('\n', methods.References)];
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
