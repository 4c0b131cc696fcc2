using Sbm.Engine.Collections;
using Sbm.Engine.Execution;

namespace Sbm.Engine.Posterior.Alignment;

/// <summary>The labels of each node at one level over some chains, with the <see cref="BetweenChainError"/>'s sum for each cell.</summary>
internal sealed record LabelCounts(SparseCounts Counts, double[] Squares)
{
    /// <summary>Adds the draws that end below this level.</summary>
    public static LabelCounts OfChain(SparseCounts? counted, int draws, Reference reference, int level)
    {
        var shallowDraws = draws - (counted?.Total(0) ?? 0);
        if (shallowDraws == 0)
        {
            return OfChain(counted!, draws);
        }

        var labels = reference.LabelsAboveTop(level);
        var counts = SparseCounts.Build(labels.Length, (node, listed) =>
        {
            listed.AddRange(counted is null ? [] : counted[node]);
            listed.Add(new SparseCounts.Cell(labels[node], shallowDraws));
        });
        return OfChain(counts, draws);
    }

    public static LabelCounts Sum(IReadOnlyList<LabelCounts> parts)
    {
        var counts = SparseCounts.Sum([.. parts.Select(part => part.Counts)]);
        var squares = new double[counts.CellCount];
        foreach (var part in parts)
        {
            part.AddSquares(counts, label => label, squares);
        }

        return new LabelCounts(counts, squares);
    }

    public static LabelCounts Read(BinaryReader reader) => new(SparseCounts.Read(reader), [.. reader.ReadList(reader.ReadDouble)]);

    public void Write(BinaryWriter writer)
    {
        Counts.Write(writer);
        writer.WriteList(Squares, writer.Write);
    }

    /// <summary>The same counts under other labels, no two of which are equal.</summary>
    public LabelCounts Relabel(Func<long, long> newLabel)
    {
        var counts = Counts.Rekey(newLabel);
        var squares = new double[counts.CellCount];
        AddSquares(counts, newLabel, squares);
        return new LabelCounts(counts, squares);
    }

    /// <summary>The standard error of each cell's share.</summary>
    public float[] Errors(BetweenChainError error)
    {
        var errors = new float[Squares.Length];
        var place = 0;
        for (var node = 0; node < Counts.RowCount; node++)
        {
            foreach (var cell in Counts[node])
            {
                errors[place] = (float)error.Of(cell.Count, Squares[place]);
                place++;
            }
        }

        return errors;
    }

    private static LabelCounts OfChain(SparseCounts counts, int draws)
    {
        var squares = new double[counts.CellCount];
        var place = 0;
        for (var node = 0; node < counts.RowCount; node++)
        {
            foreach (var cell in counts[node])
            {
                squares[place++] = BetweenChainError.Square(cell.Count, draws);
            }
        }

        return new LabelCounts(counts, squares);
    }

    private void AddSquares(SparseCounts target, Func<long, long> labelThere, double[] squares)
    {
        var place = 0;
        for (var node = 0; node < Counts.RowCount; node++)
        {
            foreach (var cell in Counts[node])
            {
                squares[target.PlaceOf(node, labelThere(cell.Key))] += Squares[place++];
            }
        }
    }
}
