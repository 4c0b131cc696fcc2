using System.Text.RegularExpressions;
using Sbm.Benchmarks.Reporting;
using Sbm.Engine.Model;
using Sbm.Engine.Posterior;

namespace Sbm.Benchmarks.Validation;

/// <summary>B, ⟨B⟩ and σ beside the paper's table, and the distributions that the paper plots.</summary>
internal static partial class GroupCountReport
{
    private const double Tolerance = 0.2;

    public static string Write(IReadOnlyList<NetworkStudy> studies)
    {
        var table = new MarkdownTable(
            "Network", "Edges", "Model", "B (paper)", "⟨B⟩ (paper)", "σ (paper)", "R̂", "Outcome");
        foreach (var study in studies)
        {
            var (paper, winner) = (study.Paper, study.Winner);
            var (groups, diagnostics) = (winner.Posterior!.GroupCounts[0], winner.Posterior.Diagnostics);
            table.Add(
                paper.Name, $"{study.Edges:N0}", $"`{ModelNames.Of(winner.Model)}`", $"{winner.Best.Hierarchy.GroupCounts[0]:N0} ({paper.Groups:N0})",
                $"{groups.Mean:N1}±{groups.StandardError:N1} ({paper.MeanGroups:N1})", $"{groups.Sd:N1} ({paper.SdGroups:N1})",
                $"{diagnostics.RHat:F2}", Outcome(diagnostics));
        }

        var best = Finding(studies, "B", study => (double)study.Winner.Best.Hierarchy.GroupCounts[0] / study.Paper.Groups);
        var mean = Finding(studies, "⟨B⟩", study => study.Winner.Posterior!.GroupCounts[0].Mean / study.Paper.MeanGroups);
        var converged = studies.Count(study => study.Winner.Posterior!.Diagnostics.Converged);
        var plots = studies.Where(study => study.Paper.HasPlot).Select(Distributions).Chunk(2).Select(pair => $"| {string.Join(" | ", pair)} |");
        return $"{table}\n\n- {best}\n- {mean}\n- The chains converged on {converged} of the {studies.Count}. Without convergence, ⟨B⟩ and σ describe the chains as they ran, and may be far from the posterior's.\n\n"
            + $"| The posterior of B under each model | |\n|---|---|\n{string.Join('\n', plots)}";
    }

    private static string Outcome(Diagnostics diagnostics) => diagnostics switch
    {
        { Converged: true } => "converged",
        { Outcome: Exploration.Mixed } => "mixed",
        { Outcome: Exploration.ManyPeaks } => "many peaks",
        _ => "undecided",
    };

    private static string Finding(IReadOnlyList<NetworkStudy> studies, string quantity, Func<NetworkStudy, double> ratio)
    {
        var near = studies.Count(study => ratio(study) is >= 1 - Tolerance and <= 1 + Tolerance);
        return $"{quantity} is within {100 * Tolerance:F0}% of the paper's on {near} of the {studies.Count}, "
            + $"and higher than that on {studies.Count(study => ratio(study) > 1 + Tolerance)}.";
    }

    private static string Distributions(NetworkStudy study)
    {
        Series[] series = [.. study.Outcomes.Select(outcome =>
        {
            var shares = outcome.Posterior!.GroupCounts[0].Distribution;
            var counts = Enumerable.Range(shares.Keys.Min(), shares.Keys.Max() - shares.Keys.Min() + 1);
            return new Series(ModelNames.Of(outcome.Model), [.. counts.Select(count => ((double)count, shares.GetValueOrDefault(count)))]);
        })];
        var paper = new Series("the paper's ⟨B⟩", [(study.Paper.MeanGroups, 0), (study.Paper.MeanGroups, series.SelectMany(model => model.Points).Max(point => point.Y))], Mark.DashedLine);
        var name = NotLetters().Replace(study.Paper.Name.ToLowerInvariant().Replace('é', 'e'), "-");
        return Docs.SavePlot($"validation-groups-{name}", new Chart(study.Paper.Name, new("groups at level 1"), new("probability"), [.. series, paper]));
    }

    [GeneratedRegex("[^a-z]+")]
    private static partial Regex NotLetters();
}
