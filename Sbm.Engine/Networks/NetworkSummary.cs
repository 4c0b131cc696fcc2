namespace Sbm.Engine.Networks;

/// <summary>What a user may not expect to find in their network.</summary>
/// <param name="SelfLoops">The edges from a node to itself.</param>
/// <param name="ParallelEdges">The edges that repeat an earlier one.</param>
/// <param name="IsolatedNodes">The nodes that no edge touches.</param>
/// <param name="DistinctWeights">The number of different weights, or 0 if there are none.</param>
internal sealed record NetworkSummary(int SelfLoops, int ParallelEdges, int IsolatedNodes, int DistinctWeights)
{
    public static NetworkSummary Of(Network network)
    {
        var selfLoops = Enumerable.Range(0, network.EdgeCount).Count(edge => network.Sources[edge] == network.Targets[edge]);
        var isolatedNodes = network.TouchedNodes().AsSpan().Count(false);
        return new(selfLoops, CountParallel(network), isolatedNodes, CountDistinct(network.Weights));
    }

    /// <summary>Every upload is counted, so this sorts only the far ends, where <see cref="NetworkEdits.FirstOfParallel"/> sorts edges.</summary>
    private static int CountParallel(Network network)
    {
        var starts = new int[network.NodeCount + 1];
        for (var edge = 0; edge < network.EdgeCount; edge++)
        {
            starts[network.Ends(edge).First]++;
        }

        for (var node = 1; node < starts.Length; node++)
        {
            starts[node] += starts[node - 1];
        }

        var farEnds = new int[network.EdgeCount];
        for (var edge = 0; edge < network.EdgeCount; edge++)
        {
            var (first, second) = network.Ends(edge);
            farEnds[--starts[first]] = second;
        }

        var parallel = 0;
        for (var node = 0; node < network.NodeCount; node++)
        {
            var row = farEnds.AsSpan(starts[node]..starts[node + 1]);
            row.Sort();
            for (var index = 1; index < row.Length; index++)
            {
                parallel += row[index] == row[index - 1] ? 1 : 0;
            }
        }

        return parallel;
    }

    private static int CountDistinct(ReadOnlySpan<double> weights)
    {
        var sorted = weights.ToArray();
        Array.Sort(sorted);
        return Enumerable.Range(0, sorted.Length).Count(index => index == 0 || sorted[index] != sorted[index - 1]);
    }
}
