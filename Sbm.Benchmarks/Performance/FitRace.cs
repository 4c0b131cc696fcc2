using MathNet.Numerics.Statistics;
using Sbm.Benchmarks.Peers;
using Sbm.Benchmarks.Reporting;
using Sbm.Benchmarks.Service;
using Sbm.Engine;
using Sbm.Engine.Execution;
using Sbm.Engine.Model;
using Sbm.Engine.Search;

namespace Sbm.Benchmarks.Performance;

/// <summary>Fits at each effort beside default runs of graph-tool and Leiden, all on one thread.</summary>
internal static class FitRace
{
    private static readonly Effort[] Efforts = [Effort.Fast, Effort.Balanced, Effort.Thorough];
    private static readonly (string Name, bool LargestComponent)[] Networks =
        [("power", false), ("polblogs", true), ("hep-th", false), ("as-22july06", false), ("cond-mat", false)];

    public static async Task<string> RunAsync()
    {
        await using var installation = await Installation.CreateAsync(durable: true);
        var api = await TimedFit.WarmServiceAsync(installation);
        var table = new MarkdownTable(["Network", "Edges", "graph-tool", .. Efforts.Select(effort => $"`{NameOf(effort)}`"), "Leiden"]);
        List<Series> curves = [];
        List<(Effort Effort, double SpeedUp, double AgainstEstimate)> runs = [];
        List<double> leidenSpeedUps = [];
        var version = "";
        foreach (var (name, largestComponent) in Networks)
        {
            var network = GraphToolCollection.Load(name, largestComponent);
            var path = await api.UploadAsync(network);
            PeerFit[] peers = [.. TimedFit.Seeds.Select(seed => PeerFit.Of(network, seed))];
            var peerSeconds = peers.Select(peer => peer.Seconds).Median();
            var peerScores = Array.ConvertAll(peers, peer => BlockModel.Score(network, Hierarchy.FromLevels(peer.Levels)).Bits);
            var peerBits = peerScores.Median();
            var leidenSeconds = PeerClustering.Leiden(network, TimedFit.Seeds).Seconds;
            var fits = await TimedFit.OverSeedsAsync(api, path, [.. Efforts.Select(NameOf)]);
            foreach (var (effort, fit) in Efforts.Zip(fits))
            {
                var estimate = CostModel.Fit(NetworkSize.Of(network), effort, new ModelOptions());
                runs.Add((effort, peerSeconds / fit.Seconds, fit.Seconds / estimate.Seconds));
            }

            version = peers[0].Version;
            leidenSpeedUps.Add(peerSeconds / leidenSeconds);
            table.Add([
                name, $"{network.EdgeCount:N0}", $"{peerBits:N0} ({peerScores.Max():N0}) in {peerSeconds:F1} s",
                .. fits.Select(fit => $"{fit.Bits:N0} ({fit.WorstBits:N0}) in {fit.Seconds:F2} s"), $"{leidenSeconds:F3} s"]);
            curves.Add(new Series(name, [.. fits.Select(fit => (fit.Seconds / peerSeconds, 100 * ((fit.Bits / peerBits) - 1)))]));
        }

        var means = Efforts.Select(effort => runs.Where(run => run.Effort == effort).Select(run => run.SpeedUp).GeometricMean());
        table.Add(["Times as fast, geometric mean", "", "1", .. means.Select(mean => $"{mean:F1}"), $"{leidenSpeedUps.GeometricMean():F0}"]);
        var plot = new Chart(
            "Description length against time, at the three efforts",
            new("Time, as a share of graph-tool's", Logarithmic: true),
            new("Bits beside graph-tool's, %"),
            [.. curves, new Series("graph-tool", [(1, 0)], Mark.Points)]);
        return $"{table}\n\n{Docs.SavePlot("performance-fits", plot)}\n\nThe peer is graph-tool {version}. "
            + $"These fits took from {runs.Min(run => run.AgainstEstimate):F2} to {runs.Max(run => run.AgainstEstimate):F2} times their estimate.";
    }

    private static string NameOf(Effort effort) => effort.ToString().ToLowerInvariant();
}
