using Sbm.Engine.Model;
using Sbm.Engine.Sampling;
using Sbm.Engine.State;
using Sbm.Tests.Model;

namespace Sbm.Tests.Sampling;

public class HalfEdgeSamplerTests
{
    [Theory]
    [InlineData(5, false)]
    [InlineData(5, true)]
    [InlineData(300, false)]
    [InlineData(300, true)]
    public void Each_edge_of_a_group_is_followed_once_with_few_groups_and_with_many(int groups, bool directed)
    {
        var random = new Random(1);
        var scorer = new Scorer(SmallNetworks.Messy(900, 2000, directed, random), new ModelOptions());
        var state = new BlockState(scorer, SmallNetworks.RandomHierarchy(random, 900, groups), 3);
        var (level, ends, move) = (state[0], new HalfEdgeSampler(state), new Move(state));
        foreach (var node in Enumerable.Range(0, 200).Where(node => level.GroupOf[node] > 0 && level.Sizes[level.GroupOf[node]] > 1))
        {
            move.Select(0, [node]);
            state.Apply(move, [node], target: 0, move.Price(0));
            ends.MoveNode(node, move.Source, target: 0);
        }

        foreach (var group in level.Groups.ToArray())
        {
            for (var channel = 0; channel < state.Ports.ChannelCount; channel++)
            {
                var counted = Enumerable.Range(0, level.Capacity)
                    .SelectMany(other => Enumerable.Repeat(other, level.Edges[group][state.Ports.Of(other, channel)]));
                var followed = Enumerable.Range(0, level.Ends(group, channel)).Select(index => ends.FollowFromGroup(0, group, channel, index));

                Assert.Equal(counted, followed.Order());
            }
        }
    }
}
