using System.Runtime.InteropServices;
using Sbm.Engine.Numerics;

namespace Sbm.Engine.Formats.Building;

/// <summary>The entries of a matrix other than 0. Only all of them together show whether its edges have a direction.</summary>
internal sealed class MatrixEntries(NetworkDraft draft, ReadContext context)
{
    /// <summary>
    /// Fractions may differ from their mirror images by this share of the largest, as they do when printed to four digits.
    /// More would take a nearly balanced flow for an undirected network.
    /// </summary>
    private const double Printing = 1e-3;

    /// <summary>Below this share of the largest entry, a number is what arithmetic left of 0.</summary>
    private const double Dust = 1e-12;

    private readonly List<MatrixEntry> entries = [];

    /// <summary>NaN is a missing value, and so is infinity, which tools write for the distance between nodes without an edge.</summary>
    public static bool IsEdge(double entry, ReadContext context)
    {
        if (!double.IsFinite(entry))
        {
            context.Warn("weights-missing", "Some entries of the matrix are missing values, and were read as no edge.");
        }

        return double.IsFinite(entry) && entry != 0;
    }

    public void WarnOfMissing() => IsEdge(double.NaN, context);

    public void Reserve(int count) => entries.EnsureCapacity(count);

    /// <summary>Adds a cell of a matrix that is written out in full.</summary>
    public void Add(int row, int column, double value, int layer = EdgeCollector.NoLayer)
    {
        if (IsEdge(value, context))
        {
            AddListed(row, column, value, layer);
        }
    }

    /// <summary>Adds an entry of a sparse matrix. As in any list of edges, it is an edge even if its value is missing.</summary>
    public void AddListed(int row, int column, double value, int layer = EdgeCollector.NoLayer)
    {
        if (value == 0 && !context.IgnoresWeights)
        {
            context.Warn("zero-weights-dropped", "Some entries are stored as 0, which is no edge, so they were dropped. Set weight=none to keep them.");
            return;
        }

        entries.Add(entries.Count < context.Limits.MaxEdges ? new(layer, row, column, value) : throw context.Limits.TooManyEdges());
    }

    /// <summary>To SciPy, an entry that is stored several times is their sum.</summary>
    public void AddUpRepeats()
    {
        Sort();
        var kept = 0;
        for (var index = 0; index < entries.Count; index++)
        {
            var entry = entries[index];
            var repeats = kept > 0 && (entries[kept - 1].Row, entries[kept - 1].Column) == (entry.Row, entry.Column);
            entries[repeats ? kept - 1 : kept++] = repeats ? entry with { Value = entry.Value + entries[kept - 1].Value } : entry;
        }

        entries.RemoveRange(kept, entries.Count - kept);
        entries.RemoveAll(entry => entry.Value == 0 && !context.IgnoresWeights);
    }

    /// <summary>Makes the nodes of a matrix that has no labels, counting from 0, and then its edges.</summary>
    public void FinishNumbered(long rowCount, long columnCount)
    {
        var isTwoMode = MatrixNodes.AddNumbered(rowCount, columnCount, first: 0, draft, context);
        Finish(row => row, column => isTwoMode ? (int)rowCount + column : column, isTwoMode);
    }

    /// <summary>Adds the edges, between nodes that have been made.</summary>
    public void Finish(Func<int, int> nodeOfRow, Func<int, int> nodeOfColumn, bool isTwoMode)
    {
        context.Place = null;
        var isTriangle = entries.TrueForAll(entry => entry.Row <= entry.Column)
            || entries.TrueForAll(entry => entry.Row >= entry.Column);
        for (var index = 0; index < entries.Count; index++)
        {
            var (layer, row, column, value) = entries[index];
            entries[index] = new(layer, nodeOfRow(row), nodeOfColumn(column), value);
        }

        Sort();
        var isSymmetric = !isTwoMode && (context.Options.Directed ?? draft.Directed) is not true && IsSymmetric();
        if (isTwoMode)
        {
            draft.Directed = context.Options.Directed ?? false;
        }
        else if (!isSymmetric && !isTriangle && (context.Options.Directed ?? draft.Directed) is null)
        {
            draft.Directed = true;
            context.Warn("direction-inferred", "The matrix is not symmetric, so each entry was read as an edge from its "
                + "row to its column. Set directed=false to drop the directions.");
        }

        draft.ListsBothOrders = !isSymmetric && !isTriangle && !isTwoMode;
        foreach (var (layer, source, target, value) in entries.Where(entry => !isSymmetric || entry.Row <= entry.Column))
        {
            draft.Edges.Add(source, target, double.IsNaN(value) ? null : value, directed: null, layer);
        }
    }

    /// <summary>Most files list the rows in order, and then only each row needs sorting.</summary>
    private void Sort()
    {
        var all = CollectionsMarshal.AsSpan(entries);
        for (int start = 0, end = 1; start < all.Length; start = end++)
        {
            while (end < all.Length && all[end].Line == all[start].Line)
            {
                end++;
            }

            if (end < all.Length && all[end].Line < all[start].Line)
            {
                all.Sort();
                return;
            }

            all[start..end].Sort();
        }
    }

    private bool IsSymmetric()
    {
        // A sum of hashes ignores order, so it compares the matrix with its transpose in one pass.
        if (entries.Aggregate(0UL, (sum, entry) => sum + entry.Hash - (entry with { Row = entry.Column, Column = entry.Row }).Hash) == 0)
        {
            return true;
        }

        var largest = entries.Where(entry => entry.Row != entry.Column).Max(entry => Math.Abs(entry.Value));
        var isRounded = double.IsFinite(largest)
            && entries.TrueForAll(entry => AreAlike(entry.Value, MirrorImage(entry.Layer, entry.Row, entry.Column), largest));
        if (isRounded)
        {
            context.Warn("rounding-ignored", "The matrix is symmetric but for rounding, so each pair was read once. "
                + "Set directed=true to keep both.");
        }

        return isRounded;
    }

    private static bool AreAlike(double one, double other, double largest)
    {
        var mayBeRounded = one * other > 0 && !(double.IsInteger(one) && double.IsInteger(other));
        return one.Equals(other) || Math.Abs(one - other) <= (mayBeRounded ? Printing : Dust) * largest;
    }

    private double MirrorImage(int layer, int row, int column)
    {
        var found = entries.BinarySearch(new(layer, column, row, double.NegativeInfinity));
        var next = found < 0 ? ~found : found;
        return next < entries.Count && (entries[next].Layer, entries[next].Row, entries[next].Column) == (layer, column, row)
            ? entries[next].Value
            : 0;
    }

    private readonly record struct MatrixEntry(int Layer, int Row, int Column, double Value) : IComparable<MatrixEntry>
    {
        /// <summary>The layer and the row, as one number.</summary>
        public long Line => ((long)Layer << 32) + Row;

        public ulong Hash => RandomSource.Mix(RandomSource.Mix(RandomSource.Mix((ulong)Line) + (ulong)Column) + BitConverter.DoubleToUInt64Bits(Value));

        public int CompareTo(MatrixEntry other) =>
            Line != other.Line ? Line.CompareTo(other.Line) : Column != other.Column ? Column.CompareTo(other.Column) : Value.CompareTo(other.Value);
    }
}
