using Sbm.Engine.Collections;
using Sbm.Engine.Numerics;
using Sbm.Engine.Prediction.Signals;

namespace Sbm.Engine.Prediction.Testing;

/// <summary>
/// Draws pairs that lie near each other, by short random walks. The top of a list is made of such pairs, and a uniform sample
/// has next to none. Each kind of walk finds a pair in proportion to one of its features, so its chance is known.
/// </summary>
internal sealed class WalkSampler
{
    private readonly PairSpace space;
    private readonly SimpleGraph simpleGraph;
    private readonly int walks;

    // The links that a path may take from a middle node, and the running total of √(k k′) over those with two.
    private readonly List<(int From, int To)> links = [];
    private readonly List<double> totals = [];

    public WalkSampler(PairFeatures pairFeatures, int walksOfEachKind)
    {
        (space, simpleGraph, walks) = (pairFeatures.Space, pairFeatures.SimpleGraph, walksOfEachKind);
        var total = 0.0;
        foreach (var node in Enumerable.Range(0, simpleGraph.NodeCount).Where(simpleGraph.CarriesPaths))
        {
            foreach (var neighbour in simpleGraph[node])
            {
                var weight = Math.Sqrt((double)simpleGraph.Degree(node) * simpleGraph.Degree(neighbour));
                total += simpleGraph.CarriesPaths(neighbour) ? weight : 0;
                links.Add((node, neighbour));
                totals.Add(total);
            }
        }
    }

    private double Total => totals.Count == 0 ? 0 : totals[^1];

    /// <summary>The two ends of each walk. They may be joined, or the same node.</summary>
    public IEnumerable<(int Source, int Target)> Draw(RandomSource random)
    {
        int NeighbourOf(int node) => simpleGraph[node][random.Next(simpleGraph.Degree(node))];
        for (var walk = 0; walk < walks && links.Count > 0; walk++)
        {
            var (middle, end) = links[random.Next(links.Count)];
            yield return (NeighbourOf(middle), end);
        }

        for (var walk = 0; walk < walks && Total > 0; walk++)
        {
            var found = totals.BinarySearch(random.NextDouble() * Total);
            var (first, second) = links[found < 0 ? ~found : found];
            var (source, target) = (NeighbourOf(first), NeighbourOf(second));
            if (source != second && target != first)
            {
                yield return (source, target);
            }
        }

        for (var walk = 0; walk < walks && space.Directed; walk++)
        {
            var edge = space.Joined[random.Next(space.Joined.Length)];
            yield return (PairKey.Second(edge), PairKey.First(edge));
        }
    }

    /// <summary>How often <see cref="Draw"/> gives an absent pair with these features, on average.</summary>
    public double ExpectedCount(ReadOnlySpan<float> features)
    {
        var byTwoSteps = LocalFeatures.PathsIn(features, Feature.ResourceAllocation) / Math.Max(1, links.Count);
        var byThreeSteps = LocalFeatures.PathsIn(features, Feature.ThreeSteps) / Math.Max(1, Total);
        var byReturning = features[(int)Feature.IsReturned] / space.Joined.Length;
        return walks * (space.Directed ? 1 : 2) * (byTwoSteps + byThreeSteps + byReturning);
    }
}
