using Sbm.Engine.Networks;
using Sbm.Engine.Posterior;

namespace Sbm.Engine.Explanation;

/// <summary>
/// Turns a sample's probabilities of groups into probabilities of communities. A group counts for the community that holds most
/// of it, so chains that disagree only on the groups within a community agree here.
/// </summary>
internal sealed class CommunityCertainty
{
    /// <summary>A group with less than this share in any one community, such as that of all leaves, says nothing of where a node belongs.</summary>
    private const double LeastShareAtHome = 2 / 3.0;

    private readonly Graph graph;
    private readonly Certainty ofGroups;
    private readonly int[] groupOf;
    private readonly int[] communityOf;
    private readonly Dictionary<int, int> homes;

    /// <summary><paramref name="groups"/> is the lowest level of a sample.</summary>
    public CommunityCertainty(Network network, Division groups, int[] communityOf)
    {
        (graph, ofGroups, groupOf, this.communityOf) = (Graph.Of(network), groups.Certainty!, groups.Membership, communityOf);
        homes = Enumerable.Range(0, communityOf.Length)
            .Where(node => communityOf[node] != Division.None)
            .SelectMany(ofGroups.MarginalOf, (node, share) => (Cell: (share.Group, Community: communityOf[node]), share.Probability))
            .AggregateBy(share => share.Cell, 0.0, (sum, share) => sum + share.Probability)
            .GroupBy(cell => cell.Key.Group)
            .Select(cells => (Largest: cells.MaxBy(cell => cell.Value), Total: cells.Sum(cell => cell.Value)))
            .Where(group => group.Largest.Value >= LeastShareAtHome * group.Total)
            .ToDictionary(group => group.Largest.Key.Group, group => group.Largest.Key.Community);
    }

    /// <summary>The communities in which a node was seen, the most probable first. A node in none has none.</summary>
    public IReadOnlyList<GroupProbability> MarginalOf(int node) => communityOf[node] == Division.None ? [] :
    [
        .. ofGroups.MarginalOf(node)
            .SelectMany(share => CommunitiesOf(node, share.Group), (share, own) => own with { Probability = own.Probability * share.Probability })
            .AggregateBy(share => share.Group, 0.0, (sum, share) => sum + share.Probability)
            .Select(sum => new GroupProbability(sum.Key, Math.Round(sum.Value, 12)))
            .OrderByDescending(share => share.Probability),
    ];

    /// <summary>Where a node is while it is in a group. If the group does not say, the node's edges do.</summary>
    private IEnumerable<GroupProbability> CommunitiesOf(int node, int group)
    {
        if (homes.TryGetValue(group, out var home))
        {
            return [new(group == groupOf[node] ? communityOf[node] : home, 1)];
        }

        var links = graph.Links(node).ToArray();
        double edges = links.Sum(link => link.Count);
        return links.Select(link => new GroupProbability(communityOf[graph.Ports.Neighbour(link.Key)], link.Count / edges));
    }
}
