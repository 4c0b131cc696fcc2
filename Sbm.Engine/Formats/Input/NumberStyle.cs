using System.Buffers;
using System.Text.RegularExpressions;

namespace Sbm.Engine.Formats.Input;

/// <summary>
/// How a table parts the thousands of its numbers. Only its other cells tell whether 1,204 is over a thousand or under
/// two.
/// </summary>
/// <param name="ThousandsMark">A comma or a point, or nothing where neither is known to part thousands.</param>
internal readonly partial record struct NumberStyle(char ThousandsMark)
{
    private static readonly SearchValues<char> Digits = SearchValues.Create("-0123456789");
    private static readonly SearchValues<char> DigitsAndMarks = SearchValues.Create("-0123456789,.");

    /// <summary>Finds the mark, where every cell that has it agrees and at least one can mean nothing else, or the other mark is the decimal one.</summary>
    /// <param name="cells">A table's first cells.</param>
    /// <param name="isCommaSeparated">Tools that write decimal commas do not part cells with commas.</param>
    public static NumberStyle Of(IEnumerable<string> cells, bool isCommaSeparated)
    {
        string[] marked =
            [.. cells.Where(cell => cell.AsSpan().ContainsAny(',', '.') && !cell.AsSpan().ContainsAnyExcept(DigitsAndMarks))];
        foreach (var mark in ",.")
        {
            string[] own = [.. marked.Where(cell => cell.Contains(mark))];
            var otherIsDecimal = marked.Any(cell => !cell.Contains(mark) && MarkOf(cell) is null && !double.IsNaN(Cells.Number(cell)));
            var isSure = (mark == ',' && isCommaSeparated) || otherIsDecimal || own.Any(cell => double.IsNaN(Cells.Number(cell)));
            if (own.Length > 0 && isSure && own.All(cell => MarkOf(cell) == mark))
            {
                return new(mark);
            }
        }

        return default;
    }

    /// <summary>NaN for what is no number.</summary>
    public double Read(ReadOnlySpan<char> cell)
    {
        var plain = Cells.Number(cell);
        var mayBeGrouped = double.IsNaN(plain) || (ThousandsMark != default && cell.Contains(ThousandsMark));
        if (!mayBeGrouped || MarkOf(cell) is not { } mark || (mark != ThousandsMark && !double.IsNaN(plain)))
        {
            return plain;
        }

        return Cells.Number(cell.ToString().Replace($"{mark}", "", StringComparison.Ordinal));
    }

    private static char? MarkOf(ReadOnlySpan<char> cell) =>
        cell is [_, _, _, _, _, ..] && Grouped().IsMatch(cell) ? cell[cell.IndexOfAnyExcept(Digits)] : null;

    /// <summary>Three points make an IP address, so numbers with points stop short of a billion.</summary>
    [GeneratedRegex(@"\A-?[1-9]\d{0,2}((,\d{3})+(\.\d+)?|(\.\d{3}){1,2}(,\d+)?|(?<mark>[ '’\u00A0\u202F])\d{3}(\k<mark>\d{3})*([.,]\d+)?)\z")]
    private static partial Regex Grouped();
}
