using Sbm.Engine.Formats.Input;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Formats.Building;

/// <summary>What a file says of its nodes. No fit needs it, so what passes a limit is left out rather than refused.</summary>
internal sealed class AttributeCollector(ReadContext context)
{
    /// <summary>Nodes times attributes. Each takes 8 bytes even where it is blank.</summary>
    public const long MostCells = 50_000_000;

    /// <summary>Each attribute's values by node. Null for one that was left out.</summary>
    private readonly OrderedDictionary<string, Dictionary<int, string>?> columns = [];
    private readonly List<string> leftOut = [];
    private long letters, cells;
    private bool isPastLimit;

    /// <summary>Whether texts such as NA are values, as in our own JSON, which has null for a missing one.</summary>
    public bool AreLiteral { get; set; }

    /// <summary>
    /// Blanks the signs of a missing value, but for those that look like the other values: NA among codes of two
    /// capitals, a minus beside a plus, and None among words.
    /// </summary>
    public static string?[] WithoutMissing(string?[] values)
    {
        string[] known = [.. values.OfType<string>().Where(value => !Cells.IsMissing(value))];
        var areCodes = known.Length > 0 && known.All(value => value is [>= 'A' and <= 'Z', >= 'A' and <= 'Z']);
        var (areSigns, areWords) = (known.Contains("+"), known.Length > 0 && !known.Any(Cells.IsNumber));
        return Array.ConvertAll(values, value => Cells.IsMissing(value) && !(value switch
        {
            "NA" => areCodes,
            "None" => areWords,
            [_] => areSigns,
            _ => false,
        }) ? null : value);
    }

    /// <summary>Notes a field of the nodes that holds no plain value, such as a list or a drawing.</summary>
    public void LeaveOut(string attribute)
    {
        if (leftOut.Count < AttributeColumn.Most && !leftOut.Contains(attribute))
        {
            leftOut.Add(attribute);
        }
    }

    /// <summary>Keeps the first value that is not blank.</summary>
    public void Offer(int node, string attribute, ReadOnlySpan<char> value)
    {
        if (value.IsEmpty || ColumnOf(attribute) is not { } column || column.ContainsKey(node))
        {
            return;
        }

        letters += value.Length;
        var limits = context.Limits;
        if (value.Length > limits.MaxNameLength || letters > limits.MaxTotalNameLength || ++cells > MostCells)
        {
            columns[attribute] = null;
            NoteExcess(attribute);
            return;
        }

        column[node] = value.ToString();
    }

    /// <summary>Takes an attribute's values out, so that others can be offered first.</summary>
    public Dictionary<int, string> Take(string attribute)
    {
        var values = columns.GetValueOrDefault(attribute);
        if (values is not null)
        {
            columns[attribute] = [];
        }

        return values ?? [];
    }

    /// <summary>Keeps only these nodes, in this order.</summary>
    public void Select(List<int> nodes)
    {
        var positions = columns.Count == 0 ? [] : nodes.Index().ToDictionary(node => node.Item, node => node.Index);
        for (var index = 0; index < columns.Count; index++)
        {
            var kept = columns.GetAt(index).Value?.Where(cell => positions.ContainsKey(cell.Key));
            columns.SetAt(index, kept?.ToDictionary(cell => positions[cell.Key], cell => cell.Value));
        }
    }

    public List<AttributeColumn> Finish(int nodeCount)
    {
        List<AttributeColumn> attributes = [];
        foreach (var (name, column) in columns.Where(column => column.Value is { Count: > 0 }))
        {
            if ((attributes.Count + 1L) * nodeCount > MostCells)
            {
                NoteExcess(name);
                continue;
            }

            string?[] values = [.. Enumerable.Range(0, nodeCount).Select(column!.GetValueOrDefault)];
            attributes.Add(new AttributeColumn(name, AreLiteral || name == TypeDetector.Attribute ? values : WithoutMissing(values)));
        }

        if (leftOut.Count > 0)
        {
            context.Warn("attributes-dropped", $"The nodes also have {Refusal.QuoteAll(leftOut)}, which were left out. " + (isPastLimit
                ? $"A network keeps up to {AttributeColumn.Most} attributes, with {MostCells:N0} values in all, "
                    + $"of up to {context.Limits.MaxNameLength:N0} characters each."
                : "A network keeps texts and numbers, but no lists and no drawing."));
        }

        return attributes;
    }

    private Dictionary<int, string>? ColumnOf(string attribute)
    {
        if (columns.TryGetValue(attribute, out var column) || attribute == "")
        {
            return column;
        }

        var isAskedFor = attribute.Equals(context.Options.Type, StringComparison.OrdinalIgnoreCase);
        var hasRoom = columns.Count < AttributeColumn.Most || (isAskedFor && columns.Count == AttributeColumn.Most);
        if (hasRoom && attribute.Length <= ReadLimits.LongestKindName)
        {
            return columns[attribute] = [];
        }

        NoteExcess(attribute);
        return null;
    }

    private void NoteExcess(string attribute)
    {
        isPastLimit = true;
        LeaveOut(attribute);
    }
}
