using Sbm.Engine;
using Sbm.Engine.Generation;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Tests.Model;

namespace Sbm.Tests.Generation;

public class GenerationTests
{
    [Theory]
    [InlineData("weights layers types", false)]
    [InlineData("weights layers types separate", false)]
    [InlineData("weights layers types separate", true)]
    public void A_network_drawn_with_kinds_of_edge_keeps_all_that_the_model_fixes(string uses, bool directed)
    {
        var random = new Random(1);
        var network = SmallNetworks.Messy(40, 300, directed, random).Decorated(random);
        var model = SmallNetworks.Using(uses);
        var hierarchy = SmallNetworks.RandomHierarchy(random, new NodeTypes(network, used: true), 3, 2);

        var shuffler = new EndShuffler(network, hierarchy, model, barred: default, seed: 1);
        shuffler.Shuffle(sweeps: 1, TestContext.Current.CancellationToken);
        var drawn = shuffler.Whole();

        // These terms depend on just the degrees and the edge counts of each kind.
        var (before, after) = (BlockModel.Score(network, hierarchy, model), BlockModel.Score(drawn, hierarchy, model));
        Assert.Equal(before.Degrees, after.Degrees, 1e-9);
        Assert.Equal(before.EdgeCounts, after.EdgeCounts, 1e-9);
        Assert.NotEqual(network.Targets.ToArray(), drawn.Targets.ToArray());
        Assert.NotEqual(network.Weights.ToArray(), drawn.Weights.ToArray());
        Assert.Equal(network.Weights.ToArray().Order(), drawn.Weights.ToArray().Order());
    }

    [Theory]
    [InlineData(DegreeModel.Hyperprior, false)]
    [InlineData(DegreeModel.Hyperprior, true)]
    [InlineData(DegreeModel.NotCorrected, false)]
    [InlineData(DegreeModel.NotCorrected, true)]
    public void Networks_come_as_often_as_the_likelihood_says(DegreeModel model, bool directed)
    {
        const int draws = 30_000;
        var network = Network.FromEdges(4, [(0, 1), (1, 0), (0, 2), (1, 3)], directed);
        var partition = Hierarchy.FromLevels([[0, 0, 1, 1]]);

        var kinds = Enumerable.Range(0, draws).Select(seed => BlockModel.Generate(network, partition, model, seed))
            .GroupBy(drawn => string.Join(' ', Edges(drawn, node => node)))
            .Select(same => (Count: same.Count(), Score: BlockModel.Score(same.First(), partition, model, nested: true)))
            .Select(kind => (kind.Count, Probability: Math.Pow(2, -kind.Score.Adjacency - (model == DegreeModel.NotCorrected ? kind.Score.Degrees : 0))))
            .ToList();

        Assert.True(kinds.Count >= 4);
        Assert.Equal(1, kinds.Sum(kind => kind.Probability), 1e-9);
        Assert.All(kinds, kind => Assert.Equal(draws * kind.Probability, kind.Count, 4.5 * Math.Sqrt(draws * kind.Probability)));
    }

    [Theory]
    [InlineData(DegreeModel.Uniform, false)]
    [InlineData(DegreeModel.JointHyperprior, true)]
    [InlineData(DegreeModel.NotCorrected, false)]
    [InlineData(DegreeModel.NotCorrected, true)]
    public void A_draw_keeps_the_nodes_the_edge_counts_and_unless_ndc_the_degrees(DegreeModel model, bool directed)
    {
        var (network, groups) = new PlantedModel(2000, 7) { MeanDegree = 6, Directed = directed }.Draw(seed: 2);
        var partition = Hierarchy.FromLevels([groups]);

        var drawn = BlockModel.Generate(network, partition, model, seed: 3);

        Assert.Equal(network.NodeNames, drawn.NodeNames);
        Assert.Equal(Edges(network, node => groups[node]), Edges(drawn, node => groups[node]));
        Assert.Equal(model != DegreeModel.NotCorrected, Degrees(network).SequenceEqual(Degrees(drawn)));
        Assert.NotEqual(Edges(network, node => node), Edges(drawn, node => node));
        Assert.Equal(Edges(drawn, node => node), Edges(BlockModel.Generate(network, partition, model, seed: 3), node => node));
    }

    [Fact]
    public void A_network_without_edges_is_drawn_as_itself()
    {
        var drawn = BlockModel.Generate(Network.FromEdges(["a", "b"], [], directed: false), Hierarchy.OneGroup(2), DegreeModel.NotCorrected);

        Assert.Equal((2, 0), (drawn.NodeCount, drawn.EdgeCount));
    }

    [Fact]
    public void A_hierarchy_of_another_network_is_refused() =>
        Assert.Equal("invalid-partition", Assert.Throws<InvalidInputException>(() => BlockModel.Generate(Network.FromEdges(2, [(0, 1)], false), Hierarchy.OneGroup(3))).Code);

    [Fact]
    public void A_planted_network_has_the_size_the_groups_and_the_hubs_asked_for()
    {
        var (network, groups) = new PlantedModel(50_000, 10).Draw(seed: 4);

        Assert.Equal((5000, 50_000), (network.NodeCount, network.EdgeCount));
        Assert.All(groups.CountBy(group => group), size => Assert.Equal(500, size.Value));
        Assert.Equal(0.8, Edges(network, node => groups[node]).Average(edge => edge.From == edge.To ? 1 : 0), 0.01);
        Assert.True(Degrees(network).Max() > 200);
    }

    private static List<(int From, int To)> Edges(Network network, Func<int, int> name) =>
        [.. network.Sources.ToArray().Select(name).Zip(network.Targets.ToArray().Select(name), (from, to) => network.Directed || from < to ? (from, to) : (to, from)).Order()];

    /// <summary>Out-degrees and then in-degrees; an undirected network has all in the first half.</summary>
    private static int[] Degrees(Network network)
    {
        var degrees = new int[2 * network.NodeCount];
        for (var edge = 0; edge < network.EdgeCount; edge++)
        {
            degrees[network.Sources[edge]]++;
            degrees[network.Targets[edge] + (network.Directed ? network.NodeCount : 0)]++;
        }

        return degrees;
    }
}
