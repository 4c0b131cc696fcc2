using Sbm.Engine;
using Sbm.Engine.Generation;
using Sbm.Engine.Model;
using Sbm.Engine.Posterior;
using Sbm.Engine.Posterior.Comparing;
using Sbm.Engine.Search;

namespace Sbm.Tests.Posterior;

public class ComparisonTests
{
    [Fact]
    public void Odds_are_in_log10_against_the_best_row_of_each_criterion()
    {
        var result = Compare(Outcome(DegreeModel.NotCorrected, [100, 102], [-60, -60]), Outcome(DegreeModel.Uniform, [110, 110], [-49, -51]));

        Assert.Equal((DegreeModel.NotCorrected, DegreeModel.Uniform), (result.BestByDescriptionLength, result.BestByEvidence));
        Assert.Equal([0, -3.0103], result.Models.Select(row => Math.Round(row.Log10OddsMdl, 4)));
        Assert.Equal([-4.3429, 0], result.Models.Select(row => Math.Round(row.Log10OddsEvidence.Value, 4)));
        Assert.Equal([0.4257, 0], result.Models.Select(row => Math.Round(row.Log10SpreadMdl.Value, 4)));
        Assert.Equal([0, 0.6142], result.Models.Select(row => Math.Round(row.Log10SpreadEvidence.Value, 4)));
        Assert.Contains("too close to call", result.Verdict, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(106, 106, "too close to call: by description length ndc leads dc-uniform by 64 to 1 (under 100 to 1).")]
    [InlineData(107, 107, "The network favours ndc: by description length ndc leads dc-uniform by 128 to 1.")]
    [InlineData(120, 160, "too close to call: by description length ndc leads dc-uniform by 10^6 to 1 (within the spread between runs, 10^8.5).")]
    public void A_verdict_needs_odds_of_100_to_1_and_beyond_the_spread(double best, double worst, string verdict)
    {
        var result = Compare(Outcome(DegreeModel.NotCorrected, [100, 100]), Outcome(DegreeModel.Uniform, [best, worst]));

        Assert.EndsWith(verdict, result.Verdict, StringComparison.Ordinal);
        Assert.Equal(verdict.Contains("favours", StringComparison.Ordinal), result.Decisive);
        Assert.Null(result.BestByEvidence);
    }

    [Fact]
    public void A_third_model_with_a_wide_spread_keeps_the_question_open() => Assert.False(Compare(
        Outcome(DegreeModel.NotCorrected, [100, 100]), Outcome(DegreeModel.Uniform, [120, 120]), Outcome(DegreeModel.Hyperprior, [130, 200])).Decisive);

    [Fact]
    public void A_run_that_was_cut_short_decides_nothing()
    {
        var hurried = Outcome(DegreeModel.Uniform, [200, 200]);

        var result = Compare(Outcome(DegreeModel.NotCorrected, [100, 100]), hurried with { Best = hurried.Best with { Warnings = [new("stopped-early", "Out of time.")] } });

        Assert.False(result.Decisive);
        Assert.Null(result.Models[1].Log10SpreadMdl);
        Assert.DoesNotContain(" to 1", result.Verdict);
        Assert.Contains("No odds are drawn", Engine.Figures.FigureSet.OfComparison(result).Draw("comparison"));
        Assert.Equal(new Warning("stopped-early", "dc-uniform: Out of time."), Assert.Single(result.Warnings));
    }

    [Theory]
    [InlineData(true, new[] { "improper-model", "spread-unknown" })]
    [InlineData(false, new[] { "spread-unknown" })]
    public void The_joint_hyperprior_on_a_directed_network_and_a_single_restart_get_warnings(bool directed, string[] codes) => Assert.Equal(
        codes, Comparison.Of([Outcome(DegreeModel.Uniform, [100]), Outcome(DegreeModel.JointHyperprior, [50])], directed).Warnings.Select(warning => warning.Code));

    [Theory]
    [InlineData(true, 50, false)]
    [InlineData(true, 150, true)]
    [InlineData(false, 50, true)]
    public void The_joint_hyperprior_can_lose_on_a_directed_network_but_not_win(bool directed, double bits, bool decisive) => Assert.Equal(
        decisive, Comparison.Of([Outcome(DegreeModel.Uniform, [100, 100]), Outcome(DegreeModel.JointHyperprior, [bits, bits])], directed).Decisive);

    [Fact]
    public void A_verdict_from_a_single_restart_says_so() => Assert.Contains(
        "a single run", Compare(Outcome(DegreeModel.NotCorrected, [100]), Outcome(DegreeModel.Uniform, [120])).Verdict, StringComparison.Ordinal);

    [Theory]
    [InlineData(false, true)]
    [InlineData(true, true)]
    [InlineData(true, false)]
    public void The_model_that_made_a_network_wins(bool heavyTailed, bool evidence)
    {
        var network = new PlantedModel(1500, 3) { MeanDegree = 10, Inside = 0.95, HeavyTailed = heavyTailed }.Draw(seed: 1).Network;
        var sampling = new SampleOptions { Fit = new() { Effort = Effort.Fast, Restarts = 2 }, Chains = 2, Samples = 40, Thin = 1, BurnIn = 10 };

        var result = BlockModel.Compare(network, new() { Models = [DegreeModel.NotCorrected, DegreeModel.Hyperprior], Evidence = evidence, Sampling = sampling });

        var maker = heavyTailed ? DegreeModel.Hyperprior : DegreeModel.NotCorrected;
        Assert.Equal((maker, evidence ? maker : null), (result.BestByDescriptionLength, result.BestByEvidence));
        Assert.Equivalent(result, PosteriorBlobs.ReadComparison(PosteriorBlobs.Write(result)), strict: true);
    }

    [Fact]
    public void Options_that_allow_no_comparison_are_refused()
    {
        CompareOptions[] refused =
        [
            new() { Models = [DegreeModel.Uniform] },
            new() { Models = [DegreeModel.Uniform, DegreeModel.Uniform] },
            new() { Sampling = new() { Beta = 2 } },
        ];

        Assert.All(refused, options => Assert.Equal("invalid-option", Assert.Throws<InvalidInputException>(() => options.Validate(10, 10)).Code));
    }

    private static ComparisonResult Compare(params ModelOutcome[] outcomes) => Comparison.Of(outcomes, directed: false);

    private static ModelOutcome Outcome(DegreeModel model, double[] restartBits, double[] lnEvidenceByChain = null)
    {
        var best = new FitResult(new ModelOptions { Model = model }, Hierarchy.OneGroup(1), new DescriptionLength(restartBits.Min(), 0, 0, 0), 0, restartBits, []);
        var mixing = new Mixing(1, 1000);
        return new ModelOutcome(model, best, lnEvidenceByChain is null ? null : new PosteriorSummary(
            1, 0, [], new Evidence(-1000, lnEvidenceByChain.Average(), 0, [], lnEvidenceByChain), new Diagnostics(1, 1000, true, "", mixing, mixing, mixing, [])));
    }
}
