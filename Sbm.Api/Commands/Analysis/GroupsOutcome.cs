using System.Text.Json;
using Sbm.Api.Http;
using Sbm.Api.Results;
using Sbm.Engine;
using Sbm.Engine.Explanation;
using Sbm.Engine.Figures;
using Sbm.Engine.Model;

namespace Sbm.Api.Commands.Analysis;

/// <summary>An outcome that is a hierarchy of groups.</summary>
internal record GroupsOutcome(FittedNetwork Fitted, ResultResponse Result) : IOutcome
{
    public const string PartitionRoute = "partition?attributes=true";

    public static IReadOnlyList<string> Endings { get; } = [".csv", ".json", ".graphml", ".gexf", ".svg", ".txt", ".zip"];

    public static IReadOnlyList<string> Tables { get; } = ["nodes", "groups", "blocks", "attributes"];

    public int LevelCount => Result.GroupCounts.Count;

    public string Summary => $"{Finding}\nModel {ModelNames.Of(Result.Model)}, {(Result.Nested ? "nested" : "flat")}, seed {Result.Seed}.";

    public IReadOnlyList<Warning> Warnings => Result.Warnings;

    public virtual FigureSet Figures => FigureSet.OfGroups(Fitted);

    protected virtual string Finding => string.Join('\n', new[]
    {
        Groups(),
        Result is { HasStructure: true, Types: { } types }
            ? $"By type, {Words.ByType(types.Select(type => (type.Name, type.GroupCounts[0])))}."
            : null,
        Bearing("weights", Result.WeightsBearOnGroups, Result.BitsFromWeights),
        Result.WeightCuts is [_, ..] cuts ? $"They were cut into {cuts.Length + 1} bins, at {string.Join(", ", cuts)}." : null,
        Bearing("layers", Result.LayersBearOnGroups, Result.BitsFromLayers),
    }.OfType<string>());

    /// <summary>The answers of the API whose fields the JSON output holds, in one object.</summary>
    protected virtual IEnumerable<object> Answers => [Result, PartitionResponse.Of(Fitted)];

    public virtual void WriteTable(Stream stream) => NodeTable.Of(Fitted, withAttributes: false).Write(stream);

    /// <summary>One of <see cref="Tables"/>.</summary>
    public Table TableOf(string name, int level, bool withAttributes) => name switch
    {
        "groups" => GroupsResponse.Of(Fitted, level).ToTable(),
        "blocks" => BlocksResponse.TableOf(Fitted, level),
        "attributes" => AttributesAt(level).ToTable(),
        _ => NodeTable.Of(Fitted, withAttributes),
    };

    /// <summary>A paragraph for each group, and for each attribute.</summary>
    public IEnumerable<string> Sentences(int level) =>
    [
        .. GroupsResponse.Of(Fitted, level).Groups.Select(group => $"Group {group.Group} of level {level}. {group.Sentence}"),
        .. AttributesAt(level).Attributes.Select(attribute => $"Attribute {attribute.Name}. {attribute.Sentence}"),
    ];

    public void WriteJson(Stream stream)
    {
        var fields = Answers
            .SelectMany(answer => JsonSerializer.SerializeToElement(answer, ApiJson.Options).EnumerateObject())
            .Select(field => KeyValuePair.Create(field.Name, field.Value));
        JsonSerializer.Serialize(stream, new OrderedDictionary<string, JsonElement>(fields), ApiJson.Options);
    }

    public virtual IAsyncEnumerable<(string Route, object Answer)> AnswersByRouteAsync() => AnswersOfGroups().ToAsyncEnumerable();

    private IEnumerable<(string Route, object Answer)> AnswersOfGroups()
    {
        yield return ("result", Result);
        yield return (PartitionRoute, PartitionResponse.Of(Fitted, withAttributes: true));
        for (var level = 1; level <= LevelCount; level++)
        {
            yield return ($"groups?level={level}", GroupsResponse.Of(Fitted, level));
            yield return ($"blocks?level={level}", BlocksResponse.Of(Fitted, level, new BlocksQuery().Members));
            yield return ($"attributes?level={level}", AttributesAt(level));
        }
    }

    private static string? Bearing(string subject, bool? bears, double? bits) => bears switch
    {
        true => $"The {subject} bear on the groups, which save {bits:N1} bits more with them than without.",
        false => $"The {subject} do not bear on the groups.",
        null => null,
    };

    private AttributesResponse AttributesAt(int level) =>
        AttributesResponse.Of(Fitted, level, Result.DescriptionLength.Bits, Result.OneGroupBits);

    private string Groups()
    {
        var (counts, bits) = (Result.GroupCounts, Result.DescriptionLength.Bits);
        var levels = counts.Count > 1 ? $" ({string.Join(" > ", counts)} by level)" : "";
        var gain = Result.OneGroupBits - bits;
        if (!Result.HasStructure && Result.Warnings.Any(warning => warning.Code == "stopped-early"))
        {
            return "The run was cut short before it found any groups, so it is too early to say whether there are some.";
        }

        return Result.HasStructure
            ? $"{counts[0]:N0} groups{levels} take {bits:N1} bits, {Math.Abs(gain):N1} {(gain < 0 ? "more" : "fewer")} than no structure."
            : $"No group structure was found. One group{(Result.Types is null ? "" : " for each type")} takes {bits:N1} bits.";
    }
}
