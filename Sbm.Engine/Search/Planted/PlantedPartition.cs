using Sbm.Engine.Collections;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using static Sbm.Engine.Numerics.Combinatorics;

namespace Sbm.Engine.Search.Planted;

/// <summary>
/// The totals of each community, which are all that the planted-partition model's description length depends on:
/// its nodes n_r, their degrees, and its inside edges m_r of each kind. It prices a move, and applies it.
/// Costs are in nats, and lack the terms that no division changes.
/// </summary>
internal sealed class PlantedPartition
{
    private readonly DegreePrior prior;
    private readonly bool directed;
    private readonly int nodeCount;
    private readonly int binCount;
    private readonly CommunityTotals[] totals;
    private readonly CountTable degrees;
    private readonly CountTable inside;
    private readonly KindTotals[] kinds;

    /// <summary>Communities are numbered below <paramref name="capacity"/>.</summary>
    public PlantedPartition(AggregateNetwork items, int[] communityOf, int capacity)
    {
        (prior, directed, nodeCount, binCount) = (items.Prior, items.Graph.Ports.Directed, items.Sizes.Sum(), items.Prior.Degrees.BinCount);
        totals = new CommunityTotals[capacity];
        degrees = new CountTable(capacity, items.Degrees.Width, items.Degrees.EntryCount);
        inside = new CountTable(capacity, items.Graph.Ports.KindCount, items.Count);
        kinds = new KindTotals[items.Graph.Ports.KindCount];
        for (var item = 0; item < items.Count; item++)
        {
            AddNodes(items, item, communityOf[item], sign: 1);
            AddEdges(items.Graph, item, communityOf);
        }

        for (var community = 0; community < capacity; community++)
        {
            CostAgain(community);
        }
    }

    /// <summary>B, the number of communities that have nodes.</summary>
    public int Count { get; private set; }

    public int Capacity => totals.Length;

    public int KindCount => kinds.Length;

    public bool HasEdgesBetween => kinds.Any(kind => kind.Inside < kind.Edges);

    public int SizeOf(int community) => totals[community].Size;

    /// <summary>The description length, summed afresh.</summary>
    public double Cost()
    {
        Entry[] buffer = [];
        var cost = Terms.PartitionBase(nodeCount, Count) + kinds.Sum(kind => EdgeCountCost(kind, Count, gained: 0));
        for (var community = 0; community < Capacity; community++)
        {
            cost += totals[community].Cost;
            foreach (var (column, nodes) in degrees.Entries(community, ref buffer))
            {
                cost -= column < binCount ? LnFactorial(nodes) : 0;
            }

            foreach (var (_, edges) in inside.Entries(community, ref buffer))
            {
                cost -= Terms.LnOrderingsWithin(edges, directed);
            }
        }

        return cost;
    }

    /// <summary>What a community's own terms gain when an item joins it (sign 1) or leaves it (sign −1).</summary>
    /// <param name="items">The network of the item.</param>
    /// <param name="item">The item.</param>
    /// <param name="community">The community.</param>
    /// <param name="edges">By kind, the item's own edges and those to the rest of the community.</param>
    /// <param name="sign">1 or −1.</param>
    public double CommunityPrice(AggregateNetwork items, int item, int community, ReadOnlySpan<int> edges, int sign)
    {
        var before = totals[community];
        var after = before.With(items, item, sign);
        var counts = degrees[community];
        var price = CostOf(after, counts) - before.Cost;
        foreach (var (column, count) in items.Degrees[item])
        {
            var present = counts[column];
            price += ColumnCost(column, after.Size, present + (sign * count)) - ColumnCost(column, after.Size, present);
        }

        var within = inside[community];
        for (var kind = 0; kind < edges.Length; kind++)
        {
            if (edges[kind] > 0)
            {
                var present = within[kind];
                price -= Terms.LnOrderingsWithin(present + (sign * edges[kind]), directed) - Terms.LnOrderingsWithin(present, directed);
            }
        }

        return price;
    }

    /// <summary>What the terms of the whole network gain when some edges cease to be inside, others come to be, and B changes.</summary>
    public double NetworkPrice(ReadOnlySpan<int> lost, ReadOnlySpan<int> won, int newCount)
    {
        var price = newCount == Count ? 0 : Terms.PartitionBase(nodeCount, newCount) - Terms.PartitionBase(nodeCount, Count);
        for (var kind = 0; kind < kinds.Length; kind++)
        {
            var gained = won[kind] - lost[kind];
            if (gained != 0 || newCount != Count)
            {
                price += EdgeCountCost(kinds[kind], newCount, gained) - EdgeCountCost(kinds[kind], Count, gained: 0);
            }
        }

        return price;
    }

    /// <summary>An item joins a community or leaves it, as in <see cref="CommunityPrice"/>.</summary>
    public void Apply(AggregateNetwork items, int item, int community, ReadOnlySpan<int> edges, int sign)
    {
        AddNodes(items, item, community, sign);
        CostAgain(community);
        for (var kind = 0; kind < edges.Length; kind++)
        {
            AddInside(community, kind, sign * edges[kind]);
        }
    }

    private double EdgeCountCost(KindTotals kind, int count, int gained) =>
        Terms.PlantedEdgeCounts(count, kind.Inside + gained, kind.Edges - kind.Inside - gained, directed);

    /// <summary>The terms of a community that depend on its size.</summary>
    private double CostOf(CommunityTotals community, CountRow counts)
    {
        if (community.Size == 0)
        {
            return 0;
        }

        if (!prior.Separate)
        {
            return prior.GroupCost(community.Size, community.OutwardEnds, community.InwardEnds);
        }

        var cost = Terms.PartitionGroup(community.Size);
        for (var column = binCount; column < degrees.Width; column++)
        {
            cost += ColumnCost(column, community.Size, counts[column]);
        }

        return cost;
    }

    /// <summary>The term of one column of <see cref="AggregateNetwork.Degrees"/>.</summary>
    private double ColumnCost(int column, int size, int count) =>
        column < binCount ? -LnFactorial(count)
        : size == 0 ? 0
        : column < binCount + prior.Degrees.ChannelCount ? prior.ChannelCost(size, count)
        : DegreePrior.HistogramCost(size, count);

    private void CostAgain(int community) => totals[community].Cost = CostOf(totals[community], degrees[community]);

    private void AddNodes(AggregateNetwork items, int item, int community, int sign)
    {
        ref var own = ref totals[community];
        Count -= Math.Sign(own.Size);
        own = own.With(items, item, sign);
        Count += Math.Sign(own.Size);
        foreach (var (column, count) in items.Degrees[item])
        {
            degrees.Add(community, column, sign * count);
        }
    }

    private void AddEdges(Graph graph, int item, int[] communityOf)
    {
        foreach (var (kind, count) in graph.LoopsByKind(item))
        {
            kinds[kind].Edges += count;
            AddInside(communityOf[item], kind, count);
        }

        foreach (var (port, count) in graph.Links(item))
        {
            var (neighbour, kind) = (graph.Ports.Neighbour(port), graph.Ports.Kind(port));
            if (neighbour > item)
            {
                kinds[kind].Edges += count;
                AddInside(communityOf[item], kind, communityOf[neighbour] == communityOf[item] ? count : 0);
            }
        }
    }

    private void AddInside(int community, int kind, int edges)
    {
        inside.Add(community, kind, edges);
        kinds[kind].Inside += edges;
    }

    private record struct CommunityTotals(int Size, int OutwardEnds, int InwardEnds, double Cost)
    {
        public readonly CommunityTotals With(AggregateNetwork items, int item, int sign) => new(
            Size + (sign * items.Sizes[item]),
            OutwardEnds + (sign * items.Graph.Degree(item, Ports.Outward)),
            items.Graph.Ports.Directed ? InwardEnds + (sign * items.Graph.Degree(item, Ports.Inward)) : 0,
            Cost);
    }

    private record struct KindTotals(int Edges, int Inside);
}
