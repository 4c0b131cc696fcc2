using System.CommandLine;
using Sbm.Benchmarks.Reporting;

namespace Sbm.Benchmarks.Performance;

/// <summary>Regenerates the figures of <c>docs/performance.md</c>.</summary>
internal static class PerformanceCommand
{
    private static readonly Dictionary<string, Func<string?, Task<string>>> Sections = new()
    {
        ["fits"] = _ => FitRace.RunAsync(),
        ["leiden"] = _ => LeidenRace.RunAsync(),
        ["communities"] = _ => CommunityRace.OnShapesAsync(),
        ["communities-real"] = folder => Task.FromResult(CommunityRace.OnRealNetworks(folder)),
        ["communities-threads"] = _ => Task.FromResult(CommunityRace.OnTwoThreads()),
        ["threads"] = _ => Responsiveness.RunAsync(),
        ["python"] = _ => PythonCalls.RunAsync(),
        ["scale"] = _ => Scale.RunAsync(),
        ["weights"] = folder => Task.FromResult(WeightedRace.BesideGraphTool(folder)),
        ["weights-scale"] = _ => Task.FromResult(WeightedRace.AtScale()),
        ["layers"] = _ => Task.FromResult(ManyLayers.Run()),
        ["sampling"] = _ => Task.FromResult(ChainSpeed.EffectiveSamples()),
        ["sweeps"] = _ => Task.FromResult(ChainSpeed.SweepCosts()),
    };

    public static Command Create()
    {
        var chosen = new Argument<string[]>("sections") { Description = "The sections to measure. By default, all." };
        chosen.AcceptOnlyFromAmong([.. Sections.Keys]);
        var networks = new Option<DirectoryInfo>("--networks") { Description = "A folder of networks, for weights and communities-real." };
        var command = new Command("performance", "Measures speed and memory beside graph-tool and Leiden, and writes docs/performance.md.")
        {
            chosen, networks.AcceptExistingOnly(),
        };
        command.SetAction(async (arguments, _) =>
        {
            foreach (var name in arguments.GetValue(chosen) is { Length: > 0 } names ? names : [.. Sections.Keys])
            {
                Docs.ReplaceSection(Docs.Performance, name, await Sections[name](arguments.GetValue(networks)?.FullName));
            }
        });
        return command;
    }
}
