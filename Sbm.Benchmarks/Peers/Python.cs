using System.Diagnostics;
using System.Text.Json;
using Sbm.Engine.Networks;

namespace Sbm.Benchmarks.Peers;

/// <summary>Runs the scripts that drive other programs, with the system's Python, for which Debian packages graph-tool and igraph.</summary>
internal static class Python
{
    private const string SystemInterpreter = "/usr/bin/python3";

    /// <summary>SBM_PEER_PYTHON may name another, such as that of an environment with NetworKit and a recent graph-tool.</summary>
    public static string OtherInterpreter => Environment.GetEnvironmentVariable("SBM_PEER_PYTHON") ?? SystemInterpreter;

    /// <summary>
    /// Runs a script, named from the project's folder (<c>Peers/collection.py</c>), on one thread. It reads
    /// <paramref name="input"/> as camelCase JSON from its standard input, and prints its answer as JSON.
    /// </summary>
    public static T Call<T>(string script, object input, string interpreter = SystemInterpreter)
    {
        var start = new ProcessStartInfo(interpreter, ["-B", "-W", "ignore", Path.Combine(AppContext.BaseDirectory, script)])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            Environment = { ["OMP_NUM_THREADS"] = "1", ["OPENBLAS_NUM_THREADS"] = "1" },
        };
        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEndAsync();
        JsonSerializer.Serialize(process.StandardInput.BaseStream, input, JsonSerializerOptions.Web);
        process.StandardInput.Close();
        process.WaitForExit();
        return process.ExitCode == 0
            ? JsonSerializer.Deserialize<T>(output.Result, JsonSerializerOptions.Web)!
            : throw new InvalidOperationException($"{script} failed. It needs Debian's python3-graph-tool and python3-igraph, or what SBM_PEER_PYTHON names.");
    }
}

/// <summary>A network as scripts take and give it, with edges between nodes numbered from 0.</summary>
internal sealed record PeerNetwork(bool Directed, int NodeCount, int[] Sources, int[] Targets)
{
    public static PeerNetwork Of(Network network) => new(network.Directed, network.NodeCount, [.. network.Sources], [.. network.Targets]);

    public Network ToNetwork() => Network.FromEdges(NodeCount, Sources.Zip(Targets), Directed);
}
