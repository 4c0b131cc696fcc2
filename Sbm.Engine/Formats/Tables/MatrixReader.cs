using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;
using Sbm.Engine.Formats.Readings;

namespace Sbm.Engine.Formats.Tables;

/// <summary>Reads an adjacency or incidence matrix. Only its last row shows which it is.</summary>
internal sealed class MatrixReader(InputTable table, NetworkDraft draft, ReadContext context)
{
    private readonly MatrixEntries entries = new(draft, context);
    private readonly List<string> rowLabels = [];

    public void Read(RowReader rows)
    {
        var hasRowLabels = table.Bands is not null || MatrixCells.HasRowLabels(table);
        var labelColumn = table.Bands?.LabelColumn ?? 0;
        var start = table.Bands?.FirstColumn ?? (hasRowLabels ? 1 : 0);
        var widest = table.Body.Max(row => row.Length);
        var hasCorner = table.Header is { } header && (table.Bands is not null || header[0] == "" || header.Length >= widest);
        var labels = table.Header?[(hasCorner ? start : 0)..];
        var width = labels?.Length ?? widest - start;
        var hasTotals = labels is [_, .., var last] && TableNames.IsTotal(last);
        while (table.ReadRow(rows))
        {
            if (rows.Count - start > width || (table.Sample.IsSpaced && rows.Count - start < width && table.Body.All(row => row.Length == widest)))
            {
                throw Refusal.Invalid($"This row of the matrix has {rows.Count - start} entries for {width} columns. Mend it, or set layout=edges if the table is no matrix.");
            }

            if (hasRowLabels && TableNames.IsTotal(rows[labelColumn]))
            {
                context.Warn("total-row", $"Line {rows.Line} was skipped as a row of totals.");
                continue;
            }

            ReadEntries(rows, start, hasTotals ? width - 1 : width);
            draft.Nodes.RequireRoom(rowLabels.Count + 1);
            rowLabels.Add(hasRowLabels ? draft.Nodes.Keep(rows[labelColumn]) : "");
        }

        context.Place = null;
        if (hasTotals)
        {
            context.Warn("total-row", "The last column was skipped as a column of totals.");
        }

        var nodes = new MatrixNodes(hasRowLabels ? [.. rowLabels] : null, labels?[..(hasTotals ? ^1 : ^0)],
            rowLabels.Count, hasTotals ? width - 1 : width, draft, context);
        entries.Finish(row => nodes.OfRow[row], column => nodes.OfColumn[column], nodes.IsTwoMode);
    }

    private void ReadEntries(RowReader rows, int start, int width)
    {
        for (var column = 0; column < Math.Min(width, rows.Count - start); column++)
        {
            var cell = rows[start + column];
            var value = MatrixCells.Entry(cell, table.Sample.Numbers);
            if (double.IsNaN(value))
            {
                throw Refusal.Invalid($"The matrix has {Refusal.Quote(cell)} where a number should be. Mend it, or set layout=edges if the table is no matrix.");
            }

            entries.Add(rowLabels.Count, column, value);
            if (value == 0 && cell.Length > 1 && MatrixCells.IsAbsent(cell))
            {
                entries.WarnOfMissing();
            }
        }
    }
}
