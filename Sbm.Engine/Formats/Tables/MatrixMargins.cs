namespace Sbm.Engine.Formats.Tables;

/// <summary>Finds the columns of a matrix that only sum up the others, whatever they are called. Rows are found in its transpose.</summary>
/// <param name="cells">The entries by row. NaN is a blank.</param>
/// <param name="rowLabels">A label for each row.</param>
/// <param name="columnLabels">A label for each column.</param>
internal sealed class MatrixMargins(double[][] cells, string[] rowLabels, string[] columnLabels)
{
    /// <summary>Fewer sums of several entries agree by chance.</summary>
    private const int FewestSums = 3;

    /// <summary>More labels on one side only are nodes, or have their rows beyond the sample.</summary>
    private const int MostStrangers = 8;

    private readonly HashSet<string> rowNames = [.. rowLabels], columnNames = [.. columnLabels];

    /// <summary>Where rows and columns are the same nodes, a label that only one side has is likely no node.</summary>
    private bool IsOneMode => 2 * rowNames.Intersect(columnNames).Count() >= Math.Min(rowLabels.Length, columnLabels.Length);

    public HashSet<int> Columns()
    {
        var isOneMode = IsOneMode;
        int[] rows = [.. Enumerable.Range(0, cells.Length).Where(row => !isOneMode || columnNames.Contains(rowLabels[row]))];
        HashSet<string> strangers = isOneMode ? [.. columnNames.Except(rowNames)] : [];
        HashSet<int> margins = [];
        var (all, run) = (new Sum[rows.Length], new Sum[rows.Length]);
        for (var column = 0; column < columnLabels.Length; column++)
        {
            var isStranger = strangers.Count <= MostStrangers && strangers.Contains(columnLabels[column]);
            if (Holds(column, all) || Holds(column, run) || (isStranger && (margins.Contains(column - 1) || IsBalance(column, rows))))
            {
                margins.Add(column);
                Array.Clear(run);
                continue;
            }

            foreach (var (place, row) in rows.Index())
            {
                (all[place], run[place]) = (all[place].Plus(cells[row][column]), run[place].Plus(cells[row][column]));
            }
        }

        // Totals may also stand first.
        if (columnLabels.Length > 2 && Holds(0, [.. rows.Select(row => cells[row].Where((_, column) => column > 0 && !margins.Contains(column))
            .Aggregate(default(Sum), (sum, value) => sum.Plus(value)))]))
        {
            margins.Add(0);
        }

        return margins;

        bool Holds(int column, Sum[] sums) => Agree(rows.Select((row, place) => (cells[row][column], sums[place])));
    }

    /// <summary>A few totals may be left blank, and fractions are rounded.</summary>
    private static bool Agree(IEnumerable<(double Stated, Sum Sum)> totals)
    {
        var (telling, blank) = (0, 0);
        foreach (var (stated, sum) in totals)
        {
            var tolerance = double.IsInteger(stated) && double.IsInteger(sum.Value) ? 0 : 0.005 * Math.Abs(stated);
            if (Math.Abs(stated - sum.Value) > tolerance)
            {
                return false;
            }

            blank += double.IsNaN(stated) && sum.Terms > 0 ? 1 : 0;
            telling += stated is not (0 or double.NaN) && sum.Terms > 1 ? 1 : 0;
        }

        return telling >= FewestSums && blank <= telling;
    }

    /// <summary>Whether a column gives what each node receives, alone, or with or against what it sends.</summary>
    private bool IsBalance(int column, int[] rows)
    {
        var columnOf = columnLabels.Index().DistinctBy(label => label.Item).ToDictionary(label => label.Item, label => label.Index);
        (int In, int Out)[] signs = [(1, 0), (1, 1), (1, -1), (-1, 1)];
        return signs.Any(sign => Agree(rows.Select(row => (cells[row][column], rows.Aggregate(default(Sum), (sum, other) => sum
            .Plus(sign.In * cells[other][columnOf[rowLabels[row]]]).Plus(sign.Out * cells[row][columnOf[rowLabels[other]]]))))));
    }

    private readonly record struct Sum(double Value, int Terms)
    {
        public Sum Plus(double term) => term is 0 or double.NaN ? this : new(Value + term, Terms + 1);
    }
}
