using MathNet.Numerics.Distributions;
using Sbm.Engine.Generation;
using Sbm.Engine.Model;
using Sbm.Engine.Numerics;
using Sbm.Engine.Prediction.Signals;
using Sbm.Engine.Prediction.Testing;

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
