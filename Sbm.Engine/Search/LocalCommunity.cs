using System.Runtime.InteropServices;
using Sbm.Engine.Networks;
using Sbm.Engine.State;

namespace Sbm.Engine.Search;

/// <summary>
/// Finds a small community inside a large group, which no division into halves comes near, and which no single node
/// gains by founding. It grows sets from seeds, always by the member with the largest share of its edges in the set.
/// </summary>
internal sealed class LocalCommunity
{
    private const int Inside = 0;
    private const int Outside = 1;

    /// <summary>A set stops growing once it costs so many nats more than it did at its best.</summary>
    private const double Patience = 15;

    /// <summary>Smaller sets are left to the moves of clusters.</summary>
    private const int FewestMembers = 4;

    private readonly PriorityQueue<int, double> frontier = new();
    private readonly List<int> grown = [];
    private readonly List<int> cheapest = [];
    private int[] edgesIntoSet = [];
    private bool[] wasGrown = [];

    /// <summary>Puts the cheapest set on one side and the other members on the other. Its work is about that of a few scans.</summary>
    public void Divide(Bisection bisection, Graph graph)
    {
        if (wasGrown.Length < bisection.Count)
        {
            (wasGrown, edgesIntoSet) = (new bool[2 * bisection.Count], new int[2 * bisection.Count]);
        }

        for (var member = 0; member < bisection.Count; member++)
        {
            bisection.Assign(member, Outside);
            wasGrown[member] = false;
        }

        cheapest.Clear();
        var leastPrice = double.PositiveInfinity;
        for (var (seed, work) = (0, 0); seed < bisection.Count && work < bisection.Count; seed++)
        {
            if (wasGrown[seed] || bisection.Members.InnerLinks(seed).Length < 2)
            {
                continue;
            }

            var (size, price) = Grow(bisection, graph, seed);
            if (price < leastPrice)
            {
                leastPrice = price;
                cheapest.Clear();
                cheapest.AddRange(CollectionsMarshal.AsSpan(grown)[..size]);
            }

            work += grown.Count;
            Dissolve(bisection, graph.Ports);
        }

        foreach (var member in cheapest)
        {
            bisection.Assign(member, Inside);
        }
    }

    /// <summary>The size at which the set was cheapest, and its price then.</summary>
    private (int Size, double Price) Grow(Bisection bisection, Graph graph, int seed)
    {
        var (price, best) = (0.0, (Size: 0, Price: double.PositiveInfinity));
        frontier.Enqueue(seed, 0);
        while (price < best.Price + Patience && 2 * grown.Count < bisection.Count && frontier.TryDequeue(out var member, out _))
        {
            // A member is queued again with each further edge into the set.
            if (bisection.SideOf(member) == Inside)
            {
                continue;
            }

            price -= bisection.Weigh(member);
            bisection.Put(member, Inside);
            grown.Add(member);
            best = grown.Count >= FewestMembers && price < best.Price ? (grown.Count, price) : best;
            foreach (var (port, count) in bisection.Members.InnerLinks(member))
            {
                var neighbour = graph.Ports.Neighbour(port);
                edgesIntoSet[neighbour] += count;
                frontier.Enqueue(neighbour, -(double)edgesIntoSet[neighbour] / graph.TotalDegree(bisection.Members.Item(neighbour)));
            }
        }

        return best;
    }

    private void Dissolve(Bisection bisection, Ports ports)
    {
        foreach (var member in grown)
        {
            bisection.Assign(member, Outside);
            wasGrown[member] = true;
            foreach (var link in bisection.Members.InnerLinks(member))
            {
                edgesIntoSet[ports.Neighbour(link.Key)] = 0;
            }
        }

        grown.Clear();
        frontier.Clear();
    }
}
