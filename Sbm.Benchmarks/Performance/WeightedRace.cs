using System.Diagnostics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Sbm.Benchmarks.Peers;
using Sbm.Benchmarks.Reporting;
using Sbm.Engine;
using Sbm.Engine.Execution;
using Sbm.Engine.Generation;
using Sbm.Engine.Networks;
using Sbm.Engine.Search;

namespace Sbm.Benchmarks.Performance;

/// <summary>What weights cost: fits beside graph-tool's, and a million edges with and without them. All on one thread.</summary>
internal static class WeightedRace
{
    private const int FewestEdges = 4000;
    private const int MostEdges = 25_000;
    private const int MillionEdges = 1_000_000;

    private static readonly Effort[] Efforts = [Effort.Fast, Effort.Balanced];

    public static string BesideGraphTool(string? folder)
    {
        var networks = folder is null ? [("planted", Planted(20_000, 20))] : NetworkFolder.Load(folder);
        var table = new MarkdownTable(
            "Network", "Edges", "graph-tool, s", "`fast`, s", "`balanced`, s", "Its groups", "Its bins", "Its time over the estimate");
        List<double[]> speedUps = [];
        WarmUp();
        foreach (var (name, network) in networks.Where(entry => IsInRace(entry.Network)))
        {
            var peer = PeerFit.Of(network, seed: 1, Transformed(network));
            var fits = Array.ConvertAll(Efforts, effort => Time(network, effort, useWeights: true));
            var (seconds, result) = fits[^1];
            var estimate = CostModel.Fit(NetworkSize.Of(network), Efforts[^1], new() { UseWeights = true });
            if (peer.HasEnded)
            {
                speedUps.Add(Array.ConvertAll(fits, fit => peer.Seconds / fit.Seconds));
            }

            table.Add([
                name, $"{network.EdgeCount:N0}", peer.HasEnded ? $"{peer.Seconds:F1}" : $"over {peer.Seconds:F0}",
                .. fits.Select(fit => $"{fit.Seconds:F2}"),
                $"{result.Hierarchy.GroupCounts[0]}", $"{result.Model.WeightCuts!.Count + 1}", $"{seconds / estimate.Seconds:F2}"]);
        }

        var means = Efforts.Select((_, column) => $"{speedUps.Select(row => row[column]).GeometricMean():F1}");
        table.Add(["Times as fast where graph-tool ended, geometric mean", "", "1", .. means, "", "", ""]);
        return table.ToString();
    }

    public static string AtScale()
    {
        var network = Planted(MillionEdges, groups: 80);
        var table = new MarkdownTable("What is used", "Groups found, of 80", "`fast`, s", "Ratio");
        WarmUp();
        var (plain, weighted) = (Time(network, Effort.Fast, useWeights: false), Time(network, Effort.Fast, useWeights: true));
        void Add(string used, double seconds, FitResult result) =>
            table.Add(used, $"{result.Hierarchy.GroupCounts[0]}", $"{seconds:F1}", $"{seconds / plain.Seconds:F2}");
        Add("The edges alone", plain.Seconds, plain.Result);
        Add("Weights", weighted.Seconds, weighted.Result);

        var (dated, clock) = (Dated(), Stopwatch.StartNew());
        var fit = BlockModel.Fit(dated, new FitOptions { Effort = Effort.Fast, UseTimes = true, Seed = 1 }, new RunControl { Threads = 1 });
        var periods = BlockModel.FindPeriods(dated, fit).Periods;
        Add($"Dates, which gave periods from {string.Join(" and ", periods.Select(period => period.From))}", clock.Elapsed.TotalSeconds, fit);
        return table.ToString();
    }

    private static bool IsInRace(Network network) =>
        network is { HasWeights: true, Layers: null, Types: null, EdgeCount: > FewestEdges and <= MostEdges };

    /// <summary>graph-tool's manual takes the logarithm of positive weights, to bring them nearer to normal.</summary>
    private static double[] Transformed(Network network)
    {
        double[] weights = [.. network.Weights];
        return weights.All(weight => weight > 0) ? Array.ConvertAll(weights, weight => Math.Log(weight)) : weights;
    }

    /// <summary>Weights within a group are one standard deviation higher.</summary>
    private static Network Planted(int edges, int groups)
    {
        var (network, planted) = new PlantedModel(edges, groups).Draw(seed: 1);
        var random = new Random(1);
        bool IsInside(int edge) => planted[network.Sources[edge]] == planted[network.Targets[edge]];
        return network.WithWeights(Enumerable.Range(0, edges).Select(edge => Normal.Sample(random, IsInside(edge) ? 1 : 0, 1)));
    }

    /// <summary>Each edge has a day from 2010 to 2019. From 2015, the first twenty groups are merged in pairs.</summary>
    private static Network Dated()
    {
        var (network, planted) = new PlantedModel(MillionEdges, Groups: 80).Draw(seed: 1);
        var random = new Random(1);
        var members = Enumerable.Range(0, network.NodeCount).GroupBy(node => planted[node]).ToDictionary(group => group.Key, Enumerable.ToArray);
        DateTime[] days = [.. Enumerable.Range(0, MillionEdges).Select(_ => new DateTime(2010, 1, 1).AddDays(random.Next(3652)))];
        int TargetOf(int edge) => planted[network.Targets[edge]] is < 20 and var group && days[edge].Year >= 2015 && random.Next(2) == 0
            ? members[group ^ 1][random.Next(members[group ^ 1].Length)]
            : network.Targets[edge];
        var edges = Enumerable.Range(0, MillionEdges).Select(edge => (network.Sources[edge], TargetOf(edge)));
        return Network.FromEdges(network.NodeNames, edges, directed: false).WithTimes(days);
    }

    private static void WarmUp() => Time(Planted(20_000, 20), Effort.Balanced, useWeights: true);

    private static (double Seconds, FitResult Result) Time(Network network, Effort effort, bool useWeights)
    {
        // A copy, so that nothing is cached from an earlier fit.
        var fresh = network.WithWeights(network.Weights.ToArray());
        var clock = Stopwatch.StartNew();
        var result = BlockModel.Fit(
            fresh, new FitOptions { Effort = effort, UseWeights = useWeights, Seed = 1 }, new RunControl { Threads = 1 });
        return (clock.Elapsed.TotalSeconds, result);
    }
}
