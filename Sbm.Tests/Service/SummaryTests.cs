using Sbm.Api.Results;
using Sbm.Engine;
using Sbm.Jobs.Kinds;

namespace Sbm.Tests.Service;

public sealed class SummaryTests(ServiceFixture fixture) : IClassFixture<ServiceFixture>
{
    private readonly HttpClient client = fixture.Client;

    [Theory]
    [InlineData(3, "fit", "", "^3 communities$",
        "^The nodes fall into 3 communities.*Each is distinct.*odds of over a million to 1.\nNo finer.* This is the best")]
    [InlineData(3, "fit", """, "minGroups": 5""", "^3 communities, made of 5 finer groups$", "\nInside and across them lie 5 groups.*\nWith those groups")]
    [InlineData(3, "fit", """, "structure": "communities" """, "^3 communities$", "^The nodes fall into 3 communities.*\nThis is the best")]
    [InlineData(1, "fit", """, "structure": "communities" """, "^No communities found$", "^No community structure was found: .* beats one community,")]
    [InlineData(1, "fit", "", "^No groups found$", "^No group structure was found: .* beats one group,")]
    [InlineData(1, "fit", """, "minGroups": 2""", "^2 groups, .* worse than no structure$", "so they may be chance.\n.*do not make up communities")]
    [InlineData(3, "sample", """, "chains": 2, "samples": 20""", "^3 communities", @"\nOver 40 draws there are 3\.\d groups on average")]
    [InlineData(3, "compare", """, "evidence": false""", "^(Best model: |Too close)", "by description length")]
    [InlineData(3, "predict", """, "effort": "fast" """, "^Missing and doubtful edges$", "of the edges hidden")]
    public async Task Every_kind_of_result_tells_its_finding(int cliques, string kind, string fields, string headline, string summary)
    {
        var job = await client.RunJobAsync(await client.UploadAsync(Cliques.Json(cliques, size: 10)), kind, $$"""{"seed": 1{{fields}}}""");

        var result = await client.JsonAsync($"{job}/result");

        Assert.Matches(headline, (string)result["headline"]);
        Assert.Matches(summary, (string)result["summary"]);
    }

    [Theory]
    [InlineData(0, 990, true)]
    [InlineData(0, 1010, false)]
    [InlineData(1, 1010, true)]
    public void Communities_that_all_shade_into_each_other_lead_only_if_they_beat_no_structure(int distinct, double bits, bool lead)
    {
        var fit = BlockModel.Fit(Cliques.Read(Cliques.Three));
        var found = CommunityOverview.Of(BlockModel.FindCommunities(Cliques.Read(Cliques.Three), fit, cancellation: TestContext.Current.CancellationToken));

        var result = ResultResponse.Of(fit, new FitJob(new()), fitted: null) with
        {
            OneGroupBits = 1000,
            Communities = found with { DistinctCount = distinct, Bits = bits, OneGroupBits = 1100 },
        };

        Assert.Equal((lead, lead), (result.LeadsWithCommunities, result.Headline == "3 communities"));
        Assert.Equal(!lead, result.Summary.Contains("less briefly than no structure", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(0.04, 5, false)]
    [InlineData(5, 0.04, false)]
    [InlineData(5, 5, true)]
    public void Weights_help_only_if_the_groups_save_something_and_owe_something_to_them(double saved, double owed, bool help)
    {
        var plain = ResultResponse.Of(BlockModel.Fit(Cliques.Read(Cliques.Three)), new FitJob(new()), fitted: null);

        var result = plain with { OneGroupBits = plain.DescriptionLength.Bits + saved, BitsFromWeights = owed };

        Assert.Equal((help, help), (result.WeightsBearOnGroups, result.Summary.Contains("The weights help", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task A_structure_that_is_not_one_of_communities_leads_with_its_groups()
    {
        var sides = from plant in Enumerable.Range(0, 12) from insect in Enumerable.Range(0, 15) select $"p{plant} i{insect}";
        var job = await client.RunJobAsync(await client.UploadAsync(string.Join('\n', sides)), "fit", """{"seed": 1}""");

        var result = await client.JsonAsync($"{job}/result");

        Assert.Matches("^2 groups, .* better than no structure$", (string)result["headline"]);
        Assert.Matches(
            "^The nodes fall into 2 groups.\n.*odds of over a million to 1. This is the best.*\n.*do not make up communities", (string)result["summary"]);
    }
}
