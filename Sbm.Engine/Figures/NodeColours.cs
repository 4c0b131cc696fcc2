using Sbm.Engine.Figures.Drawing;

namespace Sbm.Engine.Figures;

/// <summary>How a figure colours nodes: by an attribute, or else by their groups, which after a sample are shares of the draws.</summary>
internal sealed class NodeColours(GroupTree tree)
{
    /// <summary>Thinner slices cannot be seen, and would only swell the file.</summary>
    private const double ThinnestSlice = 0.02;

    private const double WidestTooltip = 700;

    private readonly int[] groupOf = tree.Coloured.Membership;
    private readonly AttributeColours? attribute = tree.Options.ColorBy is { } name ? new(tree.Fitted.Network, name) : null;

    public bool ByAttribute => attribute is not null;

    /// <summary>Whether one node can have several colours.</summary>
    public bool ShowsDoubt => !ByAttribute && tree.Coloured.Certainty is not null;

    private int Level => tree.ColouredLevel;

    /// <summary>The colours of one node, or of several together, the largest share first.</summary>
    public IReadOnlyList<Slice> Of(IEnumerable<int> nodes)
    {
        var sums = nodes.SelectMany(SlicesOf).AggregateBy(slice => slice.Colour, 0.0, (sum, slice) => sum + slice.Share).ToList();
        var least = ThinnestSlice * sums.Sum(colour => colour.Value);
        sums.RemoveAll(colour => colour.Value < least);
        var total = sums.Sum(colour => colour.Value);
        return [.. sums.OrderByDescending(colour => colour.Value).Select(colour => new Slice(colour.Key, colour.Value / total))];
    }

    /// <summary>The colour of a whole group. Beside an attribute's colours, groups are two greys in turn.</summary>
    public string OfGroup(int group)
    {
        var grey = tree.Rank(Level, group) % 2 == 0 ? Palette.Muted : Palette.Grey;
        return ByAttribute ? grey : tree.Colour(group);
    }

    /// <summary>An edge has the colour of its source's group or, without direction, of the smaller group.</summary>
    public string OfEdge(int from, int to)
    {
        var leading = tree.Fitted.Network.Directed || tree.Size(Level, from) <= tree.Size(Level, to) ? from : to;
        return ByAttribute ? Palette.Grey : tree.Colour(leading);
    }

    /// <summary>The share of the draws in which a node was elsewhere. It is 0 after a fit.</summary>
    public double Doubt(int node) => 1 - (tree.Coloured.CertaintyOf(node) ?? 1);

    /// <summary>A node's name, with its value or its certainty.</summary>
    public string Tooltip(int node)
    {
        var value = attribute?.ValueOf(node) is { } known ? $": {known}" : "";
        var certainty = Doubt(node) > 0 ? $" (in this {tree.Noun} in {Words.Percent(1 - Doubt(node))} of draws)" : "";
        return Labels.Shorten($"{tree.Fitted.Network.NodeNames[node]}{value}", 13, WidestTooltip) + certainty;
    }

    public void AddLegend(Sheet sheet)
    {
        if (attribute is null)
        {
            tree.AddLegend(sheet, OfGroup);
            return;
        }

        sheet.Heading(tree.Shorten(tree.Options.ColorBy!, 13, 400));
        sheet.Legend([.. attribute.Key().Select(entry => (Sheet.Swatch(entry.Colour), tree.Shorten(entry.Label, 13, 220)))]);
    }

    private IEnumerable<Slice> SlicesOf(int node)
    {
        if (!ShowsDoubt)
        {
            return [new(attribute?.Of(node) ?? tree.Colour(groupOf[node]), 1)];
        }

        var groupCount = tree.Order(Level).Count;
        return tree.Coloured.Certainty!.MarginalOf(node)
            .Select(share => new Slice(share.Group < groupCount ? tree.Colour(share.Group) : Palette.Grey, share.Probability));
    }
}
