using Sbm.Engine.Collections;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Prediction.Signals;

/// <summary>
/// The pairs of different nodes that a network joins, and those that it could: all but the pairs of types between which
/// it has no edge. A pair is a <see cref="PairKey"/>, with the lower node first unless edges are directed.
/// </summary>
internal sealed class PairSpace
{
    private readonly int[] typeOf;
    private readonly bool[,] typesMeet;

    public PairSpace(Network network)
    {
        (Directed, NodeCount) = (network.Directed, network.NodeCount);
        typeOf = network.Types is { } types ? [.. types.Codes] : new int[NodeCount];
        NodesByType = new Grouping(Grouping.Identity(NodeCount), typeOf, network.Types?.Names.Count ?? 1);
        typesMeet = new bool[NodesByType.SetCount, NodesByType.SetCount];
        List<long> joined = new(network.EdgeCount);
        for (var edge = 0; edge < network.EdgeCount; edge++)
        {
            var (source, target) = (network.Sources[edge], network.Targets[edge]);
            if (source != target)
            {
                joined.Add(Key(source, target));
                typesMeet[typeOf[source], typeOf[target]] = true;
                typesMeet[typeOf[target], typeOf[source]] |= !Directed;
            }
        }

        Joined = SortedOnce(joined);
        AllowedCount = MeetingTypes().Sum(OrderedPairsOf) / (Directed ? 1 : 2);
    }

    public bool Directed { get; }

    public int NodeCount { get; }

    public Grouping NodesByType { get; }

    /// <summary>In ascending order.</summary>
    public long[] Joined { get; }

    public long AllowedCount { get; }

    public long AbsentCount => AllowedCount - Joined.Length;

    /// <summary>Sorts the list, and returns its distinct pairs.</summary>
    public static long[] SortedOnce(List<long> pairs)
    {
        pairs.Sort();
        return [.. pairs.Where((pair, index) => index == 0 || pair != pairs[index - 1])];
    }

    public long Key(int source, int target) => PairKey.Of(source, target, Directed);

    public bool IsJoined(int source, int target) => Array.BinarySearch(Joined, Key(source, target)) >= 0;

    public bool Allows(int source, int target) => source != target && typesMeet[typeOf[source], typeOf[target]];

    public bool IsAbsent(int source, int target) => Allows(source, target) && !IsJoined(source, target);

    /// <summary>The ordered pairs of types that have an edge.</summary>
    public IEnumerable<(int Source, int Target)> MeetingTypes() =>
        from source in Enumerable.Range(0, NodesByType.SetCount)
        from target in Enumerable.Range(0, NodesByType.SetCount)
        where typesMeet[source, target]
        select (source, target);

    public long OrderedPairsOf((int Source, int Target) types) =>
        (long)NodesByType[types.Source].Length * (NodesByType[types.Target].Length - (types.Source == types.Target ? 1 : 0));

    /// <summary>Every absent pair, in ascending order. This takes as long as there are allowed pairs.</summary>
    public long[] AllAbsent()
    {
        List<long> absent = [];
        foreach (var (sourceType, targetType) in MeetingTypes())
        {
            foreach (var source in NodesByType[sourceType])
            {
                foreach (var target in NodesByType[targetType])
                {
                    if ((Directed || source < target) && IsAbsent(source, target))
                    {
                        absent.Add(Key(source, target));
                    }
                }
            }
        }

        absent.Sort();
        return [.. absent];
    }
}
