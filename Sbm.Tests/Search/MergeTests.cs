using Sbm.Engine;
using Sbm.Engine.Execution;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;
using Sbm.Engine.Search;
using Sbm.Engine.State;
using Sbm.Tests.Model;

namespace Sbm.Tests.Search;

public class MergeTests
{
    [Theory]
    [InlineData("")]
    [InlineData("weights")]
    [InlineData("layers types")]
    public void Siblings_merge_all_at_once_where_no_pair_of_them_would(string uses)
    {
        var (scorer, state) = InParts(uses);
        using var context = Context(scorer, fewestGroups: 1);
        Assert.InRange(MergePrices(state, level: 0).Min(), 0, double.MaxValue);

        new SiblingMerger(state, 0, context, new RandomSource(1)).Sweep();

        Assert.Equal(2 * scorer.Types.Count, state[0].GroupCount);
        Assert.Equal(scorer.Score(state.Snapshot()).Bits, state.Bits, 1e-6);
    }

    [Fact]
    public void Merging_siblings_keeps_the_fewest_groups_allowed()
    {
        var (scorer, state) = InParts(uses: "");
        using var context = Context(scorer, fewestGroups: 121);

        new SiblingMerger(state, 0, context, new RandomSource(1)).Sweep();

        Assert.Equal(121, state[0].GroupCount);
    }

    [Theory]
    [MemberData(nameof(SmallNetworks.EveryModel), MemberType = typeof(SmallNetworks))]
    public void At_every_level_a_merge_of_siblings_pays_or_is_taken_back(DegreeModel model, bool nested, bool directed)
    {
        var network = Cliques(Enumerable.Repeat(8, 24), directed).Decorated(new Random(1));
        var scorer = new Scorer(network, SmallNetworks.Using("layers separate", model, nested));
        int[] halves = [.. Enumerable.Range(0, network.NodeCount).Select(node => node / 4)];
        var state = new BlockState(scorer, Hierarchy.FromLevels([halves, [.. halves[..48]], [.. halves[..12]]]), levelCount: 5);
        using var context = Context(scorer, fewestGroups: 1);
        var first = state.Bits;

        for (var level = 0; state.IsMovable(level); level++)
        {
            var before = state.Bits;
            state.Focus(level);
            new SiblingMerger(state, level, context, new RandomSource(1)).Sweep();
            Assert.InRange(state.Bits, 0, before + 1e-6);
            Assert.Equal(scorer.Score(state.Snapshot()).Bits, state.Bits, 1e-6);
        }

        Assert.True(state.Bits < first - 10);
    }

    [Theory]
    [MemberData(nameof(SmallNetworks.EveryModel), MemberType = typeof(SmallNetworks))]
    public void A_merge_below_the_ceiling_is_priced_exactly_and_no_other_seems_below_it(DegreeModel model, bool nested, bool directed)
    {
        var random = new Random(1);
        var scorer = new Scorer(SmallNetworks.Messy(90, 200, directed, random).Decorated(random), SmallNetworks.Using("weights types", model, nested));
        var state = new BlockState(scorer, SmallNetworks.RandomHierarchy(random, scorer.Types, 12, 5, 2), levelCount: 6);
        var move = new Move(state);
        for (var level = 0; state.IsMovable(level); level++)
        {
            foreach (var (items, target) in Merges(state, level))
            {
                move.Select(level, items);
                var price = move.Price(target);
                move.BoundSavings();

                Assert.Equal(price, move.PriceOfMerge(target, ceiling: price + 1e-6), 1e-9);
                Assert.True(move.PriceOfMerge(target, ceiling: price - 5) >= price - 5);
            }
        }
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("", false)]
    [InlineData("weights types", true)]
    public void No_single_merge_shortens_a_fit(string uses, bool nested)
    {
        var network = Cliques(Enumerable.Range(0, 120).Select(clique => 5 + (clique % 7)), directed: false).Decorated(new Random(1));
        for (var seed = 0; seed < 4; seed++)
        {
            var fit = BlockModel.Fit(network, new FitOptions { ModelOptions = SmallNetworks.Using(uses, nested: nested), Effort = Effort.Fast, Seed = seed });
            var state = new BlockState(new Scorer(network, fit.Model), fit.Hierarchy, fit.Hierarchy.Depth + 1);

            var prices = Enumerable.Range(0, state.LevelCount).Where(state.IsMovable).SelectMany(level => MergePrices(state, level));

            Assert.InRange(prices.Min(), -1e-6, double.MaxValue);
        }
    }

    [Fact]
    public void Among_too_many_groups_to_try_all_pairs_those_of_one_degree_still_merge()
    {
        var pairs = Enumerable.Range(0, 300).Select(pair => (2 * pair, (2 * pair) + 1));
        var scorer = new Scorer(Network.FromEdges(600, pairs, directed: false), new ModelOptions());
        using var context = Context(scorer, fewestGroups: 1);
        var refiner = new Refiner(context, Hierarchy.FromLevels([[.. Enumerable.Range(0, 600).Select(node => node / 2)]]), new RandomSource(1));

        refiner.MergePairs(partners: 4);

        Assert.Equal([1], refiner.Snapshot().Hierarchy.GroupCounts);
    }

    private static SearchContext Context(Scorer scorer, int fewestGroups) => new(scorer, new GroupRange(fewestGroups, int.MaxValue), new PartContext());

    /// <summary>Two dense groups, each in 120 parts of two nodes, with one parent for each type. Two parts share about two edges of a kind.</summary>
    private static (Scorer Scorer, BlockState State) InParts(string uses)
    {
        var random = new Random(1);
        int NodeIn(int group) => (240 * group) + random.Next(240);
        var edges = Enumerable.Range(0, uses == "" ? 60_000 : 180_000).Select(edge => (NodeIn(edge % 2), NodeIn(edge % 2)));
        var scorer = new Scorer(Network.FromEdges(480, edges, directed: true).Decorated(random), SmallNetworks.Using(uses));
        int[] parts = [.. Enumerable.Range(0, 480).Select(node => (node / 6 * 3) + (node % 3))];
        int[] parents = [.. Enumerable.Range(0, 240).Select(part => (part / 120 * 3) + (part % scorer.Types.Count))];
        return (scorer, new BlockState(scorer, Hierarchy.FromLevels([parts, parents]), levelCount: 5));
    }

    /// <summary>Separate cliques, which no guess along an edge brings together.</summary>
    private static Network Cliques(IEnumerable<int> sizes, bool directed)
    {
        var (edges, first) = (new List<(int, int)>(), 0);
        foreach (var size in sizes)
        {
            edges.AddRange(from one in Enumerable.Range(0, size) from other in Enumerable.Range(0, one) select (first + one, first + other));
            first += size;
        }

        return Network.FromEdges(first, edges, directed);
    }

    private static IEnumerable<(int[] Items, int Target)> Merges(BlockState state, int level)
    {
        state.Focus(level);
        var (members, groups) = (state.Members(level), state[level].Groups.ToArray());
        return from source in groups
               from target in groups
               where target != source && state[level].CanTakeFrom(target, source)
               select (members[source].ToArray(), target);
    }

    private static List<double> MergePrices(BlockState state, int level)
    {
        var move = new Move(state);
        return [.. Merges(state, level).Select(merge =>
        {
            move.Select(level, merge.Items);
            return move.Price(merge.Target);
        })];
    }
}
