namespace Sbm.Engine.Formats.Readings;

/// <summary>Where the labels and the entries stand in a matrix that has bands of classes or totals beside its labels.</summary>
/// <param name="LabelRow">The row of the sample that holds the columns' labels.</param>
/// <param name="LabelColumn">The column that holds the rows' labels.</param>
/// <param name="FirstRow">The first row of entries.</param>
/// <param name="FirstColumn">The first column of entries.</param>
internal sealed record MatrixBands(int LabelRow, int LabelColumn, int FirstRow, int FirstColumn)
{
    /// <summary>Labels and bands together. Each further one is tried with every other.</summary>
    private const int Widest = 4;

    /// <summary>Where the entries end, in a matrix that only <see cref="Described"/> found, and that is therefore a guess.</summary>
    public int? EndColumn { get; private init; }

    /// <summary>Looks for a row for each thing, with words that describe it beside a block of numbers, as in a table of sites and species.</summary>
    /// <param name="header">The names of the columns.</param>
    /// <param name="body">The first rows below them.</param>
    /// <param name="isKnown">Whether the user calls it a matrix. Otherwise the block must be wide, and have many zeros.</param>
    public static MatrixBands? Described(string[] header, IReadOnlyList<string[]> body, bool isKnown)
    {
        if (header.Length < 4 || body.Any(row => row.Length > header.Length))
        {
            return null;
        }

        int[] texts = [.. Enumerable.Range(0, header.Length)
            .Where(column => 2 * body.Column(column).Count(MatrixCells.IsEntry) < body.Column(column).Count())];
        var (before, end) = texts.Prepend(0).Zip(texts.Append(header.Length)).MaxBy(gap => gap.Second - gap.First);
        var label = texts.TakeWhile(column => column <= before).Append(0).FirstOrDefault(column => body.Column(column).Distinct().Count() == body.Count, -1);
        var isSparse = body.Count > 3 && end - before > Widest
            && 4 * body.Sum(row => row.Take(end).Skip(before + 1).Count(cell => MatrixCells.Entry(cell) != 0)) <= 3 * body.Count * (end - before - 1);

        // Numbered rows with two columns of words, or columns that share their names, are likelier edges with many flags.
        var mayBeEdges = (texts.Length > 1 && !texts.Contains(label)) || texts.Take(2 * Widest).Any(one => texts.Take(2 * Widest)
            .Any(other => one < other && body.Column(one).Intersect(body.Column(other)).Count() > (one == label ? 0 : 2)));
        return label >= 0 && texts.Any(column => column > 0) && (isKnown ? end - before > 2 : isSparse && !mayBeEdges)
            ? new(LabelRow: 0, label, FirstRow: 1, before + 1) { EndColumn = end }
            : null;
    }

    /// <summary>
    /// Looks for a row and a column that hold the same names, beside a block of entries. Null for a plain matrix, too.
    /// </summary>
    public static MatrixBands? Find(string[][] rows)
    {
        if (rows.Length < 4 || rows.Take(Widest).All(row => row.Length < 4))
        {
            return null;
        }

        var corners =
            from firstRow in Enumerable.Range(1, Math.Min(Widest, rows.Length - 3))
            from firstColumn in Enumerable.Range(1, Widest)
            from labelRow in Enumerable.Range(0, firstRow).Reverse()
            from labelColumn in Enumerable.Range(0, firstColumn).Reverse()
            select new MatrixBands(labelRow, labelColumn, firstRow, firstColumn);
        return corners.FirstOrDefault(corner => corner.Fits(rows)) is { } found and not { FirstRow: 1, FirstColumn: 1 }
            ? found
            : null;
    }

    private bool Fits(string[][] rows)
    {
        string[] across = [.. rows[LabelRow].Skip(FirstColumn)];
        if (across.Length < 3 || across.Contains("") || across.Any(MatrixCells.IsEntry))
        {
            return false;
        }

        string[] down = [.. rows.Skip(FirstRow).Column(LabelColumn)];

        // A row or a column that has a node's label is no band, though some cell of it is no number.
        var skipsNode = rows[LabelRow].Take(FirstColumn).Where((_, column) => column > LabelColumn).Intersect(down).Any()
            || rows.Take(FirstRow).Skip(LabelRow + 1).Column(LabelColumn).Intersect(rows[LabelRow].Skip(LabelColumn + 1)).Any();
        return down.Length == rows.Length - FirstRow && !skipsNode
            && down.AreDistinct()
            && 5 * across.Intersect(down).Count() >= 4 * Math.Max(3, Math.Min(across.Length, down.Length))
            && rows.Skip(FirstRow).All(row => row.Skip(FirstColumn).All(MatrixCells.IsEntry));
    }
}
