using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats.Readings;

/// <summary>What the cells of a table mean if it is a matrix.</summary>
internal static class MatrixCells
{
    public static bool IsEntry(string cell) => !double.IsNaN(Entry(cell));

    /// <summary>A blank or missing value is no edge, and a cross is one. NaN for what is no entry.</summary>
    public static double Entry(ReadOnlySpan<char> cell, NumberStyle style = default) =>
        cell is "0" || IsAbsent(cell) ? 0 : cell is "x" or "X" ? 1 : style.Read(cell);

    /// <summary>
    /// Tools write Inf for the distance between nodes without an edge, and on the diagonal of transformed correlations.
    /// </summary>
    public static bool IsAbsent(ReadOnlySpan<char> cell) => Cells.IsMissing(cell) || cell.TrimStart('-').Is("inf");

    /// <summary>Whether a quarter of a column's cells are no edge.</summary>
    public static bool IsSparse(IReadOnlyList<string[]> rows, int column) =>
        4 * rows.Count(row => Entry(row.ElementAtOrDefault(column)) == 0) >= rows.Count;

    /// <summary>Whether the first column holds names rather than entries.</summary>
    public static bool HasRowLabels(InputTable table)
    {
        var body = table.Body;
        var widest = body.Max(row => row.Length);
        if (!body.Column(0).All(IsEntry)
            || (body.Count > 4 && widest > 4 && body.Rises(0) && !(table.Header is null && IsSymmetric(body))))
        {
            return true;
        }

        return table.Header is { } header && (header[0] == "" || header.Length == widest - 1 || RepeatsHeader());

        bool RepeatsHeader() => body.Count > 1 && body.Column(0).AreDistinct()
            && body.Column(0).SequenceEqual(header.Skip(1).Take(body.Count));
    }

    /// <summary>Whether the rows make a square that reads the same down as across.</summary>
    public static bool IsSymmetric(IReadOnlyList<string[]> rows) => rows.All(row => row.Length == rows.Count)
        && rows.Index().All(row => row.Item.Index().All(cell => cell.Item == rows[cell.Index][row.Index]));
}
