using Sbm.Engine.Model;
using Sbm.Engine.State;
using Sbm.Tests.Model;

namespace Sbm.Tests.State;

public class MovePriceTests
{
    [Theory]
    [MemberData(nameof(SmallNetworks.EveryModel), MemberType = typeof(SmallNetworks))]
    public void Every_kind_of_move_is_priced_at_the_difference_of_two_scores(DegreeModel model, bool nested, bool directed)
    {
        var seen = new HashSet<string>();
        for (var seed = 0; seed < 12; seed++)
        {
            var random = new Random(seed);
            var scorer = new Scorer(SmallNetworks.Messy(40, 30 + (20 * seed), directed, random), new ModelOptions { Model = model, Nested = nested });
            Wander(new BlockState(scorer, SmallNetworks.RandomHierarchy(random, 40, 1 + (2 * seed), 1 + seed, 4, 2), 7), random, 150, seen);
        }

        string[] anywhere = ["item", "cluster", "merge", "split", "deeper", "shallower"];
        string[] nestedOnly = ["upper item", "upper cluster", "upper merge", "upper split", "across branches", "closes its parent"];
        Assert.Superset((nested ? anywhere.Concat(nestedOnly) : anywhere).ToHashSet(), seen);
    }

    [Theory]
    [MemberData(nameof(SmallNetworks.EveryModel), MemberType = typeof(SmallNetworks))]
    public void Prices_hold_with_kinds_of_edge_and_types_of_node(DegreeModel model, bool nested, bool directed)
    {
        string[] everyUse = ["types", "weights", "layers separate", "weights layers types", "weights layers types separate"];
        foreach (var uses in everyUse)
        {
            var seen = new HashSet<string>();
            for (var seed = 0; seed < 6; seed++)
            {
                var random = new Random(seed);
                var network = SmallNetworks.Messy(40, 30 + (40 * seed), directed, random).Decorated(random);
                var scorer = new Scorer(network, SmallNetworks.Using(uses, model, nested));
                var start = SmallNetworks.RandomHierarchy(random, scorer.Types, 1 + (2 * seed), 1 + seed, 2);
                Wander(new BlockState(scorer, start, 7), random, 120, seen);
            }

            string[] anywhere = ["item", "cluster", "merge", "split"];
            string[] nestedOnly = ["upper item", "upper merge", "upper split", "across branches", "closes its parent", "deeper"];
            Assert.Superset((nested ? anywhere.Concat(nestedOnly) : anywhere).ToHashSet(), seen);
        }
    }

    [Theory]
    [MemberData(nameof(SmallNetworks.EveryModel), MemberType = typeof(SmallNetworks))]
    public void Prices_hold_with_hundreds_of_layers(DegreeModel model, bool nested, bool directed)
    {
        var random = new Random(1);
        var network = SmallNetworks.Messy(120, 1500, directed, random);
        network = network.WithLayers(Enumerable.Range(0, network.EdgeCount).Select(_ => $"{random.Next(300)}"));
        foreach (var uses in (string[])["layers", "layers separate"])
        {
            var scorer = new Scorer(network, SmallNetworks.Using(uses, model, nested));
            Wander(new BlockState(scorer, SmallNetworks.RandomHierarchy(random, 120, 60, 25, 4), 6), random, 80, []);
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Prices_hold_with_so_many_groups_that_rows_are_hashed(bool directed)
    {
        var random = new Random(1);
        var scorer = new Scorer(SmallNetworks.Messy(1500, 1500, directed, random), new ModelOptions());
        Wander(new BlockState(scorer, SmallNetworks.RandomHierarchy(random, 1500, 900, 700, 10), 6), random, 300, []);
    }

    [Fact]
    public void Prices_hold_while_the_groups_outgrow_their_tables()
    {
        var scorer = new Scorer(SmallNetworks.Messy(200, 300, directed: true, new Random(1)), new ModelOptions());
        var state = new BlockState(scorer, Hierarchy.OneGroup(200), 4);
        var move = new Move(state);
        for (var node = 1; node < 200; node++)
        {
            move.Select(0, [node]);
            state.Apply(move, [node], state[0].NewGroup, move.Price(state[0].NewGroup));
        }

        Assert.Equal([200, 1], state.Snapshot().GroupCounts);
        Assert.Equal(scorer.Score(state.Snapshot()).Nats, state.Nats, 1e-7);
    }

    private static void Wander(BlockState state, Random random, int steps, HashSet<string> seen)
    {
        var move = new Move(state);
        for (var step = 0; step < steps; step++)
        {
            var index = random.Next(Enumerable.Range(0, state.LevelCount).Count(state.IsMovable));
            var level = state[index];
            state.Focus(index);
            var source = level.Groups[random.Next(level.GroupCount)];
            var members = state.Items(index).ToArray().Where(item => level.GroupOf[item] == source).ToArray();
            random.Shuffle(members);
            var items = members[..(random.Next(2) == 0 ? 1 : random.Next(members.Length) + 1)];
            var others = level.Groups.ToArray().Where(group => group != source && level.TypeOf(group) == level.TypeOf(source));
            int[] targets = [.. others, .. items.Length < members.Length ? [level.NewGroup] : Array.Empty<int>()];
            if (targets.Length == 0)
            {
                continue;
            }

            var target = random.Next(4) == 0 ? targets[^1] : targets[random.Next(targets.Length)];
            var opens = target == level.NewGroup;
            var across = !opens && state[index + 1].GroupOf[source] != state[index + 1].GroupOf[target];
            var before = state.Snapshot();

            // Another target first, so that what a move keeps between targets is tested too.
            move.Select(index, items);
            move.Price(targets[random.Next(targets.Length)]);
            var price = move.Price(target);
            var parents = state[index + 1].GroupCount;
            state.Apply(move, items, target, price);

            var after = state.Snapshot();
            Assert.Equal(state.Scorer.Score(after).Nats - state.Scorer.Score(before).Nats, price, 1e-7);
            seen.Add((index > 0 ? "upper " : "") + (opens ? "split" : items.Length == members.Length ? "merge" : items.Length == 1 ? "item" : "cluster"));
            seen.Add(after.Depth > before.Depth ? "deeper" : after.Depth < before.Depth ? "shallower" : "");
            seen.Add(across ? "across branches" : "");
            seen.Add(state[index + 1].GroupCount < parents ? "closes its parent" : "");
        }
    }
}
