using Sbm.Engine.Networks;

namespace Sbm.Benchmarks.Peers;

/// <summary>igraph's Leiden, which leaves out the directions of edges.</summary>
internal static class Leiden
{
    public static double MedianSeconds(Network network, IReadOnlyList<int> seeds) =>
        Python.Call<double>("Performance/leiden_runs.py", new { network = PeerNetwork.Of(network), seeds });
}
