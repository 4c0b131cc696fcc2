using Sbm.Engine;
using Sbm.Engine.Networks;
using Sbm.Engine.Search;
using Sbm.Tests.Checking;
using Sbm.Tests.Model;
using Sbm.Tests.Prediction;

namespace Sbm.Tests.Search;

public class RelativeWeightTests
{
    private static readonly FitOptions Relative = new() { Effort = Effort.Fast, Seed = 1, UseWeights = true, RelativeWeights = true };

    [Theory]
    [InlineData(0, true)]
    [InlineData(0.5, true)]
    [InlineData(0.3, false)]
    public void Flows_give_their_regions_and_no_classes_of_size(double noise, bool directed)
    {
        var (plain, regional) = (Misleading.Flows(1, noise, directed: directed), Misleading.Flows(4, noise, directed: directed));

        var fit = BlockModel.Fit(regional, Relative);
        var communities = BlockModel.FindCommunities(regional, fit, cancellation: TestContext.Current.CancellationToken).Membership;

        Assert.True(BlockModel.Fit(plain, Relative with { RelativeWeights = false }).Hierarchy.GroupCounts[0] > 2);
        Assert.Equal(1, BlockModel.Fit(plain, Relative).Hierarchy.GroupCounts[0]);
        Assert.Equal(Enumerable.Range(0, 48).Select(node => communities[node % 3]), communities);
        Assert.Equal(3, communities.Distinct().Count());
    }

    [Fact]
    public void Counts_of_words_that_are_mostly_one_give_no_classes_of_size()
    {
        var (network, options) = (Misleading.Words(), Relative with { UseTypes = true });

        Assert.True(BlockModel.Fit(network, options with { RelativeWeights = false }).Hierarchy.GroupCounts[0] > 4);
        Assert.Empty(BlockModel.Fit(network, options).Model.WeightCuts);
    }

    [Theory]
    [InlineData("two values")]
    [InlineData("three values")]
    [InlineData("one odd value")]
    [InlineData("nearly all alike")]
    [InlineData("rounded flows")]
    [InlineData("exact flows")]
    public void Equal_weights_and_exact_ones_give_no_groups(string law)
    {
        var (complete, random) = (TestNetworks.Random(50, false, (_, _) => 1), new Random(1));
        var sizes = Enumerable.Range(0, 50).Select(_ => 1 + (9 * random.NextDouble())).ToArray();
        var network = complete.WithWeights(TestNetworks.EdgesOf(complete).Select((edge, place) => law switch
        {
            "two values" => random.Next(1, 3) / 2.0,
            "three values" => random.GetItems([0.3, 0.7, 1.1], 1)[0],
            "one odd value" => place == 0 ? 1.5 : random.Next(1, 3),
            "nearly all alike" => random.Next(20) == 0 ? 1 : 0.7,
            "rounded flows" => 1000 * Math.Ceiling(sizes[edge.Source] * sizes[edge.Target] * (0.5 + random.NextDouble()) / 5),
            _ => sizes[edge.Source] * sizes[edge.Target],
        }));

        Assert.Equal(1, BlockModel.Fit(network, Relative).Hierarchy.GroupCounts[0]);
    }

    [Fact]
    public void The_only_edges_of_nodes_fill_no_bin_of_their_own()
    {
        var (sparse, random) = (TestNetworks.Random(1500, false, (_, _) => 0.0014), new Random(1));
        var network = sparse.WithWeights(Enumerable.Range(0, sparse.EdgeCount).Select(_ => random.NextDouble()));

        var tenths = WeightPercentiles.Of(network, byLayer: false).Weights.ToArray().CountBy(percentile => (int)percentile / 10);

        Assert.All(tenths, tenth => Assert.Equal(0.1, (double)tenth.Value / network.EdgeCount, 0.025));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_order_of_the_rows_changes_nothing_and_a_result_scores_as_it_says(bool directed)
    {
        var flows = Misleading.Flows(3, 0.3, directed: directed);
        var years = new Random(1).GetItems([2020, 2021], flows.EdgeCount);
        Network InOrder(IEnumerable<int> edges, Func<int, int> place) => Network
            .FromEdges(
                Enumerable.Range(0, 48).Select(node => $"n{place(node)}"),
                edges.Select(edge => (place(flows.Sources[edge]), place(flows.Targets[edge]))),
                directed)
            .WithWeights(edges.Select(edge => flows.Weights[edge]))
            .WithLayers(edges.Select(edge => $"year {years[edge]}"));
        var edges = Enumerable.Range(0, flows.EdgeCount);
        var (forward, backward) = (InOrder(edges, node => node), InOrder(edges.Reverse(), node => 47 - node));

        var fit = BlockModel.Fit(backward, Relative with { UseLayers = true });

        Assert.Equal(WeightPercentiles.Of(forward, byLayer: true).Weights.ToArray().Reverse(), WeightPercentiles.Of(backward, byLayer: true).Weights.ToArray());
        Assert.NotEmpty(fit.Model.WeightCuts);
        Assert.Equal(fit.DescriptionLength.Bits, BlockModel.Score(backward, fit.Hierarchy, fit.Model).Bits, 1e-6);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 1)]
    [InlineData(0, 7)]
    [InlineData(double.Epsilon, double.MaxValue)]
    [InlineData(1, 9e18)]
    public void Any_amounts_become_percentiles(double one, double other)
    {
        var network = SmallNetworks.Messy(20, 80, false, new Random(1));
        network = network.WithWeights(Enumerable.Range(0, network.EdgeCount).Select(edge => edge % 3 == 0 ? one : other));

        Assert.All(WeightPercentiles.Of(network, byLayer: false).Weights.ToArray(), percentile => Assert.InRange(percentile, 0, 99));
    }

    [Theory]
    [InlineData(true, -2, "has the weight -2")]
    [InlineData(false, 2, "useWeights is not")]
    public void It_needs_weights_that_are_amounts(bool useWeights, double weight, string cause)
    {
        var network = Network.FromEdges(3, [(0, 1), (1, 2)], false).WithWeights([1, weight]);

        Assert.Contains(cause, Assert.Throws<InvalidInputException>(() => BlockModel.Fit(network, Relative with { UseWeights = useWeights })).Message);
    }
}
