using Sbm.Engine.Networks;
using Sbm.Engine.State;

namespace Sbm.Engine.Sampling;

/// <summary>
/// The neighbour-guided move of one item. It follows one of the item's edges to a group t, and proposes s with
/// probability (e_ts + ε) / (e_t + ε(B + 1)), where one of the B + 1 choices is a new group.
/// </summary>
internal sealed class NodeMoves(ChainState chain)
{
    private const double Epsilon = 0.2;

    /// <summary>The nats that the first test overlooks. Fewer save more time, and lose moves that the levels above would pay for.</summary>
    private const double Slack = 6;

    private readonly BlockState state = chain.State;
    private readonly Ports ports = chain.State.Ports;

    // No proposal is less likely than ε / (2E + ε(N + 1)), which bounds every Hastings factor.
    private readonly double lnLargestFactor = Math.Log((2.0 * chain.State.Scorer.Graph.EdgeCount / Epsilon) + chain.State.Scorer.Graph.NodeCount + 1);

    public void Try(int levelIndex, int item)
    {
        var level = state[levelIndex];
        var (source, target) = (level.GroupOf[item], ProposeTarget(levelIndex, item));
        var empties = level.Sizes[source] == 1;
        if (!chain.MayGo(levelIndex, source, target, empties))
        {
            return;
        }

        var bar = chain.Propose(MoveKind.Node);
        chain.Move.Select(levelIndex, new ReadOnlySpan<int>(in item));
        var price = chain.Move.PriceAtOwnLevel(target);

        // Delayed acceptance (Christen and Fox, 2005): most moves fail a first test, on a part of the price that is
        // the same for the reverse but for its sign. Only the rest are priced at the levels above, for a second.
        var screened = empties || target == level.NewGroup ? 0 : BeyondSlack(chain.Beta * price);
        if (screened > -bar)
        {
            return;
        }

        price += chain.Move.PriceAbove(target);
        var secondBar = bar + Math.Max(0, screened);
        var needed = secondBar + (chain.Beta * price) - screened;
        if (needed < lnLargestFactor && needed < LnHastingsFactor(levelIndex, target))
        {
            chain.CountAccepted(MoveKind.Node);
            chain.Apply(new ReadOnlySpan<int>(in item), target, price);
        }
    }

    /// <summary>Capped, since an infinite β would leave the second test nothing to go by.</summary>
    private static double BeyondSlack(double price) => Math.Clamp(price - Math.Clamp(price, -Slack, Slack), -1000, 1000);

    private int ProposeTarget(int levelIndex, int item)
    {
        var (level, random) = (state[levelIndex], chain.Random);
        var port = chain.Ends.FollowFromItem(levelIndex, item, random);
        if (port >= 0)
        {
            // Coming back along the edge's own kind and direction finds groups that play the item's part.
            var (guide, channel) = (ports.Neighbour(port), ports.Opposite(ports.Channel(port)));
            var ends = level.Ends(guide, channel);
            var position = random.NextDouble() * (ends + (Epsilon * (level.GroupCount + 1)));
            if (position < ends)
            {
                return chain.Ends.FollowFromGroup(levelIndex, guide, channel, (int)position);
            }
        }

        var choice = random.Next(level.GroupCount + 1);
        return choice < level.GroupCount ? level.Groups[choice] : level.NewGroup;
    }

    /// <summary>ln (reverse / forward). The reverse is taken with the counts as they will be after the move.</summary>
    private double LnHastingsFactor(int levelIndex, int target)
    {
        var (level, move) = (state[levelIndex], chain.Move);
        var (bundle, source) = (move.BundleAt(levelIndex), move.Source);
        var choices = level.GroupCount + 1;
        var choicesAfter = choices + (level.Sizes[target] == 0 ? 1 : 0) - (move.EmptiesSource ? 1 : 0);
        if (bundle.Edges.Keys.IsEmpty)
        {
            return Math.Log((double)choices / choicesAfter);
        }

        var sourceRow = level.Edges[source];
        var targetRow = level.Edges[target];
        var (forward, reverse) = (0.0, 0.0);
        foreach (var port in bundle.Edges.Keys)
        {
            var (guide, channel, edges) = (ports.Neighbour(port), ports.Opposite(ports.Channel(port)), bundle.Edges[port]);
            var ends = level.Ends(guide, channel);
            forward += edges * (targetRow[port] + Epsilon) / (ends + (Epsilon * choices));

            // The item is itself at the far end of the source's edges to it, and those now lead to the target.
            var toSourceAfter = sourceRow[port] - edges;
            if (guide == source)
            {
                var loopEnds = bundle.InnerByKind[ports.Kind(channel)] * (ports.Directed ? 1 : 2);
                toSourceAfter -= bundle.Edges[ports.Of(source, channel)] + loopEnds;
                ends -= bundle.EndsByChannel[channel];
            }
            else if (guide == target)
            {
                toSourceAfter += bundle.Edges[ports.Of(source, channel)];
                ends += bundle.EndsByChannel[channel];
            }

            reverse += edges * (toSourceAfter + Epsilon) / (ends + (Epsilon * choicesAfter));
        }

        return Math.Log(reverse / forward);
    }
}
