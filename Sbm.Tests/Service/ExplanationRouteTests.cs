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
}
