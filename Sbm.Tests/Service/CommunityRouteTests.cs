using System.Text.Json;
using System.Text.Json.Nodes;

namespace Sbm.Tests.Service;

public sealed class CommunityRouteTests(ServiceFixture fixture) : IClassFixture<ServiceFixture>
{
    private const string ShortChains = """{"seed": 1, "chains": 2, "samples": 20, "burnIn": 5, "thin": 1}""";

    private static readonly string[] TablesAndFigures =
    [
        "groups?", "groups?format=csv&", "blocks?", "attributes?", "nodes?", "partition?", "marginals?",
        "figures/network.svg?", "figures/matrix.svg?", "figures/hierarchy.svg?",
    ];

    private readonly HttpClient client = fixture.Client;

    [Theory]
    [InlineData("fit", """{"seed": 1}""")]
    [InlineData("fit", """{"seed": 1, "structure": "communities"}""")]
    [InlineData("compare", """{"seed": 1, "evidence": false}""")]
    [InlineData("predict", """{"seed": 1, "effort": "fast"}""")]
    public async Task Every_kind_of_job_has_communities(string kind, string options)
    {
        var job = await client.RunJobAsync(await client.UploadAsync(Cliques.Three), kind, options);

        var found = await client.JsonAsync($"{job}/communities");

        Assert.Equal(Cliques.ThreeGroups, found["membership"].Deserialize<int[]>());
        Assert.Equal((3, true, null), ((int)found["count"], (bool)found["supported"], found["certainty"]));
        Assert.Equal((true, 10), ((bool)found["communities"][2]["distinct"], (int)found["communities"][2]["groups"][0]["size"]));
        Assert.Contains("Its main partner is community", (string)found["communities"][0]["sentence"]);
    }

    [Fact]
    public async Task The_communities_serve_every_table_figure_and_export()
    {
        var job = await client.RunJobAsync(await client.UploadAsync(Cliques.WithAttributes), "sample", ShortChains);

        Assert.Matches(@"^node,community,certainty\nn0,0,(1|0\.9\d*)\n", await TextAsync($"{job}/communities?format=csv"));
        Assert.StartsWith(
            "node,community,level1,level2,certainty,communityCertainty\n", await TextAsync($"{job}/partition?format=csv&certainty=true&by=communities"));
        Assert.Contains("attr.name=\"community\"", await TextAsync($"{job}/partition?format=graphml&by=communities"));
        Assert.Contains("title=\"community\"", await TextAsync($"{job}/partition?format=gexf&by=communities"));
        Assert.DoesNotContain("community", await TextAsync($"{job}/partition?format=graphml"));
        Assert.StartsWith("The communities match it", (string)(await client.JsonAsync($"{job}/attributes?by=communities"))["attributes"][0]["sentence"]);
        Assert.Equal(20, (int)(await client.JsonAsync($"{job}/blocks?by=communities&count=2"))["groups"][0]["size"]);
        Assert.Contains("Community 0: 20 nodes", await TextAsync($"{job}/figures/network.svg?by=communities&count=2"));
        Assert.Contains("The division is weak", await TextAsync($"{job}/figures/network.svg?by=communities&count=20"));
        Assert.StartsWith("This division into 20 communities is weak", (string)(await client.JsonAsync($"{job}/communities?count=20"))["summary"]);
        foreach (var route in TablesAndFigures)
        {
            Assert.NotEqual(await TextAsync($"{job}/{route}by=communities"), await TextAsync($"{job}/{route}by=communities&count=2"));
        }
    }

    [Theory]
    [InlineData("""{"nodes": ["a", "b", "c"], "edges": [["a", "a"]], "attributes": {"side": ["x", "y", "x"]}}""", "[-1,-1,-1]")]
    [InlineData("""{"nodes": ["a", "b", "c"], "edges": [["b", "c"]], "attributes": {"side": ["x", "y", "x"]}}""", "[-1,0,0]")]
    public async Task Nodes_in_no_community_break_no_answer(string network, string membership)
    {
        var job = await client.RunJobAsync(await client.UploadAsync(network), "sample", ShortChains);

        var found = await client.JsonAsync($"{job}/communities");

        Assert.Equal((membership, null), (found["membership"].ToJsonString(), found["certainty"][0]));
        foreach (var route in TablesAndFigures)
        {
            Assert.NotEmpty(await TextAsync($"{job}/{route}by=communities"));
        }
    }

    [Fact]
    public async Task The_table_of_nodes_is_narrowed_by_name_and_by_group()
    {
        var job = await client.RunJobAsync(await client.UploadAsync(Cliques.Three), "fit", """{"seed": 1}""");
        async Task<IEnumerable<string>> NamesAsync(string query) =>
            (await client.JsonAsync($"{job}/nodes?{query}"))["nodes"].AsArray().Select(node => (string)node["node"]);

        Assert.Equal(["n2", "n25"], await NamesAsync("node=n25&node=n2"));
        Assert.Equal(Enumerable.Range(10, 10).Select(node => $"n{node}"), await NamesAsync("by=communities&group=1"));
        Assert.Matches(
            @"^node,group,degree,insideShare,participation,withinDegreeZ,isHub,isBroker,certainty\nn0,0,10,0\.9,0\.1[78]\d*,0,false,false,\n",
            await TextAsync($"{job}/nodes?format=csv"));
    }

    [Fact]
    public async Task They_are_found_once_and_stored_for_every_process()
    {
        var job = await client.RunJobAsync(await client.UploadAsync(Cliques.Json(count: 5, size: 8)), "fit", """{"seed": 1}""");
        var revision = $"SELECT coalesce(sum(id), 0)::bigint FROM chunks WHERE job_id = '{job.Split('/')[^1]}' AND name = 'communities'";
        string[] routes = ["communities", "groups?by=communities"];
        Assert.Equal(0, await fixture.Service.QueryAsync<long>(revision));

        var answers = await Task.WhenAll(Enumerable.Range(0, 12).Select(request => TextAsync($"{job}/{routes[request % 2]}")));
        var stored = await fixture.Service.QueryAsync<long>(revision);
        await using var other = await TestService.StartAsync(role: Api.Hosting.ServiceRole.Api, connectionString: fixture.Service.ConnectionString);

        Assert.Equal(2, answers.Distinct().Count());
        Assert.Equal(answers[0], (await other.Client.FetchAsync($"{job}/communities")).Text);
        Assert.NotEqual(0, stored);
        Assert.Equal(stored, await fixture.Service.QueryAsync<long>(revision));
    }

    [Fact]
    public async Task The_methods_tell_how_they_were_found()
    {
        var network = await client.UploadAsync(Cliques.Three);
        var (nested, direct) = (await client.RunJobAsync(network, "fit"), await client.RunJobAsync(network, "fit", """{"structure": "communities"}"""));
        var ofDirect = await client.JsonAsync($"{direct}/methods");

        Assert.Matches("merging the lowest groups.*The 3 communities take", (string)(await client.JsonAsync($"{nested}/methods"))["paragraph"]);
        Assert.Matches("fixed at 2.*The 2 communities take", (string)(await client.JsonAsync($"{nested}/methods?count=2"))["paragraph"]);
        Assert.Contains("with the Bayesian planted-partition model", (string)ofDirect["paragraph"]);
        Assert.StartsWith("L. Zhang", (string)Assert.Single(ofDirect["references"].AsArray()));
    }

    [Fact]
    public async Task A_fit_of_communities_has_one_level_the_bits_of_its_score_and_a_smaller_estimate()
    {
        var network = await client.UploadAsync(Cliques.Json(count: 20, size: 20));
        var job = await client.RunJobAsync(network, "fit", """{"structure": "communities", "nested": true}""");
        var (result, levels) = (await client.JsonAsync($"{job}/result"), (await client.JsonAsync($"{job}/partition"))["levels"]);
        var score = (await client.SubmitAsync($"{network}/score", $$"""{"structure": "communities", "levels": {{levels}}}""")).Expect(200).Json;
        async Task<double> SecondsAsync(string query) => (double)(await client.JsonAsync($"{network}/estimate{query}"))["fit"]["balanced"]["seconds"];

        Assert.Equal(("communities", false, "[20]"), ((string)result["structure"], (bool)result["nested"], result["groupCounts"].ToJsonString()));
        Assert.Equal("communities", (string)(await client.JsonAsync(job))["options"]["structure"]);
        Assert.True(JsonNode.DeepEquals(score["groupCounts"], result["groupCounts"]));
        Assert.Equal((double)score["descriptionLength"]["bits"], (double)result["descriptionLength"]["bits"], 1e-6);
        Assert.InRange(await SecondsAsync("?structure=communities"), 0, await SecondsAsync(""));
    }

    [Theory]
    [InlineData("sample", "")]
    [InlineData("compare", "")]
    [InlineData("compare", """, "evidence": false""")]
    [InlineData("predict", "")]
    [InlineData("fit", """, "useTypes": true""")]
    public async Task Jobs_that_cannot_use_the_structure_refuse_it(string kind, string fields)
    {
        var network = await client.UploadAsync(RicherNetworks.TwoMode);

        var refusal = await client.SubmitAsync($"{network}/{kind}", $$"""{"structure": "communities"{{fields}}}""");

        Assert.Contains("structure=", refusal.ExpectProblem(400, "invalid-option"));
    }

    [Theory]
    [InlineData("communities?count=0", 400, "from 1")]
    [InlineData("communities?count=31", 400, "from 1 to the number of nodes that can be in a community, 30")]
    [InlineData("groups?by=communities&level=1", 400, "only one")]
    [InlineData("figures/network.svg?by=communities&level=1", 400, "only one")]
    [InlineData("groups?count=2", 400, "by=communities")]
    [InlineData("groups?by=teams", 400, "one of communities")]
    [InlineData("nodes?by=communities&group=3", 400, "the communities are 0 to 2")]
    [InlineData("nodes?node=n1&node=nobody", 404, "nobody")]
    [InlineData("marginals?by=communities", 409, "sample")]
    public async Task What_cannot_be_answered_is_refused(string path, int status, string cause)
    {
        var job = await client.RunJobAsync(await client.UploadAsync(Cliques.Three), "fit", """{"seed": 1}""");

        Assert.Contains(cause, (string)(await client.FetchAsync($"{job}/{path}")).Expect(status).Json["detail"]);
    }

    private async Task<string> TextAsync(string path) => (await client.FetchAsync(path)).Expect(200).Text;
}
