using Sbm.Engine.Formats.Input;
using Sbm.Engine.Formats.Readings;

namespace Sbm.Engine.Formats.Tables;

/// <summary>
/// Rows above the edges that only the rest of the file can tell from edges: a line of counts, or a list of nodes.
/// </summary>
/// <param name="EndLine">The line from which the edges follow.</param>
/// <param name="Nodes">The list of nodes, if that is what it is.</param>
internal sealed record Preamble(long EndLine, NodeList? Nodes)
{
    /// <summary>
    /// So many rows after a list of nodes must join only its ids. More would only find slips, which later warnings do
    /// too.
    /// </summary>
    private const int RowsChecked = 50;

    /// <summary>The line of a header that the nodes and the edges share, or 0.</summary>
    public long HeaderLine { get; private init; }

    /// <summary>The sample rules out nearly every file, so few are read twice.</summary>
    public static Preamble? Find(TableSample sample, Func<RowReader> open, ReadContext context)
    {
        if (sample.Rows.Count < 3 || context.Options.Layout is not null
            || context.Options.Format is "matrix" or "adjlist" or "sif" or "edgelist")
        {
            return null;
        }

        return (context.Options.Header is null ? Counts(sample, open, context) : null) ?? ListOfNodes(sample, open, context)
            ?? NodesWithoutEnds(sample, open, context);
    }

    /// <summary>Such as "34 78" or "34 34 78": no id exceeds the first numbers, and the last counts the rows.</summary>
    private static Preamble? Counts(TableSample sample, Func<RowReader> open, ReadContext context)
    {
        var first = sample.Rows[0];
        long[] counts = [.. first.Cells.Select(cell => Cells.Digits(cell))];
        if (counts.Length is not (2 or 3) || counts.Min() < 2 || sample.Rows.Count < 6
            || 2 * counts[^1] < sample.Rows.Count - 1)
        {
            return null;
        }

        var mostNodes = counts[..^1].Max();
        long[] ids = [.. sample.Rows.Skip(1).SelectMany(row => row.Cells.Take(2)).Distinct()
            .Select(cell => Cells.Digits(cell))];
        if (ids.Length > counts[..^1].Sum() || ids.Max() > mostNodes)
        {
            return null;
        }

        using var rows = open();
        rows.FirstLine = first.Line + 1;
        long rowCount = 0;
        while (rows.Read())
        {
            rowCount += rows.IsMarked ? 0 : 1;
        }

        if (rowCount != counts[^1] && (rowCount != 2 * counts[^1] || rowCount < 100))
        {
            return null;
        }

        context.Warn("title-skipped", $"Line {first.Line}, {Refusal.QuoteAll(first.Cells)}, counts the nodes and edges, "
            + "and was skipped. Set header=false if it is an edge.");
        context.Offer("The first row is an edge, and no count", context.Options with { Header = false });
        return new(first.Line + 1, Nodes: null);
    }

    /// <summary>
    /// Rows that each begin with a new id; then a blank row, a comment, a header or wider rows; then rows that join
    /// those ids.
    /// </summary>
    private static Preamble? ListOfNodes(TableSample sample, Func<RowReader> open, ReadContext context)
    {
        string[][] top = [.. sample.Rows.Take(3).Select(row => row.Cells)];
        var hasNodeHeader = top[0][0] != "" && !Cells.IsNumber(top[0][0]) && HeaderNames.IsRowIndex(top[0][0]);
        if (HeaderNames.EndPairs(top[0]).Count > 0 || (top[1..].Column(1).Any(Cells.IsNumber) && !hasNodeHeader))
        {
            return null;
        }

        using var rows = open();
        rows.Margin = sample.Margin;
        HashSet<string> ids = [];
        var list = new NodeList(context);
        var (previousLine, previousWidth) = (0L, 0);
        while (rows.Read())
        {
            if (rows.IsMarked)
            {
                continue;
            }

            var cells = rows.ToArray();
            var isBreak = rows.Line > previousLine + 1 || (previousWidth == 1 && cells.Length > 1)
                || (ids.Count > 0 && NamesEnds(cells));
            if (isBreak && ids.Count >= (previousWidth == 1 ? 2 : 3))
            {
                var endLine = previousLine + 1;
                return JoinsOnly(ids, rows) && !list.HoldsEdges(ids) ? new(endLine, list) : null;
            }

            if (!ids.Add(cells[0]) || ids.Count > MostNodes(context))
            {
                return null;
            }

            // TGF's labels may hold spaces.
            list.Add(sample.IsSpaced && cells.Length > 2 ? [cells[0], string.Join(' ', cells[1..])] : cells);
            (previousLine, previousWidth) = (rows.Line, cells.Length);
        }

        return null;
    }

    /// <summary>As Neo4j exports them: under one header, rows of nodes that leave the ends blank, and then edges between their ids.</summary>
    private static Preamble? NodesWithoutEnds(TableSample sample, Func<RowReader> open, ReadContext context)
    {
        var header = sample.Rows[0];
        if (HeaderNames.EndPairs(header.Cells) is not [var ends, ..] || KeyedRows.Cell(sample.Rows[1].Cells, ends.Source) != "")
        {
            return null;
        }

        using var rows = open();
        (rows.Margin, rows.FirstLine) = (sample.Margin, header.Line + 1);
        var list = new NodeList(context);
        list.Add(header.Cells);
        while (rows.Read() && rows[ends.Source].IsEmpty && rows[ends.Target].IsEmpty)
        {
            list.Add(rows.ToArray());
        }

        string[] joined = [rows[ends.Source].ToString(), rows[ends.Target].ToString()];
        return Enumerable.Range(0, header.Cells.Length).Any(column => !joined.Except(list.Rows.Column(column)).Any())
            ? new(rows.Line, list) { HeaderLine = header.Line }
            : null;
    }

    /// <summary>
    /// A tree also begins each row with a new id, and is held in memory this far before it is told from a list of
    /// nodes.
    /// </summary>
    private static int MostNodes(ReadContext context) => Math.Min(context.Limits.MaxNodes, 200_000);

    private static bool NamesEnds(string[] cells) =>
        cells.Length > 1 && !char.IsAsciiDigit(cells[0].FirstOrDefault()) && cells.Take(2).All(HeaderNames.IsHeaderWord)
        && HeaderNames.EndPairs(cells) is [{ Stem: "" or "id" }, ..];

    private static bool JoinsOnly(HashSet<string> ids, RowReader rows)
    {
        var edges = 0;
        var isFirst = true;
        do
        {
            var isEdge = ids.Contains(rows[0].ToString()) && ids.Contains(rows[1].ToString());
            if (!isEdge && !rows.IsMarked && !(isFirst && HeaderNames.EndPairs(rows.ToArray()).Count > 0))
            {
                return false;
            }

            edges += isEdge ? 1 : 0;
            isFirst = false;
        }
        while (edges < RowsChecked && rows.Read());
        return edges > 0;
    }
}
