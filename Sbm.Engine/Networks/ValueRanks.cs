using System.Runtime.CompilerServices;
using Sbm.Engine.Collections;

namespace Sbm.Engine.Networks;

/// <summary>The order of a network's weights, or of its times, which is all that the model uses of them.</summary>
internal sealed class ValueRanks
{
    private static readonly ConditionalWeakTable<double[], ValueRanks> Cache = [];

    private readonly int[] edges;
    private readonly double[] values;
    private readonly int[] starts;

    private ValueRanks(double[] ofEdges)
    {
        double[] sorted = [.. ofEdges];
        edges = Grouping.Identity(sorted.Length);
        Array.Sort(sorted, edges);
        int[] firsts = [.. Enumerable.Range(0, sorted.Length).Where(at => at == 0 || sorted[at] != sorted[at - 1])];
        values = Array.ConvertAll(firsts, first => sorted[first]);
        starts = [.. firsts, sorted.Length];
    }

    /// <summary>The distinct weights in ascending order. A weight's place here is its rank.</summary>
    public ReadOnlySpan<double> Values => values;

    /// <summary>The edges from the lowest value to the highest.</summary>
    public ReadOnlySpan<int> Edges => edges;

    public static ValueRanks Of(Network network) => Of(network.SharedWeights ?? []);

    public static ValueRanks Of(double[] ofEdges) => Cache.GetValue(ofEdges, values => new ValueRanks(values));

    /// <summary>The number of edges of a lower rank, which is where those of this rank begin in <see cref="Edges"/>.</summary>
    public int EdgesBelow(int rank) => starts[rank];

    /// <summary>The edges from one rank up to, but without, another.</summary>
    public ReadOnlySpan<int> EdgesBetween(int rank, int endRank) => Edges[starts[rank]..starts[endRank]];

    /// <summary>The rank of the lightest weight that is at least this.</summary>
    public int RankFrom(double weight)
    {
        var found = Array.BinarySearch(values, weight);
        return found < 0 ? ~found : found;
    }

    /// <summary>The rank that comes nearest to having this share of the edges below it, from 1 to the last. It takes two ranks.</summary>
    public int RankAtShare(double share)
    {
        var wanted = (int)(share * edges.Length);
        var found = Array.BinarySearch(starts, wanted);
        var above = found < 0 ? ~found : found;
        var belowIsNearer = above > 0 && wanted - starts[above - 1] < starts[above] - wanted;
        return Math.Clamp(belowIsNearer ? above - 1 : above, 1, values.Length - 1);
    }

    /// <summary>The rank at which each bin begins, and then the number of ranks.</summary>
    public int[] Bounds(IEnumerable<double> cuts) => [0, .. cuts.Select(RankFrom), values.Length];
}
