using Sbm.Engine.Collections;
using Sbm.Engine.Numerics;
using Sbm.Engine.Search.Leiden;

namespace Sbm.Engine.Search.Planted;

/// <summary>The exact description length as an objective: which moves an item considers, and which are allowed.</summary>
internal sealed class PlantedObjective : Objective
{
    /// <summary>A gain must be more than rounding.</summary>
    private const double LeastGain = 1e-6;

    /// <summary>An item prices no more of its neighbours' communities than this.</summary>
    private const int MostTargets = 12;

    /// <summary>An item with no edge to any other tries so many communities.</summary>
    private const int Strangers = 4;

    private readonly PlantedPartition partition;
    private readonly Cohesion cohesion;
    private readonly Stack<int> vacant;
    private long seed;

    public PlantedObjective(AggregateNetwork items, int[] communityOf, GroupRange range)
        : base(items.Graph, communityOf)
    {
        // One number stays free, to stand for a new community.
        var capacity = (2 * communityOf.Max()) + 16;
        (Items, Range) = (items, range);
        partition = new PlantedPartition(items, communityOf, capacity + 1);
        cohesion = new Cohesion(items.Ties, communityOf, capacity);
        vacant = new(Enumerable.Range(0, capacity).Reverse().Where(community => partition.SizeOf(community) == 0));
    }

    public AggregateNetwork Items { get; private set; }

    public int Count => partition.Count;

    /// <summary>Whether the division may be the answer: it is within the bounds, and one of communities unless they insist on several.</summary>
    public bool IsAllowed => Range.Contains(Count) && (Count == 1 || Range.Fewest > 1 || cohesion.Holds);

    /// <summary>No move takes the number of communities further from these bounds.</summary>
    public GroupRange Range { get; set; }

    public bool HasEdgesBetween => partition.HasEdgesBetween;

    /// <summary>1 is that of the posterior, and at 0 only gains are taken.</summary>
    public double Temperature { get; set; }

    /// <summary>An item considers a community only if it has at least this share as many edges to it as to its own.</summary>
    public double LeastShareOfEdges { get; set; }

    /// <summary>What a merge may cost, in nats, while there are more communities than the bounds allow.</summary>
    public double MergeAllowance { get; set; }

    private int NewCommunity => partition.Capacity - 1;

    /// <inheritdoc cref="PlantedPartition.Cost"/>
    public double Cost() => partition.Cost();

    /// <summary>Goes on with the same communities, but with other items that make them up.</summary>
    public void Enter(AggregateNetwork items, int[] communityOf, RandomSource random) =>
        (Items, Graph, CommunityOf, seed) = (items, items.Graph, communityOf, random.NextSeed());

    public override int Choose(int item, ReadOnlySpan<Entry> edges)
    {
        var source = CommunityOf[item];
        var targets = ListTargets(item, edges, stackalloc int[MostTargets + 1]);
        if (targets.IsEmpty)
        {
            return source;
        }

        Span<int> lost = stackalloc int[partition.KindCount];
        Span<int> won = stackalloc int[partition.KindCount];
        CountEdges(item, source, edges, lost);
        var leaving = partition.CommunityPrice(Items, item, source, lost, sign: -1);
        var (best, bestPrice) = (source, Noise(item, source) - LeastGain);
        foreach (var target in targets)
        {
            CountEdges(item, target, edges, won);
            var price = leaving + PriceOfJoining(item, target, lost, won) + Noise(item, target);
            (best, bestPrice) = price < bestPrice ? (target, price) : (best, bestPrice);
        }

        return best;
    }

    public override bool TryMove(int item, int target)
    {
        var source = CommunityOf[item];
        var isFounding = target == NewCommunity;
        if (isFounding ? !vacant.TryPeek(out target) : partition.SizeOf(target) == 0)
        {
            return false;
        }

        Span<int> lost = stackalloc int[partition.KindCount];
        Span<int> won = stackalloc int[partition.KindCount];
        var price = Price(item, target, lost, won);
        var isForced = CountAfter(item, target) is var count && count < Count && (count == 1 || Count > Range.Most);
        if (price >= (Temperature > 0 ? double.PositiveInfinity : -LeastGain) || !cohesion.TryMove(Items.Ties, item, CommunityOf, target, isForced))
        {
            return false;
        }

        partition.Apply(Items, item, source, lost, sign: -1);
        partition.Apply(Items, item, target, won, sign: 1);
        CommunityOf[item] = target;
        if (isFounding)
        {
            vacant.Pop();
        }

        if (partition.SizeOf(source) == 0)
        {
            vacant.Push(source);
        }

        return true;
    }

    /// <summary>What a move adds to the description length. It leaves the edges that would cease and come to be inside, by kind.</summary>
    public double Price(int item, int target, Span<int> lost, Span<int> won)
    {
        var source = CommunityOf[item];
        CountEdges(item, source, [], lost);
        CountEdges(item, target, [], won);
        return partition.CommunityPrice(Items, item, source, lost, sign: -1) + PriceOfJoining(item, target, lost, won);
    }

    /// <summary>The communities that are worth an exact price: the neighbours that modularity likes best, and a new one.</summary>
    private Span<int> ListTargets(int item, ReadOnlySpan<Entry> edges, Span<int> targets)
    {
        var (source, degree, count) = (CommunityOf[item], Graph.TotalDegree(item), 0);
        var fewestEdges = LeastShareOfEdges * EdgesTo(source, edges);
        Span<double> gains = stackalloc double[MostTargets + 1];
        foreach (var (target, toTarget) in edges)
        {
            if (target != source && toTarget >= fewestEdges)
            {
                // An insertion sort, in which what passes the last place drops out.
                var (gain, place) = (toTarget - (degree * cohesion.ShareOf(target)), count);
                for (; place > 0 && gains[place - 1] < gain; place--)
                {
                    (gains[place], targets[place]) = (gains[place - 1], targets[place - 1]);
                }

                (gains[place], targets[place], count) = (gain, target, Math.Min(count + 1, MostTargets));
            }
        }

        for (var stranger = 0; edges.IsEmpty && stranger < Strangers; stranger++)
        {
            targets[count] = CommunityOf[(int)((ulong)RandomSource.DeriveSeed(seed + item, stranger) % (uint)Items.Count)];
            count += targets[count] == source ? 0 : 1;
        }

        targets[count] = NewCommunity;
        var isPart = Items.Sizes[item] > 1 && Items.Sizes[item] < partition.SizeOf(source);
        return targets[..(isPart ? count + 1 : count)];
    }

    private double PriceOfJoining(int item, int target, ReadOnlySpan<int> lost, ReadOnlySpan<int> won)
    {
        var count = CountAfter(item, target);
        if (count > Count ? count > Range.Most : count < Count && count < Range.Fewest)
        {
            return double.PositiveInfinity;
        }

        var allowance = count < Count && Count > Range.Most ? MergeAllowance : 0;
        return partition.CommunityPrice(Items, item, target, won, sign: 1) + partition.NetworkPrice(lost, won, count) - allowance;
    }

    private int CountAfter(int item, int target) =>
        Count - (partition.SizeOf(CommunityOf[item]) == Items.Sizes[item] ? 1 : 0) + (partition.SizeOf(target) == 0 ? 1 : 0);

    /// <summary>Lists by kind an item's own edges and those to a community. With one kind, its edges by community spare a count.</summary>
    private void CountEdges(int item, int community, ReadOnlySpan<Entry> byCommunity, Span<int> ofKinds)
    {
        ofKinds.Clear();
        foreach (var (kind, count) in Graph.LoopsByKind(item))
        {
            ofKinds[kind] = count;
        }

        if (ofKinds.Length == 1 && !byCommunity.IsEmpty)
        {
            ofKinds[0] += EdgesTo(community, byCommunity);
            return;
        }

        var (ports, communityOf) = (Graph.Ports, CommunityOf);
        foreach (var (port, count) in Graph.Links(item))
        {
            ofKinds[ports.Kind(port)] += communityOf[ports.Neighbour(port)] == community ? count : 0;
        }
    }

    private static int EdgesTo(int community, ReadOnlySpan<Entry> byCommunity)
    {
        foreach (var (own, count) in byCommunity)
        {
            if (own == community)
            {
                return count;
            }
        }

        return 0;
    }

    /// <summary>Taking the least of prices with Gumbel's noise draws a community with its probability at this temperature.</summary>
    private double Noise(int item, int community) => Temperature == 0
        ? 0
        : Temperature * Math.Log(-Math.Log((((ulong)RandomSource.DeriveSeed(seed + item, community) >> 11) + 0.5) / (1L << 53)));
}
