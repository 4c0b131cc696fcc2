using Sbm.Engine.Collections;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;
using Sbm.Engine.Search;
using Sbm.Engine.Search.Leiden;
using Sbm.Engine.Search.Planted;

namespace Sbm.Engine.Communities;

/// <summary>
/// Makes communities of a fit's groups, by the edges of one graph of ties. Modularity proposes merges at several resolutions, and
/// the description length chooses. The groups have already left the noise out, which modularity alone would cut into communities.
/// </summary>
internal sealed class GroupMerger
{
    /// <summary>Resolutions below 1 agreed worse with known classes, in real networks and in planted ones.</summary>
    private static readonly double[] Resolutions = [1, 2, 4, 8, 16, 32];

    /// <summary>The edges kept inside must exceed chance by so many standard deviations.</summary>
    private const double LeastDeviations = 4;

    // Shares of what the shortest division saves. The flat prior merges very small communities that the fit could tell apart, so the
    // groups stay as they are if they save the first. It also gains a little by cutting tiles, so otherwise the coarsest that saves the second wins.
    private const double ShareSavedUnmerged = 0.98;
    private const double ShareSavedCoarsest = 0.95;

    // Louvain's method runs several times where the graph of the groups is small.
    private const int MostRuns = 4;
    private const int LinksForAllRuns = 100_000;

    // A small two-mode network may have few groups, which say little of who links to whom. Its nodes are then merged singly too.
    private const double MostTwoModeShareInside = 0.01;
    private const int MostEdgesMergedSingly = 100_000;

    private readonly SearchContext context;
    private readonly AggregateNetwork nodes;
    private readonly RandomSource random = new(seed: 1);

    // An item is a whole group or, where a group keeps no more inside than chance, one of its nodes.
    private readonly int[] itemOf;
    private readonly AggregateNetwork items;
    private readonly bool[] isLoose;
    private readonly int[] groupOfItem;
    private readonly AggregateNetwork groups;

    public GroupMerger(Scorer scorer, Graph ties, int[] groupOf, SearchContext context)
    {
        this.context = context;
        var (cohesion, groupCount) = (new Cohesion(ties, groupOf), groupOf.Max() + 1);
        var isLooseGroup = Array.ConvertAll(Grouping.Identity(groupCount), group => groupCount > 1 && cohesion.IsLoose(group));
        itemOf = [.. groupOf.Select((group, node) => isLooseGroup[group] ? groupCount + node : group)];
        var itemCount = Grouping.Renumber(itemOf);
        nodes = AggregateNetwork.Of(scorer, ties);
        items = itemCount == nodes.Count ? nodes : nodes.Contract(itemOf, itemCount, context.Team);
        groupOfItem = Grouping.SharedValues(groupOf, itemOf, itemCount);
        isLoose = Array.ConvertAll(groupOfItem, group => isLooseGroup[group]);
        groups = items.Contract(groupOfItem, groupCount, context.Team);
    }

    /// <summary>The best division, with its cost in nats. Null if no merges keep more ties inside than chance would.</summary>
    public (int[] CommunityOf, double Cost)? Choose()
    {
        var coarsest = Merge(groups.Ties, Resolutions[0]);
        if (!IsBeyondChance(coarsest))
        {
            return null;
        }

        var isTwoMode = Enumerable.Range(0, groups.Count).Sum(groups.Ties.Loops) <= MostTwoModeShareInside * groups.Ties.EdgeCount;
        (int[] CommunityOf, double Cost)[] candidates =
        [
            .. UntilLonger(resolution => Dissolve(resolution == Resolutions[0] ? coarsest : Merge(groups.Ties, resolution))),
            .. isTwoMode && items.Ties.EdgeCount <= MostEdgesMergedSingly ? UntilLonger(resolution => Merge(items.Ties, resolution)) : [],
        ];
        (int[] CommunityOf, double Cost) unmerged = isTwoMode ? ([], double.PositiveInfinity) : Price(Dissolve(Grouping.Identity(groups.Count)));
        var leastCost = Math.Min(unmerged.Cost, candidates.Min(candidate => candidate.Cost));
        if (double.IsInfinity(leastCost))
        {
            return null;
        }

        var saving = Math.Max(0, new PlantedPartition(groups, new int[groups.Count], capacity: 1).Cost() - leastCost);
        bool Saves(double cost, double share) => cost <= leastCost + ((1 - share) * saving);
        var (chosen, cost) = Saves(unmerged.Cost, ShareSavedUnmerged) ? unmerged : candidates.First(candidate => Saves(candidate.Cost, ShareSavedCoarsest));
        return (OfNodes(chosen), cost);
    }

    /// <summary>Exactly so many communities: of whole groups if they are enough, and otherwise of single nodes.</summary>
    public int[] WithCount(int count)
    {
        int[] Divide(AggregateNetwork units) => BestOfRuns(units.Ties, resolution: 1, () => FixedCount.Divide(units.Ties, count, context, random));

        if (groups.Count < count)
        {
            return Divide(nodes);
        }

        // A community that was only a loose group does not outlast its dissolving.
        var dissolved = Dissolve(Divide(groups));
        return OfNodes(dissolved.Max() + 1 == count ? dissolved : Divide(items));
    }

    private static int[] BestOfRuns(Graph graph, double resolution, Func<int[]> divide)
    {
        var runs = Math.Clamp(LinksForAllRuns / (graph.LinkCount + graph.NodeCount), 1, MostRuns);
        return Enumerable.Range(0, runs)
            .Select(_ => divide())
            .MaxBy(communityOf => runs == 1 ? 0 : Modularity.Of(graph.Contract(communityOf, communityOf.Max() + 1), resolution))!;
    }

    private int[] Merge(Graph graph, double resolution) => BestOfRuns(graph, resolution, () => Louvain.Run(graph, resolution, context, random));

    /// <summary>A node that its group has taken to a community with none of its neighbours goes to theirs.</summary>
    private int[] OfNodes(int[] communityOfItem)
    {
        var communityOf = Grouping.ValuesOfItems(communityOfItem, itemOf);
        var isStray = Array.ConvertAll(Grouping.Identity(nodes.Count), node => Cohesion.TiesTo(nodes.Ties, node, communityOf, communityOf[node]) == 0);
        return new Modularity(nodes.Ties, resolution: 1, communityOf) { IsFree = isStray, Fewest = communityOfItem.Max() + 1 }.Settle(context, random);
    }

    private bool IsBeyondChance(int[] communityOfGroup)
    {
        var blocks = groups.Ties.Contract(communityOfGroup, communityOfGroup.Max() + 1);
        var modularity = Modularity.Of(blocks);
        var chance = Modularity.Of(blocks, resolution: 0) - modularity;
        return blocks.NodeCount > 1 && modularity > LeastDeviations * Math.Sqrt(chance * (1 - chance) / blocks.EdgeCount);
    }

    /// <summary>Ever finer divisions of the items, until two in a row are longer than the best.</summary>
    private IEnumerable<(int[] CommunityOf, double Cost)> UntilLonger(Func<double, int[]> divide)
    {
        var (leastCost, longer) = (double.PositiveInfinity, 0);
        foreach (var candidate in Resolutions.TakeWhile(_ => longer < 2).Select(divide).Select(Price))
        {
            (leastCost, longer) = candidate.Cost <= leastCost ? (candidate.Cost, 0) : (leastCost, longer + 1);
            yield return candidate;
        }
    }

    /// <summary>The model gathers all leaves in one group, and all brokers. Such nodes go one by one to where their ties are.</summary>
    private int[] Dissolve(int[] communityOfGroup) =>
        new Modularity(items.Ties, resolution: 1, Grouping.ValuesOfItems(communityOfGroup, groupOfItem)) { IsFree = isLoose }.Settle(context, random);

    /// <summary>One community does not compete: where hubs rule it is often the shortest, although the others match known classes well.</summary>
    private (int[] CommunityOf, double Cost) Price(int[] communityOf)
    {
        var count = communityOf.Max() + 1;
        var isAllowed = count > 1 && new Cohesion(items.Ties, communityOf).Holds;
        return (communityOf, isAllowed ? new PlantedPartition(items, communityOf, count).Cost() : double.PositiveInfinity);
    }
}
