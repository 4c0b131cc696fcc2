using System.Text.RegularExpressions;
using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats.Readings;

/// <summary>Printed tables number their labels, as in "Marsh (4)" or "4. Marsh", and may head a column with its number alone.</summary>
internal static partial class PrintedLabels
{
    public static string Text(string label) => Numbered().Match(label) is { Success: true } match ? match.Groups["text"].Value : label;

    /// <summary>The number of a label, or -1.</summary>
    public static long Number(string label) => Cells.Digits(Numbered().Match(label) is { Success: true } match ? match.Groups["number"].Value : label);

    /// <summary>The columns' labels as the rows have them, and whether the rows must lose their numbers for that.</summary>
    public static (string[] Across, bool HasNumberedRows) Match(string[] across, string[] down)
    {
        if (across.Intersect(down).Any(label => !Tables.TableNames.IsTotal(label)))
        {
            return (across, false);
        }

        var textOf = down.Where(label => Text(label) != label).DistinctBy(Number).ToDictionary(Number, Text);
        var hasNumberedRows = textOf.Count > 1 && textOf.Count >= down.Length - 1;
        string[] plain = [.. across.Select(label => hasNumberedRows && (Text(label) == "" || Cells.Digits(label) >= 0)
            ? textOf.GetValueOrDefault(Number(label), label)
            : Text(label))];
        var common = plain.Intersect(hasNumberedRows ? down.Select(Text) : down).Count(label => label != "");
        return plain.AreDistinct() && 2 * common > Math.Min(across.Length, down.Length) ? (plain, hasNumberedRows) : (across, false);
    }

    [GeneratedRegex(@"\A(?:(?<text>.*?)\s*[(\[](?<number>\d{1,4})[)\]]|[(\[]?(?<number>\d{1,4})(?:[.)\]](?!\d)\s*|\s+)(?<text>.*))\z")]
    private static partial Regex Numbered();
}
