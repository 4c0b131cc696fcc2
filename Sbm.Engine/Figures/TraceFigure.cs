using Sbm.Engine.Figures.Drawing;
using Sbm.Engine.Posterior;

namespace Sbm.Engine.Figures;

/// <summary>The description length of each draw, as a line for each chain.</summary>
internal static class TraceFigure
{
    private const int MostPoints = 24_000;
    private const int MostPointsPerChain = 1500;
    private const int Averages = 40;

    public static string Draw(IReadOnlyList<ChainTrace> trace, Diagnostics diagnostics, FigureOptions options)
    {
        var chains = trace.Select(chain => chain.Bits).ToList();
        var mixing = diagnostics is { RHat: { } rHat, Ess: { } ess } ? $" (R-hat {rHat:N2}, effective sample size {ess:N0})" : "";
        var sheet = new Sheet(
            "Description length along the chains",
            $"{Words.Count(chains.Count, "chain")} after burn-in: {(diagnostics.Converged ? "converged" : "not converged")}{mixing}.",
            options);
        if (chains.All(bits => bits.Count == 0))
        {
            return sheet.Finish("The run ended before its first draw.");
        }

        var (low, high) = (chains.SelectMany(bits => bits).Min(), chains.SelectMany(bits => bits).Max());
        var draws = chains.Max(bits => bits.Count);
        var margin = 0.04 * (high - low);
        var left = Sheet.Margin + 34 + Labels.Width($"{high:N1}", 12);
        var plot = new Plot(new(left, sheet.Top + 10), Sheet.Width - Sheet.Margin - 12 - left, 380, new Axis(0, draws + 1, 8, leastStep: 1), new Axis(low - margin, high + margin, 7));
        var room = Math.Min(MostPointsPerChain, Math.Max(4, MostPoints / chains.Count));
        var lines = chains.Select((bits, chain) =>
        {
            var points = Extremes(bits, room).Select(draw => plot.At(draw + 1, bits[draw])).ToList();
            // The round cap of a line with no length shows a chain of one draw as a dot.
            return points.Count == 0 ? null : Svg.Path($"M{string.Join('L', points)}h0").Stroke(Palette.Category(chain), points.Count == 1 ? 6 : 1).Tooltip($"Chain {chain}");
        });
        var window = draws / Averages;
        var averages = window < 2 ? null : chains.Select((bits, chain) =>
        {
            var points = bits.Index().Chunk(window).Select(run => plot.At(run.Average(draw => draw.Index + 1.0), run.Average(draw => draw.Item)));
            return bits.Count == 0 ? null : Svg.Path($"M{string.Join('L', points)}").Stroke(Palette.Category(chain), 2.2);
        });
        sheet.Add(
            plot.Height + 62,
            plot.VerticalAxis("Description length Σ (bits)"),
            Svg.Group(Svg.Group(lines).With("stroke-opacity", averages is null ? 1 : 0.22), averages).With("stroke-linejoin", "round").With("stroke-linecap", "round"),
            plot.HorizontalAxis("Draw"));
        sheet.Legend([.. Enumerable.Range(0, chains.Count).Take(Palette.CategoryCount).Select(chain => (Sheet.Swatch(Palette.Category(chain)), $"Chain {chain}"))]);
        return sheet.Finish(
            "Well-mixed chains share one flat band; a drift or separate bands mean that they need longer.",
            averages is null ? null : $"Bold lines average {window:N0} draws at a time.",
            chains.Count > Palette.CategoryCount ? "Further chains repeat the colours." : null,
            draws > room ? "Faint lines keep the lowest and the highest of neighbouring draws." : null);
    }

    /// <summary>Thins a chain to about <paramref name="room"/> draws without losing its spikes.</summary>
    private static IEnumerable<int> Extremes(IReadOnlyList<double> bits, int room) => Enumerable.Range(0, bits.Count)
        .Chunk(bits.Count <= room ? 1 : 2 * bits.Count / Math.Max(2, room) + 1)
        .SelectMany(run => new[] { run.MinBy(draw => bits[draw]), run.MaxBy(draw => bits[draw]) }.Distinct().Order());
}
