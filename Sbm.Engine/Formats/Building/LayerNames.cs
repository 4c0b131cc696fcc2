using Sbm.Engine.Networks;

namespace Sbm.Engine.Formats.Building;

/// <summary>
/// Numbers the layers that a file names. Layers that cannot be used are refused if they were asked for, and else left
/// out.
/// </summary>
internal sealed class LayerNames(ReadContext context)
{
    private const string OfBlanks = "(none)";

    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> codes =
        new Dictionary<string, int>().GetAlternateLookup<ReadOnlySpan<char>>();

    private readonly List<string> names = [];
    private readonly bool isOff = context.IgnoresLayers;
    private string? excess;

    /// <summary>Whether the user or our own JSON named the layers, so that they are no guess.</summary>
    public bool AreRequired { get; set; } = context.Options.Layer is not null;

    public IReadOnlyList<string> Names => names;

    public int CodeOf(ReadOnlySpan<char> name)
    {
        if (isOff || name.IsEmpty || excess is not null)
        {
            return EdgeCollector.NoLayer;
        }

        if (codes.TryGetValue(name, out var code))
        {
            return code;
        }

        excess = ReadLimits.ExcessOf("layers", names.Count + 1, Network.MostLayers, name.Length);
        if (excess is not null)
        {
            return AreRequired
                ? throw new InvalidInputException("limit-exceeded", $"{excess} Merge or rename some, or set layer=none.")
                : EdgeCollector.NoLayer;
        }

        names.Add(name.ToString());
        return codes.Dictionary[names[^1]] = names.Count - 1;
    }

    /// <summary>Returns whether the network keeps the layers of its edges.</summary>
    public bool Review(Span<int> layers, int edgeCount, bool keepsSingle)
    {
        if (isOff || edgeCount == 0 || (layers.IsEmpty && excess is null && !AreRequired))
        {
            return false;
        }

        if (layers.IsEmpty && context.Options.Layer is { } name)
        {
            throw Refusal.Option($"layer is {Refusal.Quote(name)}, but no edge has a value of that name. "
                + "Give a column or an edge attribute, or leave layer out.");
        }

        var missing = layers.IsEmpty ? edgeCount : layers.Count(EdgeCollector.NoLayer);
        if (missing > 0 && AreRequired)
        {
            throw Refusal.Invalid($"{Words.Count(missing, "edge")} {Words.Have(missing)} no layer. Give each edge one, or set layer=none.");
        }

        if (missing > 0 && CodeOf(OfBlanks) is not EdgeCollector.NoLayer and var code)
        {
            layers.Replace(EdgeCollector.NoLayer, code);
            context.Warn("layers-missing", $"{missing:N0} of the {edgeCount:N0} edges {Words.Have(missing)} no layer. Such edges form the layer '{OfBlanks}'.");
        }

        if (excess is not null)
        {
            context.Warn("layers-dropped", $"{excess} The layers were left out, and every edge was kept.");
        }

        return excess is null && (AreRequired || keepsSingle || layers.ContainsAnyExcept(layers[0]));
    }
}
