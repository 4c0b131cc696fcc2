using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Search;
using Sbm.Engine.Threading;
using Sbm.Tests.Model;

namespace Sbm.Tests.Search;

public class NodeOrderTests
{
    [Theory]
    [MemberData(nameof(SmallNetworks.EveryModel), MemberType = typeof(SmallNetworks))]
    public void No_order_changes_a_score_and_each_can_be_undone(DegreeModel model, bool nested, bool directed)
    {
        var random = new Random(1);
        var network = SmallNetworks.Messy(60, 200, directed, random).Decorated(random);
        var scorer = new Scorer(network, SmallNetworks.Using("weights layers types separate", model, nested));
        var hierarchy = SmallNetworks.RandomHierarchy(random, scorer.Types, 6, 3);
        NodeOrder[] orders = [NodeOrder.BreadthFirst(scorer.Graph), NodeOrder.ByBranch(hierarchy), NodeOrder.ByGroup(hierarchy.Membership(0))];

        Assert.All(orders, order =>
        {
            Assert.Equal(scorer.Score(hierarchy).Bits, order.Apply(scorer, ThreadTeam.Alone).Score(order.Apply(hierarchy)).Bits, 1e-8);
            Assert.Equal(hierarchy.Levels, order.Undo(order.Apply(hierarchy)).Levels);
        });
    }

    [Fact]
    public void By_branch_the_nodes_of_every_group_lie_together_at_every_level()
    {
        var hierarchy = SmallNetworks.RandomHierarchy(new Random(1), 200, 30, 8, 3);

        var ordered = NodeOrder.ByBranch(hierarchy).Apply(hierarchy);

        Assert.All(Enumerable.Range(0, ordered.Depth).Select(ordered.Membership), groups => Assert.Equal(groups.Order(), groups));
    }

    [Fact]
    public void Breadth_first_the_ends_of_a_shuffled_path_s_edges_are_near()
    {
        int[] path = [.. Enumerable.Range(0, 500).OrderBy(node => node * 7919 % 503)];
        var graph = Graph.Of(Network.FromEdges(500, path.Zip(path.Skip(1)), directed: false));

        var ordered = NodeOrder.BreadthFirst(graph).Apply(graph, ThreadTeam.Alone);

        Assert.All(Enumerable.Range(0, 500), node => Assert.All(ordered.Links(node).ToArray(), link => Assert.InRange(link.Key - node, -2, 2)));
    }
}
