using Sbm.Engine.Collections;
using Sbm.Engine.Numerics;
using Sbm.Engine.Search.Leiden;

namespace Sbm.Engine.Search.Planted;

/// <summary>Shortens the description of a division by moving nodes, parts of communities, and whole communities.</summary>
internal sealed class PlantedSearch(PlantedObjective objective, Thoroughness thoroughness, SearchContext context, RandomSource random)
{
    private const int MostSweeps = 10;

    /// <summary>A refinement that leaves this share of its items is not worth a new network.</summary>
    private const double StalledShare = 0.95;

    /// <summary>No merge costs so many nats, so one that is still refused will never be made.</summary>
    private const double MostMergeAllowance = 1e12;

    /// <summary>Improves the objective's items, and then moves the finer ones that they are made of, down to the nodes.</summary>
    public void Unfold(Coarsening? level = null)
    {
        Merge(context.Range.Most);
        Move(objective.Items, objective.CommunityOf);
        Improve();
        for (; level?.Finer is not null; level = level.Finer)
        {
            Move(level.Finer.Items, Grouping.ValuesOfItems(objective.CommunityOf, level.PartOf));
        }
    }

    /// <summary>
    /// One pass of Leiden's method (Traag et al., 2019): cut the communities into parts, contract each part to an item, move
    /// those, and so on up to whole communities. On the way back, the items of every level move again.
    /// </summary>
    public void Improve()
    {
        var (items, communityOf) = (objective.Items, objective.CommunityOf);
        if (items.Count == objective.Count || context.ShouldStop())
        {
            return;
        }

        var refinement = new Refinement(items.Ties, communityOf);
        LocalMoves.Run(refinement, mostSweeps: 1, idleShare: 0, context, random);
        var hasStalled = Grouping.Renumber(refinement.CommunityOf) > StalledShare * items.Count;
        var partOf = MoveParts(hasStalled ? [.. communityOf] : refinement.CommunityOf);
        Improve();
        Move(items, Grouping.ValuesOfItems(objective.CommunityOf, partOf));
    }

    /// <summary>
    /// Tries ever fewer communities, and returns the best division on the way, if any is allowed. The prior likes communities of one size, so merging
    /// a few costs bits where merging many saves them. And faint communities only show once the nodes have followed the merges.
    /// </summary>
    public int[]? Descend(Descent descent)
    {
        (int[]? CommunityOf, double Cost) best = objective.IsAllowed ? ([.. objective.CommunityOf], objective.Cost()) : (null, double.PositiveInfinity);
        for (var failures = 0; failures < descent.MostFailures && CanDescend(); failures++)
        {
            var items = objective.Items;
            Merge(Math.Max(context.Range.Fewest, (int)(objective.Count * descent.ShareKept)));
            Move(items, objective.CommunityOf);
            if (objective.IsAllowed && objective.Cost() is var cost && cost < best.Cost)
            {
                (best, failures) = (([.. objective.CommunityOf], cost), -1);
            }
        }

        return best.CommunityOf;
    }

    /// <summary>Where no edge joins two communities, no node has anywhere to follow.</summary>
    private bool CanDescend() => objective.Count > Math.Max(2, context.Range.Fewest) && objective.HasEdgesBetween && !context.ShouldStop();

    /// <summary>Merges communities until so many remain, the cheapest first.</summary>
    private void Merge(int count)
    {
        var (items, partOf) = (objective.Items, Grouping.Identity(objective.Items.Count));
        objective.Range = new GroupRange(count, count);
        var allowance = Math.Max(1, objective.MergeAllowance / 8);
        for (; objective.Count > count && allowance <= MostMergeAllowance && !context.ShouldStop(); allowance *= 2)
        {
            objective.MergeAllowance = allowance;
            partOf = Grouping.ValuesOfItems(MoveParts([.. objective.CommunityOf]), partOf);
        }

        objective.Range = context.Range;
        objective.Enter(items, Grouping.ValuesOfItems(objective.CommunityOf, partOf), random);
    }

    /// <summary>Contracts some parts of the communities to items, and moves those. Returns the item that each earlier one is part of.</summary>
    private int[] MoveParts(int[] partOf)
    {
        var (items, count) = (objective.Items, Grouping.Renumber(partOf));
        var parts = count == items.Count ? items : items.Contract(partOf, count, context.TeamFor(items.Graph));
        Move(parts, Grouping.SharedValues(objective.CommunityOf, partOf, count));
        return partOf;
    }

    private void Move(AggregateNetwork items, int[] communityOf)
    {
        objective.Enter(items, communityOf, random);
        objective.LeastShareOfEdges = thoroughness.LeastShareOfEdges;
        LocalMoves.Run(objective, objective.Temperature > 0 ? 1 : MostSweeps, thoroughness.IdleShare, context, random);
    }
}
