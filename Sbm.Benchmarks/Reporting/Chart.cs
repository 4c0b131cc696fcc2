using System.Xml.Linq;
using Sbm.Engine.Figures;
using Sbm.Engine.Figures.Drawing;

namespace Sbm.Benchmarks.Reporting;

internal enum Mark
{
    LineAndPoints,
    Points,
    Line,
    DashedLine,
}

internal sealed record Series(string Name, IReadOnlyList<(double X, double Y)> Points, Mark Mark = Mark.LineAndPoints);

/// <summary>What runs along one side of a <see cref="Chart"/>. A logarithmic one leaves out points that are not positive.</summary>
internal sealed record Quantity(string Label, bool Logarithmic = false)
{
    public double Scale(double value) => Logarithmic ? Math.Log10(value) : value;

    public Axis AxisOver(IEnumerable<double> scaled)
    {
        var (low, high) = (scaled.Min(), scaled.Max());
        var margin = high > low ? (high - low) / 25 : 1;
        return Logarithmic
            ? new(Math.Floor(low), Math.Ceiling(high), leastStep: 1) { Format = Power }
            : new(low - margin, high + margin, leastStep: margin);
    }

    private static string Power(double exponent) =>
        exponent is < -3 or > 5 ? $"1e{exponent}" : $"{Math.Pow(10, exponent):#,0.###}";
}

/// <summary>Lines or points, drawn as the engine draws its figures.</summary>
internal sealed record Chart(string Title, Quantity X, Quantity Y, IReadOnlyList<Series> Series)
{
    private const double Left = 110;
    private const double Height = 320;

    public string ToSvg()
    {
        var shown = Series.Select(Scaled).ToList();
        var all = shown.SelectMany(points => points).DefaultIfEmpty().ToList();
        var (horizontal, vertical) = (X.AxisOver(all.Select(point => point.X)), Y.AxisOver(all.Select(point => point.Y)));
        var sheet = new Sheet(Title, subtitle: "", new FigureOptions());
        var plot = new Plot(new(Left, sheet.Top), Sheet.Width - Left - (2 * Sheet.Margin), Height, horizontal, vertical);
        var curves = shown.Select((points, index) => Marks([.. points.Select(point => plot.At(point.X, point.Y))], index));
        sheet.Add(Height + 56, plot.VerticalAxis(Y.Label), plot.HorizontalAxis(X.Label), curves);
        sheet.Legend([.. Series.Select((series, index) => (Symbol(index), series.Name))]);
        return sheet.Finish() + "\n";
    }

    private Point[] Scaled(Series series) =>
    [
        .. series.Points
            .Select(point => new Point(X.Scale(point.X), Y.Scale(point.Y)))
            .Where(point => double.IsFinite(point.X) && double.IsFinite(point.Y)),
    ];

    private Func<Point, XElement> Symbol(int index) => at => Marks([at with { X = at.X - 8 }, at with { X = at.X + 8 }], index);

    private XElement Marks(Point[] points, int index)
    {
        var (mark, colour) = (Series[index].Mark, Palette.Category(index));
        var line = Svg.Path($"M{string.Join('L', points)}").Stroke(colour, 1.5).With("stroke-dasharray", mark == Mark.DashedLine ? "5 4" : null);
        var dots = points.Select(point => Svg.Circle(point, 3.5).Fill(colour));
        return Svg.Group(mark == Mark.Points || points.Length == 0 ? null : line, mark is Mark.Points or Mark.LineAndPoints ? dots : null);
    }
}
