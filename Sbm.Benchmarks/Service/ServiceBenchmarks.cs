using System.CommandLine;
using Sbm.Benchmarks.Reporting;

namespace Sbm.Benchmarks.Service;

/// <summary>The commands that run the service as real processes.</summary>
internal static class ServiceBenchmarks
{
    public static Command Soak() =>
        Measurement("soak", "Kills workers and restarts the database under mixed jobs.", "--jobs", 1000, Service.Soak.RunAsync);

    public static Command Load() => Measurement("load", "Polls with 100 clients while all cores fit.", "--seconds", 20, Service.Load.RunAsync);

    public static Command Lists() => Measurement("lists", "Filters the list of jobs when very many are stored.", "--jobs", 100_000, Service.Lists.RunAsync);

    public static Command ScaleOut() => Measurement("scale-out", "Times two one-thread workers against one.", "--edges", 60_000, Service.ScaleOut.RunAsync);

    public static Command ReleaseDump()
    {
        var command = new Command("release-dump", "Writes this release's database as a fixture for the tests of later ones.");
        command.SetAction((_, _) => Service.ReleaseDump.WriteAsync());
        return command;
    }

    private static Command Measurement(string name, string description, string sizeFlag, int fullSize, Func<int, Task<string>> measure)
    {
        var size = new Option<int?>(sizeFlag) { Description = $"In place of {fullSize}, for a trial that leaves the docs alone." };
        var command = new Command(name, description) { size };
        command.SetAction(async (parsed, _) =>
        {
            var table = await measure(parsed.GetValue(size) ?? fullSize);
            if (parsed.GetValue(size) is null)
            {
                Docs.ReplaceSection(Docs.Performance, name, $"{table}");
            }
            else
            {
                Console.WriteLine(table);
            }
        });
        return command;
    }
}
