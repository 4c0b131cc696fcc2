using Sbm.Engine.Networks;

namespace Sbm.Engine.Model;

/// <summary>What the model cuts into bins. Those of time are called periods.</summary>
internal enum Quantity
{
    Weight,
    Time,
}

internal static class Quantities
{
    public static Quantity Other(this Quantity quantity) => quantity == Quantity.Weight ? Quantity.Time : Quantity.Weight;

    public static double[] ValuesIn(this Quantity quantity, Network network) =>
        (quantity == Quantity.Weight ? network.SharedWeights : network.Times?.Numbers) ?? [];

    public static ValueRanks RanksIn(this Quantity quantity, Network network) => ValueRanks.Of(quantity.ValuesIn(network));
}
