using Sbm.Engine.Figures.Drawing;

namespace Sbm.Engine.Figures.Placement;

/// <summary>The place of one group in the network figure.</summary>
/// <param name="Centre">Its middle.</param>
/// <param name="Radius">Its radius.</param>
/// <param name="Dots">The dots in it.</param>
internal readonly record struct Disc(Point Centre, double Radius, int[] Dots);

/// <summary>Where things lie in the network figure: a disc for each group, with its dots inside it, scaled to the sheet.</summary>
internal sealed class NetworkLayout
{
    private const int MostDiscs = 300;
    private const double Width = Sheet.Width - (4 * Sheet.Margin);
    private const double MostHeight = 760;

    /// <summary>The room above the discs, for their labels.</summary>
    private const double Headroom = 26;

    /// <summary>The share of a disc's area that its dots fill. More leaves no room to see edges.</summary>
    private const double Filling = 0.16;

    private const double LargestDot = 15;
    private const int SeparationRounds = 25;

    public NetworkLayout(GroupTree tree, Dots dots)
    {
        var lowest = Math.Max(dots.Level + 1, tree.Levels.Count(level => level.Count > MostDiscs));
        Level = Math.Min(tree.TopLevel, Math.Max(lowest, tree.ColouredLevel));
        int[] discOf = [.. dots.Hubs.Select(hub => tree.Rank(Level, tree.Ancestor(0, tree.LowestGroupOf(hub), Level)))];
        int[][] members = [.. Enumerable.Range(0, dots.Count).GroupBy(dot => discOf[dot])
            .OrderBy(disc => disc.Key).Select(disc => disc.ToArray())];
        var areas = Areas(tree, dots);
        var radii = Array.ConvertAll(members, disc => Math.Sqrt(disc.Sum(dot => areas[dot]) / Filling));
        var centres = PlaceDiscs(
            tree, radii, [.. dots.Ties.Select(tie => tie with { From = discOf[tie.From], To = discOf[tie.To] })]);

        var (low, size) = Bounds(centres, radii);
        var scale = Math.Min(Width / size.X, MostHeight / size.Y);
        var corner = new Point((Sheet.Width - (scale * size.X)) / 2, Headroom);
        Height = (scale * size.Y) + Headroom + 16;
        Groups = [.. members.Select((disc, index) =>
            new Disc(corner + (scale * (centres[index] - low)), scale * radii[index], disc))];
        var dotScale = Math.Min(scale, LargestDot / Math.Sqrt(areas.Max()) * (dots.AreNodes ? 1 : 2));
        Radii = Array.ConvertAll(areas, area => dotScale * Math.Sqrt(area));
        Places = new Point[dots.Count];
        var tiesOfDisc = dots.Ties.Concat(dots.Ties.Select(tie => tie with { From = tie.To, To = tie.From }))
            .ToLookup(tie => discOf[tie.From]);
        foreach (var (index, disc) in Groups.Index())
        {
            PlaceDots(disc, tiesOfDisc[index], discOf);
        }
    }

    /// <summary>The level whose groups are the discs: the coloured one, unless its groups are the dots or are too many.</summary>
    public int Level { get; }

    public double Height { get; }

    /// <summary>The discs, in the order of the tree.</summary>
    public Disc[] Groups { get; }

    public Point[] Places { get; }

    public double[] Radii { get; }

    /// <summary>A dot's area grows with a node's degree or a group's size, but slowly, so that the smallest still show.</summary>
    private static double[] Areas(GroupTree tree, Dots dots)
    {
        var sizes = dots.AreNodes ? tree.Fitted.Degrees : Array.ConvertAll(dots.Nodes, nodes => nodes.Length);
        var mean = Math.Max(1, sizes.Average());
        return Array.ConvertAll(sizes, size => 0.4 + Math.Pow(size / mean, 0.7));
    }

    private static (Point Low, Point Size) Bounds(Point[] centres, double[] radii)
    {
        var discs = centres.Zip(radii, (centre, radius) => (centre.X, centre.Y, Radius: radius)).ToList();
        var low = new Point(discs.Min(disc => disc.X - disc.Radius), discs.Min(disc => disc.Y - disc.Radius));
        return (low, new Point(discs.Max(disc => disc.X + disc.Radius), discs.Max(disc => disc.Y + disc.Radius)) - low);
    }

    /// <summary>Turns the centres so that their long axis lies across the sheet.</summary>
    private static Point[] Levelled(Point[] centres)
    {
        var middle = new Point(centres.Average(centre => centre.X), centres.Average(centre => centre.Y));
        var points = Array.ConvertAll(centres, centre => centre - middle);
        var tilt = Math.Atan2(
            2 * points.Sum(point => point.X * point.Y), points.Sum(point => (point.X * point.X) - (point.Y * point.Y))) / 2;
        var (sin, cos) = Math.SinCos(tilt);
        return Array.ConvertAll(points, point => new Point((cos * point.X) + (sin * point.Y), (cos * point.Y) - (sin * point.X)));
    }

    private Point[] PlaceDiscs(GroupTree tree, double[] radii, List<Tie> ties)
    {
        // The gap holds a label, and shows the edges between two discs.
        var gap = Math.Sqrt(radii.Average(radius => radius * radius)) * (radii.Length > 40 ? 0.15 : 0.3);
        var between = ties.Where(tie => tie.From != tie.To)
            .GroupBy(tie => (tie.From, tie.To), (ends, same) =>
                new Tie(ends.From, ends.To, Math.Pow(same.Sum(tie => tie.Strength), 2)));
        var upperLevels = Enumerable.Range(Level + 1, Math.Max(0, tree.InformativeLevels - Level - 1));
        List<int[]> ancestors = [.. upperLevels.Select(
            upper => tree.Order(Level).Select(group => tree.Ancestor(Level, group, upper)).ToArray())];
        return Levelled(Discs.Place(Array.ConvertAll(radii, radius => radius + gap), [.. between], ancestors));
    }

    /// <summary>The ties are those of its dots, each from its own end.</summary>
    private void PlaceDots(Disc disc, IEnumerable<Tie> ties, int[] discOf)
    {
        var seatOf = disc.Dots.Index().ToDictionary(dot => dot.Item, dot => dot.Index);
        var outward = new Point[disc.Dots.Length];
        List<Tie> within = [];
        foreach (var tie in ties)
        {
            if (seatOf.TryGetValue(tie.To, out var seat))
            {
                within.Add(new Tie(seatOf[tie.From], seat, Math.Sqrt(tie.Strength) / 2));
                continue;
            }

            var away = Groups[discOf[tie.To]].Centre - disc.Centre;
            outward[seatOf[tie.From]] += 1 / (away.Length + 1e-9) * away;
        }

        var radii = Array.ConvertAll(disc.Dots, dot => 1.3 * Radii[dot]);
        var pulls = Array.ConvertAll(outward, pull => 1 / Math.Sqrt(1 + pull.Length) * pull);
        var places = Array.ConvertAll(Springs.Place(within, pulls), place => (disc.Radius - radii.Average()) * place);
        for (var round = 0; round < SeparationRounds && Discs.Separate(places, radii); round++)
        {
            for (var seat = 0; seat < places.Length; seat++)
            {
                places[seat] = Math.Min(1, Math.Max(0, disc.Radius - radii[seat]) / (places[seat].Length + 1e-9)) * places[seat];
            }
        }

        foreach (var (seat, dot) in disc.Dots.Index())
        {
            Places[dot] = disc.Centre + places[seat];
        }
    }
}
