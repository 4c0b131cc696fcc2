using Sbm.Engine.Collections;
using Sbm.Engine.Numerics;
using Sbm.Engine.State;

namespace Sbm.Engine.Search;

/// <summary>
/// Merges several children of one parent at once. The level above expects the children to be alike, so among many small
/// parts of one dense group every pair is dear to merge, while merging them all saves thousands of bits.
/// So one child takes in the others at any price, and then gives back those that came after the shortest description.
/// </summary>
internal sealed class SiblingMerger(BlockState state, int levelIndex, SearchContext context, RandomSource random)
{
    /// <summary>A pair is a single merge, which other moves try at less cost.</summary>
    private const int FewestSiblings = 3;

    private readonly Level level = state[levelIndex];
    private readonly Grouping members = state.Members(levelIndex);
    private readonly Move move = new(state);

    /// <summary>Tries the children of each parent once.</summary>
    public void Sweep()
    {
        var families = state.Members(levelIndex + 1);
        for (var parent = 0; parent < families.SetCount && !context.ShouldStop(); parent++)
        {
            if (families[parent].Length >= FewestSiblings)
            {
                Try(families[parent]);
            }
        }
    }

    private void Try(Span<int> siblings)
    {
        random.Shuffle(siblings);
        var host = siblings[0];
        var guests = siblings[1..];
        SortByPrice(guests, host);
        var room = levelIndex == 0 ? level.GroupCount - context.Range.Fewest : guests.Length;
        guests = guests[..Math.Min(guests.Length, room)];

        var (kept, leastNats) = (0, state.Nats - 1e-7);
        for (var taken = 1; taken <= guests.Length; taken++)
        {
            Shift(members[guests[taken - 1]], host);
            (kept, leastNats) = state.Nats < leastNats ? (taken, state.Nats) : (kept, leastNats);
        }

        for (var taken = guests.Length; taken > kept; taken--)
        {
            Shift(members[guests[taken - 1]], level.NewGroup);
        }
    }

    private void SortByPrice(Span<int> guests, int host)
    {
        var prices = new double[guests.Length];
        move.Select(levelIndex, members[host]);
        for (var index = 0; index < guests.Length; index++)
        {
            prices[index] = move.Price(guests[index]);
        }

        prices.AsSpan().Sort(guests);
    }

    private void Shift(ReadOnlySpan<int> items, int target)
    {
        move.Select(levelIndex, items);
        state.Apply(move, items, target, move.Price(target));
    }
}
