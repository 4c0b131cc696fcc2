using Sbm.Engine.Collections;
using Sbm.Engine.Execution;

namespace Sbm.Engine.Posterior.Alignment;

/// <summary>One draw in a few numbers.</summary>
/// <param name="Bits">Its description length.</param>
/// <param name="Overlap">The nodes whose lowest-level label is their reference group.</param>
/// <param name="GroupCounts">The number of groups at each of its levels.</param>
internal readonly record struct DrawSummary(double Bits, int Overlap, int[] GroupCounts)
{
    /// <summary>The number of groups at any level, which is 1 above the top.</summary>
    public int GroupsAt(int levelIndex) => levelIndex < GroupCounts.Length ? GroupCounts[levelIndex] : 1;

    public static DrawSummary Read(BinaryReader reader) => new(reader.ReadDouble(), reader.Read7BitEncodedInt(), reader.ReadIntegers());

    public void Write(BinaryWriter writer)
    {
        writer.Write(Bits);
        writer.Write7BitEncodedInt(Overlap);
        writer.WriteIntegers(GroupCounts);
    }
}

/// <summary>All that is kept of the aligned draws of one chain. A draw counts only at the levels that it has.</summary>
/// <param name="Draws">The draws, in order.</param>
/// <param name="Nodes">For each level, the labels of each node.</param>
/// <param name="Parents">For each level but the highest, the parents' labels of each label.</param>
/// <param name="Pairs">The lowest-level labels of each adjacent pair.</param>
/// <param name="Kept">Each draw as <see cref="KeptSamples.Pack"/> made it, if they are kept.</param>
internal sealed record DrawRecord(
    IReadOnlyList<DrawSummary> Draws,
    IReadOnlyList<SparseCounts> Nodes,
    IReadOnlyList<SparseCounts> Parents,
    SparseCounts Pairs,
    IReadOnlyList<byte[]> Kept)
{
    /// <summary>Not part of <see cref="Write"/>, since the first format had none.</summary>
    public IReadOnlyList<PackedDraw> Reservoir { get; init; } = [];

    public static DrawRecord Read(BinaryReader reader) => new(
        reader.ReadList(() => DrawSummary.Read(reader)),
        reader.ReadList(() => SparseCounts.Read(reader)),
        reader.ReadList(() => SparseCounts.Read(reader)),
        SparseCounts.Read(reader),
        reader.ReadList(reader.ReadSized));

    public void Write(BinaryWriter writer)
    {
        writer.WriteList(Draws, draw => draw.Write(writer));
        writer.WriteList(Nodes, level => level.Write(writer));
        writer.WriteList(Parents, level => level.Write(writer));
        Pairs.Write(writer);
        writer.WriteList(Kept, draw => writer.WriteSized(draw));
    }
}
