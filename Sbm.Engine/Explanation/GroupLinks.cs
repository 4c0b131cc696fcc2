using System.Runtime.InteropServices;
using MathNet.Numerics.Statistics;
using Sbm.Engine.Collections;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Explanation;

/// <summary>The edges of a network, sorted by the groups of their ends. Those of a node in no group are left out.</summary>
internal sealed class GroupLinks
{
    private readonly Network network;
    private readonly int[] groupOf;
    private readonly Dictionary<(int Source, int Target), int> counts = [];
    private Grouping? edgesByPair;

    public GroupLinks(Network network, int[] groupOf)
    {
        (this.network, this.groupOf) = (network, groupOf);
        foreach (var edge in GroupedEdges)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(counts, EndsOf(edge), out _)++;
        }

        Pairs = [.. counts.OrderBy(pair => pair.Key)
            .Select((pair, index) => new LinkedPair(index, pair.Key.Source, pair.Key.Target, pair.Value))];
    }

    /// <summary>The pairs of groups that have edges, in order. Without direction each stands once, the lower group first.</summary>
    public IReadOnlyList<LinkedPair> Pairs { get; }

    private IEnumerable<int> GroupedEdges => Enumerable.Range(0, network.EdgeCount)
        .Where(edge => groupOf[network.Sources[edge]] != Division.None && groupOf[network.Targets[edge]] != Division.None);

    /// <summary>The middle weight, which it reorders the weights to find. Halves are added, since a sum could overflow.</summary>
    public static double Median(double[] weights) =>
        (ArrayStatistics.OrderStatisticInplace(weights, (weights.Length + 1) / 2) / 2)
        + (ArrayStatistics.OrderStatisticInplace(weights, (weights.Length / 2) + 1) / 2);

    /// <summary>Rounding and overflow never take it outside the numbers themselves.</summary>
    public static double Mean(double[] numbers) => Math.Clamp(numbers.Sum(number => number / numbers.Length), numbers.Min(), numbers.Max());

    public int[] Edges(LinkedPair pair) => (edgesByPair ??= SortEdges())[pair.Index].ToArray();

    public double[] Weights(LinkedPair pair) => Array.ConvertAll(Edges(pair), edge => network.Weights[edge]);

    /// <summary>The number of a pair's edges in each layer that has any, in the order of the layers.</summary>
    public IEnumerable<(int Layer, int Count)> ByLayer(LinkedPair pair) =>
        Edges(pair).CountBy(edge => network.Layers!.Codes[edge]).Select(layer => (layer.Key, layer.Value)).Order();

    private (int Source, int Target) EndsOf(int edge)
    {
        var (source, target) = (groupOf[network.Sources[edge]], groupOf[network.Targets[edge]]);
        return network.Directed || source <= target ? (source, target) : (target, source);
    }

    private Grouping SortEdges()
    {
        var indexOf = Pairs.ToDictionary(pair => (pair.Source, pair.Target), pair => pair.Index);
        int[] pairOf = [.. Enumerable.Range(0, network.EdgeCount).Select(edge => indexOf.GetValueOrDefault(EndsOf(edge)))];
        return new Grouping([.. GroupedEdges], pairOf, Pairs.Count);
    }
}

/// <summary>Two groups with edges between them, or one with edges within it. The index is its place in <see cref="GroupLinks.Pairs"/>.</summary>
internal readonly record struct LinkedPair(int Index, int Source, int Target, int Count)
{
    public bool IsWithin => Source == Target;

    public int Other(int group) => group == Source ? Target : Source;
}
