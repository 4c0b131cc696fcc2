using System.Text.Json;
using System.Text.Json.Nodes;
using Sbm.Api.Commands.Analysis;
using Sbm.Api.Http;
using Sbm.Api.Kinds.Compare;
using Sbm.Api.Results;
using Sbm.Engine;
using Sbm.Engine.Model;
using Sbm.Engine.Posterior;
using Sbm.Engine.Search;
using Sbm.Jobs.Kinds;

namespace Sbm.Tests.Service;

public sealed class ResultRouteTests(ServiceFixture fixture) : IClassFixture<ServiceFixture>
{
    private readonly HttpClient client = fixture.Client;

    [Theory]
    [InlineData(true, 2)]
    [InlineData(false, 1)]
    public async Task A_fit_gives_the_engines_result_and_the_planted_partition(bool nested, int depth)
    {
        var job = await RunAsync("fit", new { seed = 5, restarts = 3, nested });

        var expected = BlockModel.Fit(Cliques.Read(Cliques.Three), new FitOptions { Seed = 5, Restarts = 3, Nested = nested });
        AssertJson(ResultOf(expected, new FitJob(new() { Seed = 5 })), await client.JsonAsync($"{job}/result"));
        Assert.Equal(new ModelOptions { Model = DegreeModel.Hyperprior, Nested = nested }, expected.Model);
        var partition = await client.JsonAsync($"{job}/partition");
        Assert.Equal(Cliques.ThreeGroups, partition["levels"][0].Deserialize<int[]>());
        Assert.Equal(Enumerable.Repeat(30, depth), partition["memberships"].AsArray().Select(level => level.AsArray().Count));
        var rows = (await client.FetchAsync($"{job}/partition?format=csv")).Text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        Assert.Equal((31, nested ? "n29,2,0" : "n29,2"), (rows.Length, rows[^1]));
        Assert.Contains("<gexf", (await client.FetchAsync($"{job}/partition?format=gexf")).Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Blocks_count_each_edge_once_and_name_the_best_connected()
    {
        var job = await RunAsync("fit", new { seed = 1 });

        var blocks = await client.JsonAsync($"{job}/blocks?members=2");

        AssertJson(new { group = 1, size = 10, parent = 0, members = new[] { "n10", "n11" }, name = (string)null }, blocks["groups"][1]);
        Assert.Equal(
            [(0, 0, 45), (0, 1, 1), (0, 2, 1), (1, 1, 45), (1, 2, 1), (2, 2, 45)],
            blocks["edgeCounts"].AsArray().Select(cell => ((int)cell["source"], (int)cell["target"], (int)cell["count"])));
        Assert.Null((await client.JsonAsync($"{job}/blocks?level=2"))["groups"][0]["parent"]);
        (await client.FetchAsync($"{job}/blocks?level=3")).ExpectProblem(400, "invalid-option");
        (await client.FetchAsync($"{job}/marginals")).ExpectProblem(409, "wrong-kind-of-job");
    }

    [Fact]
    public async Task A_sample_gives_the_engines_posterior_in_every_form()
    {
        var job = await RunAsync("sample", new { seed = 2, chains = 2, samples = 30, keepSamples = true });

        var options = new SampleOptions { Fit = new() { Seed = 2 }, Chains = 2, Samples = 30, KeepSamples = true };
        var expected = BlockModel.Sample(Cliques.Read(Cliques.Three), options);
        AssertJson(ResultOf(expected.Best, new SampleJob(options)).With(expected.Posterior), await client.JsonAsync($"{job}/result"));
        AssertJson(expected.Trace, (await client.JsonAsync($"{job}/trace"))["chains"]);
        AssertJson(expected.EdgeMarginals.Of(137), (await client.JsonAsync($"{job}/edge-marginals"))["pairs"][137]["joint"]);
        var marginal = expected.Marginals.Of(25);
        AssertJson(marginal.ToDictionary(cell => cell.Group, cell => cell.Probability), (await client.JsonAsync($"{job}/marginals?level=1"))["marginals"][25]);
        Assert.Equal(marginal.Select(cell => $"n25,{cell.Group},{cell.Probability}").Prepend("node,group,probability"), await LinesAsync($"{job}/marginals?node=n25&format=csv"));
        Assert.Equal(61, (await LinesAsync($"{job}/trace?format=csv")).Length);
        Assert.Equal(expected.Samples.Draws().Select(draw => draw.Bits), (await LinesAsync($"{job}/samples")).Select(line => (double)JsonNode.Parse(line)["bits"]));
        (await client.FetchAsync($"{job}/marginals?node=nobody")).ExpectProblem(404, "node-not-found");
        (await client.FetchAsync($"{await RunAsync("sample", new { samples = 5 })}/samples")).ExpectProblem(409, "samples-not-kept");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_comparison_agrees_with_the_engine_and_leads_to_each_models_result(bool evidence)
    {
        var job = await RunAsync("compare", new { seed = 3, evidence, chains = 2, samples = 20, restarts = 2 });

        var options = new CompareOptions { Evidence = evidence, Sampling = new() { Fit = new() { Seed = 3, Restarts = 2 }, Chains = 2, Samples = 20 } };
        var expected = BlockModel.Compare(Cliques.Read(Cliques.Three), options);
        var result = await client.JsonAsync($"{job}/result");
        foreach (var row in result["models"].AsArray())
        {
            var own = await client.JsonAsync($"/v1/jobs/{row["jobId"]}/result");
            Assert.Equal(((string)row["model"], (double)row["bits"], evidence), ((string)own["model"], (double)own["descriptionLength"]["bits"], own["posterior"] is not null));
            row["jobId"] = null;
        }

        var local = new LocalJob(Cliques.Read(Cliques.Three), new CompareJob(options), best: null);
        AssertJson(ComparisonResponse.Of(expected, local), result);
        Assert.Equal(Cliques.ThreeGroups, (await client.JsonAsync($"{job}/partition"))["levels"][0].Deserialize<int[]>());
    }

    [Fact]
    public async Task A_generated_network_keeps_the_nodes_and_degrees_and_follows_its_seed()
    {
        var job = await RunAsync("fit", new { seed = 1 });
        async Task<string> DrawAsync(int seed) =>
            (await client.FetchAsync($"{(await client.SubmitAsync($"{job}/generate", $$"""{"seed": {{seed}}}""")).Expect(201).Message.Headers.Location}/edges")).Text;
        static IEnumerable<string> EdgeEnds(string json) => JsonNode.Parse(json)["edges"].Deserialize<string[][]>().SelectMany(edge => edge).Order();

        var drawn = await DrawAsync(1);

        Assert.Equal(Cliques.Read(Cliques.Three).NodeNames, Cliques.Read(drawn).NodeNames);
        Assert.Equal(EdgeEnds(Cliques.Three), EdgeEnds(drawn));
        Assert.Equal(drawn, await DrawAsync(1));
        Assert.NotEqual(drawn, await DrawAsync(2));
        Assert.Equal(drawn, (await client.FetchAsync($"{job}/draw?seed=1")).Text);
    }

    private static ResultResponse ResultOf(FitResult fit, JobOptions options) => ResultResponse.Of(fit, options, fitted: null) with
    {
        Communities = CommunityOverview.Of(BlockModel.FindCommunities(Cliques.Read(Cliques.Three), fit)),
    };

    private static void AssertJson(object expected, JsonNode actual) => Assert.Equal(JsonSerializer.Serialize(expected, ApiJson.Options), actual.ToJsonString(ApiJson.Options));

    private async Task<string> RunAsync(string kind, object options) => await client.RunJobAsync(await client.UploadAsync(Cliques.Three), kind, JsonSerializer.Serialize(options));

    private async Task<string[]> LinesAsync(string path) =>
        (await client.FetchAsync(path)).Expect(200).Text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
}
