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
        var wins = models.Select(model =>
            $"{Name(model)} on {studies.Count(study => study.Comparison.BestByDescriptionLength == model)} and {studies.Count(study => study.Comparison.BestByEvidence == model)}");
        var close = studies.Where(study => !study.Comparison.Decisive).Select(study => study.Paper.Name);
        string[] findings =
        [
            $"The best model by Λ₁ and by Λ₂ is {string.Join(", ", wins)}.",
            $"Too close to call: {string.Join("; ", close.DefaultIfEmpty("none"))}.",
            .. studies.Where(study => study.Paper.Winner is not null).Select(Finding),
        ];
        string Plot(string name, string criterion, Func<ModelOdds, double> odds) => Docs.SavePlot(name, new Chart(
            $"How far each model lies behind the best, by {criterion}",
            new("nodes", Logarithmic: true), new("1 − log₁₀ Λ (the best model is at 1)", Logarithmic: true),
            [
                .. models.Select((model, row) => new Series(ModelNames.Of(model), [.. studies.Select(study => ((double)study.Nodes, 1 - odds(study.Comparison.Models[row])))], Mark.Points)),
                new Series("100 to 1", [.. studies.Select(study => ((double)study.Nodes, 3.0))], Mark.DashedLine),
            ]));

        return $"- {string.Join("\n- ", findings)}\n\n"
            + $"{Plot("validation-odds-length", "description length", row => row.Log10OddsMdl)}\n{Plot("validation-odds-evidence", "evidence", row => row.Log10OddsEvidence!.Value)}";
    }

    private static string Finding(NetworkStudy study)
    {
        var (paper, byLength, byEvidence) = (study.Paper.Winner!.Value, study.Comparison.BestByDescriptionLength, study.Comparison.BestByEvidence!.Value);
        string Stance(DegreeModel ours) => ours == paper ? "agrees" : $"disagrees, with {Name(ours)}";
        return $"{study.Paper.Name}: the paper has {Name(paper)}. Our Λ₁ {Stance(byLength)}; our Λ₂ {Stance(byEvidence)}.";
    }

    private static string Name(DegreeModel model) => $"`{ModelNames.Of(model)}`";
}
