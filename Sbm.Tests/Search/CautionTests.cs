using Sbm.Engine;
using Sbm.Engine.Generation;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Search;
using Sbm.Tests.Checking;
using Sbm.Tests.Model;

namespace Sbm.Tests.Search;

public class CautionTests
{
    private static readonly FitOptions Fast = new() { Effort = Effort.Fast, Seed = 1 };

    [Fact]
    public void What_a_fit_leaves_unused_is_named()
    {
        var network = RicherFitTests.RandomNetwork(60, 0.1, false, new Random(1)).Decorated(new Random(1));

        Assert.Equal(["weights-unused", "layers-unused", "types-unused"], Codes(network, Fast));
        Assert.Empty(Codes(network, Fast with { UseWeights = true, UseLayers = true, UseTypes = true }));
    }

    [Theory]
    [InlineData(40, 0.3, 10)]
    [InlineData(30, 1, 100)]
    [InlineData(400, 0.02, 2)]
    public void Counts_that_vary_more_than_chance_are_warned_of(int nodes, double density, double mean)
    {
        var random = new Random(1);
        var edges = Edges(RicherFitTests.RandomNetwork(nodes, density, false, random))
            .SelectMany(edge => Enumerable.Repeat(edge, 1 + (int)(-mean * Math.Log(1 - random.NextDouble()))));

        Assert.Equal(["counts-overdispersed"], Codes(Network.FromEdges(nodes, edges, false), Fast));
    }

    [Fact]
    public void Edges_that_are_often_returned_are_warned_of()
    {
        var arcs = Edges(RicherFitTests.RandomNetwork(500, 0.006, true, new Random(1)));
        var returned = arcs.Where((_, index) => index % 2 == 0).Select(arc => (arc.Target, arc.Source));

        Assert.Equal(["reciprocity-unexplained"], Codes(Network.FromEdges(500, [.. arcs, .. returned], true).LargestComponent(), Fast));
    }

    [Theory]
    [InlineData(20, false)]
    [InlineData(20, true)]
    [InlineData(300, true)]
    public void Parallel_and_opposite_edges_that_the_groups_explain_are_not_warned_of(double meanDegree, bool directed)
    {
        var network = new PlantedModel(6000, 4) { MeanDegree = meanDegree, Directed = directed, Inside = 0.9 }.Draw(1).Network;

        Assert.Empty(Codes(network, Fast));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void What_else_made_the_groups_is_named(int seed)
    {
        Assert.Equal(["loops-unexplained"], Codes(Misleading.LoopOnEveryNode(seed), Fast));
        Assert.Contains("triangles-unexplained", Codes(Misleading.Cloud(seed), Fast));
        Assert.Contains("triangles-unexplained", Codes(Misleading.Cloud(seed, directed: true), Fast));
        Assert.Contains("triangles-unexplained", Codes(Misleading.Teams(seed), Fast with { Structure = GroupStructure.Communities }));
        Assert.Equal(["weights-follow-size"], Codes(Misleading.Flows(1, 0.5, seed), Fast with { UseWeights = true }));
        Assert.Equal(["isolated-nodes"], Codes(Network.FromEdges(120, Edges(Misleading.DenseGroups(seed)), false), Fast));
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, true)]
    public void True_groups_get_no_warning_though_they_are_dense_and_differ_in_their_weights(int seed, bool directed)
    {
        var (network, random) = (Misleading.DenseGroups(seed, directed), new Random(seed));
        var weighted = network.WithWeights(Edges(network).Select(edge => (edge.Source / 16) + (edge.Target / 16) + random.NextDouble()));

        Assert.Empty(Codes(network, Fast));
        Assert.Empty(Codes(weighted, Fast with { UseWeights = true }));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void In_draws_of_a_block_model_swaps_make_as_many_triangles_as_they_break(bool directed)
    {
        int[] groups = [.. Enumerable.Range(0, 80).Select(node => node / 16)];

        var draws = Enumerable.Range(0, 100).Select(seed => TriangleExcess.Of(Graph.Of(Misleading.DenseGroups(seed, directed)), groups, 5)).ToList();

        Assert.True(draws.Average(draw => draw.Triangles) > 3);
        Assert.Equal(0, draws.Sum(draw => draw.Excess) / draws.Sum(draw => draw.Triangles), 0.015);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_expected_coincidences_are_the_means_over_generated_networks(bool directed)
    {
        var network = SmallNetworks.Messy(14, 60, directed, new Random(1));
        var hierarchy = SmallNetworks.RandomHierarchy(new Random(2), 14, 3);
        var graph = Graph.Of(network);
        var blocks = graph.Contract(hierarchy.Level(0), 3);

        var drawn = Enumerable.Range(0, 8000).Select(seed => Graph.Of(BlockModel.Generate(network, hierarchy, seed: seed))).ToList();

        Assert.Equal(drawn.Average(PairCoincidences.Parallel), PairCoincidences.ExpectedParallel(graph, hierarchy.Level(0), blocks), 0.3);
        Assert.Equal(drawn.Average(draw => Enumerable.Range(0, 14).Sum(draw.Loops)), PairCoincidences.ExpectedLoops(graph, hierarchy.Level(0), blocks), 0.1);
        if (directed)
        {
            Assert.Equal(drawn.Average(PairCoincidences.Opposite), PairCoincidences.ExpectedOpposite(graph, hierarchy.Level(0), blocks), 0.3);
        }
    }

    private static (int Source, int Target)[] Edges(Network network) => [.. network.Sources.ToArray().Zip(network.Targets.ToArray())];

    private static IEnumerable<string> Codes(Network network, FitOptions options) =>
        BlockModel.Fit(network, options).Warnings.Select(warning => warning.Code);
}
