using System.Globalization;
using System.Xml.Linq;
using Sbm.Engine.Figures.Drawing;

namespace Sbm.Engine.Figures;

/// <summary>The edge counts between the groups of one level and, where the model uses them, their typical weights and counts by layer.</summary>
internal static class MatrixFigure
{
    private const double FullSide = 660;
    private const double HalfSide = 264;
    private const int LayersByDefault = 8;
    private const int MostLayers = 24;

    /// <summary>Up to this many groups stay legible at half the width, so their panels stand side by side.</summary>
    private const int MostGroupsAtHalfSide = 24;

    public static string Draw(GroupTree tree)
    {
        var (network, model) = (tree.Fitted.Network, tree.Fitted.Model);
        var level = tree.IsChosen ? tree.ColouredLevel : 0;
        var groupCount = tree.GroupCount(level);
        var sheet = new Sheet(
            $"Edges between {tree.Nouns}",
            $"{Words.Count(network.EdgeCount, "edge")} among the {Words.Count(groupCount, tree.Noun)}"
                + (tree.Coloured.IsOfCommunities ? $".{tree.Caveat}" : $" of {tree.Levels[level].Label}, in the order of the tree."),
            tree.Options);
        var isHalf = model.HasKinds && groupCount <= MostGroupsAtHalfSide;
        var panel = new MatrixPanel(tree, level, isHalf ? HalfSide : FullSide);
        List<(string? Heading, XElement Drawing)> totals =
            [(model.HasKinds ? "All edges" : null, panel.Counts(panel.Links.Pairs.Select(pair => (pair, pair.Count))))];
        if (model.UseWeights && network.EdgeCount > 0)
        {
            totals.Insert(0, ("Typical weight (the median)", panel.MedianWeights()));
        }

        var layerPanel = isHalf || !model.UseLayers ? panel : new MatrixPanel(tree, level, HalfSide);
        var layers = model.UseLayers ? Layers(tree, layerPanel) : [];
        AddPanels(sheet, panel.Side, isHalf ? [.. totals, .. layers] : totals);
        AddPanels(sheet, HalfSide, isHalf ? [] : layers);
        if (tree.Options.GroupNames is { Count: > 0 })
        {
            tree.AddLegend(sheet, tree.Colour);
        }

        return sheet.Finish(
            groupCount > tree.TypeCount ? HowToRead(tree) : null,
            level + 1 < tree.TopLevel ? "Squares outline the groups of the levels above, the higher the bolder." : null,
            network.Directed ? null : $"An edge within a {tree.Noun} counts once.",
            model.UseLayers && tree.Options.Layers is null && network.Layers!.Names.Count > layers.Count
                ? $"The {layers.Count} largest of {network.Layers.Names.Count:N0} layers are drawn."
                : null,
            layers.Count > 1 ? "All layers share one scale." : null,
            layerPanel.GroupsPerRow > 1
                ? $"Each row and column sums up to {layerPanel.GroupsPerRow} neighbouring {tree.Nouns}."
                : null);
    }

    private static string HowToRead(GroupTree tree) => tree.Types is null
        ? "Communities show as a dark diagonal. Dark cells away from it are other structure, such as hubs and their followers."
        : "Each group holds one type of node. A dark cell between two types shows groups that go together.";

    private static List<(string? Heading, XElement Drawing)> Layers(GroupTree tree, MatrixPanel panel)
    {
        var names = tree.Fitted.Network.Layers!.Names;
        var cells = panel.Links.Pairs
            .SelectMany(panel.Links.ByLayer, (pair, cell) => (cell.Layer, Pair: pair, cell.Count))
            .ToLookup(cell => cell.Layer, cell => (cell.Pair, cell.Count));
        var largest = cells.OrderByDescending(layer => layer.Sum(cell => cell.Count)).Take(LayersByDefault).Select(layer => layer.Key);
        double NumberIn(int layer) => double.TryParse(names[layer], CultureInfo.InvariantCulture, out var number) ? number : double.MaxValue;
        var inOrder = largest.OrderBy(NumberIn).ThenBy(layer => names[layer], StringComparer.Ordinal);
        int[] drawn = [.. tree.Options.Layers is { } asked ? NumbersOf(asked, [.. names]) : inOrder];
        var most = drawn.SelectMany(layer => cells[layer]).Select(cell => cell.Count).DefaultIfEmpty().Max();
        return [.. drawn.Select(layer => ($"Layer {Labels.Shorten(names[layer], 14, 320)}", panel.Counts(cells[layer], most)))];
    }

    private static IEnumerable<int> NumbersOf(IReadOnlyList<string> asked, List<string> names) => asked.Count > MostLayers
        ? throw new InvalidInputException("invalid-option", $"layers names {asked.Count} layers, but at most {MostLayers} can be drawn.")
        : asked.Select(name => names.IndexOf(name) is >= 0 and var layer
            ? layer
            : throw new InvalidInputException("invalid-option", $"layers names '{name}', but the network has no such layer."));

    private static void AddPanels(Sheet sheet, double side, IEnumerable<(string? Heading, XElement Drawing)> panels)
    {
        const double ColumnWidth = (Sheet.Width / 2) - Sheet.Margin;
        foreach (var row in panels.Chunk(side == FullSide ? 1 : 2))
        {
            var headingHeight = row[0].Heading is null ? 0 : 28;
            sheet.Add(headingHeight + side + 66, row.Select((panel, column) =>
            {
                var left = Sheet.Margin + (column * ColumnWidth);
                var corner = new Point(left + MatrixPanel.Border, sheet.Top + headingHeight + 56);
                return Svg.Group(
                    panel.Heading is null
                        ? null
                        : Svg.Text(new(left, sheet.Top + 16), panel.Heading, 14).With("font-weight", "bold"),
                    panel.Drawing.With("transform", $"translate({corner})"));
            }));
        }
    }
}
