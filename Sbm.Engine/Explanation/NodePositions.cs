using Sbm.Engine.Collections;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Explanation;

/// <summary>Where a node stands among the groups, after Guimerà and Amaral (Nature 433, 895). Directions and weights are ignored.</summary>
/// <param name="Node">Its name.</param>
/// <param name="Group">Its group or community, or -1 if it is in none.</param>
/// <param name="Degree">The number of its edges. A self-loop counts twice.</param>
/// <param name="InsideShare">The share of them that stay in its group.</param>
/// <param name="Participation">1 less the sum of the squared shares of its edges by group: 0 if all lead to one group, and near 1 if they spread over many.</param>
/// <param name="WithinDegreeZ">By how many standard deviations it has more edges inside its group than the group's nodes have on average.</param>
internal sealed record NodePosition(string Node, int Group, int Degree, double InsideShare, double Participation, double WithinDegreeZ)
{
    // Guimerà and Amaral's bounds for hubs, and for the nodes that they call connectors.
    private const double LeastZOfHub = 2.5;
    private const double LeastParticipationOfBroker = 0.62;

    /// <summary>Whether it has far more edges inside its group than is usual there: a withinDegreeZ of at least 2.5.</summary>
    public bool IsHub => WithinDegreeZ >= LeastZOfHub;

    /// <summary>Whether its edges spread over several groups: a participation above 0.62.</summary>
    public bool IsBroker => Participation > LeastParticipationOfBroker;

    /// <summary>The name that you gave its group, or null.</summary>
    public string? GroupName { get; init; }

    /// <summary>After a sample, the probability that it is in its group. Otherwise null.</summary>
    public double? Certainty { get; init; }
}

/// <summary>Measures the position of each node in a division.</summary>
internal sealed class NodePositions
{
    private readonly Network network;
    private readonly Division division;
    private readonly (int Degree, int Inside, double Squares)[] nodes;
    private readonly (int Size, double Sum, double Squares)[] insideByGroup;

    public NodePositions(Network network, Division division)
    {
        (this.network, this.division) = (network, division);
        nodes = new (int, int, double)[network.NodeCount];
        insideByGroup = new (int, double, double)[division.Count];
        var (graph, groupOf, edgesByGroup) = (Graph.Of(network), division.Membership, new Counter());
        foreach (var node in division.Grouped)
        {
            // Shifted by one, so that the nodes in no group have a key too.
            edgesByGroup.Reset(division.Count + 1);
            foreach (var (port, count) in graph.Links(node))
            {
                edgesByGroup.Add(groupOf[graph.Ports.Neighbour(port)] + 1, count);
            }

            foreach (var (_, count) in graph.LoopsByKind(node))
            {
                edgesByGroup.Add(groupOf[node] + 1, 2 * count);
            }

            ref var own = ref nodes[node];
            own.Inside = edgesByGroup[groupOf[node] + 1];
            foreach (var key in edgesByGroup.Keys)
            {
                own.Squares += Math.Pow(edgesByGroup[key], 2);
            }

            ref var group = ref insideByGroup[groupOf[node]];
            group = (group.Size + 1, group.Sum + own.Inside, group.Squares + Math.Pow(own.Inside, 2));
        }

        for (var node = 0; node < nodes.Length; node++)
        {
            nodes[node].Degree = graph.TotalDegree(node);
        }
    }

    /// <summary>A node with no edge or in no group has 0 for each measure.</summary>
    public NodePosition Of(int node)
    {
        var (name, group, (degree, inside, squares)) = (network.NodeNames[node], division.Membership[node], nodes[node]);
        if (group == Division.None)
        {
            return new NodePosition(name, group, degree, InsideShare: 0, Participation: 0, WithinDegreeZ: 0);
        }

        var (size, sum, sumOfSquares) = insideByGroup[group];
        var deviation = Math.Sqrt(Math.Max(0, (size * sumOfSquares) - (sum * sum))) / size;
        return new NodePosition(
            name,
            group,
            degree,
            InsideShare: degree == 0 ? 0 : (double)inside / degree,
            Participation: degree == 0 ? 0 : 1 - (squares / degree / degree),
            WithinDegreeZ: deviation == 0 ? 0 : (inside - (sum / size)) / deviation)
        {
            GroupName = division.Names.GetValueOrDefault(group),
            Certainty = division.CertaintyOf(node),
        };
    }
}
