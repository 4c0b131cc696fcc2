using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats.Readings;

/// <summary>A table of text or a sheet, as its first rows show it. It is then read again from the top, row by row.</summary>
internal sealed class InputTable
{
    private readonly ReadContext context;
    private readonly long firstLine;

    public InputTable(TableSample sample, ReadContext context)
    {
        (Sample, this.context) = (sample, context);
        context.Place = null;
        var finder = sample.Rows.Count > 0 ? new HeaderFinder(sample, context) : throw Refusal.Empty();
        (Header, var firstData) = finder.Find();
        Body = [.. sample.Rows.Skip(firstData).Select(row => row.Cells)];
        Width = TableSample.Commonest(Body.Select(row => row.Length));
        firstLine = firstData > 0 ? sample.Rows[firstData - 1].Line + 1 : sample.StartLine;
        Remarks = new Remarks(sample.Comments.Concat(sample.Rows.Take(firstData).Where(row => row.Cells != Header)));
        if (Body.Count == 0)
        {
            throw Refusal.Empty();
        }

        var isMatrix = context.Options is { Layout: TableLayout.Matrix } or { Format: "matrix" };
        Bands = finder.Bands ?? (Header is null ? null : MatrixBands.Described(Header, Body, isMatrix));
    }

    public TableSample Sample { get; }

    public string[]? Header { get; }

    /// <summary>The first rows of data.</summary>
    public IReadOnlyList<string[]> Body { get; }

    /// <summary>The commonest number of cells in a row of data.</summary>
    public int Width { get; }

    public MatrixBands? Bands { get; }

    public Remarks Remarks { get; }

    /// <summary>Moves to the next row of data.</summary>
    public bool ReadRow(RowReader rows)
    {
        while (rows.Read())
        {
            if (rows.Line >= firstLine && (!rows.IsMarked || IsDataAfterAll(rows)))
            {
                return true;
            }
        }

        return false;
    }

    private bool IsDataAfterAll(RowReader rows)
    {
        if (!Sample.MayBeName(rows[0], rows.Count, Width) || (rows.Line < Sample.Rows[0].Line && Header is not null))
        {
            return false;
        }

        if (context.Options.Comments is null && !context.HasWarned("comments-assumed"))
        {
            context.Warn("comments-assumed", Sample.MarksBeginNames
                ? $"Rows that begin like {Refusal.Quote(rows[0])} (line {rows.Line}) were read as data. "
                    + "Set comments=true if they are comments."
                : $"Rows that begin like {Refusal.Quote(rows[0])} (line {rows.Line}) were skipped as comments. "
                    + "Set comments=false if they are data.");
        }

        return Sample.MarksBeginNames;
    }
}
