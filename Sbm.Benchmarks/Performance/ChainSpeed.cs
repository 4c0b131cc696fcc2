using System.Diagnostics;
using MathNet.Numerics.Statistics;
using Sbm.Benchmarks.Peers;
using Sbm.Benchmarks.Reporting;
using Sbm.Engine;
using Sbm.Engine.Execution;
using Sbm.Engine.Generation;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Posterior.Diagnosis;
using Sbm.Engine.Sampling;
using Sbm.Engine.Search;

namespace Sbm.Benchmarks.Performance;

/// <summary>How fast one chain explores, beside graph-tool's, and how a sweep's cost depends on the number of groups.</summary>
internal static class ChainSpeed
{
    private const double Seconds = 8;
    private const int Runs = 5;

    public static string EffectiveSamples()
    {
        var table = new MarkdownTable(
            "Network", "Sbm, a second", "graph-tool, a second", "Ratio", "Least and most", "Sweep's time over its estimate");
        List<double> ratios = [];
        foreach (var name in new[] { "lesmis", "football", "netscience", "polblogs" })
        {
            var network = GraphToolCollection.Load(name, largestComponent: true);
            var runs = Enumerable.Range(1, Runs).Select(seed => Race(network, seed)).ToList();
            var (ours, theirs) = (runs.Select(run => run.Ours).GeometricMean(), runs.Select(run => run.Theirs).GeometricMean());
            var each = runs.ConvertAll(run => run.Ours / run.Theirs);
            var estimate = CostModel.Sweeps(NetworkSize.Of(network), runs.Sum(run => run.Sweeps), new ModelOptions());
            ratios.Add(ours / theirs);
            table.Add(
                name, $"{ours:F1}", $"{theirs:F1}", $"{ratios[^1]:F1}", $"{each.Min():F1}, {each.Max():F1}",
                $"{Runs * Seconds / estimate.Seconds:F2}");
        }

        table.Add("Geometric mean", "", "", $"{ratios.GeometricMean():F1}", "", "");
        return table.ToString();
    }

    /// <summary>One network whose 10,000 planted groups are taken as they are, or 100 at a time.</summary>
    public static string SweepCosts()
    {
        const int Sweeps = 5;
        var (network, planted) = new PlantedModel(1_000_000, 10_000) { HeavyTailed = false }.Draw(seed: 1);
        var table = new MarkdownTable("Groups at the start", "Groups at the end", "A sweep, ms", "Ratio");
        double? first = null;
        foreach (var together in new[] { 100, 1 })
        {
            var start = Hierarchy.FromLevels([Array.ConvertAll(planted, group => group / together)]);
            var chain = new MarkovChain(new Scorer(network, new ModelOptions()), start, beta: 1, seed: 1);
            chain.Sweep();
            var clock = Stopwatch.StartNew();
            for (var sweep = 0; sweep < Sweeps; sweep++)
            {
                chain.Sweep();
            }

            var milliseconds = clock.Elapsed.TotalMilliseconds / Sweeps;
            table.Add($"{start.GroupCounts[0]:N0}", $"{chain.Snapshot().GroupCounts[0]:N0}", $"{milliseconds:F0}", $"{milliseconds / (first ??= milliseconds):F2}");
        }

        return table.ToString();
    }

    /// <summary>The two chains run at the same time, so that both meet the same machine.</summary>
    private static (double Ours, double Theirs, int Sweeps) Race(Network network, int seed)
    {
        var start = BlockModel.Fit(network, new FitOptions { Seed = seed }).Hierarchy;
        var request = new { network = PeerNetwork.Of(network), levels = start.Levels, seconds = Seconds, seed };
        var theirs = Task.Run(() => Python.Call<double[]>("Performance/graph_tool_runs.py", request, Python.OtherInterpreter));
        var ours = Trace(network, start, seed);
        return (Rate(ours), Rate(theirs.Result), ours.Length);
    }

    private static double[] Trace(Network network, Hierarchy start, int seed)
    {
        var chain = new MarkovChain(new Scorer(network, new ModelOptions()), start, beta: 1, seed);
        List<double> trace = [];
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < Seconds; trace.Add(chain.Bits))
        {
            chain.Sweep();
        }

        return [.. trace];
    }

    /// <summary>The first fifth of each run is its burn-in.</summary>
    private static double Rate(double[] trace) =>
        ChainStatistics.Of([trace[(trace.Length / 5)..]]).Ess.GetValueOrDefault() / (Seconds * 0.8);
}
