using MathNet.Numerics.Statistics;
using Sbm.Engine.Generation;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Search;

namespace Sbm.Engine.Checking;

/// <summary>A posterior predictive check: what the model does not describe should be about as common in its draws as in the network.</summary>
internal static class PredictiveCheck
{
    // The draws together have about so many edges. Counts in a large network vary little, so a few draws do.
    private const int EdgesOfAllDraws = 2_000_000;
    private const int FewestDraws = 3;
    private const int MostDraws = 100;

    // A sparse network is shuffled in one sweep. A small one may be dense, and can afford more.
    private const int EdgesOfAllSweeps = 4_000_000;
    private const int MostSweeps = 5;

    // The groups were chosen to suit the network, so even a true block model can lie a few standard deviations out.
    private const double MostDeviations = 4;
    private const double MostRatio = 1.2;

    /// <summary>The model may have nothing left open.</summary>
    public static CheckResult Run(Network network, Hierarchy hierarchy, ModelOptions model, long seed, CancellationToken cancellation)
    {
        network = model.Described(network);
        var (sorted, order) = SortedNetwork.Of(network);
        var draws = Math.Clamp(EdgesOfAllDraws / Math.Max(network.NodeCount, network.EdgeCount), FewestDraws, MostDraws);
        var sweeps = Math.Clamp(EdgesOfAllSweeps / draws / Math.Max(1, network.EdgeCount), 1, MostSweeps);
        List<MotifCounts> Draw(Network start, BarredEdges barred)
        {
            var shuffler = new EndShuffler(start, order.Apply(hierarchy), model, barred, seed);
            shuffler.Shuffle(sweeps, cancellation);
            List<MotifCounts> drawn = [];
            while (drawn.Count < draws)
            {
                shuffler.Shuffle(sweeps, cancellation);
                drawn.Add(MotifCounts.Of(Graph.Of(shuffler.Edges()), withTriangles: barred.IsSimple, cancellation));
            }

            return drawn;
        }

        // One stray parallel edge would let a draw spend many edges on repeats, which close no triangles. So those are counted in simple draws.
        var lacking = BarredEdges.Like(sorted, model);
        var alike = Draw(sorted, lacking);
        var simplified = lacking.IsSimple ? null : sorted.Simplified(withinLayers: model.UseLayers);
        var simple = simplified switch
        {
            null => alike,
            { EdgeCount: 0 } => [.. Enumerable.Repeat(default(MotifCounts), draws)],
            _ => Draw(simplified, BarredEdges.Like(simplified, model)),
        };

        var observed = MotifCounts.Of(Graph.Of(sorted), withTriangles: true, cancellation);
        CheckedStatistic Compare(string name, List<MotifCounts> drawn, Func<MotifCounts, long> count) => Judge(name, count(observed), [.. drawn.Select(count)]);
        CheckedStatistic[] directed = network.Directed ? [Compare("reciprocated", simple, counts => counts.Reciprocated)] : [];
        return new CheckResult(draws,
        [
            Compare("triangles", simple, counts => counts.Triangles),
            Compare("loops", alike, counts => counts.Loops),
            Compare("parallel", alike, counts => counts.Parallel),
            .. directed,
        ]);
    }

    private static CheckedStatistic Judge(string name, long observed, long[] drawn)
    {
        var (mean, deviation) = drawn.Select(count => (double)count).MeanStandardDeviation();

        // A few draws, or counts near 0, can show too little spread.
        var isFar = Math.Abs(observed - mean) > MostDeviations * Math.Max(deviation, Math.Sqrt(mean + 1));
        var isLarge = Math.Max(observed, mean) > MostRatio * Math.Min(observed, mean);
        return new CheckedStatistic(name, observed, (double)drawn.Sum() / drawn.Length, drawn.Min(), drawn.Max(), Explained: !(isFar && isLarge));
    }
}
