using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats.Readings;

/// <summary>Parts a table's first rows into titles, a header and data.</summary>
internal sealed class HeaderFinder(TableSample sample, ReadContext context)
{
    private const int MostTitles = 20;

    private readonly string[][] rows = [.. sample.Rows.Select(row => row.Cells)];

    /// <summary>Titles and headers come first, so the later half shows what data looks like.</summary>
    private string[][] Tail => field ??= rows[(rows.Length / 2)..];

    private int Width => TableSample.Commonest(Tail.Select(row => row.Length));

    /// <summary>Where the labels stand, if the table proved to be a matrix with bands.</summary>
    public MatrixBands? Bands { get; private set; }

    /// <summary>The names of the columns, if there are any, and the position in the sample of the first row of data.</summary>
    public (string[]? Header, int FirstData) Find()
    {
        if (sample.HasHeader)
        {
            return (rows[0], 1);
        }

        var options = context.Options;
        var isOpen = options is { Header: null, Source: null, Target: null, Layout: null or TableLayout.Matrix };
        var mayBeMatrix = isOpen && options.Format is not ("edgelist" or "adjlist" or "sif");
        if (mayBeMatrix && (Bands = MatrixBands.Find(rows)) is { } bands)
        {
            context.Warn("title-skipped", $"The matrix is labelled in line {sample.Rows[bands.LabelRow].Line} and "
                + $"column {bands.LabelColumn + 1}. "
                + "Other rows above its entries were skipped, and so were columns beside them that have no heading.");
            return (rows[bands.LabelRow], bands.FirstRow);
        }

        var named = options.Header is false ? -1 : Enumerable.Range(0, Math.Min(rows.Length, MostTitles)).FirstOrDefault(NamesTheEnds, -1);
        var commented = options.Header is false || named >= 0 ? null : CommentedHeader();
        var first = named >= 0 ? named : CountTitles();
        var isHeader = named >= 0 || (commented is null && (options.Header ?? IsHeader(first)));
        if (first > 0)
        {
            context.Warn("title-skipped", $"The rows above line {sample.Rows[first].Line}, beginning with {Refusal.Quote(string.Join(' ', rows[0]))}, were skipped as a title.");
        }

        if (isHeader && named < 0 && options.Header is null && !Clues(first).LabelsMatrix() && rows[first][0] != "")
        {
            context.Warn("header-assumed", $"Line {sample.Rows[first].Line}, {Refusal.QuoteAll(rows[first])}, was read as a header. Set header=false if it is data.");
            context.Offer("The first row is data, and no header", options with { Header = false });
        }

        return isHeader ? (rows[first], first + (IsUnderlined(first) ? 2 : 1)) : (commented, first);
    }

    private HeaderClues Clues(int index) => new(rows, index, sample);

    private bool IsHeader(int index) => Clues(index).IsHeader;

    /// <summary>Markdown and database shells draw a line under the header.</summary>
    private bool IsUnderlined(int index) =>
        index + 1 < rows.Length && string.Concat(rows[index + 1]) is var line && line.Contains("---")
            && !line.AsSpan().ContainsAnyExcept("-+:| ");

    private bool NamesTheEnds(int index)
    {
        var row = rows[index];
        var below = rows[(index + 1)..];
        var isProse = sample.IsSpaced && below.Length > 0 && row.Length > below.Max(other => other.Length);
        var followsData = index > 2 && !sample.Rows[index].AfterGap && rows.Take(index).All(other => other.Length == row.Length);
        if (isProse || followsData || row.Length < 2)
        {
            return false;
        }

        // "node1,node2" above "node2,node3" is data, while "source,target" is a header even above a node called source.
        if (HasChosenName(row) || HeaderNames.EndPairs(row) is not [var pair, ..])
        {
            return HasChosenName(row);
        }

        var names = below.Column(pair.Source).Concat(below.Column(pair.Target));
        var hasEvidence = below.Length > 0 || row.Any(cell => HeaderNames.AsWeight(cell) >= WeightName.Likely);
        var comesAgain = pair.IsEveryday && names.Contains(row[pair.Target]);
        var looksLikeData = comesAgain || HeaderClues.SharesFirstWord(row[pair.Source], names);
        return (pair.Stem == "" && !pair.IsEveryday) || (hasEvidence && !looksLikeData);
    }

    private bool HasChosenName(string[] row) =>
        ((string?[])[context.Options.Source, context.Options.Target, context.IgnoresWeights ? null : context.Options.Weight])
            .Any(name => name is not null && Cells.Digits(name) < 0 && row.Contains(name.Trim(), StringComparer.OrdinalIgnoreCase));

    /// <summary>The last comment above the data that has a name for each column, and that names the ends or the weight.</summary>
    private string[]? CommentedHeader()
    {
        var widest = rows.Max(row => row.Length);
        return sample.Comments.TakeWhile(comment => comment.Line < sample.Rows[0].Line).Select(Unmarked).LastOrDefault(names =>
            (names.Length == widest || (names.Length > widest && !sample.IsSpaced && HeaderNames.EndPairs(names) is [{ Source: 0, Target: 1 }, ..]))
            && (HeaderNames.EndPairs(names).Count > 0 || HasChosenName(names) || NamesWeight(names) || IsMarkedHeader(names)));
    }

    /// <summary>
    /// A comment whose cells are parted like the rows', and hold words of headers, as in "#Interaction ID, Gene,
    /// Action".
    /// </summary>
    private bool IsMarkedHeader(string[] names) => !sample.IsSpaced && names.Length > 2 && names.Any(HeaderNames.IsHeaderWord)
        && !names.Any(Cells.IsNumber) && sample.Comments.Any(comment => comment.Cells.Skip(1).SequenceEqual(names.Skip(1)));

    private static bool NamesWeight(string[] names) =>
        names.Skip(2).Any(name => HeaderNames.AsWeight(name) == WeightName.Certain);

    private string[] Unmarked(SampleRow comment)
    {
        string[] cells = [comment.Cells[0].TrimStart('#', '%', '/').Trim(), .. comment.Cells[1..]];
        return sample.IsSpaced || cells.Length == 1 ? string.Join(' ', cells).Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries) : cells;
    }

    private int CountTitles()
    {
        var count = 0;
        while (count < Math.Min(rows.Length - 1, MostTitles) && IsUnlikeData(count) && !(IsHeader(count) && !IsUnlikeData(count + 1))
            && !Clues(count).LabelsMatrix())
        {
            count++;
        }

        // Without a sign that they are titles, odd rows are data, and are refused as such.
        var hasHeader = context.Options.Header ?? IsHeader(count);
        var titles = rows[..count];
        var areTitles = sample.Rows[count].AfterGap
            || titles.All(title => title is [var word] && Cells.Direction(word) is not null)
            || (hasHeader && (count == 1 || titles.All(title => title.Length != Width)))
            || titles.All(title => title.Length != Width && (string.Join(' ', title).AsSpan().ContainsAny(" ,;") || (rows.Length > 5 && Cells.Digits(title[0]) > 0)));
        return areTitles ? count : 0;
    }

    private bool IsUnlikeData(int index)
    {
        var length = rows[index].Length;
        var (narrowest, widest) = (Tail.Min(row => row.Length), Tail.Max(row => row.Length));
        var isRagged = context.Options.Layout == TableLayout.Lists || context.Options.Format is "sif" or "adjlist" || widest - narrowest > 1;
        var gapFollows = sample.Rows.Skip(index + 1).Take(4).Any(row => row.AfterGap);
        return Clues(index).IsTextOverNumbers()
            || (length == 1 && Cells.Direction(rows[index][0]) is not null && narrowest > 1)
            || (length == 1 && narrowest > 1 && (!isRagged || gapFollows) && (!sample.IsSpaced || widest == 2 || gapFollows))
            || (gapFollows && !isRagged && (length < narrowest || (sample.IsSpaced && length > widest))
                && !rows[index].All(Cells.IsNumber) && !Clues(index).Reappears);
    }
}
