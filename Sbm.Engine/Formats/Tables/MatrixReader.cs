using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;
using Sbm.Engine.Formats.Readings;

namespace Sbm.Engine.Formats.Tables;

/// <summary>Reads an adjacency or incidence matrix. Only its last row shows which it is.</summary>
internal sealed class MatrixReader
{
    private readonly InputTable table;
    private readonly NetworkDraft draft;
    private readonly ReadContext context;
    private readonly MatrixEntries entries;
    private readonly List<string> rowLabels = [], totals = [];
    private readonly bool hasRowLabels, hasNumberedRows;
    private readonly int labelColumn, start, widest, width;

    /// <summary>A label for each column from <see cref="start"/>, or null.</summary>
    private readonly string[]? labels;

    public MatrixReader(InputTable table, NetworkDraft draft, ReadContext context)
    {
        (this.table, this.draft, this.context, entries) = (table, draft, context, new(draft, context));
        hasRowLabels = table.Bands is not null || MatrixCells.HasRowLabels(table);
        labelColumn = table.Bands?.LabelColumn ?? 0;
        start = table.Bands?.FirstColumn ?? (hasRowLabels ? 1 : 0);
        widest = table.Body.Max(row => row.Length);
        var hasCorner = table.Header is { } header && (table.Bands is not null || header[0] == "" || header.Length >= widest);
        labels = table.Header?[(hasCorner ? start : 0)..(table.Bands?.EndColumn ?? table.Header.Length)];
        width = labels?.Length ?? widest - start;
        if (hasRowLabels && labels is not null)
        {
            (labels, hasNumberedRows) = PrintedLabels.Match(labels, [.. table.Body.Column(labelColumn)]);
        }
    }

    public void Read(RowReader rows)
    {
        var (columns, rowsOfTotals) = FindEntries();
        var mostCells = table.Bands?.EndColumn is null ? start + width : table.Header!.Length;
        int[] descriptors = table.Bands is null ? [] : [.. Enumerable.Range(0, mostCells)
            .Where(column => column != labelColumn && (column < start || column >= start + width) && table.Header![column] != "")];
        for (var position = 0; table.ReadRow(rows); position++)
        {
            if (rows.Count > mostCells || (table.Sample.IsSpaced && rows.Count < mostCells && table.Body.All(row => row.Length == widest)
                && !TableNames.IsTotal(rows[labelColumn])))
            {
                throw Refusal.Invalid($"This row of the matrix has {rows.Count - start} entries for {width} columns. Mend it.{Offers.NoMatrix}");
            }

            var label = !hasRowLabels ? "" : draft.Nodes.Keep(hasNumberedRows ? PrintedLabels.Text(rows[labelColumn].ToString()) : rows[labelColumn]);
            if (TableNames.IsTotal(label) || rowsOfTotals.Contains(position))
            {
                totals.Add(label);
                continue;
            }

            // Rows become the first nodes, in their order.
            Array.ForEach(descriptors, column => draft.Attributes.Offer(rowLabels.Count, table.Header![column], rows[column]));
            ReadEntries(rows, columns);
            draft.Nodes.RequireRoom(rowLabels.Count + 1);
            rowLabels.Add(label);
        }

        context.Place = null;
        draft.Scales.OfTable.UnionWith(descriptors.Select(column => table.Header![column]));
        if (totals.Count > 0)
        {
            context.Warn("total-row", $"Rows and columns that only sum up the others were skipped: {Refusal.QuoteAll(totals.Distinct())}.");
        }

        var nodes = new MatrixNodes(hasRowLabels ? [.. rowLabels] : null, labels is null ? null : [.. columns.Select(column => labels[column])],
            rowLabels.Count, columns.Length, draft, context);
        entries.Finish(row => nodes.OfRow[row], column => nodes.OfColumn[column], nodes.IsTwoMode);
    }

    /// <summary>The columns that hold entries, and the rows that hold totals. Only a table that is all in the sample shows the latter.</summary>
    private (int[] Columns, HashSet<int> RowsOfTotals) FindEntries()
    {
        int[] columns = [.. Enumerable.Range(0, width)];
        Skip(column => width > 1 && TableNames.IsTotal(labels?[column]));
        if (!hasRowLabels || labels is null)
        {
            return (columns, []);
        }

        string[] down = [.. table.Body.Select(row => KeyedRows.Cell(row, labelColumn)).Select(label => hasNumberedRows ? PrintedLabels.Text(label) : label)];
        double Entry(string[] row, int column) => KeyedRows.Cell(row, start + column) is var cell && MatrixCells.IsAbsent(cell)
            ? double.NaN
            : MatrixCells.Entry(cell, table.Sample.Numbers);
        string[] Across() => [.. columns.Select(column => labels[column])];
        double[][] byRow = [.. table.Body.Select(row => Array.ConvertAll(columns, column => Entry(row, column)))];
        Skip(new MatrixMargins(byRow, down, Across()).Columns().Select(place => columns[place]).ToHashSet().Contains);
        var byColumn = table.Sample.IsWhole ? Array.ConvertAll(columns, column => table.Body.Select(row => Entry(row, column)).ToArray()) : null;
        return (columns, byColumn is null ? [] : new MatrixMargins(byColumn, Across(), down).Columns());

        void Skip(Func<int, bool> isTotal)
        {
            totals.AddRange(columns.Where(isTotal).Select(column => labels![column]));
            columns = [.. columns.Where(column => !isTotal(column))];
        }
    }

    private void ReadEntries(RowReader rows, int[] columns)
    {
        for (var place = 0; place < columns.Length && start + columns[place] < rows.Count; place++)
        {
            var cell = rows[start + columns[place]];
            var value = MatrixCells.Entry(cell, table.Sample.Numbers);
            if (double.IsNaN(value))
            {
                throw Refusal.Invalid($"The matrix has {Refusal.Quote(cell)} where a number should be. Mend it.{Offers.NoMatrix}");
            }

            entries.Add(rowLabels.Count, place, value);
            if (value == 0 && cell.Length > 1 && MatrixCells.IsAbsent(cell))
            {
                entries.WarnOfMissing();
            }
        }
    }
}
