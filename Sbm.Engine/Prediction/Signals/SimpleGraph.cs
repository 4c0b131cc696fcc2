using Sbm.Engine.Collections;

namespace Sbm.Engine.Prediction.Signals;

/// <summary>Who is next to whom, without directions, kinds, parallel edges and self-loops.</summary>
internal sealed class SimpleGraph
{
    /// <summary>
    /// Paths through a node of more neighbours are not followed. They are most of the work, and say next to nothing.
    /// </summary>
    private const int MostNeighboursOnPath = 1000;

    private readonly int[] offsets;
    private readonly int[] neighbours;

    public SimpleGraph(PairSpace space, CancellationToken cancellation)
    {
        NodeCount = space.NodeCount;
        (OutDegrees, InDegrees) = (new int[NodeCount], new int[NodeCount]);
        List<long> ends = new(2 * space.Joined.Length);
        foreach (var pair in space.Joined)
        {
            OutDegrees[PairKey.First(pair)]++;
            InDegrees[PairKey.Second(pair)]++;
            ends.Add(pair);
            ends.Add(PairKey.Of(PairKey.Second(pair), PairKey.First(pair)));
        }

        var sorted = PairSpace.SortedOnce(ends);
        neighbours = Array.ConvertAll(sorted, PairKey.Second);
        offsets = new int[NodeCount + 1];
        foreach (var end in sorted)
        {
            offsets[PairKey.First(end) + 1]++;
        }

        for (var node = 0; node < NodeCount; node++)
        {
            offsets[node + 1] += offsets[node];
        }

        (NeighbourDegrees, ClosedWedges) = (new long[NodeCount], new long[NodeCount]);
        SurveyNeighbours(cancellation);
    }

    public int NodeCount { get; }

    /// <summary>The nodes that each one points to. It has a meaning only if edges are directed.</summary>
    public int[] OutDegrees { get; }

    public int[] InDegrees { get; }

    /// <summary>The sum of the degrees of each node's neighbours.</summary>
    public long[] NeighbourDegrees { get; }

    /// <summary>The ordered pairs of each node's neighbours that are next to each other.</summary>
    public long[] ClosedWedges { get; }

    public ReadOnlySpan<int> this[int node] => neighbours.AsSpan(offsets[node], Degree(node));

    public int Degree(int node) => offsets[node + 1] - offsets[node];

    public bool CarriesPaths(int node) => Degree(node) <= MostNeighboursOnPath;

    private void SurveyNeighbours(CancellationToken cancellation)
    {
        var nextTo = new int[NodeCount];
        Array.Fill(nextTo, -1);
        for (var node = 0; node < NodeCount; node++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var neighbour in this[node])
            {
                nextTo[neighbour] = node;
                NeighbourDegrees[node] += Degree(neighbour);
            }

            var closed = 0L;
            foreach (var neighbour in this[node])
            {
                foreach (var further in CarriesPaths(neighbour) ? this[neighbour] : [])
                {
                    closed += nextTo[further] == node ? 1 : 0;
                }
            }

            ClosedWedges[node] = closed;
        }
    }
}
