using Sbm.Engine.Networks;

namespace Sbm.Benchmarks.Peers;

/// <summary>One default nested fit by graph-tool.</summary>
internal sealed record PeerFit(double Seconds, int[][] Levels, string Version)
{
    /// <summary>One that was given up has no levels.</summary>
    public bool HasEnded => Levels.Length > 0;

    /// <summary>With weights, under its <c>real-normal</c> model.</summary>
    public static PeerFit Of(Network network, int seed, double[]? weights = null) =>
        Python.Call<PeerFit>("Performance/graph_tool_runs.py", new { network = PeerNetwork.Of(network), weights, seed }, Python.OtherInterpreter);
}
