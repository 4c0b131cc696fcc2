using System.IO.Compression;
using System.Text.Json;
using Sbm.Api.Http;
using Sbm.Api.Networks;
using Sbm.Api.Results;
using Sbm.Engine.Formats;

namespace Sbm.Api.Commands.Analysis;

/// <summary>A .zip output: the API's answers about a job, with an entry for each route.</summary>
internal sealed class ResultArchive(ZipArchive zip, string name) : JobAnswers, IDisposable
{
    public const string FactsRoute = "network";

    private const string EdgesRoute = "edges";

    public static ResultArchive Open(Stream file, string name)
    {
        try
        {
            return new(new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true), name);
        }
        catch (InvalidDataException)
        {
            throw Unreadable(name);
        }
    }

    public static async Task WriteAsync(Stream file, IOutcome outcome, NetworkFacts facts, MethodsResponse methods)
    {
        using var zip = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true);
        Stream Create(string route) => zip.CreateEntry(EntryOf(route), CompressionLevel.Fastest).Open();
        void Add<T>(string route, T answer)
        {
            using var entry = Create(route);
            JsonSerializer.Serialize(entry, answer, ApiJson.Options);
        }

        Add(FactsRoute, facts);
        Add("methods", methods);
        await foreach (var (route, answer) in outcome.AnswersByRouteAsync())
        {
            Add(route, answer);
        }

        if (outcome is GroupsOutcome groups)
        {
            using var entry = Create(EdgesRoute);
            NetworkWriter.WriteJson(entry, groups.Fitted.Network);
        }
    }

    public override async Task<T> GetAsync<T>(string route)
    {
        try
        {
            await using var entry = OpenEntry(route);
            return await JsonSerializer.DeserializeAsync<T>(entry, ApiJson.Options) ?? throw Unreadable(name);
        }
        catch (Exception error) when (error is JsonException or InvalidDataException)
        {
            throw Unreadable(name);
        }
    }

    public void Dispose() => zip.Dispose();

    protected override Task<Stream> OpenNetworkAsync() => Task.FromResult(OpenEntry(EdgesRoute));

    /// <summary>A question mark cannot stand in the name of a file on Windows.</summary>
    private static string EntryOf(string route) => $"{route.Replace('?', '.')}.json";

    private static CommandException Unreadable(string name) =>
        new(ExitCode.BadFile, $"{name} is not a whole .zip output of sbm. Name one, or leave out --saved.");

    private Stream OpenEntry(string route) => zip.GetEntry(EntryOf(route))?.Open() ?? throw Unreadable(name);
}
