using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Sbm.Engine.Collections;
using Sbm.Engine.Networks;
using static Sbm.Engine.Numerics.Combinatorics;

namespace Sbm.Engine.Model;

/// <summary>
/// What is left to say of the weights once each edge's bin is known: where the cuts lie, and which edge of a bin has
/// which weight. Times are treated in the same way. No partition changes it, but it makes any two sets of cuts comparable.
/// </summary>
internal static class WeightTerm
{
    // The part that no cut changes takes a pass over the weights, so it is kept.
    private static readonly ConditionalWeakTable<Network, ConcurrentDictionary<(bool Weights, bool Times, bool Layers), double>> Ties = [];

    /// <summary>ln D + ln C(D − 1, K − 1): the number of bins, and their cuts among D distinct weights.</summary>
    public static double Cuts(int distinctWeights, int bins) => Math.Log(distinctWeights) + LnBinomial(distinctWeights - 1, bins - 1);

    /// <summary>The cuts, plus Σ_c [ln E_c! − Σ_v ln n_v! − Σ_ij (ln A_ij^c! − Σ_v ln A_ij^v!)], in nats.</summary>
    public static double Cost(Network network, ModelOptions model, Graph byKind)
    {
        if (!(model.UseWeights || model.UseTimes) || network.EdgeCount == 0)
        {
            return 0;
        }

        var ports = byKind.Ports;
        var ends = new int[ports.ChannelCount];
        var cost = Enum.GetValues<Quantity>().Where(model.Uses)
            .Sum(quantity => Cuts(quantity.RanksIn(network).Values.Length, model.Choice.CutsOf(quantity).Length + 1));
        for (var node = 0; node < byKind.NodeCount; node++)
        {
            byKind.AddEnds(node, ends);
            foreach (var link in byKind.Links(node))
            {
                // Every pair is met from both of its ends.
                cost -= LnFactorial(link.Count) / 2;
            }

            foreach (var loops in byKind.LoopsByKind(node))
            {
                cost -= LnFactorial(loops.Count);
            }
        }

        for (var kind = 0; kind < ports.KindCount; kind++)
        {
            var outwardEnds = ends[ports.ChannelOf(kind, Ports.Outward)];
            cost += LnFactorial(ports.Directed ? outwardEnds : outwardEnds / 2);
        }

        return cost + Ties.GetOrCreateValue(network).GetOrAdd((model.UseWeights, model.UseTimes, model.UseLayers), _ => CostOfTies(network, model));
    }

    /// <summary>Σ_v (Σ_ij ln A_ij^v! − ln n_v!), over the values v of each layer. With both weights and times, a value is the pair of them.</summary>
    private static double CostOfTies(Network network, ModelOptions model)
    {
        var ranks = (model.UseWeights ? Quantity.Weight : Quantity.Time).RanksIn(network);
        var layers = network.KindsByLayerAndTime(model.UseLayers, byTime: model is { UseWeights: true, UseTimes: true });
        var cost = 0.0;
        List<(int Layer, long Pair)> tied = [];
        for (var rank = 0; rank < ranks.Values.Length; rank++)
        {
            tied.Clear();
            foreach (var edge in ranks.EdgesBetween(rank, rank + 1))
            {
                var (first, second) = network.Ends(edge);
                tied.Add((layers?[edge] ?? 0, PairKey.Of(first, second)));
            }

            // A factorial is built up one factor at a time, along each run of equals.
            CollectionsMarshal.AsSpan(tied).Sort();
            var (inLayer, inPair) = (1, 1);
            for (var index = 1; index < tied.Count; index++)
            {
                inLayer = tied[index].Layer == tied[index - 1].Layer ? inLayer + 1 : 1;
                inPair = tied[index] == tied[index - 1] ? inPair + 1 : 1;
                cost += Math.Log((double)inPair / inLayer);
            }
        }

        return cost;
    }
}
