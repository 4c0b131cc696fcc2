using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using static System.FormattableString;

namespace Sbm.Engine.Search;

/// <summary>Warns of what may have misled a fit. Groups are the model's only way to explain anything, so it spends them on other regularities too.</summary>
internal sealed class FalseGroupCauses(Network network, Scorer scorer, Hierarchy hierarchy)
{
    // An excess must be this many standard deviations, and large enough to matter: as if the variance of counts were a fifth
    // more than their mean, or a tenth of the edges were in opposite pairs, or a fiftieth were loops.
    private const double LeastDeviations = 5;
    private const double LeastParallelPerEdge = 0.1;
    private const double LeastOppositePerEdge = 0.05;
    private const double LeastLoopsPerEdge = 0.02;

    // Likewise a swap must cost an edge this share of its triangles, and at least this many. Whole draws then have about a fifth fewer.
    private const double LeastShareOfTriangles = 1.0 / 3;
    private const double LeastTrianglesPerEdge = 0.1;

    /// <summary>The least correlation of a weight with the others at one of its ends. Sizes then explain about twice that share of the variance.</summary>
    private const double LeastSizeCorrelation = 0.15;

    // So many isolated nodes in one group matter, if they are also this share of it.
    private const int FewestIsolated = 5;
    private const double LeastIsolatedShareOfGroup = 0.1;

    /// <summary>Groups so small on average can hide an excess, which then shows only against no structure.</summary>
    private const double TinyGroup = 4;

    private const string MayNotBeReal = "The model can only explain that with extra groups, so some groups may not be real.";

    private readonly Graph graph = Graph.Of(network);

    private delegate double Expectation(Graph graph, ReadOnlySpan<int> groupOf, Graph blocks);

    private int GroupCount => hierarchy.GroupCounts[0];

    private (Hierarchy Fit, Graph Blocks)[] Fits => field ??=
    [
        .. new[] { hierarchy, scorer.Adopt(Hierarchy.OneGroup(network.NodeCount)) }
            .Take(network.NodeCount < TinyGroup * GroupCount ? 2 : 1)
            .Select(fit => (fit, graph.Contract(fit.Level(0), fit.GroupCounts[0]))),
    ];

    public IEnumerable<Warning> Warnings()
    {
        Warning?[] ofGroups = GroupCount > scorer.Types.Count ? [Loops(), Sizes(), Isolated(), Triangles()] : [];
        return new[] { Repeats(), Reciprocity() }.Concat(ofGroups).OfType<Warning>();
    }

    private Warning? Repeats()
    {
        var cure = scorer.Model.UseTimes ? "Ties that pause and return do this. Set a longer window, and rely on each period's communities."
            : scorer.Model.UseLayers
            ? "Layers that repeat each other do this. Compare with a fit of the network read with layer=none and weights=count, with useWeights=true."
            : "Read the network with weights=count, or its counts as plain weights, and fit it with useWeights=true.";
        return InExcess(PairCoincidences.Parallel(graph), LeastParallelPerEdge, PairCoincidences.ExpectedParallel)
            ? new("counts-overdispersed", $"The same pairs of nodes are joined again and again, far more than chance would give. {MayNotBeReal} {cure}")
            : null;
    }

    private Warning? Reciprocity() => InExcess(PairCoincidences.Opposite(graph), LeastOppositePerEdge, PairCoincidences.ExpectedOpposite)
        ? new(
            "reciprocity-unexplained",
            $"Far more edges are reciprocated than chance would give. {MayNotBeReal} "
            + "Compare with a fit of the network read with directed=false"
            + (scorer.Model.UseTimes ? "." : scorer.Model.HasKinds ? " and weights=count." : " and simplify=true."))
        : null;

    private Warning? Loops()
    {
        var loops = Enumerable.Range(0, graph.NodeCount).Sum(graph.Loops);
        return InExcess(loops, LeastLoopsPerEdge, PairCoincidences.ExpectedLoops)
            ? new(
                "loops-unexplained",
                Invariant($"{loops:N0} edges are self-loops, which join a node to itself, and that is far more than chance would give. {MayNotBeReal} ")
                + $"Compare with a fit of the network read with simplify=true{(scorer.Model.UseTimes ? " and time=COLUMN" : "")}.")
            : null;
    }

    private Warning? Triangles()
    {
        var (triangles, excess, deviations) = TriangleExcess.Of(scorer.Graph, hierarchy.Level(0), GroupCount);
        if (deviations < LeastDeviations || excess < Math.Max(LeastShareOfTriangles * triangles, LeastTrianglesPerEdge))
        {
            return null;
        }

        var (nouns, advice) = scorer.Model.IsPlanted
            ? ("communities", "Small communities may then be mere patches of a larger whole. Rely on the large ones that are distinct.")
            : ("groups", "The fine groups may then be mere patches of a larger whole. Rely on the communities, above all on large and distinct ones.");
        return new(
            "triangles-unexplained",
            $"The network has more triangles than its {nouns} explain. That is usual, and comes from teams, shared friends or nearness. {advice}");
    }

    /// <summary>True classes can differ in their weights too. Sizes vary smoothly, so some of their effect remains within the groups.</summary>
    private Warning? Sizes()
    {
        var model = scorer.Model;
        if (model is not { UseWeights: true, RelativeWeights: false, WeightCuts.Count: > 0 } || ValueRanks.Of(network).Values[0] < 0)
        {
            return null;
        }

        var overall = SizeEffect.Of(network, model.UseLayers, groupOf: _ => 0);
        if (overall.Covariance < LeastSizeCorrelation * overall.Variance)
        {
            return null;
        }

        var within = SizeEffect.Of(network, model.UseLayers, node => hierarchy.Level(0)[node]);
        return within.Deviations > LeastDeviations && within.Covariance < overall.Covariance / 2
            ? new(
                "weights-follow-size",
                "Some nodes have heavy edges with all their partners, as large countries do in trade, so the groups are partly classes of size. "
                + "Set relativeWeights=true to find which nodes are tied more strongly than their sizes would suggest.")
            : null;
    }

    private Warning? Isolated()
    {
        var counts = new int[GroupCount];
        for (var node = 0; node < graph.NodeCount; node++)
        {
            counts[hierarchy.Level(0)[node]] += graph.TotalDegree(node) == 0 ? 1 : 0;
        }

        var total = counts.Sum();
        return counts.Zip(hierarchy.Sizes(0)).Any(group => group.First >= Math.Max(FewestIsolated, LeastIsolatedShareOfGroup * group.Second))
            ? new(
                "isolated-nodes",
                Invariant($"{Words.Count(total, "node")} {Words.Have(total)} no edge. The model must put every node in a group, so it pools them, ")
                + "but nothing is known of where they belong. To leave them out, with any other separate parts, read the network with largestComponent=true.")
            : null;
    }

    private bool InExcess(double seen, double leastPerEdge, Expectation expectation)
    {
        var least = leastPerEdge * network.EdgeCount;
        return seen > least && Fits.Any(known =>
        {
            var expected = expectation(graph, known.Fit.Level(0), known.Blocks);
            return seen > expected + least + (LeastDeviations * Math.Sqrt(expected + 1));
        });
    }
}
