using System.Runtime.CompilerServices;
using Sbm.Engine.Numerics;
using Sbm.Engine.State;

namespace Sbm.Engine.Search;

/// <summary>The target that was drawn, or <see cref="Stay"/>, with its price, and the cheapest of all, with its own.</summary>
internal readonly record struct Choice(int Target, double Price, int CheapestTarget, double Cheapest)
{
    public const int Stay = -1;

    /// <summary>How many sweeps an item may sit out, because every other group was far dearer than its own.</summary>
    public byte SweepsOfRest(double natsPerSweep, int longest) => (byte)Math.Clamp(Cheapest / natsPerSweep, 0, longest);
}

/// <summary>
/// Draws among targets with weights exp(−price / temperature). Taking the least price minus Gumbel noise does that
/// with no need to sum the weights, and is simply greedy at temperature 0.
/// </summary>
internal static class HeatBath
{
    private const int QuantileCount = 1024;

    // The levels above cost more to price than the items' own, and seldom win back more nats than this.
    private const double Slack = 3;
    private const double SlackPerPort = 0.5;

    private static readonly double[] Quantiles = [.. Enumerable.Range(0, QuantileCount).Select(index => -Math.Log(-Math.Log((index + 0.5) / QuantileCount)))];

    /// <summary>Chooses for the selected items. Staying counts as one more target, at <paramref name="priceOfStaying"/>.</summary>
    public static Choice Choose(Move move, ReadOnlySpan<int> targets, double priceOfStaying, double temperature, RandomSource random)
    {
        var slack = move.EmptiesSource ? double.PositiveInfinity : Slack + (SlackPerPort * move.BundleAt(move.LevelIndex).Edges.Keys.Length);
        var (best, bestPrice) = (Choice.Stay, 0.0);
        var (cheapestTarget, cheapest) = (Choice.Stay, double.PositiveInfinity);
        var bar = priceOfStaying - Noise(temperature, random);
        foreach (var target in targets)
        {
            if (target == move.Source)
            {
                continue;
            }

            var (price, noise) = (move.PriceAtOwnLevel(target), Noise(temperature, random));
            var room = bar + slack + noise - price;
            price += room > 0 ? move.PriceAbove(target, ceiling: room) : 0;
            if (price - noise < bar)
            {
                (best, bestPrice, bar) = (target, price, price - noise);
            }

            (cheapestTarget, cheapest) = price < cheapest ? (target, price) : (cheapestTarget, cheapest);
        }

        return new Choice(best, bestPrice, cheapestTarget, cheapest);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Noise(double temperature, RandomSource random) => temperature * Quantiles[random.Next(QuantileCount)];
}
