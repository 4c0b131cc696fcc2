using Sbm.Engine.Collections;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Model;

/// <summary>
/// The types that a model keeps apart. A hierarchy then ends with a level that has one group for each type, and one
/// more that joins them. A model without types has one, of all nodes, and there the two levels are the same.
/// </summary>
internal sealed class NodeTypes
{
    private readonly Network network;
    private readonly int[] ofNodes;

    public NodeTypes(Network network, bool used)
        : this(network, used ? [.. network.Types!.Codes] : new int[network.NodeCount], CountIn(network, used))
    {
    }

    private NodeTypes(Network network, int[] ofNodes, int count) => (this.network, this.ofNodes, Count) = (network, ofNodes, count);

    public int Count { get; }

    public ReadOnlySpan<int> OfNodes => ofNodes;

    public static int CountIn(Network network, bool used) => used ? network.Types!.Names.Count : 1;

    /// <summary>The same types, for other nodes.</summary>
    public NodeTypes For(int[] ofOtherNodes) => new(network, ofOtherNodes, Count);

    /// <summary>The levels of a completed hierarchy that are partitions of each type, which the joining one is not.</summary>
    public int LevelsOf(Hierarchy hierarchy) => Count == 1 ? hierarchy.Depth : hierarchy.Depth - 1;

    /// <summary>Divides each group of a partition of the nodes by type. The new numbers have gaps.</summary>
    public int[] Separate(int[] groups) => Count == 1 ? groups : [.. groups.Select((group, node) => (group * Count) + ofNodes[node])];

    /// <summary>Ends a hierarchy with the level of the types, for which a level with a single group stands.</summary>
    /// <exception cref="InvalidInputException">A group mixes types.</exception>
    public Hierarchy Complete(Hierarchy hierarchy)
    {
        if (Count == 1)
        {
            return hierarchy;
        }

        List<IReadOnlyList<int>> levels = [];
        var types = ofNodes;
        for (var level = 0; hierarchy.GroupCounts[level] > 1; level++)
        {
            var above = Grouping.SharedValues(types, hierarchy.Level(level), hierarchy.GroupCounts[level]);
            RequirePure(level, hierarchy.Level(level), types, above);
            if (above.Length == Count)
            {
                break;
            }

            levels.Add(hierarchy.Levels[level]);
            types = above;
        }

        return Hierarchy.Of([.. levels, types]);
    }

    private void RequirePure(int level, ReadOnlySpan<int> groupOf, int[] ofItems, int[] ofGroups)
    {
        for (var item = 0; item < groupOf.Length; item++)
        {
            var (own, other) = (ofItems[item], ofGroups[groupOf[item]]);
            if (own != other)
            {
                var names = network.Types!.Names;
                throw new InvalidInputException(
                    "invalid-partition",
                    $"A group of level {level + 1} mixes the types '{names[own]}' and '{names[other]}'. "
                    + "With useTypes, each group holds one type, at every level below the single top group.");
            }
        }
    }
}
