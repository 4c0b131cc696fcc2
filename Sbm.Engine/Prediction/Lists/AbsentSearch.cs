using Sbm.Engine.Collections;
using Sbm.Engine.Prediction.Signals;

namespace Sbm.Engine.Prediction.Lists;

/// <summary>
/// Finds the absent pairs that score highest. If there are too many to score, every node gets a narrow
/// <see cref="Shortlist"/>, and then the nodes of the leading pairs get a wide one.
/// </summary>
internal sealed class AbsentSearch(PairFeatures pairFeatures, int top)
{
    // The pairs to score in each pass. More bring the list nearer to that of all pairs, and take longer.
    private const int UsualBudget = 150_000;
    private const int BudgetPerListed = 20;
    private const int NarrowestShortlist = 3;

    /// <summary>Each kind of edge adds to the cost of a pair, and beyond this many the budget pays for it.</summary>
    private const int FreeKinds = 8;

    public long Budget { get; init; } = Math.Max(
        BudgetPerListed * top,
        UsualBudget * FreeKinds / Math.Max(FreeKinds, pairFeatures.Scorer.Graph.Ports.KindCount));

    /// <summary>The leading pairs under each weighing.</summary>
    public TopK[] Run(params Weighing[] weighings)
    {
        var space = pairFeatures.Space;
        var best = Array.ConvertAll(weighings, _ => new TopK(top));
        if (space.AbsentCount <= 2 * Budget)
        {
            Offer(space.AllAbsent());
            return best;
        }

        var shortlist = new Shortlist(pairFeatures);
        var first = shortlist.Of(Enumerable.Range(0, space.NodeCount), WidthFor(space.NodeCount), pairFeatures.Draws[0]);
        Offer(first);

        // Another draw, which may see other partners.
        var leading = best.SelectMany(list => list.Ranked()).Select(entry => entry.Item);
        int[] nodes = [.. leading.SelectMany(pair => (int[])[PairKey.First(pair), PairKey.Second(pair)]).Distinct()];
        var second = shortlist.Of(nodes, WidthFor(nodes.Length), pairFeatures.Draws[^1]);
        Offer([.. second.Where(pair => Array.BinarySearch(first, pair) < 0)]);
        return best;

        void Offer(long[] candidates)
        {
            foreach (var (pairs, table) in pairFeatures.DescribeInBatches(candidates))
            {
                foreach (var (weighing, list) in weighings.Zip(best))
                {
                    for (var row = 0; row < pairs.Length; row++)
                    {
                        list.Offer(pairs[row], weighing.Apply(table.Row(row)));
                    }
                }
            }
        }
    }

    private int WidthFor(int nodeCount)
    {
        var affordable = Budget / Shortlist.Ways / Math.Max(1, nodeCount);
        return (int)Math.Max(NarrowestShortlist, Math.Min(affordable, pairFeatures.Space.NodeCount));
    }
}
