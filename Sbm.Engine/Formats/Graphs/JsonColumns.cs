using System.Text.Json;
using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Formats.Graphs;

/// <summary>
/// The lists of our own JSON that run beside its edges and nodes: weights, layers, times, types and attributes.
/// Other dialects use the same keys for other things, so a fault counts only once the file proves to be ours.
/// </summary>
internal sealed class JsonColumns(JsonCursor json, NetworkDraft draft, ReadContext context)
{
    private readonly HashSet<string> keys = [];
    private readonly List<(string Name, List<string?> Values)> attributes = [];
    private readonly Dictionary<string, string>.AlternateLookup<ReadOnlySpan<char>> texts =
        new Dictionary<string, string>().GetAlternateLookup<ReadOnlySpan<char>>();

    private List<double>? weights;
    private List<string?>? layers, times, types;
    private InvalidInputException? fault;
    private long letters, attributeValues;

    public IEnumerable<string> Keys => keys;

    /// <summary>Reads the value of one of their keys.</summary>
    public void Read(string key)
    {
        switch (key)
        {
            case var _ when json.Token == JsonTokenType.Null:
                break;
            case var _ when !keys.Add(key):
                fault ??= Refusal.Invalid($"{key} is given twice. Give it once.");
                break;
            case "weights" when !context.IgnoresWeights:
                weights = ReadList(key, "finite numbers", context.Limits.MaxEdges, IsFiniteNumber, () => Cells.Number(json.Text));
                break;
            case "layers" when !context.IgnoresLayers:
                layers = ReadList<string?>(key, "names", context.Limits.MaxEdges, () => json.IsScalar, SharedText);
                break;
            case "times" when !context.IgnoresTimes:
                times = ReadList(key, "numbers, dates or nulls", context.Limits.MaxEdges, IsScalarOrNull, SharedTextOrNull);
                break;
            case "types" when !context.IgnoresTypes:
                types = ReadList<string?>(key, "names", context.Limits.MaxNodes, () => json.IsScalar, SharedText);
                break;
            case "attributes":
                ReadAttributes();
                break;
            case "scales" when json.Token == JsonTokenType.StartObject:
                foreach (var name in json.Properties().Where(_ => json.IsScalar && draft.Scales.Stated.Count < AttributeColumn.Most))
                {
                    draft.Scales.Stated[name] = json.Text.Is("classes") ? AttributeScale.Classes
                        : json.Text.Is("measurements") ? AttributeScale.Measurements : AttributeScale.Unstated;
                }

                break;
        }
    }

    public void AddEdges(List<(int Source, int Target, double Weight)> pairs)
    {
        if (fault is not null)
        {
            throw fault;
        }

        RequireCount("weights", weights?.Count, pairs.Count, "edges");
        RequireCount("layers", layers?.Count, pairs.Count, "edges");
        RequireCount("times", times?.Count, pairs.Count, "edges");
        if (pairs.Exists(pair => double.IsInfinity(pair.Weight)) && !context.IgnoresWeights)
        {
            throw Refusal.Invalid("A weight must be a finite number. Mend it, or set weight=none.");
        }

        if (weights is not null && pairs.Exists(pair => !double.IsNaN(pair.Weight)))
        {
            throw Refusal.Invalid("Weights are given both after the pairs and as the list weights. Give them once.");
        }

        draft.Edges.WeightRules.AreLiteral = weights is not null;
        draft.Edges.LayerNames.AreRequired |= layers is not null;
        draft.Edges.TimeRules.AreRequired |= times is not null;
        var edge = 0;
        context.Place = () => $"Edge {edge + 1}";
        for (; edge < pairs.Count; edge++)
        {
            var (source, target, own) = pairs[edge];
            var weight = weights?[edge] ?? (double.IsNaN(own) ? null : own);
            draft.Edges.Add(source, target, weight, directed: null, draft.Edges.LayerNames.CodeOf(layers?[edge]), draft.Edges.TimeRules.Read(times?[edge]));
        }

        context.Place = null;
    }

    /// <summary>The nodes must be in their final order.</summary>
    public void DescribeNodes()
    {
        RequireCount("types", types?.Count, draft.Nodes.Count, "nodes");
        draft.Types = types is null ? null : TypeDetector.Required(types);
        draft.Attributes.AreLiteral = true;
        foreach (var (name, values) in attributes)
        {
            RequireCount($"The attribute {Refusal.Quote(name)}", values.Count, draft.Nodes.Count, "nodes");
            foreach (var (node, value) in values.Index())
            {
                draft.Attributes.Offer(node, name, value);
            }
        }
    }

    private static void RequireCount(string list, int? given, int needed, string things)
    {
        if (given is not null && given != needed)
        {
            throw Refusal.Invalid($"{list} has {given:N0} values for {needed:N0} {things}. "
                + "Give one for each, in the same order.");
        }
    }

    private void ReadAttributes()
    {
        if (json.Token != JsonTokenType.StartObject)
        {
            fault ??= Refusal.Invalid("""attributes must hold a list for each attribute, as in {"age": [31, null, 47]}.""");
            return;
        }

        foreach (var name in json.Properties())
        {
            var room = (int)Math.Min(context.Limits.MaxNodes, context.Limits.MaxEdges - ++attributeValues);
            var values = ReadList($"The attribute {Refusal.Quote(name)}", "texts, numbers or nulls", room, IsScalarOrNull, SharedTextOrNull);
            attributeValues += values.Count;
            if (fault is null)
            {
                attributes.Add((name, values));
            }
        }
    }

    /// <summary>Stops at the first fault, and leaves the rest of the value for the cursor to skip.</summary>
    private List<T> ReadList<T>(string list, string items, int most, Func<bool> isItem, Func<T> read)
    {
        List<T> values = [];
        if (json.Token != JsonTokenType.StartArray)
        {
            fault ??= Refusal.Invalid($"Line {json.Line}: {list} must be a list of {items}.");
        }

        while (fault is null && json.NextItem())
        {
            if (!isItem())
            {
                fault = Refusal.Invalid($"Line {json.Line}: {list} must be a list of {items}, "
                    + $"but item {values.Count + 1:N0} is not one. Mend it.");
            }
            else if (values.Count >= most || letters > context.Limits.MaxTotalNameLength)
            {
                fault = new("limit-exceeded", $"{list} holds more than the limits on nodes, edges and names allow. Send less.");
            }
            else
            {
                values.Add(read());
            }
        }

        return values;
    }

    private bool IsScalarOrNull() => json.IsScalar || json.Token == JsonTokenType.Null;

    private string? SharedTextOrNull() => json.Token == JsonTokenType.Null ? null : SharedText();

    private bool IsFiniteNumber() => json.Token == JsonTokenType.Number && double.IsFinite(Cells.Number(json.Text));

    /// <summary>These lists repeat a few names very often.</summary>
    private string SharedText()
    {
        if (!texts.TryGetValue(json.Text, out var text))
        {
            text = json.Text.ToString();
            texts.Dictionary[text] = text;
            letters += text.Length;
        }

        return text;
    }
}
