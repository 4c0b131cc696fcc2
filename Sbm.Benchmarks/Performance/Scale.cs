using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using Sbm.Benchmarks.Reporting;
using Sbm.Benchmarks.Service;
using Sbm.Engine.Execution;
using Sbm.Engine.Generation;
using Sbm.Engine.Model;
using Sbm.Engine.Search;

namespace Sbm.Benchmarks.Performance;

/// <summary>Planted networks of growing size through upload, a fast fit on two threads, and download.</summary>
internal static class Scale
{
    private static readonly PlantedModel[] Models = [new(100_000, 25), new(1_000_000, 80), new(10_000_000, 250), new(100_000_000, 800)];

    public static async Task<string> RunAsync()
    {
        await using var installation = await Installation.CreateAsync(durable: true);
        var api = await TimedFit.WarmServiceAsync(installation);
        var table = new MarkdownTable(
            "Edges", "Groups planted", "Found", "Pairwise F1", "Upload, s", "Fit, s", "Download, s",
            "Service's peak, MB", "Estimate for the job, MB", "Communities alone, s");
        foreach (var model in Models)
        {
            await using var file = TemporaryFile();
            var planted = WriteEdgeList(model, file);
            var (network, upload) = await TimeAsync(() => api.UploadAsync(new StreamContent(file)));
            var fit = await TimedFit.RunAsync(api, network, "fast", threads: 2);
            var (answer, download) = await TimeAsync(() => api.Http.GetByteArrayAsync($"{fit.Job}/partition"));

            var partition = JsonSerializer.Deserialize<Partition>(answer, JsonSerializerOptions.Web)!;
            var truth = Array.ConvertAll(partition.Nodes, name => planted[int.Parse(name, CultureInfo.InvariantCulture)]);
            var peakBytes = installation.PeakBytes;
            var estimate = CostModel.Fit(new NetworkSize(model.Nodes, model.Edges, model.Directed), Effort.Fast, new ModelOptions());
            var communities = await TimedFit.RunAsync(api, network, "fast", threads: 2, structure: "communities");
            table.Add(
                $"{model.Edges:N0}", $"{model.Groups}", $"{partition.Levels[0].Max() + 1}", $"{Recovery.PairwiseF1(partition.Levels[0], truth):F3}",
                $"{upload:F1}", $"{fit.Seconds:F1}", $"{download:F1}", $"{peakBytes / 1e6:N0}", $"{estimate.Bytes / 1e6:N0}", $"{communities.Seconds:F1}");
        }

        return table.ToString();
    }

    /// <summary>Returns the group of each node.</summary>
    private static int[] WriteEdgeList(PlantedModel model, Stream file)
    {
        var planted = Draw(model, file);

        // The service may need the memory that the network took here.
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        return planted;
    }

    private static FileStream TemporaryFile() =>
        new(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 1 << 16, FileOptions.DeleteOnClose);

    private static int[] Draw(PlantedModel model, Stream file)
    {
        var (network, planted) = model.Draw(seed: 1);
        using (var writer = new StreamWriter(file, leaveOpen: true))
        {
            for (var edge = 0; edge < network.EdgeCount; edge++)
            {
                writer.Write($"{network.Sources[edge]} {network.Targets[edge]}\n");
            }
        }

        file.Position = 0;
        return planted;
    }

    private static async Task<(T Result, double Seconds)> TimeAsync<T>(Func<Task<T>> request)
    {
        var clock = Stopwatch.StartNew();
        return (await request(), clock.Elapsed.TotalSeconds);
    }

    private sealed record Partition(string[] Nodes, int[][] Levels);
}
