using System.IO.Compression;
using System.Text.Json;
using Sbm.Api.Http;
using Sbm.Api.Networks;
using Sbm.Api.Results;
using Sbm.Engine.Formats;
using Sbm.Jobs.Kinds;

namespace Sbm.Api.Commands.Analysis;

/// <summary>A .zip output: the API's answers about a job, with an entry for each route.</summary>
internal sealed class ResultArchive(JobKind kind, ZipArchive zip, string name) : DownloadedJob(kind), IDisposable
{
    public const string FactsRoute = "network";

    private const string EdgesRoute = "edges";

    public static ResultArchive Open(JobKind kind, Stream file, string name)
    {
        try
        {
            return new(kind, new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true), name);
        }
        catch (InvalidDataException)
        {
            throw Unreadable(name);
        }
    }

    /// <summary>The groups of an earlier output of any command. The file is held in memory, so nothing stays open.</summary>
    public static async Task<FittedJob> LoadAsync(string path)
    {
        await using var file = InputFile.Open(path);
        var content = new MemoryStream();
        await file.CopyToAsync(content);
        var archive = Open(JobKind.Fit, content, path);
        return archive.Holds(EdgesRoute)
            ? archive
            : throw new CommandException(ExitCode.BadFile, $"{path} holds no groups. Name the .zip output of a fit or a sample.");
    }

    public static async Task WriteAsync(Stream file, JobAnswers answers, GroupsOutcome? groups, NetworkFacts facts, bool lean)
    {
        using var zip = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true);
        void Add(string route, Action<Stream> write)
        {
            // A program waits for a lean archive, and packing its edges would take as long as a fast fit.
            using var entry = zip.CreateEntry(EntryOf(route), lean ? CompressionLevel.NoCompression : CompressionLevel.Fastest).Open();
            write(entry);
        }

        Add(FactsRoute, Reply.Json(facts).Write);

        // Communities that the result tells of took a search, so even a lean archive keeps them.
        string[] found = groups?.Result.Communities is null ? [] : [CommunitiesRoute];
        foreach (var route in answers.SavedRoutes(groups?.Fitted.Levels.Count ?? 0, lean).Union(found))
        {
            Add(route, (await answers.AskAsync(route)).Write);
        }

        if (groups is not null)
        {
            Add(PartitionRoute, Reply.Json(PartitionResponse.Of(groups.Fitted, withAttributes: true)).Write);
            Add(EdgesRoute, entry => NetworkWriter.WriteJson(entry, groups.Fitted.Network));
        }
    }

    public override bool Holds(string route) => zip.GetEntry(EntryOf(route)) is not null;

    public override async Task<object> GetAsync(string route, Type shape)
    {
        if (!Holds(route) && Holds(FactsRoute))
        {
            throw new CommandException(ExitCode.BadFile, $"{name} does not hold {route}, which only the run could give. Run it again without --saved.");
        }

        try
        {
            await using var entry = OpenEntry(route);
            return await JsonSerializer.DeserializeAsync(entry, shape, ApiJson.Options) ?? throw Unreadable(name);
        }
        catch (Exception error) when (error is JsonException or InvalidDataException)
        {
            throw Unreadable(name);
        }
    }

    public void Dispose() => zip.Dispose();

    protected override Task<bool> HasCommunitiesAsync() => Task.FromResult(Holds(CommunitiesRoute));

    protected override Task<Stream> OpenNetworkAsync() => Task.FromResult(OpenEntry(EdgesRoute));

    /// <summary>A question mark cannot stand in the name of a file on Windows.</summary>
    private static string EntryOf(string route) => $"{route.Replace('?', '.')}.json";

    private static CommandException Unreadable(string name) =>
        new(ExitCode.BadFile, $"{name} is not a whole .zip output of sbm. Name one, or leave out --saved.");

    private Stream OpenEntry(string route) => zip.GetEntry(EntryOf(route))?.Open() ?? throw Unreadable(name);
}
