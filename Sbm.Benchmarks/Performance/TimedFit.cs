using System.Diagnostics;
using System.Text.Json;
using MathNet.Numerics.Statistics;
using Sbm.Benchmarks.Service;
using Sbm.Engine.Generation;

namespace Sbm.Benchmarks.Performance;

/// <summary>A fit through HTTP, timed from the request to the finished job.</summary>
internal sealed record TimedFit(string Job, double Seconds, double Bits)
{
    public static IReadOnlyList<int> Seeds { get; } = [1, 2, 3];

    /// <summary>The time of the first request for its result, which finds the communities.</summary>
    public double ResultSeconds { get; private init; }

    public static async Task<TimedFit> RunAsync(
        ServiceClient api, string network, string effort, int threads = 1, int seed = 1, string structure = "blocks")
    {
        var clock = Stopwatch.StartNew();
        var job = await api.SubmitAsync(network, "fit", new { effort, threads, seed, structure });

        // The largest fits outlast the patience of a poll.
        while (!ServiceClient.HasEnded(await api.WaitAsync(job, "answer", _ => true, secondsBetweenLooks: 30)))
        {
        }

        var seconds = clock.Elapsed.TotalSeconds;
        var bits = (double)(await api.GetAsync($"{job}/result"))["descriptionLength"]!["bits"]!;
        return new TimedFit(job, seconds, bits) { ResultSeconds = clock.Elapsed.TotalSeconds - seconds };
    }

    /// <summary>For each effort, the median time, and the median and the most bits, of several seeds on one thread.</summary>
    /// <remarks>The efforts take turns, so that one slow spell of the machine cannot spoil all the quick fits.</remarks>
    public static async Task<(double Seconds, double Bits, double WorstBits)[]> OverSeedsAsync(ServiceClient api, string network, string[] efforts)
    {
        var fits = Array.ConvertAll(efforts, _ => new List<TimedFit>());
        foreach (var seed in Seeds)
        {
            foreach (var (effort, ofEffort) in efforts.Zip(fits))
            {
                ofEffort.Add(await RunAsync(api, network, effort, seed: seed));
            }
        }

        return Array.ConvertAll(fits, runs =>
            (runs.Select(fit => fit.Seconds).Median(), runs.Select(fit => fit.Bits).Median(), runs.Max(fit => fit.Bits)));
    }

    /// <summary>A service that has already compiled its search.</summary>
    public static async Task<ServiceClient> WarmServiceAsync(Installation installation)
    {
        var api = await installation.StartApiAsync(runsJobs: true);
        api.Http.Timeout = TimeSpan.FromHours(1);
        var network = await api.UploadAsync(new PlantedModel(20_000, 10).Draw(seed: 1).Network);
        for (var run = 0; run < 2; run++)
        {
            await RunAsync(api, network, "balanced");
            await RunAsync(api, network, "balanced", structure: "communities");
        }

        return api;
    }

    public async Task<int[]> GroupsAsync(ServiceClient api) => (await api.GetAsync($"{Job}/partition"))["levels"]![0].Deserialize<int[]>()!;
}
