using Sbm.Engine.Collections;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;

namespace Sbm.Engine.State;

/// <summary>
/// The mutable hierarchy that both the search and the sampler work on. A <see cref="Move"/> prices a change to it,
/// and <see cref="Apply"/> makes the change.
/// </summary>
/// <remarks>
/// The number of levels is fixed. Those above the hierarchy's top hold one item in one group for each type of node, and
/// cost nothing. So the hierarchy deepens when a top group splits, and gets shallower when a level's last merge is made.
/// </remarks>
internal sealed class BlockState
{
    private readonly Level[] levels;
    private readonly Graph[] itemGraphs;
    private readonly int[] nodes;
    private readonly int typeCount;
    private Entry[] rowBuffer = [];

    /// <summary>Loads a hierarchy, cutting it off if it is deeper than <paramref name="levelCount"/>. A flat state has two levels.</summary>
    /// <remarks>A caller that has the network contracted by the lowest partition passes it as <paramref name="blocks"/>.</remarks>
    public BlockState(Scorer scorer, Hierarchy hierarchy, int levelCount, bool scored = true, Graph? blocks = null)
    {
        Scorer = scorer;
        levels = new Level[scorer.Nested ? Math.Max(2, levelCount) : 2];
        itemGraphs = [scorer.Graph, .. levels.Skip(1).Select(_ => new Graph(Ports, scorer.Graph.EdgeCount, 64))];
        nodes = Grouping.Identity(scorer.Graph.NodeCount);
        typeCount = scorer.Types.Count;
        hierarchy = scorer.Adopt(hierarchy);
        if (scorer.Types.LevelsOf(hierarchy) > levels.Length)
        {
            hierarchy = scorer.Adopt(Hierarchy.Of([.. hierarchy.Levels.Take(levels.Length - 1)]));
        }

        blocks ??= scorer.Graph.Contract(hierarchy.Level(0), hierarchy.GroupCounts[0]);
        var types = Grouping.SharedValues(scorer.Types.OfNodes, hierarchy.Level(0), blocks.NodeCount);
        Nats = scored ? scorer.Score(hierarchy, blocks).Nats : 0;
        levels[0] = new Level(hierarchy.Level(0), nodes.Length, blocks, types);
        for (var index = 1; index < levels.Length; index++)
        {
            var isGiven = index < scorer.Types.LevelsOf(hierarchy);
            var partition = isGiven ? hierarchy.Level(index) : Grouping.Identity(typeCount);
            blocks = blocks.Contract(partition, isGiven ? hierarchy.GroupCounts[index] : typeCount);
            types = Grouping.SharedValues(types, partition, blocks.NodeCount);
            levels[index] = new Level(partition, levels[index - 1].Capacity, blocks, types);
        }

        Degrees = new GroupDegrees(scorer.Prior, levels[0]);
    }

    public Scorer Scorer { get; }

    public Ports Ports => Scorer.Graph.Ports;

    public GroupDegrees Degrees { get; }

    /// <summary>Σ in nats: the score at the start, unless it was not asked for, plus the price of every move since.</summary>
    public double Nats { get; private set; }

    public double Bits => Nats / Combinatorics.Ln2;

    public int LevelCount => levels.Length;

    public Level this[int level] => levels[level];

    /// <summary>Whether a level has anything to move. The last one never has, since it must keep one group for each type.</summary>
    public bool IsMovable(int level) => level < levels.Length - 1 && levels[level].ItemCount > typeCount;

    /// <summary>The nodes, or the groups of the level below.</summary>
    public ReadOnlySpan<int> Items(int level) => level == 0 ? nodes : levels[level - 1].Groups;

    /// <summary>The items of each group of a level, as they are now.</summary>
    public Grouping Members(int level) => new(Items(level), levels[level].GroupOf, levels[level].Capacity);

    /// <summary>The edges between the items of a level, as of the last <see cref="Focus"/> on it.</summary>
    public Graph ItemGraph(int level) => itemGraphs[level];

    /// <summary>Readies a level for moves. It stays ready until something moves at a lower level.</summary>
    public void Focus(int level)
    {
        if (level == 0)
        {
            return;
        }

        var below = levels[level - 1];
        itemGraphs[level].Clear(below.Capacity);
        for (var group = 0; group < below.Capacity; group++)
        {
            itemGraphs[level].AppendNode(below.Sizes[group] > 0 ? below.Edges.Entries(group, ref rowBuffer) : []);
        }
    }

    /// <summary>Makes the selected move, whose <paramref name="price"/> the caller got from <see cref="Move.Price"/>.</summary>
    public void Apply(Move move, ReadOnlySpan<int> items, int target, double price)
    {
        Nats += price;
        var first = levels[move.LevelIndex];
        var opens = first.Sizes[target] == 0;
        if (opens)
        {
            AdoptAsSibling(move.LevelIndex, target, move.Source);
        }

        var (leaving, joining) = (items.Length, items.Length);
        for (var (index, from, to) = (move.LevelIndex, move.Source, target); from != to || leaving > 0; index++)
        {
            var level = levels[index];
            if (from != to)
            {
                level.Transfer(move.BundleAt(index), from, to);
            }

            level.Resize(from, -leaving);
            level.Resize(to, joining);
            (leaving, joining) = (level.Sizes[from] == 0 ? 1 : 0, 0);
            if (leaving > 0)
            {
                level.Close(from);
            }

            if (from == to)
            {
                break;
            }

            (from, to) = (levels[index + 1].GroupOf[from], levels[index + 1].GroupOf[to]);
        }

        foreach (var item in items)
        {
            first.GroupOf[item] = target;
        }

        if (move.LevelIndex == 0)
        {
            Degrees.Transfer(move.Degrees, move.Source, target);
        }
    }

    public Hierarchy Snapshot()
    {
        var top = Array.FindIndex(levels, level => level.GroupCount == typeCount);
        return Hierarchy.Of([.. levels.Take(top + 1).Select(level => level.GroupOf.ToArray())]);
    }

    /// <summary>Opens a new group under the same parent as <paramref name="sibling"/>.</summary>
    private void AdoptAsSibling(int level, int group, int sibling)
    {
        var above = levels[level + 1];
        if (levels[level].Open(levels[level].TypeOf(sibling)))
        {
            above.MakeRoomForItems(levels[level].Capacity);
        }

        above.GroupOf[group] = above.GroupOf[sibling];
        above.Resize(above.GroupOf[group], +1);
    }
}
