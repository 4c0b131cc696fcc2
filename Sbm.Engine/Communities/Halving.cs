using System.Runtime.InteropServices;
using Sbm.Engine.Collections;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Communities;

/// <summary>Cuts a community into two roughly even halves with few edges between them, along the slowest mode of a random walk within it.</summary>
internal sealed class Halving(Graph ties, int[] communityOf)
{
    /// <summary>Each half has at least about this share of the ends of edges.</summary>
    private const double LeastShare = 1 / 3.0;

    private const int Steps = 16;

    /// <summary>The share of its last change that each step repeats. It makes the walk settle in about the square root of the steps.</summary>
    private const float Momentum = 0.6f;

    // The community at hand, as rows of its own.
    private readonly int[] placeOf = new int[ties.NodeCount];
    private readonly List<Entry> links = [];
    private readonly List<int> rowStarts = [];

    public static double Normalised(double cut, double volume, double otherVolume) => (cut / volume) + (cut / otherVolume);

    /// <summary>The normalised cut between the halves. A community too small to halve has none, which is 0.</summary>
    public double NormalisedCut(ReadOnlySpan<int> members)
    {
        ListLinks(members);
        if (links.Count == 0)
        {
            return 0;
        }

        // Distances from a far end are already near the slowest mode where a community is long, and there the walk would be slow.
        var distances = DistancesFrom(0);
        var values = Smooth(Array.ConvertAll(DistancesFrom(Array.IndexOf(distances, distances.Max())), distance => (float)distance));
        var order = Grouping.Identity(members.Length);
        Array.Sort(values, order);
        return ThinnestCut(order, Array.ConvertAll(members.ToArray(), ties.TotalDegree));
    }

    /// <summary>Of the cuts between the first nodes in an order and the rest. A hub may leave none that is even.</summary>
    private double ThinnestCut(int[] order, int[] volumes)
    {
        var (isFirst, total) = (new bool[order.Length], volumes.Sum());
        var (volume, cut, thinnest) = (0, 0, double.PositiveInfinity);
        foreach (var place in order[..^1].TakeWhile(_ => volume <= (1 - LeastShare) * total))
        {
            (isFirst[place], volume) = (true, volume + volumes[place]);
            foreach (var (other, count) in Row(place))
            {
                cut += isFirst[other] ? -count : count;
            }

            thinnest = volume >= LeastShare * total ? Math.Min(thinnest, Normalised(cut, volume, total - volume)) : thinnest;
        }

        return Math.Min(thinnest, Normalised(cut, volume, total - volume));
    }

    private ReadOnlySpan<Entry> Row(int place) => CollectionsMarshal.AsSpan(links)[rowStarts[place]..rowStarts[place + 1]];

    private void ListLinks(ReadOnlySpan<int> members)
    {
        for (var place = 0; place < members.Length; place++)
        {
            placeOf[members[place]] = place;
        }

        links.Clear();
        rowStarts.Clear();
        rowStarts.Add(0);
        for (var place = 0; place < members.Length; place++)
        {
            ties.Prefetch(members[Math.Min(place + Graph.RowsAhead, members.Length - 1)]);
            foreach (var (port, count) in ties.Links(members[place]))
            {
                var neighbour = ties.Ports.Neighbour(port);
                if (communityOf[neighbour] == communityOf[members[0]])
                {
                    links.Add(new Entry(placeOf[neighbour], count));
                }
            }

            rowStarts.Add(links.Count);
        }
    }

    /// <summary>Counted from 1. Nodes that cannot be reached have 0.</summary>
    private int[] DistancesFrom(int start)
    {
        var (distances, queue) = (new int[rowStarts.Count - 1], new Queue<int>([start]));
        distances[start] = 1;
        while (queue.TryDequeue(out var place))
        {
            foreach (var (other, _) in Row(place))
            {
                if (distances[other] == 0)
                {
                    distances[other] = distances[place] + 1;
                    queue.Enqueue(other);
                }
            }
        }

        return distances;
    }

    /// <summary>Each value moves halfway to the mean of its neighbours'. Their common part is taken out, or it would drown the rest in rounding.</summary>
    private float[] Smooth(float[] values)
    {
        float[] earlier = [.. values];
        for (var step = 0; step < Steps; step++)
        {
            var mean = values.Average();
            for (var place = 0; place < values.Length; place++)
            {
                (values[place], earlier[place]) = (values[place] - mean, earlier[place] - mean);
            }

            for (var place = 0; place < values.Length; place++)
            {
                var (sum, edges) = (0f, 0);
                foreach (var (other, count) in Row(place))
                {
                    (sum, edges) = (sum + (count * values[other]), edges + count);
                }

                var walked = edges == 0 ? 0 : (values[place] + (sum / edges)) / 2;
                earlier[place] = walked + (Momentum * (walked - earlier[place]));
            }

            (values, earlier) = (earlier, values);
        }

        return values;
    }
}
