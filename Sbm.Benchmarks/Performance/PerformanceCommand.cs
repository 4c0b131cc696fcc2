using System.CommandLine;
using Sbm.Benchmarks.Reporting;

namespace Sbm.Benchmarks.Performance;

/// <summary>Regenerates the figures of <c>docs/performance.md</c>.</summary>
internal static class PerformanceCommand
{
    private static readonly Dictionary<string, Func<Folders, Task<string>>> Sections = new()
    {
        ["fits"] = _ => FitRace.RunAsync(),
        ["leiden"] = _ => LeidenRace.RunAsync(),
        ["communities"] = _ => CommunityRace.OnShapesAsync(),
        ["communities-real"] = folders => Task.FromResult(CommunityRace.OnRealNetworks(folders.Networks)),
        ["communities-threads"] = _ => Task.FromResult(CommunityRace.OnTwoThreads()),
        ["communities-scale"] = _ => Scale.BothStructuresAsync(),
        ["threads"] = _ => Responsiveness.RunAsync(),
        ["python"] = _ => PythonCalls.RunAsync(),
        ["scale"] = _ => Scale.RunAsync(),
        ["weights"] = folders => Task.FromResult(WeightedRace.BesideGraphTool(folders.Networks)),
        ["weights-scale"] = _ => Task.FromResult(WeightedRace.AtScale()),
        ["layers"] = _ => Task.FromResult(ManyLayers.Run()),
        ["sampling"] = _ => Task.FromResult(ChainSpeed.EffectiveSamples()),
        ["sweeps"] = _ => Task.FromResult(ChainSpeed.SweepCosts()),
        ["release-fits"] = folders => Task.FromResult(folders.BesideRelease.Fits()),
        ["release-chains"] = folders => Task.FromResult(folders.BesideRelease.Chains(folders.Networks)),
    };

    public static Command Create()
    {
        var chosen = new Argument<string[]>("sections") { Description = "The sections to measure. By default, all that can be." };
        chosen.AcceptOnlyFromAmong([.. Sections.Keys]);
        var networks = new Option<DirectoryInfo>("--networks") { Description = "A folder of networks, for weights, communities-real and release-chains." };
        var release = new Option<DirectoryInfo>("--release") { Description = "The folder of an earlier build, for the release sections." };
        var command = new Command("performance", "Measures speed and memory beside graph-tool and Leiden, and writes docs/performance.md.")
        {
            chosen, networks.AcceptExistingOnly(), release.AcceptExistingOnly(),
        };
        command.SetAction(async (arguments, _) =>
        {
            var folders = new Folders(arguments.GetValue(networks)?.FullName, arguments.GetValue(release)?.FullName);
            var possible = Sections.Keys.Where(name => folders.Release is not null || !name.StartsWith("release", StringComparison.Ordinal));
            foreach (var name in arguments.GetValue(chosen) is { Length: > 0 } names ? names : possible)
            {
                Docs.ReplaceSection("docs/performance.md", name, await Sections[name](folders));
            }

            Docs.ReplaceSection("docs/performance.md", "hardware", Hardware.Line);
        });
        return command;
    }

    private sealed record Folders(string? Networks, string? Release)
    {
        public BesideRelease BesideRelease => new(Release ?? throw new InvalidOperationException("This section needs --release."));
    }
}
