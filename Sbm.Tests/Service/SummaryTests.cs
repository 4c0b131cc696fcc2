namespace Sbm.Tests.Service;

public sealed class SummaryTests(ServiceFixture fixture) : IClassFixture<ServiceFixture>
{
    private readonly HttpClient client = fixture.Client;

    [Theory]
    [InlineData(3, "fit", "", "^3 groups, .* better than no structure$", "^The nodes fall into 3 groups.\n.*odds of over a million to 1. This is the best")]
    [InlineData(1, "fit", "", "^No groups found$", "^No group structure was found: .* beats one group,")]
    [InlineData(1, "fit", """, "minGroups": 2""", "^2 groups, .* worse than no structure$", "so they may be chance.$")]
    [InlineData(3, "sample", """, "chains": 2, "samples": 20""", "^3 groups", @"\nOver 40 draws there are 3\.\d groups on average")]
    [InlineData(3, "compare", """, "evidence": false""", "^(Best model: |Too close)", "by description length")]
    [InlineData(3, "predict", """, "effort": "fast" """, "^Missing and doubtful edges$", "of the edges hidden")]
    public async Task Every_kind_of_result_tells_its_finding(int cliques, string kind, string fields, string headline, string summary)
    {
        var job = await client.RunJobAsync(await client.UploadAsync(Cliques.Json(cliques, size: 10)), kind, $$"""{"seed": 1{{fields}}}""");

        var result = await client.JsonAsync($"{job}/result");

        Assert.Matches(headline, (string)result["headline"]);
        Assert.Matches(summary, (string)result["summary"]);
    }
}
