using Sbm.Engine.Collections;
using Sbm.Engine.Numerics;

namespace Sbm.Engine.Formats.Building;

/// <summary>Whether a list holds its edges both ways.</summary>
internal enum Mirroring
{
    None,

    /// <summary>Most edges, but not all, also stand reversed, and few are repeated: these are choices that are often returned.</summary>
    Most,

    /// <summary>Each edge stands reversed as often as it stands, in the same layer and with the same weight.</summary>
    Exact,

    /// <summary>So it does, but with other weights: these are flows.</summary>
    UnequalWeights,

    /// <summary>So it does, but at other times: these are replies.</summary>
    UnequalTimes,
}

internal static class Mirrors
{
    /// <summary>
    /// Weights this near are one number that was rounded twice. Single precision errs by less; a true difference is
    /// rarely so small.
    /// </summary>
    private const double Rounding = 1e-6;

    /// <summary>Fewer returned edges are no pattern.</summary>
    private const int FewestReturned = 5;

    /// <summary>The edges of a few pairs of nodes settle nearly every file, so that it need not be sorted.</summary>
    private const int Sampled = 4096;

    public static long PairOf(int one, int other) => ((long)Math.Min(one, other) << 32) + Math.Max(one, other);

    public static Mirroring Of(EdgeCollector edges)
    {
        var share = (double)Sampled / Math.Max(edges.Count, 1);
        var (mirroring, count) = OfPairs(edges, share);
        while (share < 1 && (mirroring != Mirroring.None || 8 * count < Sampled))
        {
            share = 8 * count < Sampled ? 16 * share : 1;
            (mirroring, count) = OfPairs(edges, share);
        }

        return mirroring == Mirroring.Exact && edges.AnyWeight
            && !SortedWeights(edges, 1).Zip(SortedWeights(edges, -1)).All(twins => AreAlike(twins.First.Weight, twins.Second.Weight))
            ? Mirroring.UnequalWeights
            : mirroring;
    }

    /// <summary>In a list that has every edge both ways, whether some have another time than their reverse.</summary>
    public static bool DifferInTime(EdgeCollector edges) => edges.AnyTime
        && Enumerable.Range(0, edges.Count).Aggregate(0L, (sum, edge) => sum + (edges.WayOf(edge) * KeyAtTime(edges, edge))) != 0;

    /// <summary>Counts the pairs that stand both ways at one time, and marks one edge of each such pair whose weights are alike.</summary>
    public static (int Pairs, bool[] IsCopy) Returned(EdgeCollector edges)
    {
        Dictionary<long, int> rising = new(PairKey.Comparer);
        foreach (var edge in Leading(edges, 1))
        {
            rising.TryAdd(KeyAtTime(edges, edge), edge);
        }

        var (pairs, isCopy) = (0, new bool[edges.Count]);
        foreach (var edge in Leading(edges, -1))
        {
            if (rising.Remove(KeyAtTime(edges, edge), out var twin))
            {
                pairs++;
                isCopy[edge] = AreAlike(edges.WeightOf(edge), edges.WeightOf(twin));
            }
        }

        return (pairs, isCopy);
    }

    private static bool AreAlike(double one, double other) =>
        one == other || Math.Abs(one - other) <= Rounding * Math.Min(Math.Abs(one), Math.Abs(other));

    /// <summary>Judges by the edges of a share of all pairs, and says how many those are.</summary>
    private static (Mirroring Mirroring, int Count) OfPairs(EdgeCollector edges, double share)
    {
        var sources = edges.Sources;
        var targets = edges.Targets;
        var highest = (uint)(Math.Min(share, 1) * uint.MaxValue);
        var room = (int)(Math.Min(share, 1) * edges.Count / 2);
        List<long> rising = new(room), falling = new(room);
        for (var edge = 0; edge < sources.Length; edge++)
        {
            var (source, target) = (sources[edge], targets[edge]);
            if ((uint)((source + 1) * (target + 1)) * 0x9E3779B1 <= highest && source != target)
            {
                (source < target ? rising : falling).Add(KeyOf(edges, edge));
            }
        }

        var (count, repeats, returned) = (rising.Count + falling.Count, SortAndCountRepeats(rising) + SortAndCountRepeats(falling), 0);
        for (int up = 0, down = 0; up < rising.Count && down < falling.Count;)
        {
            var order = rising[up].CompareTo(falling[down]);
            (up, down, returned) = (order <= 0 ? up + 1 : up, order >= 0 ? down + 1 : down, order == 0 ? returned + 1 : returned);
        }

        var isMost = returned >= FewestReturned && 4L * returned > count && 10L * repeats <= count;
        return (returned > 0 && 2 * returned == count ? Mirroring.Exact : isMost ? Mirroring.Most : Mirroring.None, count);
    }

    private static int SortAndCountRepeats(List<long> keys)
    {
        keys.Sort();
        var repeats = 0;
        for (var index = 1; index < keys.Count; index++)
        {
            repeats += keys[index] == keys[index - 1] ? 1 : 0;
        }

        return repeats;
    }

    /// <summary>The same for an edge and its reverse in one layer.</summary>
    private static long KeyOf(EdgeCollector edges, int edge) =>
        PairOf(edges.Sources[edge], edges.Targets[edge]) + (edges.LayerOf(edge) * 0x2545F4914F6CDD1D);

    private static long KeyAtTime(EdgeCollector edges, int edge) =>
        (long)RandomSource.Mix(RandomSource.Mix((ulong)KeyOf(edges, edge)) + BitConverter.DoubleToUInt64Bits(edges.TimeOf(edge)));

    private static IEnumerable<int> Leading(EdgeCollector edges, int way) => Enumerable.Range(0, edges.Count).Where(edge => edges.WayOf(edge) == way);

    private static (long Key, double Weight)[] SortedWeights(EdgeCollector edges, int way)
    {
        (long, double)[] sorted = [.. Leading(edges, way).Select(edge => (KeyOf(edges, edge), edges.WeightOf(edge)))];
        Array.Sort(sorted);
        return sorted;
    }
}
