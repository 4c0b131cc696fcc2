namespace Sbm.Benchmarks.Reporting;

/// <summary>A table of text. A column is set to the right if its cells all begin like numbers.</summary>
internal sealed class MarkdownTable(params string[] headings)
{
    private readonly List<string[]> rows = [];

    public void Add(params string[] cells)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(cells.Length, headings.Length);
        rows.Add(cells);
    }

    public override string ToString()
    {
        var rule = headings.Select((_, column) => rows.All(row => IsNumeric(row[column])) ? "--:" : "---");
        return string.Join('\n', [Line(headings), $"|{string.Join('|', rule)}|", .. rows.Select(Line)]);
    }

    private static bool IsNumeric(string cell) => cell.Length == 0 || char.IsAsciiDigit(cell[0]) || cell[0] is '-' or '+' or '−' or '–';

    private static string Line(IEnumerable<string> cells) => $"| {string.Join(" | ", cells.Select(cell => cell.Replace("|", "\\|", StringComparison.Ordinal)))} |";
}
