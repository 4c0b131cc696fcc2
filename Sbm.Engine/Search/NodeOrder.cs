using Sbm.Engine.Collections;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Threading;

namespace Sbm.Engine.Search;

/// <summary>
/// A numbering of the nodes. In most, those that are used together lie together. A search mostly waits for memory,
/// so on a large network it is several times faster in such an order than in that of a shuffled file.
/// </summary>
internal sealed class NodeOrder
{
    private readonly int[] nodes;
    private readonly int[] positions;

    private NodeOrder(int[] nodes)
    {
        this.nodes = nodes;
        positions = new int[nodes.Length];
        for (var position = 0; position < nodes.Length; position++)
        {
            positions[nodes[position]] = position;
        }
    }

    public static NodeOrder ByName(Network network) => new(network.NodesByName());

    /// <summary>Group after group, in the order of their numbers.</summary>
    public static NodeOrder ByGroup(int[] groupOf) =>
        new(new Grouping(Grouping.Identity(groupOf.Length), groupOf, groupOf.Max() + 1).Items.ToArray());

    /// <summary>As the leaves of the tree, so that groups of one branch get near numbers too.</summary>
    public static NodeOrder ByBranch(Hierarchy hierarchy)
    {
        int[] order = [0];
        for (var level = hierarchy.Depth - 1; level >= 0; level--)
        {
            var groupOf = hierarchy.Level(level);
            var members = new Grouping(Grouping.Identity(groupOf.Length), groupOf, order.Length);
            var (items, count) = (new int[groupOf.Length], 0);
            foreach (var group in order)
            {
                members[group].CopyTo(items.AsSpan(count));
                count += members[group].Length;
            }

            order = items;
        }

        return new NodeOrder(order);
    }

    /// <summary>For a network whose groups are not yet known.</summary>
    public static NodeOrder BreadthFirst(Graph graph)
    {
        var (queue, seen, ports) = (new int[graph.NodeCount + 1], new bool[graph.NodeCount], graph.Ports);
        for (var (root, next, count) = (0, 0, 0); root < seen.Length; root++)
        {
            queue[count] = root;
            count += seen[root] ? 0 : 1;
            seen[root] = true;
            for (; next < count; next++)
            {
                foreach (var link in graph.Links(queue[next]))
                {
                    var neighbour = queue[count] = ports.Neighbour(link.Key);
                    count += seen[neighbour] ? 0 : 1;
                    seen[neighbour] = true;
                }
            }
        }

        return new NodeOrder(queue[..^1]);
    }

    public Network Apply(Network network, ThreadTeam team) => network.Sorted(nodes, positions, team);

    public Graph Apply(Graph graph, ThreadTeam team) => graph.Renumbered(nodes, positions, team);

    public Scorer Apply(Scorer scorer, ThreadTeam team) => scorer.For(Apply(scorer.Graph, team), Apply(scorer.Types.OfNodes));

    public Hierarchy Apply(Hierarchy hierarchy) =>
        WithLowest(hierarchy, Apply(hierarchy.Level(0))).WithNewNodes([.. hierarchy.NewNodes.Select(node => positions[node]).Order()]);

    public Candidate Apply(Candidate candidate) => candidate with { Hierarchy = Apply(candidate.Hierarchy) };

    /// <summary>A value for each node, in this order.</summary>
    public int[] Apply(ReadOnlySpan<int> values) => Grouping.ValuesOfItems(values, nodes);

    public Hierarchy Undo(Hierarchy hierarchy) => WithLowest(hierarchy, Undo(hierarchy.Level(0)));

    public Candidate Undo(Candidate candidate) => candidate with { Hierarchy = Undo(candidate.Hierarchy) };

    public int[] Undo(ReadOnlySpan<int> values) => Grouping.ValuesOfItems(values, positions);

    private static Hierarchy WithLowest(Hierarchy hierarchy, int[] groups) => Hierarchy.Of([groups, .. hierarchy.Levels.Skip(1)]);
}
