using Sbm.Benchmarks.Peers;
using Sbm.Benchmarks.Reporting;
using Sbm.Benchmarks.Service;

namespace Sbm.Benchmarks.Performance;

/// <summary>Times the Python package, as a wheel installed it, on a small file and on a large matrix.</summary>
internal static class PythonCalls
{
    public static async Task<string> RunAsync()
    {
        await using var installation = await Installation.CreateAsync(durable: true);
        var server = (await installation.StartApiAsync(runsJobs: true)).Http.BaseAddress;
        var football = Path.Combine(Docs.Root, "samples", "football.csv");
        var times = Python.Call<Times>("Performance/python_calls.py", new { server, football }, Python.OtherInterpreter);

        var table = new MarkdownTable("`sbm.fit(…).communities`", "The wheel's command, s", "A service, s");
        table.Add("football, first call", $"{times.Command.First:F2}", $"{times.Service.First:F2}");
        table.Add("football, later calls", $"{times.Command.Later:F2}", $"{times.Service.Later:F2}");
        table.Add("A SciPy matrix of a million edges, beside the fit", $"{times.Command.Trip:F2}", $"{times.Service.Trip:F2}");
        return table.ToString();
    }

    private sealed record Times(Calls Command, Calls Service);

    private sealed record Calls(double First, double Later, double Trip);
}
