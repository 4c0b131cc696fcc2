using System.Text.Json.Serialization;
using Sbm.Api.Models;
using Sbm.Api.Warnings;
using Sbm.Engine.Explanation;
using Sbm.Engine.Model;
using Sbm.Engine.Posterior;
using Sbm.Engine.Prediction;
using Sbm.Engine.Search;
using Sbm.Jobs.Kinds;

namespace Sbm.Api.Results;

/// <summary>The result of a fit, a sample or a prediction, whose fields describe the best hierarchy that it saw.</summary>
/// <param name="Kind">The kind of job.</param>
/// <param name="Model">The prior on degrees.</param>
/// <param name="Seed">The seed that repeats this result.</param>
/// <param name="GroupCounts">The number of groups at each level, from the lowest.</param>
/// <param name="DescriptionLength">The description length. Shorter is better.</param>
/// <param name="OneGroupBits">The description length with no structure, under the same model: one group, or one for each type.</param>
/// <param name="RestartBits">The description length that each restart reached.</param>
/// <param name="Warnings">What you should know about this result.</param>
/// <param name="Posterior">What the chains saw. Only a sample has it.</param>
internal sealed record ResultResponse(
    [property: JsonPropertyOrder(ModelFields.First)] JobKind Kind,
    [property: JsonPropertyOrder(ModelFields.First)] DegreeModel Model,
    long Seed,
    IReadOnlyList<int> GroupCounts,
    DescriptionLengthResponse DescriptionLength,
    double OneGroupBits,
    IReadOnlyList<double> RestartBits,
    IReadOnlyList<WarningResponse> Warnings,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] PosteriorSummary? Posterior) : ModelFields
{
    private const string CutsField = "weightCuts";
    private const string TimeCutsField = "timeCuts";
    private const string DegreesField = "separateDegrees";

    /// <summary>Odds of 2 to 1.</summary>
    private const double LeastBits = 1;

    /// <summary>The finding in a few words, as a title.</summary>
    public string Headline => ResultSummary.Headline(this);

    /// <summary>The finding in plain sentences, with a line for each subject.</summary>
    public string Summary => ResultSummary.Of(this);

    /// <summary>The communities of a fit or a sample. Above 20 million edges and nodes they are found only when their own route is asked.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public CommunityOverview? Communities { get; init; }

    /// <summary>With useTimes, the periods of a fit or a sample. The same limit on size holds.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public PeriodOverview? Periods { get; init; }

    /// <summary>
    /// Whether the summary leads with the communities. They must be supported. If none is distinct, they must also beat this result's
    /// oneGroupBits, which with weights or layers can be far below their own.
    /// </summary>
    public bool LeadsWithCommunities =>
        Communities is { Supported: true } found && (found.DistinctCount > found.SmallPartCount || UseTypes || UseTimes || found.Bits < OneGroupBits);

    /// <summary>How well a prediction did in its test of itself, in words.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Verdict { get; init; }

    /// <summary>The figures of that test. A prediction that was not tested has none, and a warning says why.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public PredictionValidation? Validation { get; init; }

    /// <summary>Whether there are groups: more than one or, with useTypes, more than one for each type.</summary>
    public bool HasStructure => GroupCounts[0] > (Types?.Count ?? 1);

    /// <summary>With useTypes, the groups of each type of node.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<TypeGroups>? Types { get; init; }

    /// <summary>With useWeights, useLayers or useTimes, those of weightCuts, timeCuts and separateDegrees that the description length chose.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<string>? Chosen { get; init; }

    /// <summary>With useWeights, how many more bits the groups save than they would without the weights.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? BitsFromWeights { get; init; }

    /// <summary>With useWeights, whether there are groups that save at least a bit, and the weights add at least that.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public bool? WeightsBearOnGroups => Bears(BitsFromWeights);

    /// <summary>With useLayers, how many more bits the groups save than they would without the layers. It can be negative.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? BitsFromLayers { get; init; }

    /// <summary>With useLayers, the same for the layers.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public bool? LayersBearOnGroups => Bears(BitsFromLayers);

    /// <summary>The whole model, also in a result that was read from JSON, where the prior on degrees is a field apart.</summary>
    internal ModelOptions UsedModel => ModelOptions with { Model = Model };

    /// <summary>The model with what the fit chose left open again.</summary>
    internal ModelOptions AskedModel => UsedModel with
    {
        WeightCuts = Chosen?.Contains(CutsField) == true ? null : WeightCuts,
        TimeCuts = Chosen?.Contains(TimeCutsField) == true ? null : TimeCuts,
        SeparateDegrees = Chosen?.Contains(DegreesField) == true ? null : SeparateDegrees,
    };

    internal bool IsCutShort => Warnings.Any(warning => warning.Code == "stopped-early");

    /// <summary>The fitted network is needed only if the model uses types.</summary>
    public static ResultResponse Of(FitResult fit, JobOptions options, FittedNetwork? fitted) => new(
        JobKind.Fit, fit.Model.Model, options.Search.Seed, fit.Hierarchy.ShownGroupCounts(fit.Model), DescriptionLengthResponse.Of(fit.DescriptionLength),
        fit.OneGroupBits, fit.RestartBits, WarningResponse.OfJob(fit.Warnings, options), Posterior: null)
    {
        ModelOptions = fit.Model,
        Types = fitted?.Types is null ? null : TypeGroups.Of(fitted),
        Chosen = fit.Model.HasKinds ? [.. OpenFields(options.Model)] : null,
        BitsFromWeights = fit.BitsFromWeights,
        BitsFromLayers = fit.BitsFromLayers,
    };

    public ResultResponse With(PosteriorSummary posterior) => this with { Kind = JobKind.Sample, Posterior = posterior };

    private static IEnumerable<string> OpenFields(ModelOptions asked) => new[]
    {
        asked.LeavesOpen(Quantity.Weight) ? CutsField : null,
        asked.LeavesOpen(Quantity.Time) ? TimeCutsField : null,
        asked.SeparateDegrees is null ? DegreesField : null,
    }.OfType<string>();

    /// <summary>Groups that save next to nothing are no finding, whatever they owe it to.</summary>
    private bool? Bears(double? bits) => bits is null ? null : HasStructure && Math.Min(bits.Value, OneGroupBits - DescriptionLength.Bits) >= LeastBits;
}

/// <summary>The groups of one type of node, such as one side of a two-mode network.</summary>
/// <param name="Name">The type.</param>
/// <param name="NodeCount">The number of its nodes.</param>
/// <param name="GroupCounts">The number of its groups at each level below the single top group.</param>
internal sealed record TypeGroups(string Name, int NodeCount, IReadOnlyList<int> GroupCounts)
{
    public static IReadOnlyList<TypeGroups> Of(FittedNetwork fitted)
    {
        var types = fitted.Types!;
        var levels = fitted.Levels.Where(level => level.Count > 1).Select(level => level.GroupsByType()).ToList();
        return [.. types.Names.Select((name, type) =>
            new TypeGroups(name, types.Codes.Count(type), levels.ConvertAll(counts => counts[type])))];
    }
}
