using Sbm.Engine.Collections;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Search.Leiden;

/// <summary>
/// Cuts each community into small connected parts, which can then move as one (Traag et al., 2019). An item that is still alone
/// joins the part of its own community to which it has most edges beyond chance.
/// </summary>
internal sealed class Refinement : Objective
{
    private readonly Part[] parts;
    private readonly int[] volumesOfCommunities;

    public Refinement(Graph graph, int[] communityOf)
        : base(graph, Grouping.Identity(graph.NodeCount))
    {
        parts = new Part[graph.NodeCount];
        volumesOfCommunities = new int[communityOf.Max() + 1];
        for (var item = 0; item < parts.Length; item++)
        {
            parts[item] = new Part { Community = communityOf[item], Volume = graph.TotalDegree(item) };
            volumesOfCommunities[communityOf[item]] += parts[item].Volume;
        }
    }

    public override bool MayMove(int item) => parts[item].Volume == Graph.TotalDegree(item);

    public override int Choose(int item, ReadOnlySpan<Entry> edges)
    {
        var own = parts[item];
        var expectedPerVolume = (double)own.Volume / volumesOfCommunities[own.Community];
        var (best, bestGain) = (item, double.NegativeInfinity);
        foreach (var (part, count) in edges)
        {
            var gain = count - (expectedPerVolume * parts[part].Volume);
            (best, bestGain) = gain > bestGain && parts[part].Community == own.Community ? (part, gain) : (best, bestGain);
        }

        return best;
    }

    public override bool TryMove(int item, int target)
    {
        if (!MayMove(item))
        {
            return false;
        }

        // The target may itself have joined a part since it was chosen.
        CommunityOf[item] = CommunityOf[target];
        parts[CommunityOf[item]].Volume += parts[item].Volume;
        parts[item].Volume = 0;
        return true;
    }

    private struct Part
    {
        public int Community;
        public int Volume;
    }
}
