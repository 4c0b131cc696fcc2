using Sbm.Engine.Model;

namespace Sbm.Engine.State;

/// <summary>
/// Prices moving some items of one group to other groups of the same level. A whole group makes it a merge, and
/// <see cref="Level.NewGroup"/> as the target makes it a split. It only reads the state, so each thread can have its own.
/// </summary>
internal sealed class Move(BlockState state)
{
    private readonly RowPrices rows = new(state.Ports);
    private readonly Bundle[] bundles = [.. Enumerable.Range(0, state.LevelCount).Select(_ => new Bundle(state.Ports))];
    private readonly ResizePrices[] resizing =
        [.. Enumerable.Range(0, state.LevelCount).Select(level => new ResizePrices(state[level], state.Ports))];

    // What leaving the source costs at each level. Like the bundles, it is worked out once, when a target first needs it.
    private readonly double[] leavingPrices = new double[state.LevelCount];

    // For a merge: the most that each level and all those above it can save.
    private readonly double[] mostSavedFrom = new double[state.LevelCount + 1];
    private int highestLifted;
    private int highestLeft;

    public int LevelIndex { get; private set; }

    public int Source { get; private set; }

    public int ItemCount { get; private set; }

    /// <summary>The degrees of the selected nodes.</summary>
    public DegreeCounts Degrees { get; } = new(state.Scorer.Prior.Degrees);

    public bool EmptiesSource => state[LevelIndex].Sizes[Source] == ItemCount;

    /// <summary>The type of the selected items.</summary>
    private int Type => state[LevelIndex].TypeOf(Source);

    /// <summary>Chooses the items, which share a group. Any change to the state ends the selection.</summary>
    public void Select(int level, ReadOnlySpan<int> items)
    {
        (LevelIndex, Source, ItemCount) = (level, state[level].GroupOf[items[0]], items.Length);
        (highestLifted, highestLeft) = (level, level - 1);
        if (items.Length > 1 && EmptiesSource && state[level].HasShortRow(Source))
        {
            bundles[level].GatherGroup(state[level], Source);
        }
        else
        {
            bundles[level].Gather(state.ItemGraph(level), state[level], items);
        }

        if (level == 0)
        {
            Degrees.Count(items);
        }
    }

    /// <summary>The edges of the selected items, by the groups of this level or a higher one.</summary>
    public Bundle BundleAt(int level)
    {
        for (; highestLifted < level; highestLifted++)
        {
            bundles[highestLifted + 1].Lift(bundles[highestLifted], state[highestLifted + 1]);
        }

        return bundles[level];
    }

    /// <summary>The change in Σ, in nats. The target is of the same type and not the source, and a whole group does not go to a new one.</summary>
    public double Price(int target) => PriceAtOwnLevel(target) + PriceAbove(target);

    /// <summary>The part of the price in the terms of the level that the items belong to.</summary>
    public double PriceAtOwnLevel(int target) =>
        PriceLevel(LevelIndex, new RowChange(Source, -1, -ItemCount), new RowChange(target, +1, ItemCount));

    /// <summary>The rest of the price: the edges change branch at each level until the branches meet. Call <see cref="PriceAtOwnLevel"/> first.</summary>
    /// <remarks>A caller with no use for a price above some <paramref name="ceiling"/> gets the sum so far, once that exceeds it.</remarks>
    public double PriceAbove(int target, double ceiling = double.PositiveInfinity) => PriceAbove(target, ceiling, mostSaved: []);

    /// <summary>
    /// Readies <see cref="PriceOfMerge"/> for a whole group that is not the last of its type. Edges that arrive never make
    /// a cell cheaper, so no merge saves more at a level than if the group vanished with its edges.
    /// </summary>
    public void BoundSavings()
    {
        Array.Clear(mostSavedFrom);
        var (index, group, itemChange) = (LevelIndex + 1, Source, -1);
        for (; index < state.LevelCount && state[index].Census(Type).Items > 1; index++)
        {
            group = state[index].GroupOf[group];
            var groupChange = state[index].Sizes[group] + itemChange == 0 ? -1 : 0;
            var vanishing = PriceLeaving(index, new RowChange(group, -1, itemChange)) + PricePartitionBase(index, itemChange, groupChange);
            (mostSavedFrom[index], itemChange) = (Math.Max(0, -vanishing), groupChange);
        }

        while (--index > LevelIndex)
        {
            mostSavedFrom[index] += mostSavedFrom[index + 1];
        }
    }

    /// <summary>The exact price of a merge if that is below the ceiling, and otherwise some figure that is not.</summary>
    public double PriceOfMerge(int target, double ceiling)
    {
        var price = PriceAtOwnLevel(target);
        return price + PriceAbove(target, ceiling - price, mostSavedFrom);
    }

    private double PriceAbove(int target, double ceiling, ReadOnlySpan<double> mostSaved)
    {
        var first = state[LevelIndex];
        var opens = first.Sizes[target] == 0;
        var groupChange = opens ? 1 : EmptiesSource ? -1 : 0;
        var price = PricePartitionBase(LevelIndex, 0, groupChange);
        var (from, to) = (Source, opens ? Source : target);
        for (var index = LevelIndex + 1; price <= ceiling + (mostSaved.IsEmpty ? 0 : mostSaved[index]); index++)
        {
            // A group that opens or closes is an item more or fewer for its parent.
            var level = state[index];
            var itemChange = groupChange;
            (from, to) = (level.GroupOf[from], level.GroupOf[to]);
            if (from == to)
            {
                return itemChange == 0 ? price : price + PriceResize(index, from, itemChange);
            }

            groupChange = level.Sizes[from] + itemChange == 0 ? -1 : 0;
            price += PriceLevel(index, new RowChange(from, -1, itemChange), new RowChange(to, +1, 0)) + PricePartitionBase(index, itemChange, groupChange);
        }

        return price;
    }

    private double PriceLeaving(int index, RowChange leaving) =>
        index == 0 ? PriceLowestRow(leaving) : rows.EdgeCountPrior(state[index], resizing[index], BundleAt(index), leaving);

    private double PriceLevel(int index, RowChange leaving, RowChange joining)
    {
        var (level, bundle) = (state[index], BundleAt(index));
        if (highestLeft < index)
        {
            highestLeft = index;
            leavingPrices[index] = PriceLeaving(index, leaving);
        }

        return leavingPrices[index] + (index == 0
            ? PriceLowestRow(joining) + rows.LikelihoodOverlap(level, bundle, leaving.Group, joining.Group)
            : rows.EdgeCountPrior(level, resizing[index], bundle, joining) + rows.EdgeCountPriorOverlap(level, bundle, leaving, joining));
    }

    /// <summary>The degrees go first, since the processor can read the row while it waits for their table.</summary>
    private double PriceLowestRow(RowChange change) =>
        state.Degrees.Price(change.Group, change.Sign, ItemCount, bundles[0], Degrees)
        + rows.Likelihood(state[0], bundles[0], change.Group, change.Sign);

    /// <summary>A group keeps its edges, but has one member more or fewer to spread them over.</summary>
    private double PriceResize(int index, int group, int itemChange)
    {
        var level = state[index];
        var spread = rows.EdgeCountPrior(level, resizing[index], bundles[LevelIndex], new RowChange(group, 0, itemChange));

        // The top of a flat model is no partition, so it takes back the partition's share that EdgeCountPrior included.
        return spread + (state.Scorer.Nested
            ? PricePartitionBase(index, itemChange, 0)
            : Terms.PartitionGroup(level.Sizes[group]) - Terms.PartitionGroup(level.Sizes[group] + itemChange));
    }

    private double PricePartitionBase(int index, int itemChange, int groupChange)
    {
        if (itemChange == 0 && groupChange == 0)
        {
            return 0;
        }

        var (items, groups) = state[index].Census(Type);
        return Terms.PartitionBase(items + itemChange, groups + groupChange) - Terms.PartitionBase(items, groups);
    }
}
