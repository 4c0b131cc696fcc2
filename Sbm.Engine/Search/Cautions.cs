using Sbm.Engine.Model;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Search;

/// <summary>
/// Warns of what a fit left unused, and of what may have misled it. Groups are the model's only way to explain
/// anything, so it spends them on other regularities too.
/// </summary>
internal static class Cautions
{
    // An excess of coinciding edges must be this many standard deviations, and large enough to matter: as if the variance
    // of counts were a fifth more than their mean, or a tenth of the edges were in opposite pairs.
    private const double LeastDeviations = 5;
    private const double LeastParallelPerEdge = 0.1;
    private const double LeastOppositePerEdge = 0.05;

    /// <summary>Groups so small on average can hide the excess, which then shows only against no structure.</summary>
    private const double TinyGroup = 4;

    private delegate double Expectation(Graph graph, ReadOnlySpan<int> groupOf, Graph blocks);

    /// <summary>A misspelt name makes a node new, which nothing else would show.</summary>
    public static IEnumerable<Warning> OfStart(Network network, Hierarchy? start)
    {
        if (start is { NewNodes: [var first, ..] newNodes })
        {
            yield return new Warning(
                "new-nodes",
                $"The start did not have {newNodes.Count} of the {network.NodeCount} nodes, such as '{network.NodeNames[first]}'. "
                + "They were placed by their edges. If they are not new, check the spelling of their names.");
        }
    }

    public static IEnumerable<Warning> Unused(Network network, ModelOptions model)
    {
        var weightsDiffer = !network.Weights.IsEmpty && network.Weights.ContainsAnyExcept(network.Weights[0]);
        if (!model.UseWeights && weightsDiffer)
        {
            yield return new Warning(
                "weights-unused",
                "The edges have weights, which this result ignores, so it misses any groups that only they show. Set useWeights=true.");
        }

        if (!model.UseLayers && network.Layers is { Names.Count: > 1 and var layers })
        {
            yield return new Warning(
                "layers-unused",
                $"The edges lie in {layers} layers, which this result treats as one. Set useLayers=true.");
        }

        if (!model.UseTypes && !model.IsPlanted && network.Types is { Names.Count: > 1 and var types })
        {
            yield return new Warning(
                "types-unused",
                $"The nodes are of {types} types, which this result may mix in one group, or merely find again. Set useTypes=true.");
        }
    }

    public static IEnumerable<Warning> Unexplained(Network network, Scorer scorer, Hierarchy hierarchy)
    {
        var graph = Graph.Of(network);
        List<Hierarchy> fits = [hierarchy];
        if (network.NodeCount < TinyGroup * hierarchy.GroupCounts[0])
        {
            fits.Add(scorer.Adopt(Hierarchy.OneGroup(network.NodeCount)));
        }

        bool InExcess(double seen, double leastPerEdge, Expectation expectation)
        {
            var least = leastPerEdge * network.EdgeCount;
            return seen > least && fits.Any(fit =>
            {
                var expected = expectation(graph, fit.Level(0), graph.Contract(fit.Level(0), fit.GroupCounts[0]));
                return seen > expected + least + (LeastDeviations * Math.Sqrt(expected + 1));
            });
        }

        if (InExcess(PairCoincidences.Parallel(graph), LeastParallelPerEdge, PairCoincidences.ExpectedParallel))
        {
            var cure = scorer.Model.UseLayers
                ? "Layers that repeat each other do this. Compare with a fit of the network "
                    + "read with layer=none and weights=count, with useWeights=true."
                : "Read the network with weights=count, or its counts as plain weights, and fit it with useWeights=true.";
            yield return new Warning(
                "counts-overdispersed",
                "The same pairs of nodes are joined again and again, far more than chance would give. "
                + $"The model can only explain that with extra groups, so some groups may not be real. {cure}");
        }

        if (InExcess(PairCoincidences.Opposite(graph), LeastOppositePerEdge, PairCoincidences.ExpectedOpposite))
        {
            yield return new Warning(
                "reciprocity-unexplained",
                "Edges are returned far more often than chance would give. The model can only explain that with extra groups, "
                + "so some groups may not be real. Compare with a fit of the network read with directed=false and simplify=true.");
        }
    }
}
