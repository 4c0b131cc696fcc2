using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats.Readings;

/// <summary>
/// Scores a table as a matrix. The first two columns of an edge list hold many ids; those of a matrix hold zeros, ones
/// or fractions.
/// </summary>
internal sealed class MatrixReadings
{
    /// <summary>
    /// The share of cells that must be entries. A few slips are then refused by their line, rather than taken for
    /// names.
    /// </summary>
    private const double LeastEntries = 0.98;

    private readonly InputTable table;
    private readonly IReadOnlyList<string[]> body;
    private readonly bool hasRowLabels;
    private readonly int width;

    /// <summary>The rows without their labels.</summary>
    private readonly string[][] values;

    private MatrixReadings(InputTable table)
    {
        (this.table, body) = (table, table.Body);
        hasRowLabels = MatrixCells.HasRowLabels(table);
        var start = hasRowLabels ? 1 : 0;
        width = Math.Max(body.Max(row => row.Length), table.Header?.Length ?? 0) - start;
        values = [.. body.Select(row => row[start..])];
    }

    private bool IsSquare => table.Sample.IsWhole && width == body.Count;

    private bool IsBinary => values.All(row => row.All(cell => MatrixCells.Entry(cell) is 0 or 1));

    private bool IsSparse => body.Count > 2 && MatrixCells.IsSparse(values, 0) && MatrixCells.IsSparse(values, 1);

    private bool HasZeroDiagonal =>
        IsSquare && values.Index().All(row => MatrixCells.Entry(row.Item.ElementAtOrDefault(row.Index)) == 0);

    private bool HasFractions => values.Any(row => row.Take(2).Any(cell => !double.IsInteger(MatrixCells.Entry(cell))));

    public static IEnumerable<Reading> All(InputTable table)
    {
        var points = table.Bands is null ? new MatrixReadings(table).Score() : table.Bands.EndColumn is null ? Points.Stated : Points.Pattern;
        return points > 0 ? [new Reading(Layout.Matrix, points) { IsCertain = points >= Points.Stated }] : [];
    }

    private double Score()
    {
        if (!HoldsEntries())
        {
            return 0;
        }

        if (IsLabelledAlike())
        {
            return Points.Stated;
        }

        // Each clue is enough, and each further one adds a little.
        var clues = (hasRowLabels ? LabelledClues() : BareClues()).Count(holds => holds);
        return clues == 0 ? 0 : Points.Pattern + Math.Min(clues - 1, 2);
    }

    private bool HoldsEntries()
    {
        var mayLeaveBlanks = (table.Header is not null && !table.Sample.IsSpaced) || values.Any(row => row.Contains(""));
        return width >= 2
            && (mayLeaveBlanks || values.All(row => row.Length == width))
            && values.Sum(row => row.Count(MatrixCells.IsEntry)) >= LeastEntries * values.Sum(row => row.Length);
    }

    private bool IsLabelledAlike()
    {
        if (!hasRowLabels || table.Header is not { } header || !body.Column(0).AreDistinct())
        {
            return false;
        }

        var (across, hasNumberedRows) = PrintedLabels.Match(header, [.. body.Column(0)]);
        return !body.Column(0).Select(label => hasNumberedRows ? PrintedLabels.Text(label) : label).Except(across).Any()
            && !across.Skip(1).All(Cells.IsNumber);
    }

    private bool[] LabelledClues()
    {
        var hasWordsForLabels = !body.IsNumeric(0);
        if (!(body.Column(0).AreDistinct() || IsSquare) || !(width > 2 || hasWordsForLabels))
        {
            return [];
        }

        var hasBlankCorner = table.Header is ["", ..];
        var hasManyColumns = table.Header is not null && width > 3 && body.Count > 2;
        var looksLabelled = hasWordsForLabels && (hasBlankCorner || hasManyColumns);
        return [IsBinary, IsSparse, HasZeroDiagonal, width > 4 && IsSquare, looksLabelled];
    }

    private bool[] BareClues() => width <= 2 ? [] :
    [
        IsBinary,
        HasZeroDiagonal,
        width > 12,
        width > 4 && (IsSquare || IsSparse),
        width > 3 && HasFractions && !(table.Header is not null && BeginsWithTimes()),
        IsSquare && (width > 3 || HasFractions) && MatrixCells.IsSymmetric(values),
    ];

    /// <summary>As in "time, i, j, weight", where the times are fractions but the next two columns are ids.</summary>
    private bool BeginsWithTimes() =>
        body.Count > width && body.All(row => row.Length > 2 && Cells.Digits(row[1]) >= 0 && Cells.Digits(row[2]) >= 0);
}
