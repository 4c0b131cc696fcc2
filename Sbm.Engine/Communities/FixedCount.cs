using Sbm.Engine.Collections;
using Sbm.Engine.Numerics;
using Sbm.Engine.Search;
using Sbm.Engine.Search.Planted;

namespace Sbm.Engine.Communities;

/// <summary>The shortest division into a given number of communities that the planted-partition search finds.</summary>
internal static class FixedCount
{
    private const int MostStarts = 8;
    private const int LinksForAllStarts = 400_000;

    /// <summary>The context has the number. There must be at least so many items, and no more separate parts. The communities are numbered from 0.</summary>
    public static int[] Search(AggregateNetwork items, SearchContext context, RandomSource random)
    {
        var starts = Math.Clamp(LinksForAllStarts / (items.Graph.LinkCount + items.Count), 1, MostStarts);
        var communityOf = Enumerable.Range(0, starts).Select(Start).MinBy(objective => objective.Cost())!.CommunityOf;
        Grouping.Renumber(communityOf);
        return communityOf;

        PlantedObjective Start(int start)
        {
            var resolution = 1 << (start % 4);
            var ladder = new ResolutionLadder(items, context, random) { KeepsPartsApart = true };
            var (rung, communityOfItem) = ladder.Climb(new Resolutions(resolution, resolution, resolution));
            var objective = new PlantedObjective(rung.Items, communityOfItem, context.Range) { KeepsPartsApart = true };
            new PlantedSearch(objective, Thoroughness.Quick, context, random).Unfold(rung);
            return objective;
        }
    }
}
