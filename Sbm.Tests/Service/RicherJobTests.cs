using System.Text.Json;
using Sbm.Api.Hosting;

namespace Sbm.Tests.Service;

public sealed class RicherJobTests(ServiceFixture fixture) : IClassFixture<ServiceFixture>
{
    private readonly HttpClient client = fixture.Client;

    [Theory]
    [InlineData("fit", "")]
    [InlineData("sample", """, "samples": 20, "chains": 2""")]
    public async Task Weights_show_groups_and_the_result_gives_the_values_that_were_chosen(string kind, string more)
    {
        var network = await client.UploadAsync(RicherNetworks.Weighted);

        var job = await client.RunJobAsync(network, kind, $$"""{"useWeights": true, "seed": 1{{more}}}""");

        var result = await client.JsonAsync($"{job}/result");
        var levels = (await client.JsonAsync($"{job}/partition"))["levels"];
        Assert.Equal(RicherNetworks.Camps, levels[0].Deserialize<int[]>());
        Assert.Single(result["weightCuts"].AsArray());
        Assert.NotNull(result["separateDegrees"]);
        Assert.True((bool)result["weightsBearOnGroups"] && (double)result["bitsFromWeights"] > 100);
        Assert.Equal([8, -1, 8], (await client.JsonAsync($"{job}/blocks"))["edgeCounts"].AsArray().Select(
            edges => (double)edges["medianWeight"]));
        Assert.Null((await client.JsonAsync(job))["options"]["weightCuts"]);

        var score = (await client.SubmitAsync($"{network}/score", $$"""{"useWeights": true, "levels": {{levels}}}""")).Expect(200).Json;
        Assert.Equal(result["weightCuts"].ToJsonString(), score["weightCuts"].ToJsonString());
        Assert.Equal(result["descriptionLength"].ToJsonString(), score["descriptionLength"].ToJsonString());
        var terms = score["descriptionLength"]["terms"].AsObject();
        Assert.True((double)terms["weights"] > 0);
        Assert.Equal((double)score["descriptionLength"]["bits"], terms.Sum(term => (double)term.Value), 6);
    }

    [Fact]
    public async Task A_comparison_gives_the_cuts_of_each_model()
    {
        var network = await client.UploadAsync(RicherNetworks.Weighted);

        var job = await client.RunJobAsync(network, "compare", """{"useWeights": true, "samples": 20, "chains": 2, "seed": 1}""");

        foreach (var row in (await client.JsonAsync($"{job}/result"))["models"].AsArray())
        {
            var own = await client.JsonAsync($"/v1/jobs/{row["jobId"]}/result");
            Assert.Single(row["weightCuts"].AsArray());
            Assert.Equal(own["weightCuts"].ToJsonString(), row["weightCuts"].ToJsonString());
        }
    }

    [Fact]
    public async Task A_drawn_network_has_the_layers_that_the_job_used()
    {
        var job = await client.RunJobAsync(await client.UploadAsync(RicherNetworks.Layered), "fit", """{"useLayers": true, "seed": 1}""");

        var drawn = (await client.SubmitAsync($"{job}/generate", """{"seed": 1}""")).Expect(201).Message.Headers.Location;

        var layers = (await client.JsonAsync($"{drawn}/edges?format=json"))["layers"].Deserialize<string[]>();
        Assert.Equal(12 * 12, layers.Count(layer => layer == "enemy"));
    }

    [Fact]
    public async Task Blocks_count_the_edges_of_each_layer()
    {
        var job = await client.RunJobAsync(await client.UploadAsync(RicherNetworks.Layered), "fit", """{"useLayers": true, "seed": 1}""");

        Assert.True((bool)(await client.JsonAsync($"{job}/result"))["layersBearOnGroups"]);
        Assert.Equal("""{"enemy":144}""", (await client.JsonAsync($"{job}/blocks"))["edgeCounts"][1]["byLayer"].ToJsonString());
        Assert.StartsWith("source,target,count,layer enemy,layer friend\n0,0,66,0,66\n",
            (await client.FetchAsync($"{job}/blocks?format=csv")).Text);
    }

    [Theory]
    [InlineData("fit", """ "nested": true """, true, 3)]
    [InlineData("sample", """ "nested": false, "samples": 20 """, true, 3)]
    [InlineData("fit", """ "maxGroups": 2 """, false, 1)]
    public async Task A_two_mode_result_counts_the_groups_of_each_side(string kind, string more, bool hasStructure, int groups)
    {
        var job = await client.RunJobAsync(await client.UploadAsync(RicherNetworks.TwoMode), kind, $$"""{"useTypes": true, "seed": 1, {{more}}}""");

        var result = await client.JsonAsync($"{job}/result");

        Assert.Equal(hasStructure, (bool)result["hasStructure"]);
        var (plants, insects) = (result["types"][0], result["types"][1]);
        Assert.Equal(("insect", 30, groups),
            ((string)insects["name"], (int)insects["nodeCount"], (int)insects["groupCounts"][0]));
        Assert.Equal(
            result["groupCounts"].Deserialize<int[]>().Where(count => count > 1),
            plants["groupCounts"].Deserialize<int[]>()
                .Zip(insects["groupCounts"].Deserialize<int[]>(), (one, other) => one + other));
        Assert.Equal("plant", (string)(await client.JsonAsync($"{job}/blocks"))["groups"][0]["type"]);
        foreach (var figure in (string[])["network", "hierarchy", "matrix"])
        {
            Assert.Contains("insect", (await client.FetchAsync($"{job}/figures/{figure}.svg")).Expect(200).Text);
        }
    }

    [Fact]
    public async Task A_weighted_job_that_is_spread_over_workers_and_resumed_gives_the_result_of_one()
    {
        // A chain must outlast several heartbeats, so that its worker is stopped in the middle of it.
        const string Options = """{"useWeights": true, "seed": 6, "chains": 2, "samples": 400, "thin": 200, "burnIn": 10}""";
        Dictionary<string, string> settings = new()
        {
            ["Sbm:Worker:CheckpointSeconds"] = "0",
            ["Sbm:Worker:SpreadSeconds"] = "0",
            ["Sbm:Worker:Threads"] = "1",
        };
        await using var api = await TestService.StartAsync(settings, ServiceRole.Api);
        var job = await api.Client.StartJobAsync(await api.Client.UploadAsync(RicherNetworks.Weighted), "sample", Options);
        await using (await TestService.StartAsync(settings, ServiceRole.Worker, api.ConnectionString))
        {
            await Calls.UntilAsync(() =>
                api.QueryAsync<bool>("SELECT EXISTS (SELECT FROM chunks WHERE name LIKE 'scratch/checkpoint/2/%')"));
        }

        await using var second = await TestService.StartAsync(settings, ServiceRole.Worker, api.ConnectionString);
        await using var third = await TestService.StartAsync(settings, ServiceRole.Worker, api.ConnectionString);

        Assert.Equal(2, (int)(await api.Client.AwaitJobAsync(job))["attempts"]);
        var undisturbed = await client.RunJobAsync(await client.UploadAsync(RicherNetworks.Weighted), "sample", Options);
        Assert.Equal((await client.FetchAsync($"{undisturbed}/result")).Text,
            (await api.Client.FetchAsync($"{job}/result")).Text);
    }

    [Fact]
    public async Task A_single_group_is_scored_as_one_for_each_type()
    {
        var network = await client.UploadAsync(RicherNetworks.TwoMode);

        var score = await client.SubmitAsync(
            $"{network}/score", JsonSerializer.Serialize(new { useTypes = true, levels = new[] { new int[54] } }));

        Assert.Equal("[2,1]", score.Expect(200).Json["groupCounts"].ToJsonString());
    }

    [Theory]
    [InlineData("""{"useLayers": true}""", "has no layers")]
    [InlineData("""{"useTypes": true}""", "has no types")]
    [InlineData("""{"weightCuts": [1]}""", "useWeights is not true")]
    [InlineData("""{"separateDegrees": true}""", "one kind of edge")]
    [InlineData("""{"useWeights": true, "weightCuts": [2, 1]}""", "must ascend")]
    [InlineData("""{"useWeights": true, "weightCuts": [1, 2]}""", "leaves a bin empty")]
    [InlineData("""{"useWeights": true, "weightCuts": ["high"]}""", "each item is a number")]
    public async Task A_model_that_does_not_suit_the_network_is_refused_and_nothing_is_stored(string options, string reason)
    {
        var network = await client.UploadAsync(RicherNetworks.Weighted);

        await AssertRefusedAsync(network, options, "invalid-option", reason);
    }

    [Fact]
    public async Task Types_refuse_a_start_that_mixes_them_and_too_few_groups()
    {
        var network = await client.UploadAsync(RicherNetworks.TwoMode);
        var mixed = JsonSerializer.Serialize(
            new { useTypes = true, levels = new[] { Enumerable.Range(0, 54).Select(node => node % 3) } });

        await AssertRefusedAsync(network, mixed, "invalid-partition", "mixes the types");
        await AssertRefusedAsync(network, """{"useTypes": true, "maxGroups": 1}""", "invalid-option", "a group of its own");
        await AssertRefusedAsync(network, """{"useWeights": true}""", "invalid-option", "has no weights");
    }

    [Fact]
    public async Task An_estimate_takes_what_the_jobs_would_use()
    {
        var network = await client.UploadAsync(RicherNetworks.Layered);
        async Task<double> SecondsAsync(string query) =>
            (double)(await client.JsonAsync($"{network}/estimate{query}"))["sample"]["balanced"]["seconds"];

        Assert.True(await SecondsAsync("?useLayers=true") > await SecondsAsync(""));
        Assert.True(await SecondsAsync("?precision=0.02") > 10 * await SecondsAsync("?precision=0.2"));
        (await client.FetchAsync($"{network}/estimate?precision=NaN")).ExpectProblem(400, "invalid-option");
        (await client.FetchAsync($"{network}/estimate?useWeights=true")).ExpectProblem(400, "invalid-option");
    }

    private async Task AssertRefusedAsync(string network, string options, string code, string reason)
    {
        foreach (var kind in (string[])["fit", "sample", "compare"])
        {
            Assert.Contains(reason, (await client.SubmitAsync($"{network}/{kind}", options)).ExpectProblem(400, code));
        }

        Assert.Equal(0, await fixture.Service.QueryAsync<long>(
            $"SELECT count(*) FROM jobs WHERE network_id = '{network.Split('/')[^1]}'"));
    }
}
