using MathNet.Numerics.Statistics;
using Sbm.Benchmarks.Peers;
using Sbm.Benchmarks.Reporting;
using Sbm.Benchmarks.Service;
using Sbm.Engine.Execution;
using Sbm.Engine.Model;
using Sbm.Engine.Search;

namespace Sbm.Benchmarks.Performance;

/// <summary>Fast fits of a million edges beside Leiden, all on one thread.</summary>
internal static class LeidenRace
{
    public static async Task<string> RunAsync()
    {
        await using var installation = await Installation.CreateAsync(durable: true);
        var api = await TimedFit.WarmServiceAsync(installation);
        var table = new MarkdownTable("Shape", "Nodes", "Edges", "`fast`, s", "Leiden, s", "Ratio", "Our time over the estimate");
        List<double> ratios = [];
        foreach (var (name, network) in Shapes.All())
        {
            var (seconds, _, _) = (await TimedFit.OverSeedsAsync(api, await api.UploadAsync(network), ["fast"])).Single();
            var leidenSeconds = PeerClustering.Leiden(network, TimedFit.Seeds).Seconds;
            var estimate = CostModel.Fit(NetworkSize.Of(network), Effort.Fast, new ModelOptions());
            ratios.Add(seconds / leidenSeconds);
            table.Add(
                name, $"{network.NodeCount:N0}", $"{network.EdgeCount:N0}", $"{seconds:F1}", $"{leidenSeconds:F1}",
                $"{ratios[^1]:F1}", $"{seconds / estimate.Seconds:F2}");
        }

        table.Add("Geometric mean", "", "", "", "", $"{ratios.GeometricMean():F1}", "");
        return table.ToString();
    }
}
