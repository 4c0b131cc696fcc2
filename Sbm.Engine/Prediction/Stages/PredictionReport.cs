using Sbm.Engine.Prediction.Lists;
using Sbm.Engine.Prediction.Testing;
using Sbm.Engine.Search;
using static System.FormattableString;

namespace Sbm.Engine.Prediction.Stages;

/// <summary>Makes the result of a prediction, and says when its lists are not to be trusted.</summary>
internal static class PredictionReport
{
    private const string StoppedEarly = "stopped-early";

    private static readonly Warning Hasty = new(
        StoppedEarly,
        "The job was cut short, so the scores come from the groups found so far, and nothing has tested them. "
        + "Give it more time for better, tested and repeatable scores.");

    private static readonly Warning Unjudged = new(
        StoppedEarly,
        "The scores are complete, but the job was cut short before it had tested them. "
        + "Give it more time to learn how good they are.");

    private static readonly Warning Untestable = new(
        "prediction-untested",
        "The network has too few edges, or too few absent pairs, for a test. "
        + "The scores are those of the block model alone, and nothing says how good they are.");

    public static PredictionResult Of(FitResult best, Trial? trial, LinkLists lists, IReadOnlyList<Hits> hits)
    {
        var isJudged = trial is not null && !lists.StoppedEarly && hits.All(fold => fold.Listed > 0);
        var validation = isJudged ? Hits.Complete(trial!.Validation, hits) : null;
        Warning[] own = (lists.StoppedEarly, trial, validation) switch
        {
            (true, _, _) => [Hasty],
            (_, null, _) => [Untestable],
            (_, _, null) => [Unjudged],
            (_, _, { BetterThanChance: false }) => [NoBetterThanChance(validation)],
            _ => [],
        };
        var ofFit = best.Warnings.Where(warning => warning.Code is not (StoppedEarly or Cautions.TimesUnused));
        return new PredictionResult(best with { Warnings = [.. own, .. ofFit] })
        {
            Missing = lists.Missing,
            Doubtful = lists.Doubtful,
            Pairs = lists.Pairs,
            Validation = validation,
        };
    }

    private static Warning NoBetterThanChance(PredictionValidation validation) => new(
        "nothing-predictable",
        "Nothing can be predicted in this network. "
        + Invariant($"On {validation.HiddenEdges:N0} hidden edges the AUC is {validation.Auc:F2}, ")
        + "which is not clearly above the 0.5 of guessing. Do not act on the lists.");
}
