using System.Globalization;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Formats.Writing;

/// <summary>The leading apostrophe that makes a spreadsheet take a cell as text. Plain numbers need none.</summary>
internal static class FormulaGuard
{
    public static string Add(string cell) => NeedsGuard(cell) ? "'" + cell : cell;

    public static string Remove(string cell) => cell.StartsWith('\'') && NeedsGuard(cell) ? cell[1..] : cell;

    /// <summary>A name with the guard and the same without it become one.</summary>
    public static Categories? Remove(Categories? categories) =>
        categories?.Names.Select(Remove).ToArray() is { } plain && !plain.SequenceEqual(categories.Names)
            ? Categories.Of(categories.Codes.ToArray().Select(code => plain[code]))
            : categories;

    /// <summary>A guarded cell is guarded again, so that <see cref="Remove(string)"/> undoes <see cref="Add"/> for every text.</summary>
    private static bool NeedsGuard(ReadOnlySpan<char> cell)
    {
        var text = cell.TrimStart('\'');
        return text is ['\t' or '\r', ..] || (text.TrimStart() is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..] && !IsNumber(text));
    }

    private static bool IsNumber(ReadOnlySpan<char> text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number);
}
