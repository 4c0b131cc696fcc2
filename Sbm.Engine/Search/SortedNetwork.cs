using System.Runtime.CompilerServices;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Search;

/// <summary>
/// The copy of a network that a fit searches, with its nodes in the order of their names and its edges sorted.
/// Every order of a file's rows gives the same copy, and so the same groups for a seed.
/// </summary>
internal sealed record SortedNetwork(Network Network, NodeOrder Order)
{
    private static readonly ConditionalWeakTable<Network, SortedNetwork> Cache = [];

    public static SortedNetwork Of(Network network) => Cache.GetValue(network, Sort);

    private static SortedNetwork Sort(Network network)
    {
        var order = NodeOrder.ByName(network);
        return new SortedNetwork(order.Apply(network), order);
    }
}
