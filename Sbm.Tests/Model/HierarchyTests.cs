using Sbm.Engine;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;

namespace Sbm.Tests.Model;

public class HierarchyTests
{
    [Fact]
    public void Gaps_in_the_numbers_are_closed_and_the_top_is_supplied()
    {
        var hierarchy = Hierarchy.FromLevels([[4, 4, 0, 2], [9, -1, 7, -1, 9]]);

        Assert.Equal([[0, 0, 1, 2], [0, 0, 1], [0, 0]], hierarchy.Levels);
        Assert.Equal([3, 2, 1], hierarchy.GroupCounts);
        Assert.Equal([0, 0, 0, 1], hierarchy.Membership(1));
    }

    [Fact]
    public void Levels_above_the_first_single_group_are_dropped() =>
        Assert.Equal([2, 1], Hierarchy.FromLevels([[0, 1], [0, 0], [0], [0]]).GroupCounts);

    [Fact]
    public void A_group_without_a_parent_is_named() =>
        Assert.Contains("group 2", Assert.Throws<InvalidInputException>(() => Hierarchy.FromLevels([[0, 1, 2], [0, 1]])).Message);

    [Fact]
    public void A_partition_of_the_wrong_length_is_refused() =>
        Assert.Contains("3 nodes", Assert.Throws<InvalidInputException>(() => BlockModel.Score(Network.FromEdges(3, [], false), Hierarchy.OneGroup(2))).Message);

    [Fact]
    public void The_groups_of_the_nodes_at_each_level_are_not_taken_for_parents_but_padding_is()
    {
        int[][] memberships = [[0, 0, 1, 1, 2, 2], [0, 0, 1, 1, 1, 1], [0, 0, 0, 0, 0, 0]];
        int[][] padded = [[0, 0, 3, 3, 5, 5], [0, 0, 0, 4, 0, 4], [0, 0, 0, 0, 0, 0]];

        Assert.Contains("memberships", Assert.Throws<InvalidInputException>(() => Hierarchy.FromLevels(memberships)).Message);
        Assert.Equal([3, 2, 1], Hierarchy.FromLevels(padded).GroupCounts);
        Assert.Equal([3, 1], Hierarchy.FromLevels([memberships[0], memberships[2]]).GroupCounts);
    }

    [Fact]
    public void A_hierarchy_has_up_to_a_hundred_levels()
    {
        Assert.Equal(100, Hierarchy.FromLevels([.. Enumerable.Repeat<int[]>([0, 1], 99)]).Depth);
        Assert.Equal("invalid-partition", Assert.Throws<InvalidInputException>(() => Hierarchy.FromLevels([.. Enumerable.Repeat<int[]>([0, 1], 100)])).Code);
    }
}
