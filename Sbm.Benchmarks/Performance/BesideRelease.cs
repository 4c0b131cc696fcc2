using MathNet.Numerics.Statistics;
using Sbm.Benchmarks.Peers;
using Sbm.Benchmarks.Reporting;
using Sbm.Engine.Networks;

namespace Sbm.Benchmarks.Performance;

/// <summary>This engine beside an earlier build, on one thread each.</summary>
internal sealed class BesideRelease(string releaseFolder)
{
    private const int FitTurns = 7;
    private const int ChainRuns = 3;
    private const int MostChainEdges = 3000;
    private const int FewestChainEdges = 900;
    private const int MostChainNodes = 400;

    private static readonly TimeSpan ChainTime = TimeSpan.FromSeconds(12);

    private readonly EngineBuild[] builds = [new(releaseFolder), new(AppContext.BaseDirectory)];

    public string Fits()
    {
        var table = new MarkdownTable("Network", "Our bits beside the release's, %", "Our time over the release's", "Least", "Most");
        List<double> medians = [];
        Array.ForEach(builds, build => build.Fit(GraphToolCollection.Load("polblogs"), new { Effort = "balanced" }));
        foreach (var name in (string[])["power", "polblogs", "hep-th", "as-22july06", "cond-mat"])
        {
            var network = GraphToolCollection.Load(name);
            var turns = Enumerable.Range(0, FitTurns).Select(seed =>
            {
                // Each goes first in every other turn.
                var options = new { Effort = "fast", Seed = seed };
                var (first, second) = (builds[seed % 2].Fit(network, options), builds[1 - (seed % 2)].Fit(network, options));
                var (release, ours) = seed % 2 == 0 ? (first, second) : (second, first);
                return (Ratio: ours.Seconds / release.Seconds, Excess: 100 * ((ours.Bits / release.Bits) - 1));
            }).ToList();
            var ratios = turns.ConvertAll(turn => turn.Ratio);
            medians.Add(ratios.Median());
            var excess = turns.Select(turn => turn.Excess).Median();
            table.Add(name, $"{excess:+0.00;−0.00;0.00}", $"{medians[^1]:F2}", $"{ratios.Min():F2}", $"{ratios.Max():F2}");
        }

        table.Add("Geometric mean", "", $"{medians.GeometricMean():F2}", "", "");
        return table.ToString();
    }

    /// <summary>The two builds run at the same time, so that both meet the same machine.</summary>
    public string Chains(string? folder)
    {
        var networks = folder is null ? [("celegansneural", GraphToolCollection.Load("celegansneural"))] : NetworkFolder.Load(folder);
        var table = new MarkdownTable("Network", "The release, a second", "Now, a second", "Ratio");
        List<double> ratios = [];
        foreach (var (name, network) in networks.Where(entry => SuitsChains(entry.Network)))
        {
            double Rate(EngineBuild build, int seed)
            {
                var options = new { Fit = new { Effort = "fast", Seed = seed }, Chains = 1, BurnIn = 0, Thin = 20, Samples = 1_000_000 };
                var trace = build.TraceOfGroups(network, options, ChainTime);
                return ChainSpeed.Rate(trace, ChainTime.TotalSeconds);
            }

            double MeanRate(EngineBuild build) => Enumerable.Range(1, ChainRuns).Select(seed => Rate(build, seed)).GeometricMean();
            var tasks = Array.ConvertAll(builds, build => Task.Run(() => MeanRate(build)));
            var (before, now) = (tasks[0].Result, tasks[1].Result);
            ratios.Add(now / before);
            table.Add(name, $"{before:F1}", $"{now:F1}", $"{ratios[^1]:F1}");
        }

        table.Add("Geometric mean", "", "", $"{ratios.GeometricMean():F1}");
        return table.ToString();
    }

    /// <summary>On smaller networks every build mixes at once, and on larger ones none does in this time.</summary>
    private static bool SuitsChains(Network network) =>
        network is { NodeCount: <= MostChainNodes, EdgeCount: >= FewestChainEdges and <= MostChainEdges };
}
