using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;

namespace Sbm.Engine.Search;

/// <summary>
/// A partition by the signs of the leading singular vectors of the regularised adjacency matrix (Qin and Rohe, NIPS 2013).
/// Where groups are large and faint, small clusters are mere noise and no single node shows a gain, but these vectors pool all edges.
/// </summary>
internal sealed class SpectralClustering(Graph graph, SearchContext context)
{
    /// <summary>The vectors are found together, one in each lane.</summary>
    private const int VectorCount = 8;

    private const int Steps = 10;
    private const int NodesPerTask = 1024;

    /// <summary>A network may have fewer singular vectors than are sought.</summary>
    private const float LeastSquaredLength = 1e-12f;

    private readonly Ports ports = graph.Ports;

    // 1 / √(degree + mean degree), for each node and direction. The mean keeps hubs and leaves from taking the vectors.
    private readonly float[] scales = ScalesOf(graph);

    public int[] Run(RandomSource random)
    {
        var (present, earlier) = (new Vector256<float>[graph.NodeCount], new Vector256<float>[graph.NodeCount]);
        var halfway = new Vector256<float>[scales.Length];
        foreach (ref var lane in MemoryMarshal.Cast<Vector256<float>, float>(present.AsSpan()))
        {
            lane = (float)random.NextDouble() - 0.5f;
        }

        // Chebyshev's recurrence damps all eigenvalues from 0 to that of noise, and lets those beyond grow fastest.
        var noise = NoiseEigenvalue();
        for (var step = 0; step < Steps && !context.ShouldStop(); step++)
        {
            ForEachNode(node => StepOut(node, present, halfway));
            ForEachNode(node => earlier[node] = StepBack(node, halfway) - (noise / 2 * present[node]) - (noise * noise / 16 * earlier[node]));
            (present, earlier) = (earlier, present);
            for (var lane = 0; lane < VectorCount; lane++)
            {
                Orthonormalise(lane, present, earlier);
            }
        }

        return Array.ConvertAll(present, lanes => (int)lanes.ExtractMostSignificantBits());
    }

    private static float[] ScalesOf(Graph graph)
    {
        var directions = graph.Ports.DirectionCount;
        var meanDegree = 2f * Math.Max(1, graph.EdgeCount) / (graph.NodeCount * directions);
        var degrees = Enumerable.Range(0, graph.NodeCount * directions).Select(side => graph.Degree(side / directions, side % directions));
        return [.. degrees.Select(degree => 1 / MathF.Sqrt(degree + meanDegree))];
    }

    /// <summary>Gram and Schmidt's step: one vector gets length 1, and leaves the later ones. Those of the step before change alike.</summary>
    private static void Orthonormalise(int lane, Vector256<float>[] vectors, Vector256<float>[] earlier)
    {
        var (lower, upper) = (Vector256<double>.Zero, Vector256<double>.Zero);
        for (var node = 0; node < vectors.Length; node++)
        {
            var terms = vectors[node] * vectors[node][lane];
            (lower, upper) = (lower + Vector256.WidenLower(terms), upper + Vector256.WidenUpper(terms));
        }

        var products = Vector256.Narrow(lower, upper);
        var squaredLength = products[lane] + LeastSquaredLength;
        var isLater = Vector256.GreaterThan(Vector256<float>.Indices, Vector256.Create((float)lane));
        var shares = ((products / squaredLength) & isLater).WithElement(lane, 1 - (1 / MathF.Sqrt(squaredLength)));
        for (var node = 0; node < vectors.Length; node++)
        {
            vectors[node] -= shares * vectors[node][lane];
            earlier[node] -= shares * earlier[node][lane];
        }
    }

    /// <summary>About the largest eigenvalue that a random network of these degrees has, apart from its first.</summary>
    private float NoiseEigenvalue()
    {
        var squares = 0.0;
        for (var node = 0; node < graph.NodeCount; node++)
        {
            foreach (var (port, count) in graph.Links(node))
            {
                var entry = count * scales[ports.Side(node, ports.Direction(port))] * scales[FarSide(port)];
                squares += entry * entry;
            }
        }

        return (float)((ports.Directed ? 3 : 4) * squares / graph.NodeCount);
    }

    private int FarSide(int port) => ports.Side(ports.Neighbour(port), ports.Opposite(ports.Direction(port)));

    /// <summary>Gathers the neighbours' values, for each direction apart.</summary>
    private void StepOut(int node, Vector256<float>[] values, Vector256<float>[] halfway)
    {
        var sums = halfway.AsSpan(ports.Side(node, 0), ports.DirectionCount);
        sums.Clear();
        foreach (var (port, count) in graph.Links(node))
        {
            sums[ports.Direction(port)] += values[ports.Neighbour(port)] * (count * scales[FarSide(port)]);
        }

        for (var direction = 0; direction < sums.Length; direction++)
        {
            var scale = scales[ports.Side(node, direction)];
            sums[direction] *= scale * scale;
        }
    }

    /// <summary>Coming back against the direction of the first step reaches the nodes that link alike.</summary>
    private Vector256<float> StepBack(int node, Vector256<float>[] halfway)
    {
        var sum = Vector256<float>.Zero;
        foreach (var (port, count) in graph.Links(node))
        {
            sum += halfway[FarSide(port)] * (count * scales[ports.Side(node, ports.Direction(port))]);
        }

        return sum;
    }

    private void ForEachNode(Action<int> action) => context.TeamFor(graph).RunStretches(graph.NodeCount, NodesPerTask, (_, start, end) =>
    {
        for (var node = start; node < end; node++)
        {
            action(node);
        }
    });
}
