using Sbm.Engine.Collections;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Communities;

/// <summary>
/// Tells a community that stands apart from one that only shades into a neighbour, as a tile of one cloud of points does.
/// The cut between a tile and its neighbour is about as thick as a cut through its middle. That around a real community is far thinner.
/// Cuts are normalised as in Shi and Malik (2000): their edges over the ends of edges on one side, plus the same for the other.
/// </summary>
internal static class Distinctness
{
    /// <summary>
    /// A border is thin below this share of the inner cut. That is for a compact community, which has no cut much thinner than a
    /// random one. The further one is stretched out, as a tile is, the thinner the necks that it has by chance, so the share falls with its compactness.
    /// </summary>
    private const double MostShare = 0.35;

    public static bool[] Of(Graph ties, int[] communityOf, int count, CancellationToken cancellation)
    {
        var blocks = ties.Contract(communityOf, count);
        var members = new Grouping(Grouping.Identity(ties.NodeCount), communityOf, count);
        var halving = new Halving(ties, communityOf);
        return Array.ConvertAll(Grouping.Identity(count), community => count > 1 && blocks.Loops(community) > 0 && HasThinBorders(community));

        bool HasThinBorders(int community)
        {
            cancellation.ThrowIfCancellationRequested();
            if (blocks.Links(community).IsEmpty)
            {
                return true;
            }

            var innerCut = halving.NormalisedCut(members[community]);
            var randomCut = 2.0 * blocks.Loops(community) / blocks.TotalDegree(community);
            return innerCut > 0 && ThickestBorder(blocks, community) < MostShare * Math.Min(1, innerCut / randomCut) * innerCut;
        }
    }

    /// <summary>A directed network has a link for each way, so they are summed.</summary>
    private static double ThickestBorder(Graph blocks, int community) => blocks.Links(community).ToArray()
        .AggregateBy(link => blocks.Ports.Neighbour(link.Key), 0, (sum, link) => sum + link.Count)
        .Max(border => Halving.Normalised(border.Value, blocks.TotalDegree(community), blocks.TotalDegree(border.Key)));
}
