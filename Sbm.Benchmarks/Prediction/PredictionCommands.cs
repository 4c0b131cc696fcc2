using System.CommandLine;
using Sbm.Benchmarks.Reporting;

namespace Sbm.Benchmarks.Prediction;

/// <summary>
/// Regenerates the docs' sections on prediction. Each needs a process to itself, to time it.
/// </summary>
internal static class PredictionCommands
{
    public static Command Accuracy()
    {
        var folder = new Option<DirectoryInfo>("--networks") { Description = "A folder of networks.", Required = true }
            .AcceptExistingOnly();
        var splits = new Option<int>("--splits") { Description = "The splits of each network.", DefaultValueFactory = _ => 3 };
        var command = new Command("prediction", "Measures how well hidden edges are predicted.") { folder, splits };
        command.SetAction(parsed => Docs.ReplaceSection(
            Docs.Validation, command.Name, HiddenEdges.Measure(parsed.GetRequiredValue(folder).FullName, parsed.GetValue(splits))));
        return command;
    }

    public static Command Scale()
    {
        var command = new Command("prediction-scale", "Measures the time and memory of a prediction on a million edges.");
        command.SetAction(_ => Docs.ReplaceSection(Docs.Performance, command.Name, MillionEdges.Measure()));
        return command;
    }
}
