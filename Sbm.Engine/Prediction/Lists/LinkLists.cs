using Sbm.Engine.Collections;
using Sbm.Engine.Execution;
using Sbm.Engine.Prediction.Signals;

namespace Sbm.Engine.Prediction.Lists;

/// <summary>The three lists of the whole network.</summary>
internal sealed record LinkLists(
    IReadOnlyList<ScoredPair> Missing, IReadOnlyList<ScoredPair> Doubtful, IReadOnlyList<ScoredPair> Pairs)
{
    private const int Version = 1;

    /// <summary>Whether they were made in haste, from the block model alone.</summary>
    public bool StoppedEarly { get; init; }

    public static LinkLists Of(PairFeatures pairFeatures, Weighing weighing, PredictOptions options)
    {
        var missing = new AbsentSearch(pairFeatures, options.Top).Run(weighing)[0];
        var doubtful = new TopK(options.Top);
        foreach (var (pair, value) in Values(pairFeatures, weighing, pairFeatures.Space.Joined))
        {
            doubtful.Offer(pair, -value);
        }

        return new LinkLists(
            [.. missing.Ranked().Select(entry => Scored(entry.Item, entry.Value, present: false))],
            [.. doubtful.Ranked().Select(entry => Scored(entry.Item, -entry.Value, present: true))],
            Asked(pairFeatures, weighing, options.Pairs));
    }

    public static LinkLists FromBlob(byte[] blob)
    {
        using var reader = Blob.Open(blob, "LSTS"u8, Version, out _);
        IReadOnlyList<ScoredPair> Next() => PredictionBlobs.ReadLinks(reader.ReadSized());
        return new LinkLists(Next(), Next(), Next()) { StoppedEarly = reader.ReadBoolean() };
    }

    public byte[] ToBlob() => Blob.Write("LSTS"u8, Version, writer =>
    {
        writer.WriteSized(PredictionBlobs.Write(Missing));
        writer.WriteSized(PredictionBlobs.Write(Doubtful));
        writer.WriteSized(PredictionBlobs.Write(Pairs));
        writer.Write(StoppedEarly);
    });

    private static ScoredPair Scored(long pair, double value, bool present) =>
        new(PairKey.First(pair), PairKey.Second(pair), Weighing.ScoreOf(value), present);

    private static ScoredPair[] Asked(PairFeatures pairFeatures, Weighing weighing, IReadOnlyList<(int Source, int Target)> asked)
    {
        var space = pairFeatures.Space;
        var values = Values(pairFeatures, weighing, [.. asked.Select(pair => space.Key(pair.Source, pair.Target))]);
        return
        [
            .. asked.Zip(values, (pair, scored) => new ScoredPair(
                pair.Source,
                pair.Target,
                space.Allows(pair.Source, pair.Target) ? Weighing.ScoreOf(scored.Value) : 0,
                space.IsJoined(pair.Source, pair.Target))),
        ];
    }

    private static IEnumerable<(long Pair, double Value)> Values(PairFeatures pairFeatures, Weighing weighing, long[] pairs) =>
        pairFeatures.DescribeInBatches(pairs)
            .SelectMany(batch => batch.Pairs.Select((pair, row) => (pair, weighing.Apply(batch.Table.Row(row)))));
}
