using MathNet.Numerics.Statistics;
using Sbm.Engine.Model;
using Sbm.Engine.Posterior.Chains;
using Sbm.Engine.Search;

namespace Sbm.Engine.Posterior.Comparing;

/// <summary>What one model's run found. Without evidence there is no posterior.</summary>
internal sealed record ModelOutcome(DegreeModel Model, FitResult Best, PosteriorSummary? Posterior)
{
    public bool IsCutShort => Best.Warnings.Any(warning => warning.Code == SampleReport.StoppedEarly);
}

/// <summary>Turns the outcomes of two or more models on one network into odds and a verdict.</summary>
internal static class Comparison
{
    /// <summary>Odds under 100 to 1 decide nothing.</summary>
    private const double LeastDecisiveLog10Odds = 2;

    private static readonly double Log10PerBit = Math.Log10(2);
    private static readonly double Log10PerNat = Math.Log10(Math.E);

    public static ComparisonResult Of(IReadOnlyList<ModelOutcome> outcomes, bool directed)
    {
        var hasEvidence = outcomes.All(outcome => outcome.Posterior?.Evidence is not null);
        var shortest = outcomes.Min(outcome => outcome.Best.DescriptionLength.Bits);
        var mostEvidence = hasEvidence ? outcomes.Max(outcome => outcome.Posterior!.Evidence!.LnEvidence) : (double?)null;
        ModelOdds[] rows = [.. outcomes.Select(outcome => Row(outcome, shortest, mostEvidence))];

        var byLength = Contest.Of(rows, row => row.Log10OddsMdl, row => row.Log10SpreadMdl);
        var byEvidence = hasEvidence ? Contest.Of(rows, row => row.Log10OddsEvidence!.Value, row => row.Log10SpreadEvidence) : null;
        var (verdict, decisive) = Judge(outcomes, rows, byLength, byEvidence, directed);
        return new ComparisonResult(byLength.Winner, byEvidence?.Winner, verdict, decisive, rows, [.. Warnings(outcomes, rows, directed)]);
    }

    private static ModelOdds Row(ModelOutcome outcome, double shortest, double? mostEvidence)
    {
        var (bits, restarts) = (outcome.Best.DescriptionLength.Bits, outcome.Best.RestartBits);

        // Restarts that never began agree exactly.
        var spread = outcome.IsCutShort ? null : Spread(restarts);
        var row = new ModelOdds(outcome.Model, bits, (shortest - bits) * Log10PerBit, spread * Log10PerBit, null, null, null, null)
        {
            WeightCuts = outcome.Best.Model.WeightCuts,
            SeparateDegrees = outcome.Best.Model.SeparateDegrees,
        };
        if (mostEvidence is null || outcome.Posterior is not { Evidence: { } evidence } posterior)
        {
            return row;
        }

        return row with
        {
            LnEvidence = evidence.LnEvidence,
            Log10OddsEvidence = (evidence.LnEvidence - mostEvidence) * Log10PerNat,
            Log10SpreadEvidence = Spread(evidence.LnEvidenceByChain) * Log10PerNat,
            Converged = posterior.Diagnostics.Converged,
        };
    }

    private static double? Spread(IReadOnlyList<double> values) => values.Count < 2 ? null : values.StandardDeviation();

    private static (string Verdict, bool Decisive) Judge(IReadOnlyList<ModelOutcome> outcomes, ModelOdds[] rows, Contest byLength, Contest? byEvidence, bool directed)
    {
        if (outcomes.Any(outcome => outcome.IsCutShort))
        {
            return ("It is too early to call: the run was cut short, so a model may trail only because it had less of the time.", false);
        }

        var lengthClause = $"by description length {byLength.Describe()}";
        var clauses = byEvidence is null ? lengthClause : $"{lengthClause}, and by evidence {byEvidence.Describe()}";
        if (IsImproper(byLength.Winner, directed))
        {
            // Its odds are too high, so it can lose fairly but not win.
            return ($"There is no fair verdict, as the leader's probabilities sum to more than 1: {clauses}.", false);
        }

        if (outcomes.Any(outcome => outcome.Posterior is { Diagnostics.Converged: false }))
        {
            clauses += ", though not all chains converged, so the evidence is rough";
        }

        if (rows.Any(LacksSpread))
        {
            clauses += "; a single run does not show how much the odds vary";
        }

        var decisive = byLength.IsClear && (byEvidence is null || (byEvidence.IsClear && byEvidence.Winner == byLength.Winner));
        return (decisive ? $"The network favours {ModelNames.Of(byLength.Winner)}: {clauses}." : $"It is too close to call: {clauses}.", decisive);
    }

    private static bool IsImproper(DegreeModel model, bool directed) => directed && model == DegreeModel.JointHyperprior;

    private static bool LacksSpread(ModelOdds row) => row.Log10SpreadMdl is null || (row.LnEvidence is not null && row.Log10SpreadEvidence is null);

    private static IEnumerable<Warning> Warnings(IReadOnlyList<ModelOutcome> outcomes, ModelOdds[] rows, bool directed)
    {
        if (rows.Any(row => IsImproper(row.Model, directed)))
        {
            yield return new Warning("improper-model", "On a directed network the probabilities of dc-hyperprior-joint sum to more than 1, so its odds are too high. Leave it out for a fair comparison.");
        }

        if (rows.Any(LacksSpread) && !outcomes.Any(outcome => outcome.IsCutShort))
        {
            yield return new Warning("spread-unknown", "One restart or one chain does not show how much the odds vary from run to run. Use at least two of each.");
        }

        foreach (var outcome in outcomes)
        {
            foreach (var warning in outcome.Best.Warnings)
            {
                yield return warning with { Message = $"{ModelNames.Of(outcome.Model)}: {warning.Message}" };
            }
        }
    }

    /// <summary>The winner by one criterion, against the rival that it is least sure to beat.</summary>
    private sealed record Contest(DegreeModel Winner, DegreeModel Rival, double Lead, double Spread)
    {
        public bool IsClear => Lead >= LeastDecisiveLog10Odds && Lead > Spread;

        public static Contest Of(ModelOdds[] rows, Func<ModelOdds, double> odds, Func<ModelOdds, double?> spread)
        {
            var best = rows.MaxBy(odds)!;
            return rows.Where(row => row.Model != best.Model)
                .Select(row => new Contest(best.Model, row.Model, Math.Abs(odds(row)), (spread(best) ?? 0) + (spread(row) ?? 0)))
                .MinBy(contest => (contest.IsClear, contest.Lead))!;
        }

        public string Describe()
        {
            var doubt = IsClear ? "" : Lead < LeastDecisiveLog10Odds ? " (under 100 to 1)" : $" (within the spread between runs, {Factor(Spread)})";
            return $"{ModelNames.Of(Winner)} leads {ModelNames.Of(Rival)} by {Factor(Lead)} to 1{doubt}";
        }

        private static string Factor(double log10) => log10 < 3
            ? FormattableString.Invariant($"{Math.Pow(10, log10):0.#}")
            : FormattableString.Invariant($"10^{log10:0.#}");
    }
}
