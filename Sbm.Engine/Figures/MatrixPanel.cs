using System.Xml.Linq;
using Sbm.Engine.Explanation;
using Sbm.Engine.Figures.Drawing;

namespace Sbm.Engine.Figures;

/// <summary>A square with a row and a column for each group of a level, in tree order, and with the levels above outlined.</summary>
internal sealed class MatrixPanel
{
    /// <summary>The room that bands and titles take to the left and above.</summary>
    public const double Border = 50;

    private const double NarrowestRow = 2.75;
    private const double BandWidth = 20;

    /// <summary>A smaller outline would hide the cells that it holds.</summary>
    private const double SmallestOutline = 14;

    private readonly GroupTree tree;
    private readonly int level;
    private readonly int rows;

    public MatrixPanel(GroupTree tree, int level, double side)
    {
        (this.tree, this.level, Side) = (tree, level, side);
        var (groupCount, mostRows) = (tree.Order(level).Count, (int)(side / NarrowestRow));
        GroupsPerRow = (groupCount + mostRows - 1) / mostRows;
        rows = (groupCount + GroupsPerRow - 1) / GroupsPerRow;
        var rowOfNode = Array.ConvertAll(tree.Levels[level].Membership, group => tree.Rank(level, group) / GroupsPerRow);
        Links = new GroupLinks(tree.Fitted.Network, rowOfNode);
    }

    public double Side { get; }

    public int GroupsPerRow { get; }

    /// <summary>The edges between its rows.</summary>
    public GroupLinks Links { get; }

    private double Cell => Side / rows;

    private bool Directed => tree.Fitted.Network.Directed;

    /// <summary>Draws a number of edges for some pairs of rows, on a scale that reaches the greatest of them or else <paramref name="most"/>.</summary>
    public XElement Counts(IEnumerable<(LinkedPair Pair, int Count)> counts, int? most = null)
    {
        var cells = Place(counts.Select(cell => (cell.Pair, (double)cell.Count)));
        var shading = Shading.OfCounts(most ?? (int)cells.Select(cell => cell.Value).DefaultIfEmpty().Max());
        return Draw(cells, shading, count => $"{count:N0}", Key("Edges", [(Palette.Paper, "0"), .. shading.Key]));
    }

    public XElement MedianWeights()
    {
        var cells = Place(Links.Pairs.Select(pair => (pair, GroupLinks.Median(Links.Weights(pair)))));
        var shading = Shading.OfRange(cells.Min(cell => cell.Value), cells.Max(cell => cell.Value));
        return Draw(cells, shading, shading.Write, Key("Weight", [(Palette.Paper, "No edge"), .. shading.Key]));
    }

    private List<MatrixCell> Place(IEnumerable<(LinkedPair Pair, double Value)> values)
    {
        List<MatrixCell> cells = [];
        foreach (var (pair, value) in values)
        {
            cells.Add(new(pair.Source, pair.Target, value));
            if (!Directed && !pair.IsWithin)
            {
                cells.Add(new(pair.Target, pair.Source, value));
            }
        }

        return [.. cells.OrderBy(cell => (cell.Row, cell.Column))];
    }

    private XElement Draw(List<MatrixCell> cells, Shading shading, Func<double, string> write, XElement key) =>
        Svg.Group(Cells(cells, shading), Outlines(), Numbers(cells, shading, write), Bands(), AxisTitles(), key);

    /// <summary>One path a shade, in which a cell is a stroke one unit long: half the bytes of a rectangle. Rows overlap by a hair, to leave no seams.</summary>
    private XElement Cells(List<MatrixCell> cells, Shading shading) => Svg.Group(
            cells.GroupBy(cell => shading.Shade(cell.Value)).Select(shade =>
                Svg.Path(string.Concat(shade.Select(cell => $"M{cell.Column} {cell.Row}h1"))).Stroke(shade.Key, 1.02)))
        .With("transform", $"scale({Svg.Number(Cell, 5)}) translate(0 0.5)").With("shape-rendering", "crispEdges");

    private XElement? Numbers(List<MatrixCell> cells, Shading shading, Func<double, string> write)
    {
        if (Cell < 20 || cells.Count == 0)
        {
            return null;
        }

        var size = Math.Min(16, 0.86 * Cell / cells.Max(cell => Labels.Width(write(cell.Value), 1)));
        return size < 9 ? null : Svg.Group(cells.Select(cell =>
            Svg.Text(new((cell.Column + 0.5) * Cell, (cell.Row + 0.5) * Cell), write(cell.Value), size, "middle")
                .Fill(Palette.TextOn(shading.Shade(cell.Value)))));
    }

    /// <summary>The stretch of either axis that each group of a level covers, if that is a pixel or more.</summary>
    private IEnumerable<(int Group, double Start, double Length)> Stretches(int upperLevel) => tree.Order(level)
        .GroupBy(group => tree.Ancestor(level, group, upperLevel))
        .Select(members => (members.Key, Start: tree.Rank(level, members.First()) * Cell / GroupsPerRow,
            Length: members.Count() * Cell / GroupsPerRow))
        .Where(stretch => stretch.Length >= 1);

    private XElement Outlines() => Svg.Group(
        Svg.Rectangle(default, Side, Side).Stroke(Palette.Muted, 1),
        Enumerable.Range(level + 1, Math.Max(0, tree.TopLevel - level - 1)).Select(upperLevel =>
            Svg.Group(Stretches(upperLevel)
                    .Where(stretch => stretch.Length >= SmallestOutline)
                    .Select(stretch => Svg.Rectangle(new(stretch.Start, stretch.Start), stretch.Length, stretch.Length)))
                .Stroke(Palette.Outline, Math.Min(3, 1.5 + Cell / 12) * Math.Pow(0.62, tree.TopLevel - 1 - upperLevel))));

    /// <summary>The coloured groups along the top and the left, as in the hierarchy figure.</summary>
    private XElement Bands() => tree.Marks(Stretches(tree.ColouredLevel).Select(stretch =>
    {
        const double Outside = -BandWidth - 4;
        var (group, start, length) = stretch;
        var (colour, middle) = (tree.Colour(group), start + length / 2);
        var left = new Point(Outside + BandWidth / 2, middle);
        var label = new[] { tree.NameOf(group), tree.NumberOf(group) }.FirstOrDefault(
            text => text is not null && Labels.Width(text, 11) + 2 <= length);
        XElement? Label(Point at) => label is null
            ? null
            : Svg.Text(at, label, 11, "middle").Fill(Palette.TextOn(colour)).With("font-weight", "bold");
        return tree.Mark(
            group,
            Svg.Rectangle(new(start, Outside), length, BandWidth).Fill(colour),
            Svg.Rectangle(new(Outside, start), BandWidth, length).Fill(colour),
            Label(new(middle, left.X)),
            Label(left)?.Rotate(label?.Length < 3 ? 0 : -90, left));
    }));

    /// <summary>What the axes are or, with types, the name of each along its stretch.</summary>
    private XElement AxisTitles()
    {
        const double Outside = -BandWidth - 20;
        XElement Titles(double middle, string above, string beside) => Svg.Group(
            Svg.Text(new(middle, Outside), above, 13, "middle"),
            Svg.Text(new(Outside, middle), beside, 13, "middle").Rotate(-90, new(Outside, middle)));
        if (tree.Types is null || level == tree.TopLevel)
        {
            var where = tree.Coloured.IsOfCommunities ? "" : $" at {tree.Coloured.Label}";
            string Title(string direction) => Words.Capitalised($"{(Directed ? $"{direction} " : "")}{tree.Noun}{where}");
            return Titles(Side / 2, Title("To"), Title("From"));
        }

        var names = tree.Levels[^2].TypeNamesOfGroups();
        return Svg.Group(Stretches(tree.TopLevel - 1).Select(stretch =>
        {
            var name = Words.Type(names[stretch.Group]!);
            string Title(string direction) => Labels.Shorten(Directed ? $"{direction} {name}" : name, 13, stretch.Length);
            return Titles(stretch.Start + (stretch.Length / 2), Title("To"), Title("From"));
        }));
    }

    private XElement Key(string title, IReadOnlyList<(string Colour, string Label)> shades)
    {
        var left = Side + (Side / 30);
        return Svg.Group(
            Svg.Text(new(left, 8), title).With("font-weight", "bold"),
            shades.Select((shade, step) =>
            {
                var top = 24 * (shades.Count - step);
                var swatch = Svg.Rectangle(new(left, top), 18, 24).Fill(shade.Colour).With("stroke", Palette.Faint);
                return Svg.Group(swatch, Svg.Text(new(left + 25, top + 12), shade.Label, 12));
            }));
    }

    private readonly record struct MatrixCell(int Row, int Column, double Value);
}
