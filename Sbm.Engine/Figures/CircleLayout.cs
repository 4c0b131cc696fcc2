using Sbm.Engine.Figures.Drawing;

namespace Sbm.Engine.Figures;

/// <summary>A stretch of the circle, in radians clockwise from twelve o'clock.</summary>
internal readonly record struct Arc(double Start, double End)
{
    public double Span => End - Start;

    public double Middle => At(0.5);

    public double At(double fraction) => Start + fraction * Span;
}

/// <summary>What stands on the circle: one node, or in a large network one group of the lowest level.</summary>
/// <param name="Arc">Its place.</param>
/// <param name="Group">Its group at the lowest level.</param>
/// <param name="Hub">The node itself, or the group's best-connected one.</param>
internal readonly record struct Leaf(Arc Arc, int Group, int Hub);

/// <summary>Where things lie in the hierarchy figure: the leaves on a circle, and each level of the tree on a smaller one.</summary>
internal sealed class CircleLayout
{
    private const int MostNodesDrawn = 1500;
    private const double WidestGap = 0.03;
    private const double MostRoomForGaps = 0.12 * Math.Tau;

    private readonly Arc[][] arcs;

    public CircleLayout(GroupTree tree)
    {
        Tree = tree;
        ByGroup = tree.Fitted.Network.NodeCount > MostNodesDrawn;
        arcs = PlaceGroups(tree);
        Leaves = ByGroup ? PlaceGroupLeaves() : PlaceNodeLeaves();
    }

    public GroupTree Tree { get; }

    /// <summary>Whether the nodes are too many to draw one by one.</summary>
    public bool ByGroup { get; }

    public int[] Degrees => Tree.Fitted.Degrees;

    public Leaf[] Leaves { get; }

    /// <summary>The lowest level that lies inside the circle and not on it.</summary>
    public int LowestInnerLevel => ByGroup ? 1 : 0;

    public int LeafOf(int node) => ByGroup ? Tree.LowestGroupOf(node) : node;

    public Arc ArcOf(int level, int group) => arcs[level][group];

    /// <summary>The place of a group in the tree, for a circle of the given radius around the origin.</summary>
    public Point Place(int level, int group, double radius)
    {
        var height = (Tree.TopLevel - level) / Math.Max(1.0, Tree.TopLevel + 1 - LowestInnerLevel);
        // The outer levels have the most groups, and so get the most room.
        return default(Point).Polar(radius * Math.Pow(height, 0.8), arcs[level][group].Middle);
    }

    /// <summary>Gives each group an arc in proportion to its nodes, with one gap for each level at which two neighbours part.</summary>
    private static Arc[][] PlaceGroups(GroupTree tree)
    {
        var gapCount = tree.Levels.SkipLast(1).Sum(level => level.Count);
        var gap = Math.Min(WidestGap, MostRoomForGaps / Math.Max(1, gapCount));
        var anglePerNode = (Math.Tau - gap * gapCount) / tree.Fitted.Network.NodeCount;
        Arc[][] arcs = [.. tree.Levels.Select(level => new Arc[level.Count])];
        var nodesBefore = 0;
        foreach (var group in tree.Order(0))
        {
            var gapsBefore = Enumerable.Range(0, tree.TopLevel).Sum(level => 0.5 + tree.Rank(level, tree.Ancestor(0, group, level)));
            var start = nodesBefore * anglePerNode + gapsBefore * gap;
            var end = start + tree.Size(0, group) * anglePerNode;
            nodesBefore += tree.Size(0, group);
            for (var level = 0; level <= tree.TopLevel; level++)
            {
                ref var arc = ref arcs[level][tree.Ancestor(0, group, level)];
                arc = new(arc == default ? start : arc.Start, end);
            }
        }

        return arcs;
    }

    /// <summary>Seats each group's hubs in its middle, where its bundles arrive, and the other nodes to either side in turn.</summary>
    private Leaf[] PlaceNodeLeaves()
    {
        var leaves = new Leaf[Degrees.Length];
        var placed = new int[arcs[0].Length];
        foreach (var node in Enumerable.Range(0, Degrees.Length).OrderByDescending(node => Degrees[node]))
        {
            var group = Tree.LowestGroupOf(node);
            var (size, turn) = (Tree.Size(0, group), placed[group]++);
            double seat = (size - 1) / 2 + (turn % 2 == 0 ? -turn / 2 : (turn + 1) / 2);
            leaves[node] = new(new(arcs[0][group].At(seat / size), arcs[0][group].At((seat + 1) / size)), group, node);
        }

        return leaves;
    }

    private Leaf[] PlaceGroupLeaves()
    {
        var leaves = new Leaf[arcs[0].Length];
        for (var node = 0; node < Degrees.Length; node++)
        {
            var group = Tree.LowestGroupOf(node);
            if (leaves[group] == default || Degrees[node] > Degrees[leaves[group].Hub])
            {
                leaves[group] = new(arcs[0][group], group, node);
            }
        }

        return leaves;
    }
}
