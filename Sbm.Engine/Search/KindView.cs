using Sbm.Engine.Collections;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Search;

/// <summary>
/// A part of a network to start from. Where only the weights, the times or the layers show the groups, all edges together look
/// random, while the heaviest, the lightest, the latest, the earliest, or those of one layer do not.
/// </summary>
/// <param name="Graph">The edges of the part.</param>
/// <param name="Quantity">What sets it apart.</param>
/// <param name="CutShares">Where to cut so that the part stands out, as shares of the edges below each cut.</param>
internal sealed record KindView(Graph Graph, Quantity Quantity, double[] CutShares)
{
    // A smaller part is purer, and leaves more nodes with too few edges. A dense network gets a second, of this mean degree.
    private const double ExtremeShare = 0.25;
    private const double SparseDegree = 6;

    private const int MostLayers = 2;

    public static IEnumerable<KindView> Of(Network network, ModelOptions model)
    {
        foreach (var quantity in Enum.GetValues<Quantity>())
        {
            foreach (var share in Shares(network, model, quantity))
            {
                yield return Highest(network, quantity, share);

                var ranks = quantity.RanksIn(network);
                yield return new KindView(Part(network, ranks.EdgesBetween(0, ranks.RankAtShare(share))), quantity, [share / 2, share, 2 * share]);
            }
        }

        if (model.LayerCount(network) is > 1 and var layerCount)
        {
            var layers = new Grouping(Grouping.Identity(network.EdgeCount), network.Layers!.Codes, layerCount);
            var largest = Enumerable.Range(0, layerCount).OrderByDescending(layer => layers[layer].Length);
            foreach (var layer in largest.Take(MostLayers))
            {
                yield return Uncut(Part(network, layers[layer]));
            }
        }
    }

    /// <summary>Only the views of the heaviest edges, which are those that hold communities together.</summary>
    public static IEnumerable<KindView> Heaviest(Network network, ModelOptions model) =>
        Shares(network, model, Quantity.Weight).Select(share => Highest(network, Quantity.Weight, share));

    /// <summary>A part that needs no cut.</summary>
    public static KindView Uncut(Graph graph) => new(graph, Quantity.Weight, CutShares: []);

    /// <summary>The edges that have at least this rank.</summary>
    public static Graph From(Network network, ValueRanks ranks, int rank) => Part(network, ranks.EdgesBetween(rank, ranks.Values.Length));

    private static KindView Highest(Network network, Quantity quantity, double share)
    {
        var ranks = quantity.RanksIn(network);
        return new(From(network, ranks, ranks.RankAtShare(1 - share)), quantity, [1 - (2 * share), 1 - share, 1 - (share / 2)]);
    }

    private static double[] Shares(Network network, ModelOptions model, Quantity quantity)
    {
        if (!model.Uses(quantity) || quantity.RanksIn(network).Values.Length < 2)
        {
            return [];
        }

        var sparseShare = SparseDegree * network.NodeCount / (2.0 * network.EdgeCount);
        return sparseShare < ExtremeShare / 2 ? [ExtremeShare, sparseShare] : [ExtremeShare];
    }

    private static Graph Part(Network network, ReadOnlySpan<int> edges)
    {
        // Equal weights are in no fixed order, and the result must not depend on it.
        int[] inOrder = [.. edges];
        Array.Sort(inOrder);
        var sources = Array.ConvertAll(inOrder, edge => network.Sources[edge]);
        var targets = Array.ConvertAll(inOrder, edge => network.Targets[edge]);
        return Graph.Of(new Network(network.Directed, network.NodeNames, sources, targets));
    }
}
