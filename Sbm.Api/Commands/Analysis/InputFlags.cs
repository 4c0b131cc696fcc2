using System.CommandLine;
using System.Text.Json;
using Sbm.Api.Networks;
using Sbm.Engine.Formats;

namespace Sbm.Api.Commands.Analysis;

/// <summary>The argument and the flags that say which network to read, and how.</summary>
internal sealed class InputFlags
{
    private readonly RequestFlags<UploadQuery> readingFlags = new("name", "preview", "tag");
    private readonly Option<string> nodesFlag =
        new("--nodes") { HelpName = "file", Description = "A table of the nodes, with their labels and attributes." };

    public Argument<string> File { get; } = new("file") { Description = "The network, in any format that sbm reads, or - for standard input." };

    public IEnumerable<Option> Flags => [nodesFlag, .. readingFlags.Flags];

    public void Describe() => readingFlags.Describe();

    public NetworkInput Open(ParseResult parsed)
    {
        var (path, fields) = (parsed.GetRequiredValue(File), readingFlags.Given(parsed));
        var reading = RequestFlags<UploadQuery>.Read(fields);
        (Stream file, string? name) = path == "-" ? (Console.OpenStandardInput(), null) : ((Stream)InputFile.Open(path), Path.GetFileName(path));
        return new(file, name, parsed.GetValue(nodesFlag) is { } nodes ? InputFile.Open(nodes) : null, reading, fields);
    }
}

/// <summary>What to read, with the options both as the API's record and as the fields that were given.</summary>
internal sealed record NetworkInput(
    Stream File, string? FileName, Stream? Nodes, UploadQuery Reading, IReadOnlyDictionary<string, JsonElement> ReadingFields) : IDisposable
{
    public string Name => FileName ?? "network";

    public ReadResult Read() =>
        new UploadedFile(File, FileName, Nodes).Read(Reading, EnvironmentSettings.Read().GetSection("Sbm:Limits").Get<ReadLimits>() ?? new());

    public void Dispose()
    {
        File.Dispose();
        Nodes?.Dispose();
    }
}
