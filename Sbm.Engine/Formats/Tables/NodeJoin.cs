using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;
using Sbm.Engine.Formats.Readings;

namespace Sbm.Engine.Formats.Tables;

/// <summary>
/// Joins a table of nodes to the edges that were read. It gives the nodes their order, names and attributes, and adds
/// isolated ones.
/// </summary>
internal sealed class NodeJoin
{
    private readonly NetworkDraft draft;
    private readonly ReadContext context;
    private readonly Dictionary<string, int> nodeOf = [];
    private readonly KeyedRows table;
    private readonly int linkedCount;

    /// <summary>The column that names the nodes, or -1 if none names half of them.</summary>
    private readonly int key;

    /// <summary>The number of the first row, where edges name nodes by their row.</summary>
    private readonly int? firstNumber;

    /// <summary>The first row of each node that has one.</summary>
    private readonly OrderedDictionary<int, string[]> rowOf = [];

    public NodeJoin(NodeList list, NetworkDraft draft, ReadContext context)
    {
        (this.draft, this.context, linkedCount) = (draft, context, draft.Nodes.Count);
        foreach (var (node, name) in (draft.Ids ?? []).Index().Concat(draft.Nodes.Names.Index()))
        {
            nodeOf.TryAdd(name, node);
        }

        table = new KeyedRows(list, nodeOf, context);
        draft.Scales.IsCommaSeparated = list.IsCommaSeparated;
        var isGiven = context.Options.Key is { Length: > 0 };
        var expected = context.Options.KeepNodes ? Math.Min(linkedCount, table.Rows.Count) : linkedCount;
        key = isGiven || 2 * table.NamedNodes >= expected ? table.Key : -1;
        firstNumber = key < 0 && !isGiven ? FirstNumber() : null;
    }

    /// <summary>Joins a table that is known to list the nodes.</summary>
    public void Require()
    {
        Join();
        if (key >= 0 && table.HasHeader && context.Options.Key is null && !context.HasWarned("key-assumed"))
        {
            context.Warn("nodes-joined", $"The table of nodes was {Outcome()}");
        }
    }

    /// <summary>Joins a table that only lay beside the edges, if it has a row for each node and no more than one.</summary>
    public bool TryJoin(string name)
    {
        var fits = key >= 0 ? table.IsNearlyUnique(key) : firstNumber is not null;
        if (fits)
        {
            Join();
            context.Warn("nodes-joined", $"{Refusal.Quote(name)} was read as the table of nodes and {Outcome()} "
                + "Set entry or sheet to read the edges alone.");
        }

        return fits;
    }

    private string Outcome() => (key < 0 ? "joined by the order of its rows." : $"joined on its column {Refusal.Quote(table.Names[key])}.")
        + (draft.Nodes.Count - linkedCount is > 0 and var added ? $" It added {added:N0} without edges." : "");

    /// <summary>Rows are counted from 0 if an edge names 0, and from 1 if one names the last row so.</summary>
    private int? FirstNumber()
    {
        long[] numbers = [.. nodeOf.Keys.Select(name => Cells.Digits(name))];
        if (numbers.Length == 0 || numbers.Min() < 0 || 2 * numbers.Length < table.Rows.Count)
        {
            return null;
        }

        return numbers.Min() == 0 && numbers.Max() < table.Rows.Count ? 0
            : numbers.Min() > 0 && numbers.Max() == table.Rows.Count ? 1
            : null;
    }

    private void Join()
    {
        if (key >= 0)
        {
            table.DoubtKey();
        }
        else
        {
            var first = firstNumber ?? throw table.Mismatch();
            context.Warn("positions-assumed", $"The table of nodes has no ids, so the edges' numbers were read as its rows, from {first}.");
        }

        FindNodes();
        int[] unlisted = [.. Enumerable.Range(0, linkedCount).Where(node => !rowOf.ContainsKey(node))];
        if (unlisted.Length > 0)
        {
            var examples = Refusal.QuoteAll(unlisted.Take(3).Select(node => draft.Nodes.Names[node]));
            context.Warn("undeclared-nodes", $"The table of nodes lacks {unlisted.Length:N0} of those that the edges name, "
                + $"such as {examples}. Check that they are not misspelt.");
        }

        Describe();
        if (draft.Types is not null && draft.Nodes.Count > linkedCount)
        {
            draft.Types = null;
            context.Warn("types-dropped", "The table of nodes adds some without edges, whose type is not known, so the types were left out. "
                + "To keep them, give the table a column of types called node_type.");
        }

        (draft.Ids, draft.NodeColumns) = (null, (table.Names, table.Names.ElementAtOrDefault(key)));
        if (!context.Options.KeepNodes)
        {
            draft.Reorder([.. rowOf.Keys, .. unlisted]);
        }
    }

    private void FindNodes()
    {
        foreach (var (position, row) in table.Rows.Index())
        {
            var id = key < 0 ? $"{firstNumber + position}" : KeyedRows.Cell(row, key);
            var node = table.NodeOf(id);
            if (node < 0 && (context.Options.KeepNodes || Cells.IsMissing(id) || TableNames.IsTotal(id) || (key >= 0 && id == table.Names[key])))
            {
                context.Warn("rows-skipped", $"Rows of the table of nodes that name no node, such as {Refusal.Quote(string.Join(' ', row))}, were skipped.");
            }
            else if (!rowOf.TryAdd(node >= 0 ? node : nodeOf[id] = draft.Nodes.Add(id), row))
            {
                table.WarnOfRepeat(id);
            }
        }
    }

    /// <summary>As in Gephi, a column of labels names the nodes, unless it holds their classes.</summary>
    private void Describe()
    {
        var labels = new NodeLabels(draft, context);
        var hasLabels = false;
        foreach (var column in table.Values(key))
        {
            // Without a header, the first column beside the ids is the label.
            var isLabel = !table.HasHeader && column == (key == 0 ? 1 : 0) && MayBeNames(column);
            var name = isLabel ? "label" : table.Names[column];
            string?[] values = [.. rowOf.Values.Select(row => KeyedRows.Cell(row, column))];

            // Other ids than the key are no better names than it.
            if (labels.Wants(name) && (context.Options.Label is not null || !name.AsSpan().Is("id")))
            {
                hasLabels |= draft.Ids is null ? name.AsSpan().Is("label") && table.IsNearlyUnique(column) : MayBeNames(column);
                Offer(labels, name, values);
            }
            else
            {
                draft.Scales.OfTable.Add(name);
                Merge(name, AttributeCollector.WithoutMissing(values));
            }
        }

        string[] ids = key < 0 ? [] : [.. rowOf.Values.Select(row => row[key])];
        if (ids.Length > 0 && context.Options.Label is not null && labels.Wants(table.Names[key]))
        {
            Offer(labels, table.Names[key], ids);
        }

        string[] before = [.. rowOf.Keys.Select(node => draft.Nodes.Names[node])];
        labels.Apply(idsMayBeNames: !hasLabels);

        // Ids that give way to labels stay as an attribute, unless they only number the nodes.
        if (ids.Any(id => Cells.Digits(id) < 0) && !before.SequenceEqual(rowOf.Keys.Select(node => draft.Nodes.Names[node])))
        {
            Merge(table.Names[key], ids);
        }
    }

    private bool MayBeNames(int column) => !table.Rows.IsNumeric(column) && 2 * table.Rows.Column(column).Distinct().Count() > table.Rows.Count;

    private void Offer(NodeLabels labels, string name, string?[] values)
    {
        foreach (var (node, value) in rowOf.Keys.Zip(AttributeCollector.WithoutMissing(values)))
        {
            labels.Offer(node, name, value);
        }
    }

    /// <summary>Where the network's own file has the attribute too, its values come first, unless <see cref="ReadOptions.Merge"/> is set.</summary>
    private void Merge(string name, string?[] values)
    {
        var earlier = draft.Attributes.Take(name);
        var differing = 0;
        foreach (var (node, value) in rowOf.Keys.Zip(values).Where(cell => cell.Second is not null))
        {
            var own = earlier.GetValueOrDefault(node);
            differing += own is not null && own != value ? 1 : 0;
            draft.Attributes.Offer(node, name, context.Options.Merge ? value : own ?? value);
        }

        foreach (var (node, value) in earlier)
        {
            draft.Attributes.Offer(node, name, value);
        }

        if (differing > 0 && !context.Options.Merge)
        {
            context.Warn("values-ignored", $"The network's file and the table of nodes disagree on {Refusal.Quote(name)} for {differing:N0} of the nodes, "
                + "and the file's values were kept. Set merge=true to take the table's.");
        }
    }
}
