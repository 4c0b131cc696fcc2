using System.CommandLine;

namespace Sbm.Benchmarks;

internal static class Program
{
    private static Task<int> Main(string[] arguments)
    {
        var root = new RootCommand("Measures the figures that stand in the docs.")
        {
            Service.ServiceBenchmarks.Soak(),
            Service.ServiceBenchmarks.Load(),
            Service.ServiceBenchmarks.Lists(),
            Service.ServiceBenchmarks.ScaleOut(),
            Service.ServiceBenchmarks.ReleaseDump(),
            Performance.PerformanceCommand.Create(),
            Validation.ValidationCommand.Create(),
            Prediction.PredictionCommands.Accuracy(),
            Prediction.PredictionCommands.Scale(),
            Reading.ReadingBenchmark.Create(),
        };
        return root.Parse(arguments).InvokeAsync();
    }
}
