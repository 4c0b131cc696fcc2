namespace Sbm.Engine.Formats.Input;

/// <summary>Rows such as <c>a: b, c, d</c>. The first cell keeps its colon, which marks the table as lists of neighbours.</summary>
internal sealed class ColonRows(TextReader text) : RowReader
{
    /// <summary>Stands for these rows where a separator is asked for.</summary>
    public const char Separator = '\n';

    private readonly LineReader lines = new(text);

    public override long Line => lines.Number;

    /// <summary>
    /// Whether each line has a name of its own before a colon, and then others with commas or semicolons between them.
    /// Names such as chr1:500, and times of day, have a colon too, so the lines must also differ in length or name each other.
    /// </summary>
    public static bool Fit(List<string> lines)
    {
        if (lines.Count < 2 || !lines.TrueForAll(line => line.IndexOf(':') is > 0 and var colon && line.AsSpan(0, colon).IndexOfAny(",;\t") < 0))
        {
            return false;
        }

        var rows = lines.ConvertAll(line => line.Split(':', 2));
        HashSet<string> heads = [.. rows.Select(row => row[0].Trim())];
        var lists = rows.ConvertAll(row => row[1].Split([',', ';'], StringSplitOptions.TrimEntries));
        var isSpaced = rows.TrueForAll(row => row[1] is [] or [' ' or '\t', ..] && !row[1].Contains(": "));
        bool[] signs = [isSpaced, lists.DistinctBy(list => list.Length).Count() > 1, lists.Exists(list => list.Any(heads.Contains))];
        return heads.Count == rows.Count && lists.Exists(list => list.Length > 1) && signs.Count(holds => holds) >= 2;
    }

    public override void Dispose() => text.Dispose();

    protected override bool Advance() => lines.Read();

    protected override void AddCells()
    {
        var line = Cells.Trim(lines.Current);
        var end = BeginsWithMark(line) || !line.Contains(':') ? line.Length : line.IndexOf(':') + 1;
        Add(line[..end] is [.. var name, ':'] ? $"{Plain(name)}:" : line[..end]);
        var rest = Cells.Trim(line[end..]);
        rest = rest is ['[', .. var inner, ']'] ? inner : rest;
        foreach (var cell in rest.SplitAny(",;"))
        {
            Add(Plain(rest[cell]));
        }

        static ReadOnlySpan<char> Plain(ReadOnlySpan<char> cell) =>
            Cells.Trim(cell) is ['"' or '\'', .. var quoted, '"' or '\''] ? quoted : Cells.Trim(cell);
    }
}
