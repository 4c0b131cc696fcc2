using System.CommandLine;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using System.Xml.Linq;
using Sbm.Api.Http;
using Sbm.Jobs.Storage;

namespace Sbm.Api.Commands.Analysis;

/// <summary>A flag for each field of one of the API's requests, so that the two cannot differ in names, defaults, ranges or descriptions.</summary>
internal sealed class RequestFlags<TRequest>
    where TRequest : IRequest, new()
{
    private readonly List<(RequestField Field, Option Flag)> flags;

    public RequestFlags(params string[] leftOut) =>
        flags = [.. Fields.Of<TRequest>.All.Where(field => !leftOut.Contains(field.Name)).Select(field => (field, FlagOf(field)))];

    public IEnumerable<Option> Flags => flags.Select(entry => entry.Flag);

    /// <summary>Checks the given fields, and fills in the defaults.</summary>
    public static TRequest Read(IReadOnlyDictionary<string, JsonElement> given) =>
        Fields.Read<TRequest>(given.Select(field => (field.Key, (Func<Type, JsonElement>)(_ => field.Value))), "field");

    /// <summary>The flags that were given, as the fields of a request.</summary>
    public Dictionary<string, JsonElement> Given(ParseResult parsed) => flags
        .Where(entry => parsed.GetResult(entry.Flag) is { Implicit: false })
        .ToDictionary(entry => entry.Field.Name, entry => JsonSerializer.SerializeToElement(
            entry.Flag is Option<bool> yesOrNo ? parsed.GetValue(yesOrNo) : ValueOf(parsed.GetRequiredValue((Option<string>)entry.Flag), entry.Field.Type),
            ApiJson.Options));

    public void Describe() => flags.ForEach(entry => entry.Flag.Description = OnOneLine(DescriptionOf(entry.Field)));

    /// <summary>A description keeps the line breaks and the indentation of its doc comment.</summary>
    private static string OnOneLine(string text) => string.Join(' ', text.Split('\n', StringSplitOptions.TrimEntries));

    // What is not a number stays text, and is refused in the API's own words.
    private static object ValueOf(string text, Type type) => type switch
    {
        _ when type == typeof(Dictionary<string, string>) => Tagging.Pairs(Tagging.Parse(text.Split(',', StringSplitOptions.TrimEntries))),
        { IsArray: true } => text.Length == 0 ? [] : ItemsOf(text, type.GetElementType()!),
        { IsPrimitive: true } when long.TryParse(text, CultureInfo.InvariantCulture, out var whole) => whole,
        { IsPrimitive: true } when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number) => number,
        _ => text,
    };

    private static object[] ItemsOf(string text, Type item) =>
        [.. text.Split(',', StringSplitOptions.TrimEntries).Select(part => ValueOf(part, item))];

    private static string HelpNameOf(Type type) => type switch
    {
        { IsPrimitive: true } => "number",
        _ when type == typeof(Dictionary<string, string>) => "key:value,…",
        _ when type == typeof(double[]) => "number,…",
        _ when type == typeof(string) || type == typeof(object) => "text",
        _ => "name",
    };

    private static Option FlagOf(RequestField field) => field.Type == typeof(bool)
        ? new Option<bool>(FlagNames.Of(field.Name))
        : new Option<string>(FlagNames.Of(field.Name)) { HelpName = HelpNameOf(field.Type) };

    private static string DescriptionOf(RequestField field)
    {
        var type = field.Type;
        var description = FlagNames.Spell(DocComments.SummaryOf(field.Property));
        if ((type.GetElementType() ?? type) is { IsEnum: true } choice)
        {
            description += $" {(type.IsArray ? "With commas between them, any" : "One")} of {string.Join(", ", Fields.NamesOf(choice))}.";
        }

        var initial = field.Get(new TRequest());
        if (type == typeof(bool) && initial is not false)
        {
            description += $" For no, write {FlagNames.Of(field.Name)} false.";
        }

        if (initial is not (null or false))
        {
            description += $" [default: {JsonSerializer.Serialize(initial, ApiJson.Options).Replace("\"", "", StringComparison.Ordinal).Trim('[', ']')}]";
        }

        return description;
    }
}

/// <summary>The program's own doc comments, from the files that Swagger reads too.</summary>
internal static class DocComments
{
    private static readonly Dictionary<string, string> Summaries = ((string[])["Sbm.Api.xml", "Sbm.Engine.xml"])
        .SelectMany(file => XDocument.Load(Path.Combine(AppContext.BaseDirectory, file)).Descendants("member"))
        .Where(member => member.Attribute("name")!.Value.StartsWith("P:Sbm.", StringComparison.Ordinal))
        .ToDictionary(member => member.Attribute("name")!.Value, member => member.Element("summary")?.Value.Trim() ?? "");

    public static string SummaryOf(MemberInfo property) => Summaries[$"P:{property.DeclaringType!.FullName}.{property.Name}"];
}
