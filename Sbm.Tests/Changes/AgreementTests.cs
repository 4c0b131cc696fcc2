using Sbm.Engine;
using Sbm.Engine.Changes;
using Sbm.Engine.Explanation;
using Sbm.Engine.Networks;
using static Sbm.Tests.Changes.Panel;

namespace Sbm.Tests.Changes;

public sealed class AgreementTests
{
    private static readonly Panel Survey = new() { Years = 1, Inside = 0.4, Outside = 0.02 };

    [Theory]
    [InlineData(1)]
    [InlineData(null)]
    public void Nodes_are_matched_by_name_and_those_who_moved_are_a_change(int? level)
    {
        var earlier = Survey.Draw();
        var rows = (Survey with { GroupsIn = _ => Moved }).Rows(seed: 2);
        string[] names = ["newcomer", .. Enumerable.Range(0, 120).Select(node => $"{119 - node}")];
        var later = Network.FromEdges(names, [.. rows.Select(row => (120 - row.Source, 120 - row.Target)), (0, 1), (0, 2), (0, 3)], directed: false);

        var agreement = Compare(later, earlier, level);

        Assert.Equal((120, true), (agreement.SharedNodes, agreement.Changed));
        Assert.Equal(["5", "4", "3", "2", "1", "0"], agreement.Movers.Select(mover => mover.Node));
        Assert.All(agreement.Movers, mover => Assert.Equal(agreement.MatchedMembership[0], mover.To));
        Assert.InRange(agreement.BitsLost, 50, 500);
    }

    [Fact]
    public void A_group_without_a_match_gets_a_new_number()
    {
        var agreement = Compare(Survey.Draw(), (Survey with { GroupsIn = _ => Merged }).Draw(seed: 2));

        Assert.Equal([0, 1, 2, 3], agreement.MatchedMembership.Distinct().Order());
        Assert.Equal((30, true), (agreement.Movers.Count(mover => mover.To == 3), agreement.Changed));
    }

    [Fact]
    public void Two_faint_draws_of_one_process_differ_but_have_not_changed()
    {
        var faint = Survey with { Inside = 0.25, Outside = 0.04 };

        var agreements = Enumerable.Range(1, 8).Select(seed => Compare(faint.Draw(seed), faint.Draw(seed + 100))).ToList();

        Assert.Contains(agreements, agreement => agreement is { Movers.Count: > 3, BitsLost: > 20 });
        Assert.DoesNotContain(agreements, agreement => agreement.Changed);
    }

    [Fact]
    public void Two_seeds_on_one_network_have_not_changed()
    {
        var ring = Network.FromEdges(300, Enumerable.Range(0, 1500).Select(edge => (edge / 5, ((edge / 5) + 1 + (edge % 5)) % 300)), directed: false);

        var agreement = Compare(ring, ring);

        Assert.True(agreement.Movers.Count > 20);
        Assert.False(agreement.Changed);
    }

    [Fact]
    public void The_indices_are_those_of_scikit_learn()
    {
        static CrossTable Table(int[] one, int[] other) => new(one.Zip(other));
        var table = Table([0, 0, 0, 1, 1, 1], [0, 0, 1, 1, 2, 2]);
        var undivided = Table([0, 0, 0], [0, 1, 2]);

        Assert.Equal(0.24242424, table.AdjustedRandIndex(), tolerance: 1e-8);
        Assert.Equal(0.29879246, table.AdjustedMutualInformation(), tolerance: 1e-8);
        Assert.Equal((0, 0), (undivided.AdjustedRandIndex(), undivided.AdjustedMutualInformation()));
        Assert.Equal(1, Table([0], [0]).AdjustedRandIndex());
    }

    [Fact]
    public void Shared_nodes_need_no_edge_between_them_but_a_name_of_their_own()
    {
        static Network Pair(params string[] names) => Network.FromEdges(names, [(0, 1)], directed: false);

        Assert.Equal((1, false), Compare(Pair("a", "b"), Pair("c", "a")) is var found ? (found.SharedNodes, found.Changed) : default);
        Assert.Equal("no-shared-nodes", Assert.Throws<InvalidInputException>(() => Compare(Pair("a", "b"), Pair("c", "d"))).Code);
        Assert.Equal("ambiguous-node", Assert.Throws<InvalidInputException>(() => Compare(Pair("a", "b"), Pair("a", "a"))).Code);
    }

    private static AgreementResult Compare(Network own, Network other, int? level = 1) =>
        BlockModel.FindAgreement(
            own, BlockModel.Fit(own, new() { Seed = 1 }), other, BlockModel.Fit(other, new() { Seed = 2 }), level, TestContext.Current.CancellationToken);
}
