using System.Text.Json.Nodes;
using Sbm.Tests.Checking;

namespace Sbm.Tests.Service;

public sealed class ExplanationRouteTests(ServiceFixture fixture) : IClassFixture<ServiceFixture>
{
    private const string ShortChains = """{"seed": 1, "chains": 2, "samples": 20, "burnIn": 5, "thin": 1}""";

    private readonly HttpClient client = fixture.Client;

    [Fact]
    public async Task Groups_their_edges_and_the_attributes_come_as_json_and_as_csv()
    {
        var job = await client.RunJobAsync(await client.UploadAsync(Cliques.WithAttributes), "fit", """{"seed": 1}""");

        var attributes = (await client.JsonAsync($"{job}/attributes"))["attributes"];

        Assert.StartsWith("The groups match it almost exactly", (string)attributes[0]["sentence"]);
        Assert.StartsWith("The groups account for 0% of its variance", (string)attributes[1]["sentence"]);
        Assert.Equal("community", (string)(await client.JsonAsync($"{job}/groups"))["groups"][2]["role"]);
        Assert.Contains("\nteam,1,1,team B,10,true,", await TextAsync($"{job}/attributes?format=csv"));
        Assert.Contains("\n0,,10,community,9.2,", await TextAsync($"{job}/groups?format=csv"));
        Assert.StartsWith("source,target,count\n0,0,45\n0,1,1\n", await TextAsync($"{job}/blocks?format=csv"));
        Assert.StartsWith("node,level1,level2,team,age\nn0,0,0,team A,20.5\n",
            await TextAsync($"{job}/partition?format=csv&attributes=true"));
    }

    [Fact]
    public async Task A_sample_adds_certainty_and_its_chains_to_the_methods()
    {
        var job = await client.RunJobAsync(await client.UploadAsync(Cliques.Three), "sample", ShortChains);

        var methods = await client.JsonAsync($"{job}/methods");

        Assert.Matches(@"30 nodes.* Sbm \d+\.\d+.*seed 1\).*2 chains of 20 draws.*has 3 groups", (string)methods["paragraph"]);
        Assert.Equal(4, methods["references"].AsArray().Count);
        Assert.Matches(@"^node,level1,level2,certainty\nn0,0,0,(1|0\.9\d*)\n", await TextAsync($"{job}/partition?format=csv&certainty=true"));
        Assert.Equal(0, (int)(await client.JsonAsync($"{job}/groups"))["groups"][0]["doubtfulCount"]);
    }

    [Fact]
    public async Task A_check_says_what_the_fit_does_not_explain_and_a_simple_draw_is_simple()
    {
        var job = await client.RunJobAsync(await client.UploadAsync(Misleading.Teams().AsFile()), "fit", """{"seed": 1, "effort": "fast"}""");

        var check = await client.JsonAsync($"{job}/check?seed=5000000000");
        var drawn = (await client.SubmitAsync($"{job}/generate", """{"simple": true}""")).Expect(201).Json;

        Assert.Matches(@"It has [\d,]+ triangles, clearly more than their average of [\d,]+\.$", (string)check["summary"]);
        Assert.Matches(@"^name,observed,mean,low,high,explained\ntriangles,.*,false\nloops,0,0,0,0,true\n", await TextAsync($"{job}/check?format=csv"));
        Assert.Equal((0, 0), ((int)drawn["selfLoops"], (int)drawn["parallelEdges"]));
    }

    [Fact]
    public async Task A_simple_draw_of_a_network_with_loops_is_refused()
    {
        var job = await client.RunJobAsync(await client.UploadAsync("a,a\na,b\nb,c\n"), "fit");

        Assert.Contains("has self-loops", (await client.SubmitAsync($"{job}/generate", """{"simple": true}""")).ExpectProblem(400, "invalid-option"));
    }

    [Fact]
    public async Task An_attribute_with_one_value_agrees_with_nothing_and_costs_as_much_as_no_structure()
    {
        var network = await client.UploadAsync(RicherNetworks.Weighted);
        await client.SubmitAsync($"{network}/attributes", $"id,kind\n{string.Concat(Enumerable.Range(0, 24).Select(node => $"n{node},same\n"))}");
        async Task<JsonNode> AttributesAsync(string options) => await client.JsonAsync($"{await client.RunJobAsync(network, "fit", options)}/attributes");

        var (weighted, plain) = (await AttributesAsync("""{"useWeights": true}"""), await AttributesAsync("{}"));

        Assert.Equal((double)weighted["oneGroupBits"], (double)weighted["attributes"][0]["bits"], 1e-6);
        Assert.Equal(0, (double)plain["attributes"][0]["adjustedMutualInformation"]);
    }

    [Theory]
    [InlineData("groups?level=9", 400, "invalid-option")]
    [InlineData("attributes?level=9", 400, "invalid-option")]
    [InlineData("partition?certainty=true", 409, "wrong-kind-of-job")]
    [InlineData("figures/network.svg?colorBy=height", 400, "invalid-option")]
    [InlineData("figures/network.svg?groupNames=Left", 400, "invalid-option")]
    [InlineData("""figures/network.svg?groupNames={"0":null}""", 400, "invalid-option")]
    [InlineData("""figures/network.svg?groupNames={"3":"Left"}""", 400, "invalid-option")]
    public async Task What_a_result_lacks_is_refused(string path, int status, string code)
    {
        var job = await client.RunJobAsync(await client.UploadAsync(Cliques.WithAttributes), "fit", """{"seed": 1}""");

        (await client.FetchAsync($"{job}/{path}")).ExpectProblem(status, code);
    }

    private async Task<string> TextAsync(string path) => (await client.FetchAsync(path)).Expect(200).Text;

    [Theory]
    [InlineData(3, double.MaxValue)]
    [InlineData(7, 3)]
    [InlineData(3, 0.1)]
    public async Task The_mean_of_equal_numbers_is_that_number(int count, double number)
    {
        var nodes = Enumerable.Range(0, count).Select(node => $"n{node}").ToList();
        var network = await client.UploadAsync(System.Text.Json.JsonSerializer.Serialize(new
        {
            nodes,
            edges = nodes.Select((node, place) => new[] { node, nodes[(place + 1) % count] }),
            weights = nodes.Select(_ => number),
            attributes = new { size = nodes.Select(_ => number) },
            scales = new { size = "measurements" },
        }));
        var job = await client.RunJobAsync(network, "fit", """{"useWeights": true}""");

        Assert.Equal(number, (double)(await client.JsonAsync($"{job}/blocks"))["edgeCounts"][0]["meanWeight"]);
        Assert.Equal(number, (double)(await client.JsonAsync($"{job}/attributes"))["attributes"][0]["summaries"][0]["mean"]);
    }
}
