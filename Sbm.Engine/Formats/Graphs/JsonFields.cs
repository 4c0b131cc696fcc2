using System.Text.Json;
using Sbm.Engine.Formats.Building;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Formats.Graphs;

/// <summary>
/// The plain fields of one node or edge that is a JSON object, with those under "data" or "attributes" lifted to the
/// top.
/// </summary>
internal sealed class JsonFields(JsonCursor json, NodeLabels labels, ReadContext context)
{
    private static readonly HashSet<string> Structural = new(
        ["id", "key", "name", "source", "from", "source_id", "target", "to", "target_id", "directed", "undirected", "parent"],
        StringComparer.OrdinalIgnoreCase);

    private readonly Dictionary<string, string> values = new(StringComparer.OrdinalIgnoreCase);

    public IReadOnlyDictionary<string, string> All => values;

    /// <summary>The fields that hold lists or objects.</summary>
    public List<string> Nested { get; } = [];

    /// <summary>Whether any object so far had Cytoscape's form, with its id or its ends under "data".</summary>
    public bool SawCytoscape { get; private set; }

    /// <summary>Whether the object names an end by other than a JSON number.</summary>
    public bool HasTextEnd { get; private set; }

    public string? this[string key] => values.GetValueOrDefault(key);

    /// <summary>Takes away the first of these fields that the object has.</summary>
    public string? Take(params ReadOnlySpan<string> keys)
    {
        foreach (var key in keys)
        {
            if (values.Remove(key, out var value))
            {
                return value;
            }
        }

        return null;
    }

    public void Read()
    {
        values.Clear();
        Nested.Clear();
        HasTextEnd = false;
        if (json.Token == JsonTokenType.StartObject)
        {
            ReadObject(wrapper: null);
        }
    }

    /// <summary>The current value as a node's name. networkx writes a node that is a tuple as an array.</summary>
    public ReadOnlySpan<char> ReadName()
    {
        if (json.IsScalar)
        {
            return json.Text;
        }

        if (json.Token != JsonTokenType.StartArray)
        {
            throw Refusal.Invalid("A node's name must be a string or a number, not null or an object.");
        }

        var name = "";
        while (json.NextItem())
        {
            name = name.Length > context.Limits.MaxNameLength ? throw context.Limits.NameTooLong() : $"{name}{(name == "" ? "" : ", ")}{ReadName()}";
        }

        return $"({name})";
    }

    private void ReadObject(string? wrapper)
    {
        foreach (var key in json.Properties())
        {
            var kind = key.ToLowerInvariant();
            var isEnd = kind is "source" or "target" or "from" or "to" or "source_id" or "target_id";
            if (json.Token == JsonTokenType.StartObject && wrapper is null && kind is "data" or "attributes" or "metadata")
            {
                ReadObject(kind);
            }
            else if (json.Token is JsonTokenType.StartObject or JsonTokenType.StartArray && !isEnd && kind != "id")
            {
                Nested.AddRange(Nested.Count < AttributeColumn.Most ? [key] : []);
            }
            else if (IsKept(key) && (ReadValue() ?? (context.IsWeight(key) ? "" : null)) is { } value)
            {
                SawCytoscape |= wrapper == "data" && (isEnd || kind == "id");
                HasTextEnd |= isEnd && json.Token != JsonTokenType.Number;
                values[key] = wrapper is null ? value : values.GetValueOrDefault(key, value);
            }
        }
    }

    private bool IsKept(string key) =>
        values.Count <= AttributeColumn.Most || Structural.Contains(key) || labels.Wants(key) || context.IsKeptOfEdges(key);

    private string? ReadValue()
    {
        if (json.Token is not (JsonTokenType.StartObject or JsonTokenType.StartArray))
        {
            return json.IsScalar ? json.Text.ToString() : null;
        }

        // D3 replaces an edge's ends by the nodes themselves.
        return json.Token == JsonTokenType.StartArray
            ? ReadName().ToString()
            : json.Properties().Where(key => key is "id" or "name" && json.IsScalar).Select(key => (Key: key, Value: json.Text.ToString()))
                .Aggregate((string?)null, (best, field) => field.Key == "id" ? field.Value : best ?? field.Value);
    }
}
