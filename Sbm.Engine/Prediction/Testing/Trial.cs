using Sbm.Engine.Execution;
using Sbm.Engine.Prediction.Signals;

namespace Sbm.Engine.Prediction.Testing;

/// <summary>
/// The weighing that some hidden edges chose, and how it did on others. The lists have yet to give its precision.
/// </summary>
internal sealed record Trial(Weighing Weighing, Weighing Baseline, PredictionValidation Validation)
{
    private const int Version = 1;

    /// <summary>Fewer hidden edges, or absent pairs, can neither weigh nor judge anything.</summary>
    private const int FewestExamples = 10;

    // An AUC beats chance if a random network would hardly ever reach it, and if it is of some use. The folds that weigh and those that
    // judge share a small network's accidents, which lifts its AUC by about 1.5 errors of guessing, give or take 1.3.
    private const double LeastErrorsAboveChance = 4.5;
    private const double LeastUsefulAuc = 0.55;

    private static readonly (string Name, Weighing Rule) SharedNeighbours = ("resource-allocation", Weighing.Of(Feature.ResourceAllocation));
    private static readonly (string Name, Weighing Rule) ThreeSteps = ("three-step-paths", Weighing.Of(Feature.ThreeSteps));
    private static readonly (string Name, Weighing Rule) Degrees = ("degree-product", Weighing.Of(Feature.FirstDegree, Feature.SecondDegree));

    /// <summary>Null if there are too few examples.</summary>
    public static Trial? Run(Examples weighing, Examples judging, bool directed)
    {
        int[] counts = [weighing.Hidden.Count, weighing.Absent.Count, judging.Hidden.Count, judging.Absent.Count];
        if (counts.Min() < FewestExamples)
        {
            return null;
        }

        var regression = new LogisticRegression(weighing);
        var features = Enum.GetValues<Feature>();
        var chosen = regression.Fit(features);
        var auc = judging.AucOf(chosen);

        // In a two-mode network the ends of an edge share no neighbour. Choosing the baseline after the fact can only flatter it.
        var byPaths = judging.Hidden.Concat(weighing.Hidden).Any(row => row[(int)Feature.Distance] == 2) ? SharedNeighbours : ThreeSteps;
        var baseline = new[] { byPaths, Degrees }.MaxBy(rival => judging.AucOf(rival.Rule).Value);
        double AucWith(IEnumerable<Feature> some) => judging.AucOf(regression.Fit(some)).Value;
        SignalContribution ContributionOf(Signal signal) =>
            new(signal.Name, AucWith(signal.Features), auc.Value - AucWith(features.Except(signal.Features)));

        return new Trial(chosen, baseline.Rule, new PredictionValidation
        {
            Auc = auc.Value,
            AucStandardError = auc.StandardError,
            BetterThanChance = auc.Value > Math.Max(LeastUsefulAuc, 0.5 + (LeastErrorsAboveChance * auc.ErrorOfGuessing)),
            HiddenEdges = judging.Hidden.Count,
            Top = 0,
            Precision = 0,
            ChancePrecision = 0,
            Baseline = new(baseline.Name, judging.AucOf(baseline.Rule).Value, Precision: 0),
            Signals = [.. Signal.All(directed).Select(ContributionOf)],
        });
    }

    public static byte[] ToBlob(Trial? trial) => Blob.Write("TRIA"u8, Version, writer =>
    {
        writer.WriteSized(PredictionBlobs.Write(trial?.Validation));
        trial?.Weighing.Write(writer);
        trial?.Baseline.Write(writer);
    });

    public static Trial? FromBlob(byte[] blob)
    {
        using var reader = Blob.Open(blob, "TRIA"u8, Version, out _);
        var validation = PredictionBlobs.ReadValidation(reader.ReadSized());
        return validation is null ? null : new Trial(Weighing.Read(reader), Weighing.Read(reader), validation);
    }
}
