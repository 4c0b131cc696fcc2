using Sbm.Engine.Networks;

namespace Sbm.Benchmarks.Peers;

/// <summary>What another program makes of a network's communities, on one thread and without the directions of its edges.</summary>
/// <param name="Seconds">The median time over the seeds.</param>
/// <param name="Memberships">For each seed, the community of each node.</param>
/// <param name="Version">The program's version.</param>
internal sealed record PeerClustering(double Seconds, int[][] Memberships, string Version)
{
    private const string Script = "Peers/clustering.py";

    /// <summary>igraph's, with modularity and its default two iterations.</summary>
    public static PeerClustering Leiden(Network network, IReadOnlyList<int> seeds) =>
        Python.Call<PeerClustering>(Script, new { method = "leiden", network = PeerNetwork.Of(network), seeds });

    /// <summary>NetworKit's parallel Louvain method.</summary>
    public static PeerClustering Plm(Network network, IReadOnlyList<int> seeds) =>
        Python.Call<PeerClustering>(Script, new { method = "plm", network = PeerNetwork.Of(network), seeds }, Python.OtherInterpreter);

    /// <summary>graph-tool's fit of the planted-partition model.</summary>
    public static PeerClustering GraphTool(Network network, IReadOnlyList<int> seeds) =>
        Python.Call<PeerClustering>(Script, new { method = "planted", network = PeerNetwork.Of(network), seeds }, Python.OtherInterpreter);
}
