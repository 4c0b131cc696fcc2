using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats.Graphs;

/// <summary>Reads a Matrix Market file, sparse or dense. A rectangular matrix joins a node for each row to a node for each column.</summary>
internal sealed class MatrixMarketReader(RowReader rows, NetworkDraft draft, ReadContext context)
{
    private bool isDense, isComplex, isSymmetric, isSkew, isTwoMode;
    private long rowCount, columnCount, entryCount;

    public void Read()
    {
        context.Place = () => rows.Place;
        draft.MayBeMirrored = true;
        ReadBanner();
        ReadSize();
        if (isDense)
        {
            ReadDense();
        }
        else
        {
            ReadSparse();
        }
    }

    private void ReadBanner()
    {
        string[] words = rows.Read() ? [.. rows.ToArray().Select(word => word.ToLowerInvariant())] : throw Refusal.Empty();
        isDense = words.Contains("array");
        isComplex = words.Contains("complex");
        isSkew = words.Contains("skew-symmetric");
        isSymmetric = isSkew || words.Contains("symmetric") || words.Contains("hermitian");
        if (!rows.IsMarked || !(isDense || words.Contains("coordinate")) || !(isSymmetric || words.Intersect(["general", "asymmetric", "unsymmetric"]).Any()))
        {
            throw Refusal.Invalid("Matrix Market begins with a line such as '%%MatrixMarket matrix coordinate pattern general'. Mend that line.");
        }
    }

    private void ReadSize()
    {
        if (!ReadEntry())
        {
            throw Refusal.CutShort();
        }

        (rowCount, columnCount, entryCount) = (Cells.Digits(rows[0]), Cells.Digits(rows[1]), isDense ? 0 : Cells.Digits(rows[2]));
        if (rowCount < 0 || columnCount < 0 || entryCount < 0)
        {
            throw Refusal.Invalid("The first line after the comments must give the numbers of rows, columns and entries. If the file has no such line, set format=edgelist.");
        }

        if (isSymmetric && rowCount != columnCount)
        {
            throw Refusal.Invalid($"The matrix is called symmetric, but has {rowCount:N0} rows and {columnCount:N0} columns. Mend the first line or this one.");
        }

        if (entryCount > context.Limits.MaxEdges)
        {
            throw context.Limits.TooManyEdges();
        }

        isTwoMode = MatrixNodes.AddNumbered(rowCount, columnCount, first: 1, draft, context);
        draft.Directed = isTwoMode || isSymmetric ? context.Options.Directed ?? false : true;
    }

    private void ReadSparse()
    {
        long found = 0;
        for (; ReadEntry(); found++)
        {
            var (row, column) = (Cells.Digits(rows[0]), Cells.Digits(rows[1]));
            if (row < 1 || row > rowCount || column < 1 || column > columnCount)
            {
                var fault = Refusal.Invalid($"An entry needs a row from 1 to {rowCount} and a column from 1 to "
                    + $"{columnCount}, but has {Refusal.Quote(rows[0])} and {Refusal.Quote(rows[1])}. "
                    + (row == 0 || column == 0 ? "If the file counts from 0, add 1 to every row and column." : "Mend it, or the line of sizes."));
                context.BadRows.SkipOrRefuse(fault, rows.Line);
                continue;
            }

            Add((int)row - 1, (int)column - 1, rows.Count == 2 ? null : Value(2));
            if (rows.Count > (isComplex ? 4 : 3))
            {
                draft.Unused.Note($"column {rows.Count}");
            }
        }

        if (found != entryCount)
        {
            context.Warn("count-mismatch", $"The file announces {entryCount:N0} entries but has {found:N0}, which were read. Check that it is complete.");
        }
    }

    /// <summary>Values go down each column in turn; of a symmetric matrix, only the lower triangle is stored.</summary>
    private void ReadDense()
    {
        for (var column = 0; column < columnCount; column++)
        {
            for (var row = isSkew ? column + 1 : isSymmetric ? column : 0; row < rowCount; row++)
            {
                var value = !ReadEntry() ? throw Refusal.CutShort() : Value(0);
                if (rows.Count != (isComplex ? 2 : 1) || (double.IsInfinity(value) && !rows[0].TrimStart('-').Is("inf")))
                {
                    throw Refusal.Invalid("A Matrix Market array has one number on each line. Mend this one.");
                }

                if (MatrixEntries.IsEdge(value, context))
                {
                    Add(row, column, value);
                }
            }
        }

        if (ReadEntry())
        {
            throw Refusal.Invalid($"The array has more values than {rowCount:N0} rows and {columnCount:N0} columns hold. Mend the line that gives its size.");
        }
    }

    private void Add(int row, int column, double? weight)
    {
        var firstColumn = isTwoMode ? (int)rowCount : 0;
        draft.Edges.Add(row, firstColumn + column, weight);
        if (isSymmetric && row != column && (isTwoMode || context.Options.Directed is true))
        {
            draft.Edges.Add(column, firstColumn + row, isSkew ? -weight : weight);
        }
    }

    private double Value(int cell) =>
        isComplex ? double.Hypot(Cells.Number(rows[cell]), Cells.Number(rows[cell + 1])) : draft.Edges.WeightRules.Read(rows[cell]);

    private bool ReadEntry()
    {
        while (rows.Read())
        {
            if (!rows.IsMarked)
            {
                return true;
            }
        }

        return false;
    }
}
