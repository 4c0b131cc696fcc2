using Sbm.Engine.Formats.Input;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Formats.Building;

/// <summary>Turns what a file says of its edges' times into numbers. Times that cannot be used are refused if they were asked for, and else left out.</summary>
internal sealed class TimeRules(ReadContext context)
{
    private const int MostRemembered = 10_000;

    /// <summary>Most files repeat a few dates, and parsing one takes longer than the rest of its row.</summary>
    private readonly Dictionary<string, double>.AlternateLookup<ReadOnlySpan<char>> known =
        new Dictionary<string, double>().GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>The first value that is readable settles this.</summary>
    private bool? areDates;
    private (int Count, string? First) unreadable;

    // Examples of dates in which day and month could be swapped, and of those that allow only one order.
    private string? swappable, dayFirst, monthFirst;
    private bool anyInFixedOrder;

    /// <summary>Whether the user or our own JSON named the times, so that they are no guess.</summary>
    public bool AreRequired { get; set; } = context.Options.Time is not null;

    /// <summary>Whether their name calls them dates, so that 20240131 is one.</summary>
    public bool AreCalledDates { get; set; }

    public bool AreDates => areDates is true;

    /// <summary>NaN if it is missing or unreadable. A date that could be swapped has its day first, until <see cref="Review"/>.</summary>
    public double Read(ReadOnlySpan<char> text)
    {
        if (Cells.IsMissing(text))
        {
            return double.NaN;
        }

        var isDate = areDates ?? (AreCalledDates && Dates.ReadDigits(text) is not null);
        if (!isDate && Cells.Number(text) is var number && double.IsFinite(number))
        {
            areDates = false;
            return number + 0.0;
        }

        var time = areDates is false ? double.NaN : known.TryGetValue(text, out var seen) ? seen : ReadDate(text);
        if (double.IsNaN(time))
        {
            unreadable = AreRequired ? throw Unreadable(text) : (unreadable.Count + 1, unreadable.First ?? text.ToString());
        }

        return time;
    }

    /// <summary>Settles the order of day and month, and warns. Returns whether the network keeps its times.</summary>
    public bool Review(Span<double> times, int edgeCount)
    {
        var timed = times.Length - times.Count(double.NaN);
        if (timed == 0 && edgeCount > 0 && context.Options.Time is { } name && !context.IgnoresTimes)
        {
            throw Refusal.Option($"time is {Refusal.Quote(name)}, but no edge has a value of that name. Give a column or an edge attribute, or leave time out.");
        }

        if (unreadable.Count > timed)
        {
            return Drop($"The edges have times such as {Refusal.Quote(unreadable.First!)}, which are neither numbers nor dates.", "Write dates as 2024-01-31.");
        }

        if (timed == 0 || !SettleOrder(times))
        {
            return false;
        }

        if (timed < edgeCount)
        {
            var example = unreadable.First is { } text ? $", or one that cannot be read, such as {Refusal.Quote(text)}" : "";
            context.Warn("times-missing",
                $"{edgeCount - timed:N0} of the {edgeCount:N0} edges {Words.Have(edgeCount - timed)} no time{example}. "
                + "A job with useTimes leaves such edges out.");
        }

        return true;
    }

    private static InvalidInputException Unreadable(ReadOnlySpan<char> text) => Refusal.Invalid($"{Refusal.Quote(text)} cannot be read as a time. "
        + "Times are all numbers, or all dates such as 2024-01-31 or 2024-01-31T09:30. Mend it, or set time=none.");

    private double ReadDate(ReadOnlySpan<char> text)
    {
        var (ifDayFirst, ifMonthFirst) = Dates.Read(text);
        var date = context.Options.DayFirst switch { true => ifDayFirst, false => ifMonthFirst, null => ifDayFirst ?? ifMonthFirst };
        if (date is null)
        {
            return double.NaN;
        }

        areDates = true;
        anyInFixedOrder |= ifDayFirst == ifMonthFirst && date.Value.Day != date.Value.Month;
        if (ifDayFirst != ifMonthFirst)
        {
            ref var example = ref ifDayFirst is null ? ref monthFirst : ref ifMonthFirst is null ? ref dayFirst : ref swappable;
            example ??= text.ToString();
        }

        var time = EdgeTimes.SecondsOf(date.Value);
        return known.Dictionary.Count < MostRemembered ? known[text] = time : time;
    }

    /// <summary>One date such as 31/01/2024 settles the order for all. Returns whether it is settled.</summary>
    private bool SettleOrder(Span<double> times)
    {
        if (swappable is null || context.Options.DayFirst is not null || (dayFirst is not null && monthFirst is null))
        {
            return true;
        }

        if (dayFirst is not null || monthFirst is null || anyInFixedOrder)
        {
            return Drop($"In dates such as {Refusal.Quote(swappable)}, the day and the month could be swapped.",
                "Set dayFirst=true if the day comes first. Set dayFirst=false if the month does.");
        }

        foreach (ref var time in times)
        {
            if (!double.IsNaN(time) && EdgeTimes.DateOf(time) is { Day: <= 12 } date)
            {
                time = EdgeTimes.SecondsOf(new DateTime(date.Year, date.Day, date.Month, 0, 0, 0, DateTimeKind.Utc) + date.TimeOfDay);
            }
        }

        return true;
    }

    private bool Drop(string cause, string cure)
    {
        context.Warn("times-dropped", AreRequired ? throw Refusal.Ambiguous($"{cause} {cure}") : $"{cause} So the times were left out. {cure}");
        return false;
    }
}
