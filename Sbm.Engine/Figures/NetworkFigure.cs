using System.Xml.Linq;
using Sbm.Engine.Figures.Drawing;
using Sbm.Engine.Figures.Placement;

namespace Sbm.Engine.Figures;

/// <summary>Nodes and links, with each group in a disc of its own.</summary>
internal sealed class NetworkFigure
{
    /// <summary>Up to this many nodes are all named where there is room. Of more, only the best connected are.</summary>
    private const int MostNamed = 130;
    private const int HubsNamed = 16;

    /// <summary>More arrowheads than this would hide the nodes.</summary>
    private const int MostArrows = 400;

    private readonly GroupTree tree;
    private readonly Dots dots;
    private readonly NetworkLayout layout;
    private readonly NodeColours colours;
    private readonly LabelRoom room = new();

    /// <summary>The coloured group of each dot.</summary>
    private readonly int[] groupOf;

    private NetworkFigure(GroupTree tree, Dots dots)
    {
        (this.tree, this.dots) = (tree, dots);
        colours = new NodeColours(tree);
        layout = new NetworkLayout(tree, dots);
        groupOf = Array.ConvertAll(dots.Hubs, hub => tree.Coloured.Membership[hub]);
    }

    private bool HasArrows => tree.Fitted.Network.Directed && dots.Ties.Count <= MostArrows;

    private bool DiscsAreColoured => layout.Level == tree.ColouredLevel;

    /// <summary>Such dots carry their own numbers and names, since a community is known by those and not by a node.</summary>
    private bool DotsAreCommunities => tree.Coloured.IsOfCommunities && dots.Level == tree.ColouredLevel;

    public static string Draw(GroupTree tree)
    {
        var dots = new Dots(tree);

        // A dot cannot be in several groups.
        tree = tree.ColouredLevel >= dots.Level
            ? tree
            : new GroupTree(tree.Fitted, tree.Levels[dots.Level], tree.Options with { GroupNames = new Dictionary<int, string>() });
        return new NetworkFigure(tree, dots).Draw();
    }

    private string Draw()
    {
        var sheet = new Sheet($"The network by its {tree.Nouns}", tree.Summary, tree.Options);
        var drawing = Svg.Group(Backgrounds(), Lines(), Groups());
        sheet.Add(layout.Height, drawing.With("transform", $"translate({new Point(0, sheet.Top)})"));
        colours.AddLegend(sheet);
        return sheet.Finish(
            dots.AreNodes
                ? "A dot is a node, and is larger the more edges it has."
                : $"The nodes are too many to draw, so a dot is a {tree.Noun}{tree.Levels[dots.Level].OfLabel}, "
                    + (DotsAreCommunities ? "and is larger the more nodes it has." : "named after its best-connected node."),
            layout.Groups.Length > 1 ? $"A disc is a {tree.Noun}{tree.Levels[layout.Level].OfLabel}." : null,
            colours.ByAttribute || DiscsAreColoured || DotsAreCommunities ? null : $"Colours are the {tree.Nouns}{tree.Coloured.OfLabel}.",
            !colours.ByAttribute && tree.Order(tree.ColouredLevel).Count > Palette.CategoryCount ? "Colours repeat." : null,
            colours.ShowsDoubt
                ? $"A dot's slices are its shares of the draws in each {tree.Noun}"
                    + (tree.Coloured.IsOfCommunities ? "." : ", and grey is for groups that the best fit lacks.")
                : null,
            tree.Fitted.Network.Directed && !HasArrows ? "Directions are not drawn." : null,
            dots.Caption);
    }

    private XElement? Backgrounds() => layout.Groups.Length == 1 ? null : Svg.Group(layout.Groups.Select(disc =>
        {
            var isOneColour = !colours.ByAttribute && DiscsAreColoured;
            var group = groupOf[disc.Dots[0]];
            var shape = Svg.Circle(disc.Centre, disc.Radius + 2).Fill(isOneColour ? tree.Colour(group) : Palette.Muted);
            return DiscsAreColoured ? shape.With("data-joins", group) : shape;
        }))
        .With("fill-opacity", 0.09);

    private XElement Lines()
    {
        // The more lines, the finer and fainter each.
        var crowding = Math.Sqrt(Math.Max(1, dots.Ties.Count / 120.0));
        var finest = Math.Max(0.5, 1.3 / Math.Sqrt(crowding));
        var strongest = dots.Ties.Select(tie => tie.Strength).DefaultIfEmpty(1).Max();
        var widest = Math.Min(7, finest * Math.Sqrt(strongest));
        double Width(Tie tie) => Math.Round(Math.Max(finest, widest * Math.Sqrt(tie.Strength / strongest)), 1);
        var bundles = dots.Ties
            .GroupBy(tie => (From: groupOf[tie.From], To: groupOf[tie.To]))
            .OrderBy(bundle => bundle.Key.From == bundle.Key.To)
            .Select(bundle => Svg.Group(bundle.GroupBy(
                Width, (width, ties) => Svg.Path(string.Concat(ties.Select(Line))).With("stroke-width", width)))
                .With("stroke",
                    bundle.Key.From == bundle.Key.To && !colours.ByAttribute ? tree.Colour(bundle.Key.From) : Palette.Link)
                .With("data-joins", $"{bundle.Key.From} {bundle.Key.To}"));
        return Svg.Group(bundles).Fill("none").With("stroke-opacity", 0.1 + (0.46 / crowding));
    }

    private string Line(Tie tie)
    {
        var (from, to) = (layout.Places[tie.From], layout.Places[tie.To]);
        if (!HasArrows)
        {
            return $"M{from}L{to}";
        }

        var back = Math.Atan2(from.X - to.X, to.Y - from.Y);
        var tip = to.Polar(layout.Radii[tie.To] + 1, back);
        return $"M{from}L{tip}M{tip.Polar(7, back - 0.4)}L{tip}L{tip.Polar(7, back + 0.4)}";
    }

    private XElement Groups()
    {
        var members = Enumerable.Range(0, dots.Count).ToLookup(dot => groupOf[dot]);
        var titles = GroupTitles().ToList();
        var marks = tree.Marks(tree.Order(tree.ColouredLevel).Select(group => tree.Mark(group, members[group].Select(Dot))));
        var outline = Math.Clamp(layout.Radii.Average() / 7, 0.3, 1);
        return Svg.Group(
            marks.With("stroke", colours.ByAttribute ? Palette.Muted : Palette.Paper)
                .With("stroke-width", colours.ByAttribute ? outline / 2 : outline),
            Svg.Group(titles, DotsAreCommunities ? null : NodeNames()).With("pointer-events", "none"));
    }

    private XElement Dot(int dot)
    {
        var hub = colours.Tooltip(dots.Hubs[dot]);
        var tooltip = dots.AreNodes ? hub : $"{Words.Count(dots.Nodes[dot].Length, "node")}, among them {hub}";
        return Svg.Pie(layout.Places[dot], layout.Radii[dot], colours.Of(dots.Nodes[dot])).Tooltip(tooltip);
    }

    /// <summary>Each coloured group's name, by its disc. Where that has no room, its number stands there, and the legend has the name.</summary>
    private IEnumerable<XElement> GroupTitles()
    {
        Disc[] discs = [.. TitledDiscs().OrderByDescending(disc => disc.Radius)];
        return
            from disc in discs
            let number = groupOf[disc.Dots[0]]
            orderby tree.NameOf(number) is null
            let type = tree.TypeOf(number) is { } known ? $" · {known}" : ""
            let label = (tree.NameOf(number) is { } name ? room.Title(disc, name + type, avoided: discs) : null)
                ?? room.Title(disc, tree.NumberOf(number) + type, avoided: [])
            where label is not null
            select Svg.Halo(label);
    }

    private IEnumerable<Disc> TitledDiscs() => DotsAreCommunities
        ? layout.Places.Select((place, dot) => new Disc(place, layout.Radii[dot], [dot]))
        : layout.Groups.Where(_ => layout.Groups.Length > 1 && DiscsAreColoured);

    private IEnumerable<XElement> NodeNames()
    {
        var namesAll = dots.Count <= MostNamed;
        var size = dots.Count <= 50 ? 12 : 10;
        int[] byDegree = [.. Enumerable.Range(0, dots.Count).OrderByDescending(dot => tree.Fitted.Degrees[dots.Hubs[dot]])];
        var named = namesAll ? byDegree : [.. byDegree.DistinctBy(dot => groupOf[dot]).Union(byDegree).Take(HubsNamed)];
        Array.ForEach(named, dot => room.Reserve(layout.Places[dot], layout.Radii[dot]));
        return
            from dot in named
            let name = tree.Shorten(tree.Fitted.Network.NodeNames[dots.Hubs[dot]], size)
            let label = room.Beside(layout.Places[dot], layout.Radii[dot], name, size)
            where label is not null
            select Svg.Halo(label);
    }
}
