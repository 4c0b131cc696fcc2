using System.Text.Json.Serialization;
using Sbm.Api.Models;
using Sbm.Api.Results;
using Sbm.Api.Warnings;
using Sbm.Engine.Explanation;
using Sbm.Engine.Model;
using Sbm.Engine.Posterior;
using Sbm.Jobs.Kinds;

namespace Sbm.Api.Kinds.Compare;

/// <summary>The result of a comparison.</summary>
/// <param name="Kind">Always compare.</param>
/// <param name="Seed">The seed that repeats this result.</param>
/// <param name="BestByDescriptionLength">The model with the shortest description.</param>
/// <param name="BestByEvidence">The model with the most evidence, or null if that was not estimated.</param>
/// <param name="Verdict">The finding in one plain sentence.</param>
/// <param name="Decisive">False when it is too close to call, or too early, as the run was cut short.</param>
/// <param name="Models">A row for each model.</param>
/// <param name="Warnings">What you should know about this result.</param>
internal sealed record ComparisonResponse(
    [property: JsonPropertyOrder(ModelFields.First)] JobKind Kind,
    long Seed,
    DegreeModel BestByDescriptionLength,
    DegreeModel? BestByEvidence,
    string Verdict,
    bool Decisive,
    IReadOnlyList<ComparedModel> Models,
    IReadOnlyList<WarningResponse> Warnings) : ModelFields
{
    /// <summary>The finding in a few words, as a title.</summary>
    public string Headline => this switch
    {
        { Decisive: true } => $"Best model: {ModelWords.Title(BestByEvidence ?? BestByDescriptionLength).ToLowerInvariant()}",
        _ when Warnings.Any(warning => warning.Code == "stopped-early") => "Too early to call",
        _ => "Too close to call",
    };

    /// <summary>The finding in plain sentences, as every result has it. Here it is the verdict.</summary>
    public string Summary => Verdict;

    public static ComparisonResponse Of(ComparisonResult result, FinishedJob job)
    {
        var search = job.Options.Search;
        var rows = result.Models.Select(row => new ComparedModel(
            row.Model, job.ChildFor(row.Model), row.Bits, row.Log10OddsMdl, row.Log10SpreadMdl,
            row.LnEvidence, row.Log10OddsEvidence, row.Log10SpreadEvidence, row.Converged, row.WeightCuts, row.SeparateDegrees));
        return new(
            JobKind.Compare, search.Seed, result.BestByDescriptionLength, result.BestByEvidence,
            result.Verdict, result.Decisive, [.. rows], WarningResponse.OfJob(result.Warnings, job.Options))
        {
            ModelOptions = search.ModelOptions,
        };
    }
}

/// <summary>One model's standing. Odds are against the best row, so they are 0 there and negative elsewhere.</summary>
/// <param name="Model">The model.</param>
/// <param name="JobId">The job that holds its own result.</param>
/// <param name="Bits">Its shortest description.</param>
/// <param name="Log10OddsMdl">The log₁₀ odds of its best hierarchy.</param>
/// <param name="Log10SpreadMdl">The spread between its restarts on the same scale, or null with one restart, or if they were cut short.</param>
/// <param name="LnEvidence">The estimate of its ln evidence, or null without evidence.</param>
/// <param name="Log10OddsEvidence">The log₁₀ odds of the model as a whole, or null without evidence.</param>
/// <param name="Log10SpreadEvidence">The spread between its chains on the same scale, or null without evidence or with one chain.</param>
/// <param name="Converged">Whether its chains converged, or null without evidence.</param>
/// <param name="WeightCuts">The cuts between its bins of weight, or null without useWeights.</param>
/// <param name="SeparateDegrees">Whether its degrees are separate, or null without useWeights or useLayers.</param>
internal sealed record ComparedModel(
    DegreeModel Model, Guid? JobId, double Bits, double Log10OddsMdl, double? Log10SpreadMdl,
    double? LnEvidence, double? Log10OddsEvidence, double? Log10SpreadEvidence, bool? Converged,
    IReadOnlyList<double>? WeightCuts, bool? SeparateDegrees);
