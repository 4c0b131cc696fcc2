using System.Xml.Linq;
using Sbm.Engine.Explanation;
using Sbm.Engine.Figures.Drawing;
using Sbm.Engine.Model;
using Sbm.Engine.Posterior;

namespace Sbm.Engine.Figures;

/// <summary>The odds of each model against the best, by description length and by evidence.</summary>
internal static class ComparisonFigure
{
    private const double BarHeight = 22;
    private const double LeastNameWidth = 150;

    /// <summary>Odds of 100 to 1 against, short of which no verdict is given.</summary>
    private const double Threshold = -2;

    private static readonly Measure[] Measures =
    [
        new("By description length (Λ₁)", Palette.Category(0), row => row.Log10OddsMdl, row => row.Log10SpreadMdl),
        new("By evidence (Λ₂)", Palette.Category(2), row => row.Log10OddsEvidence, row => row.Log10SpreadEvidence),
    ];

    public static string Draw(ComparisonResult comparison, FigureOptions options)
    {
        var rows = comparison.Models;
        var measures = Measures.Where(measure => rows.Any(row => measure.Odds(row) is not null)).ToList();
        var reaches = (from measure in measures from row in rows select (Odds: measure.Odds(row) ?? 0, Spread: measure.Spread(row) ?? 0)).ToList();
        var low = Math.Min(1.5 * Threshold, reaches.Min(reach => reach.Odds - reach.Spread));
        var high = reaches.Max(reach => reach.Odds + reach.Spread);
        var odds = new Axis(low - 0.03 * (high - low), high + 0.03 * (high - low), 7);

        var sheet = new Sheet("Which model fits best?",
            options.ModelsInWords ? ModelWords.Reword(comparison.Verdict) : comparison.Verdict, options);
        string Name(ModelOdds row) => options.ModelsInWords ? ModelWords.Title(row.Model) : ModelNames.Of(row.Model);
        var nameWidth = Math.Max(LeastNameWidth, rows.Max(row => Labels.Width(Name(row), 14)));
        if (comparison.IsCutShort)
        {
            // Bars would show the shares of the time as if they were odds.
            sheet.Add(rows.Count * BarHeight, rows.Select((row, index) =>
                Svg.Text(new(Sheet.Margin, sheet.Top + ((index + 0.5) * BarHeight)), $"{Name(row)}: {row.Bits:N1} bits so far", 14)).ToList());
            return sheet.Finish("No odds are drawn, since the models had unequal shares of the time.");
        }

        var rowHeight = measures.Count * (BarHeight + 3) + 26;
        var plot = new Plot(new(Sheet.Margin + nameWidth, sheet.Top + 8),
            Sheet.Width - 2 * Sheet.Margin - nameWidth - 80, rows.Count * rowHeight, odds, new Axis(0, 1));
        XElement Rule(double value, string colour) => Svg.Line(plot.At(value, 0), plot.At(value, 1), colour);
        sheet.Add(
            plot.Height + 62,
            odds.Ticks().Select(tick => Rule(tick.Value, Palette.Faint)),
            rows.Select((row, index) =>
            {
                var middle = plot.Corner.Y + (index + 0.5) * rowHeight;
                return Svg.Group(
                    Svg.Text(new(Sheet.Margin, middle - 9), Name(row), 14).With("font-weight", "bold"),
                    Svg.Text(new(Sheet.Margin, middle + 9), $"{row.Bits:N1} bits", 12).Fill(Palette.Muted),
                    measures.Select((measure, place) => Bar(plot, middle + (place - (measures.Count - 1) / 2.0) * (BarHeight + 3), measure, row)));
            }),
            Rule(Threshold, Palette.Category(1)).With("stroke-dasharray", "5 3").With("stroke-width", 1.5),
            plot.HorizontalAxis("log₁₀ odds against the best model"));
        sheet.Legend([.. measures.Select(measure => (Sheet.Swatch(measure.Colour), measure.Name))]);
        return sheet.Finish(
            "The longer its bar, the less likely a model is. The dashed line marks odds of 100 to 1.",
            reaches.Any(reach => reach.Spread > 0) ? "Whiskers show the spread between restarts, or between chains." : null);
    }

    private static XElement? Bar(Plot plot, double y, Measure measure, ModelOdds row)
    {
        if (measure.Odds(row) is not { } odds)
        {
            return null;
        }

        Point At(double value) => plot.At(value, 0) with { Y = y };
        var width = Math.Max(3, At(0).X - At(odds).X);
        var spread = measure.Spread(row) ?? 0;
        var whisker = $"M{At(odds - spread)}m0-4v8m0-4L{At(odds + spread)}m0-4v8";
        return Svg.Group(
            Svg.Rectangle(new(At(0).X - width, y - BarHeight / 2), width, BarHeight).Fill(measure.Colour),
            spread > 0 ? new[] { Svg.Path(whisker).Stroke(Palette.Paper, 3.5), Svg.Path(whisker).Stroke(Palette.Ink, 1.5) } : null,
            Svg.Text(new(Sheet.Width - Sheet.Margin, y), odds == 0 ? "best" : $"−{-odds:N1}", 13, "end"));
    }

    private sealed record Measure(string Name, string Colour, Func<ModelOdds, double?> Odds, Func<ModelOdds, double?> Spread);
}
