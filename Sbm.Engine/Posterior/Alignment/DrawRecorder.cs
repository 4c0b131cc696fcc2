using Sbm.Engine.Collections;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;
using Sbm.Engine.Search;

namespace Sbm.Engine.Posterior.Alignment;

/// <summary>Aligns each draw of one chain and adds it to the counts, at a cost of O(N) for each level and O(E) once.</summary>
internal sealed class DrawRecorder(Reference reference, AdjacentPairs pairs, SampleOptions options, DrawRecord? earlier = null)
{
    private readonly List<DrawSummary> draws = [.. earlier?.Draws ?? []];
    private readonly List<byte[]> kept = [.. earlier?.Kept ?? []];
    private readonly List<Tally> nodeTallies = [.. (earlier?.Nodes ?? []).Select(Tally.From)];
    private readonly List<Tally> parentTallies = [.. (earlier?.Parents ?? []).Select(Tally.From)];
    private readonly Tally pairTally = earlier is null ? new Tally(pairs.Count) : Tally.From(earlier.Pairs);
    private PackedDraw[] reservoir = [.. earlier?.Reservoir ?? []];

    /// <summary>Fixes which draws become specimens.</summary>
    public long Seed { get; init; }

    public void Add(Candidate scored)
    {
        var draw = scored.Hierarchy;
        var depth = options.Fit.Nested ? reference.DepthOf(draw) : 1;
        Deepen(depth, draw.NodeCount);

        var groups = draw.Membership(0);
        var (labels, overlap) = reference[0].Align(groups, draw.GroupCounts[0]);
        CountNodes(0, groups, labels);
        CountPairs(groups, labels);
        for (var level = 1; level < depth; level++)
        {
            var parents = draw.Level(level);
            foreach (ref var group in groups.AsSpan())
            {
                group = parents[group];
            }

            var childLabels = labels;
            labels = reference[level].Align(groups, draw.GroupCounts[level]).Labels;
            CountNodes(level, groups, labels);
            for (var child = 0; child < parents.Length; child++)
            {
                parentTallies[level - 1].Count(childLabels[child], labels[parents[child]]);
            }
        }

        draws.Add(new DrawSummary(scored.Bits, overlap, options.Fit.Nested ? [.. draw.GroupCounts] : [draw.GroupCounts[0]]));
        KeepIfLucky(scored);
        if (options.KeepSamples)
        {
            kept.Add(KeptSamples.Pack(scored));
        }
    }

    public DrawRecord ToRecord()
    {
        SparseCounts[] Counts(List<Tally> levels) => [.. levels.Select(tally => tally.ToCounts())];
        return new([.. draws], Counts(nodeTallies), Counts(parentTallies), pairTally.ToCounts(), [.. kept]) { Reservoir = reservoir };
    }

    private void KeepIfLucky(Candidate draw)
    {
        var (ticket, nodeCount) = (RandomSource.DeriveSeed(Seed, -draws.Count), draw.Hierarchy.NodeCount);
        if (reservoir.Length < DrawReservoir.Room(nodeCount) || ticket < reservoir[^1].Ticket)
        {
            reservoir = DrawReservoir.Merge([.. reservoir, new PackedDraw(ticket, KeptSamples.Pack(draw))], nodeCount);
        }
    }

    private void Deepen(int depth, int nodeCount)
    {
        for (var level = nodeTallies.Count; level < depth; level++)
        {
            nodeTallies.Add(new Tally(nodeCount));
            if (level > 0)
            {
                parentTallies.Add(new Tally(reference[level - 1].LabelCount));
            }
        }
    }

    private void CountNodes(int level, int[] groups, int[] labels)
    {
        var tally = nodeTallies[level];
        for (var node = 0; node < groups.Length; node++)
        {
            tally.Count(node, labels[groups[node]]);
        }
    }

    private void CountPairs(int[] groups, int[] labels)
    {
        var (firsts, seconds) = pairs;
        for (var pair = 0; pair < firsts.Length; pair++)
        {
            pairTally.Count(pair, PairKey.Of(labels[groups[firsts[pair]]], labels[groups[seconds[pair]]]));
        }
    }
}
