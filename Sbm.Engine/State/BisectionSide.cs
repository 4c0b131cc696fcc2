using Sbm.Engine.Model;
using Sbm.Engine.Networks;

namespace Sbm.Engine.State;

/// <summary>The counts of one side of a <see cref="Bisection"/>.</summary>
internal sealed class BisectionSide(Scorer scorer)
{
    private readonly DegreePrior prior = scorer.Prior;
    private readonly NodeDegrees degrees = scorer.Prior.Degrees;
    private readonly Graph graph = scorer.Graph;

    // Shared degrees need two totals, and separate ones many.
    private readonly SeparateTotals? separate = scorer.Prior.Separate ? new(scorer.Prior) : null;
    private readonly DegreeCounts inHand = new(scorer.Prior.Degrees);
    private int nodeInHand = -1;
    private int outwardEnds;
    private int inwardEnds;

    // Most members are put back where they were, so one of the two totals last asked for comes up again.
    private (int Size, int OutwardEnds, int InwardEnds, double Cost) latest;
    private (int Size, int OutwardEnds, int InwardEnds, double Cost) earlier;
    private double? separateCost;

    public int Size { get; set; }

    /// <summary>The edges within the side, by kind.</summary>
    public int[] Within { get; } = new int[scorer.Graph.Ports.KindCount];

    /// <summary>The edges to each column of the <see cref="Neighbourhood"/>.</summary>
    public int[] Columns { get; private set; } = [];

    public int[] Histogram { get; } = new int[scorer.Prior.Degrees.BinCount];

    public void Clear(int columnCount, int columnLimit)
    {
        if (Columns.Length < columnLimit)
        {
            Columns = new int[columnLimit];
        }

        Columns.AsSpan(0, columnCount).Clear();
        Array.Clear(Histogram);
        Array.Clear(Within);
        separate?.Clear();
        Size = outwardEnds = inwardEnds = 0;
        separateCost = null;
    }

    /// <summary>Follows a node that joins (sign +1) or leaves (−1).</summary>
    public void ShiftDegrees(int node, int sign)
    {
        outwardEnds += sign * graph.Degree(node, Ports.Outward);
        inwardEnds += sign * InwardDegree(node);
        foreach (var bin in degrees.Bins(node))
        {
            Histogram[bin] += sign;
        }

        if (separate is not null)
        {
            separate.Shift(DegreesOf(node), sign);
            separateCost = null;
        }
    }

    /// <summary>The change in the cost of the side's totals if a node joined.</summary>
    public double PriceOfTotals(int node)
    {
        if (separate is not null)
        {
            separateCost ??= separate.Cost(Size, DegreesOf(node), sign: 0);
            return separate.Cost(Size + 1, DegreesOf(node), +1) - separateCost.Value;
        }

        var without = SharedCost(0, 0, 0);
        return SharedCost(1, graph.Degree(node, Ports.Outward), InwardDegree(node)) - without;
    }

    private int InwardDegree(int node) => graph.Ports.Directed ? graph.Degree(node, Ports.Inward) : 0;

    private double SharedCost(int moreNodes, int moreOutward, int moreInward)
    {
        var totals = (Size: Size + moreNodes, Outward: outwardEnds + moreOutward, Inward: inwardEnds + moreInward);
        if (totals != (latest.Size, latest.OutwardEnds, latest.InwardEnds))
        {
            var isKnown = totals == (earlier.Size, earlier.OutwardEnds, earlier.InwardEnds);
            var cost = isKnown ? earlier.Cost : prior.RoughGroupCost(totals.Size, totals.Outward, totals.Inward);
            (earlier, latest) = (latest, (totals.Size, totals.Outward, totals.Inward, cost));
        }

        return latest.Cost;
    }

    private DegreeCounts DegreesOf(int node)
    {
        if (node != nodeInHand)
        {
            inHand.Count([nodeInHand = node]);
        }

        return inHand;
    }
}
