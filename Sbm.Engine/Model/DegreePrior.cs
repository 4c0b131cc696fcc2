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

    /// <summary>Likewise for separate degrees, from those of all the group's nodes.</summary>
    public double Cost(int size, DegreeCounts nodes)
    {
        var cost = 0.0;
        foreach (var channel in nodes.Ends.Keys)
        {
            cost += SequenceCost(model, size, nodes.Ends[channel]);
        }

        foreach (var histogram in nodes.Listed.Keys)
        {
            cost += HistogramCost(size, nodes.Listed[histogram]);
        }

        return cost;
    }

    /// <summary>
    /// ln (n_r! / η_0!), where the nodes that a histogram does not list make up its bin of degree 0.
    /// More may be listed than the size, in a term that a price takes back at once.
    /// </summary>
    public static double HistogramCost(int size, int listed) => LnFactorial(size) - LnFactorial(Math.Max(0, size - listed));

    /// <summary>For separate degrees: what one channel of a group adds to Σ, through this prior and the likelihood's ln e_r!.</summary>
    public double ChannelCost(int size, int ends) => ends == 0 ? 0 : SequenceCost(model, size, ends) + LnFactorial(ends);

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
}
