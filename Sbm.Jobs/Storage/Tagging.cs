using Sbm.Engine;

namespace Sbm.Jobs.Storage;

/// <summary>A network or a job, as its owner finds it again.</summary>
internal interface ITagged
{
    Guid Id { get; }

    string? Name { get; }

    /// <summary>Each as <c>KEY:VALUE</c>, in order.</summary>
    string[] Tags { get; }
}

/// <summary>Which part of a list to give: the newest rows before some id that have a name and all of some tags.</summary>
internal sealed record ListFilter(int Count, Guid? Before = null, string? Name = null, string[]? Tags = null)
{
    /// <summary>Ids begin with their time of creation.</summary>
    public IQueryable<TRow> Apply<TRow>(IQueryable<TRow> rows)
        where TRow : class, ITagged
    {
        if (Tags is [_, ..] wanted)
        {
            rows = rows.Where(row => wanted.All(tag => row.Tags.Contains(tag)));
        }

        return rows.Where(row => (Name == null || row.Name == Name) && (Before == null || row.Id < Before)).OrderByDescending(row => row.Id).Take(Count);
    }
}

/// <summary>The rules for the names and tags that owners give. Both are kept exactly as they were written.</summary>
internal static class Tagging
{
    public const int MostTags = 32;
    public const int LongestKey = 64;

    /// <summary>Of a name, or a tag's value.</summary>
    public const int LongestText = 200;

    public static Dictionary<string, string> Pairs(IEnumerable<string> tags) => tags.Select(Split).ToDictionary();

    /// <summary>Checks tags that were written as <c>KEY:VALUE</c>.</summary>
    public static string[] Parse(IEnumerable<string> tags)
    {
        var pairs = tags.Distinct().Select(Split).ToList();
        return pairs.CountBy(pair => pair.Key).FirstOrDefault(key => key.Value > 1).Key is { } repeated
            ? throw Invalid($"The tag '{repeated}' has several values. Give it one.")
            : Merge([], pairs.ToDictionary(pair => pair.Key, string? (pair) => pair.Value));
    }

    /// <summary>Sets some tags, and takes away those whose value is null.</summary>
    public static string[] Merge(string[] tags, IReadOnlyDictionary<string, string?>? changes)
    {
        var pairs = Pairs(tags);
        foreach (var (key, value) in changes ?? new Dictionary<string, string?>())
        {
            Require(key, value ?? "");
            pairs.Remove(key);
            if (value is not null)
            {
                pairs[key] = value;
            }
        }

        return pairs.Count <= MostTags
            ? [.. pairs.Select(pair => $"{pair.Key}:{pair.Value}").Order(StringComparer.Ordinal)]
            : throw Invalid($"There would be {pairs.Count:N0} tags, but {MostTags} is the limit. Give fewer.");
    }

    public static string? CheckedName(string? name, int longest = LongestText) => name is null || Fits(name, longest)
        ? name
        : throw Invalid($"A name must have at most {longest} characters, and no line breaks or other control characters.");

    private static (string Key, string Value) Split(string tag) => tag.Split(':', 2) is [var key, var value]
        ? (key, value)
        : throw Invalid("A tag must be a key and a value with a colon between them, such as site:north.");

    private static void Require(string key, string value)
    {
        if (key == "" || key.Contains(':') || !Fits(key, LongestKey) || !Fits(value, LongestText))
        {
            throw Invalid($"A tag's key must have from 1 to {LongestKey} characters and no colon, and its value at most {LongestText}. "
                + "Neither may have line breaks or other control characters.");
        }
    }

    private static bool Fits(string text, int longest) => text.EnumerateRunes().Count() <= longest && !text.Any(char.IsControl);

    private static InvalidInputException Invalid(string message) => new("invalid-option", message);
}
