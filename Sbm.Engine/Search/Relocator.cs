using System.Runtime.CompilerServices;
using Sbm.Engine.Numerics;
using Sbm.Engine.State;

namespace Sbm.Engine.Search;

/// <summary>Suggests another group for a whole set (an item, a cluster or a group), from among a few likely targets.</summary>
internal sealed class Relocator(BlockState state, int levelIndex, double temperature, int guesses) : IAdviser
{
    /// <summary>Most guesses of a set lead back to its own group and cost little, while each target must be priced.</summary>
    public const int MostGuessedTargets = 7;

    // Guessing along edges is of little use to a set that has none, or whose edges all stay in its group.
    private const int GuessesWithoutEdges = 4;
    private const int GuessesDeepInside = 2;

    /// <summary>In a large network, a node whose first guesses all lead back to its own group gets no more.</summary>
    private const int GuessesOfInnerNode = 3;

    // Over more groups the tree is deep, and a far target must be priced at every level of it. Near ones are cheap, and pay more often.
    private const int MostGroupsForFarGuesses = 4096;
    private const int NearGuesses = 2;

    private readonly Level level = state[levelIndex];
    private readonly TargetGuesser guesser = new(state, levelIndex);
    private readonly int firstGuesses = levelIndex == 0 && state[0].ItemCount >= Backoff.FewestNodes ? Math.Min(guesses, GuessesOfInnerNode) : guesses;

    /// <summary>How many nats a move may cost and still be as good as staying.</summary>
    public double Allowance { get; init; }

    /// <summary>A new group is among the targets of a set with at least so many items.</summary>
    public int FewestToOpen { get; init; } = int.MaxValue;

    /// <summary>For single nodes.</summary>
    public NodeMemory? Memory { get; init; }

    public Suggestion Suggest(MoveScratch scratch, Span<int> items) => items.Length == 1 ? SuggestForItem(scratch, items) : SuggestForSet(scratch, items);

    private Suggestion AsSuggestion(Choice choice, int count) => choice.Target == Choice.Stay
        ? default
        : new Suggestion(count, choice.Target == level.NewGroup ? Suggestion.NewGroup : choice.Target, choice.Price);

    private Suggestion SuggestForItem(MoveScratch scratch, ReadOnlySpan<int> items)
    {
        var item = items[0];
        if (Memory?.SitsOut(item) == true)
        {
            return default;
        }

        var targets = new TargetList(scratch.Targets, source: level.GroupOf[item]);
        AddIfOpen(ref targets, Memory?.Rival(item) ?? -1);
        AddGuesses(ref targets, items, firstGuesses, scratch.Random);
        if (targets.Count > 0)
        {
            AddGuesses(ref targets, items, guesses - firstGuesses, scratch.Random);
        }

        AddNewGroup(ref targets, itemCount: 1);
        if (targets.Count == 0)
        {
            Memory?.RememberNoTargets(item);
            return default;
        }

        // Only now are the edges gathered, since most items deep inside a group get no target.
        scratch.Move.Select(levelIndex, items);
        var choice = HeatBath.Choose(scratch.Move, targets.Groups, priceOfStaying: Allowance, temperature, scratch.Random);
        Memory?.Remember(item, targets.Source, choice);
        return AsSuggestion(choice, count: 1);
    }

    private Suggestion SuggestForSet(MoveScratch scratch, ReadOnlySpan<int> items)
    {
        var targets = new TargetList(scratch.Targets, source: level.GroupOf[items[0]]);
        scratch.Move.Select(levelIndex, items);
        AddTargetsOfSet(ref targets, items, scratch.Move.BundleAt(levelIndex).Edges.Keys, scratch.Random);
        AddNewGroup(ref targets, items.Length);
        var choice = HeatBath.Choose(scratch.Move, targets.Groups, priceOfStaying: Allowance, temperature, scratch.Random);
        return AsSuggestion(choice, items.Length);
    }

    private void AddNewGroup(ref TargetList targets, int itemCount)
    {
        if (itemCount >= FewestToOpen && itemCount < level.Sizes[targets.Source])
        {
            targets.Add(level.NewGroup);
        }
    }

    private void AddTargetsOfSet(ref TargetList targets, ReadOnlySpan<int> items, ReadOnlySpan<int> farPorts, RandomSource random)
    {
        if (farPorts.IsEmpty)
        {
            AddBlindGuesses(ref targets, items[0], random);
            return;
        }

        var isDeepInside = farPorts.Length == 1 && state.Ports.Neighbour(farPorts[0]) == targets.Source;
        AddGuesses(ref targets, items, isDeepInside ? GuessesDeepInside : guesses, random);
    }

    private void AddBlindGuesses(ref TargetList targets, int item, RandomSource random)
    {
        var staysNear = levelIndex == 0 && level.GroupCount > MostGroupsForFarGuesses;
        for (var guess = 0; guess < (staysNear ? NearGuesses : GuessesWithoutEdges); guess++)
        {
            AddIfOpen(ref targets, staysNear ? guesser.NearGroup(item, random) : guesser.AnyGroup(random));
        }
    }

    private void AddGuesses(ref TargetList targets, ReadOnlySpan<int> items, int count, RandomSource random)
    {
        for (var guess = 0; guess < count && targets.Count < MostGuessedTargets; guess++)
        {
            targets.Add(guesser.Guess(items[items.Length == 1 ? 0 : random.Next(items.Length)], random));
        }
    }

    private void AddIfOpen(ref TargetList targets, int group)
    {
        if (group >= 0 && level.CanTakeFrom(group, targets.Source))
        {
            targets.Add(group);
        }
    }

    /// <summary>Groups other than the source, each once.</summary>
    private ref struct TargetList(Span<int> room, int source)
    {
        private readonly Span<int> room = room;

        public readonly int Source => source;

        public int Count { get; private set; }

        public readonly ReadOnlySpan<int> Groups => room[..Count];

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(int group)
        {
            var isNew = group != source;
            foreach (var listed in Groups)
            {
                isNew &= listed != group;
            }

            room[Count] = group;
            Count += isNew ? 1 : 0;
        }
    }
}
