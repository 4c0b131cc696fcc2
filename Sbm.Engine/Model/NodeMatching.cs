using Sbm.Engine.Networks;

namespace Sbm.Engine.Model;

/// <summary>Carries a hierarchy over to another network, whose nodes take the groups of those with the same names.</summary>
internal static class NodeMatching
{
    private const int Unplaced = -1;

    /// <exception cref="InvalidInputException">The two share no name, or a shared name is not that of one node in each.</exception>
    public static Hierarchy Carry(Hierarchy earlier, IReadOnlyList<string> earlierNames, Network network, bool useTypes)
    {
        if (earlierNames.Count != earlier.NodeCount)
        {
            throw new InvalidInputException(
                "invalid-partition",
                $"levels[0] has {earlier.NodeCount} entries for {earlierNames.Count} names of nodes. "
                + "Give one group for each name.");
        }

        if (earlierNames.SequenceEqual(network.NodeNames))
        {
            return earlier;
        }

        var groups = MatchedGroups(earlier, earlierNames, network.NodeNames);
        int[] newNodes = [.. Enumerable.Range(0, groups.Length).Where(node => groups[node] == Unplaced)];
        if (newNodes.Length == groups.Length)
        {
            throw Invalid($"The start and the network have no node's name in common: one has '{earlierNames[0]}', "
                + $"the other '{network.NodeNames[0]}'. Nodes are matched by their exact names.");
        }

        List<List<int>> above = [.. earlier.Levels.Skip(1).Select(level => level.ToList())];
        Guess(groups, newNodes, network, new NodeTypes(network, useTypes && network.Types is not null), () => OpenBranch(above));
        return Hierarchy.Of([groups, .. above]).WithNewNodes(newNodes);
    }

    private static int[] MatchedGroups(Hierarchy earlier, IReadOnlyList<string> earlierNames, IReadOnlyList<string> names)
    {
        var (before, now) = (new NodeFinder(earlierNames), new NodeFinder(names));
        int GroupOf(string name) => (before.Find(name), now.Find(name)) switch
        {
            (NodeFinder.None, _) => Unplaced,
            (NodeFinder.Several, _) or (_, NodeFinder.Several) =>
                throw Invalid($"Several nodes are named '{name}', so the start cannot be matched by name. "
                    + "Give each node a name of its own."),
            (var node, _) => earlier.Level(0)[node],
        };

        return [.. names.Select(GroupOf)];
    }

    /// <summary>
    /// A first guess, for a search to better: the commonest group of the neighbours, or any of the node's type.
    /// </summary>
    private static void Guess(int[] groups, int[] newNodes, Network network, NodeTypes types, Func<int> openGroup)
    {
        var graph = Graph.Of(network);
        Dictionary<int, int> groupOfType = [];
        foreach (var node in Enumerable.Range(0, groups.Length).Where(node => groups[node] != Unplaced))
        {
            groupOfType.TryAdd(types.OfNodes[node], groups[node]);
        }

        foreach (var node in newNodes)
        {
            var type = types.OfNodes[node];
            if (!groupOfType.TryGetValue(type, out var fallback))
            {
                groupOfType[type] = fallback = openGroup();
            }

            groups[node] = graph.Links(node).ToArray()
                .Select(link => graph.Ports.Neighbour(link.Key))
                .Where(neighbour => groups[neighbour] != Unplaced && types.OfNodes[neighbour] == type)
                .CountBy(neighbour => groups[neighbour])
                .DefaultIfEmpty(KeyValuePair.Create(fallback, 0))
                .MaxBy(votes => votes.Value).Key;
        }
    }

    /// <summary>
    /// Adds a lowest group that joins the others only at the top, as a new type needs, and returns its number.
    /// </summary>
    private static int OpenBranch(List<List<int>> above)
    {
        if (above.Count == 0)
        {
            above.Add([0]);
        }

        for (var level = 0; level < above.Count; level++)
        {
            above[level].Add(level + 1 < above.Count ? above[level + 1].Count : 0);
        }

        return above[0].Count - 1;
    }

    private static InvalidInputException Invalid(string message) => new("invalid-option", message);
}
