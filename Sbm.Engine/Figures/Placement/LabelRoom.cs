using System.Xml.Linq;
using Sbm.Engine.Figures.Drawing;

namespace Sbm.Engine.Figures.Placement;

/// <summary>Gives out room for labels, first come first served, so that none covers another or leaves the sheet.</summary>
internal sealed class LabelRoom
{
    private const double TitleSize = 15;
    private const double BoldWidening = 1.08;

    private readonly List<(Point Middle, double Width, double Height)> taken = [];

    /// <summary>Keeps labels off a dot.</summary>
    public void Reserve(Point middle, double radius) => taken.Add((middle, 1.6 * radius, 1.6 * radius));

    /// <summary>A label beside a round thing: above it if there is room, or else on another side. Null if there is none.</summary>
    public XElement? Beside(Point centre, double radius, string text, double size) =>
        Place(centre, radius, text, size, 0.92 * Labels.Width(text, size), []);

    /// <summary>A bold label beside a disc, which lies on none of some others.</summary>
    public XElement? Title(Disc disc, string text, IReadOnlyList<Disc> avoided) =>
        Place(disc.Centre, disc.Radius + 3, text, TitleSize, BoldWidening * Labels.Width(text, TitleSize), avoided)?.With("font-weight", "bold");

    private static bool Touches(Disc disc, Point middle, double width, double height) => disc.Radius > double.Hypot(
        Math.Max(0, Math.Abs(disc.Centre.X - middle.X) - (width / 2)), Math.Max(0, Math.Abs(disc.Centre.Y - middle.Y) - (height / 2)));

    private XElement? Place(Point centre, double radius, string text, double size, double width, IReadOnlyList<Disc> avoided)
    {
        var (across, upright) = (radius + 3 + (width / 2), radius + 2 + (size / 2));
        foreach (var offset in (Point[])[new(0, -upright), new(across, 0), new(-across, 0), new(0, upright)])
        {
            var middle = centre + offset;
            if (IsFree(middle, width, size) && !avoided.Any(disc => Touches(disc, middle, width, size)))
            {
                taken.Add((middle, width, size));
                return Svg.Text(middle, text, size, "middle");
            }
        }

        return null;
    }

    private bool IsFree(Point middle, double width, double height) =>
        Math.Abs(middle.X - (Sheet.Width / 2)) <= (Sheet.Width - width) / 2
        && !taken.Exists(other => 2 * Math.Abs(other.Middle.X - middle.X) < other.Width + width
            && 2 * Math.Abs(other.Middle.Y - middle.Y) < other.Height + height);
}
