using System.Globalization;

namespace Sbm.Engine.Networks;

/// <summary>The time of each edge: numbers, such as years, or dates.</summary>
public sealed class EdgeTimes
{
    private const string WithClock = "yyyy-MM-ddTHH:mm:ss.FFFFFF";

    /// <summary>Takes over the values, of which at least one must be known.</summary>
    internal EdgeTimes(double[] values, bool areDates) => (Numbers, AreDates) = (values, areDates);

    /// <summary>Whether the values are dates, as seconds since the start of 1970 in UTC.</summary>
    public bool AreDates { get; }

    /// <summary>The time of each edge, or NaN where it has none.</summary>
    public ReadOnlySpan<double> Values => Numbers;

    internal double[] Numbers { get; }

    /// <summary>Whether <see cref="NewTies"/> made them, so that each is the start of a window.</summary>
    internal bool AreOfNewTies { get; init; }

    /// <summary>That window, or null where each distinct time is one.</summary>
    internal TimeWindow? Window { get; init; }

    private string DateFormat => field ??= Numbers.Any(time => time % TimeSpan.SecondsPerDay is > 0 or < 0) ? WithClock : "yyyy-MM-dd";

    /// <summary>An edge's time as a number or in ISO 8601, or null if it has none.</summary>
    public string? TextOf(int edge) => double.IsNaN(Numbers[edge]) ? null : Text(Numbers[edge]);

    internal static double SecondsOf(DateTime date) => (date - DateTime.UnixEpoch).TotalSeconds;

    /// <summary>To the microsecond, which is as fine as a double holds today's dates.</summary>
    internal static DateTime DateOf(double seconds) => new(Math.Clamp(
        DateTime.UnixEpoch.Ticks + ((long)Math.Round(seconds * 1e6) * TimeSpan.TicksPerMicrosecond), 0, DateTime.MaxValue.Ticks), DateTimeKind.Utc);

    /// <summary>Any time, in the form of these.</summary>
    internal string Text(double time) => AreDates
        ? DateOf(time).ToString(time % TimeSpan.SecondsPerDay == 0 ? DateFormat : WithClock, CultureInfo.InvariantCulture)
        : time.ToString(CultureInfo.InvariantCulture);

    /// <summary>Those of some edges, in their order. Null if none of them has a time.</summary>
    internal EdgeTimes? Select(int[] edges) => Array.ConvertAll(edges, edge => Numbers[edge]) is var values && values.Any(double.IsFinite)
        ? new(values, AreDates) { AreOfNewTies = AreOfNewTies, Window = Window }
        : null;
}
