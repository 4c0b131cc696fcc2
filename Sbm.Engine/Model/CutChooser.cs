using Sbm.Engine.Networks;

namespace Sbm.Engine.Model;

/// <summary>
/// Chooses the cuts between bins of weight, or between periods, for a fixed hierarchy. Dynamic programming finds the best of all sets of
/// some candidate cuts, and each cut then slides to its best place between its neighbours. Cuts are held as ranks.
/// </summary>
internal sealed class CutChooser(ValueRanks ranks, IBinCost binCost)
{
    // The time grows with the candidates. Fewer lose little, since the cuts slide afterwards.
    private const int MostCandidates = 32;
    private const int FewestCandidates = 8;
    private const int EdgeVisits = 2_000_000;

    // A slide looks at so many places, and then at as many around the best.
    private const int PlacesPerSlide = 128;

    /// <summary>The few heaviest or lightest edges are often the ones that differ.</summary>
    private static readonly double[] TailShares = [0.01, 0.99];

    private int RankCount => ranks.Values.Length;

    /// <summary>Cuts that are no worse than the <paramref name="present"/> ones. A rough choice slides each only once.</summary>
    public double[] Choose(IEnumerable<double> present, int mostBins, bool rough)
    {
        var bounds = BestAmong(Candidates(present), mostBins);
        for (var cut = 1; cut < bounds.Length - 1; cut++)
        {
            bounds[cut] = Slide(bounds[cut - 1], bounds[cut], bounds[cut + 1], rough);
        }

        // Two cuts that hedged one place are now one too many.
        bounds = bounds.Length > 3 ? BestAmong(bounds, mostBins) : bounds;
        return Array.ConvertAll(bounds[1..^1], rank => ranks.Values[rank]);
    }

    /// <summary>What each cut saves in bits, against joining the bins on its two sides.</summary>
    public double[] Savings(double[] cuts)
    {
        var bounds = ranks.Bounds(cuts);
        double CostOf(int bin, int endBin)
        {
            binCost.Clear();
            return Add(bounds[bin], bounds[endBin]);
        }

        double SavingOf(int cut) => CostOf(cut, cut + 2) - CostOf(cut, cut + 1) - CostOf(cut + 1, cut + 2)
            + WeightTerm.Cuts(RankCount, cuts.Length) - WeightTerm.Cuts(RankCount, cuts.Length + 1);
        return [.. Enumerable.Range(0, cuts.Length).Select(cut => SavingOf(cut) / Math.Log(2))];
    }

    private int[] Candidates(IEnumerable<double> present)
    {
        var count = Math.Clamp(EdgeVisits / ranks.Edges.Length, FewestCandidates, MostCandidates);
        if (RankCount <= count)
        {
            return [.. Enumerable.Range(0, RankCount + 1)];
        }

        var shares = Enumerable.Range(1, count - 1).Select(step => (double)step / count).Concat(TailShares);
        return [.. ranks.Bounds(present).Union(shares.Select(ranks.RankAtShare)).Order()];
    }

    private int[] BestAmong(int[] candidates, int mostBins)
    {
        // The least cost of so many bins that end at a candidate, and the candidate at which the last of them begins.
        var best = new (double Cost, int Start)?[mostBins + 1, candidates.Length];
        best[0, 0] = (0, 0);
        for (var start = 0; start < candidates.Length - 1; start++)
        {
            binCost.Clear();
            for (var end = start + 1; end < candidates.Length; end++)
            {
                var ofBin = Add(candidates[end - 1], candidates[end]);
                for (var bins = 1; bins <= mostBins; bins++)
                {
                    var cost = best[bins - 1, start]?.Cost + ofBin;
                    if (cost < (best[bins, end]?.Cost ?? double.PositiveInfinity))
                    {
                        best[bins, end] = (cost.Value, start);
                    }
                }
            }
        }

        // Of counts that tie but for rounding, the fewest.
        var last = candidates.Length - 1;
        var binCount = Enumerable.Range(1, Math.Min(mostBins, last))
            .MinBy(bins => best[bins, last]!.Value.Cost + WeightTerm.Cuts(RankCount, bins) + (1e-6 * bins));
        var bounds = new int[binCount + 1];
        for (var (bins, end) = (binCount, last); bins > 0; end = best[bins--, end]!.Value.Start)
        {
            bounds[bins] = candidates[end];
        }

        return bounds;
    }

    /// <summary>The best rank for the cut between two bins, found by looking ever closer.</summary>
    private int Slide(int lowerBound, int cut, int upperBound, bool once)
    {
        var (from, to) = (lowerBound + 1, upperBound - 1);
        while (from < to)
        {
            var stride = ((to - from) / PlacesPerSlide) + 1;
            var evenlySpaced = Enumerable.Range(0, ((to - from) / stride) + 1).Select(step => from + (step * stride));
            int[] places = [.. evenlySpaced.Union([cut]).Order()];
            cut = Cheapest(lowerBound, places, upperBound);
            if (once)
            {
                break;
            }

            (from, to) = (Math.Max(from, cut - stride + 1), Math.Min(to, cut + stride - 1));
        }

        return cut;
    }

    private int Cheapest(int lowerBound, int[] places, int upperBound)
    {
        var costs = new double[places.Length];
        binCost.Clear();
        for (var index = 0; index < places.Length; index++)
        {
            costs[index] = Add(index == 0 ? lowerBound : places[index - 1], places[index]);
        }

        binCost.Clear();
        for (var index = places.Length - 1; index >= 0; index--)
        {
            costs[index] += Add(places[index], index == places.Length - 1 ? upperBound : places[index + 1]);
        }

        return places[Array.IndexOf(costs, costs.Min())];
    }

    private double Add(int rank, int endRank) => binCost.Add(ranks.EdgesBelow(rank), ranks.EdgesBelow(endRank));
}
