using Sbm.Benchmarks.Validation;
using Sbm.Engine;
using Sbm.Engine.Collections;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;
using Sbm.Engine.Search;
using Sbm.Engine.Search.Planted;
using Sbm.Engine.Threading;
using Sbm.Tests.Model;

namespace Sbm.Tests.Communities;

/// <summary>The planted-partition model: its scores, and the prices of its moves.</summary>
public class PlantedScoreTests
{
    public static TheoryData<DegreeModel, bool, string> EveryModel =>
    [
        .. from model in Enum.GetValues<DegreeModel>()
           from directed in SmallNetworks.Both
           from uses in (string[])["", "weights layers", "weights layers separate"]
           select (model, directed, uses),
    ];

    // The expected bits come from a separate, exact implementation of the formulas.
    [Theory]
    [InlineData(DegreeModel.Hyperprior, false, "", 11.6517244, 51.0303069)]
    [InlineData(DegreeModel.Uniform, true, "", 14.6517244, 61.7851944)]
    [InlineData(DegreeModel.NotCorrected, false, "layers", 17.4691330, 58.1050210)]
    [InlineData(DegreeModel.Hyperprior, true, "layers separate", 20.4691330, 71.5952460)]
    public void The_prior_has_its_exact_value(DegreeModel model, bool directed, string uses, double edgeCounts, double bits)
    {
        (int, int)[] edges = [(0, 1), (1, 2), (0, 2), (2, 3), (3, 4), (4, 5), (3, 5), (5, 5), (1, 0), (6, 0), (6, 7), (4, 7)];
        var network = Network.FromEdges(8, edges, directed).WithLayers("aabbaabbaaab".Select(layer => $"{layer}"));

        var length = BlockModel.Score(network, Hierarchy.FromLevels([[0, 0, 0, 1, 1, 1, 2, 2]]), Planted(uses, model));

        Assert.Equal(edgeCounts, length.EdgeCounts, 1e-6);
        Assert.Equal(bits, length.Bits, 1e-6);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Probabilities_sum_to_one(bool directed)
    {
        var pairs = (from u in Enumerable.Range(0, 3) from v in Enumerable.Range(0, 3) where directed || u <= v select (u, v)).ToArray();
        var networks = from a in pairs
                       from b in pairs
                       from c in pairs
                       where a.CompareTo(b) <= 0 && b.CompareTo(c) <= 0
                       select Network.FromEdges(3, [a, b, c], directed);

        // Each partition stands for every way to number its groups.
        var total = networks.Sum(network => Enumeration.Hierarchies(3, depthLimit: 2).Sum(groups =>
            Math.Exp(Combinatorics.LnFactorial(groups.GroupCounts[0])) * Math.Pow(2, -BlockModel.Score(network, groups, Planted("")).Bits)));

        Assert.Equal(1, total, 1e-9);
    }

    [Theory]
    [MemberData(nameof(EveryModel))]
    public void Every_price_is_the_change_in_the_score(DegreeModel model, bool directed, string uses)
    {
        var random = new Random(1);
        var scorer = new Scorer(SmallNetworks.Messy(30, 150, directed, random).Decorated(random), Planted(uses, model));
        int[] itemOf = [.. Enumerable.Range(0, 30).Select(node => node < 20 ? node % 5 : node - 15)];
        var items = AggregateNetwork.Of(scorer, scorer.Graph).Contract(itemOf, 15, ThreadTeam.Alone);
        int[] communityOf = [.. Enumerable.Range(0, 15).Select(_ => random.Next(4))];
        double Nats(int[] ofItems) => scorer.Score(Hierarchy.FromLevels([Grouping.ValuesOfItems(ofItems, itemOf)])).Bits * Math.Log(2);
        var partition = new PlantedPartition(items, communityOf, capacity: 8);
        var constant = Nats(communityOf) - partition.Cost();
        var (lost, won) = (new int[partition.KindCount], new int[partition.KindCount]);
        HashSet<int> counts = [];

        for (var move = 0; move < 200; move++)
        {
            // The last moves all go to one community.
            var (item, target) = move < 170 ? (random.Next(15), random.Next(8)) : (move % 15, 0);
            var (source, before) = (communityOf[item], Nats(communityOf));
            if (target == source)
            {
                continue;
            }

            var price = new PlantedObjective(items, communityOf, new GroupRange(1, 15)).Price(item, target, lost, won);
            partition.Apply(items, item, source, lost, sign: -1);
            partition.Apply(items, item, target, won, sign: 1);
            communityOf[item] = target;

            Assert.Equal(Nats(communityOf) - before, price, 1e-7);
            Assert.Equal(Nats(communityOf), constant + partition.Cost(), 1e-7);
            counts.Add(partition.Count);
        }

        Assert.Superset(new HashSet<int> { 1, 2, 7 }, counts);
    }

    [Theory]
    [InlineData("weights", false)]
    [InlineData("weights layers", true)]
    public void The_chosen_cuts_and_degrees_are_the_best_of_all(string uses, bool directed)
    {
        var random = new Random(1);
        var network = SmallNetworks.Messy(30, 400, directed, random).Decorated(random);
        int Lean(int edge) => network.Sources[edge] % 3 == network.Targets[edge] % 3 ? 2 : 0;
        network = network.WithWeights([.. Enumerable.Range(0, network.EdgeCount).Select(edge => (double)random.Next(3) + Lean(edge))]);
        var groups = Hierarchy.FromLevels([[.. Enumerable.Range(0, 30).Select(node => node % 3)]]);
        var open = Planted(uses) with { WeightCuts = null, SeparateDegrees = null };
        var shortest = (
            from set in Enumerable.Range(0, 16)
            from separate in SmallNetworks.Both
            let cuts = ((double[])[1, 2, 3, 4]).Where((_, place) => (set >> place) % 2 == 1).ToArray()
            select BlockModel.Score(network, groups, open with { WeightCuts = cuts, SeparateDegrees = separate }).Bits).Min();

        var chosen = BlockModel.Choose(network, groups, open);

        Assert.NotEmpty(chosen.WeightCuts);
        Assert.Equal(shortest, BlockModel.Score(network, groups, chosen).Bits, 1e-5);
    }

    [Fact]
    public void Choosing_a_move_allocates_nothing()
    {
        var scorer = new Scorer(Network.FromEdges(12, Examples.Chain(6, 6), directed: false), Planted(""));
        int[] communityOf = [1, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1];
        var objective = new PlantedObjective(AggregateNetwork.Of(scorer, scorer.Graph), communityOf, new GroupRange(1, 12));
        Entry[] edges = [new(0, 5), new(1, 1)];
        objective.Choose(0, edges);

        var before = GC.GetAllocatedBytesForCurrentThread();
        var choice = objective.Choose(0, edges);

        Assert.Equal((0, before), (choice, GC.GetAllocatedBytesForCurrentThread()));
    }

    private static ModelOptions Planted(string uses, DegreeModel model = DegreeModel.Hyperprior) =>
        SmallNetworks.Using(uses, model) with { Structure = GroupStructure.Communities };
}
