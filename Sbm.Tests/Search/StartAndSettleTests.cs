using Sbm.Benchmarks.Reporting;
using Sbm.Engine;
using Sbm.Engine.Execution;
using Sbm.Engine.Generation;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Search;

namespace Sbm.Tests.Search;

public sealed class StartAndSettleTests
{
    [Fact]
    public void A_square_has_two_sides_and_a_triangle_has_one()
    {
        var network = Network.FromEdges(7, [(0, 1), (1, 2), (2, 3), (3, 0), (4, 5), (5, 6), (6, 4), (0, 4)], directed: false);

        Assert.Equal([0, 1, 0, 1, 2, 2, 2], ClusterSides.Divide(Graph.Of(network), [0, 0, 0, 0, 1, 1, 1]));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void One_start_finds_communities_and_pairs_of_sides_in_the_same_network(int seed)
    {
        const int Nodes = 3000, Groups = 24;
        var random = new Random(seed);
        int Partner(int node) => random.NextDouble() > 0.85
            ? random.Next(Nodes)
            : (Groups * random.Next(Nodes / Groups)) + (node % Groups < Groups / 2 ? (node % Groups) ^ 1 : node % Groups);
        var edges = Enumerable.Range(0, 8 * Nodes).Select(edge => (edge % Nodes, Partner(edge % Nodes)));

        var fit = BlockModel.Fit(Network.FromEdges(Nodes, edges, directed: false), new FitOptions { Effort = Effort.Fast, Seed = seed });

        Assert.InRange(Recovery.PairwiseF1(fit.Hierarchy.Membership(0), [.. Enumerable.Range(0, Nodes).Select(node => node % Groups)]), 0.97, 1);
    }

    [Theory]
    [InlineData(0.9, true)]
    [InlineData(0.45, false)]
    public void A_cooling_ends_early_only_where_the_groups_are_beyond_doubt(double inside, bool endsEarly)
    {
        var network = new PlantedModel(Edges: 25_000, Groups: 10) { Inside = inside, HeavyTailed = !endsEarly }.Draw(seed: 1).Network;
        var planned = Schedule.Of(NetworkSize.Of(network), Effort.Balanced, new ModelOptions(), startIsGiven: false).Count;
        var checkpoints = new EveryCheckpoint(stored: null);

        new FitWork(network, new FitOptions()).Search(seed: 1, new PartContext { Checkpoints = checkpoints });

        Assert.Equal(endsEarly, checkpoints.Saved.Count < planned);
    }
}
