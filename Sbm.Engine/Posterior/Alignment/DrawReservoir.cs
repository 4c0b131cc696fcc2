using Sbm.Engine.Collections;
using Sbm.Engine.Execution;
using Sbm.Engine.Model;

namespace Sbm.Engine.Posterior.Alignment;

/// <summary>A whole draw, packed, and its ticket in the lottery for a place in the <see cref="DrawReservoir"/>.</summary>
internal readonly record struct PackedDraw(long Ticket, byte[] Packed);

/// <summary>
/// A bounded random subset of the draws, for what can only be asked once the best hierarchy is known. Those with the
/// lowest tickets are kept, so the subsets of several chains merge into a fair subset of all their draws.
/// </summary>
internal static class DrawReservoir
{
    // More give a steadier stability, and take about a byte for each node.
    private const int Most = 200;
    private const int Fewest = 16;
    private const int GroupNumbers = 20_000_000;

    public static int Room(int nodeCount) => Math.Clamp(GroupNumbers / nodeCount, Fewest, Most);

    public static PackedDraw[] Merge(IEnumerable<PackedDraw> reservoir, int nodeCount) =>
        [.. reservoir.OrderBy(packed => packed.Ticket).Take(Room(nodeCount))];

    public static List<PackedDraw> Read(BinaryReader reader) => reader.ReadList(() => new PackedDraw(reader.ReadInt64(), reader.ReadSized()));

    public static void Write(BinaryWriter writer, IReadOnlyList<PackedDraw> reservoir) => writer.WriteList(reservoir, packed =>
    {
        writer.Write(packed.Ticket);
        writer.WriteSized(packed.Packed);
    });

    /// <summary>For each level and group of a hierarchy: the chance that two of its nodes share a group of that level in a draw.</summary>
    public static double?[][] Stability(IReadOnlyList<PackedDraw> reservoir, Hierarchy best, int levelCount, Reference reference)
    {
        var members = Enumerable.Range(0, levelCount)
            .Select(level => new Grouping(Grouping.Identity(best.NodeCount), best.Membership(level), best.GroupCounts[level]))
            .ToList();
        var pairsTogether = members.ConvertAll(level => new double[level.SetCount]);
        foreach (var packed in reservoir)
        {
            var draw = KeptSamples.Unpack(packed.Packed, chain: 0).Hierarchy;
            for (var level = 0; level < levelCount; level++)
            {
                // The level that joins the types is the same in every draw.
                var groups = level < reference.DepthOf(best) ? reference.GroupsOf(draw, level) : new int[best.NodeCount];
                CountPairs(members[level], groups, pairsTogether[level]);
            }
        }

        double? Share(int level, int group)
        {
            double size = members[level][group].Length;
            return size < 2 ? null : pairsTogether[level][group] / (reservoir.Count * size * (size - 1));
        }

        return [.. members.Select((groups, level) => Enumerable.Range(0, groups.SetCount).Select(group => Share(level, group)).ToArray())];
    }

    private static void CountPairs(Grouping members, int[] drawnGroups, double[] orderedPairs)
    {
        var pieces = new Counter();
        for (var group = 0; group < members.SetCount; group++)
        {
            pieces.Reset(drawnGroups.Length);
            foreach (var node in members[group])
            {
                orderedPairs[group] += 2.0 * pieces[drawnGroups[node]];
                pieces.Add(drawnGroups[node], 1);
            }
        }
    }
}
