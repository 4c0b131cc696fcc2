using Sbm.Engine.Explanation;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Posterior;
using Sbm.Tests.Service;

namespace Sbm.Tests.Explanation;

public sealed class GroupProfileTests
{
    [Fact]
    public void A_clique_is_a_community_whose_shares_are_those_of_its_counts()
    {
        var group = Describe(Cliques.Read(Cliques.Three), Cliques.ThreeGroups)[0];

        Assert.Equal(GroupRole.Community, group.Role);
        Assert.Equal(90.0 / 92, group.InsideShare, 12);
        Assert.Equal(1.0 / 3, group.ChanceInsideShare, 12);
        Assert.StartsWith("A community of 10 nodes. Of its links, 98% stay inside, where chance would give 33%.", group.Sentence);
    }

    [Fact]
    public void Hubs_send_to_their_periphery_and_nodes_without_edges_stand_apart()
    {
        var edges = from hub in Enumerable.Range(0, 2) from leaf in Enumerable.Range(2, 20) select (hub, leaf);

        var groups = Describe(Network.FromEdges(24, edges, directed: true), [0, 0, .. Enumerable.Repeat(1, 20), 2, 2]);

        Assert.Equal([GroupRole.Hubs, GroupRole.Periphery, GroupRole.Isolated], groups.Select(group => group.Role));
        Assert.Contains("It mostly sends: 100%", groups[0].Sentence);
        Assert.Equal(new Partner(0, 1, 1), Assert.Single(groups[1].Partners));
    }

    [Fact]
    public void Pooled_triangles_and_isolated_nodes_are_leftovers_and_no_community()
    {
        var edges = from node in Enumerable.Range(0, 21) select (node, (node / 3 * 3) + ((node + 1) % 3));

        var groups = Describe(Network.FromEdges(29, edges, directed: false), [.. Enumerable.Repeat(0, 15), 1, 1, 1, 2, 2, 2, 1, .. Enumerable.Repeat(2, 7)]);

        Assert.Equal([(5, 0), (2, 1), (8, 7)], groups.Select(group => (group.Pieces, group.IsolatedCount)));
        Assert.Equal([GroupRole.Mixed, GroupRole.Community, GroupRole.Mixed], groups.Select(group => group.Role));
        Assert.StartsWith("Leftovers: 15 nodes in 5 pieces", groups[0].Sentence);
        Assert.StartsWith("A community of 4 nodes. Of its nodes, 1 has no links at all.", groups[1].Sentence);
        Assert.StartsWith("Leftovers: 10 nodes in 8 pieces", groups[2].Sentence);
    }

    [Fact]
    public void With_types_chance_keeps_the_sides_apart()
    {
        var network = Cliques.Read(RicherNetworks.TwoMode);
        int[] planted = [.. Enumerable.Range(0, 54).Select(node => node < 24 ? node / 8 : 3 + ((node - 24) / 10))];

        var groups = Describe(network, planted, new() { UseTypes = true });

        Assert.All(groups, group => Assert.Equal((GroupRole.Side, 0), (group.Role, group.ChanceInsideShare)));
        Assert.Equal(1.0 / 3, groups[0].Partners[0].ChanceShare, 12);
        Assert.StartsWith("One side of a pair with group 3: 8 nodes of type plant.", groups[0].Sentence);
        Assert.Equal("All 30 nodes of type insect, undivided.",
            Describe(network, new int[54], new() { UseTypes = true })[1].Sentence);
    }

    [Fact]
    public void In_a_complete_network_the_weights_or_layers_tell_what_a_group_is()
    {
        var weighted = Describe(Cliques.Read(RicherNetworks.Weighted), RicherNetworks.Camps, new() { UseWeights = true })[0];
        var layered = Describe(Cliques.Read(RicherNetworks.Layered), RicherNetworks.Camps, new() { UseLayers = true })[0];

        Assert.StartsWith(
            "A community of 12 nodes. A typical link weighs 8 inside it and −1 with other groups.", weighted.Sentence);
        Assert.Contains("The commonest layer is friend inside it (100%) and enemy with other groups (100%).", layered.Sentence);
    }

    [Fact]
    public void After_a_sample_the_least_certain_members_are_named_first()
    {
        GroupProbability[] Marginal(int node) =>
            node is 1 or 2 ? [new(0, 0.6 / node), new(1, 1 - (0.6 / node))] : [new(node / 10, 1)];
        var fitted = new FittedNetwork(Cliques.Read(Cliques.Three), Hierarchy.FromLevels([Cliques.ThreeGroups]), new()) { Certainties = [new(Marginal)] };

        var groups = GroupProfiler.Describe(fitted, fitted.Levels[0]).ToList();

        Assert.EndsWith("n2 (30%) and n1 (60%).", groups[0].Sentence);
        Assert.Equal([2, 0, 0], groups.Select(group => group.DoubtfulCount));
    }

    [Fact]
    public void A_sample_without_draws_says_nothing_of_doubt()
    {
        var fitted = new FittedNetwork(Cliques.Read(Cliques.Three), Hierarchy.FromLevels([Cliques.ThreeGroups]), new()) { Certainties = [new(_ => [])] };

        Assert.All(GroupProfiler.Describe(fitted, fitted.Levels[0]), group => Assert.Null(group.DoubtfulCount));
        Assert.Null(Api.Results.NodeTable.Of(fitted, withAttributes: false).Rows.First()[^1]);
    }

    private static List<GroupProfile> Describe(Network network, int[] groups, ModelOptions model = null)
    {
        var fitted = new FittedNetwork(network, Hierarchy.FromLevels([groups]), model ?? new());
        return [.. GroupProfiler.Describe(fitted, fitted.Levels[0])];
    }
}
