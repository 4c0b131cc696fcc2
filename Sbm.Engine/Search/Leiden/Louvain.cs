using Sbm.Engine.Collections;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;

namespace Sbm.Engine.Search.Leiden;

/// <summary>Louvain's method (Blondel et al., 2008), with the items of every level moved again on the way back (Rotta and Noack, 2011).</summary>
internal static class Louvain
{
    /// <summary>The community of each item, numbered from 0.</summary>
    public static int[] Run(Graph graph, double resolution, SearchContext context, RandomSource random)
    {
        var partOf = new Modularity(graph, resolution).Settle(context, random);
        var count = partOf.Max() + 1;
        if (count == graph.NodeCount)
        {
            return partOf;
        }

        var ofParts = Run(graph.Contract(partOf, count), resolution, context, random);
        return new Modularity(graph, resolution, Grouping.ValuesOfItems(ofParts, partOf)).Settle(context, random);
    }
}
