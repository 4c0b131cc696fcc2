using Sbm.Engine;
using Sbm.Engine.Checking;
using Sbm.Engine.Generation;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Search;
using Sbm.Tests.Model;
using Sbm.Tests.Prediction;

namespace Sbm.Tests.Checking;

public class CheckTests
{
    private static readonly FitOptions Fast = new() { Effort = Effort.Fast, Seed = 1 };

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_counts_are_those_of_the_definitions(bool directed)
    {
        var network = SmallNetworks.Messy(15, 90, directed, new Random(1));
        var edges = Enumerable.Range(0, network.EdgeCount).Select(edge => network.Ends(edge)).ToList();
        bool AreJoined(int one, int other) => edges.Contains((one, other)) || edges.Contains((other, one));
        var triangles = from a in Enumerable.Range(0, 15)
                        from b in Enumerable.Range(0, a)
                        from c in Enumerable.Range(0, b)
                        select AreJoined(a, b) && AreJoined(b, c) && AreJoined(a, c);

        var counts = MotifCounts.Of(Graph.Of(network), withTriangles: true, CancellationToken.None);

        var reciprocated = edges.Distinct().Count(edge => edge.First != edge.Second && edges.Contains((edge.Second, edge.First)));
        var loops = edges.Count(edge => edge.First == edge.Second);
        Assert.Equal(new MotifCounts(triangles.Count(isOne => isOne), loops, edges.Count - edges.Distinct().Count(), reciprocated), counts);
        Assert.True(counts is { Triangles: > 0, Loops: > 0, Parallel: > 0 });
    }

    [Theory]
    [InlineData(false, DegreeModel.Hyperprior)]
    [InlineData(true, DegreeModel.Hyperprior)]
    [InlineData(false, DegreeModel.NotCorrected)]
    public void A_true_block_model_of_dense_groups_passes(bool directed, DegreeModel model)
    {
        var check = Check(Misleading.DenseGroups(directed: directed), Fast with { Model = model });

        Assert.All(check.Statistics, statistic => Assert.True(statistic.Explained, statistic.ToString()));
        Assert.Equal(1, check.Statistics[0].Observed / check.Statistics[0].Mean, 0.05);
        Assert.True(check.Statistics[0].Low < check.Statistics[0].High);
    }

    [Fact]
    public void A_true_block_model_with_loops_and_parallel_edges_passes()
    {
        var check = Check(new PlantedModel(2000, 4) { Directed = true }.Draw(seed: 1).Network, Fast);

        Assert.All(check.Statistics, statistic => Assert.True(statistic is { Explained: true, Low: > 0 }, statistic.ToString()));
    }

    [Fact]
    public void A_stray_loop_and_a_stray_parallel_edge_do_not_fail_the_triangles()
    {
        var edges = TestNetworks.EdgesOf(Misleading.DenseGroups());

        Assert.True(Check(Network.FromEdges(80, [.. edges, edges[0], (3, 3)], false), Fast).Statistics[0].Explained);
    }

    [Fact]
    public void What_the_groups_do_not_explain_is_named()
    {
        var arcs = TestNetworks.EdgesOf(TestNetworks.Random(300, true, (_, _) => 0.01));
        IEnumerable<string> Unexplained(Network network) =>
            Check(network, Fast).Statistics.Where(statistic => !statistic.Explained).Select(statistic => statistic.Name);

        Assert.Equal(["triangles"], Unexplained(Misleading.Teams()));
        Assert.Contains("loops", Unexplained(Misleading.LoopOnEveryNode()));
        Assert.Equal(["parallel"], Unexplained(Network.FromEdges(300, [.. arcs, .. arcs.Take(100)], true)));
        Assert.Equal(["reciprocated"], Unexplained(Network.FromEdges(300, arcs.Union(arcs.Take(100).Select(arc => (arc.Target, arc.Source))), true)));
    }

    [Fact]
    public void A_network_that_joins_no_two_nodes_passes()
    {
        var looped = Network.FromEdges(3, [(0, 0), (1, 1)], false).WithWeights([1, 2]).WithLayers(["a", "b"]);

        Assert.All(Check(Network.FromEdges(3, [], false), Fast).Statistics, statistic => Assert.True(statistic is { Explained: true, High: 0 }));
        Assert.All(Check(looped, Fast with { UseWeights = true, UseLayers = true }).Statistics, statistic => Assert.True(statistic.Explained));
    }

    [Theory]
    [InlineData(DegreeModel.Hyperprior, false)]
    [InlineData(DegreeModel.Hyperprior, true)]
    [InlineData(DegreeModel.NotCorrected, false)]
    [InlineData(DegreeModel.NotCorrected, true)]
    public void Every_simple_network_of_a_fit_is_drawn_equally_often(DegreeModel model, bool directed)
    {
        const int draws = 12_000;
        var network = Network.FromEdges(5, [(0, 1), (1, 2), (0, 3), (2, 4)], directed);
        var fit = BlockModel.Fit(network, Fast with { Model = model }) with { Hierarchy = Hierarchy.FromLevels([[0, 0, 0, 1, 1]]) };
        string Key(Network some) => string.Join(' ', Enumerable.Range(0, some.EdgeCount).Select(edge => some.Ends(edge)).Order());

        // Draws that may have loops and parallel edges are exact, and give every simple network alike.
        var all = Enumerable.Range(0, draws).Select(seed => BlockModel.Generate(network, fit, seed))
            .Where(drawn => drawn.Simplified().EdgeCount == drawn.EdgeCount).Select(Key).ToHashSet();
        var counts = Enumerable.Range(0, draws).CountBy(seed => Key(BlockModel.GenerateSimple(network, fit, seed))).ToDictionary();

        Assert.True(all.Count >= 3);
        Assert.Equal(all.Order(), counts.Keys.Order());
        Assert.All(counts.Values, count => Assert.Equal((double)draws / all.Count, count, 4.5 * Math.Sqrt((double)draws / all.Count)));
    }

    [Fact]
    public void With_layers_a_simple_draw_joins_a_pair_at_most_once_in_each()
    {
        var (first, second) = (TestNetworks.EdgesOf(Misleading.DenseGroups(1)), TestNetworks.EdgesOf(Misleading.DenseGroups(2)));
        var network = Network.FromEdges(80, [.. first, .. second], false).WithLayers([.. first.Select(_ => "a"), .. second.Select(_ => "b")]);

        var drawn = BlockModel.GenerateSimple(network, BlockModel.Fit(network, Fast with { UseLayers = true }), seed: 1);

        Assert.Equal(network.EdgeCount, drawn.Simplified(withinLayers: true).EdgeCount);
        Assert.NotEqual(network.Targets.ToArray(), drawn.Targets.ToArray());
        var refusal = Assert.Throws<InvalidInputException>(() => BlockModel.GenerateSimple(network, BlockModel.Fit(network, Fast), seed: 1));
        Assert.Contains("parallel edges", refusal.Message);
    }

    private static CheckResult Check(Network network, FitOptions options) =>
        BlockModel.Check(network, BlockModel.Fit(network, options), seed: 1, TestContext.Current.CancellationToken);
}
