using Sbm.Engine.Collections;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Model;

/// <summary>How far the edges of a node are all heavy or all light, as they are if weights grow with the sizes of their ends.</summary>
/// <param name="Covariance">That of an edge's rank among the weights with the mean rank of the other edges at one of its ends.</param>
/// <param name="Variance">That of the ranks.</param>
/// <param name="Deviations">The covariance in its standard errors.</param>
internal readonly record struct SizeEffect(double Covariance, double Variance, double Deviations)
{
    private const int MostEdges = 50_000;

    /// <summary>Ranks are taken against their mean over the edges of the same layer and pair of groups.</summary>
    public static SizeEffect Of(Network network, bool useLayers, Func<int, int> groupOf)
    {
        var sample = SampleRanks(ValueRanks.Of(network));
        var cells = Array.ConvertAll(sample, entry => (
            Groups: PairKey.Of(groupOf(network.Sources[entry.Edge]), groupOf(network.Targets[entry.Edge]), network.Directed),
            Layer: useLayers ? network.Layers!.Codes[entry.Edge] : 0));
        var totals = sample.Index()
            .AggregateBy(entry => cells[entry.Index], (Sum: 0.0, Count: 0), (total, entry) => (total.Sum + entry.Item.Rank, total.Count + 1))
            .ToDictionary();

        var ports = new Ports(network.Directed);
        Dictionary<int, Moments> sides = [];
        foreach (var (place, (edge, rank)) in sample.Index())
        {
            var (sum, count) = totals[cells[place]];
            var (source, target) = (ports.Side(network.Sources[edge], Ports.Outward), ports.Side(network.Targets[edge], ports.Opposite(Ports.Outward)));
            foreach (var side in source == target ? [] : (ReadOnlySpan<int>)[source, target])
            {
                sides[side] = sides.GetValueOrDefault(side).With(rank - (sum / count));
            }
        }

        var (products, squares, noise, ends) = (0.0, 0.0, 0.0, 0);
        foreach (var (count, sum, square, fourth) in sides.Values.Where(side => side.Count > 1))
        {
            products += ((sum * sum) - square) / (count - 1);
            noise += 2 * ((square * square) - fourth) / (count - 1) / (count - 1);
            (squares, ends) = (squares + square, ends + count);
        }

        return noise <= 0 ? default : new(products / ends, squares / ends, products / Math.Sqrt(noise));
    }

    /// <summary>Edges from all along the order of the weights. Equal weights share their middle rank.</summary>
    private static (int Edge, double Rank)[] SampleRanks(ValueRanks ranks)
    {
        var stride = 1 + (ranks.Edges.Length / MostEdges);
        var sample = new (int, double)[ranks.Edges.Length / stride];
        for (var (index, rank) = (0, 0); index < sample.Length; index++)
        {
            while (ranks.EdgesBelow(rank + 1) <= index * stride)
            {
                rank++;
            }

            sample[index] = (ranks.Edges[index * stride], ((double)ranks.EdgesBelow(rank) + ranks.EdgesBelow(rank + 1)) / 2);
        }

        return sample;
    }

    private readonly record struct Moments(int Count, double Sum, double Squares, double FourthPowers)
    {
        public Moments With(double value) => new(Count + 1, Sum + value, Squares + (value * value), FourthPowers + Math.Pow(value, 4));
    }
}
