using Sbm.Engine.Numerics;
using Sbm.Engine.State;

namespace Sbm.Engine.Search;

/// <summary>The scratch space of one thread that looks for moves.</summary>
internal sealed class MoveScratch(BlockState state)
{
    public Move Move { get; } = new(state);

    public RandomSource Random { get; } = new(0);

    public Bisection Bisection { get; } = new(state);

    public LocalCommunity LocalCommunity { get; } = new();

    public List<int> Buffer { get; } = [];

    public int[] Targets { get; } = new int[Relocator.MostGuessedTargets + 1];
}

/// <summary>A move worth making: the first <paramref name="Count"/> items of a set go to the target. A count of 0 is no move.</summary>
internal readonly record struct Suggestion(int Count, int Target, double Price)
{
    public const int NewGroup = -1;
}

/// <summary>Looks for a move of some of a set of items. It reads the state, and may reorder the set, but changes nothing else that is shared.</summary>
internal interface IAdviser
{
    Suggestion Suggest(MoveScratch scratch, Span<int> items);
}
