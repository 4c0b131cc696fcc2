using System.Diagnostics;
using MathNet.Numerics.Statistics;
using Sbm.Benchmarks.Reporting;
using Sbm.Engine;
using Sbm.Engine.Execution;
using Sbm.Engine.Generation;
using Sbm.Engine.Networks;
using Sbm.Engine.Search;

namespace Sbm.Benchmarks.Performance;

/// <summary>What it costs to deal the same edges into more and more layers. On one thread.</summary>
internal static class ManyLayers
{
    private static readonly FitOptions Options = new() { Effort = Effort.Fast, UseLayers = true };

    public static string Run()
    {
        var planted = new PlantedModel(Edges: 3000, Groups: 10) { MeanDegree = 6 }.Draw(seed: 1).Network;
        var table = new MarkdownTable("Layers", "`fast`, s", "Its time over the estimate");
        foreach (var layers in (int[])[2, 10, 100, 1000])
        {
            var random = new Random(1);
            var network = planted.WithLayers(Enumerable.Range(0, planted.EdgeCount).Select(_ => $"{random.Next(layers)}"));

            // The first fits also compile the search.
            var seconds = Enumerable.Range(1, 9).Select(seed => Time(network, seed)).ToList().TakeLast(5).Median();
            var estimate = CostModel.Fit(NetworkSize.Of(network), Options.Effort, Options.ModelOptions);
            table.Add($"{layers:N0}", $"{seconds:F2}", $"{seconds / estimate.Seconds:F2}");
        }

        return table.ToString();
    }

    private static double Time(Network network, int seed)
    {
        var clock = Stopwatch.StartNew();
        BlockModel.Fit(network, Options with { Seed = seed }, new RunControl { Threads = 1 });
        return clock.Elapsed.TotalSeconds;
    }
}
