using System.Reflection;
using Sbm.Benchmarks.Reporting;
using Sbm.Engine;
using Sbm.Engine.Formats;
using Sbm.Engine.Generation;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Search;

namespace Sbm.Tests.Search;

/// <summary>A user runs one seed, so these bound the worst. A search that got worse fails here.</summary>
public class WorstSeedTests
{
    private static readonly FitOptions Fast = new() { Effort = Effort.Fast };

    /// <summary>Without repeated edges the counts between parts of a dense group are very even, which raises the barrier to merging them.</summary>
    [Theory]
    [InlineData(60_000, 10, 60, true)]
    [InlineData(30_000, 15, 20, true)]
    [InlineData(30_000, 15, 20, false)]
    public void Every_seed_comes_near_a_fit_that_starts_from_the_planted_groups(int edges, int groups, int meanDegree, bool directed)
    {
        var (drawn, planted) = new PlantedModel(edges, groups) { MeanDegree = meanDegree, Directed = directed }.Draw(seed: 1);
        var network = drawn.Simplified();
        var guided = BlockModel.Fit(network, Fast with { Start = Hierarchy.FromLevels([planted]) });

        Assert.InRange(WorstBits(network, Fast, seeds: 6), 0, guided.DescriptionLength.Bits + 100);
    }

    /// <summary>Each bound is a little above the worst of 24 seeds.</summary>
    [Theory]
    [InlineData("football", Effort.Fast, 2572)]
    [InlineData("lesmis", Effort.Fast, 1018)]
    [InlineData("lesmis", Effort.Balanced, 1016)]
    [InlineData("pollination", Effort.Fast, 1046)]
    [InlineData("celegansneural", Effort.Fast, 12_280)]
    public void Every_seed_describes_a_sample_briefly(string name, Effort effort, double mostBits)
    {
        using var file = Assembly.Load("Sbm.Api").GetManifestResourceStream($"Sbm.Api.wwwroot.samples.{name}.csv");

        Assert.InRange(WorstBits(NetworkReader.Read(file).Network, new FitOptions { Effort = effort }, seeds: 8), 0, mostBits);
    }

    [Fact]
    public void A_fast_fit_finds_most_of_twenty_faint_groups()
    {
        var model = new PlantedModel(Edges: 24_000, Groups: 20) { Inside = 0.42, HeavyTailed = false, MeanDegree = 16 };

        var agreements = Enumerable.Range(1, 4).Select(seed =>
        {
            var (network, planted) = model.Draw(seed);
            return Recovery.PairwiseF1(BlockModel.Fit(network, Fast with { Seed = seed }).Hierarchy.Membership(0), planted);
        });

        Assert.All(agreements, agreement => Assert.InRange(agreement, 0.75, 1));
    }

    /// <summary>Among many settled groups the splits soon rest, before every kind of start has had its turn.</summary>
    [Fact]
    public void Every_seed_divides_two_large_communities_that_begin_as_one()
    {
        var (network, planted) = new PlantedModel(Edges: 170_000, Groups: 17) { MeanDegree = 10, Inside = 0.9, HeavyTailed = false }.Draw(seed: 1);
        var start = Hierarchy.FromLevels([Array.ConvertAll(planted, group => Math.Max(1, group))]);

        var counts = Enumerable.Range(1, 8).Select(seed => BlockModel.Fit(network, Fast with { Start = start, Seed = seed }).Hierarchy.GroupCounts[0]);

        Assert.All(counts, count => Assert.Equal(17, count));
    }

    /// <summary>Small clusters of such networks are noise, and so is every split that single nodes can find.</summary>
    [Theory]
    [InlineData("communities")]
    [InlineData("flow")]
    [InlineData("two-mode")]
    public void Every_seed_finds_a_few_large_faint_groups(string pattern)
    {
        const int nodes = 6000, groups = 4;
        var random = new Random(1);
        int NodeIn(int group) => (groups * random.Next(nodes / groups)) + (group % groups);
        int Target(int source) => NodeIn(random.NextDouble() < 0.6 ? source + (pattern == "flow" ? 1 : 0) : random.Next(groups));
        var (offset, edgeCount) = pattern == "two-mode" ? (nodes, 8 * nodes) : (0, 5 * nodes);
        var edges = Enumerable.Range(0, edgeCount).Select(_ => random.Next(nodes)).Select(source => (source, offset + Target(source)));
        var network = Network.FromEdges(nodes + offset, edges, directed: pattern == "flow");
        int[] planted = [.. Enumerable.Range(0, network.NodeCount).Select(node => (node / nodes * groups) + (node % groups))];

        var fits = Enumerable.Range(1, 3).Select(seed => BlockModel.Fit(network, Fast with { Seed = seed }));

        Assert.All(fits, fit => Assert.InRange(Recovery.PairwiseF1(fit.Hierarchy.Membership(0), planted), 0.7, 1));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(299)]
    public void A_large_network_with_hardly_any_pattern_for_the_spectral_start_gets_a_fit(int leaves)
    {
        var star = Network.FromEdges(300, Enumerable.Range(1, leaves).Select(leaf => (0, leaf)), directed: true);

        var fit = BlockModel.Fit(star, Fast);

        Assert.InRange(fit.DescriptionLength.Bits, 0, fit.OneGroupBits);
    }

    [Fact]
    public void Every_seed_finds_one_small_community_in_a_sparse_network()
    {
        var random = new Random(1);
        var sparse = Enumerable.Range(0, 520).Select(_ => (30 + random.Next(620), 30 + random.Next(620)));
        var close = Enumerable.Range(0, 52).Select(edge => (edge % 30, random.Next(30)));
        var network = Network.FromEdges(650, [.. sparse, .. close, (0, 100), (1, 200), (2, 300)], directed: false).Simplified();
        var planted = BlockModel.Score(network, Hierarchy.FromLevels([[.. Enumerable.Range(0, 650).Select(node => node < 30 ? 0 : 1)]])).Bits;

        Assert.InRange(BlockModel.Score(network, Hierarchy.OneGroup(650)).Bits - planted, 5, 60);
        Assert.InRange(WorstBits(network, new FitOptions(), seeds: 8), 0, planted + 1);
    }

    private static double WorstBits(Network network, FitOptions options, int seeds) =>
        Enumerable.Range(100, seeds).Max(seed => BlockModel.Fit(network, options with { Seed = seed }).DescriptionLength.Bits);
}
