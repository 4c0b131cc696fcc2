using System.Globalization;

namespace Sbm.Engine;

/// <summary>Numbers and lists as English prose has them, whatever the caller's culture.</summary>
internal static class Words
{
    /// <summary>Lower odds against no structure are weak evidence.</summary>
    private const double LeastStrongOdds = 100;

    private const int UsualDigits = 3;
    private const int AllDigits = 17;

    /// <summary>A number with its noun: "1 node", "1,222 nodes".</summary>
    public static string Count(long count, string noun) => $"{Whole(count)} {(count == 1 ? noun : Plural(noun))}";

    /// <summary>The verb that follows a number: "1 edge has", "2 edges have".</summary>
    public static string Have(long count) => count == 1 ? "has" : "have";

    public static string Plural(string noun) => noun.EndsWith("ty", StringComparison.Ordinal) ? $"{noun[..^1]}ies" : $"{noun}s";

    public static string Capitalised(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    public static string Whole(double value) => value.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>A value of any size to about so many significant digits. Four digits get no comma, since they may be a year.</summary>
    public static string Rounded(double value, int digits = UsualDigits)
    {
        var size = Math.Abs(value);
        var format = size < Math.Pow(10, digits - 1) || size >= 1e7 ? $"G{digits}" : size < 1e4 ? "F0" : "N0";
        return value.ToString(format, CultureInfo.InvariantCulture).Replace('-', '−').Replace('E', 'e');
    }

    /// <summary>The fewest digits at which <see cref="Rounded"/> writes these distinct values differently.</summary>
    public static int DigitsToTellApart(IReadOnlyList<double> values) => Enumerable.Range(UsualDigits, AllDigits - UsualDigits)
        .FirstOrDefault(digits => values.DistinctBy(value => Rounded(value, digits)).Count() == values.Count, AllDigits);

    /// <summary>Never rounds a doubt away to 100%, or a chance to 0%.</summary>
    public static string Percent(double share) => share switch
    {
        > 0.99 and < 1 - 1e-9 => "over 99%",
        > 0 and < 0.01 => "under 1%",
        _ => $"{Whole(100 * share)}%",
    };

    /// <summary>"a", "a and b", or "a, b and c".</summary>
    public static string List(IEnumerable<string> items) => items.ToArray() switch
    {
        [] => "",
        [var only] => only,
        [.. var first, var last] => $"{string.Join(", ", first)} and {last}",
    };

    /// <summary>Joins those sentences that are not null.</summary>
    public static string Paragraph(params string?[] sentences) => string.Join(' ', sentences.OfType<string>());

    /// <summary>A type's name, which is not left a bare number among the numbers of groups.</summary>
    public static string Type(string name) => name.All(char.IsAsciiDigit) ? $"type {name}" : name;

    /// <summary>Such as "plant: 3, insect: 4".</summary>
    public static string ByType(IEnumerable<(string Name, int Count)> types) =>
        string.Join(", ", types.Select(type => $"{Type(type.Name)}: {Whole(type.Count)}"));

    public static string Bits(double bits) => FormattableString.Invariant($"{bits:N1} bits");

    /// <summary>The end of a sentence about bits that are saved, each of which doubles the odds.</summary>
    public static string Odds(double bitsSaved) => Math.Pow(2, bitsSaved) switch
    {
        >= 1e6 => ": odds of over a million to 1",
        >= LeastStrongOdds and var odds => $": odds of about {Whole(ToTwoDigits(odds))} to 1",
        >= 1 => $": odds of under {Whole(LeastStrongOdds)} to 1, which is weak evidence",
        _ => "",
    };

    private static double ToTwoDigits(double value)
    {
        var unit = Math.Pow(10, Math.Floor(Math.Log10(value)) - 1);
        return unit * Math.Round(value / unit);
    }
}
