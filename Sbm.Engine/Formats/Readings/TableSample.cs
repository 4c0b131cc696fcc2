using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats.Readings;

/// <summary>A row that is kept for a closer look.</summary>
/// <param name="Line">Its line, from 1.</param>
/// <param name="Cells">Its cells, up to the last that is not blank.</param>
/// <param name="IsMarked">Whether it begins like a comment.</param>
/// <param name="AfterGap">Whether a blank row comes before it.</param>
/// <param name="CellsWithBlanks">The number of its cells, with the blank ones at its end.</param>
internal sealed record SampleRow(long Line, string[] Cells, bool IsMarked, bool AfterGap, int CellsWithBlanks);

/// <summary>The first rows of a table, on which all guesses about it rest.</summary>
internal sealed class TableSample
{
    private const int MostRows = 1000;
    private const int MostComments = 200;
    private const int MostCells = 200_000;

    public TableSample(RowReader reader, char? separator, ReadOptions options)
    {
        (IsSpaced, HasDecimalCommas) = (separator == ' ', separator == ';');
        var all = Take(reader);
        var plain = all.FindAll(row => !row.IsMarked);
        var width = Commonest((plain.Count > 0 ? plain : all).Select(row => row.Cells.Length));
        var doubtful = all.Where(row => row.IsMarked && MayBeName(row.Cells[0], row.Cells.Length, width) && HeaderNames.EndPairs(row.Cells).Count == 0).ToHashSet();
        var hasHeader = plain is [var first, ..] && HeaderNames.EndPairs(first.Cells).Count > 0;
        MarksBeginNames = !options.Comments
            ?? (doubtful.Count > plain.Count + 1
                || (hasHeader && !IsSpaced && doubtful.All(row => row.Line > plain[0].Line))
                || plain.Concat(doubtful).Any(row => row.Cells is [_, ['#', _, ..], ..]));

        var rows = all.FindAll(row => !row.IsMarked || (MarksBeginNames && doubtful.Contains(row)));
        Comments = [.. all.Except(rows)];

        // A last row of totals would spoil every clue. The readers skip it, or warn of it.
        if (IsWhole && rows is [_, _, _, .., var last] && Tables.TableNames.IsTotal(last.Cells.First(cell => cell != "")))
        {
            rows.Remove(last);
        }

        // A title may stand to the left of its table.
        Margin = rows.SkipWhile(row => row.Cells.Count(cell => cell != "") < 2).Select(row => Array.FindIndex(row.Cells, cell => cell != "")).DefaultIfEmpty().Min();
        FullWidth = Commonest(rows.Select(row => row.CellsWithBlanks));
        Numbers = NumberStyle.Of(rows.SelectMany(row => row.Cells.Skip(Margin + 1)), isCommaSeparated: separator == ',');
        Rows = [.. rows.Select(row => row with { Cells = row.Cells[Math.Min(Margin, row.Cells.Length - 1)..] })];
    }

    public bool IsSpaced { get; }

    /// <summary>Whether the format itself makes the first row a header.</summary>
    public bool HasHeader { get; init; }

    /// <summary>Whether the sample is the whole table.</summary>
    public bool IsWhole { get; private set; }

    public int Margin { get; }

    /// <summary>The commonest number of cells in a row, with the blank ones at its end.</summary>
    public int FullWidth { get; }

    public NumberStyle Numbers { get; }

    /// <summary>The first line that counts, which is the second where the first tells Excel the separator.</summary>
    public long StartLine { get; private set; } = 1;

    /// <summary>Whether a point in a number may part thousands, as it does where the decimal mark is a comma.</summary>
    public bool HasDecimalCommas { get; }

    /// <summary>Whether rows such as <c>#tag,user</c> are data.</summary>
    public bool MarksBeginNames { get; }

    public IReadOnlyList<SampleRow> Rows { get; }

    public IReadOnlyList<SampleRow> Comments { get; }

    /// <summary>The commonest of some widths; of equals, the last to appear, since titles come first.</summary>
    public static int Commonest(IEnumerable<int> widths) => widths.Reverse().CountBy(width => width).DefaultIfEmpty().MaxBy(group => group.Value).Key;

    /// <summary>Whether a row that begins like a comment has the shape of data.</summary>
    public bool MayBeName(ReadOnlySpan<char> firstCell, int cellCount, int width) =>
        firstCell is [_, var second, ..] && (char.IsLetterOrDigit(second) || second == '_') && cellCount >= 2 && (!IsSpaced || cellCount == width);

    private List<SampleRow> Take(RowReader reader)
    {
        List<SampleRow> rows = [];
        long cells = 0, letters = 0, comments = 0, previousLine = reader.FirstLine - 1;
        while (rows.Count - Math.Min(comments, MostComments) < MostRows && (cells < MostCells || rows.Count < 4) && letters < ReadLimits.MaxPieceLength)
        {
            if (!reader.Read())
            {
                IsWhole = true;
                break;
            }

            if (reader.Line == 1 && reader.Count == 1 && reader[0].Is("sep="))
            {
                StartLine = 2;
            }
            else if (!reader.IsMarked || ++comments <= MostComments)
            {
                rows.Add(new(reader.Line, reader.ToArray(), reader.IsMarked, reader.Line > previousLine + 1,
                    reader.CellsWithBlanks));
                cells += reader.Count;
                letters += rows[^1].Cells.Sum(cell => cell.Length);
            }

            previousLine = reader.Line;
        }

        return rows;
    }
}
