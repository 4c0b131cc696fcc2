using System.Numerics;

namespace Sbm.Engine.Networks;

/// <summary>The kind of each edge: its layer, together with the bin of its weight and its period. Only kinds that occur are numbered.</summary>
internal sealed class EdgeKinds
{
    /// <summary>Several tables have room for every kind in every group.</summary>
    private const int MostKinds = 4096;

    private readonly int[] kinds;

    public EdgeKinds(Network network, bool useLayers, IReadOnlyList<double> weightCuts, IReadOnlyList<double> timeCuts)
    {
        kinds = new int[network.EdgeCount];
        AddBins(network.SharedWeights, weightCuts, step: 1);
        AddBins(network.Times?.Numbers, timeCuts, step: weightCuts.Count + 1);
        var binCount = (weightCuts.Count + 1) * (timeCuts.Count + 1);
        var mayHaveGaps = useLayers || (weightCuts.Count > 0 && timeCuts.Count > 0);
        Count = mayHaveGaps ? CrossWithLayers(useLayers ? network.Layers : null, binCount) : binCount;
    }

    public int Count { get; }

    public ReadOnlySpan<int> OfEdges => kinds;

    /// <summary>The most kinds that a network of this size can have, since a port must fit in an integer.</summary>
    public static int Limit(int nodeCount, bool directed)
    {
        // A level keeps room for more groups than it has.
        var portsPerKind = ((2L * nodeCount) + 16) * (directed ? 2 : 1);
        var room = (uint)Math.Clamp(int.MaxValue / portsPerKind, 1, MostKinds);
        return 1 << BitOperations.Log2(room);
    }

    private void AddBins(double[]? values, IReadOnlyList<double> cuts, int step)
    {
        if (cuts.Count == 0)
        {
            return;
        }

        var ranks = ValueRanks.Of(values!);
        var bounds = ranks.Bounds(cuts);
        for (var bin = 1; bin <= cuts.Count; bin++)
        {
            foreach (var edge in ranks.EdgesBetween(bounds[bin], bounds[bin + 1]))
            {
                kinds[edge] += bin * step;
            }
        }
    }

    private int CrossWithLayers(Categories? layers, int binCount)
    {
        var numbersFromOne = new int[(layers?.Names.Count ?? 1) * binCount];
        var count = 0;
        for (var edge = 0; edge < kinds.Length; edge++)
        {
            ref var number = ref numbersFromOne[((layers?.Codes[edge] ?? 0) * binCount) + kinds[edge]];
            if (number == 0)
            {
                number = ++count;
            }

            kinds[edge] = number - 1;
        }

        return Math.Max(1, count);
    }
}
