using Sbm.Engine.Execution;
using Sbm.Engine.Explanation;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Search;
using static Sbm.Engine.Numerics.Combinatorics;

namespace Sbm.Engine.Changes;

/// <summary>
/// Whether two networks of the same nodes need different groups. Each result suits its own network best, even where only noise
/// sets them apart, so bits lost prove nothing. The differences must also pay for their own description.
/// </summary>
internal sealed class ChangeTest(SharedPart own, SharedPart other, CancellationToken cancellation)
{
    private readonly DescriptionLength ownAlone = own.Score(own.Groups);
    private readonly DescriptionLength otherAlone = other.Score(other.Groups);

    public double BitsLost() => own.Score(other.Groups).Bits - ownAlone.Bits;

    public double BitsSavedByChange()
    {
        var apart = ownAlone.Bits + otherAlone.Bits + Math.Min(
            BitsOfDifferences(own.Groups, other.Groups) - ownAlone.Partitions,
            BitsOfDifferences(other.Groups, own.Groups) - otherAlone.Partitions);
        var both = Pooled();
        Hierarchy[] compromises = [own.Groups, other.Groups, Compromise(both, own.Groups, other.Groups), Compromise(both, other.Groups, own.Groups)];
        return compromises.Distinct().Min(BitsTogether) - apart;
    }

    /// <summary>
    /// The groups of one result, told to someone who knows the other's: for each known group, the groups that its nodes go to,
    /// how many go to each, and which ones. The group that takes the most needs no word.
    /// </summary>
    private static double BitsOfDifferences(Hierarchy told, Hierarchy known)
    {
        var table = new CrossTable(known.Levels[0].Zip(told.Levels[0]));
        double OfGroup(IGrouping<int, CrossTable.JointCount> cells) => LnFactorial(table.GroupSizes[cells.Key]) - cells.Sum(cell => LnFactorial(cell.Count))
            + ((cells.Count() - 1) * Math.Log((double)told.GroupCounts[0] * table.GroupSizes[cells.Key]));
        return table.Cells.GroupBy(cell => cell.Group).Sum(OfGroup) / Ln2;
    }

    private double BitsTogether(Hierarchy groups)
    {
        cancellation.ThrowIfCancellationRequested();
        var (ofOwn, ofOther) = (groups == own.Groups ? ownAlone : own.Score(groups), groups == other.Groups ? otherAlone : other.Score(groups));
        return ofOwn.Bits + ofOther.Bits - Math.Max(ofOwn.Partitions, ofOther.Partitions);
    }

    /// <summary>The groups of one result, with each node on which the two disagree placed by its edges in both networks.</summary>
    private Hierarchy Compromise(Network both, Hierarchy start, Hierarchy rival)
    {
        var matched = Renumbering.Match(start.Levels[0], rival.Levels[0], rival.GroupCounts[0]);
        int[] disputed = [.. Enumerable.Range(0, start.NodeCount).Where(node => matched[rival.Levels[0][node]] != start.Levels[0][node])];
        if (disputed.Length == 0 || both.EdgeCount == 0)
        {
            return start;
        }

        var options = new FitOptions { UseLayers = true, SeparateDegrees = false, KeepGroups = true, Start = start.WithNewNodes(disputed) };
        return new FitWork(both, options).Search(seed: 1, new PartContext { Cancellation = cancellation }).Best.Hierarchy;
    }

    /// <summary>Both networks as one, with a layer for each kind of edge of each.</summary>
    private Network Pooled()
    {
        var (first, second) = (own.Network, other.Network);
        var directed = first.Directed && second.Directed;
        var most = Math.Max(1, EdgeKinds.Limit(first.NodeCount, directed) / 2);
        IEnumerable<int> KindsOf(SharedPart part, int offset) =>
            part.Family.Choose(part.Groups).Model.KindsOf(part.Network).OfEdges.ToArray().Select(kind => offset + (kind % most));
        return new Network(directed, first.NodeNames, [.. first.Sources, .. second.Sources], [.. first.Targets, .. second.Targets])
        {
            Layers = Categories.Of(new string[2 * most], [.. KindsOf(own, 0), .. KindsOf(other, most)]),
        };
    }
}
