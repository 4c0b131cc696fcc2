using Sbm.Engine.Collections;
using Sbm.Engine.Numerics;
using Sbm.Engine.Search.Leiden;

namespace Sbm.Engine.Search.Planted;

/// <summary>A network of items, and the way back from it to the nodes.</summary>
/// <param name="Items">The network.</param>
/// <param name="Finer">The items that these are made of, or null if these are the nodes.</param>
/// <param name="PartOf">For each of those, the item that it is part of.</param>
internal sealed record Coarsening(AggregateNetwork Items, Coarsening? Finer, int[] PartOf);

/// <summary>
/// Where a search for communities begins. Among single nodes the description length wants merges that later prove wrong, so
/// Louvain's method merges first, at a resolution that falls by halves. The description length then picks one of these rungs.
/// </summary>
internal sealed class ResolutionLadder(AggregateNetwork nodes, SearchContext context, RandomSource random)
{
    // A level that leaves this share of its items has done what it can at its resolution. One that leaves the second is not worth a new network.
    private const double StalledShare = 0.7;
    private const double UnchangedShare = 0.95;

    /// <summary>A level with this share of the links of the one below it would take as much time and memory, and add little.</summary>
    private const double RedundantShare = 0.6;

    /// <summary>A rung that keeps less than this share of the ties inside is far too fine, so the next resolution is skipped.</summary>
    private const double LeastShareInside = 0.25;

    /// <summary>The search merges better than it splits, and a few merges cost little. So it begins with at least so many communities.</summary>
    private const int FewestLinked = 16;

    private Coarsening top = new(nodes, Finer: null, PartOf: []);

    /// <summary>The best rung, and the community of each of its items.</summary>
    public (Coarsening Rung, int[] CommunityOf) Climb(Resolutions resolutions)
    {
        // At the last of these resolutions, no two nodes join.
        for (var first = resolutions.First; Coarsen(first) is null && first <= 2.0 * nodes.Ties.EdgeCount; first *= 2)
        {
        }

        var (best, leastCost) = ((Rung: top, CommunityOf: Grouping.Identity(top.Items.Count)), double.PositiveInfinity);
        double? costOfOne = null;
        for (var resolution = resolutions.Highest; resolution >= resolutions.Lowest && !context.ShouldStop();)
        {
            if (Coarsen(resolution) <= StalledShare)
            {
                continue;
            }

            if (double.IsFinite(leastCost) && top.Items.Graph.LinkedNodeCount < FewestLinked)
            {
                break;
            }

            // A rung that is no shorter than one community tells nothing, and a coarser one is quicker to improve.
            costOfOne ??= CostOf(new int[top.Items.Count]);
            leastCost = leastCost < costOfOne ? leastCost : double.PositiveInfinity;
            foreach (var communityOf in DivisionsOf(top.Items))
            {
                var cost = CostOf(communityOf);
                (best, leastCost) = cost < leastCost ? ((top, communityOf), cost) : (best, leastCost);
            }

            var shareInside = Enumerable.Range(0, top.Items.Count).Sum(top.Items.Ties.Loops) / (double)nodes.Ties.EdgeCount;
            resolution /= shareInside < LeastShareInside && resolution >= 4 * resolutions.Lowest ? 4 : 2;
        }

        return best;
    }

    private double CostOf(int[] communityOf) => new PlantedPartition(top.Items, communityOf, communityOf.Max() + 1).Cost();

    /// <summary>
    /// Each item as a community, and the same with all those that have no edge to another as one. A community without such edges
    /// makes the edges between all others dearer, so pooling them often pays.
    /// </summary>
    private IEnumerable<int[]> DivisionsOf(AggregateNetwork rung)
    {
        var alone = Grouping.Identity(rung.Count);
        yield return alone;

        var pool = Array.FindIndex(alone, item => rung.Graph.Links(item).IsEmpty);
        var pooled = Array.ConvertAll(alone, item => rung.Graph.Links(item).IsEmpty ? pool : item);
        if (Grouping.Renumber(pooled) is var count && count < rung.Count && count >= Math.Max(2, context.Range.Fewest))
        {
            yield return pooled;
        }
    }

    /// <summary>Adds a level, and returns the share of the items that it leaves. Null if they would be too few for the bounds.</summary>
    private double? Coarsen(double resolution)
    {
        var items = top.Items;
        var partOf = new Modularity(items.Ties, resolution).Settle(context, random);
        var count = partOf.Max() + 1;
        if (count < context.Range.Fewest)
        {
            return null;
        }

        if (count < UnchangedShare * items.Count)
        {
            var coarser = items.Contract(partOf, count, context.TeamFor(items.Graph));
            top = top.Finer is { } finer && items.Graph.LinkCount > RedundantShare * finer.Items.Graph.LinkCount
                ? new Coarsening(coarser, finer, Grouping.ValuesOfItems(partOf, top.PartOf))
                : new Coarsening(coarser, top, partOf);
        }

        return (double)count / items.Count;
    }
}
