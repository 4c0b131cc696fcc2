using Sbm.Engine.Collections;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;
using Sbm.Engine.Prediction.Signals;

namespace Sbm.Engine.Prediction.Testing;

/// <summary>A network with a twentieth of its joined pairs hidden, in random order. No two folds hide the same pair.</summary>
internal sealed record Fold(Network Network, long[] Hidden)
{
    /// <summary>
    /// A fold that hides less is more like the whole network, so its test is less pessimistic, and more folds are needed.
    /// </summary>
    public const int Count = 20;

    /// <summary>With fewer joined pairs, or fewer absent ones, there is too little to test on.</summary>
    public const int FewestPairs = 40;

    /// <summary>Twice what a fold hides, so that most of the edges that stand one way in a fold do so in the network too.</summary>
    private const double OneWayShareWithoutTies = 2.0 / Count;

    /// <summary>A pair loses its edges in all layers at once.</summary>
    public static Fold Of(Network whole, PairSpace space, int index, long seed)
    {
        if (space.Joined.Length < FewestPairs)
        {
            return new Fold(whole, []);
        }

        var isTied = TiesOf(space, seed);
        long[] shuffled = [.. space.Joined.Where(pair => pair < PairKey.Reverse(pair) || !isTied(pair))];
        new RandomSource(seed).Shuffle(shuffled.AsSpan());
        long[] WithTie(long pair) => isTied(pair) ? [pair, PairKey.Reverse(pair)] : [pair];
        long[] hidden = [.. shuffled.Where((_, place) => place % Count == index).SelectMany(WithTie)];
        long[] sorted = [.. hidden.Order()];
        bool Stays(int edge) => Array.BinarySearch(sorted, space.Key(whole.Sources[edge], whole.Targets[edge])) < 0;
        return new Fold(whole.KeepEdges(Stays), hidden);
    }

    /// <summary>The model of the whole network, without any cut whose bin the hiding has emptied.</summary>
    public ModelOptions Adapt(ModelOptions model)
    {
        if (model.WeightCuts is not { Count: > 0 } cuts)
        {
            return model;
        }

        var bounds = ValueRanks.Of(model.Weighed(Network)).Bounds(cuts);
        bool PartsWeights(int cut) => bounds[cut] < bounds[cut + 1] && bounds[cut + 1] < bounds[^1];
        return model with { WeightCuts = [.. cuts.Where((_, cut) => PartsWeights(cut))] };
    }

    /// <summary>
    /// Whether an edge is hidden together with its reverse. The reverse would give it away, which tells nothing of the edges that are
    /// truly missing if the network has hardly any that stand one way. So the fewer it has, the more are tied.
    /// </summary>
    private static Func<long, bool> TiesOf(PairSpace space, long seed)
    {
        bool IsReciprocated(long pair) => space.Directed && space.IsJoined(PairKey.Second(pair), PairKey.First(pair));
        var oneWayShare = 1 - ((double)space.Joined.Count(IsReciprocated) / space.Joined.Length);
        var tiedShare = 1 - (oneWayShare / OneWayShareWithoutTies);
        return pair => tiedShare > 0 && IsReciprocated(pair)
            && (ulong)RandomSource.DeriveSeed(seed, Math.Min(pair, PairKey.Reverse(pair))) <= tiedShare * ulong.MaxValue;
    }
}
