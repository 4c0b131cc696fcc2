using System.Runtime.CompilerServices;
using Sbm.Engine.Networks;
using Sbm.Engine.Threading;

namespace Sbm.Engine.Search;

/// <summary>
/// The copy of a network that a fit searches, with its nodes in the order of their names and its edges sorted.
/// Every order of a file's rows gives the same copy, and so the same groups for a seed.
/// </summary>
internal sealed record SortedNetwork(Network Network, NodeOrder Order)
{
    private const int EdgesPerThread = 100_000;

    private static readonly ConditionalWeakTable<Network, SortedNetwork> Cache = [];

    /// <summary>The copy comes with its <see cref="Graph"/>, which every search needs.</summary>
    public static SortedNetwork Of(Network network, Func<int>? threads = null) => Cache.GetValue(network, _ =>
    {
        using var team = new ThreadTeam(threads ?? (() => 1));
        team.Resize(usefulThreads: network.EdgeCount / EdgesPerThread);
        var order = NodeOrder.ByName(network);
        var sorted = order.Apply(network, team);
        Graph.Of(sorted, team);
        return new SortedNetwork(sorted, order);
    });
}
