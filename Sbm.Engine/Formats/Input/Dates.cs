using System.Globalization;
using System.Text.RegularExpressions;

namespace Sbm.Engine.Formats.Input;

/// <summary>Reads dates as people write them. A zone or an offset is turned into UTC, and a clock without one is taken as it stands.</summary>
internal static partial class Dates
{
    private const DateTimeStyles Styles = DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal | DateTimeStyles.AllowWhiteSpaces;

    /// <summary>
    /// The date if the day comes before the month, and if it comes after. The two differ only for a text such as 01/02/2024,
    /// and each is null if it would be no date.
    /// </summary>
    public static (DateTime? DayFirst, DateTime? MonthFirst) Read(ReadOnlySpan<char> text)
    {
        if (text is [_, _, _, _, '-', _, _, '-', ..] && Parse(text) is { } standard)
        {
            return (standard, standard);
        }

        var plain = Ornament().Replace(text.ToString(), "");
        if (DayAndMonth().Match(plain) is { Success: true, Groups: var parts })
        {
            var year = CultureInfo.InvariantCulture.Calendar.ToFourDigitYear(int.Parse(parts["year"].Value, CultureInfo.InvariantCulture));
            DateTime? With(string month, string day) => Parse($"{year:0000}-{parts[month]}-{parts[day]} {parts["clock"]}");
            return (With(month: "second", day: "first"), With(month: "first", day: "second"));
        }

        var date = Unmistakable(plain);
        return (date, date);
    }

    /// <summary>A date such as 20240131, which could as well be a number.</summary>
    public static DateTime? ReadDigits(ReadOnlySpan<char> text) =>
        DateTime.TryParseExact(text, "yyyyMMdd", CultureInfo.InvariantCulture, Styles, out var date) ? date : null;

    /// <summary>The parser would fill in a missing year or day from today, and a file must read the same on any day.</summary>
    private static DateTime? Unmistakable(string text) => text switch
    {
        _ when Quarter().Match(text) is { Success: true, Groups: var parts } => Parse($"{parts["year"]}-{(3 * (parts["quarter"].Value[0] - '0')) - 2}-1"),
        { Length: 4 } when text.All(char.IsAsciiDigit) => Parse($"{text}-1-1"),
        _ when Clock().IsMatch(text) => Parse($"1970-01-01 {text}"),
        _ => HasYear().IsMatch(text) && !Cells.IsNumber(text) ? Parse(text) : ReadDigits(text),
    };

    private static DateTime? Parse(ReadOnlySpan<char> text) => DateTime.TryParse(text, CultureInfo.InvariantCulture, Styles, out var date) ? date : null;

    [GeneratedRegex(@"(?<=[0-9])(st|nd|rd|th)\b| UTC\z| \([A-Z]{2,5}\)\z")]
    private static partial Regex Ornament();

    [GeneratedRegex(@"\A(?<first>[0-9]{1,2})[-/. ] ?(?<second>[0-9]{1,2})[-/. ] ?(?<year>[0-9]{4}|[0-9]{2})([ T,]+(?<clock>.+))?\z")]
    private static partial Regex DayAndMonth();

    [GeneratedRegex(@"\A((?<year>[0-9]{4})[- ]?Q(?<quarter>[1-4])|Q(?<quarter>[1-4])[- /]?(?<year>[0-9]{4}))\z")]
    private static partial Regex Quarter();

    [GeneratedRegex(@"\A[0-9]{1,2}:[0-9]{2}(:[0-9]{2}(\.[0-9]+)?)?( ?[AaPp][Mm])?\z")]
    private static partial Regex Clock();

    [GeneratedRegex(@"(?<![0-9:.+])[0-9]{4}(?![0-9])|\A[0-9]{1,2}[- ]?[A-Za-z]{3}[- ]?[0-9]{2}\b")]
    private static partial Regex HasYear();
}
