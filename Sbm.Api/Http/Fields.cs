using System.ComponentModel.DataAnnotations;
using System.Reflection;
using System.Text.Json;
using Sbm.Engine;

namespace Sbm.Api.Http;

/// <summary>A JSON body or a query string, as a record. Its initial values are the defaults, and <see cref="RangeAttribute"/> states the ranges.</summary>
internal interface IRequest;

/// <summary>Fills a request record by name, strictly: a misspelt option must never fall back on its default in silence.</summary>
internal static class Fields
{
    private const int LongestQuote = 60;

    /// <summary><paramref name="noun"/> is "field" or "parameter". A null value leaves the default.</summary>
    public static T Read<T>(IEnumerable<(string Name, Func<Type, JsonElement> Value)> given, string noun)
        where T : new()
    {
        var known = Of<T>.All;
        var request = new T();
        HashSet<string> seen = [];
        foreach (var (name, value) in given)
        {
            var field = known.FirstOrDefault(field => field.Name == name) ?? throw Unknown(name, [.. known.Select(field => field.Name)], noun);
            if (!seen.Add(name))
            {
                throw new InvalidInputException("invalid-option", $"{name} is given twice. Give it once.");
            }

            if (value(field.Type) is { ValueKind: not JsonValueKind.Null } json)
            {
                field.Set(request, Convert(json, field));
            }
        }

        return request;
    }

    public static InvalidInputException Unknown(string name, IReadOnlyList<string> known, string noun)
    {
        var shown = Shorten(name);
        var choices = known.Count == 0 ? "This route takes none." : $"The {noun}s are {string.Join(", ", known)}.";
        var cure = Suggestions.For(shown, known) + choices;
        return new InvalidInputException($"unknown-{noun}", $"There is no {noun} named {shown}. {cure}");
    }

    private static object Convert(JsonElement json, RequestField field)
    {
        var (type, range) = (field.Type, field.Property.GetCustomAttribute<RangeAttribute>());
        if (TryDeserialize(json, type) is { } value && range?.IsValid(value) != false)
        {
            return value;
        }

        if (type == typeof(string[][]) && json.ValueKind == JsonValueKind.Array)
        {
            // In a long list of pairs, its beginning would not show which one is at fault.
            var (index, item) = json.EnumerateArray().Index().First(entry => !IsListOfNames(entry.Item));
            throw new InvalidInputException(
                "invalid-option", $"{field.Name}[{index}] is {Shorten(item.GetRawText())}, but must be {Expected(typeof(string[]))}.");
        }

        var bounds = range is null ? "" : $" from {range.Minimum} to {range.Maximum}";
        throw new InvalidInputException(
            type == typeof(int[][]) ? "invalid-partition" : "invalid-option",
            $"{field.Name} is {Shorten(json.GetRawText())}, but must be {Expected(type)}{bounds}.");
    }

    private static bool IsListOfNames(JsonElement json) => TryDeserialize(json, typeof(string[])) is not null;

    private static object? TryDeserialize(JsonElement json, Type type)
    {
        // The serialiser would also take "ndc, dc-uniform", and combine the two into a third.
        bool IsName(JsonElement item, Type choice) => item.ValueKind == JsonValueKind.String && NamesOf(choice).Any(item.ValueEquals);
        try
        {
            var value = json.Deserialize(type, ApiJson.Options);
            var named = type.IsEnum ? IsName(json, type) : type.GetElementType() is not { IsEnum: true } element || json.EnumerateArray().All(item => IsName(item, element));
            return named ? value : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static string Expected(Type type) => type switch
    {
        { IsEnum: true } => $"one of {string.Join(", ", NamesOf(type))}",
        _ when type == typeof(int[][]) => "a list of lists of whole numbers, such as [[0, 0, 1], [0, 0]]",
        _ when type == typeof(string[]) => "a list of names in double quotes, such as [\"a\", \"b\"]",
        _ when type == typeof(string[][]) => "a list of pairs of names, such as [[\"a\", \"b\"]]",
        { IsArray: true } => $"a list in which each item is {Expected(type.GetElementType()!)}",
        _ when type == typeof(Dictionary<string, string>) => "an object with text in double quotes for each key, such as {\"run\": \"7\"}",
        _ when type == typeof(DateTime) => "a time such as 2026-03-01T12:00:00Z",
        _ when type == typeof(bool) => "true or false",
        _ when type == typeof(int) => "a whole number",
        _ when type == typeof(long) => "a whole number of at most 64 bits",
        _ when type == typeof(double) => "a number",
        _ when type == typeof(Guid) => "a value that this service gave out",
        _ => "text",
    };

    public static IEnumerable<string> NamesOf(Type choice) =>
        Enum.GetValues(choice).Cast<object>().Select(value => JsonSerializer.SerializeToElement(value, choice, ApiJson.Options).GetString()!);

    public static string Shorten(string text) => text.Length <= LongestQuote ? text : $"{text[..LongestQuote]}…";

    /// <summary>The fields of a request, found once.</summary>
    internal static class Of<T>
    {
        public static IReadOnlyList<RequestField> All { get; } = RequestField.AllOf(typeof(T));
    }
}
