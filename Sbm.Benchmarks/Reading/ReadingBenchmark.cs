using System.CommandLine;
using Sbm.Benchmarks.Peers;
using Sbm.Benchmarks.Reporting;
using Sbm.Engine.Formats;

namespace Sbm.Benchmarks.Reading;

/// <summary>Times the edge-list reader beside pandas' and igraph's, on the same random files.</summary>
internal static class ReadingBenchmark
{
    private static readonly (string Title, char Separator, string Prefix, bool Weighted)[] Kinds =
    [
        ("Numbers, spaces", ' ', "", false),
        ("Numbers, commas", ',', "", false),
        ("Numbers and a weight, spaces", ' ', "", true),
        ("Names, tabs", '\t', "gene", false),
    ];

    public static Command Create()
    {
        var edges = new Option<int>("--edges") { Description = "The edges in each file, among a tenth as many nodes.", DefaultValueFactory = _ => 10_000_000 };
        var runs = new Option<int>("--runs") { Description = "The readings whose median is taken.", DefaultValueFactory = _ => 3 };
        var command = new Command("reading", "Times the edge-list reader beside pandas' and igraph's, for docs/formats.md.") { edges, runs };
        command.SetAction(arguments => Run(arguments.GetValue(edges), arguments.GetValue(runs)));
        return command;
    }

    private static void Run(int edges, int runs)
    {
        var table = new MarkdownTable("File", "MB", "Sbm", "pandas", "igraph");
        var versions = new SortedSet<string>();
        var path = Path.GetTempFileName();
        try
        {
            foreach (var (title, separator, prefix, weighted) in Kinds)
            {
                WriteRandomEdges(path, edges, separator, prefix, weighted);
                table.Add(title, $"{new FileInfo(path).Length / 1e6:F0}", Median(() => ReadWithSbm(path)), Peer("pandas"), separator == ',' ? "–" : Peer("igraph"));

                string Peer(string reader) => Median(() =>
                {
                    var timing = Python.Call<Timing>("Reading/readers.py", new { reader, path, separator, ncol = weighted || prefix != "" });
                    versions.Add($"{reader} {timing.Version}");
                    return timing;
                });
            }
        }
        finally
        {
            File.Delete(path);
        }

        Docs.ReplaceSection(Docs.Performance, "reading", $"{table}\n\nMedians of {runs} runs on {edges:N0} edges, with {string.Join(" and ", versions)}.");

        string Median(Func<Timing> read)
        {
            Timing[] timings = [.. Enumerable.Range(0, runs).Select(_ => read()).OrderBy(timing => timing.Seconds)];
            return timings.All(timing => timing.Edges == edges) ? $"{timings[runs / 2].Seconds:F2} s" : throw new InvalidOperationException("A reader found the wrong number of edges.");
        }
    }

    private static Timing ReadWithSbm(string path)
    {
        GC.Collect();
        var start = Environment.CpuUsage.TotalTime;
        using var file = File.OpenRead(path);
        var edges = NetworkReader.Read(file).Network.EdgeCount;
        return new((Environment.CpuUsage.TotalTime - start).TotalSeconds, edges, Version: null);
    }

    /// <summary>Both ends are drawn at random, which is the worst case for finding nodes by name.</summary>
    private static void WriteRandomEdges(string path, int edges, char separator, string prefix, bool weighted)
    {
        var random = new Random(1);
        using var file = new StreamWriter(path);
        for (var edge = 0; edge < edges; edge++)
        {
            file.Write($"{prefix}{random.Next(edges / 10)}{separator}{prefix}{random.Next(edges / 10)}");
            file.Write(weighted ? $"{separator}{random.Next(1, 1000) / 100.0}\n" : "\n");
        }
    }

    private sealed record Timing(double Seconds, int Edges, string? Version);
}
