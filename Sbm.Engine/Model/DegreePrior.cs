using System.Runtime.CompilerServices;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;
using static Sbm.Engine.Numerics.Combinatorics;

namespace Sbm.Engine.Model;

/// <summary>
/// −ln P(k | e, b) for one network: <see cref="FixedCost"/>, plus <see cref="Cost(int, int, int)"/> for each group, minus ln η!
/// for each bin of each group's degree histograms, in the models that have them.
/// </summary>
internal sealed class DegreePrior
{
    private readonly DegreeModel model;
    private readonly bool directed;
    private readonly int histogramCount;

    public DegreePrior(Graph graph, DegreeModel model, bool separate)
    {
        this.model = model;
        directed = graph.Ports.Directed;
        Separate = separate && graph.Ports.KindCount > 1;
        Degrees = new NodeDegrees(graph, model, Separate);
        histogramCount = Degrees.HistogramCount;
    }

    /// <summary>Whether each kind of edge has degrees of its own. With one kind, the two forms are the same.</summary>
    public bool Separate { get; }

    public NodeDegrees Degrees { get; }

    /// <summary>The part that no partition changes.</summary>
    public double FixedCost => model == DegreeModel.NotCorrected ? Degrees.LnFactorials : 0;

    /// <summary>The cost of one sequence of degrees in a group, but for its histogram.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double SequenceCost(DegreeModel model, int size, int ends) => model switch
    {
        // e_r! / n_r^e_r: each end falls on a node at random.
        DegreeModel.NotCorrected => ends == 0 ? 0 : (ends * Math.Log(size)) - LnFactorial(ends),

        // 1 / ms(n_r, e_r): every sequence alike.
        DegreeModel.Uniform => LnMultisets(size, ends),

        // 1 / q(e_r, n_r): every histogram alike.
        _ => RestrictedPartitions.LnCount(ends, size),
    };

    /// <summary>The part of one group, from its number of nodes and of edge ends. An undirected group has only outward ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Cost(int size, int outwardEnds, int inwardEnds) =>
        SequenceCost(model, size, outwardEnds)
        + (directed ? SequenceCost(model, size, inwardEnds) : 0)
        + (histogramCount * LnFactorial(size));

    /// <summary>Likewise for separate degrees, from the ends in each channel and the nodes that each histogram lists.</summary>
    public double Cost(int size, ReadOnlySpan<int> ends, ReadOnlySpan<int> listed)
    {
        var cost = 0.0;
        foreach (var count in ends)
        {
            cost += count == 0 ? 0 : SequenceCost(model, size, count);
        }

        // The nodes that a histogram does not list make up its bin of degree 0.
        var lnOrders = LnFactorial(size);
        foreach (var count in listed)
        {
            cost += lnOrders - LnFactorial(size - count);
        }

        return cost;
    }

    /// <summary>All that a group of nodes adds to Σ through its totals: this prior, the likelihood's ln e_r!, and the partition.</summary>
    public double GroupCost(int size, int outwardEnds, int inwardEnds) =>
        Cost(size, outwardEnds, inwardEnds) + LnFactorial(outwardEnds) + LnFactorial(inwardEnds) + Terms.PartitionGroup(size);

    /// <summary>Nearly that, and faster, which will do for proposing a move.</summary>
    public double RoughGroupCost(int size, int outwardEnds, int inwardEnds)
    {
        if (histogramCount == 0)
        {
            return GroupCost(size, outwardEnds, inwardEnds);
        }

        var cost = RestrictedPartitions.RoughLnCount(outwardEnds, size) + LnFactorial(outwardEnds);
        cost += directed ? RestrictedPartitions.RoughLnCount(inwardEnds, size) + LnFactorial(inwardEnds) : 0;
        return cost + (histogramCount * LnFactorial(size)) + Terms.PartitionGroup(size);
    }

    /// <summary>The group's cost for separate degrees.</summary>
    public double GroupCost(int size, ReadOnlySpan<int> ends, ReadOnlySpan<int> listed) =>
        Cost(size, ends, listed) + LnFactorials(ends) + Terms.PartitionGroup(size);
}
