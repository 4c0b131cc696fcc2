using System.CommandLine;
using System.Text.Json;
using Sbm.Api.Http;
using Sbm.Api.Jobs;
using Sbm.Api.Models;
using Sbm.Api.Networks;

namespace Sbm.Api.Commands.Analysis;

/// <summary>A job, both as the API's record and as the fields that were given.</summary>
internal sealed record JobOrder(JobRequest Request, IReadOnlyDictionary<string, JsonElement> Fields);

/// <summary>The flags that say what job to run, or what to score: one for each field, and those that name a file of fields.</summary>
internal sealed class JobFlags<TRequest>
    where TRequest : ModelFields, IRequest, new()
{
    private static readonly string[] OnlyOfTheApi = ["startFrom", "keepSamples"];

    private readonly RequestFlags<TRequest> fieldFlags;
    private readonly List<(FileField Field, Option<string> Flag)> fileFlags;
    private readonly Option<string> levelsFlag = FileFlag(
        "levels", "A JSON file with the levels to begin from or to score, such as an earlier --output. Its nodes are matched by name.");
    private readonly Option<string> requestFlag = FileFlag(
        "request", "A JSON file with fields of the job, as the API takes them. Flags override it.");
    private readonly Option<bool> useAllFlag = new("--use-all")
    {
        Description = "Uses whichever of weights, layers and types the network has, except where a flag says otherwise.",
    };

    public JobFlags(IReadOnlyList<FileField> fileFields)
    {
        fieldFlags = new([.. OnlyOfTheApi, "levels", "levelNodes", .. fileFields.Select(field => field.Name)]);
        fileFlags = [.. fileFields.Select(field => (field, FileFlag(field.Name, field.Description)))];
    }

    public IEnumerable<Option> Flags =>
        [.. fieldFlags.Flags, useAllFlag, .. fileFlags.Select(entry => entry.Flag), levelsFlag, requestFlag];

    public void Describe() => fieldFlags.Describe();

    /// <summary>Checks all that can be checked before the network is read.</summary>
    public Dictionary<string, JsonElement> Read(ParseResult parsed)
    {
        var fields = parsed.GetValue(requestFlag) is { } request ? ReadRequest(request) : [];
        foreach (var (name, value) in fieldFlags.Given(parsed))
        {
            fields[name] = value;
        }

        if (parsed.GetValue(levelsFlag) is { } start)
        {
            ReadLevels(start, fields);
        }

        foreach (var (field, flag) in fileFlags)
        {
            if (parsed.GetValue(flag) is { } source)
            {
                using var values = InputFile.Open(source);
                fields[field.Name] = field.Read(values, source);
            }
        }

        RequestFlags<TRequest>.Read(fields);
        return fields;
    }

    /// <summary>Adds to the fields what <c>--use-all</c> means for this network, and gives their request.</summary>
    public TRequest Complete(Dictionary<string, JsonElement> fields, NetworkFacts network, ParseResult parsed)
    {
        var given = RequestFlags<TRequest>.Read(fields);
        if (!parsed.GetValue(useAllFlag))
        {
            return given;
        }

        fields.TryAdd("useWeights", JsonSerializer.SerializeToElement(network.HasWeights));
        fields.TryAdd("useLayers", JsonSerializer.SerializeToElement(network.LayerCount > 1));
        fields.TryAdd("useTypes", JsonSerializer.SerializeToElement(network.TypeCount > 1 && !given.ModelOptions.IsPlanted));
        return RequestFlags<TRequest>.Read(fields);
    }

    private static Option<string> FileFlag(string name, string description) =>
        new(FlagNames.Of(name)) { HelpName = "file", Description = description };

    private static Dictionary<string, JsonElement> ReadRequest(string path)
    {
        var fields = ReadJson<Dictionary<string, JsonElement>?>(path, """--request takes an object such as {"seed": 1}.""") ?? [];
        return OnlyOfTheApi.FirstOrDefault(fields.ContainsKey) is { } field
            ? throw new CommandException(ExitCode.Usage, $"{field} is for the API alone. Leave it out.")
            : fields;
    }

    private static void ReadLevels(string path, Dictionary<string, JsonElement> fields)
    {
        var json = ReadJson<JsonElement>(
            path, "--levels takes the .json output of a fit, or a list of levels such as [[0, 0, 1], [0, 0]].");
        var isObject = json.ValueKind == JsonValueKind.Object;
        fields["levels"] = isObject && json.TryGetProperty("levels", out var levels) ? levels : json;
        fields.Remove("levelNodes");
        if (isObject && json.TryGetProperty("nodes", out var nodes) && AreNames(nodes))
        {
            fields["levelNodes"] = nodes;
        }
    }

    private static bool AreNames(JsonElement nodes) =>
        nodes.ValueKind == JsonValueKind.Array && nodes.EnumerateArray().All(node => node.ValueKind == JsonValueKind.String);

    private static T? ReadJson<T>(string path, string cure)
    {
        using var file = InputFile.Open(path);
        try
        {
            return JsonSerializer.Deserialize<T>(file);
        }
        catch (JsonException)
        {
            throw new CommandException(ExitCode.BadFile, $"{path} is not JSON of the right form. {cure}");
        }
    }
}
