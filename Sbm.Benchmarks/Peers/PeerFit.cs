using Sbm.Engine.Networks;

namespace Sbm.Benchmarks.Peers;

/// <summary>One default nested fit by graph-tool.</summary>
internal sealed record PeerFit(double Seconds, int[][] Levels, string Version)
{
    /// <summary>With weights, under its <c>real-normal</c> model. The seed 0 lets it choose one.</summary>
    public static PeerFit Of(Network network, double[]? weights = null, int seed = 0) =>
        Python.Call<PeerFit>("Performance/graph_tool_runs.py", new { network = PeerNetwork.Of(network), weights, seed }, Python.OtherInterpreter);
}
