using System.Xml.Linq;
using Sbm.Engine.Figures.Drawing;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Figures;

/// <summary>The nodes on a circle, ordered and coloured by group, with their edges bundled along the tree of groups.</summary>
internal sealed class HierarchyFigure
{
    private const int MostGroupsDrawnPerLevel = 1000;
    private const int MostNamesTried = 5000;
    private const double OuterRadius = Sheet.Width / 2 - Sheet.Margin;
    private const double BandWidth = 16;
    private const double WidestName = 120;

    /// <summary>Whole names shrink to this width, down to the smallest type. Wider ones would leave no circle.</summary>
    private const double WidestWholeName = 250;
    private const double SmallestType = 6;

    /// <summary>The length of a bar of doubt for a node that no draw had in its group.</summary>
    private const double LongestDoubt = 18;

    /// <summary>A dot with a smaller radius is too small to show its colours.</summary>
    private const double SmallestPie = 3;

    private readonly Network network;
    private readonly GroupTree tree;
    private readonly CircleLayout layout;
    private readonly NodeColours colours;
    private readonly ILookup<int, int> nodesOfLeaf;
    private readonly double nameRoom;
    private readonly double nameSize;
    private readonly List<(Leaf Leaf, string Text)> names;
    private readonly double bandRadius;
    private readonly bool hasDots;
    private readonly double leafSize;
    private readonly double leafRadius;

    private HierarchyFigure(GroupTree tree)
    {
        this.tree = tree;
        network = tree.Fitted.Network;
        layout = new CircleLayout(tree);
        colours = new NodeColours(tree);
        nodesOfLeaf = Enumerable.Range(0, network.NodeCount).ToLookup(layout.LeafOf);
        var longestName = tree.Options.WholeNames ? layout.Leaves.Max(leaf => Labels.Width(network.NodeNames[leaf.Hub], 13)) : 0;
        nameRoom = Math.Clamp(longestName, WidestName, WidestWholeName);
        nameSize = network.NodeCount <= 100 ? 13 : 11;
        names = ChooseNames();
        bandRadius = OuterRadius - names.Max(name => Labels.Width(name.Text, SizeOf(name.Text))) - 6 - BandWidth / 2;
        var dotSize = layout.ByGroup ? 3 : Math.Clamp(0.4 * layout.Leaves[0].Arc.Span * bandRadius, 1, 7);
        hasDots = !layout.ByGroup && (dotSize >= SmallestPie || !colours.ByAttribute);
        leafSize = colours.ByAttribute && !hasDots ? 8 : dotSize;
        leafRadius = bandRadius - BandWidth / 2 - 3 - leafSize - (IsSample ? LongestDoubt : 0);
    }

    private int Level => tree.ColouredLevel;

    private bool IsSample => tree.Coloured.Certainty is not null;

    public static string Draw(GroupTree tree) => new HierarchyFigure(tree).Draw();

    private static Point Polar(double radius, double angle) => default(Point).Polar(radius, angle);

    /// <summary>Drawn in two halves, since one SVG arc cannot close a circle.</summary>
    private static string ArcPath(Arc arc, double radius)
    {
        var half = Math.Max(arc.Span, 0.8 / radius) / 2;
        var turn = $"A{new Point(radius, radius)} 0 0 1 ";
        return $"M{Polar(radius, arc.Middle - half)}{turn}{Polar(radius, arc.Middle)}{turn}{Polar(radius, arc.Middle + half)}";
    }

    private static XElement Square(Point at, double side) => Svg.Rectangle(new(at.X - side / 2, at.Y - side / 2), side, side);

    private string Draw()
    {
        var sheet = new Sheet(tree.Coloured.IsOfCommunities ? "Communities" : "Groups and their hierarchy", tree.Summary, tree.Options);
        var bundles = new EdgeBundles(layout);
        var circle = Svg.Group(bundles.Draw(leafRadius - leafSize, colours), Branches(), TypeNames(), Groups());
        sheet.Add(2 * OuterRadius + 12, circle.With("transform", $"translate({new Point(Sheet.Width / 2, sheet.Top + OuterRadius)})"));
        colours.AddLegend(sheet);
        if (colours.ByAttribute && tree.Options.GroupNames is { Count: > 0 })
        {
            sheet.Heading(Words.Capitalised(tree.Nouns));
            tree.AddLegend(sheet, colours.OfGroup);
        }

        var repeats = tree.Order(Level).Count > Palette.CategoryCount && !colours.ByAttribute;
        var hasColouredEdges = tree.Order(Level).Count > 1 && network.EdgeCount > 0 && !colours.ByAttribute;
        return sheet.Finish(
            $"The band shows the {tree.Nouns}{tree.Coloured.OfLabel}{(repeats ? "; its colours repeat" : "")}.",
            layout.ByGroup ? $"Inside it, each arc is a {tree.Noun}{tree.Levels[0].OfLabel}." : null,
            layout.ByGroup ? $"A curve stands for the edges between two {tree.Nouns}, or within one, and a name is the best-connected node of one." : null,
            tree.TopLevel > 0 && !(layout.ByGroup && tree.Coloured.IsOfCommunities)
                ? $"Squares are {tree.Nouns}, each joined to the {(tree.Coloured.IsOfCommunities ? "middle" : "group above it")}."
                : null,
            hasColouredEdges
                ? $"An edge has the colour of {(network.Directed ? "its source" : $"the smaller {tree.Noun} that it joins")}."
                : null,
            IsSample ? $"Bars inside the band show doubt: the share of the draws that put a node in another {tree.Noun}." : null,
            IsSample ? "The ring of dashes marks a half." : null,
            bundles.Caption,
            Crowded(0) ? $"{Words.Capitalised(tree.Nouns)} too narrow to see are left grey." : null);
    }

    private bool Crowded(int level) => tree.Order(level).Count > MostGroupsDrawnPerLevel;

    /// <summary>The groups of a level or, if they are too many, those that are wide enough to see.</summary>
    private IEnumerable<int> Visible(int level) =>
        tree.Order(level).Where(group => !Crowded(level) || tree.Size(level, group) > network.NodeCount / MostGroupsDrawnPerLevel);

    /// <summary>Names the best-connected leaves first, and then each that still finds room.</summary>
    private List<(Leaf Leaf, string Text)> ChooseNames()
    {
        var allFit = layout.Leaves.All(leaf => leaf.Arc.Span * (OuterRadius - nameRoom) >= nameSize);
        var room = (allFit ? 0 : 2.2 * nameSize) / (OuterRadius - nameRoom);
        List<(Leaf Leaf, string Text)> chosen = [];
        foreach (var leaf in layout.Leaves.OrderByDescending(leaf => layout.Degrees[leaf.Hub]).Take(MostNamesTried))
        {
            if (chosen.All(name => Math.Abs(Math.IEEERemainder(name.Leaf.Arc.Middle - leaf.Arc.Middle, Math.Tau)) >= room))
            {
                chosen.Add((leaf, Labels.Shorten(
                    network.NodeNames[leaf.Hub], tree.Options.WholeNames ? SmallestType : nameSize, nameRoom)));
            }
        }

        return chosen;
    }

    private double SizeOf(string name) => Math.Min(nameSize, nameRoom / Labels.Width(name, 1));

    private XElement Name((Leaf Leaf, string Text) name)
    {
        var angle = name.Leaf.Arc.Middle;
        var at = Polar(bandRadius + BandWidth / 2 + 6, angle);
        var onTheRight = angle <= Math.PI;
        return Svg.Text(at, name.Text, SizeOf(name.Text), onTheRight ? "start" : "end")
            .Rotate(double.RadiansToDegrees(angle) + (onTheRight ? -90 : 90), at);
    }

    /// <summary>Each coloured group: its stretch of the band, its number, its leaves and their names.</summary>
    private XElement Groups()
    {
        var drawn = layout.ByGroup ? Visible(0).Select(group => layout.Leaves[group]) : layout.Leaves;
        var leaves = drawn.ToLookup(leaf => tree.Ancestor(0, leaf.Group, Level));
        var greyBand = Crowded(Level) ? Svg.Circle(default, bandRadius).Stroke(Palette.Faint, BandWidth) : null;
        var greyLeaves = Crowded(0) ? Svg.Circle(default, leafRadius).Stroke(Palette.Faint, 2 * leafSize) : null;
        var labels = names.ToLookup(name => tree.Ancestor(0, name.Leaf.Group, Level), Name);
        var greyNames = labels.ExceptBy(Visible(Level), group => group.Key);
        var halfDoubt = Svg.Circle(default, bandRadius - 1 - ((BandWidth + LongestDoubt) / 2))
            .Stroke(Palette.Grey, 0.6).With("stroke-dasharray", "2 3");
        return tree.Marks(greyBand, greyLeaves, greyNames, IsSample ? halfDoubt : null, Visible(Level).Select(group =>
        {
            var (arc, colour) = (layout.ArcOf(Level, group), colours.OfGroup(group));
            var band = Svg.Path(ArcPath(arc, bandRadius)).Stroke(colour, BandWidth);
            return tree.Mark(group, band, Number(group, arc), leaves[group].Select(LeafShape),
                leaves[group].Select(DoubtBar), labels[group]);
        }));
    }

    private XElement? Number(int group, Arc arc)
    {
        var at = Polar(bandRadius, arc.Middle);
        var degrees = group < 100 ? 0 : double.RadiansToDegrees(arc.Middle) + (Math.Cos(arc.Middle) < 0 ? 180 : 0);
        return Labels.Width(tree.NumberOf(group), 11) + 2 > arc.Span * bandRadius
            ? null
            : Svg.Text(at, tree.NumberOf(group), 11, "middle").Rotate(degrees, at)
                .Fill(Palette.TextOn(colours.OfGroup(group))).With("font-weight", "bold");
    }

    private IEnumerable<int> NodesOf(Leaf leaf) => nodesOfLeaf[layout.LeafOf(leaf.Hub)];

    private XElement LeafShape(Leaf leaf)
    {
        var isPlain = !colours.ByAttribute && (!hasDots || leafSize < SmallestPie);
        var slices = isPlain ? [new(tree.Colour(tree.Ancestor(0, leaf.Group, Level)), 1)] : colours.Of(NodesOf(leaf));
        var shape = hasDots ? Svg.Pie(Polar(leafRadius, leaf.Arc.Middle), leafSize, slices) : Stack(leaf.Arc, slices);
        return layout.ByGroup ? shape : shape.Tooltip(colours.Tooltip(leaf.Hub));
    }

    /// <summary>A leaf as an arc, whose colours lie one outside the other.</summary>
    private XElement Stack(Arc arc, IReadOnlyList<Slice> slices)
    {
        var stack = Svg.Group();
        var inner = leafRadius - leafSize;
        foreach (var (colour, share) in slices)
        {
            var thickness = 2 * leafSize * share;
            stack.Add(Svg.Path(ArcPath(arc, inner + (thickness / 2))).Stroke(colour, thickness));
            inner += thickness;
        }

        return stack;
    }

    private XElement? DoubtBar(Leaf leaf)
    {
        var length = IsSample ? LongestDoubt * NodesOf(leaf).Average(colours.Doubt) : 0;
        var bar = new Arc(leaf.Arc.At(0.15), leaf.Arc.At(0.85));
        return length < 0.3
            ? null
            : Svg.Path(ArcPath(bar, bandRadius - 1 - ((BandWidth + length) / 2))).Stroke(Palette.Ink, length);
    }

    /// <summary>Each type's name, by the square that joins its groups.</summary>
    private IEnumerable<XElement> TypeNames() => tree.Types is null
        ? []
        : tree.Levels[^2].TypeNamesOfGroups().Select((name, group) =>
        {
            var at = layout.Place(tree.TopLevel - 1, group, leafRadius - leafSize);
            return Svg.Halo(Svg.Text(at with { Y = at.Y - 16 }, tree.Shorten(Words.Type(name!), 14), 14, "middle")
                .With("font-weight", "bold"));
        });

    /// <summary>The tree, lighter at the levels that have many groups so that it does not hide the edges.</summary>
    private XElement Branches()
    {
        var radius = leafRadius - leafSize;
        var lines = Svg.Group();
        var squares = Svg.Group().Fill(Palette.Paper).With("stroke", Palette.Ink);
        for (var level = 0; level <= tree.TopLevel && tree.TopLevel > 0; level++)
        {
            var weight = Math.Clamp(4 / Math.Sqrt(tree.Order(level).Count), 0.25, 1);
            var places = Visible(level).Select(group => (Group: group, At: layout.Place(level, group, radius))).ToList();
            if (level < tree.TopLevel)
            {
                var path = string.Concat(places.Select(place => $"M{place.At}L{layout.Place(level + 1, tree.Parent(level, place.Group), radius)}"));
                lines.Add(Svg.Path(path).Stroke(Palette.Ink, 1.2 * weight).With("stroke-opacity", 0.3 + 0.4 * weight));
            }

            if (level >= layout.LowestInnerLevel)
            {
                squares.Add(Svg.Group(places.Select(place => Square(place.At, 9 * weight))).With("stroke-width", 1.4 * weight));
            }
        }

        return Svg.Group(lines, squares);
    }
}
