using Sbm.Engine.Collections;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;
using Sbm.Engine.Search;
using Sbm.Engine.Search.Leiden;

namespace Sbm.Engine.Communities;

/// <summary>
/// A division into a given number of communities, by modularity at a resolution that gives so many. The description length
/// cannot choose here: forced to have more communities than it wants, it makes the extra ones as small as it can.
/// </summary>
internal static class FixedCount
{
    private const double Finer = 1.5;
    private const double Coarser = 0.85;

    /// <summary>There must be at least so many items, and no more separate parts. The communities are numbered from 0.</summary>
    public static int[] Divide(Graph graph, int count, SearchContext context, RandomSource random)
    {
        var resolution = 1 / Finer;
        int[] communityOf;
        Graph blocks;
        do
        {
            // A high resolution leaves stray nodes alone, which do not count unless all are alone.
            communityOf = Louvain.Run(graph, resolution *= Finer, context, random);
            blocks = graph.Contract(communityOf, communityOf.Max() + 1);
        }
        while (blocks.NodeCount < graph.NodeCount && Enumerable.Range(0, blocks.NodeCount).Count(own => blocks.Loops(own) > 0) < count);

        var mergedOf = Grouping.Identity(blocks.NodeCount);
        while (blocks.NodeCount > count)
        {
            resolution *= Coarser;
            var merged = new Modularity(blocks, resolution) { Fewest = count }.Settle(context, random);
            (blocks, mergedOf) = (blocks.Contract(merged, merged.Max() + 1), Grouping.ValuesOfItems(merged, mergedOf));
        }

        // A low resolution would let the largest community drain the others.
        return new Modularity(graph, Math.Max(1, resolution), Grouping.ValuesOfItems(mergedOf, communityOf)) { Fewest = count }.Settle(context, random);
    }

    /// <summary>The edges of both graphs. The heavier edges alone may leave nodes with none, which could then join no community.</summary>
    public static Graph Together(Graph ties, Graph all)
    {
        var (sum, counter) = (new Graph(all.Ports, ties.EdgeCount + all.EdgeCount, all.LinkCount), new HashedCounter());
        sum.Clear(all.NodeCount);
        for (var node = 0; node < all.NodeCount; node++)
        {
            var (loops, port) = (ties.Loops(node) + all.Loops(node), all.Ports.Of(node, Ports.Outward));
            Entry[] ends = loops == 0 ? [] : [new(port, loops), new(all.Ports.Mirror(port, node), loops)];
            sum.AppendNode(counter.Sum([.. all.Links(node), .. ties.Links(node), .. ends]));
        }

        return sum;
    }
}
