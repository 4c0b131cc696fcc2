using System.Diagnostics;
using MathNet.Numerics.Statistics;
using Sbm.Benchmarks.Reporting;

namespace Sbm.Benchmarks.Service;

/// <summary>Times the filters of the list of jobs, when one owner has very many.</summary>
internal static class Lists
{
    private const int Repeats = 30;

    public static async Task<string> RunAsync(int jobCount)
    {
        await using var installation = await Installation.CreateAsync(durable: false);
        var api = await installation.StartApiAsync(runsJobs: true);
        var network = await api.UploadAsync(SoakJobs.Networks[0]);
        await api.WaitForEndAsync(await api.SubmitAsync(network, "fit", new { }));
        await installation.QueryAsync<object>(Copies(jobCount));
        await installation.QueryAsync<object>("VACUUM ANALYZE");
        (string Label, string Query)[] lists =
        [
            ("No filter", ""),
            ("A name", "name=job 7"),
            ("A tag of 30 old jobs", "tag=run:3"),
            ("A tag of half the jobs", "tag=site:0"),
            ("Both tags", "tag=run:3&tag=site:0"),
            ("Two rare statuses", "status=failed,cancelled"),
            ("A kind that none has", "kind=predict"),
            ("Ended in the last hour", $"finishedAfter={DateTime.UtcNow.AddHours(-1):O}"),
        ];
        var table = new MarkdownTable($"Of {jobCount:N0} jobs", "Listed", "Median, ms", "Slowest, ms");
        foreach (var (label, query) in lists)
        {
            var listed = (await api.GetAsync($"/v1/jobs?{query}"))["items"]!.AsArray().Count;
            table.Add([label, $"{listed}", .. await TimeAsync(() => api.Http.GetStringAsync($"/v1/jobs?{query}"))]);
        }

        table.Add(["Starting one more", "", .. await TimeAsync(() => api.SubmitAsync(network, "fit", new { effort = "fast" }))]);
        return table.ToString();
    }

    /// <summary>Copies of the one real job, a minute apart, in runs of 30. One in 5,000 has failed.</summary>
    private static string Copies(int count) => $"""
        INSERT INTO jobs (id, owner, network_id, kind, options, status, stop_asked, fraction, attempts, stored_bytes, created_at, finished_at, name, tags)
        SELECT lpad(to_hex(number), 32, '0')::uuid, owner, network_id, kind, options, CASE number % 5000 WHEN 0 THEN 'Failed' ELSE status END,
            false, 1, 1, stored_bytes, moment, moment, 'job ' || number, ARRAY['run:' || number / 30, 'site:' || number % 2]
        FROM jobs, generate_series(2, {count}) AS number, LATERAL (SELECT now() - ({count} - number) * interval '1 minute' AS moment) AS times
        """;

    private static async Task<string[]> TimeAsync(Func<Task> request)
    {
        await request();
        List<double> milliseconds = [];
        while (milliseconds.Count < Repeats)
        {
            var clock = Stopwatch.StartNew();
            await request();
            milliseconds.Add(clock.Elapsed.TotalMilliseconds);
        }

        return [$"{milliseconds.Median():F1}", $"{milliseconds.Max():F1}"];
    }
}
