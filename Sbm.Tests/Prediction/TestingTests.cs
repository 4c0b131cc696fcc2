using MathNet.Numerics.Distributions;
using Sbm.Engine;
using Sbm.Engine.Collections;
using Sbm.Engine.Generation;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;
using Sbm.Engine.Prediction.Signals;
using Sbm.Engine.Prediction.Testing;
using Sbm.Engine.Search;

namespace Sbm.Tests.Prediction;

public sealed class TestingTests
{
    [Fact]
    public void The_auc_counts_a_tie_as_half() =>
        Assert.Equal(6.5 / 9, Auc.Of([3, 1, 5], [1, 4, 0]).Value, tolerance: 1e-12);

    [Fact]
    public void No_two_folds_hide_the_same_pair_and_a_hidden_pair_loses_all_its_edges()
    {
        var network = new PlantedModel(600, 3).Draw(seed: 1).Network;
        var space = new PairSpace(network);

        var folds = Enumerable.Range(0, Fold.Count).Select(index => Fold.Of(network, space, index, seed: 1)).ToList();

        Assert.Equal(space.Joined, folds.SelectMany(fold => fold.Hidden).Order());
        Assert.All(folds, fold => Assert.Equal(space.Joined.Except(fold.Hidden), new PairSpace(fold.Network).Joined));
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(3, 0)]
    public void Edges_are_hidden_with_their_reverses_only_where_nearly_all_stand_both_ways(int tenthsOneWay, double tiedShare)
    {
        var edges = TestNetworks.EdgesOf(TestNetworks.Random(100, false, (_, _) => 0.2));
        var reverses = edges.Where((_, place) => place % 10 >= tenthsOneWay).Select(edge => (edge.Target, edge.Source));
        var network = Network.FromEdges(100, [.. edges, .. reverses], true);
        var space = new PairSpace(network);

        var folds = Enumerable.Range(0, Fold.Count).Select(index => Fold.Of(network, space, index, seed: 1).Hidden).ToList();

        Assert.Equal(space.Joined, folds.SelectMany(hidden => hidden).Order());
        Assert.Equal(tiedShare, folds.SelectMany(hidden => hidden, (hidden, pair) => hidden.Contains(PairKey.Reverse(pair)) ? 1 : 0).Average(), 0.06);
    }

    [Fact]
    public void Hardly_any_small_random_network_is_called_predictable()
    {
        var called = Enumerable.Range(1, 20).Count(seed => BlockModel.Predict(
            TestNetworks.Random(50, false, (_, _) => 0.1, seed),
            new() { Fit = new() { Effort = Effort.Fast, Seed = seed }, Top = 1 }).Validation.BetterThanChance);

        Assert.InRange(called, 0, 1);
    }

    [Fact]
    public void Telling_two_unstated_sides_apart_is_no_prediction()
    {
        var network = TestNetworks.Random(160, false, (one, other) => one % 2 == other % 2 ? 0 : 0.1);

        var validation = BlockModel.Predict(network, new() { Fit = new() { Effort = Effort.Fast, Seed = 1 }, Top = 10 }).Validation;

        Assert.False(validation.BetterThanChance);
        Assert.Null(Sides.Marked(Network.FromEdges(50, Enumerable.Range(1, 49).Select(node => (node / 2, node)), false)));
    }

    [Fact]
    public void A_two_mode_network_has_a_baseline_that_can_predict()
    {
        var network = TestNetworks.Random(120, false, (one, other) => one < 60 == other < 60 ? 0 : one % 3 == other % 3 ? 0.4 : 0.01);

        var baseline = BlockModel.Predict(network, new() { Fit = new() { Effort = Effort.Fast, Seed = 1 }, Top = 10 }).Validation.Baseline;

        Assert.Equal("three-step-paths", baseline.Name);
        Assert.InRange(baseline.Auc, 0.7, 1);
    }

    [Fact]
    public void The_regression_recovers_a_known_likelihood_ratio()
    {
        // For unit normals about 2 and about 0, its logarithm is 2x − 2.
        var (random, examples) = (new RandomSource(1), new Examples());
        float[] Row(double mean) =>
            [(float)Normal.InvCDF(mean, 1, random.NextDouble()), .. new float[FeatureTable.Width - 1]];
        examples.Hidden.AddRange(Enumerable.Range(0, 5000).Select(_ => Row(2)));
        examples.Absent.AddRange(Enumerable.Range(0, 50_000).Select(_ => (Row(0), 1.0)));

        var weighing = new LogisticRegression(examples).Fit(Enum.GetValues<Feature>());

        Assert.Equal(2, weighing.Weights[0], tolerance: 0.1);
        Assert.Equal(-2, weighing.Intercept, tolerance: 0.15);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Walks_find_each_absent_pair_as_often_as_its_features_say(bool directed)
    {
        var network = TestNetworks.Random(14, directed, (_, _) => 0.2);
        var space = new PairSpace(network);
        var pairFeatures = new PairFeatures(space, new Scorer(network, new()), [Hierarchy.OneGroup(14)], CancellationToken.None);
        var walks = new WalkSampler(pairFeatures, walksOfEachKind: 50_000);

        var counts = walks.Draw(new RandomSource(1)).CountBy(pair => space.Key(pair.Source, pair.Target)).ToDictionary();

        var absent = space.AllAbsent();
        var table = pairFeatures.Describe(absent);
        Assert.All(absent.Index(), pair =>
        {
            var expected = walks.ExpectedCount(table.Row(pair.Index));
            Assert.Equal(expected, counts.GetValueOrDefault(pair.Item), tolerance: 0.01 + (4.5 * Math.Sqrt(expected)));
        });
    }
}
