using System.Runtime.CompilerServices;
using Sbm.Engine.Collections;
using Sbm.Engine.Numerics;

namespace Sbm.Engine.Networks;

/// <summary>
/// Takes the sizes of the nodes out of the weights. Each weight becomes its percentile, from 0 to 99, among the edges of which
/// those sizes expect about as much. That needs no law of the noise, whose spread and shape change with size too.
/// </summary>
internal sealed class WeightPercentiles
{
    private const int Percentiles = 100;

    // Edges are compared in strata of like expectation. Smaller strata are more alike, and give coarser percentiles.
    private const int FewestInStratum = 20;
    private const int FewestStrata = 10;

    private const int MostRounds = 60;
    private const double SettledChange = 1e-3;

    /// <summary>Expectations are blurred by this share, or weights that the sizes give exactly would be ranked by the error of the fitting.</summary>
    private const double Blur = 0.02;

    private static readonly ConditionalWeakTable<Network, Lazy<Network>[]> Cache = [];

    /// <summary>For each edge, the numbers of its two sides: a node, or with directions a node as a source or as a target.</summary>
    private readonly (int First, int Second)[] sides;
    private readonly int[] degrees;

    /// <summary>Each weight in a unit that cannot overflow, or for counts without the 1 that makes the edge exist.</summary>
    private readonly double[] amounts;

    /// <summary>Whether all are multiples of the least, as counts are in any unit.</summary>
    private readonly bool areCounts;

    private WeightPercentiles(Network network, int[] edges, int[] positions)
    {
        OrderedDictionary<long, int> numbers = new(PairKey.Comparer);
        int Side(int node, int direction)
        {
            numbers.TryAdd(PairKey.Of(node, network.Directed ? direction : 0), 0, out var number);
            return number;
        }

        sides = Array.ConvertAll(edges, edge =>
        {
            var (source, target) = (positions[network.Sources[edge]], positions[network.Targets[edge]]);
            var (first, second) = network.Directed || source < target ? (source, target) : (target, source);
            return (Side(first, Ports.Outward), Side(second, Ports.Inward));
        });
        degrees = Grouping.Sizes([.. sides.Select(side => side.First), .. sides.Select(side => side.Second)]);

        var weights = Array.ConvertAll(edges, edge => network.Weights[edge]);
        var (least, most) = (weights.Min(), Math.Max(double.Epsilon, weights.Max()));
        areCounts = weights.All(weight => weight / least is var count && count <= int.MaxValue && Math.Abs(count - Math.Round(count)) < 1e-6);
        amounts = Array.ConvertAll(weights, weight => areCounts ? Math.Round(weight / least) - 1 : weight / most);
    }

    /// <summary>The network with relative weights, which the order of its rows does not change. No weight may be negative.</summary>
    public static Network Of(Network network, bool byLayer) =>
        Cache.GetValue(network, own => [new(() => Replace(own, layers: null)), new(() => Replace(own, own.Layers))])[byLayer ? 1 : 0].Value;

    /// <summary>Nodes have sizes of their own in each of the layers.</summary>
    private static Network Replace(Network network, Categories? layers)
    {
        var (positions, inOrder) = network.EdgesByName();
        var (percentiles, random) = (new double[network.EdgeCount], new RandomSource(seed: 0));
        foreach (var layer in inOrder.GroupBy(edge => layers is null ? 0 : layers.Codes[edge]))
        {
            int[] edges = [.. layer];
            foreach (var (edge, share) in edges.Zip(new WeightPercentiles(network, edges, positions).SharesBelow(random)))
            {
                percentiles[edge] = Math.Floor(Percentiles * share);
            }
        }

        return network.WithWeights(percentiles);
    }

    /// <summary>
    /// Where the sizes alone fix a weight, as for a node's only edge, the share is drawn at random, and so is the order of equal weights.
    /// Otherwise the sizes would decide those, and make groups. After Dunn and Smyth, J. Comput. Graph. Stat. 5, 236 (1996).
    /// </summary>
    private double[] SharesBelow(RandomSource random)
    {
        var expected = FitExpectations();
        var shares = Array.ConvertAll(amounts, _ => random.NextDouble());
        double Residual(int edge) => (amounts[edge] - (expected[edge] * (1 + (Blur * (shares[edge] - 0.5))))) / Math.Sqrt(expected[edge]);
        bool IsFree(int edge) => expected[edge] > 0 && degrees[sides[edge].First] > 1 && degrees[sides[edge].Second] > 1;

        int[] byExpectation = [.. Enumerable.Range(0, amounts.Length).Where(IsFree).OrderBy(edge => expected[edge])];
        var strata = Math.Max(1, byExpectation.Length / Math.Clamp(byExpectation.Length / FewestStrata, FewestInStratum, Percentiles));
        int StartOf(long stratum) => (int)(stratum * byExpectation.Length / strata);
        for (var stratum = 0; stratum < strata; stratum++)
        {
            int[] ranked = [.. byExpectation[StartOf(stratum)..StartOf(stratum + 1)].OrderBy(Residual)];
            foreach (var equals in ranked.Index().GroupBy(entry => amounts[entry.Item]))
            {
                int[] ranks = [.. equals.Select(entry => entry.Index)];
                random.Shuffle<int>(ranks);
                foreach (var (entry, rank) in equals.Zip(ranks))
                {
                    shares[entry.Item] = (rank + 0.5) / ranked.Length;
                }
            }
        }

        return shares;
    }

    /// <summary>Iterative proportional fitting of λ_ij = a_i a_j, until the expectations at each side add up to its amounts.</summary>
    private double[] FitExpectations()
    {
        var (totals, expected) = (Totals(amounts), new double[amounts.Length]);
        var sizes = Array.ConvertAll(totals, total => total > 0 ? 1.0 : 0);
        for (var (round, change) = (0, double.PositiveInfinity); round < MostRounds && change > SettledChange; round++)
        {
            for (var edge = 0; edge < expected.Length; edge++)
            {
                expected[edge] = Expectation(sizes[sides[edge].First] * sizes[sides[edge].Second]);
            }

            // Both ends of an edge change at once, so each takes half of the step.
            var factors = totals.Zip(Totals(expected), (wanted, reached) => reached > 0 ? Math.Sqrt(wanted / reached) : 1).ToArray();
            sizes = [.. sizes.Zip(factors, (size, factor) => size * factor)];
            change = factors.Max(factor => Math.Abs(factor - 1));
        }

        return expected;
    }

    /// <summary>A count of 0 is no edge, so those that are seen have the mean λ / (1 − e^−λ). For a tiny λ that is 1 + λ/2.</summary>
    private double Expectation(double rate) => rate switch
    {
        _ when !areCounts => rate,
        < 1e-4 => rate / 2,
        _ => (rate / (1 - Math.Exp(-rate))) - 1,
    };

    private double[] Totals(double[] ofEdges)
    {
        var totals = new double[degrees.Length];
        for (var edge = 0; edge < ofEdges.Length; edge++)
        {
            totals[sides[edge].First] += ofEdges[edge];
            totals[sides[edge].Second] += ofEdges[edge];
        }

        return totals;
    }
}
