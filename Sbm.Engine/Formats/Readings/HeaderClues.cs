using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats.Readings;

/// <summary>Scores a row that names no ends as a header, against the custom that a table which says nothing has none.</summary>
internal sealed class HeaderClues(string[][] rows, int index, TableSample sample)
{
    private readonly string[] row = rows[index];
    private readonly string[][] below = rows[(index + 1)..];

    /// <summary>Titles and headers come first, so the later half shows what data looks like.</summary>
    private readonly string[][] tail = rows[(rows.Length / 2)..];

    public bool IsHeader => row.Length >= 2 && below.Length > 0 && Score() > Points.Custom;

    /// <summary>Whether one of the row's first two cells is a name in a later row.</summary>
    public bool Reappears
    {
        get
        {
            var columnsAreAlike = below.IsNumeric(0) == below.IsNumeric(1);
            return row.Take(2).Index().Any(cell =>
                below.Column(cell.Index).Contains(cell.Item)
                    || (columnsAreAlike && below.Column(1 - cell.Index).Contains(cell.Item)));
        }
    }

    private int Width => TableSample.Commonest(tail.Select(other => other.Length));

    private string[] Names => field ??= [.. below.Column(0), .. below.Column(1)];

    private bool CountsFromZero => row.Index().All(cell => cell.Item == $"{cell.Index}");

    public static bool SharesFirstWord(string cell, IEnumerable<string> names) => HeaderNames.Words(cell) is [var word, ..]
        && names.Where(name => name.StartsWith(word, StringComparison.OrdinalIgnoreCase))
            .Any(name => HeaderNames.Words(name).FirstOrDefault() == word);

    /// <summary>
    /// Whether the row names the rows below it in order, with or without a corner cell, and they hold numbers but for a few slips.
    /// </summary>
    public bool LabelsMatrix()
    {
        var heads = Tables.TableNames.IsTotal(row[^1]) ? row[..^1] : row;
        var hasCorner = heads.Length == below.Length + 1 || (!sample.IsWhole && row.Length >= Width);
        string[] labels = [.. heads.Skip(hasCorner ? 1 : 0)];
        return below.Length >= 2
            && (sample.IsWhole ? labels.Length == below.Length : labels.Length >= below.Length)
            && (labels.Length > 2 || !labels.Any(Cells.IsNumber))
            && labels.AreDistinct()
            && below.Zip(labels).All(pair => pair.First[0] == pair.Second
                || (PrintedLabels.Number(pair.First[0]) is >= 0 and var number && number == PrintedLabels.Number(pair.Second)))
            && below.Any(other => other.Length > 2)
            && below.Sum(other => other.Skip(1).Count(cell => !MatrixCells.IsEntry(cell)))
                <= (labels.Length > 2 && !labels.Any(Cells.IsNumber) ? labels.Length : 0)
            && !(hasCorner && IsRowOfEntries(labels));
    }

    public bool IsTextOverNumbers()
    {
        var data = index < rows.Length / 2 ? tail : below;
        int[] numeric = [.. Enumerable.Range(0, Math.Min(row.Length, 50))
            .Where(column => !Cells.IsMissing(row[column]) && IsNumeric(column))];
        var hasNumber = numeric.Any(column => SampleColumns.AreNumbers([row[column]]) || MatrixCells.IsAbsent(row[column]));
        return numeric.Length > 0 && !hasNumber && !Reappears;

        bool IsNumeric(int column) => (data.Column(column).Any() || sample.IsSpaced ? data : below).IsNumeric(column);
    }

    private double Score()
    {
        var isWideEnough = row.Length >= Width - 1 && (!sample.IsSpaced || row.Length <= Width);
        var isNew = !Reappears;
        return Points.Of(
            (LabelsMatrix(), Points.Stated),
            (NumbersColumns(), Points.Pattern),
            (row[0] == "" && below.Column(0).Count() == below.Length, Points.Pattern),
            (isWideEnough && IsTextOverNumbers(), Points.Pattern),
            (IsNumbersOverText(), Points.Pattern),
            (IsPandasNumbering(), Points.Pattern),
            (isNew && HasHeaderWords(), Points.Pattern),
            (isNew && row.Take(2).All(IsSymbol) && Names.Length > 5 && !Names.Any(IsSymbol), Points.Pattern),
            (isNew && (AloneStandsApart() || StandsOverTriples()), Points.Custom + 1));
    }

    /// <summary>
    /// The first row of a bare symmetric matrix equals its first column, as labels do. Labels that are numbers count
    /// up.
    /// </summary>
    private bool IsRowOfEntries(string[] labels)
    {
        if (row[0] == "" || !row.All(MatrixCells.IsEntry))
        {
            return false;
        }

        var first = Cells.Digits(labels[0]);
        var countUp = first >= 0 && labels.Index().All(label => Cells.Digits(label.Item) == first + label.Index);
        var standOverFlags = below.All(other => other.Skip(1).All(cell => MatrixCells.Entry(cell) is 0 or 1));
        return !countUp && !(standOverFlags && labels.All(label => Cells.Digits(label) >= 0));
    }

    /// <summary>Whether rising numbers stand above a matrix's entries, of which many are 0.</summary>
    private bool NumbersColumns() => row.Length > 4
        && row.Skip(1).Select(cell => (string[])[cell]).ToArray().Rises(0)
        && below.All(other => other.Length > 4 && other.Length <= row.Length + 1)
        && 3 * below.SelectMany(other => other.Skip(1)).Count(cell => MatrixCells.Entry(cell) == 0)
            >= below.Sum(other => other.Length - 1);

    /// <summary>Such as two years above the parties that voters chose in them.</summary>
    private bool IsNumbersOverText() =>
        (CountsFromZero || (below.Length >= 5 && !sample.IsSpaced)) && row.Take(2).All(Cells.IsNumber)
            && !Names.Any(Cells.IsNumber);

    /// <summary>
    /// pandas numbers unnamed columns from 0. A list that truly begins with the edge 0,1 goes on from one of those
    /// nodes, or from 2.
    /// </summary>
    private bool IsPandasNumbering()
    {
        if (sample.IsSpaced || !CountsFromZero || row.Length > 4 || below[0].Length != row.Length)
        {
            return false;
        }

        var goesOn = below[0].Take(2).Any(cell => cell is "0" or "1" or "2");
        var comesAgain = below.Count(other => other.Take(2).SequenceEqual(row.Take(2))) == 1
            && below.Select(other => string.Join(',', other.Take(2))).AreDistinct();
        var isOddWeight = row.Length == 3 && below.Length >= 5 && below.Column(2).All(cell => cell.Contains('.'));
        return !goesOn || comesAgain || isOddWeight;
    }

    private bool HasHeaderWords() =>
        row.Take(2).Any(HeaderNames.IsHeaderWord) && !row.Take(2).Any(cell => SharesFirstWord(cell, Names));

    /// <summary>
    /// The clue that holds in any language: the row's words come nowhere else, while nearly every other row shares a name with another.
    /// Files with spaces have headers less often, so they need more rows to show it.
    /// </summary>
    private bool AloneStandsApart()
    {
        var counts = Names.CountBy(name => name).ToDictionary();
        var apart = below.Count(other => other.Take(2).All(name => counts.GetValueOrDefault(name) <= 1));
        var looksLikeData = row.Any(cell => Cells.IsNumber(cell) || below.Any(other => other.Skip(2).Contains(cell)))
            || row.Take(2).Any(cell => cell.Any(char.IsDigit) && Names.Any(name => Shape(name) == Shape(cell)));
        return below.Length >= (sample.IsSpaced ? 20 : 5) && 100 * apart <= below.Length && row.Length == Width
            && !looksLikeData;

        static string Shape(string name) =>
            string.Concat(name.Select(letter => char.IsDigit(letter) ? '0' : char.IsLetter(letter) ? 'a' : letter).Distinct());
    }

    /// <summary>The same clue for rows of a node, a kind or a number, and a node: the middle column repeats its values, but never the row's.</summary>
    private bool StandsOverTriples()
    {
        var counts = below.Column(0).Concat(below.Column(2)).CountBy(name => name).ToDictionary();
        return row.Length == 3 && below.Length >= 3 && below.All(other => other.Length == 3) && !row.Any(cell => cell.Any(char.IsDigit))
            && !counts.ContainsKey(row[0]) && !counts.ContainsKey(row[2]) && !below.Column(1).AreDistinct() && !below.Column(1).Any(counts.ContainsKey)
            && 10 * below.Count(other => counts.GetValueOrDefault(other[0]) + counts.GetValueOrDefault(other[2]) <= 2) <= below.Length;
    }

    /// <summary>Such as u, v or R's V1.</summary>
    private static bool IsSymbol(string cell) =>
        cell is [var first, .. var rest] && char.IsAsciiLetter(first) && rest.All(char.IsDigit);
}
