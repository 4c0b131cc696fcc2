using System.Globalization;

namespace Sbm.Engine.Formats;

/// <summary>What every step of one reading has in common: the options, the warnings so far, and the place in the file.</summary>
internal sealed class ReadContext(ReadOptions options)
{
    private static readonly HashSet<string> LayerWords = new(
        ["layer", "layers", "layer_id", "layerid", "layer id", "relation", "relationship", "predicate", "interaction", "edge_type", "edgetype"],
        StringComparer.OrdinalIgnoreCase);

    /// <summary>Where a file has several of these, the earlier tells more.</summary>
    private static readonly string[] TimeWords =
        ["date", "datetime", "date_time", "timestamp", "datum", "fecha", "time", "year", "jahr", "année", "año", "period", "wave", "month", "week", "day"];

    private readonly OrderedDictionary<string, Warning> warnings = [];
    private readonly List<Alternative> alternatives = [];

    public ReadOptions Options => options;

    public ReadLimits Limits => options.Limits;

    public IReadOnlyList<Warning> Warnings => [.. warnings.Values];

    public IReadOnlyList<Alternative> Alternatives => alternatives;

    /// <summary>Whether a table of nodes was sent with the file, so that none is looked for in it.</summary>
    public bool HasOwnNodes { get; init; }

    public BadRows BadRows { get; } = new(options);

    /// <summary>The name of the file, or of the entry that was taken from an archive.</summary>
    public string FileName { get; set; } = options.FileName ?? "";

    /// <summary>Says where the reader is, such as "Line 12". Null while a refusal would concern the whole file.</summary>
    public Func<string>? Place { get; set; }

    /// <summary>How many times what has been read so far the file will hold, if it swells beyond reason. Otherwise 1.</summary>
    public Func<double> Outlook { get; set; } = () => 1;

    /// <summary>Keeps the first warning of each code.</summary>
    public void Warn(string code, string message) => warnings.TryAdd(code, new Warning(code, message));

    /// <summary>Notes another way to read the file.</summary>
    public void Offer(string description, ReadOptions alternative)
    {
        if (!alternatives.Exists(other => other.Description == description))
        {
            alternatives.Add(new Alternative(description, alternative));
        }
    }

    public bool HasWarned(string code) => warnings.ContainsKey(code);

    public bool HasExtension(string extension) =>
        FileName.Split('.').Skip(1).Contains(extension, StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether an edge attribute or a column of this name holds the weights.</summary>
    public bool IsWeight(string name) => options.Weight is { } chosen
        ? !IgnoresWeights && name.Equals(chosen, StringComparison.OrdinalIgnoreCase)
        : name.ToLowerInvariant() is "weight" or "value";

    /// <summary>Whether an edge attribute or a column of this name holds the layers.</summary>
    public bool IsLayer(string name) => options.Layer is { } chosen
        ? !IgnoresLayers && name.Equals(chosen, StringComparison.OrdinalIgnoreCase)
        : IsCalledLayer(name);

    public static bool IsCalledLayer(string name) => LayerWords.Contains(name);

    /// <summary>How surely an edge attribute or a column of this name holds the times, or 0 if it does not.</summary>
    public int RankAsTime(string name) => options.Time is { } chosen
        ? (!IgnoresTimes && name.Equals(chosen, StringComparison.OrdinalIgnoreCase) ? 1 : 0)
        : RankOfTimeWord(name);

    public static int RankOfTimeWord(string name) =>
        Array.FindIndex(TimeWords, word => word.Equals(name, StringComparison.OrdinalIgnoreCase)) is >= 0 and var place ? TimeWords.Length - place : 0;

    /// <summary>Whether an edge's value of this name is its weight, its layer or its time.</summary>
    public bool IsKeptOfEdges(string name) => IsWeight(name) || IsLayer(name) || RankAsTime(name) > 0;

    public bool IgnoresTimes => IsNone(options.Time);

    public bool IgnoresWeights => IsNone(options.Weight);

    public bool IgnoresLayers => IsNone(options.Layer);

    public bool IgnoresTypes => IsNone(options.Type);

    public bool NamesByIds => IsNone(options.Label) || "id".Equals(options.Label, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether the file's network at this position, from 1, is the one to read.</summary>
    public bool WantsGraph(int position) => position == (options.Graph ?? 1);

    public void ReportGraphCount(int count)
    {
        Place = null;
        if (count < (options.Graph ?? 1))
        {
            throw count == 0 ? Refusal.Empty() : Refusal.Option($"graph is {options.Graph}, but the file holds only {count}.");
        }

        if (count > 1 && options.Graph is null)
        {
            Warn("graph-chosen", $"The file holds {count} networks, and the first was read. Set graph=2 for the second.");
        }
    }

    /// <summary>Finds the item that an option names, by its name or else by its position from 1.</summary>
    public static int Choose(string option, string choice, IReadOnlyList<string> names)
    {
        foreach (var comparison in (StringComparison[])[StringComparison.Ordinal, StringComparison.OrdinalIgnoreCase])
        {
            foreach (var (index, _) in names.Index().Where(name => name.Item.Trim().Equals(choice.Trim(), comparison)))
            {
                return index;
            }
        }

        return int.TryParse(choice, CultureInfo.InvariantCulture, out var position) && position >= 1 && position <= names.Count
            ? position - 1
            : throw Refusal.Option($"{option} is {Refusal.Quote(choice)}, but the file has {Refusal.QuoteAll(names)}. Give one of these, or a position from 1 to {names.Count}.");
    }

    private static bool IsNone(string? choice) => "none".Equals(choice, StringComparison.OrdinalIgnoreCase);
}
