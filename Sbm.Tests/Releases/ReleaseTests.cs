using System.Text.Json.Nodes;
using Sbm.Benchmarks.Service;
using Sbm.Tests.Service;

namespace Sbm.Tests.Releases;

/// <summary>The dumps beside this file come from <c>Sbm.Benchmarks release-dump</c>. That of a published release is never written again.</summary>
public sealed class ReleaseTests
{
    public static TheoryData<string> Dumps => [.. Directory.GetFiles(ReleaseDump.Folder, "*.json.gz").Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Dumps))]
    public async Task The_database_of_a_release_opens_whole_and_its_unfinished_jobs_finish(string name)
    {
        var dump = ReleaseDump.Read(name);
        await using var installation = await Installation.CreateAsync(durable: false);
        await installation.QueryAsync<object>(dump.Sql);
        var resumable = await LongJob.ResumableAsync(installation);
        var api = await installation.StartApiAsync();
        var worker = await installation.StartWorkerAsync();

        foreach (var (path, answer) in dump.Answers)
        {
            var lines = (await api.Http.FetchAsync(path)).Expect(200).Text.TrimEnd().Split('\n');
            AssertHolds(AsArray(answer.TrimEnd().Split('\n')), AsArray(lines), path);
        }

        foreach (var partition in dump.Answers.Keys.Where(path => path.EndsWith("/partition", StringComparison.Ordinal)).DefaultIfEmpty("none"))
        {
            var communities = await api.GetAsync(partition.Replace("/partition", "/communities", StringComparison.Ordinal));
            Assert.Equal((await api.GetAsync(partition))["nodes"].AsArray().Count, communities["membership"].AsArray().Count);
        }

        // A later search may go another way from the same checkpoint, but what it reports must be true.
        foreach (var job in dump.Interrupted.Append(dump.Queued))
        {
            var state = await api.WaitForEndAsync(job);
            var (result, partition) = (await api.GetAsync($"{job}/result"), await api.GetAsync($"{job}/partition"));
            var score = await api.PostAsync($"{state["links"]["network"]}/score", new { levels = partition["levels"] });
            Assert.Equal((double)score["descriptionLength"]["bits"], (double)result["descriptionLength"]["bits"], tolerance: 1e-6);
        }

        Assert.NotEmpty(resumable);
        Assert.All(resumable, id => Assert.Contains($"Job {id} resumes", worker.Output));
    }

    private static JsonArray AsArray(string[] lines) => [.. lines.Select(line => JsonNode.Parse(line))];

    /// <summary>A later release may add fields to an answer, and change nothing else.</summary>
    private static void AssertHolds(JsonNode then, JsonNode now, string path)
    {
        switch (then)
        {
            case JsonObject fields when now is JsonObject current:
                Assert.All(fields, field => Assert.True(current.ContainsKey(field.Key), $"{path} has lost {field.Key}."));
                Assert.All(fields, field => AssertHolds(field.Value, current[field.Key], path));
                break;
            case JsonArray items when now is JsonArray current && current.Count == items.Count:
                Assert.All(items.Zip(current), pair => AssertHolds(pair.First, pair.Second, path));
                break;
            default:
                Assert.True(JsonNode.DeepEquals(then, now), $"In {path}, {then?.GetPath()} was {then?.ToJsonString()} and is {now?.ToJsonString()}.");
                break;
        }
    }
}
