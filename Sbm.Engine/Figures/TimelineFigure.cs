using System.Xml.Linq;
using Sbm.Engine.Changes;
using Sbm.Engine.Explanation;
using Sbm.Engine.Figures.Drawing;

namespace Sbm.Engine.Figures;

/// <summary>
/// An alluvial diagram, after Rosvall and Bergstrom, PLoS ONE 5, e8694 (2010): a column of communities for each period, joined
/// by bands of nodes.
/// </summary>
internal sealed class TimelineFigure
{
    private const double Height = 440;
    private const double HeadingHeight = 66;
    private const int MostCommunities = 14;

    /// <summary>The number under which the smaller communities are drawn together.</summary>
    private const int Others = int.MaxValue;

    private readonly PeriodResult result;
    private readonly FigureOptions options;
    private readonly Sheet sheet;

    /// <summary>The communities that are drawn apart, from the first to appear.</summary>
    private readonly List<int> shown;
    private readonly int[][] memberships;
    private readonly List<Dictionary<int, Bar>> columns = [];
    private readonly double barWidth;
    private readonly double gap;
    private readonly double heightOfNode;

    private TimelineFigure(PeriodResult result, FigureOptions options)
    {
        (this.result, this.options) = (result, options);
        var sizes = result.Periods.SelectMany(period => period.Membership.CountBy(community => community)).Where(size => size.Key != Division.None);
        shown = [.. sizes.OrderByDescending(size => size.Value).Select(size => size.Key).Distinct().Take(MostCommunities).Order()];
        memberships = [.. result.Periods.Select(period =>
            period.Membership.Select(community => community == Division.None || shown.Contains(community) ? community : Others).ToArray())];

        var placed = Array.ConvertAll(memberships, membership => membership.Where(community => community != Division.None).ToList());
        gap = Math.Min(14, 100.0 / Math.Max(1, placed.Max(nodes => nodes.Distinct().Count())));
        heightOfNode = placed.Min(nodes => (Height - (gap * (nodes.Distinct().Count() - 1))) / Math.Max(1, nodes.Count));
        barWidth = Math.Min(90, 0.45 * Pitch);
        var periods = Words.Count(result.Periods.Count, "period");
        sheet = new Sheet("Communities over time", $"{periods}, {ChangeSentences.Span(result.Periods[0], result.Periods[^1], "from")}.", options);
    }

    private double Pitch => (Sheet.Width - (2 * Sheet.Margin)) / result.Periods.Count;

    public static string Draw(PeriodResult result, FigureOptions options) => new TimelineFigure(result, options).Draw();

    private string Draw()
    {
        sheet.Add(HeadingHeight, result.Periods.Select(Heading));
        foreach (var period in Enumerable.Range(0, memberships.Length))
        {
            columns.Add(Stack(period));
        }

        var blocks = columns.SelectMany((column, period) => column.Select(bar => Block(period, bar)));
        sheet.Add(Height + 8, Enumerable.Range(0, columns.Count - 1).SelectMany(Bands), blocks);
        sheet.Add(result.Changes.Count > 0 ? 24 : 0, result.Changes.Select(Saving));
        var hasOthers = columns.Exists(column => column.ContainsKey(Others));
        if (hasOthers || options.GroupNames is { Count: > 0 })
        {
            var listed = shown.Concat(hasOthers ? [Others] : []);
            sheet.Legend([.. listed.Select(community => (Sheet.Swatch(ColourOf(community)), Labels.Shorten(NameOf(community), 13, 400)))]);
        }

        return sheet.Finish(
            "A block is a community, as tall as its number of nodes.",
            columns.Count > 1 ? "A band is the nodes that pass from one to the next. Below each change are the bits that it saves." : "No change was found.",
            memberships.Any(membership => membership.Contains(Division.None)) ? "Nodes that are in no community in a period are left out of it." : null);
    }

    private XElement Heading(Period period, int index)
    {
        var (first, last) = period.Labels;
        var size = Math.Min(14, 14 * (Pitch - 6) / Labels.Width($"to {last}", 14));
        XElement Line(int row, string text, double fontSize) => Svg.Text(new(Middle(index), sheet.Top + 10 + (18 * row)), text, fontSize, "middle");
        return Svg.Group(
            Line(0, first, size).With("font-weight", "bold"),
            first == last ? null : Line(1, $"to {last}", size).With("font-weight", "bold"),
            Line(2, Words.Count(period.EdgeCount, "edge"), Math.Min(12, Pitch / 8)).Fill(Palette.Muted));
    }

    private XElement Saving(PeriodChange change, int index) =>
        Svg.Text(new(Middle(index) + (Pitch / 2), sheet.Top + 10), $"{Words.Rounded(change.BitsSaved)} bits", Math.Min(12, Pitch / 7), "middle")
            .Fill(Palette.Muted).Tooltip(change.Sentence);

    /// <summary>A community stands where its nodes stood in the period before, on average, so that few bands cross.</summary>
    private Dictionary<int, Bar> Stack(int period)
    {
        double PlaceOf(IGrouping<int, int> nodes) => period == 0 ? nodes.Key : nodes
            .Where(node => memberships[period - 1][node] != Division.None)
            .Select(node => columns[period - 1][memberships[period - 1][node]].Top).DefaultIfEmpty(double.MaxValue).Average();
        var communities = Enumerable.Range(0, memberships[period].Length).GroupBy(node => memberships[period][node])
            .Where(nodes => nodes.Key != Division.None).OrderBy(nodes => (nodes.Key == Others, PlaceOf(nodes), nodes.Key));
        var (bars, top) = (new Dictionary<int, Bar>(), sheet.Top);
        foreach (var nodes in communities)
        {
            bars[nodes.Key] = new(top, nodes.Count());
            top += (heightOfNode * nodes.Count()) + gap;
        }

        return bars;
    }

    private IEnumerable<XElement> Bands(int period)
    {
        var (before, after) = (columns[period], columns[period + 1]);
        var flows = CrossTable.OfPlaced(memberships[period], memberships[period + 1]).Cells;
        var (left, right) = (Middle(period) + (barWidth / 2), Middle(period + 1) - (barWidth / 2));
        var middle = (left + right) / 2;
        string Curve(Point one, Point other) => $"{one}C{new Point(middle, one.Y)} {new Point(middle, other.Y)} {other}";
        double HeightOf(Func<CrossTable.JointCount, bool> isAbove) => heightOfNode * flows.Where(isAbove).Sum(flow => flow.Count);

        // Wide bands first, so that the narrow ones of those who moved lie on top.
        foreach (var (from, to, count) in flows.OrderByDescending(flow => flow.Count))
        {
            var start = before[from].Top + HeightOf(flow => flow.Group == from && after[flow.Value].Top < after[to].Top);
            var end = after[to].Top + HeightOf(flow => flow.Value == to && before[flow.Group].Top < before[from].Top);
            var width = Math.Max(0.6, heightOfNode * count);
            var (upper, lower) = (Curve(new(left, start), new(right, end)), Curve(new(right, end + width), new(left, start + width)));
            yield return Svg.Path($"M{upper}L{lower}z").Fill(ColourOf(from)).With("fill-opacity", from == to ? 0.3 : 0.65)
                .Tooltip($"{NameOf(from)} to {NameOf(to)}: {Words.Count(count, "node")}");
        }
    }

    private XElement Block(int period, KeyValuePair<int, Bar> bar)
    {
        var (community, (top, size)) = bar;
        var (height, colour) = (Math.Max(0.6, heightOfNode * size), ColourOf(community));
        var label = Labels.Shorten(options.GroupNames?.GetValueOrDefault(community) ?? (community == Others ? "rest" : $"{community}"), 12, barWidth - 2);
        return Svg.Group(
            Svg.Rectangle(new(Middle(period) - (barWidth / 2), top), barWidth, height).Fill(colour),
            height < 11 ? null : Svg.Text(new(Middle(period), top + (height / 2)), label, 12, "middle").Fill(Palette.TextOn(colour)))
            .Tooltip($"{NameOf(community)}: {Words.Count(size, "node")}");
    }

    private double Middle(int period) => Sheet.Margin + (Pitch * (period + 0.5));

    private string ColourOf(int community) => community == Others ? Palette.Grey : Palette.Classes[shown.IndexOf(community)];

    private string NameOf(int community) =>
        community == Others ? "Smaller communities" : options.GroupNames?.GetValueOrDefault(community) ?? $"Community {community}";

    private readonly record struct Bar(double Top, int Size);
}
