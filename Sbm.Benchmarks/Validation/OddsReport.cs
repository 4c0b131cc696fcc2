using Sbm.Benchmarks.Reporting;
using Sbm.Engine.Model;
using Sbm.Engine.Posterior;

namespace Sbm.Benchmarks.Validation;

/// <summary>Λ₁ and Λ₂ for each network, beside the winners that the paper names.</summary>
internal static class OddsReport
{
    public static string Write(IReadOnlyList<NetworkStudy> studies)
    {
        var models = new CompareOptions().Models;
        var table = new MarkdownTable(["Network", .. models.Select(model => $"Λ₁ {Name(model)}"), .. models.Select(model => $"Λ₂ {Name(model)}"), "Verdict", "Paper"]);
        foreach (var (paper, _, _, _, comparison) in studies)
        {
            table.Add([
                paper.Name,
                .. comparison.Models.Select(row => Odds(row.Log10OddsMdl, row.Log10SpreadMdl)),
                .. comparison.Models.Select(row => Odds(row.Log10OddsEvidence, row.Log10SpreadEvidence)),
                comparison.Decisive ? Name(comparison.BestByDescriptionLength) : "too close",
                paper.Winner is { } winner ? Name(winner) : ""]);
        }

        var wins = models.Select(model =>
            $"{Name(model)} on {studies.Count(study => study.Comparison.BestByDescriptionLength == model)} and {studies.Count(study => study.Comparison.BestByEvidence == model)}");
        string[] findings = [$"Best by Λ₁ and by Λ₂: {string.Join(", ", wins)}.", .. studies.Where(study => study.Paper.Winner is not null).Select(Finding)];
        string Plot(string name, string criterion, Func<ModelOdds, double> odds) => Docs.SavePlot(name, new Chart(
            $"How far each model lies behind the best, by {criterion}",
            new("nodes", Logarithmic: true), new("1 − log₁₀ Λ (the best model is at 1)", Logarithmic: true),
            [
                .. models.Select((model, row) => new Series(ModelNames.Of(model), [.. studies.Select(study => ((double)study.Nodes, 1 - odds(study.Comparison.Models[row])))], Mark.Points)),
                new Series("100 to 1", [.. studies.Select(study => ((double)study.Nodes, 3.0))], Mark.DashedLine),
            ]));

        return $"Each cell is log₁₀ of the odds against the best model, ± the model's spread between restarts (Λ₁) or chains (Λ₂).\n\n{table}\n\n- {string.Join("\n- ", findings)}\n\n"
            + $"{Plot("validation-odds-length", "description length", row => row.Log10OddsMdl)}\n{Plot("validation-odds-evidence", "evidence", row => row.Log10OddsEvidence!.Value)}";
    }

    private static string Finding(NetworkStudy study)
    {
        var (paper, byLength, byEvidence) = (study.Paper.Winner!.Value, study.Comparison.BestByDescriptionLength, study.Comparison.BestByEvidence!.Value);
        string Stance(DegreeModel ours) => ours == paper ? "agrees" : $"disagrees, with {Name(ours)}";
        return $"{study.Paper.Name}: the paper has {Name(paper)}. Our Λ₁ {Stance(byLength)}; our Λ₂ {Stance(byEvidence)}.";
    }

    private static string Name(DegreeModel model) => $"`{ModelNames.Of(model)}`";

    private static string Odds(double? odds, double? spread) => odds < -100 || spread > 100 ? $"{odds:#,0;−#,0;0} ± {spread:N0}" : $"{odds:0.0;−0.0;0} ± {spread:F1}";
}
