using System.Net.ServerSentEvents;
using System.Text.Json.Nodes;
using Sbm.Benchmarks.Reporting;

namespace Sbm.Benchmarks.Service;

/// <summary>Runs mixed jobs in peace, then again while workers are killed and the database restarts, and compares the two.</summary>
internal static class Soak
{
    private const int Workers = 2;
    private const int LeaseSeconds = 3;
    private const int OutageSeconds = 30;
    private static readonly TimeSpan SubmissionInterval = TimeSpan.FromMilliseconds(100);

    public static async Task<string> RunAsync(int jobCount)
    {
        await using var installation = await Installation.CreateAsync(durable: true);
        installation.Settings["Sbm__Worker__Threads"] = "1";
        installation.Settings["Sbm__Worker__LeaseSeconds"] = $"{LeaseSeconds}";
        installation.Settings["Sbm__Worker__CheckpointSeconds"] = "0.1";
        installation.Settings["Sbm__Worker__SpreadSeconds"] = "0.05";
        installation.Settings["Sbm__Limits__QueuedJobs"] = $"{jobCount}";
        var api = await installation.StartApiAsync();
        var workers = await Task.WhenAll(Enumerable.Range(0, Workers).Select(_ => installation.StartWorkerAsync()));
        var networks = await Task.WhenAll(SoakJobs.Networks.Select(api.UploadAsync));

        async Task<List<string>> SubmitAllAsync(string round, TimeSpan interval)
        {
            List<string> jobs = [];
            for (var number = 0; number < jobCount; number++, await Task.Delay(interval))
            {
                var (network, kind, options) = SoakJobs.Of(number);
                jobs.Add(await api.SubmitAsync(networks[network], kind, options, $"{round} {number}"));
            }

            return jobs;
        }

        var expected = await FindingsAsync(api, await SubmitAllAsync("calm", TimeSpan.Zero));
        Console.WriteLine($"{jobCount} jobs ran undisturbed.");
        await installation.QueryAsync<object>(RecordEndings);

        var hearing = CountEndingsAsync(await api.Http.GetStreamAsync("/v1/events"), jobCount);
        var submitting = SubmitAllAsync("disturbed", SubmissionInterval);
        var kills = await DisturbAsync(installation, workers, submitting);
        var disturbed = await submitting;
        var equal = (await FindingsAsync(api, disturbed)).Zip(expected).Count(pair => pair.First == pair.Second);
        const string Disturbed = "FROM jobs WHERE idempotency_key LIKE 'disturbed %'";
        var stored = await installation.QueryAsync<long>("SELECT count(*) FROM jobs WHERE parent_id IS NULL") - jobCount;
        var endedOnce = await installation.QueryAsync<long>($"SELECT count(*) {Disturbed} AND (SELECT count(*) FROM endings WHERE job = jobs.id) = 1");
        var takenOver = await installation.QueryAsync<long>($"SELECT count(*) {Disturbed} AND attempts > 1");

        var told = await hearing.WaitAsync(Poll.Patience);
        var table = new MarkdownTable(
            "Jobs accepted", "Stored", "Ended exactly once", "Told by one stream", "Equal to the undisturbed run", "Taken up again", "Workers killed");
        table.Add($"{disturbed.Count}", $"{stored}", $"{endedOnce}", $"{told}", $"{equal}", $"{takenOver}", $"{kills}");
        return stored == jobCount && endedOnce == jobCount && told == jobCount && equal == jobCount
            ? table.ToString()
            : throw new InvalidOperationException($"Jobs were lost, doubled or changed:\n{table}");
    }

    /// <summary>The database itself notes each time that a job is marked as ended.</summary>
    private static string RecordEndings => """
        CREATE TABLE endings (job uuid);
        CREATE FUNCTION note_ending() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN INSERT INTO endings VALUES (NEW.id); RETURN NULL; END';
        CREATE TRIGGER ending AFTER UPDATE ON jobs FOR EACH ROW WHEN (NEW.finished_at IS DISTINCT FROM OLD.finished_at) EXECUTE FUNCTION note_ending();
        """;

    /// <summary>The number of different jobs among the next endings of a stream.</summary>
    private static async Task<int> CountEndingsAsync(Stream events, int count) => await SseParser.Create(events).EnumerateAsync()
        .Select(item => JsonNode.Parse(item.Data)!)
        .Where(ServiceClient.HasEnded)
        .Take(count)
        .DistinctBy(job => (string?)job["id"])
        .CountAsync();

    private static async Task<List<string>> FindingsAsync(ServiceClient api, List<string> jobs) =>
        await jobs.ToAsyncEnumerable().Select(async (job, _, _) => await api.FindingsAsync(job)).ToListAsync();

    /// <summary>Goes on until every job has ended, and returns the number of workers that it killed.</summary>
    private static async Task<int> DisturbAsync(Installation installation, ChildProcess[] workers, Task submitting)
    {
        var kills = 0;
        const string AnyOpen = "SELECT EXISTS (SELECT FROM jobs WHERE finished_at IS NULL)";
        for (var round = 1; !submitting.IsCompleted || await installation.QueryAsync<bool>(AnyOpen); round++)
        {
            await Task.Delay(Random.Shared.Next(3000, 20_000));
            if (round is 3 or 7)
            {
                Console.WriteLine("Stopping the database.");
                await installation.Database.StopServerAsync();
                await Task.Delay(TimeSpan.FromSeconds(round == 3 ? 0 : OutageSeconds));
                await installation.Database.StartServerAsync();
                continue;
            }

            var victim = Random.Shared.Next(workers.Length);
            Console.WriteLine($"Killing worker {victim + 1}.");
            await workers[victim].KillAsync();
            workers[victim] = await installation.StartWorkerAsync();
            kills++;
        }

        return kills;
    }
}
