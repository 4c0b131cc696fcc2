namespace Sbm.Api.Commands.Analysis;

/// <summary>A file that the command line names.</summary>
internal static class InputFile
{
    public static FileStream Open(string path)
    {
        try
        {
            return File.OpenRead(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = Directory.Exists(path) ? $"{path} is a folder. Name a file." : $"Cannot open {path}. {error.Message}";
            throw path.StartsWith('-')
                ? new CommandException(ExitCode.Usage, $"'{path}' is neither a flag nor a file. See --help.")
                : new CommandException(ExitCode.BadFile, cause);
        }
    }
}
