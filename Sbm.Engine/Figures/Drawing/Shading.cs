namespace Sbm.Engine.Figures.Drawing;

/// <summary>Steps of <see cref="Palette.Ramp"/> for ranges of a number.</summary>
internal sealed class Shading
{
    /// <summary>Positive values that span a wider ratio than this rise by equal factors, and others by equal amounts.</summary>
    private const double WidestLinearRatio = 50;

    /// <summary>The least value of each shade.</summary>
    private readonly double[] thresholds;
    private readonly int digits;

    private Shading(IEnumerable<double> thresholds, Func<double, double?, string>? label = null)
    {
        double[] starts = [.. thresholds.Distinct()];
        this.thresholds = starts;
        digits = Words.DigitsToTellApart(starts);
        label ??= (start, _) => $"≥ {Write(start)}";
        Key = [.. starts.Select((start, step) =>
            (Shade(start), label(start, step + 1 < starts.Length ? starts[step + 1] : null)))];
    }

    /// <summary>Each shade with its range in words, from the lightest.</summary>
    public IReadOnlyList<(string Colour, string Label)> Key { get; }

    private static IEnumerable<double> Fractions =>
        Enumerable.Range(0, Palette.Ramp.Count).Select(step => (double)step / Palette.Ramp.Count);

    /// <summary>For counts from 1. The shades rise by equal factors, as far as whole numbers can.</summary>
    public static Shading OfCounts(int most) => new(
        most == 0 ? [] : Fractions.Select(fraction => Math.Round(Math.Pow(most, fraction))),
        (start, next) => ((next - 1) ?? most) switch
        {
            var end when end == start => $"{start:N0}",
            var end when most < 100_000 => $"{start:N0}–{end:N0}",
            _ => $"≥ {start:N0}",
        });

    /// <summary>For values whose differences matter, so that nearly equal ones look alike.</summary>
    public static Shading OfRange(double least, double most)
    {
        var isWide = least > 0 && most > WidestLinearRatio * least;
        double At(double fraction) => isWide
            ? Math.Pow(least, 1 - fraction) * Math.Pow(most, fraction)
            : (least * (1 - fraction)) + (most * fraction);
        return new(least == most ? [least] : Fractions.Select(At));
    }

    /// <summary>For values of any distribution: each shade holds about as many.</summary>
    public static Shading OfQuantiles(double[] sorted) =>
        new(Fractions.Select(fraction => sorted[(int)(fraction * sorted.Length)]));

    public string Shade(double value)
    {
        var step = Math.Max(0, Array.FindLastIndex(thresholds, threshold => threshold <= value));
        return Palette.Ramp[((step + 1) * Palette.Ramp.Count / thresholds.Length) - 1];
    }

    /// <summary>A value to as many digits as the key has.</summary>
    public string Write(double value) => Words.Rounded(value, digits);
}
