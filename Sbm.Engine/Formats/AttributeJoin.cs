using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Tables;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Formats;

/// <summary>A table of nodes, joined by name to a network that was read earlier. It changes nothing but the attributes.</summary>
public sealed class AttributeJoin
{
    private readonly ReadContext context;
    private readonly List<string> unmatched = [];
    private readonly bool[] hasRow;
    private readonly bool isCommaSeparated;

    /// <summary>The cells of each column by node, as the table has them.</summary>
    private readonly List<AttributeColumn> cells;

    /// <summary>Reads the table. Of the options, it takes the key, merge, classes, measurements, the encoding and the limits.</summary>
    /// <exception cref="InvalidInputException">The table cannot be read, names no node, has no attribute, or passes a limit.</exception>
    public AttributeJoin(Network network, Stream table, ReadOptions? options = null)
    {
        context = new ReadContext(options ?? new());
        var nodesNamed = Enumerable.Range(0, network.NodeCount).ToLookup(node => network.NodeNames[node].Trim());
        var list = NodeFiles.Read(table, context);
        var rows = new KeyedRows(list, nodesNamed.ToDictionary(nodes => nodes.Key, nodes => nodes.First()), context);
        KeyColumn = rows.Key >= 0 ? rows.Names[rows.Key] : throw rows.Mismatch();
        rows.DoubtKey();
        (Columns, hasRow, isCommaSeparated) = (rows.Names, new bool[network.NodeCount], list.IsCommaSeparated);
        cells = Collect(rows, node => nodesNamed[network.NodeNames[node].Trim()]).Finish(network.NodeCount);
        NodesWithoutRow = [.. network.NodeNames.Where((_, node) => !hasRow[node])];
    }

    /// <summary>The table's columns.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>The one of <see cref="Columns"/> that names the nodes.</summary>
    public string KeyColumn { get; }

    /// <summary>The attributes that <see cref="AddTo"/> added or changed.</summary>
    public IReadOnlyList<AttributeColumn> Added { get; private set; } = [];

    /// <summary>The rows that name a node, repeats included.</summary>
    public int MatchedRows { get; private set; }

    /// <summary>The name in each row that names no node.</summary>
    public IReadOnlyList<string> Unmatched => unmatched;

    /// <summary>The nodes that no row names.</summary>
    public IReadOnlyList<string> NodesWithoutRow { get; }

    /// <summary>Each guess, and after <see cref="AddTo"/> each earlier value that was lost.</summary>
    public IReadOnlyList<Warning> Warnings => context.Warnings;

    /// <summary>The network with the table's attributes, each in place of any that has its name, or merged with it.</summary>
    /// <exception cref="ArgumentException">The network has other nodes than the one to which the table was joined.</exception>
    /// <exception cref="InvalidInputException">The table has no values, an option does not fit it, or the attributes pass a limit.</exception>
    public Network AddTo(Network network)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(network.NodeCount, hasRow.Length, nameof(network));
        var earlier = network.Attributes.ToDictionary(column => column.Name);
        var scales = new AttributeScales(context) { IsCommaSeparated = isCommaSeparated };
        Added = scales.Settle([.. cells.Select(column => Combine(column, context.Options.Merge ? earlier.GetValueOrDefault(column.Name) : null, scales))
            .Where(column => column.Values.Any(value => value is not null))]);
        if (Added.Count == 0)
        {
            throw Refusal.Invalid("The table names the nodes, but has no values for them. Add a column for each attribute.");
        }

        ReportLosses(earlier);
        List<AttributeColumn> all = [.. network.Attributes.ExceptBy(Added.Select(column => column.Name), column => column.Name), .. Added];
        var letters = all.Sum(column => column.Values.Sum(value => (long)(value?.Length ?? 0)));
        if (all.Count > AttributeColumn.Most || (long)all.Count * network.NodeCount > AttributeCollector.MostCells)
        {
            throw new InvalidInputException(
                "limit-exceeded",
                $"The network would have {all.Count} attributes, but keeps up to {AttributeColumn.Most}, "
                + $"with {AttributeCollector.MostCells:N0} values in all. Send fewer columns.");
        }

        return letters <= context.Limits.MaxTotalNameLength ? network.WithAttributes(all) : throw context.Limits.NamesTooLong();
    }

    private AttributeColumn Combine(AttributeColumn column, AttributeColumn? kept, AttributeScales scales)
    {
        scales.Stated[column.Name] = kept?.Scale ?? AttributeScale.Unstated;
        scales.OfTable.Add(column.Name);
        return new(column.Name, AttributeCollector.WithoutMissing([.. column.Values.Select((value, node) => hasRow[node] ? value : kept?.Values[node])]));
    }

    private void ReportLosses(Dictionary<string, AttributeColumn> earlier)
    {
        if (Changes(node => !hasRow[node]) is { Length: > 0 } lost && !context.Options.Merge)
        {
            context.Warn("values-lost", $"Nodes that have no row in this table lose their earlier values: {lost}. "
                + "Set merge=true to keep the values of such nodes.");
        }

        if (Changes(node => hasRow[node] || context.Options.Merge) is { Length: > 0 } replaced)
        {
            context.Warn("values-replaced", $"The table replaces earlier values with others, or with none: {replaced}.");
        }

        string Changes(Func<int, bool> counts) => string.Join(", ",
            from column in Added
            where earlier.ContainsKey(column.Name)
            let count = earlier[column.Name].Values.Where((value, node) => value is not null && counts(node) && value != column.Values[node]).Count()
            where count > 0
            select $"{count:N0} of {Refusal.Quote(column.Name)}");
    }

    private AttributeCollector Collect(KeyedRows table, Func<int, IEnumerable<int>> namesakes)
    {
        // Whether NA is a value shows only beside the values that are kept.
        var collector = new AttributeCollector(context) { AreLiteral = true };
        int[] columns = [.. table.Values(table.Key)];
        foreach (var row in table.Rows)
        {
            var name = KeyedRows.Cell(row, table.Key);
            var first = table.NodeOf(name);
            if (first < 0)
            {
                unmatched.Add(name);
                continue;
            }

            MatchedRows++;
            if (hasRow[first])
            {
                table.WarnOfRepeat(name);
                continue;
            }

            foreach (var node in namesakes(first))
            {
                hasRow[node] = true;
                Array.ForEach(columns, column => collector.Offer(node, table.Names[column], KeyedRows.Cell(row, column)));
            }
        }

        return collector;
    }
}
