using Sbm.Engine.Collections;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Communities;

/// <summary>
/// A network without its isolated nodes and its small separate parts. As communities they would tell nothing, and each would
/// make the edges between all the others dearer to describe.
/// </summary>
/// <param name="Network">What remains.</param>
/// <param name="Nodes">For each of its nodes, the number in the whole network.</param>
/// <param name="PartOf">For each of its nodes, the connected part that it lies in.</param>
/// <param name="SmallCount">The number of small parts in the whole network, without the isolated nodes.</param>
internal sealed record MainParts(Network Network, int[] Nodes, int[] PartOf, int SmallCount)
{
    // A part is small if it has less than this share of the nodes of the largest. With only a few nodes, the second share will do.
    private const double SmallShare = 0.02;
    private const double ShareOfFew = 0.25;
    private const int FewNodes = 10;

    /// <summary>Null if no two nodes are joined.</summary>
    public static MainParts? Of(Network network, bool keepsSmall = false)
    {
        var partOf = network.Components();
        var sizes = Grouping.Sizes(partOf);
        var largest = sizes.Max();
        bool IsSmall(int size) => size > 1 && size < largest * (size < FewNodes ? ShareOfFew : SmallShare);
        var isKept = Array.ConvertAll(sizes, size => size > 1 && (keepsSmall || !IsSmall(size)));
        int[] nodes = [.. Enumerable.Range(0, network.NodeCount).Where(node => isKept[partOf[node]])];
        if (nodes.Length == 0)
        {
            return null;
        }

        var keptPartOf = Grouping.ValuesOfItems(partOf, nodes);
        Grouping.Renumber(keptPartOf);
        var kept = nodes.Length == network.NodeCount ? network : network.KeepEdges(edge => isKept[partOf[network.Sources[edge]]]).KeepNodes(nodes);
        return new MainParts(kept, nodes, keptPartOf, sizes.Count(IsSmall));
    }

    public int Count => PartOf.Max() + 1;

    /// <summary>Groups of the whole network as groups of these nodes, each cut into its shares of the parts.</summary>
    public int[] Divide(int[] groupOf) => Grouping.Intersect(Grouping.ValuesOfItems(groupOf, Nodes), PartOf);
}
