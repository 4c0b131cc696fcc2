using System.IO.Compression;
using System.Net.Http.Json;
using System.Text.Json;
using System.Text.Json.Nodes;
using Npgsql;
using Sbm.Benchmarks.Reporting;
using Sbm.Engine.Generation;

namespace Sbm.Benchmarks.Service;

/// <summary>A database as one release left it, and what that release answered. Every later release must open it.</summary>
/// <param name="Sql">The dump.</param>
/// <param name="Answers">The answer to each path, as text.</param>
/// <param name="Interrupted">The jobs that were stopped part of the way.</param>
/// <param name="Queued">A job that no worker has seen.</param>
internal sealed record ReleaseDump(string Sql, Dictionary<string, string> Answers, string[] Interrupted, string Queued)
{
    public static string Folder => Path.Combine(Docs.Root, "Sbm.Tests", "Releases");

    public static ReleaseDump Read(string name)
    {
        using var file = new GZipStream(File.OpenRead(Path.Combine(Folder, name)), CompressionMode.Decompress);
        return JsonSerializer.Deserialize<ReleaseDump>(file)!;
    }

    /// <summary>Writes the dump of this release, under its version.</summary>
    public static async Task WriteAsync()
    {
        await using var installation = await Installation.CreateAsync(durable: false);
        installation.Settings["Sbm__Worker__Threads"] = "2";
        installation.Settings["Sbm__Worker__CheckpointSeconds"] = "0.05";
        var api = await installation.StartApiAsync();
        var worker = await installation.StartWorkerAsync();

        var longJobs = await LongJob.MeasureAsync(api);
        await installation.QueryAsync<object>(
            $"DELETE FROM jobs; DELETE FROM networks WHERE '/v1/networks/' || id NOT IN ('{string.Join("', '", longJobs.Select(job => job.Network))}')");
        var network = await api.UploadAsync(new PlantedModel(Edges: 300, Groups: 4) { MeanDegree = 10, Directed = true }.Draw(seed: 1).Network);
        string[] paths = [.. await FinishPlainJobsAsync(api, network), .. await FinishRicherJobsAsync(api), .. await FinishNamedJobsAsync(api)];
        var answers = paths.Zip(await Task.WhenAll(paths.Select(api.Http.GetStringAsync))).ToDictionary();

        var interrupted = await LongJob.BeginAsync(installation, api, longJobs);
        await worker.SignalAsync("TERM");
        await worker.ExitCodeAsync();
        if ((await Task.WhenAll(interrupted.Select(api.GetAsync))).Any(ServiceClient.HasEnded))
        {
            throw new InvalidOperationException("A job ended before it could be interrupted. Run this again.");
        }

        var queued = await api.SubmitAsync(network, "fit", new { seed = 2 });
        var path = Path.Combine(Folder, $"{typeof(ReleaseDump).Assembly.GetName().Version!.ToString(3)}.json.gz");
        var dump = new ReleaseDump(await DumpAsync(installation), answers, interrupted, queued);
        await using var file = new GZipStream(File.Create(path), CompressionLevel.SmallestSize);
        await JsonSerializer.SerializeAsync(file, dump);
        Console.WriteLine($"Wrote {path}");
    }

    /// <summary>Returns the paths that show what they stored.</summary>
    private static async Task<string[]> FinishPlainJobsAsync(ServiceClient api, string network)
    {
        var fit = await api.SubmitAsync(network, "fit", new { seed = 1, restarts = 2 });
        var sample = await api.SubmitAsync(network, "sample", new { seed = 1, chains = 2, samples = 30, keepSamples = true });
        var comparison = await api.SubmitAsync(network, "compare", new { seed = 1, chains = 2, samples = 30 });
        await Task.WhenAll(new[] { fit, sample, comparison }.Select(api.FindingsAsync));
        var parts = ((JsonArray)(await api.GetAsync($"{comparison}/result"))["models"]!).Select(row => $"/v1/jobs/{row!["jobId"]}");
        return
        [
            network, $"{network}/edges?format=json",
            .. parts.Concat([fit, sample, comparison]).SelectMany(job => new[] { job, $"{job}/result", $"{job}/partition" }),
            $"{fit}/blocks", $"{sample}/marginals", $"{sample}/edge-marginals", $"{sample}/trace", $"{sample}/samples",
        ];
    }

    /// <summary>Likewise on a network with weights, layers, types and an attribute.</summary>
    private static async Task<string[]> FinishRicherJobsAsync(ServiceClient api)
    {
        var typed = SoakJobs.Networks[^1];
        var network = await api.UploadAsync(typed.WithLayers(Enumerable.Range(0, typed.EdgeCount).Select(edge => edge % 4 == 0 ? "rare" : "usual")));
        using var table = new StringContent($"node,colour\n{string.Concat(typed.NodeNames.Select(name => $"{name},hue {name.Length}\n"))}");
        (await api.Http.PostAsync($"{network}/attributes", table)).EnsureSuccessStatusCode();

        var fit = await api.SubmitAsync(network, "fit", new { seed = 1, useWeights = true, useLayers = true, useTypes = true });
        var sample = await api.SubmitAsync(network, "sample", new { seed = 1, precision = 0.2, useWeights = true });
        var prediction = await api.SubmitAsync(network, "predict", new { seed = 1, top = 10, useTypes = true });
        await Task.WhenAll(new[] { fit, sample, prediction }.Select(api.FindingsAsync));
        return
        [
            network, $"{network}/edges?format=json",
            .. new[] { fit, sample, prediction }.SelectMany(job => new[] { job, $"{job}/result", $"{job}/partition?attributes=true" }),
            $"{fit}/blocks", $"{sample}/marginals?errors=true", $"{prediction}/links?list=missing", $"{prediction}/links?list=doubtful",
        ];
    }

    /// <summary>Likewise with times, communities, and the names and tags that a user gave.</summary>
    private static async Task<string[]> FinishNamedJobsAsync(ServiceClient api)
    {
        var network = await api.UploadAsync(SoakJobs.Networks.First(network => network.Times is not null));
        var weighted = await api.UploadAsync(SoakJobs.Networks.First(network => network.HasWeights));
        var periods = await api.SubmitAsync(network, "fit", new { seed = 1, useTimes = true, name = "periods", tags = new { run = "007" } });
        var planted = await api.SubmitAsync(weighted, "fit", new { seed = 1, structure = "communities", useWeights = true, relativeWeights = true });
        var sample = await api.SubmitAsync(weighted, "sample", new { seed = 1, chains = 2, samples = 30 });
        await Task.WhenAll(new[] { periods, planted, sample }.Select(api.FindingsAsync));
        (await api.Http.PatchAsJsonAsync(network, new { name = "dated", tags = new { study = "Ł" } })).EnsureSuccessStatusCode();
        (await api.Http.PatchAsJsonAsync($"{planted}/names?by=communities", new JsonObject { ["0"] = "West" })).EnsureSuccessStatusCode();
        return
        [
            network, $"{network}/edges?format=json",
            .. new[] { periods, planted, sample }.SelectMany(job => new[] { job, $"{job}/result", $"{job}/partition", $"{job}/communities" }),
            $"{periods}/periods", $"{planted}/names", $"{sample}/marginals?by=communities",
        ];
    }

    /// <summary>Plain statements, which any client can run on any later PostgreSQL.</summary>
    private static async Task<string> DumpAsync(Installation installation)
    {
        var target = new NpgsqlConnectionStringBuilder(installation.Database.ConnectionString);
        await using var dump = ChildProcess.Start(
            Path.Combine(installation.Database.ProgramDirectory, "pg_dump"),
            ["--inserts", "--no-owner", "--host", target.Host!, "--username", target.Username!, target.Database!]);
        return await dump.ExitCodeAsync() == 0
            ? string.Join('\n', dump.Output.Split('\n').Where(line => !line.StartsWith('\\') && !line.StartsWith("SET ", StringComparison.Ordinal)))
            : throw new InvalidOperationException(dump.Errors);
    }
}
