using System.Text.Json.Serialization;
using Sbm.Engine.Model;

namespace Sbm.Engine.Posterior;

/// <summary>Which model the network favours, and by how much.</summary>
/// <param name="BestByDescriptionLength">The model with the shortest description.</param>
/// <param name="BestByEvidence">The model with the most evidence, or null if that was not estimated.</param>
/// <param name="Verdict">The finding in one plain sentence.</param>
/// <param name="Decisive">Whether the verdict names a winner.</param>
/// <param name="Models">A row for each model, in the order in which they were asked for.</param>
/// <param name="Warnings">What the user should know about this result.</param>
public sealed record ComparisonResult(
    DegreeModel BestByDescriptionLength, DegreeModel? BestByEvidence, string Verdict, bool Decisive,
    IReadOnlyList<ModelOdds> Models, IReadOnlyList<Warning> Warnings)
{
    /// <summary>The models then had unequal shares of the time, so their odds tell little.</summary>
    internal bool IsCutShort => Warnings.Any(warning => warning.Code == "stopped-early");
}

/// <summary>One model's standing. Odds are against the best row, so they are 0 for that row and negative for the others.</summary>
/// <param name="Model">The model.</param>
/// <param name="Bits">Its shortest description.</param>
/// <param name="Log10OddsMdl">log₁₀ Λ₁, the odds of its best hierarchy.</param>
/// <param name="Log10SpreadMdl">The standard deviation between its restarts on the same scale, or null if there was only one, or they were cut short.</param>
/// <param name="LnEvidence">The estimate of its ln evidence, or null without evidence.</param>
/// <param name="Log10OddsEvidence">log₁₀ Λ₂, the odds of the model as a whole, or null without evidence.</param>
/// <param name="Log10SpreadEvidence">The spread between its chains on the same scale, or null without evidence or with one chain.</param>
/// <param name="Converged">Whether its chains converged, or null without evidence.</param>
public sealed record ModelOdds(
    DegreeModel Model, double Bits, double Log10OddsMdl, double? Log10SpreadMdl,
        double? LnEvidence, double? Log10OddsEvidence, double? Log10SpreadEvidence, bool? Converged)
{
    /// <summary>The cuts between its bins of weight, or null unless weights are used.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<double>? WeightCuts { get; init; }

    /// <summary>Whether its degrees are separate, or null unless weights or layers are used.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public bool? SeparateDegrees { get; init; }
}
