using Sbm.Engine.Explanation;
using Sbm.Jobs;

namespace Sbm.Api.Results;

/// <summary>The position of each node among the groups of a level, or among the communities.</summary>
/// <param name="Level">The level, where 1 groups the nodes, or 0 for the communities.</param>
/// <param name="Nodes">The nodes, in their order.</param>
internal sealed record NodesResponse(int Level, IEnumerable<NodePosition> Nodes)
{
    /// <exception cref="RefusedException">A node is not in the network.</exception>
    public static NodesResponse Of(FittedNetwork fitted, Division division, NodesQuery query)
    {
        query.RequireGroupIn(division);
        var nodes = Named(fitted.Network.NodeNames, query.Node).Where(node => query.Group is null || division.Membership[node] == query.Group);
        return new(division.Level, nodes.Select(new NodePositions(fitted.Network, division).Of));
    }

    /// <summary>The nodes that have one of some names, or all nodes if none are given.</summary>
    /// <exception cref="RefusedException">A name is that of no node.</exception>
    public static IEnumerable<int> Named(IReadOnlyList<string> names, string[]? wanted)
    {
        var all = Enumerable.Range(0, names.Count);
        if (wanted is null)
        {
            return all;
        }

        var isWanted = wanted.ToHashSet();
        int[] nodes = [.. all.Where(node => isWanted.Contains(names[node]))];
        return wanted.Except(nodes.Select(node => names[node])).FirstOrDefault() is { } unknown
            ? throw new RefusedException(
                Obstacle.NotFound, "node-not-found", $"The network has no node named {unknown}. Names must match exactly; the job's partition lists them.")
            : nodes;
    }

    public Table ToTable() => new(
        ["node", "group", "degree", "insideShare", "participation", "withinDegreeZ", "isHub", "isBroker", "certainty"],
        Nodes.Select(node => (object?[])
        [
            node.Node, node.Group, node.Degree, node.InsideShare, node.Participation, node.WithinDegreeZ,
            Table.Flag(node.IsHub), Table.Flag(node.IsBroker), node.Certainty,
        ]));
}
