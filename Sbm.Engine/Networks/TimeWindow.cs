using System.Globalization;
using System.Text.RegularExpressions;

namespace Sbm.Engine.Networks;

/// <summary>The step of time: so many months of the calendar, or else a fixed length.</summary>
/// <param name="Text">A number, or a duration in ISO 8601.</param>
/// <param name="Months">The months that it lasts, or 0.</param>
/// <param name="Length">Otherwise its length, which for a duration is in seconds.</param>
internal sealed partial record TimeWindow(string Text, int Months, double Length)
{
    /// <summary>With more windows, few ties would fall into two that follow each other, and lasting ones would pass for new.</summary>
    public const int MostUnasked = 200;

    private const double Week = 7 * TimeSpan.SecondsPerDay;

    /// <summary>Weeks begin on Mondays, of which the first in 1970 was on 5 January.</summary>
    private const double FirstMonday = 4 * TimeSpan.SecondsPerDay;

    private static readonly string[] UsualDurations =
        ["PT1S", "PT10S", "PT1M", "PT10M", "PT1H", "PT6H", "P1D", "P1W", "P1M", "P3M", "P1Y", "P5Y", "P10Y", "P100Y"];

    public bool IsDuration => Text.StartsWith('P');

    /// <exception cref="InvalidInputException">It is neither a positive number nor a positive duration.</exception>
    public static TimeWindow Parse(string text)
    {
        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && number > 0 && double.IsFinite(number))
        {
            return new(text, 0, number);
        }

        var parts = Duration().Match(text).Groups;
        double Part(string name) => parts[name].Success ? double.Parse(parts[name].Value, CultureInfo.InvariantCulture) : 0;
        var months = (12 * Part("years")) + Part("months");
        var seconds = (Week * Part("weeks")) + (TimeSpan.SecondsPerDay * Part("days")) + (3600 * Part("hours")) + (60 * Part("minutes")) + Part("seconds");
        return (months > 0) != (seconds > 0)
            ? new(text, (int)months, seconds)
            : throw Invalid("window must be a positive number, or a duration such as P1Y, P3M, P1W, P1D or PT1H. Months cannot be mixed with days.");
    }

    /// <summary>The window that was asked for. Otherwise none, or if the times are too many, the finest usual one that leaves few enough.</summary>
    /// <exception cref="InvalidInputException">The window does not suit the times.</exception>
    public static TimeWindow? For(EdgeTimes times, string? asked)
    {
        var known = times.Numbers.Where(double.IsFinite);
        var (first, last) = (known.Min(), known.Max());

        // Numbers that would be the years 1973 to 2286 in seconds are hardly anything else.
        var haveCalendar = times.AreDates || (first >= 1e8 && last < 1e10);
        if (asked is not null)
        {
            return Suited(Parse(asked), times.AreDates, haveCalendar, Math.Max(-first, last));
        }

        bool AreFew(IEnumerable<double> starts) => !starts.Distinct().Skip(MostUnasked).Any();
        var usual = haveCalendar ? UsualDurations.Select(Parse) : RoundNumbers(least: ((last / 100) - (first / 100)) / MostUnasked);
        return AreFew(known) ? null : usual.First(window => AreFew(known.Select(window.StartOf)));
    }

    /// <summary>The start of the window in which a time lies.</summary>
    public double StartOf(double time)
    {
        if (Months > 0)
        {
            var date = EdgeTimes.DateOf(time);
            var month = Math.Max(12, ((12 * date.Year) + date.Month - 1) / Months * Months);
            return EdgeTimes.SecondsOf(new DateTime(month / 12, (month % 12) + 1, 1, 0, 0, 0, DateTimeKind.Utc));
        }

        // In binary, 0.3 / 0.1 falls just short of 3, and 3 × 0.1 just beyond 0.3.
        var origin = IsDuration && Length % Week == 0 ? FirstMonday : 0;
        var start = origin + (Length * Math.Floor(Math.Round((time - origin) / Length, 9)));
        return double.IsInteger(start) || Math.Abs(start) is < 1e-9 or > 1e9 ? start : (double)(decimal)start;
    }

    /// <summary>A time as briefly as this window allows, such as 2016 for a year. Null unless the window is a duration.</summary>
    public string? Label(double time) => !IsDuration ? null : EdgeTimes.DateOf(time).ToString(
        Months > 0 ? (Months % 12 == 0 ? "yyyy" : "yyyy-MM")
        : Length % TimeSpan.SecondsPerDay == 0 ? "yyyy-MM-dd"
        : Length % 60 == 0 ? "yyyy-MM-dd HH:mm"
        : "yyyy-MM-dd HH:mm:ss",
        CultureInfo.InvariantCulture);

    private static TimeWindow Suited(TimeWindow window, bool areDates, bool haveCalendar, double largestTime) => window switch
    {
        { IsDuration: false } when areDates => throw Invalid("window is a number, but the times are dates. Give a duration, such as P1Y, P1D or PT1H."),
        { IsDuration: true } when !haveCalendar => throw Invalid("window is a duration, but the times are plain numbers. Give a number, such as 1."),
        { Months: 0 } when largestTime / window.Length > 1e15 => throw Invalid("window is finer than these times can be told apart. Give a longer one."),
        _ => window,
    };

    /// <summary>1, 2, 5, 10, 20 and so on, in any decimal place.</summary>
    private static IEnumerable<TimeWindow> RoundNumbers(double least) =>
        from power in Enumerable.Range((int)Math.Floor(Math.Log10(Math.Max(least, 1e-300))), 6)
        from digit in "125"
        select Parse(double.Parse($"{digit}e{power}", CultureInfo.InvariantCulture).ToString(CultureInfo.InvariantCulture));

    private static InvalidInputException Invalid(string message) => new("invalid-option", message);

    [GeneratedRegex(@"\AP((?<years>[0-9]{1,4})Y)?((?<months>[0-9]{1,4})M)?((?<weeks>[0-9]{1,5})W)?((?<days>[0-9]{1,6})D)?"
        + @"(T((?<hours>[0-9]{1,6})H)?((?<minutes>[0-9]{1,6})M)?((?<seconds>[0-9]{1,9}(\.[0-9]{1,6})?)S)?)?\z")]
    private static partial Regex Duration();
}
