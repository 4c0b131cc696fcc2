using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using System.ComponentModel.DataAnnotations;
using Microsoft.Extensions.Options;
using Sbm.Api.Commands;
using Sbm.Api.Commands.Analysis;
using Sbm.Api.Http;
using Sbm.Api.Kinds;
using Sbm.Engine;
using Sbm.Jobs;
using Sbm.Jobs.PrivateDatabase;
using Sbm.Jobs.Storage;

namespace Sbm.Api.Hosting;

/// <summary>The command line, and the one place where a failure becomes a message and an exit code.</summary>
internal static class SbmCommand
{
    public static async Task<int> RunAsync(string[] arguments)
    {
        // A RootCommand would take its name from the assembly.
        var sbm = new Command("sbm", "Finds the hidden group structure of a network, and says how sure it is.")
        {
            new HelpOption(),
            new VersionOption(),
        };
        foreach (var command in CommandsFor(arguments))
        {
            sbm.Add(command);
        }

        var parsed = CommandLineParser.Parse(sbm, arguments is [] ? ["--help"] : arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            if (parsed.Errors.Count > 0)
            {
                var command = parsed.CommandResult.Command == sbm ? "sbm" : $"sbm {parsed.CommandResult.Command.Name}";
                throw new CommandException(ExitCode.Usage, $"{FaultOf(parsed)}See `{command} --help`.");
            }

            if (parsed.Action is HelpAction)
            {
                (parsed.CommandResult.Command as IDescribedOnDemand)?.Describe();
            }

            return await parsed.InvokeAsync(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
        }
        catch (Exception error)
        {
            var (exitCode, message) = Explain(error);
            if (parsed.Errors.Count == 0 && parsed.GetValue(JsonMessages.Flag))
            {
                var (code, detail) = error is InvalidInputException invalid ? (invalid.Code, invalid.Message) : (CodeOf(exitCode), message);
                JsonMessages.Write(Console.Error, new { Error = new { Code = code, Detail = detail } });
            }
            else
            {
                await Console.Error.WriteLineAsync($"sbm: {Messages.Printable(message)}");
            }

            return (int)exitCode;
        }
    }

    private static string CodeOf(ExitCode exitCode) => exitCode switch
    {
        ExitCode.Usage => "invalid-option",
        ExitCode.BadFile => "invalid-file",
        ExitCode.Unavailable => "unavailable",
        _ => "failed",
    };

    /// <summary>Making the flags of every command would take longer than a small fit.</summary>
    private static IEnumerable<Command> CommandsFor(string[] arguments)
    {
        List<(string Name, Func<Command> Create)> commands =
        [
            .. JobKinds.All.Select(kind => (kind.Kind.Name(), (Func<Command>)kind.CreateCommand)),
            ("read", NetworkCommand.Read), ("score", NetworkCommand.Score), ("serve", ServiceCommands.Serve), ("worker", ServiceCommands.Worker),
        ];
        var named = commands.FindAll(command => command.Name == arguments.FirstOrDefault());
        return (named.Count > 0 ? named : commands).Select(command => command.Create());
    }

    private static string FaultOf(ParseResult parsed)
    {
        if (parsed.UnmatchedTokens is not [var stray, ..])
        {
            return $"{parsed.Errors[0].Message} ";
        }

        var command = parsed.CommandResult.Command;
        IEnumerable<Symbol> known = stray.StartsWith('-') ? command.Options : command.Subcommands;
        var guess = Suggestions.For(stray.Split('=')[0], [.. known.Select(symbol => symbol.Name)]);
        return $"There is no command or flag '{stray}'. {guess}";
    }

    private static (ExitCode ExitCode, string Message) Explain(Exception error) => error switch
    {
        CommandException known => (known.ExitCode, known.Message),
        InvalidInputException invalid =>
            (invalid.Code is "invalid-option" or "invalid-partition" or "unknown-field" or "unknown-parameter" ? ExitCode.Usage : ExitCode.BadFile,
                FlagNames.Spell(invalid.Message)),
        RefusedException refused => (ExitCode.Usage, refused.Message),
        OptionsValidationException or ValidationException => (ExitCode.Usage, error.Message),
        PrivateDatabaseException or UnfitDatabaseException => (ExitCode.Unavailable, error.Message),
        Npgsql.NpgsqlException => (ExitCode.Unavailable, $"The database refused: {error.Message.TrimEnd('.')}. Check ConnectionStrings__Sbm."),
        IOException or UnauthorizedAccessException => (ExitCode.Failure, error.Message),
        _ when error.GetBaseException() is OutOfMemoryException => (ExitCode.Failure, "There is not enough memory. Use fewer --threads, or a larger machine."),
        _ => (ExitCode.Failure, $"A fault in sbm, which is worth reporting:\n{error}"),
    };
}
