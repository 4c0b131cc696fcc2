using Sbm.Engine.Execution;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;
using Sbm.Engine.Search;
using Sbm.Engine.State;

namespace Sbm.Tests.Search;

public class SweeperTests
{
    [Fact]
    public void A_suggestion_is_dropped_once_its_target_s_number_has_gone_to_another_type()
    {
        var network = Network.FromEdges(6, [(0, 2), (1, 3), (4, 2), (5, 3)], directed: false).WithTypes(["a", "a", "b", "b", "a", "a"]);
        var scorer = new Scorer(network, new ModelOptions { UseTypes = true });
        var state = new BlockState(scorer, Hierarchy.FromLevels([[0, 1, 2, 2, 3, 3]]), 4);
        using var context = new SearchContext(scorer, new GroupRange(2, int.MaxValue), new PartContext());

        // Group 0 closes, a split of the other type takes its number, and group 3 still means to join it.
        new Sweeper(state, context, new RandomSource(1)).SweepGroups(
            0,
            new Scripted(new() { [0] = (1, 1), [2] = (1, Suggestion.NewGroup), [4] = (2, 0) }),
            tolerance: double.PositiveInfinity);

        Assert.Equal([1, 1, 0, 2, 3, 3], state[0].GroupOf.ToArray());
        Assert.Equal(scorer.Score(state.Snapshot()).Bits, state.Bits, 1e-9);
    }

    private sealed class Scripted(Dictionary<int, (int Count, int Target)> byFirstItem) : IAdviser
    {
        public Suggestion Suggest(MoveScratch scratch, Span<int> items) =>
            byFirstItem.TryGetValue(items[0], out var move) ? new Suggestion(move.Count, move.Target, Price: 0) : default;
    }
}
