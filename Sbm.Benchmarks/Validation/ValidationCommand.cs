using System.CommandLine;
using Sbm.Benchmarks.Reporting;

namespace Sbm.Benchmarks.Validation;

/// <summary>What the sections share.</summary>
/// <param name="Folder">Real networks, for the sections that use some. It may be null.</param>
/// <param name="MostEdges">Larger networks are left out.</param>
internal sealed record ValidationSettings(string? Folder, int MostEdges)
{
    /// <summary>Fixed, so that no run is picked for its result.</summary>
    public const int Seed = 1;
}

/// <summary>Regenerates the measured sections of <c>docs/validation.md</c>.</summary>
internal static class ValidationCommand
{
    private static readonly OrderedDictionary<string, Func<ValidationSettings, string>> Sections = new()
    {
        ["blogs"] = _ => PoliticalBlogs.Measure(),
        ["networks"] = EmpiricalNetworks.Measure,
        ["resolution"] = ResolutionLimit.Measure,
        ["noise"] = RandomNetworks.Measure,
        ["warnings"] = WarningRates.Measure,
        ["communities"] = KnownClasses.Measure,
        ["weights"] = _ => PlantedWeights.Measure(),
        ["calibration"] = _ => Calibration.Measure(),
        ["partitions"] = _ => PartitionCountError.Measure(),
        ["evidence"] = _ => EvidenceError.Measure(),
        ["canonical"] = _ => CanonicalForms.Measure(),
        ["graph-tool"] = _ => GraphToolScores.Measure(),
    };

    public static Command Create()
    {
        var sections = new Argument<string[]>("sections") { Description = "The sections to regenerate. By default, all." }.AcceptOnlyFromAmong([.. Sections.Keys]);
        var folder = new Option<DirectoryInfo>("--networks") { Description = "A folder of real networks, for the sections that use some." }
            .AcceptExistingOnly();
        var mostEdges = new Option<int>("--most-edges") { Description = "Leave out larger networks, for a quick look.", DefaultValueFactory = _ => int.MaxValue };
        var command = new Command("validation", "Sets our figures beside the paper's, in docs/validation.md.") { sections, folder, mostEdges };
        command.SetAction(parsed =>
        {
            var settings = new ValidationSettings(parsed.GetValue(folder)?.FullName, parsed.GetValue(mostEdges));
            foreach (var name in parsed.GetValue(sections) is { Length: > 0 } chosen ? chosen : [.. Sections.Keys])
            {
                Docs.ReplaceSection(Docs.Validation, name, Sections[name](settings));
            }
        });
        return command;
    }
}
