namespace Sbm.Engine.Figures.Drawing;

/// <summary>A linear scale that covers some values, with ticks at round numbers.</summary>
internal sealed class Axis
{
    private readonly double low;
    private readonly double high;
    private readonly double step;

    /// <summary>Makes a scale with at most about <paramref name="tickCount"/> ticks, no closer than <paramref name="leastStep"/>.</summary>
    public Axis(double low, double high, int tickCount = 6, double leastStep = 0.1)
    {
        var widening = Math.Max(0, 2 * leastStep - (high - low)) / 2;
        this.low = low - widening;
        this.high = high + widening;
        var rough = Math.Max(leastStep, (high - low) / tickCount);
        var power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        step = power * (rough / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
    }

    /// <summary>What follows each tick's number, such as a per cent sign.</summary>
    public string Unit { get; init; } = "";

    /// <summary>Writes a tick's number.</summary>
    public Func<double, string> Format { get; init; } = value => $"{value:#,0.###;−#,0.###;0}";

    public IEnumerable<(double Value, string Label)> Ticks()
    {
        for (var index = (long)Math.Ceiling(low / step); index * step <= high; index++)
        {
            yield return (index * step, Format(index * step) + Unit);
        }
    }

    /// <summary>How far along the axis a value lies, from 0 to 1.</summary>
    public double Fraction(double value) => (value - low) / (high - low);
}
