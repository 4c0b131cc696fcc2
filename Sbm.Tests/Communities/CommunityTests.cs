using Sbm.Benchmarks.Reporting;
using Sbm.Engine;
using Sbm.Engine.Communities;
using Sbm.Engine.Explanation;
using Sbm.Engine.Generation;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Posterior;
using Sbm.Engine.Search;
using Sbm.Tests.Model;

namespace Sbm.Tests.Communities;

/// <summary>The communities of an ordinary fit.</summary>
public class CommunityTests
{
    private static readonly FitOptions Fast = new() { Effort = Effort.Fast, Seed = 1 };

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Fine_groups_are_merged_into_the_communities_that_they_lie_in(bool directed)
    {
        var (network, groups) = new PlantedModel(6000, 6) { Directed = directed }.Draw(1);
        var fine = Hierarchy.FromLevels([[.. groups.Select((group, node) => (group * 5) + (node % 5))]]);

        var found = CommunityFinder.Find(network, fine, new ModelOptions(), count: null, TestContext.Current.CancellationToken);

        Assert.InRange(Recovery.PairwiseF1(found.CommunityOf, groups), 0.99, 1);
        Assert.Equal(Enumerable.Repeat(true, 6), found.Distinct);
        Assert.True(found.Supported);
        var planted = new ModelOptions { Structure = GroupStructure.Communities };
        Assert.Equal(BlockModel.Score(network, Hierarchy.FromLevels([found.Membership]), planted).Bits, found.Bits, 1e-6);
    }

    [Fact]
    public void Small_communities_that_modularity_would_merge_are_kept() =>
        Assert.Equal(100, Find(Network.FromEdges(800, Examples.Chain([.. Enumerable.Repeat(8, 100)]), directed: false)).Count);

    [Fact]
    public void Noise_two_random_sides_and_a_ring_of_flows_have_none()
    {
        var random = new Random(1);
        var ring = Network.FromEdges(200, Enumerable.Range(0, 3000).Select(edge => (edge % 200, (4 * random.Next(50)) + ((edge + 1) % 4))), directed: true);
        Network[] networks = [new PlantedModel(3000, 1) { HeavyTailed = false }.Draw(1).Network, Examples.TwoMode(0.1, 0.1, seed: 1), ring];

        Assert.All(networks.Select(network => Find(network)), found => Assert.Equal((1, false, false), (found.Count, found.Supported, found.Distinct[0])));
    }

    [Fact]
    public void The_tiles_of_one_cloud_are_not_distinct()
    {
        var found = Find(Examples.Cloud(seed: 1));

        Assert.InRange(found.Count, 8, 50);
        Assert.InRange(found.Distinct.Count(isDistinct => isDistinct), 0, found.Count / 3);
    }

    [Fact]
    public void The_leaves_of_one_group_go_with_their_neighbours_and_are_as_certain()
    {
        var network = Network.FromEdges(200, [.. Examples.Chain(10, 10, 10, 10), .. Enumerable.Range(40, 160).Select(leaf => (leaf, leaf % 40))], false);
        int[] groups = [.. Enumerable.Range(0, 200).Select(node => Math.Min(4, node / 10))];
        var fitted = new FittedNetwork(network, Hierarchy.FromLevels([groups]), new ModelOptions()) { Certainties = [new(node => [new(groups[node], 1)])] };

        var communities = fitted.DivisionOf(fitted.FindCommunities(count: null, TestContext.Current.CancellationToken));

        Assert.Equal(Enumerable.Range(0, 200).Select(node => node % 40 / 10), communities.Membership);
        Assert.All(Enumerable.Range(0, 200), node => Assert.InRange(communities.CertaintyOf(node).Value, 0.9, 1));
    }

    [Fact]
    public void No_node_is_left_in_a_community_that_has_none_of_its_neighbours()
    {
        var network = Network.FromEdges(21, [.. Examples.Chain(10, 10), (20, 15)], directed: false);
        int[] groups = [.. Enumerable.Range(0, 21).Select(node => node / 10 % 2)];

        var found = CommunityFinder.Find(network, Hierarchy.FromLevels([groups]), new ModelOptions(), count: null, TestContext.Current.CancellationToken);

        Assert.Equal(found.Membership[15], found.Membership[20]);
        Assert.NotEqual(found.Membership[5], found.Membership[20]);
    }

    [Fact]
    public void A_node_between_two_communities_is_in_doubt()
    {
        var bridges = ((int[])[0, 1, 2, 10, 11, 12]).Select(node => (node, 20));
        var network = Network.FromEdges(21, [.. Examples.Clique(0, 10), .. Examples.Clique(10, 10), .. bridges], directed: false);
        var sample = BlockModel.Sample(network, new SampleOptions { Fit = Fast, Chains = 4, Samples = 200, Thin = 2 });
        var certainties = Certainty.OfLevels(sample.Marginals, sample.Posterior);
        var fitted = new FittedNetwork(network, sample.Best.Hierarchy, sample.Best.Model) { Certainties = certainties };

        var communities = fitted.DivisionOf(fitted.FindCommunities(count: null, TestContext.Current.CancellationToken));

        Assert.InRange(communities.CertaintyOf(20).Value, 0.35, 0.65);
        Assert.InRange(communities.CertaintyOf(5).Value, 0.99, 1);
    }

    [Theory]
    [InlineData(0, 3, 5)]
    [InlineData(2, 5, 5)]
    [InlineData(9, 3, 32)]
    public void They_are_numbered_from_the_largest_and_many_small_parts_are_in_none(int triangles, int count, int leftOut)
    {
        var parts = Enumerable.Range(0, triangles).SelectMany(triangle => Examples.Clique(47 + (3 * triangle), 3));

        var found = Find(Network.FromEdges(47 + (3 * triangles), [.. Examples.Chain(10, 18, 14), .. parts], directed: false));

        Assert.Equal([2, 0, 1], ((int[])[0, 10, 28]).Select(node => found.Membership[node]));
        Assert.Equal((count, count - 3, leftOut), (found.Count, found.SmallPartCount, found.Membership.Count(own => own == CommunityResult.None)));
        Assert.Equal(found.Membership, CommunityBlobs.Read(CommunityBlobs.Write(found)).Membership);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Weights_and_signs_alone_can_show_them(bool hasSigns)
    {
        var found = Find(Examples.ByWeight(hasSigns, seed: 1), Fast with { UseWeights = true });

        Assert.Equal(Enumerable.Range(0, 150).Select(node => node % 3), found.Membership);
        Assert.Equal([true, true, true], found.Distinct);
    }

    [Fact]
    public void Leaves_on_light_edges_follow_those_where_the_heavy_ones_make_the_communities()
    {
        var core = Examples.ByWeight(hasSigns: true, seed: 1);
        var edges = core.Sources.ToArray().Zip(core.Targets.ToArray()).Concat(Enumerable.Range(150, 90).Select(leaf => (leaf, leaf - 150)));
        var network = Network.FromEdges(240, edges, directed: false).WithWeights([.. core.Weights, .. Enumerable.Repeat(-1.0, 90)]);
        var groups = Hierarchy.FromLevels([[.. Enumerable.Range(0, 240).Select(node => node < 150 ? node % 3 : 3)]]);

        var found = CommunityFinder.Find(network, groups, new() { UseWeights = true, WeightCuts = [1] }, count: null, TestContext.Current.CancellationToken);

        Assert.Equal(Enumerable.Range(0, 240).Select(node => node % 3), found.Membership);
    }

    [Fact]
    public void A_module_of_a_two_mode_network_holds_both_sides() => Assert.Equal(
        Enumerable.Range(0, 220).Select(node => node % 4), Find(Examples.TwoMode(0.5, 0.02, seed: 1), Fast with { UseTypes = true }).Membership);

    [Theory]
    [InlineData("", false)]
    [InlineData("weights", true)]
    [InlineData("weights layers types separate", false)]
    public void Any_count_is_met_and_gathers_separate_parts_only_if_it_must(string uses, bool directed)
    {
        (int, int)[] edges = [.. Examples.Chain(8, 8, 8), .. Examples.Clique(24, 12), .. Examples.Clique(36, 10), (0, 0), (0, 1)];
        var network = Network.FromEdges(48, edges, directed).Decorated(new Random(1));
        var fit = BlockModel.Fit(network, Fast with { ModelOptions = SmallNetworks.Using(uses) });
        var partOf = network.Components();

        foreach (var count in Enumerable.Range(1, 46))
        {
            var found = BlockModel.FindCommunities(network, fit, count, TestContext.Current.CancellationToken);

            Assert.Equal(Enumerable.Range(-1, count + 1), found.Membership.Distinct().Order());
            Assert.Equal(Math.Max(3, count), found.Membership.Take(46).Zip(partOf).Distinct().Count());
        }

        var refusal = Assert.Throws<InvalidInputException>(() => BlockModel.FindCommunities(network, fit, 47, TestContext.Current.CancellationToken));
        Assert.Contains("from 1 to", refusal.Message);
    }

    [Fact]
    public void A_count_above_what_the_network_supports_gives_no_mere_scraps()
    {
        var network = new PlantedModel(1500, 2) { HeavyTailed = false, MeanDegree = 10 }.Draw(1).Network;

        var found = BlockModel.FindCommunities(network, BlockModel.Fit(network, Fast), count: 4, TestContext.Current.CancellationToken);

        Assert.All(found.Membership.Where(own => own >= 0).CountBy(own => own), community => Assert.InRange(community.Value, 15, 160));
    }

    [Fact]
    public void A_fit_of_communities_gives_its_own()
    {
        var network = Examples.Cloud(seed: 2);
        var fit = BlockModel.Fit(network, Fast with { Structure = GroupStructure.Communities });

        var found = BlockModel.FindCommunities(network, fit, cancellation: TestContext.Current.CancellationToken);

        Assert.Equal(fit.Hierarchy.Levels, Hierarchy.FromLevels([found.Membership]).Levels);
        Assert.Equal(fit.DescriptionLength.Bits, found.Bits, 1e-6);
    }

    [Theory]
    [InlineData(false, 5 / 14.0)]
    [InlineData(true, 18 / 49.0)]
    public void The_modularity_is_newmans(bool directed, double modularity)
    {
        var network = Network.FromEdges(6, Examples.Chain(3, 3), directed);

        var found = BlockModel.FindCommunities(network, BlockModel.Fit(network, Fast), count: 2, TestContext.Current.CancellationToken);

        Assert.Equal([0, 0, 0, 1, 1, 1], found.Membership);
        Assert.Equal(modularity, found.Modularity, 1e-12);
    }

    [Fact]
    public void A_position_counts_a_nodes_edges_by_group()
    {
        var network = Network.FromEdges(7, [(0, 1), (0, 2), (0, 3), (0, 4), (4, 0), (4, 5), (5, 5)], directed: true);
        var positions = new NodePositions(network, new Division("some", 2, () => [0, 0, 0, 0, 1, 1, Division.None]));

        Assert.Equal(new NodePosition("0", 0, 5, 0.6, 1 - (13 / 25.0), 1.5 / Math.Sqrt(0.75)), positions.Of(0), AreClose);
        Assert.Equal(new NodePosition("5", 1, 3, 1, 0, 1), positions.Of(5), AreClose);
        Assert.Equal(new NodePosition("6", Division.None, 0, 0, 0, 0), positions.Of(6));
    }

    private static bool AreClose(NodePosition one, NodePosition other) =>
        (one.Node, one.Group, one.Degree) == (other.Node, other.Group, other.Degree)
        && Math.Abs(one.InsideShare - other.InsideShare) + Math.Abs(one.Participation - other.Participation) < 1e-12
        && Math.Abs(one.WithinDegreeZ - other.WithinDegreeZ) < 1e-12;

    private static CommunityResult Find(Network network, FitOptions options = null) =>
        BlockModel.FindCommunities(network, BlockModel.Fit(network, options ?? Fast), cancellation: TestContext.Current.CancellationToken);
}
