using Sbm.Engine.Collections;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Prediction.Signals;

namespace Sbm.Engine.Prediction.Lists;

/// <summary>
/// The nodes that one hierarchy would soonest join to a member of a group. Under a smooth prior their order is the same for
/// all its members, and within another group it follows the degrees. So merging the groups finds it, and no pair is visited.
/// </summary>
internal sealed class GroupPartners
{
    private readonly EdgeOdds odds;
    private readonly Grouping members;
    private readonly List<int> ranked = [];
    private readonly PriorityQueue<(int Group, int Place), double> heads = new();
    private int group = -1;
    private int spokesman;

    public GroupPartners(PairFeatures pairFeatures, Hierarchy hierarchy)
    {
        var graph = pairFeatures.Scorer.Graph;
        var direction = graph.Ports.Directed ? Ports.Inward : Ports.Outward;
        int[] busiestFirst = [.. Enumerable.Range(0, graph.NodeCount).OrderByDescending(node => graph.Degree(node, direction))];
        odds = new EdgeOdds(pairFeatures.Scorer, hierarchy).Under(DegreeModel.Uniform);
        GroupOf = hierarchy.Membership(0);
        members = new Grouping(busiestFirst, GroupOf, hierarchy.GroupCounts[0]);
    }

    public int[] GroupOf { get; }

    /// <summary>A node's targets, likeliest first, joined or not. It is quickest to ask for the nodes group by group.</summary>
    public IEnumerable<int> Of(int node)
    {
        if (GroupOf[node] != group)
        {
            TurnTo(GroupOf[node]);
        }

        for (var place = 0; place < ranked.Count || RankAnother(); place++)
        {
            yield return ranked[place];
        }
    }

    private void TurnTo(int next)
    {
        (group, spokesman) = (next, members[next][^1]);
        ranked.Clear();
        heads.Clear();
        for (var other = 0; other < members.SetCount; other++)
        {
            Enqueue(other, place: 0);
        }
    }

    private bool RankAnother()
    {
        if (!heads.TryDequeue(out var head, out _))
        {
            return false;
        }

        ranked.Add(members[head.Group][head.Place]);
        Enqueue(head.Group, head.Place + 1);
        return true;
    }

    private void Enqueue(int other, int place)
    {
        if (place < members[other].Length)
        {
            heads.Enqueue((other, place), -odds.Rate(spokesman, members[other][place]));
        }
    }
}
