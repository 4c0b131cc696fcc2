namespace Sbm.Tests.Service;

public sealed class MethodsTests(ServiceFixture fixture) : IClassFixture<ServiceFixture>
{
    private const string ShortChains = """ "chains": 2, "samples": 20, "burnIn": 5, "thin": 1""";

    private static readonly string Start = $""" "levels": [[{string.Join(',', Cliques.ThreeGroups)}]]""";

    private readonly HttpClient client = fixture.Client;

    public static TheoryData<string, string, string, string> Runs => new()
    {
        { "fit", Start, "starting from a given partition", "earlier" },
        { "fit", """ "minGroups": 2, "maxGroups": 2""", "The number of groups was fixed at 2.", "their number" },
        { "fit", """ "maxGroups": 5""", "held to at most 5", "fixed" },
        { "fit", """ "restarts": 200, "timeLimitSeconds": 0.001""", "were sought", "200 runs" },
        { "sample", $""" "minGroups": 2, "maxGroups": 2, {ShortChains}""", "fixed at 2 in this search, but not in the chains", "best fit" },
        { "sample", $"{Start}, {ShortChains}", "every chain started from a given partition", "minimising" },
        { "sample", """ "samples": 500000, "burnIn": 100000, "timeLimitSeconds": 0.001""", "No draw from the posterior was made", "500,000" },
        { "compare", """ "timeLimitSeconds": 0.001""", "by description length. ", "sampled" },
        { "compare", ShortChains, "and estimated evidence", "cut short" },
        { "compare", $"{Start}, {ShortChains}", "minimising the description length, starting from a given partition", "No search" },
        { "predict", """ "timeLimitSeconds": 0.001""", "were not tested", "neighbourhoods" },
    };

    [Theory]
    [MemberData(nameof(Runs))]
    public async Task The_paragraph_tells_what_was_done(string kind, string fields, string said, string unsaid)
    {
        var paragraph = await ParagraphAsync(await client.RunJobAsync(await client.UploadAsync(Cliques.Three), kind, $$"""{"seed": 1, {{fields}}}"""));

        Assert.Contains(said, paragraph);
        Assert.DoesNotContain(unsaid, paragraph);
    }

    [Fact]
    public async Task Chains_that_were_cut_short_have_their_real_number_of_draws()
    {
        var options = $$"""{{{Start}}, "chains": 2, "samples": 1000000, "burnIn": 0, "thin": 100, "timeLimitSeconds": 2}""";
        var job = await client.RunJobAsync(await client.UploadAsync(Cliques.Three), "sample", options);

        var draws = (int)(await client.JsonAsync($"{job}/result"))["posterior"]["draws"];

        Assert.Contains(draws == 0 ? "No draw" : $"with {Engine.Words.Count(draws, "draw")} in all", await ParagraphAsync(job));
    }

    [Fact]
    public async Task It_tells_what_the_reading_dropped_and_what_the_job_left_unused()
    {
        var network = await client.UploadAsync("source,target,weight\na,b,1\na,b,2\nb,c,3\nx,y,4\n", "?simplify=true&largestComponent=true");

        var paragraph = await ParagraphAsync(await client.RunJobAsync(network, "fit"));

        Assert.Contains("self-loops and parallel edges were dropped and only the largest connected component was kept.", paragraph);
        Assert.Contains("weights were not used", paragraph);
    }

    [Theory]
    [InlineData("", "at 8, chosen by description length")]
    [InlineData(""", "weightCuts": [0]""", "at 0, set in advance")]
    public async Task It_tells_who_chose_the_cuts(string fields, string said) => Assert.Contains(
        said, await ParagraphAsync(await client.RunJobAsync(await client.UploadAsync(RicherNetworks.Weighted), "fit", $$"""{"useWeights": true{{fields}}}""")));

    private async Task<string> ParagraphAsync(string job) => (string)(await client.JsonAsync($"{job}/methods"))["paragraph"];
}
