using System.Diagnostics;
using MathNet.Numerics.Statistics;
using Sbm.Benchmarks.Peers;
using Sbm.Benchmarks.Reporting;
using Sbm.Benchmarks.Service;
using Sbm.Engine;
using Sbm.Engine.Execution;
using Sbm.Engine.Generation;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Search;

namespace Sbm.Benchmarks.Performance;

/// <summary>Fits of the planted-partition model beside Leiden, NetworKit and graph-tool, and what the communities of a nested fit cost.</summary>
internal static class CommunityRace
{
    private static readonly FitOptions Fast = new() { Structure = GroupStructure.Communities, Effort = Effort.Fast };

    public static async Task<string> OnShapesAsync()
    {
        await using var installation = await Installation.CreateAsync(durable: true);
        var api = await TimedFit.WarmServiceAsync(installation);
        var table = new MarkdownTable(
            "Shape", "Leiden, s", "`fast`, first", "`fast`, later", "PLM", "Our bits beside Leiden's", "Our time over the estimate", "Communities of a nested fit");
        List<(double First, double Later, double Plm)> ratios = [];
        foreach (var (name, network) in Shapes.All())
        {
            var path = await api.UploadAsync(network);
            List<TimedFit> fits = [];
            foreach (var seed in TimedFit.Seeds.Prepend(0))
            {
                fits.Add(await TimedFit.RunAsync(api, path, "fast", seed: seed, structure: "communities"));
            }

            var nested = await TimedFit.RunAsync(api, path, "fast");
            var (leiden, later) = (PeerClustering.Leiden(network, TimedFit.Seeds), fits.Skip(1).Select(fit => fit.Seconds).Median());
            var plm = PeerClustering.Plm(network, TimedFit.Seeds);
            var ratio = (First: fits[0].Seconds / leiden.Seconds, Later: later / leiden.Seconds, Plm: plm.Seconds / leiden.Seconds);
            ratios.Add(ratio);
            table.Add(
                name, $"{leiden.Seconds:F1}", $"{ratio.First:F2}", $"{ratio.Later:F2}", $"{ratio.Plm:F2}",
                Beside(fits.Max(fit => fit.Bits), BitsOf(network, leiden)),
                $"{later / CostModel.Fit(NetworkSize.Of(network), Effort.Fast, Fast.ModelOptions).Seconds:F2}", $"{nested.ResultSeconds / nested.Seconds:F2}");
        }

        string Mean(Func<(double First, double Later, double Plm), double> column) => $"{ratios.Select(column).GeometricMean():F2}";
        table.Add("Geometric mean", "", Mean(ratio => ratio.First), Mean(ratio => ratio.Later), Mean(ratio => ratio.Plm), "", "", "");
        return table.ToString();
    }

    public static string OnRealNetworks(string? folder)
    {
        var networks = ((string[])["cond-mat", "email-Enron"]).Select(name => (Name: name, Network: GraphToolCollection.Load(name)))
            .Concat(folder is null ? [] : NetworkFolder.Load(folder)).ToList();
        var table = new MarkdownTable("Network", "Edges", "Leiden", "`fast`", "`balanced`", "PLM", "graph-tool");
        var versions = "";
        Run(networks[0].Network, Fast with { Effort = Effort.Balanced }, threads: 1);
        foreach (var (name, network) in networks)
        {
            var leiden = PeerClustering.Leiden(network, TimedFit.Seeds);
            var (plm, graphTool) = (PeerClustering.Plm(network, TimedFit.Seeds), PeerClustering.GraphTool(network, seeds: [1]));
            string Cell(double bits, double seconds) => $"{bits:N0}; {seconds / leiden.Seconds:0.0#} ×";
            string Ours(Effort effort)
            {
                var runs = TimedFit.Seeds.Select(seed => Run(network, Fast with { Effort = effort, Seed = seed }, threads: 1)).ToList();
                return Cell(runs.Max(run => run.Fit.DescriptionLength.Bits), runs.Select(run => run.Seconds).Median());
            }

            table.Add(
                name, $"{network.EdgeCount:N0}", $"{BitsOf(network, leiden):N0}; {leiden.Seconds:F3} s", Ours(Effort.Fast), Ours(Effort.Balanced),
                Cell(BitsOf(network, plm), plm.Seconds), Cell(BitsOf(network, graphTool), graphTool.Seconds));
            versions = $"The peers are igraph {leiden.Version}, NetworKit {plm.Version} and graph-tool {graphTool.Version}.";
        }

        return $"{table}\n\n{versions}";
    }

    public static string OnTwoThreads()
    {
        var network = new PlantedModel(10_000_000, 250).Draw(seed: 1).Network;

        // In turns, since a shared machine's speed drifts.
        var pairs = TimedFit.Seeds.Select(_ => (One: Run(network, Fast, threads: 1), Two: Run(network, Fast, threads: 2))).ToList();
        var (one, two) = pairs.OrderBy(pair => pair.One.Seconds / pair.Two.Seconds).ElementAt(pairs.Count / 2);
        return one.Fit.Hierarchy.Levels[0].SequenceEqual(two.Fit.Hierarchy.Levels[0])
            ? $"On ten million planted edges, `fast` took {one.Seconds:F1} s on one thread and {two.Seconds:F1} s on two, "
                + $"which is {one.Seconds / two.Seconds:F2} times as fast. Both found the same {one.Fit.Hierarchy.GroupCounts[0]} communities, of 250."
            : throw new InvalidOperationException("Two threads found another partition than one.");
    }

    /// <summary>Each run gets a copy of the network, so that it pays for sorting it and laying it out.</summary>
    private static (FitResult Fit, double Seconds) Run(Network network, FitOptions options, int threads)
    {
        var copy = network.WithAttributes([]);
        GC.Collect();
        var clock = Stopwatch.StartNew();
        return (BlockModel.Fit(copy, options, new RunControl { Threads = threads }), clock.Elapsed.TotalSeconds);
    }

    /// <summary>The peer's shortest, by our formula.</summary>
    private static double BitsOf(Network network, PeerClustering peer) =>
        peer.Memberships.Min(membership => BlockModel.Score(network, Hierarchy.FromLevels([membership]), Fast.ModelOptions).Bits);

    private static string Beside(double bits, double otherBits) => $"{100 * ((bits / otherBits) - 1):+0.00;−0.00;0.00}%";
}
