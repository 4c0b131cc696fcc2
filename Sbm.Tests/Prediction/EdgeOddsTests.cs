using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;
using Sbm.Engine.Prediction.Signals;

namespace Sbm.Tests.Prediction;

public sealed class EdgeOddsTests
{
    private const int Nodes = 12;

    public enum Kinds
    {
        One,
        Shared,
        Separate,
    }

    public static MatrixTheoryData<DegreeModel, bool, Kinds> Models =>
        new(Enum.GetValues<DegreeModel>(), [false, true], Enum.GetValues<Kinds>());

    [Theory]
    [MemberData(nameof(Models))]
    public void The_closed_form_is_the_difference_of_two_scores_from_scratch(DegreeModel prior, bool directed, Kinds kinds)
    {
        foreach (var (nested, useTypes) in new[] { (true, false), (true, true), (false, false), (false, true) })
        {
            var model = new ModelOptions
            {
                Model = prior,
                Nested = nested,
                UseTypes = useTypes,
                UseLayers = kinds != Kinds.One,
                UseWeights = kinds != Kinds.One,
                WeightCuts = kinds == Kinds.One ? null : [1],
                SeparateDegrees = kinds == Kinds.Separate,
            };
            CheckEveryPair(model, directed, Hierarchy.FromLevels([[0, 0, 0, 0, 1, 1, 2, 3, 3, 3, 4, 4], [0, 0, 1, 2, 3], [0, 0, 1, 1]]));
            CheckEveryPair(model, directed, Hierarchy.OneGroup(Nodes));
        }
    }

    [Fact]
    public void A_joined_pair_is_described_as_it_would_be_without_its_edge()
    {
        foreach (var directed in new[] { false, true })
        {
            var network = TestNetworks.Random(24, directed, (_, _) => directed ? 0.08 : 0.12);
            var edges = TestNetworks.EdgesOf(network);
            var hierarchy = Hierarchy.FromLevels([[.. Enumerable.Range(0, 24).Select(node => node % 3)]]);
            float[] Describe(Network own, (int Source, int Target) pair)
            {
                var space = new PairSpace(own);
                var pairFeatures = new PairFeatures(space, new Scorer(own, new()), [hierarchy], CancellationToken.None);
                return [.. pairFeatures.Describe([space.Key(pair.Source, pair.Target)]).Row(0)];
            }

            Assert.All(edges, edge => Assert.Equal(
                Describe(Network.FromEdges(24, edges.Except([edge]), directed), edge),
                Describe(network, edge),
                (expected, actual) => Math.Abs(expected - actual) < 1e-4));
        }
    }

    /// <summary>The edges include parallel ones and self-loops. Kind c has layer c / 2 and weight c % 2.</summary>
    private static void CheckEveryPair(ModelOptions model, bool directed, Hierarchy hierarchy)
    {
        var random = new RandomSource(3);
        var kindCount = model.HasKinds ? 4 : 1;
        List<(int Source, int Target, int Kind)> edges =
            [.. Enumerable.Range(0, 36).Select(edge => (random.Next(Nodes - 1), random.Next(Nodes - 1), edge % kindCount))];
        edges.AddRange([(0, 1, 0), (0, 1, 0), (2, 2, 0)]);

        Scorer ScorerOf(List<(int Source, int Target, int Kind)> own) => new(
            Network.FromEdges(Nodes, own.Select(edge => (edge.Source, edge.Target)), directed)
                .WithLayers(own.Select(edge => $"{edge.Kind / 2}"))
                .WithWeights(own.Select(edge => edge.Kind % 2.0))
                .WithTypes(Enumerable.Range(0, Nodes).Select(node => node < 7 ? "left" : "right")),
            model);
        double LnProbability(Scorer scorer) => -Combinatorics.Ln2 * (scorer.Score(hierarchy) with { Weights = 0 }).Bits;

        var before = LnProbability(ScorerOf(edges));
        var odds = new EdgeOdds(ScorerOf(edges), hierarchy);
        var pairs = from source in Enumerable.Range(0, Nodes) from target in Enumerable.Range(0, Nodes) select (source, target);
        foreach (var (source, target) in pairs.Where(pair => pair.source != pair.target))
        {
            for (var kind = 0; kind < kindCount; kind++)
            {
                var parallel = edges.FindAll(edge => edge == (source, target, kind) || (!directed && edge == (target, source, kind)));
                var added = LnProbability(ScorerOf([.. edges, (source, target, kind)]));
                Assert.Equal(added - before, Math.Log(odds.Adding(source, target, kind, parallel.Count)), tolerance: 1e-8);
                if (parallel.Count > 0)
                {
                    var fewer = edges.ToList();
                    fewer.Remove(parallel[0]);
                    var removed = LnProbability(ScorerOf(fewer));
                    Assert.Equal(removed - before, Math.Log(odds.Removing(source, target, kind, parallel.Count)), tolerance: 1e-8);
                }
            }
        }
    }
}
