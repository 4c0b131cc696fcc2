using Sbm.Benchmarks.Reporting;
using Sbm.Engine.Numerics;

namespace Sbm.Benchmarks.Validation;

/// <summary>The engine's ln q(m, n) against the exact recurrence, for every n.</summary>
internal static class PartitionCountError
{
    private static readonly int[] Totals = [100, 2000, 2001, 5000, 10_000, 40_000];

    public static string Measure()
    {
        // After the pass for n, counts[m] is q(m, n). The largest, near 10^218, still fits a double.
        var counts = new double[Totals[^1] + 1];
        counts[0] = 1;
        var errors = Totals.ToDictionary(total => total, _ => new List<(double Parts, double Error)>());
        for (var parts = 1; parts < counts.Length; parts++)
        {
            for (var total = parts; total < counts.Length; total++)
            {
                counts[total] += counts[total - parts];
            }

            foreach (var total in Totals.Where(total => total >= parts))
            {
                errors[total].Add((parts, Math.Abs(RestrictedPartitions.LnCount(total, parts) - Math.Log(counts[total]))));
            }
        }

        // The largest error in each of about 20 steps a decade keeps the plot small and hides no peak.
        Series[] series = [.. Totals.Select(total => new Series(
            $"m = {total:N0}", [.. errors[total].GroupBy(point => (int)(20 * Math.Log10(point.Parts)), (_, step) => step.MaxBy(point => point.Error))], Mark.Line))];
        var plot = new Chart("The error of ln q(m, n)", new("n", Logarithmic: true), new("absolute error, in nats"), series);
        var largest = errors.Values.Max(points => points.Max(point => point.Error));
        return $"The largest error is {largest:0.0e0} nats, for m up to {Totals[^1]:N0}.\n\n{Docs.SavePlot("validation-partitions", plot)}";
    }
}
