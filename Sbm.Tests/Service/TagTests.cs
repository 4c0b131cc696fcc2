using System.Text.Json;
using Sbm.Tests.Access;

namespace Sbm.Tests.Service;

public sealed class TagTests(KeyedService keyed) : IClassFixture<KeyedService>
{
    private readonly HttpClient client = keyed.Alice;
    private readonly string run = $"{Guid.NewGuid():N}";

    [Fact]
    public async Task A_network_is_found_by_its_name_and_by_all_its_tags_but_only_by_its_owner()
    {
        var north = Calls.IdOf(await client.UploadAsync("a b", $"?name={run}&tag=run:{run}&tag=site:007&tag=at:12:30"));
        var south = Calls.IdOf(await client.UploadAsync("a b", $"?tag=run:{run}&tag=site:7"));
        await keyed.Bob.UploadAsync("a b", $"?name={run}&tag=run:{run}&tag=site:007");

        Assert.Equal([north], await client.ListAsync($"/v1/networks?name={run}"));
        Assert.Equal([south, north], await client.ListAsync($"/v1/networks?tag=run:{run}"));
        Assert.Equal([north], await client.ListAsync($"/v1/networks?tag=run:{run}&cursor={south}"));
        Assert.Equal([north], await client.ListAsync($"/v1/networks?tag=run:{run}&tag=site:007"));
        Assert.Empty(await client.ListAsync($"/v1/networks?tag=run:{run}&tag=site:007&tag=site:7"));
        Assert.Equal("12:30", (string)(await client.JsonAsync($"/v1/networks/{north}"))["tags"]["at"]);
    }

    [Fact]
    public async Task Jobs_are_found_by_tag_name_statuses_and_the_time_of_their_end()
    {
        var network = await client.UploadAsync(Cliques.Three);
        var first = await client.JsonAsync(await client.RunJobAsync(network, "fit", JsonSerializer.Serialize(new { name = run, tags = new { run } })));
        var second = await client.StartJobAsync(network, "sample", JsonSerializer.Serialize(new { burnIn = 10_000_000, tags = new { run } }));
        (await client.SubmitAsync($"{second}/cancel")).Expect(200);
        string[] both = [Calls.IdOf(second), (string)first["id"]];

        Assert.Equal(both, await client.ListAsync($"/v1/jobs?tag=run:{run}&status=cancelled,succeeded"));
        Assert.Equal(both[..1], await client.ListAsync($"/v1/jobs?tag=run:{run}&status=cancelled&status=failed"));
        Assert.Equal(both[1..], await client.ListAsync($"/v1/jobs?name={run}"));
        Assert.Equal(both[..1], await client.ListAsync($"/v1/jobs?tag=run:{run}&finishedAfter={first["finishedAt"]}"));
        Assert.Equal(both, await client.ListAsync($"/v1/jobs?tag=run:{run}&finishedAfter=2020-01-01"));
        Assert.Equal(both, await client.ListAsync($"/v1/jobs?tag=run:{run}&finishedAfter=2020-01-01T00:00:00%2B02:00"));
        Assert.Empty(await keyed.Bob.ListAsync($"/v1/jobs?tag=run:{run}"));
        var service = await client.JsonAsync("/v1/service");
        Assert.Equal((string)service["release"], (string)first["release"]);
        Assert.InRange((long)service["used"]["storageBytes"], 1, (long)service["limits"]["storageBytes"]);
    }

    [Fact]
    public async Task A_patch_merges_and_patches_that_race_lose_nothing()
    {
        var network = await client.UploadAsync(Cliques.Three, "?name=old&tag=kept:1&tag=gone:2");
        var job = await client.RunJobAsync(network, "fit", """{"name": "old", "tags": {"kept": "1", "gone": "2"}}""");
        foreach (var (path, nameless) in new[] { (network, "network"), (job, null) })
        {
            var patched = (await client.PatchTextAsync(path, """{"tags": {"gone": null, "new": ""}}""")).Expect(200).Json;
            Assert.Equal(("old", """{"kept":"1","new":""}"""), ((string)patched["name"], patched["tags"].ToJsonString()));

            await Task.WhenAll(Enumerable.Range(0, 8).Select(key => client.PatchTextAsync(path, $$$"""{"name": "new", "tags": {"{{{key}}}": "x"}}""")));
            var raced = await client.JsonAsync(path);
            Assert.Equal(("new", 10), ((string)raced["name"], raced["tags"].AsObject().Count));

            var cleared = (await client.PatchTextAsync(path, """{"name": null, "tags": null}""")).Expect(200).Json;
            Assert.Equal((nameless, "{}"), ((string)cleared["name"], cleared["tags"].ToJsonString()));
        }
    }

    [Fact]
    public async Task What_passes_the_limits_of_a_tag_or_a_name_is_refused()
    {
        var network = await client.UploadAsync("a b");
        object[] bodies =
        [
            new { tags = new { run = 7 } }, new { tags = new { run = new string('x', 201) } }, new { tags = new { run = "a\0b" } }, new { name = "a\nb" },
            new { tags = new Dictionary<string, string> { ["a:b"] = "c" } }, new { tags = Enumerable.Range(0, 33).ToDictionary(key => key, _ => "x") },
        ];
        foreach (var body in bodies.Select(body => JsonSerializer.Serialize(body)))
        {
            (await client.PatchTextAsync(network, body)).ExpectProblem(400, "invalid-option");
            (await client.SubmitAsync($"{network}/fit", body)).ExpectProblem(400, "invalid-option");
        }

        foreach (var query in new[] { "tag=bare", "tag=:x", "tag=a:%00", "status=asleep", "finishedAfter=yesterday" })
        {
            (await client.FetchAsync($"/v1/jobs?{query}")).ExpectProblem(400, "invalid-option");
        }

        (await client.SubmitAsync("/v1/networks?tag=a:1&tag=a:2", "a b")).ExpectProblem(400, "invalid-option");
    }
}
