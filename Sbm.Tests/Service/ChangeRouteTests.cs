using Sbm.Tests.Changes;

namespace Sbm.Tests.Service;

public sealed class ChangeRouteTests(ServiceFixture fixture) : IClassFixture<ServiceFixture>
{
    public static readonly string Dated = Panel.Changing(Panel.Four, 2004, Panel.Merged).AsCsv(year => $"{year}-06-15");

    private readonly HttpClient client = fixture.Client;

    [Theory]
    [InlineData("fit", "")]
    [InlineData("sample", """, "chains": 2, "samples": 10""")]
    public async Task A_job_with_times_tells_what_changed_in_its_result_its_tables_and_its_methods(string kind, string further)
    {
        var network = await client.UploadAsync(Dated);
        var job = await client.RunJobAsync(network, kind, $$"""{"useTimes": true, "window": "P1Y", "seed": 1{{further}}}""");

        var (result, periods) = (await client.JsonAsync($"{job}/result"), await client.JsonAsync($"{job}/periods"));

        Assert.True((bool)(await client.JsonAsync(network))["hasTimes"]);
        Assert.Equal(["2000-01-01", "2004-01-01"], periods["periods"].AsArray().Select(period => (string)period["from"]));
        Assert.Equal(("2004-01-01", 30), ((string)periods["changes"][0]["at"], periods["changes"][0]["movers"].AsArray().Count));
        Assert.StartsWith("Time falls into 2 periods: 2000 to 2003 (4 communities) and 2004 to 2007 (3 communities).\nFrom 2004, ", (string)result["summary"]);
        Assert.Equal((double)periods["changes"][0]["bitsSaved"], (double)result["periods"]["bitsSaved"][0]);
        Assert.StartsWith("node,from 2000-01-01,from 2004-01-01\n", (await client.FetchAsync($"{job}/periods?format=csv")).Text);
        Assert.Contains("Communities over time", (await client.FetchAsync($"{job}/figures/timeline.svg")).Expect(200).Text);
        Assert.Contains("with a cut at 2004-01-01, chosen by description length", (string)(await client.JsonAsync($"{job}/methods"))["paragraph"]);
    }

    [Theory]
    [InlineData("fit", """{"useTimes": true, "window": 0}""", "must be a positive number")]
    [InlineData("fit", """{"useTimes": true, "window": "-P1Y"}""", "must be a positive number")]
    [InlineData("fit", """{"useTimes": true, "window": "P0D"}""", "must be a positive number")]
    [InlineData("fit", """{"useTimes": true, "window": [1]}""", "must be a positive number")]
    [InlineData("fit", """{"useTimes": true, "window": 1}""", "the times are dates")]
    [InlineData("fit", """{"window": "P1Y"}""", "useTimes is not true")]
    [InlineData("fit", """{"useTimes": true, "timeCuts": [0]}""", "leaves a bin empty")]
    [InlineData("fit", """{"useTimes": true, "structure": "communities"}""", "needs the full model")]
    [InlineData("predict", """{"useTimes": true}""", "not for a prediction")]
    public async Task What_does_not_suit_the_times_is_refused_before_the_job_is_stored(string kind, string options, string cause) =>
        Assert.Contains(cause, (await client.SubmitAsync($"{await client.UploadAsync(Dated)}/{kind}", options)).ExpectProblem(400, "invalid-option"));

    [Fact]
    public async Task A_job_without_times_has_no_periods_and_offers_the_cure()
    {
        var job = await client.RunJobAsync(await client.UploadAsync(Dated), "fit", """{"effort": "fast"}""");

        var warning = (await client.JsonAsync($"{job}/result"))["warnings"].AsArray().Single(known => (string)known["code"] == "times-unused");

        Assert.Equal("""{"useTimes":true}""", warning["cure"]["job"].ToJsonString());
        (await client.FetchAsync($"{job}/periods")).ExpectProblem(409, "times-not-used");
        (await client.FetchAsync($"{job}/figures/timeline.svg")).ExpectProblem(409, "times-not-used");
        var timeless = await client.UploadAsync("a b");
        Assert.Contains("has no times", (await client.SubmitAsync($"{timeless}/fit", """{"useTimes": true}""")).ExpectProblem(400, "invalid-option"));
    }

    [Fact]
    public async Task Two_jobs_are_set_side_by_side_if_they_share_a_node()
    {
        async Task<string> FitAsync(string file) => await client.RunJobAsync(await client.UploadAsync(file), "fit", """{"seed": 1}""");
        var (three, two, apart) = (await FitAsync(Cliques.Three), await FitAsync(Cliques.Json(count: 2, size: 15)), await FitAsync("x y"));
        string Route(string other) => $"{three}/agreement?with={other.Split('/')[^1]}";

        var agreement = await client.JsonAsync($"{Route(two)}&by=communities");

        Assert.Equal((30, 10, true), ((int)agreement["sharedNodes"], agreement["movers"].AsArray().Count, (bool)agreement["changed"]));
        Assert.Matches(@"^node,from,to\nn10,\d,2\n", (await client.FetchAsync($"{Route(two)}&format=csv")).Text);
        (await client.FetchAsync(Route(apart))).ExpectProblem(400, "no-shared-nodes");
        (await client.FetchAsync(Route($"{Guid.NewGuid()}"))).ExpectProblem(404, "job-not-found");
        (await client.FetchAsync(Route("yesterday"))).ExpectProblem(400, "invalid-option");
        (await client.FetchAsync($"{three}/agreement")).ExpectProblem(400, "invalid-option");
    }
}
