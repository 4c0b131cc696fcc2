using System.Text.RegularExpressions;
using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;
using Sbm.Engine.Formats.Readings;

namespace Sbm.Engine.Formats.Tables;

/// <summary>Reads a table whose rows are edges. This loop meets the largest files, so an ordinary row allocates nothing.</summary>
internal sealed partial class EdgeTableReader(InputTable table, EdgeColumns columns, EndFinder ends, NetworkDraft draft, ReadContext context)
{
    private readonly NodeLabels labels = new(draft, context);
    private readonly string? sourceHeader = columns.HeaderOf(columns.Source);
    private readonly bool multiplies = context.Options.Weights == WeightHandling.Multiplicity;
    private readonly bool hasTextAttributes = Enumerable.Range(2, Math.Clamp(table.Width - 2, 0, 50)).Any(column => !table.Body.IsNumeric(column));
    private readonly string weightKey = $"'{context.Options.Weight ?? "weight"}':";
    private readonly string layerKey = $"'{context.Options.Layer ?? "layer"}':";
    private readonly string timeKey = $"'{context.Options.Time ?? "time"}':";
    private readonly (int Source, int Target)? endTypes = context.IgnoresTypes ? null : columns.EndTypes;
    private readonly string typeAttribute = context.Options.Type ?? TypeDetector.Attribute;
    private readonly NumberRow[] batch = new NumberRow[1024];
    private readonly bool mayBePadded = !table.Sample.IsSpaced && !columns.HasFurtherNodes();

    /// <summary>The unused columns whose numbers may show that an edge and its reverse are not the same.</summary>
    private readonly int[] compared = [.. columns.Unused
        .Where(column => column is { IsNumeric: true, Rises: false } && !UnusedFields.IsId(column.Name) && !columns.FollowsOneEnd(column))
        .Select(column => column.Index)];

    private long rowCount;
    private long totalRow = -1;

    /// <summary>Whether rows of nodes stood above the edges, and filled the columns that these leave blank.</summary>
    public bool FollowsNodes { get; init; }

    public void Read(RowReader rows)
    {
        draft.Edges.WeightRules.AreLiteral = columns.IsZeroAWeight;
        draft.Edges.TimeRules.AreCalledDates = HeaderNames.Words(columns.Names.ElementAtOrDefault(columns.Time) ?? "").Contains("date");
        draft.ListsBothOrders = columns.Weight >= 0 && columns.Ends.ListsBothOrders;
        var weighted = table.Width == 3 && columns.Weight == 2 && columns.Layer < 0 && columns.Time < 0 && !multiplies
            && table.Sample.Numbers == default;
        var isPlain = (weighted || table.Width == 2) && columns.Names.Count == table.Width && (columns.Source, columns.Target, table.Sample.Margin) is (0, 1, 0)
            && table.Body.IsNumeric(0) && table.Body.IsNumeric(1);
        var readRow = () => ReadEdge(rows);
        while (table.ReadRow(rows))
        {
            context.BadRows.Attempt(readRow, rows.Line);
            while (isPlain && ReadBatch(rows, weighted))
            {
            }
        }

        context.Place = null;
        Finish();
    }

    /// <summary>Looking nodes up in a loop of their own lets the processor wait for many cache misses at once.</summary>
    private bool ReadBatch(RowReader rows, bool weighted)
    {
        var count = rows.ReadNumberRows(batch, weighted);
        foreach (var (source, target, weight) in batch.AsSpan(0, count))
        {
            var (from, to) = (ends.Sources.NodeOf(source), ends.Targets.NodeOf(target));
            if (weighted)
            {
                draft.Edges.Add(from, to, weight);
            }
            else
            {
                draft.Edges.Add(from, to);
            }
        }

        rowCount += count;
        return count == batch.Length;
    }

    private void ReadEdge(RowReader rows)
    {
        var source = rows[columns.Source];
        var target = rows[columns.Target];
        if ((source.IsEmpty || target.IsEmpty || (sourceHeader is not null && source.SequenceEqual(sourceHeader))) && IsNoEdge(rows))
        {
            return;
        }

        if ((rows.Count != table.Width && !IsPadded(rows)) || target[0] == '{')
        {
            CheckShape(rows);
        }

        var (weight, directed) = (Weight(rows), Direction(rows));
        var (from, to) = (ends.Sources.NodeOf(source), ends.Targets.NodeOf(target));
        var hasLayer = columns.Layer >= 0 || columns.HasDicts;
        var time = columns.Time >= 0 || columns.HasDicts ? Time(rows) : double.NaN;
        draft.Edges.Add(from, to, weight, directed, hasLayer ? Layer(rows) : EdgeCollector.NoLayer, time);
        foreach (var column in UnusedFields.AreCompared(from, to) ? compared : [])
        {
            draft.Unused.Compare(from, to, Cells.Number(rows[column]));
        }

        if (endTypes is var (sourceType, targetType))
        {
            draft.Attributes.Offer(from, typeAttribute, rows[sourceType]);
            draft.Attributes.Offer(to, typeAttribute, rows[targetType]);
        }

        rowCount++;
        totalRow = TableNames.IsTotal(rows[0]) ? rowCount : totalRow;
        if (columns.Labels is { } named)
        {
            labels.Offer(from, "label", rows[named.Source]);
            labels.Offer(to, "label", rows[named.Target]);
        }
    }

    /// <summary>
    /// Whether the row has as many separators as the others, and differs only in which of its last cells are blank.
    /// </summary>
    private bool IsPadded(RowReader rows) => mayBePadded && rows.CellsWithBlanks == table.Sample.FullWidth;

    private bool? Direction(RowReader rows)
    {
        if (columns.Direction >= 0)
        {
            return Cells.RequireDirection(rows[columns.Direction]);
        }

        return columns.DirectedFlag < 0 || Cells.IsMissing(rows[columns.DirectedFlag])
            ? null
            : Cells.Flag(rows[columns.DirectedFlag], "directed");
    }

    /// <summary>An edge between two layers is of a kind of its own.</summary>
    private int Layer(RowReader rows)
    {
        var layer = columns.HasDicts ? ValueInDict(rows, layerKey) : rows[columns.Layer];
        var staysWithin = columns.TargetLayer < 0 || layer.SequenceEqual(rows[columns.TargetLayer]);
        return draft.Edges.LayerNames.CodeOf(staysWithin ? layer : $"{layer} to {rows[columns.TargetLayer]}");
    }

    private double Time(RowReader rows) => draft.Edges.TimeRules.Read(columns.HasDicts ? ValueInDict(rows, timeKey) : rows[columns.Time]);

    private bool IsNoEdge(RowReader rows)
    {
        var source = rows[columns.Source];
        var target = rows[columns.Target];
        if (!source.IsEmpty && !target.IsEmpty)
        {
            var repeatsHeader = target.SequenceEqual(columns.HeaderOf(columns.Target));
            if (repeatsHeader && !context.HasWarned("header-repeated"))
            {
                context.Warn("header-repeated", $"The header comes again on line {rows.Line}, as it does in files that were joined, and was skipped there.");
            }

            return repeatsHeader;
        }

        if (rows[columns.Direction] is NetworkWriter.IsolatedType && !source.IsEmpty)
        {
            draft.Attributes.Offer(ends.Sources.NodeOf(source), typeAttribute, rows[endTypes?.Source ?? -1]);
        }
        else if (TableNames.IsTotal(rows[0]))
        {
            context.Warn("total-row", $"Line {rows.Line} was skipped as a row of totals.");
        }
        else if (source.IsEmpty && target.IsEmpty)
        {
            context.Warn("rows-skipped", $"Rows that name no node, such as line {rows.Line}, were skipped.");
        }
        else
        {
            var blank = columns.Names[source.IsEmpty ? columns.Source : columns.Target];
            throw Refusal.Invalid($"An edge needs two names, but {Refusal.Quote(string.Join(' ', rows.ToArray()))} has none in column {Refusal.Quote(blank)}. "
                + $"Complete or remove the row, or set separator if the cells were parted wrongly.{columns.OfferOfOtherEnds(rows)}"
                + " Set layout=lists if a name alone is a node without edges.");
        }

        return true;
    }

    /// <summary>A row with more or fewer cells than the others often has a separator inside a name, which would shift the columns.</summary>
    private void CheckShape(RowReader rows)
    {
        if (table.Header is null && rows[columns.Target] is "{}" or ['{', '\'', ..])
        {
            throw Refusal.Unsupported("Attributes stand where the second node should, as in networkx's multiline adjacency list. "
                + "Write the network with write_edgelist or write_graphml.");
        }

        var isSpaced = table.Sample.IsSpaced;
        if (rows.Count == table.Width || rows[2].StartsWith('{') || (!isSpaced && rows.Count <= (table.Header?.Length ?? 0)) || (!isSpaced && rows.Count < table.Width))
        {
            return;
        }

        var isShifted = (table.Header is not null && !isSpaced) || (hasTextAttributes && rows.Count < table.Width);
        for (var column = 2; column < rows.Count && rows.Count > table.Width; column++)
        {
            isShifted |= double.IsNaN(Cells.Number(rows[column])) && !Cells.IsMissing(rows[column]);
        }

        if (isShifted && context.Options is { Layout: null, Source: null, Target: null })
        {
            throw Refusal.Ambiguous($"This row has {rows.Count} cells, while most have {table.Width}. If a name holds the separator, put it in quotes or set separator. "
                + "Set layout=edges to ignore further cells. Set layout=lists if they are further neighbours.");
        }

        if (!context.HasWarned("ragged-rows"))
        {
            context.Warn("ragged-rows", $"Line {rows.Line} has {rows.Count} cells, while most have {table.Width}. Each row was read as one edge."
                + (ListReadings.Doubt(table) is null ? " Set layout=lists if it is a node and its neighbours." : ""));
        }
    }

    private double? Weight(RowReader rows)
    {
        if (columns.HasDicts)
        {
            return ValueInDict(rows, weightKey) is { IsEmpty: false } value ? draft.Edges.WeightRules.Read(value) : null;
        }

        var cell = rows[columns.Weight];
        if (cell.IsEmpty)
        {
            return columns.Weight < 0 || table.Header is null ? null : double.NaN;
        }

        if (multiplies && table.Sample.Numbers == default && cell is [>= '1' and <= '9', .., var mark, _, _, _]
            && (mark == ',' || (mark == '.' && table.Sample.HasDecimalCommas)))
        {
            throw Refusal.Ambiguous($"The weight {Refusal.Quote(cell)} may have thousands or decimals. Write it as plain digits.");
        }

        return draft.Edges.WeightRules.Read(cell, table.Sample.Numbers);
    }

    private static ReadOnlySpan<char> ValueInDict(RowReader rows, string key)
    {
        for (var column = 2; column < rows.Count; column++)
        {
            if (rows[column].IndexOf(key, StringComparison.OrdinalIgnoreCase) is >= 0 and var start)
            {
                // NumPy's numbers come as np.float64(0.5).
                var value = rows[column][(start + key.Length)..];
                value = value[..(value.IndexOfAny(",})") is >= 0 and var end ? end : value.Length)];
                return value[(value.IndexOf('(') + 1)..].Trim(" '");
            }
        }

        return default;
    }

    private void Finish()
    {
        if (table.Header is null && table.Body.All(row => row[0].AsSpan() is ['(' or '[', ..] && !row[0].AsSpan().ContainsAny(')', ']')) && context.Options.Layout is null)
        {
            throw Refusal.Ambiguous($"Every row begins with a bracket that its first cell does not close, as in {Refusal.Quote(table.Body[0][0])}. "
                + "Remove the brackets. Set layout=edges if they belong to the names.");
        }

        if (columns.Labels is not null)
        {
            draft.Ids = [.. draft.Nodes.Names];
            labels.Apply(idsMayBeNames: false);
        }

        if (totalRow == rowCount)
        {
            context.Warn("total-row", "The last row looks like a row of totals, but was read as an edge. Remove it if it is none.");
        }

        if (table.Header is null && context.Options.Header is null)
        {
            DoubtFirstRow();
        }

        NoteUnused();
        NonEdgeTables.DoubtStars(columns, rowCount, draft.Nodes.Count, context);
        var names = columns.Names;
        ends.Finish(rowCount, sourceHeader is { Length: > 0 } ? sourceHeader : "source",
            columns.HeaderOf(columns.Target) is { Length: > 0 } named ? named : "target");
        draft.Columns = (names, names[columns.Source], names[columns.Target], names.ElementAtOrDefault(columns.Weight),
            names.ElementAtOrDefault(columns.Layer), names.ElementAtOrDefault(columns.Time));
    }

    /// <summary>A column that is blank in the first rows may be filled further down.</summary>
    private void NoteUnused()
    {
        foreach (var column in columns.Unused.Where(column => column.Filled > 0 || (rowCount > table.Body.Count && !FollowsNodes)))
        {
            draft.Unused.Note(column.Name, column.IsNumeric);
        }

        var entries = columns.HasDicts ? table.Body.SelectMany(row => DictEntry().Matches(string.Join(' ', row.Skip(2)))) : [];
        string[] usedKeys = [weightKey, layerKey, timeKey];
        foreach (var entry in entries.Where(entry => !usedKeys.Any(key => entry.Value.StartsWith(key, StringComparison.OrdinalIgnoreCase))))
        {
            draft.Unused.Note(entry.Groups["key"].Value, entry.Groups["digit"].Success);
        }
    }

    [GeneratedRegex(@"'(?<key>[^']+)':\s*(?<digit>-?\d|np\.)?")]
    private static partial Regex DictEntry();

    /// <summary>A header in unknown words, or a line of counts, can be told from an edge only by the rest of the file.</summary>
    private void DoubtFirstRow()
    {
        var first = table.Body[0];
        var edges = draft.Edges;
        var isCounts = rowCount > 5 && Cells.Digits(first[^1]) == rowCount - 1 && 2 * Cells.Digits(first[0]) >= draft.Nodes.Count;
        var isApart = edges.Count > 1 && !first.Any(Cells.IsNumber) && !edges.Sources[1..].ContainsAny(0, 1) && !edges.Targets[1..].ContainsAny(0, 1);

        // pandas numbers unnamed columns from 0. A list that truly begins with the edge 0,1 nearly always goes on from one of those nodes.
        var isNumbering = !table.Sample.IsSpaced && table.Body is [_, var second, ..] && first.Index().All(cell => cell.Item == $"{cell.Index}")
            && (first.Length > 2 || !second.Intersect(first).Any() || table.Body.Skip(1).Any(row => row.SequenceEqual(first)));
        if (isCounts || isApart || isNumbering || (rowCount == 1 && HeaderNames.EndPairs(first).Count > 0))
        {
            context.Warn("header-assumed", $"The first row, {Refusal.QuoteAll(first)}, was read as an edge. Set header=true if it {(isCounts ? "counts the nodes and edges" : "names the columns")}.");
            context.Offer("The first row is a header, and no edge", context.Options with { Header = true });
        }
    }
}
