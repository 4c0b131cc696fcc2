using System.Runtime.InteropServices;
using Sbm.Engine.Collections;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Model;

/// <summary>
/// An immutable list of partitions. The first groups the nodes, each later one groups the groups below it,
/// and the last is the first to have a single group. Groups are numbered from 0 in order of first appearance,
/// so equal hierarchies have equal levels.
/// </summary>
public sealed class Hierarchy
{
    private const int MostLevels = 100;

    private readonly int[][] levels;

    private Hierarchy(int[][] levels)
    {
        this.levels = levels;
        GroupCounts = [.. levels.Select(level => level.Max() + 1)];
    }

    /// <summary>The partitions from the bottom up: a group for each node, then one for each of those groups, and so on.</summary>
    public IReadOnlyList<IReadOnlyList<int>> Levels => levels;

    /// <summary>The number of groups at each level. The last is 1.</summary>
    public IReadOnlyList<int> GroupCounts { get; }

    /// <summary>The number of levels.</summary>
    public int Depth => levels.Length;

    /// <summary>The number of nodes.</summary>
    public int NodeCount => levels[0].Length;

    /// <summary>The nodes whose groups are only guesses, since <see cref="CarryTo"/> did not know them. Otherwise there are none.</summary>
    public IReadOnlyList<int> NewNodes { get; private init; } = [];

    /// <summary>The hierarchy with no structure: every node in one group.</summary>
    public static Hierarchy OneGroup(int nodeCount) => Of([new int[nodeCount]]);

    /// <summary>
    /// Reads partitions in which <c>levels[l + 1][g]</c> is the parent of group <c>g</c> of <c>levels[l]</c>.
    /// Group numbers need not be consecutive: empty groups are dropped, and a missing top level is supplied.
    /// </summary>
    /// <exception cref="InvalidInputException">
    /// A group is negative or has no entry in the level above, there are over 100 levels, or each level holds the groups of the nodes.
    /// </exception>
    public static Hierarchy FromLevels(IReadOnlyList<IReadOnlyList<int>> levels)
    {
        var hierarchy = Of(levels);
        if (AsMemberships(levels) is { } meant && !meant.HasLevelsOf(hierarchy))
        {
            throw Invalid("levels has a group for each node at every level, as memberships has. Above the first level, give a parent for each group instead.");
        }

        return hierarchy.Depth <= MostLevels ? hierarchy : throw Invalid($"levels has {hierarchy.Depth:N0} levels, but {MostLevels} is the limit. Give fewer.");
    }

    /// <summary>The same, for levels that the engine made.</summary>
    internal static Hierarchy Of(IReadOnlyList<IReadOnlyList<int>> levels)
    {
        if (levels.Count == 0 || levels[0] is not { Count: > 0 })
        {
            throw Invalid("levels[0] must hold a group number for each node, but it is missing or empty.");
        }

        List<int[]> tidy = [];
        List<int> items = [.. Enumerable.Range(0, levels[0].Count)];
        while (tidy.Count < levels.Count)
        {
            tidy.Add(Renumber(levels[tidy.Count] ?? [], tidy.Count, ref items));
            if (items.Count == 1)
            {
                return new Hierarchy([.. tidy]);
            }
        }

        return new Hierarchy([.. tidy, new int[items.Count]]);
    }

    /// <summary>The group of each <em>node</em> at a level, where 0 is the lowest.</summary>
    public int[] Membership(int levelIndex)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(levelIndex);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(levelIndex, Depth);
        int[] groups = [.. levels[0]];
        for (var above = 1; above <= levelIndex; above++)
        {
            for (var node = 0; node < groups.Length; node++)
            {
                groups[node] = levels[above][groups[node]];
            }
        }

        return groups;
    }

    /// <summary>The lowest partition alone, under a single top group.</summary>
    public Hierarchy Flatten() => Depth <= 2 ? this : Of([levels[0]]);

    /// <summary>
    /// A start for another network, whose nodes take the groups of those with the same names. Its other nodes become
    /// <see cref="NewNodes"/>, and groups that have lost all their nodes go.
    /// </summary>
    /// <param name="network">The other network.</param>
    /// <param name="nodeNames">The names of this hierarchy's own nodes.</param>
    /// <param name="useTypes">Whether a new node must join a group of its type.</param>
    /// <exception cref="InvalidInputException">The two share no name, or a shared name is not that of one node in each.</exception>
    public Hierarchy CarryTo(Network network, IReadOnlyList<string> nodeNames, bool useTypes = false) =>
        NodeMatching.Carry(this, nodeNames, network, useTypes);

    internal Hierarchy WithNewNodes(int[] nodes) => new(levels) { NewNodes = nodes };

    internal bool HasLevelsOf(Hierarchy other) =>
        Depth == other.Depth && levels.Zip(other.levels).All(pair => pair.First.AsSpan().SequenceEqual(pair.Second));

    internal ReadOnlySpan<int> Level(int levelIndex) => levels[levelIndex];

    /// <summary>The number of items in each group of a level.</summary>
    internal int[] Sizes(int levelIndex) => Grouping.Sizes(levels[levelIndex]);

    internal void RequireNodeCount(int nodeCount)
    {
        if (NodeCount != nodeCount)
        {
            throw Invalid(
                $"levels[0] has {NodeCount} entries, but the network has {nodeCount} nodes. Give one group for each node, in the order of the nodes.");
        }
    }

    /// <summary>What levels would mean if each gave the groups of the nodes, or null unless they could be meant so.</summary>
    private static Hierarchy? AsMemberships(IReadOnlyList<IReadOnlyList<int>> levels)
    {
        if (levels.Count is < 2 or > MostLevels
            || levels.Any(level => level?.Count != levels[0].Count || level.Any(group => group < 0 || group >= level.Count)))
        {
            return null;
        }

        // With a group for each node, a parent for each group needs the whole length.
        var areNested = levels.Zip(levels.Skip(1)).All(pair => pair.First.Zip(pair.Second).Distinct().Count() == pair.First.Distinct().Count());
        return !areNested || levels[0].Distinct().Count() == levels[0].Count ? null : Of(
            [levels[0], .. levels.Zip(levels.Skip(1), (lower, upper) => Grouping.SharedValues([.. upper], [.. lower], lower.Count))]);
    }

    /// <summary>Numbers the groups of <paramref name="items"/>, and replaces the items by those groups' old numbers.</summary>
    private static int[] Renumber(IReadOnlyList<int> given, int levelIndex, ref List<int> items)
    {
        var level = given as int[] ?? [.. given];

        // A table where the numbers are small, as they are in a search; users may number groups as they please.
        var small = new int[level.Length + 64];
        var large = new Dictionary<int, int>();
        var groups = new int[items.Count];
        List<int> oldNumbers = [];
        for (var position = 0; position < groups.Length; position++)
        {
            var item = items[position];
            if (item >= level.Length)
            {
                throw Invalid(
                    $"levels[{levelIndex}] has {level.Length} entries, so it gives no parent to group {item} of levels[{levelIndex - 1}]. "
                    + "It needs an entry at each group's number.");
            }

            var group = level[item];
            if (group < 0)
            {
                throw Invalid($"levels[{levelIndex}][{item}] is {group}. Number the groups from 0 upward.");
            }

            ref var numberFromOne = ref group < small.Length ? ref small[group] : ref CollectionsMarshal.GetValueRefOrAddDefault(large, group, out _);
            if (numberFromOne == 0)
            {
                oldNumbers.Add(group);
                numberFromOne = oldNumbers.Count;
            }

            groups[position] = numberFromOne - 1;
        }

        items = oldNumbers;
        return groups;
    }

    private static InvalidInputException Invalid(string message) => new("invalid-partition", message);
}
