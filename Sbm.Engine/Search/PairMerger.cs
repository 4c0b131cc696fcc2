using Sbm.Engine.State;

namespace Sbm.Engine.Search;

/// <summary>
/// Suggests the merge that gains most for a group, where a <see cref="Relocator"/> only guesses along its edges.
/// It prices every other group, unless they are too many. Then it prices so many <paramref name="partners"/>: the nearest
/// in the tree, and the nearest in mean degree, since separate cliques of one size belong together wherever they hang.
/// </summary>
internal sealed class PairMerger(BlockState state, int levelIndex, int partners) : IAdviser
{
    /// <summary>A level with no more groups has all its pairs priced, at any effort.</summary>
    private const int FewGroups = 128;

    private const double LeastGain = 1e-7;

    private readonly Level level = state[levelIndex];

    // The size at which a group last found no merge. Among too many groups, it tries again only once it has grown.
    private readonly int[] settledSizes = new int[state[levelIndex].Capacity];
    private Line[] lines = [];

    private bool PricesAll => level.GroupCount <= Math.Max(FewGroups, partners);

    /// <summary>Makes one pass over the groups.</summary>
    public void Sweep(Sweeper sweeper)
    {
        state.Focus(levelIndex);
        lines = PricesAll ? [] : [new(InOrderOfTree()), new(InOrderOfDegree())];
        sweeper.SweepGroups(levelIndex, this, tolerance: 0);
    }

    public Suggestion Suggest(MoveScratch scratch, Span<int> items)
    {
        var (move, source) = (scratch.Move, level.GroupOf[items[0]]);
        var isSettled = !PricesAll && settledSizes[source] == items.Length;
        if (isSettled || level.Census(level.TypeOf(source)).Groups == 1)
        {
            return default;
        }

        var best = new Suggestion(Count: 0, source, -LeastGain);
        move.Select(levelIndex, items);
        move.BoundSavings();
        if (PricesAll)
        {
            return Cheapest(move, level.Groups, best);
        }

        foreach (var line in lines)
        {
            best = Cheapest(move, line.Around(source, reach: partners / (2 * lines.Length)), best);
        }

        settledSizes[source] = best.Count == 0 ? items.Length : 0;
        return best;
    }

    private Suggestion Cheapest(Move move, ReadOnlySpan<int> targets, Suggestion best)
    {
        foreach (var target in targets)
        {
            if (target == move.Source || !level.CanTakeFrom(target, move.Source))
            {
                continue;
            }

            var price = move.PriceOfMerge(target, ceiling: best.Price);
            best = price < best.Price ? new Suggestion(move.ItemCount, target, price) : best;
        }

        return best;
    }

    private int[] InOrderOfTree()
    {
        int[] order = [.. state[state.LevelCount - 1].Groups];
        for (var above = state.LevelCount - 1; above > levelIndex; above--)
        {
            var children = state.Members(above);
            order = [.. order.SelectMany(parent => children[parent].ToArray())];
        }

        return order;
    }

    private int[] InOrderOfDegree() =>
    [
        .. level.Groups.ToArray()
            .OrderBy(level.TypeOf)
            .ThenBy(group => (level.OutwardEnds(group) + (double)level.InwardEnds(group)) / level.Sizes[group]),
    ];

    /// <summary>The groups in some order.</summary>
    private sealed class Line(int[] groups)
    {
        private readonly Dictionary<int, int> placeOf = groups.Index().ToDictionary(entry => entry.Item, entry => entry.Index);

        public ReadOnlySpan<int> Around(int group, int reach) =>
            groups.AsSpan(Math.Max(0, placeOf[group] - reach)..Math.Min(groups.Length, placeOf[group] + reach + 1));
    }
}
