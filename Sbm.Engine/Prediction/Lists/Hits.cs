using Sbm.Engine.Execution;
using Sbm.Engine.Prediction.Signals;
using Sbm.Engine.Prediction.Testing;

namespace Sbm.Engine.Prediction.Lists;

/// <summary>How many of a fold's hidden edges head its list of missing ones.</summary>
/// <param name="Listed">The length of the list, or 0 if the fold was not searched.</param>
/// <param name="Found">The hidden edges in it.</param>
/// <param name="FoundByBaseline">Those in the baseline's list.</param>
/// <param name="FoundByChance">Those that a random list would have, on average.</param>
internal sealed record Hits(int Listed, int Found, int FoundByBaseline, double FoundByChance)
{
    private const int Version = 1;

    public static Hits None { get; } = new(0, 0, 0, 0);

    public static Hits Of(PairFeatures pairFeatures, long[] hidden, Trial trial, int top)
    {
        var listed = Math.Min(top, hidden.Length);
        var lists = new AbsentSearch(pairFeatures, listed).Run(trial.Weighing, trial.Baseline);
        int FoundIn(TopK list) => list.Ranked().Select(entry => entry.Item).Intersect(hidden).Count();
        var share = (double)hidden.Length / Math.Max(hidden.Length, pairFeatures.Space.AbsentCount);
        return new Hits(listed, FoundIn(lists[0]), FoundIn(lists[1]), listed * share);
    }

    /// <summary>Completes a trial's validation with the precision over all folds.</summary>
    public static PredictionValidation Complete(PredictionValidation validation, IReadOnlyList<Hits> folds)
    {
        double listed = folds.Sum(fold => fold.Listed);
        return validation with
        {
            Top = folds.Max(fold => fold.Listed),
            Precision = folds.Sum(fold => fold.Found) / listed,
            ChancePrecision = folds.Sum(fold => fold.FoundByChance) / listed,
            Baseline = validation.Baseline with { Precision = folds.Sum(fold => fold.FoundByBaseline) / listed },
        };
    }

    public static Hits FromBlob(byte[] blob)
    {
        using var reader = Blob.Open(blob, "HITS"u8, Version, out _);
        return new Hits(reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32(), reader.ReadDouble());
    }

    public byte[] ToBlob() => Blob.Write("HITS"u8, Version, writer =>
    {
        writer.Write(Listed);
        writer.Write(Found);
        writer.Write(FoundByBaseline);
        writer.Write(FoundByChance);
    });
}
