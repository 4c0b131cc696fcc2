using Sbm.Engine.Collections;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Threading;

namespace Sbm.Engine.Search.Planted;

/// <summary>A network whose items are sets of nodes, with all that the planted-partition model needs to know of each.</summary>
/// <param name="Prior">The prior on the degrees of the nodes.</param>
/// <param name="Graph">The edges between the items, by kind.</param>
/// <param name="Ties">The edges that hold a community together, as one kind: all of them, or the heavier ones.</param>
/// <param name="Sizes">The number of nodes in each item.</param>
/// <param name="Degrees">
/// For each item, its nodes in each bin of the histograms of degrees. With separate degrees there follow its edge ends in
/// each channel, and the nodes that each histogram lists.
/// </param>
internal sealed record AggregateNetwork(DegreePrior Prior, Graph Graph, Graph Ties, int[] Sizes, CountRows Degrees)
{
    public int Count => Sizes.Length;

    /// <summary>Each node as an item.</summary>
    public static AggregateNetwork Of(Scorer scorer, Graph ties)
    {
        var (nodeCount, degrees) = (ties.NodeCount, scorer.Prior.Degrees);
        var (firstChannel, firstHistogram) = (degrees.BinCount, degrees.BinCount + degrees.ChannelCount);
        var rows = new CountRows(nodeCount, degrees.Separate ? firstHistogram + degrees.HistogramCount : degrees.BinCount);
        for (var node = 0; node < nodeCount; node++)
        {
            foreach (var bin in degrees.Bins(node))
            {
                rows.Add(bin, 1);
                if (degrees.Separate)
                {
                    rows.Add(firstHistogram + degrees.HistogramOf(bin), 1);
                }
            }

            foreach (var (channel, ends) in degrees.Separate ? degrees.ByChannel(node) : [])
            {
                rows.Add(firstChannel + channel, ends);
            }

            rows.EndRow();
        }

        return new AggregateNetwork(scorer.Prior, scorer.Graph, ties, [.. Enumerable.Repeat(1, nodeCount)], rows);
    }

    /// <summary>The network whose items are these parts.</summary>
    public AggregateNetwork Contract(int[] partOf, int partCount, ThreadTeam team)
    {
        var sizes = new int[partCount];
        for (var item = 0; item < Count; item++)
        {
            sizes[partOf[item]] += Sizes[item];
        }

        var graph = Graph.Contract(partOf, partCount, team);
        var ties = Ties == Graph ? graph : Ties.Contract(partOf, partCount, team);
        return new AggregateNetwork(Prior, graph, ties, sizes, Degrees.SumBy(new Grouping(Grouping.Identity(Count), partOf, partCount)));
    }
}
