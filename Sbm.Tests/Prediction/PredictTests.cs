using Sbm.Engine;
using Sbm.Engine.Execution;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Prediction;
using Sbm.Engine.Prediction.Lists;
using Sbm.Engine.Prediction.Signals;
using Sbm.Engine.Prediction.Stages;
using Sbm.Engine.Prediction.Testing;
using Sbm.Engine.Search;
using Sbm.Tests.Search;

namespace Sbm.Tests.Prediction;

public sealed class PredictTests
{
    private static readonly FitOptions Fast = new() { Effort = Effort.Fast, Seed = 1 };

    [Fact]
    public void Edges_taken_from_cliques_are_missing_and_edges_between_them_doubtful()
    {
        (int, int)[] taken = [(0, 5), (11, 17), (23, 24), (31, 38)], stray = [(1, 12), (14, 33), (22, 39)];
        var cliques = TestNetworks.Random(40, directed: false, (one, other) => one / 10 == other / 10 ? 1 : 0);
        var network = Network.FromEdges(40, TestNetworks.EdgesOf(cliques).Except(taken).Concat(stray), directed: false);

        var result = Predict(network, new() { Fit = Fast, Top = 4, Pairs = [(5, 0), (12, 1), (2, 3), (2, 35)] });

        Assert.Equal(taken, Ends(result.Missing).Order());
        Assert.Equal(stray, Ends(result.Doubtful).Take(3).Order());
        Assert.Equal([(5, 0), (12, 1), (2, 3), (2, 35)], Ends(result.Pairs));
        Assert.Equal([false, true, true, false], result.Pairs.Select(pair => pair.Present));
        Assert.Equal(result.Missing.Single(pair => pair.Source == 0).Score, result.Pairs[0].Score);
        Assert.Equal(result.Doubtful.Single(pair => pair.Source == 1).Score, result.Pairs[1].Score);
        Assert.True(result.Pairs[2].Score > 1 && result.Pairs[3].Score < 1);
    }

    [Fact]
    public void Its_own_test_agrees_with_one_on_edges_that_it_never_had()
    {
        var whole = TestNetworks.Planted(4000, 16);
        var edges = TestNetworks.EdgesOf(whole);
        var held = edges.Where((_, index) => index % 13 == 0).ToList();
        var absent = TestNetworks.EdgesOf(TestNetworks.Random(whole.NodeCount, directed: false, (_, _) => 0.005)).Except(edges);

        var result = Predict(Network.FromEdges(whole.NodeCount, edges.Except(held), false), new() { Fit = Fast, Pairs = [.. held, .. absent] });

        double[] scores = [.. result.Pairs.Select(pair => pair.Score)];
        var validation = result.Validation!;
        Assert.Equal(Auc.Of(scores[..held.Count], scores[held.Count..]).Value, validation.Auc, tolerance: 0.04);
        Assert.True(validation.BetterThanChance && validation.Auc > validation.Baseline.Auc + 0.1);
        Assert.True(validation.Precision > 10 * validation.ChancePrecision);
        Assert.Equal("block-model", validation.Signals.MaxBy(signal => signal.AucAdded)!.Name);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void It_says_that_nothing_can_be_predicted_in_a_random_network(bool directed)
    {
        var result = Predict(TestNetworks.Random(150, directed, (_, _) => 0.05), new() { Fit = Fast });

        Assert.False(result.Validation!.BetterThanChance);
        Assert.Equal("nothing-predictable", Assert.Single(result.Best.Warnings).Code);
    }

    [Fact]
    public void In_a_directed_network_it_proposes_edges_the_right_way_round()
    {
        var flow = TestNetworks.Random(60, directed: true, (source, target) => (source / 20) + 1 == target / 20 ? 0.6 : 0);

        var result = Predict(flow, new() { Fit = Fast, Top = 100 });

        Assert.All(result.Missing, pair => Assert.Equal((pair.Source / 20) + 1, pair.Target / 20));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void It_never_proposes_an_edge_between_types_that_have_none(bool useTypes)
    {
        var network = TestNetworks.Random(40, directed: false, (one, other) => one < 20 && other >= 20 && one % 2 == other % 2 ? 0.7 : 0)
            .WithTypes(Enumerable.Range(0, 40).Select(node => node < 20 ? "plant" : "insect"));

        var result = Predict(network, new() { Fit = Fast with { UseTypes = useTypes }, Pairs = [(0, 2)] });

        Assert.Equal(400 - network.EdgeCount, result.Missing.Count);
        Assert.All(result.Missing, pair => Assert.True(pair.Source < 20 && pair.Target >= 20));
        Assert.Equal(0, result.Pairs[0].Score);
        Assert.True(result.Validation!.Auc > 0.8);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void It_works_with_weights_and_layers_though_a_fold_hides_all_of_one(bool separateDegrees)
    {
        var plain = TestNetworks.Random(45, directed: true, (source, target) => source % 3 == target % 3 ? 0.5 : 0.02);
        var edges = TestNetworks.EdgesOf(plain);
        var network = plain
            .WithWeights(edges.Select((_, edge) => edge < 4 ? 10.0 + edge : edge % 2))
            .WithLayers(edges.Select((_, edge) => edge < 4 ? $"rare {edge}" : "common"));
        var fit = Fast with { UseWeights = true, WeightCuts = [1, 10, 11, 12, 13], UseLayers = true, SeparateDegrees = separateDegrees };

        var result = Predict(network, new() { Fit = fit, Top = 50 });

        Assert.True(result.Validation!.Auc > 0.75);
        Assert.All(result.Missing, pair => Assert.Equal(pair.Source % 3, pair.Target % 3));
        Assert.All(result.Doubtful.Take(10), pair => Assert.NotEqual(pair.Source % 3, pair.Target % 3));
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(5, 0)]
    [InlineData(8, 0.3)]
    [InlineData(15, 1)]
    public void A_network_too_small_or_too_full_to_test_says_so(int nodes, double density)
    {
        var network = TestNetworks.Random(nodes, directed: false, (_, _) => density);

        var result = Predict(network, new() { Fit = Fast });

        Assert.Null(result.Validation);
        Assert.Equal("prediction-untested", result.Best.Warnings[0].Code);
        Assert.Equal(network.EdgeCount, result.Doubtful.Count);
        Assert.All(result.Missing.Concat(result.Doubtful), pair => Assert.InRange(pair.Score, 1e-6, 1e6));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Shortlists_find_nearly_the_list_of_all_pairs(bool directed)
    {
        var network = TestNetworks.Planted(2500, 10, directed);
        var scorer = new Scorer(network, new());
        var start = BlockModel.Fit(network, Fast).Hierarchy;
        var draws = ChainDraws.Run(() => scorer, start, new ChainLength(1, 4, 2), seed: 1, new PartContext()).Draws;
        var pairFeatures = new PairFeatures(new PairSpace(network), scorer, draws, CancellationToken.None);
        var weighing = Weighing.Of(Feature.SmoothModelRate, Feature.ResourceAllocation, Feature.ThreeSteps);
        IEnumerable<long> List(long budget) =>
            new AbsentSearch(pairFeatures, top: 200) { Budget = budget }.Run(weighing)[0].Ranked().Select(entry => entry.Item);

        Assert.InRange(List(budget: 4000).Intersect(List(pairFeatures.Space.AbsentCount)).Count(), 196, 200);
    }

    [Fact]
    public void A_seed_fixes_the_result_on_any_threads_and_after_a_checkpoint()
    {
        var work = new PredictWork(TestNetworks.Planted(300, 3), new() { Fit = Fast, Top = 20 });
        List<IReadOnlyList<byte[]>> outputs = [];
        foreach (var (stage, parts) in work.Stages.Index())
        {
            outputs.Add([.. Enumerable.Range(0, parts.PartCount).Select(part => work.RunPart(stage, part, outputs, new PartContext()))]);
        }

        var (alone, together) = (work.Finish(outputs), LocalRunner.Run(work, new RunControl { Threads = 3 }));
        Assert.Equal(alone.Missing, together.Missing);
        Assert.Equal(PredictionBlobs.Write(alone.Validation), PredictionBlobs.Write(together.Validation));

        const int chains = (int)PredictStage.Chains;
        var store = new EveryCheckpoint(null);
        work.RunPart(chains, 3, outputs, new PartContext { Checkpoints = store });
        Assert.True(store.Saved.Count > 2);
        Assert.All(store.Saved, saved =>
            Assert.Equal(outputs[chains][3], work.RunPart(chains, 3, outputs, new PartContext { Checkpoints = new EveryCheckpoint(saved) })));
    }

    [Theory]
    [InlineData("starting")]
    [InlineData("preparing")]
    [InlineData("sampling")]
    [InlineData("testing")]
    [InlineData("listing")]
    public void Stopped_in_any_phase_it_gives_lists_and_claims_no_test(string phase)
    {
        var (network, options) = (TestNetworks.Planted(300, 3), new PredictOptions { Fit = Fast, Top = 20, Pairs = [(0, 1)] });
        RunControl Firing(CancellationTokenSource signal) => new()
        {
            Threads = 1,
            Progress = progress =>
            {
                if (progress.Phase == phase)
                {
                    signal.Cancel();
                }
            },
        };
        using CancellationTokenSource stop = new(), cancel = new();

        var result = BlockModel.Predict(network, options, Firing(stop) with { StopEarly = stop.Token });

        Assert.Null(result.Validation);
        Assert.Equal("stopped-early", Assert.Single(result.Best.Warnings).Code);
        Assert.Equal((20, 20, 1), (result.Missing.Count, result.Doubtful.Count, result.Pairs.Count));
        Assert.ThrowsAny<OperationCanceledException>(() => BlockModel.Predict(network, options, Firing(cancel) with { Cancellation = cancel.Token }));
    }

    [Fact]
    public void Pairs_that_are_not_two_nodes_or_too_many_are_refused()
    {
        string Refusal(params (int, int)[] pairs) =>
            Assert.Throws<InvalidInputException>(() => Predict(TestNetworks.Planted(50, 1), new() { Pairs = pairs })).Message;

        Assert.StartsWith("pairs[1] is (0, 10)", Refusal((0, 1), (0, 10)));
        Assert.StartsWith("pairs[0] has the same node twice", Refusal((3, 3)));
        Assert.Contains("at most 1000000", Refusal(new (int, int)[PredictOptions.MostPairs + 1]));
    }

    private static PredictionResult Predict(Network network, PredictOptions options) =>
        BlockModel.Predict(network, options, new RunControl { Threads = 1 });

    private static IEnumerable<(int, int)> Ends(IEnumerable<ScoredPair> pairs) =>
        pairs.Select(pair => (pair.Source, pair.Target));
}
