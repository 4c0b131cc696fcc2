using Sbm.Benchmarks.Peers;
using Sbm.Benchmarks.Reporting;
using Sbm.Engine.Execution;
using Sbm.Engine.Generation;
using Sbm.Engine.Networks;
using Sbm.Engine.Search;

namespace Sbm.Benchmarks.Performance;

/// <summary>What cores that this machine lacks would give.</summary>
internal static class ManyCores
{
    /// <summary>With so many, only what cannot be shared takes time.</summary>
    private const int Unlimited = 1 << 20;

    public static string Run()
    {
        (string Name, Network Network, Effort Effort)[] cases =
        [
            ("email-Enron", GraphToolCollection.Load("email-Enron"), Effort.Balanced),
            .. Shapes.All().Take(2).Select(shape => (shape.Name, shape.Network, Effort.Fast)),
            ("Planted groups", new PlantedModel(10_000_000, 250).Draw(seed: 1).Network, Effort.Fast),
        ];
        var table = new MarkdownTable("Network", "Edges", "Effort", "Serial share, %", "2 cores", "4 cores", "16 cores");
        SpeedUps(cases[0].Network, Effort.Fast);
        foreach (var (name, network, effort) in cases)
        {
            var speedUps = SpeedUps(network, effort);
            table.Add([
                name, $"{network.EdgeCount:N0}", $"`{effort.ToString().ToLowerInvariant()}`",
                $"{100 / speedUps[^1]:F0}", .. speedUps[..^1].Select(speedUp => $"{speedUp:F1}")]);
        }

        return table.ToString();
    }

    private static double[] SpeedUps(Network network, Effort effort)
    {
        // A copy, so that nothing is cached from an earlier fit.
        var work = new FitWork(network.WithAttributes([]), new FitOptions { Effort = effort, Seed = 1 });
        var cores = new SimulatedCores([2, 4, 16, Unlimited]);
        work.Finish([[work.RunPart(stage: 0, part: 0, earlier: [], new PartContext { StandIn = cores.Run })]]);
        return cores.SpeedUps();
    }
}
