using Sbm.Engine.Collections;
using Sbm.Engine.Execution;

namespace Sbm.Engine.Posterior.Alignment;

/// <summary>The counts of one or more chains, added up. A further chain adds only the labels that no other has used.</summary>
/// <param name="Error">How many chains and draws there are.</param>
/// <param name="Nodes">For each level, the labels of each node. Every draw counts at every level.</param>
/// <param name="Parents">For each level but the highest, the parents' labels of each label.</param>
/// <param name="Pairs">The lowest-level labels of each adjacent pair.</param>
/// <param name="TogetherSquares">For each pair, the <see cref="BetweenChainError"/>'s sum of how often it shared a group.</param>
/// <param name="Reservoir">Some whole draws.</param>
internal sealed record PooledCounts(
    BetweenChainError Error,
    IReadOnlyList<LabelCounts> Nodes,
    IReadOnlyList<SparseCounts> Parents,
    SparseCounts Pairs,
    double[] TogetherSquares,
    IReadOnlyList<PackedDraw> Reservoir)
{
    /// <summary>Takes a chain that has at least one draw.</summary>
    public static PooledCounts Of(DrawRecord record, Reference reference)
    {
        var draws = record.Draws.Count;
        double TogetherSquare(int pair) => BetweenChainError.Square(EdgeMarginals.DrawsTogether(record.Pairs, pair), draws);
        return new PooledCounts(
            new BetweenChainError(Chains: 1, draws),
            [.. record.Nodes.Select((counts, level) => LabelCounts.OfChain(counts, draws, reference, level))],
            record.Parents,
            record.Pairs,
            [.. Enumerable.Range(0, record.Pairs.RowCount).Select(TogetherSquare)],
            record.Reservoir);
    }

    public static PooledCounts Sum(IReadOnlyList<PooledCounts> parts, Reference reference)
    {
        var squares = new double[parts[0].TogetherSquares.Length];
        foreach (var part in parts)
        {
            for (var pair = 0; pair < squares.Length; pair++)
            {
                squares[pair] += part.TogetherSquares[pair];
            }
        }

        var depth = parts.Max(part => part.Nodes.Count);
        LabelCounts NodesAt(int level) => LabelCounts.Sum([.. parts.Select(part => part.NodesAt(level, reference))]);
        SparseCounts ParentsAt(int level) => SparseCounts.Sum([.. parts.SelectMany(part => part.Parents.Skip(level).Take(1))]);
        return new PooledCounts(
            new BetweenChainError(parts.Sum(part => part.Error.Chains), parts.Sum(part => part.Error.Draws)),
            [.. Enumerable.Range(0, depth).Select(NodesAt)],
            [.. Enumerable.Range(0, depth - 1).Select(ParentsAt)],
            SparseCounts.Sum([.. parts.Select(part => part.Pairs)]),
            squares,
            Alignment.DrawReservoir.Merge(parts.SelectMany(part => part.Reservoir), reference.NodeCount));
    }

    public static PooledCounts Read(BinaryReader reader) => new(
        new BetweenChainError(reader.ReadInt32(), reader.ReadInt32()),
        reader.ReadList(() => LabelCounts.Read(reader)),
        reader.ReadList(() => SparseCounts.Read(reader)),
        SparseCounts.Read(reader),
        [.. reader.ReadList(reader.ReadDouble)],
        Alignment.DrawReservoir.Read(reader));

    public void Write(BinaryWriter writer)
    {
        writer.Write(Error.Chains);
        writer.Write(Error.Draws);
        writer.WriteList(Nodes, level => level.Write(writer));
        writer.WriteList(Parents, level => level.Write(writer));
        Pairs.Write(writer);
        writer.WriteList(TogetherSquares, writer.Write);
        Alignment.DrawReservoir.Write(writer, Reservoir);
    }

    /// <summary>Above the deepest draw, each type of node is one group.</summary>
    public LabelCounts NodesAt(int level, Reference reference) =>
        level < Nodes.Count ? Nodes[level] : LabelCounts.OfChain(null, Error.Draws, reference, level);

    /// <summary>The standard error of each pair's probability of sharing a group, or null with one chain.</summary>
    public float[]? PairErrors() => Error.IsKnown
        ? [.. TogetherSquares.Select((squares, pair) => (float)Error.Of(EdgeMarginals.DrawsTogether(Pairs, pair), squares))]
        : null;

    /// <summary>The largest standard error among each node's probabilities at the lowest level. It takes two chains.</summary>
    public float[] NodeErrors()
    {
        var (counts, errors) = (Nodes[0].Counts, Nodes[0].Errors(Error));
        var largest = new float[counts.RowCount];
        for (var (node, start) = (0, 0); node < largest.Length; start += counts[node++].Length)
        {
            largest[node] = errors[start..(start + counts[node].Length)].Max();
        }

        return largest;
    }

    /// <summary>The share of the adjacent pairs that are in one group, on average over the draws.</summary>
    public double ShareTogether() =>
        Enumerable.Range(0, Pairs.RowCount).Sum(pair => (double)EdgeMarginals.DrawsTogether(Pairs, pair)) / Error.Draws / Math.Max(1, Pairs.RowCount);
}
