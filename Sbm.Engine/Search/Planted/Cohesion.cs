using Sbm.Engine.Networks;

namespace Sbm.Engine.Search.Planted;

/// <summary>
/// Whether a division is one of communities. The prior does not ask for that: the two sides of a two-mode network, with no edge
/// inside, suit it well. So the division must keep more ties inside than chance would, and so must nearly all its communities.
/// </summary>
internal sealed class Cohesion
{
    /// <summary>
    /// The share of the ends of ties that may lie in communities that keep no more inside than chance. Good divisions of real
    /// networks have up to a tenth there. In two-mode noise, pure sides beside mixed groups pay only with about three tenths.
    /// </summary>
    private const double MostLooseShare = 0.15;

    private readonly double ends;
    private readonly (int Volume, int Inside)[] communities;
    private double excess;
    private long looseEnds;

    public Cohesion(Graph ties, int[] communityOf, int? capacity = null)
    {
        ends = Math.Max(1, 2.0 * ties.EdgeCount);
        communities = new (int, int)[capacity ?? communityOf.Max() + 1];
        for (var item = 0; item < ties.NodeCount; item++)
        {
            // Every edge is met from both of its ends.
            var own = communityOf[item];
            Add(own, ties.TotalDegree(item), (2 * ties.Loops(item)) + TiesTo(ties, item, communityOf, own));
        }
    }

    public bool Holds => Shortfall == 0;

    /// <summary>By how many ends of ties the division misses being one of communities.</summary>
    private double Shortfall => Math.Max(0, 1e-6 - excess) + Math.Max(0, looseEnds - (MostLooseShare * ends));

    /// <summary>Of several graphs of ties, the one in which a division has the highest modularity.</summary>
    public static Graph Strongest(IEnumerable<Graph> graphs, int[] communityOf) => graphs.ToArray() switch
    {
        [var only] => only,
        var several => several.MaxBy(ties => new Cohesion(ties, communityOf).excess / ties.EdgeCount)!,
    };

    /// <summary>Whether a community keeps no more ties inside than chance would.</summary>
    public bool IsLoose(int community) => Excess(community) <= 0;

    /// <summary>The share of all ends of ties that lie in a community.</summary>
    public double ShareOf(int community) => communities[community].Volume / ends;

    /// <summary>Follows a move, unless it would take the division away from being one of communities.</summary>
    public bool TryMove(Graph ties, int item, int[] communityOf, int target, bool isForced)
    {
        var (source, degree, before) = (communityOf[item], ties.TotalDegree(item), Shortfall);
        var lost = 2 * (ties.Loops(item) + TiesTo(ties, item, communityOf, source));
        var won = 2 * (ties.Loops(item) + TiesTo(ties, item, communityOf, target));
        Add(source, -degree, -lost);
        Add(target, degree, won);
        if (isForced || Shortfall <= before)
        {
            return true;
        }

        Add(target, -degree, -won);
        Add(source, degree, lost);
        return false;
    }

    public static int TiesTo(Graph ties, int item, int[] communityOf, int community)
    {
        var (ports, sum) = (ties.Ports, 0);
        foreach (var (port, count) in ties.Links(item))
        {
            sum += communityOf[ports.Neighbour(port)] == community ? count : 0;
        }

        return sum;
    }

    /// <summary>e_rr − e_r² / 2E</summary>
    private double Excess(int community) => communities[community].Inside - (communities[community].Volume / ends * communities[community].Volume);

    private void Add(int community, int volume, int insideEnds)
    {
        Tally(community, sign: -1);
        communities[community].Volume += volume;
        communities[community].Inside += insideEnds;
        Tally(community, sign: 1);
    }

    private void Tally(int community, int sign)
    {
        excess += sign * Excess(community);
        looseEnds += IsLoose(community) ? sign * communities[community].Volume : 0;
    }
}
