using Sbm.Engine;
using Sbm.Engine.Execution;
using Sbm.Engine.Generation;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;
using Sbm.Engine.Search;

namespace Sbm.Tests.Search;

/// <summary>Where the search skips work, it must still find what that work would have.</summary>
public class ShortcutTests
{
    private const int CliqueSize = 12;
    private const int CliqueCount = 256;

    private static readonly int[] Cliques = [.. Enumerable.Range(0, CliqueSize * CliqueCount).Select(node => node / CliqueSize)];

    private static readonly Scorer Scorer = new(
        Network.FromEdges(
            Cliques.Length,
            from node in Enumerable.Range(0, Cliques.Length)
            from other in Enumerable.Range(Cliques[node] * CliqueSize, node % CliqueSize)
            select (node, other),
            directed: false),
        new ModelOptions());

    [Fact]
    public void A_ladder_leaves_the_nodes_once_no_rung_can_win_and_still_builds_the_levels_above()
    {
        using var context = Context(mostGroups: int.MaxValue);

        var rungs = new Ladder(context, new RandomSource(1)).Descend(Cliques, mayClose: true, _ => { });
        var outcome = rungs.Choose(finerBy: 1)!;

        Assert.False(rungs.IsOpen);
        Assert.Equal(Cliques, outcome.Best.Hierarchy.Levels[0]);
        Assert.InRange(outcome.Best.Hierarchy.Depth, 4, 8);
        Assert.Equal(Scorer.Score(outcome.Best.Hierarchy).Bits, outcome.Best.Bits, 1e-6);
    }

    [Fact]
    public void A_rung_beyond_the_bounds_ends_no_descent()
    {
        using var context = Context(mostGroups: 3);

        var outcome = new Ladder(context, new RandomSource(1)).Run(Cliques, finerBy: 1, _ => { });

        Assert.Equal(3, outcome!.Best.Hierarchy.GroupCounts[0]);
    }

    [Theory]
    [InlineData(1.0, 1)]
    [InlineData(0.05, 3)]
    [InlineData(0.02, 40)]
    public void Counts_that_are_cheap_to_list_but_dear_to_the_model_end_no_descent(double density, int copies)
    {
        var simple = RicherFitTests.RandomNetwork(120, density, directed: false, new Random(1));
        var edges = Enumerable.Range(0, copies * simple.EdgeCount).Select(end => (simple.Sources[end / copies], simple.Targets[end / copies]));
        var scorer = new Scorer(Network.FromEdges(120, edges, directed: false), new ModelOptions());
        using var context = new SearchContext(scorer, new GroupRange(1, int.MaxValue), new PartContext());
        int[] singles = [.. Enumerable.Range(0, 120)];

        var whole = new Ladder(context, new RandomSource(1)).Descend(singles, mayClose: false, _ => { }).Choose(finerBy: 1)!;
        var outcome = new Ladder(context, new RandomSource(1)).Run(singles, finerBy: 1, _ => { })!;

        Assert.InRange(outcome.ProjectedBits, 0, 1.02 * whole.ProjectedBits);
    }

    [Fact]
    public void Every_seed_of_a_fast_fit_splits_a_forest_into_hubs_and_leaves()
    {
        const int stars = 300, leaves = 30;
        var edges = Enumerable.Range(0, stars * leaves).Select(leaf => (leaf / leaves, stars + leaf));
        var forest = Network.FromEdges(stars * (1 + leaves), edges, directed: false);
        var roles = Hierarchy.FromLevels([[.. Enumerable.Repeat(0, stars), .. Enumerable.Repeat(1, stars * leaves)]]);

        var fits = Enumerable.Range(1, 16).Select(seed => BlockModel.Fit(forest, new FitOptions { Effort = Effort.Fast, Seed = seed }));

        Assert.All(fits, fit => Assert.InRange(fit.DescriptionLength.Bits, 0, 1.01 * BlockModel.Score(forest, roles).Bits));
    }

    [Fact]
    public void One_round_more_than_doubles_a_start_that_is_far_too_coarse()
    {
        using var context = Context(mostGroups: int.MaxValue);
        int[] parents = [.. Enumerable.Range(0, 32).Select(group => group / 4)];
        var coarse = Hierarchy.FromLevels([Array.ConvertAll(Cliques, clique => clique / 8), parents]);
        var refiner = new Refiner(context, coarse, new RandomSource(1));

        refiner.Run(new Round(Temperature: 0, NodeSweeps: 1, TrialsPerGroup: 0));

        Assert.InRange(refiner.Snapshot().Hierarchy.GroupCounts[0], 128, 2 * CliqueCount);
    }

    [Fact]
    public void One_round_merges_away_most_of_a_start_that_is_far_too_fine()
    {
        var (network, planted) = new PlantedModel(Edges: 60_000, Groups: 10).Draw(seed: 1);
        using var context = new SearchContext(new Scorer(network, new ModelOptions()), new GroupRange(1, int.MaxValue), new PartContext());
        var fine = Hierarchy.FromLevels([[.. planted.Select((group, node) => (60 * group) + (node % 60))]]);
        var refiner = new Refiner(context, fine, new RandomSource(1));

        refiner.Run(new Round(Temperature: 0, NodeSweeps: 0, TrialsPerGroup: 0));

        Assert.InRange(refiner.Snapshot().Hierarchy.GroupCounts[0], 10, 40);
    }

    [Fact]
    public void A_checkpoint_of_an_earlier_schedule_begins_again_and_keeps_its_best()
    {
        var best = Candidate.Of(Hierarchy.FromLevels([Cliques]), Scorer);
        var earlier = Blob.Write("SBMP"u8, version: 1, writer =>
        {
            writer.Write(99);
            best.Write(writer);
            best.Write(writer);
        });

        var position = SearchPosition.FromBlob(earlier, NodeOrder.ByGroup(Cliques));

        Assert.Equal((0, best.Bits), (position.NextStep, position.Best.Bits));
        Assert.Equal(7, SearchPosition.FromBlob((position with { NextStep = 7 }).ToBlob(), NodeOrder.ByGroup(Cliques)).NextStep);
    }

    private static SearchContext Context(int mostGroups) => new(Scorer, new GroupRange(1, mostGroups), new PartContext());
}
