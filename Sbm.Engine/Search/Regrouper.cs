using System.Runtime.InteropServices;
using Sbm.Engine.Numerics;
using Sbm.Engine.State;

namespace Sbm.Engine.Search;

/// <summary>
/// Crosses barriers that no single move can. It shakes up a few similar groups at any price, anneals their nodes among
/// them, and takes it all back unless the description got shorter. The rest of the network stands still, so even a small gain shows.
/// </summary>
internal sealed class Regrouper(BlockState state, SearchContext context, RandomSource random)
{
    private const int GroupsPerTrial = 4;
    private const int RivalSearches = 12;
    private const int RivalGuesses = 10;
    private const int SweepsPerReparenting = 5;
    private const double NatsPerSweepOfRest = 2;
    private const int LongestRest = 4;
    private static readonly double[] Temperatures = [1.5, 1.3, 1.1, 0.9, 0.75, 0.6, 0.4, 0.2, 0, 0];

    private readonly Level level = state[0];
    private readonly Move move = new(state);
    private readonly TargetGuesser guesser = new(state, 0);
    private readonly Dictionary<int, List<int>> members = state.Items(0).ToArray().GroupBy(node => state[0].GroupOf[node]).ToDictionary(group => group.Key, group => group.ToList());
    private readonly List<int> groups = [];
    private readonly List<(int Node, int Group)> origins = [];
    private readonly Stack<(int Group, int Parent)> formerParents = [];

    /// <summary>One trial around a random group, which ends with one group fewer, as many, or one more.</summary>
    public void Try()
    {
        var groupChange = random.Next(4) switch { 0 => -1, 1 => +1, _ => 0 };
        if (!context.Range.Contains(level.GroupCount + groupChange) || !ChooseGroups())
        {
            return;
        }

        var bar = state.Nats - 1e-7;
        var (firstNode, firstGroup) = origins[0];
        if (groupChange < 0)
        {
            // Its last node keeps the group open until the verdict, so that the group can be refilled.
            groups.Remove(firstGroup);
            origins.Skip(1).TakeWhile(origin => origin.Group == firstGroup).ToList().ForEach(origin => Shift(origin.Node, Choose(origin.Node, 0, mustMove: true).Target));
        }
        else
        {
            Shake(opening: groupChange > 0);
        }

        Anneal();
        var (lastTarget, lastPrice, _, _) = groupChange < 0 ? Choose(firstNode, 0, mustMove: true) : default;
        if (state.Nats + lastPrice >= bar)
        {
            Undo(newGroup: groupChange > 0 ? groups[^1] : -1);
        }
        else if (groupChange < 0)
        {
            Shift(firstNode, lastTarget);
        }

        origins.ForEach(origin => members.Remove(origin.Group));
        foreach (var group in origins.GroupBy(origin => level.GroupOf[origin.Node], origin => origin.Node))
        {
            members[group.Key] = [.. group];
        }
    }

    /// <summary>A group, and the second choices of some of its nodes.</summary>
    private bool ChooseGroups()
    {
        var first = level.Groups[random.Next(level.GroupCount)];
        groups.Clear();
        groups.Add(first);
        for (var search = 0; search < RivalSearches && groups.Count < GroupsPerTrial; search++)
        {
            var node = members[first][random.Next(members[first].Count)];
            var (rival, least) = (first, double.PositiveInfinity);
            move.Select(0, [node]);
            for (var guess = 0; guess < RivalGuesses; guess++)
            {
                var target = guesser.Guess(node, random);
                (rival, least) = target != first && move.Price(target) is var price && price < least ? (target, price) : (rival, least);
            }

            if (!groups.Contains(rival))
            {
                groups.Add(rival);
            }
        }

        origins.Clear();
        origins.AddRange(groups.SelectMany(group => members[group].Select(node => (node, group))));
        return groups.Count > 1 && members[first].Count > 1;
    }

    private void Shake(bool opening)
    {
        if (opening)
        {
            groups.Add(level.NewGroup);
            Shift(origins[0].Node, groups[^1]);
        }

        foreach (var (node, _) in origins)
        {
            var target = groups[random.Next(groups.Count)];
            if (target != level.GroupOf[node] && !IsAlone(node))
            {
                Shift(node, target);
            }
        }
    }

    private void Anneal()
    {
        var nextSweeps = new int[origins.Count];
        formerParents.Clear();
        for (var sweep = 0; sweep < Temperatures.Length && !context.ShouldStop(); sweep++)
        {
            if (sweep % SweepsPerReparenting == SweepsPerReparenting - 1)
            {
                Reparent();
            }

            for (var index = 0; index < origins.Count; index++)
            {
                var node = origins[index].Node;
                if (nextSweeps[index] > sweep || IsAlone(node))
                {
                    continue;
                }

                var choice = Choose(node, Temperatures[sweep], mustMove: false);
                if (choice.Target != Choice.Stay)
                {
                    state.Apply(move, [node], choice.Target, choice.Price);
                }

                // Prices in the first sweep say little, since the groups have just been shaken.
                nextSweeps[index] = sweep + 1 + (sweep > 0 ? choice.SweepsOfRest(NatsPerSweepOfRest, LongestRest) : 0);
            }
        }
    }

    /// <summary>A group that has taken other nodes may suit another parent. Judged under its old one, a better division would be refused.</summary>
    private void Reparent()
    {
        if (!state.IsMovable(1) || state[1].GroupCount == 1)
        {
            return;
        }

        state.Focus(1);
        int[] parents = [.. state[1].Groups.ToArray().Where(parent => state[1].TypeOf(parent) == level.TypeOf(groups[0]))];
        foreach (var group in groups)
        {
            move.Select(1, [group]);
            if (move.EmptiesSource)
            {
                continue;
            }

            var (parent, price, _, _) = HeatBath.Choose(move, parents, priceOfStaying: 0, temperature: 0, random);
            if (parent != Choice.Stay)
            {
                formerParents.Push((group, move.Source));
                state.Apply(move, [group], parent, price);
            }
        }
    }

    /// <summary>Only the new group may close on the way. Lone nodes that have swapped groups stay swapped, which does no harm.</summary>
    private void Undo(int newGroup)
    {
        if (formerParents.Count > 0)
        {
            state.Focus(1);
        }

        foreach (var (group, parent) in formerParents)
        {
            Shift(group, parent, levelIndex: 1);
        }

        for (var moved = true; moved;)
        {
            moved = false;
            foreach (var (node, group) in origins)
            {
                if (level.GroupOf[node] != group && (!IsAlone(node) || level.GroupOf[node] == newGroup))
                {
                    Shift(node, group);
                    moved = true;
                }
            }
        }
    }

    /// <summary>Selects a node and draws its target from the trial's groups.</summary>
    private Choice Choose(int node, double temperature, bool mustMove)
    {
        move.Select(0, [node]);
        return HeatBath.Choose(move, CollectionsMarshal.AsSpan(groups), priceOfStaying: mustMove ? double.PositiveInfinity : 0, temperature, random);
    }

    private bool IsAlone(int node) => level.Sizes[level.GroupOf[node]] == 1;

    private void Shift(int item, int target, int levelIndex = 0)
    {
        move.Select(levelIndex, [item]);
        state.Apply(move, [item], target, move.Price(target));
    }
}
