using Sbm.Benchmarks.Reporting;
using Sbm.Engine;
using Sbm.Engine.Execution;
using Sbm.Engine.Generation;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Posterior;
using Sbm.Engine.Prediction;
using Sbm.Engine.Search;
using Sbm.Tests.Model;
using Sbm.Tests.Search;

namespace Sbm.Tests.Communities;

/// <summary>Fits of the planted-partition model.</summary>
public class PlantedFitTests
{
    private static readonly FitOptions Fast = new() { Structure = GroupStructure.Communities, Effort = Effort.Fast, Seed = 1 };
    private static readonly (Network Network, int[] Groups) Planted = new PlantedModel(12_000, 12) { Inside = 0.6 }.Draw(1);

    public static TheoryData<DegreeModel, bool> EveryModel =>
        [.. from model in Enum.GetValues<DegreeModel>() from directed in SmallNetworks.Both select (model, directed)];

    [Theory]
    [MemberData(nameof(EveryModel))]
    public void Every_seed_is_as_short_as_the_planted_communities(DegreeModel model, bool directed)
    {
        var (network, groups) = new PlantedModel(8000, 10) { Inside = 0.6, HeavyTailed = false, Directed = directed }.Draw(1);
        var options = Fast with { Model = model };
        var planted = BlockModel.Score(network, Hierarchy.FromLevels([groups]), options.ModelOptions).Bits;

        Assert.All(Enumerable.Range(1, 4).Select(seed => BlockModel.Fit(network, options with { Seed = seed })), fit =>
        {
            Assert.InRange(fit.DescriptionLength.Bits, 0, planted + 1e-6);
            Assert.InRange(Recovery.PairwiseF1(fit.Hierarchy.Membership(0), groups), 0.97, 1);
            Assert.Equal(BlockModel.Score(network, fit.Hierarchy, fit.Model).Bits, fit.RestartBits[0], 1e-6);
        });
    }

    [Fact]
    public void Two_large_faint_communities_show_once_the_nodes_have_followed_the_merges()
    {
        var (network, groups) = new PlantedModel(18_000, 2) { Inside = 0.78, MeanDegree = 12, HeavyTailed = false }.Draw(1);

        Assert.All(Enumerable.Range(1, 4), seed =>
            Assert.InRange(Recovery.PairwiseF1(BlockModel.Fit(network, Fast with { Seed = seed }).Hierarchy.Membership(0), groups), 0.85, 1));
    }

    [Theory]
    [InlineData(Effort.Fast, 0.05)]
    [InlineData(Effort.Fast, 0.4)]
    [InlineData(Effort.Balanced, 0.15)]
    [InlineData(Effort.Balanced, 0.4)]
    public void Noise_has_one_community_even_with_two_sides(Effort effort, double density)
    {
        Network[] networks = [Examples.TwoMode(density, density, seed: 1), new PlantedModel(3000, 1) { MeanDegree = 6 }.Draw(1).Network];

        Assert.All(networks, network => Assert.Equal([1], BlockModel.Fit(network, Fast with { Effort = effort }).Hierarchy.GroupCounts));
    }

    [Fact]
    public void A_community_of_a_two_mode_network_holds_both_sides()
    {
        var fit = BlockModel.Fit(Examples.TwoMode(0.5, 0.02, seed: 1), Fast);

        Assert.Equal(Enumerable.Range(0, 220).Select(node => node % 4), fit.Hierarchy.Levels[0]);
        Assert.Empty(fit.Warnings);
    }

    [Fact]
    public void Isolated_nodes_and_small_parts_do_not_cost_the_communities()
    {
        var edges = Planted.Network.Sources.ToArray().Zip(Planted.Network.Targets.ToArray());
        var triangles = Enumerable.Range(0, 50).SelectMany(triangle => Examples.Clique(1200 + (3 * triangle), 3));

        var found = BlockModel.Fit(Network.FromEdges(1500, edges.Concat(triangles), directed: false), Fast).Hierarchy;

        Assert.InRange(Recovery.PairwiseF1(found.Membership(0)[..1200], Planted.Groups), 0.95, 1);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Weights_and_signs_alone_can_show_communities(bool hasSigns)
    {
        var fit = BlockModel.Fit(Examples.ByWeight(hasSigns, seed: 1), Fast with { UseWeights = true });

        Assert.Equal(Enumerable.Range(0, 150).Select(node => node % 3), fit.Hierarchy.Levels[0]);
        Assert.NotEmpty(fit.Model.WeightCuts);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(1, 5)]
    [InlineData(2, 2)]
    [InlineData(40, 40)]
    [InlineData(700, 1200)]
    [InlineData(1200, 1200)]
    public void The_count_stays_within_its_bounds(int fewest, int most)
    {
        var count = BlockModel.Fit(Planted.Network, Fast with { MinGroups = fewest, MaxGroups = most }).Hierarchy.GroupCounts[0];

        Assert.InRange(count, most == 5 ? 2 : fewest, most);
    }

    [Theory]
    [InlineData(1, 0, 1)]
    [InlineData(1, 3, 1)]
    [InlineData(50, 0, 1)]
    [InlineData(50, 2, 7)]
    public void Networks_with_no_edge_between_nodes_are_legal(int nodes, int loops, int fewest) => Assert.All(Enum.GetValues<Effort>(), effort =>
    {
        var network = Network.FromEdges(nodes, Enumerable.Repeat((0, 0), loops), directed: false);
        Assert.Equal(fewest, BlockModel.Fit(network, Fast with { Effort = effort, MinGroups = fewest, MaxGroups = fewest }).Hierarchy.GroupCounts[0]);
    });

    [Fact]
    public void A_start_is_improved_even_if_it_has_far_too_many_groups()
    {
        var fine = Hierarchy.FromLevels([[.. Planted.Groups.Select((group, node) => (group * 8) + (node % 8))]]);
        var planted = BlockModel.Score(Planted.Network, Hierarchy.FromLevels([Planted.Groups]), Fast.ModelOptions).Bits;

        Assert.InRange(BlockModel.Fit(Planted.Network, Fast with { Start = fine }).DescriptionLength.Bits, 0, planted + 1e-6);
    }

    [Fact]
    public void A_start_of_two_sides_is_not_returned_as_communities()
    {
        var sides = Hierarchy.FromLevels([[.. Enumerable.Range(0, 220).Select(node => node < 100 ? 0 : 1)]]);

        Assert.Equal([1], BlockModel.Fit(Examples.TwoMode(0.2, 0.2, seed: 1), Fast with { Start = sides }).Hierarchy.GroupCounts);
        Assert.NotEqual(sides.Levels, BlockModel.Fit(Examples.TwoMode(0.2, 0.2, seed: 1), Fast with { Start = sides, MinGroups = 2 }).Hierarchy.Levels);
    }

    [Fact]
    public void Threads_change_nothing()
    {
        var network = new PlantedModel(60_000, 30) { Inside = 0.45, MeanDegree = 12 }.Draw(1).Network;
        FitResult On(int threads, int seed) => BlockModel.Fit(network, Fast with { Seed = seed }, new RunControl { Threads = threads });

        Assert.Equal(On(threads: 1, seed: 1).Hierarchy.Levels, On(threads: 2, seed: 1).Hierarchy.Levels);
        Assert.NotEqual(On(threads: 2, seed: 1).DescriptionLength, On(threads: 2, seed: 2).DescriptionLength);
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData("weights layers", 3)]
    public void A_search_that_resumes_from_any_checkpoint_ends_as_one_that_never_stopped(string uses, int fewest)
    {
        var network = new PlantedModel(2000, 8) { Inside = 0.55, MeanDegree = 12 }.Draw(1).Network.Decorated(new Random(1));
        var model = SmallNetworks.Using(uses) with { Structure = GroupStructure.Communities, WeightCuts = null };
        var work = new FitWork(network, Fast with { ModelOptions = model, MinGroups = fewest });
        var store = new EveryCheckpoint(stored: null);

        var whole = work.Search(seed: 1, new PartContext { Checkpoints = store }).Best;

        Assert.InRange(store.Saved.Count, 5, 50);
        Assert.All(store.Saved, checkpoint => Assert.Equal(
            whole.Hierarchy.Levels, work.Search(seed: 1, new PartContext { Checkpoints = new EveryCheckpoint(checkpoint) }).Best.Hierarchy.Levels));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    public void A_search_that_is_stopped_at_once_still_keeps_its_bounds(int fewest)
    {
        var fit = BlockModel.Fit(Planted.Network, Fast with { MinGroups = fewest }, new RunControl { StopEarly = new CancellationToken(true) });

        Assert.Equal(fewest, fit.Hierarchy.GroupCounts[0]);
        Assert.Equal(fit.DescriptionLength.Bits, fit.RestartBits[0], 1e-6);
        Assert.Equal("stopped-early", fit.Warnings[0].Code);
    }

    [Fact]
    public void What_cannot_use_the_prior_refuses_it()
    {
        var network = Examples.TwoMode(0.5, 0.02, seed: 1);
        Func<object>[] calls =
        [
            () => BlockModel.Sample(network, new SampleOptions { Fit = Fast }),
            () => BlockModel.Compare(network, new CompareOptions { Sampling = new SampleOptions { Fit = Fast } }),
            () => BlockModel.Predict(network, new PredictOptions { Fit = Fast }),
            () => BlockModel.Fit(network, Fast with { KeepGroups = true, Start = Hierarchy.OneGroup(220) }),
            () => BlockModel.Fit(network, Fast with { UseTypes = true }),
        ];

        Assert.All(calls, call => Assert.Contains("structure=", Assert.Throws<InvalidInputException>(call).Message));
    }
}
