using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;
using Sbm.Engine.Formats.Tables;

namespace Sbm.Engine.Formats.Graphs;

/// <summary>
/// Reads a matrix or a list of edges that NumPy saved, and a sparse matrix that SciPy saved. Nodes count from 0.
/// </summary>
internal sealed class NumpyReader(ByteSource source, NetworkDraft draft, ReadContext context)
{
    private IReadOnlyDictionary<string, ArchiveEntry> Arrays =>
        source.SparseArrays ?? throw Refusal.Invalid("The file is no sparse matrix as scipy.sparse.save_npz writes it. Leave format out.");

    public void ReadDense()
    {
        var isList = context.Options.Layout is { } layout ? layout == TableLayout.Edges : LooksLikeEdges();
        using var array = new NumpyArray(source.Open(), context.Limits);
        if (array.Shape is not [var rows, var columns])
        {
            throw Refusal.Unsupported($"The NumPy array has {array.Shape.Length} dimensions. "
                + "Save a matrix, or a list of edges with two or three columns.");
        }

        if (isList)
        {
            ReadEdges(array);
            return;
        }

        draft.Nodes.RequireRoom(Math.Max(rows, columns));
        var entries = new MatrixEntries(draft, context);
        for (long index = 0, count = array.Count; index < count; index++)
        {
            var (row, column) = array.IsByColumn ? (index % rows, index / rows) : (index / columns, index % columns);
            entries.Add((int)row, (int)column, array.NextNumber());
        }

        entries.FinishNumbered(rows, columns);
    }

    /// <summary>An edge is a row of two or three values, or, as in PyTorch's edge_index, a column of two.</summary>
    private static (long Count, long Width, Func<long, long> PartAt) EdgesOf(NumpyArray array)
    {
        var areRows = array.Shape[1] is 2 or 3 && (array.Shape[0] != 2 || array.Shape[1] == 2);
        var (count, width) = areRows ? (array.Shape[0], array.Shape[1]) : (array.Shape[1], array.Shape[0]);
        return (count, width, areRows != array.IsByColumn ? position => position % width : position => position / count);
    }

    /// <summary>Ends are whole numbers, and in a network worth the name not all of them are 0 or 1.</summary>
    private bool LooksLikeEdges()
    {
        using var array = new NumpyArray(source.Open(), context.Limits);
        var isNarrow = array.Shape is [var rows, var columns] && rows != columns && (columns is 2 or 3 || rows == 2);
        if (array.HoldsText || !isNarrow)
        {
            return array.HoldsText;
        }

        if (array.Shape.Max() > Math.Max(context.Limits.MaxEdges, context.Limits.MaxNodes))
        {
            throw context.Limits.TooManyEdges();
        }

        var partAt = EdgesOf(array).PartAt;
        var hasThirdNode = false;
        for (long position = 0, count = array.Count; position < count; position++)
        {
            var number = array.NextNumber();
            if (partAt(position) < 2 && double.IsFinite(number) && !double.IsInteger(number))
            {
                return false;
            }

            hasThirdNode |= partAt(position) < 2 && number is not (0 or 1);
        }

        return hasThirdNode;
    }

    private void ReadEdges(NumpyArray array)
    {
        var (count, width, partAt) = EdgesOf(array);
        if (width is not (2 or 3) || count > context.Limits.MaxEdges)
        {
            throw width is 2 or 3
                ? context.Limits.TooManyEdges()
                : Refusal.Invalid("A list of edges needs two or three columns. Set layout=matrix if this is none.");
        }

        var names = new NameList(context.Limits);
        var index = new NameIndex(names);
        List<int>[] ends = [[], []];
        List<double> weights = [];
        for (long position = 0; position < count * width; position++)
        {
            var part = partAt(position);
            if (part == 2)
            {
                weights.Add(array.NextNumber());
                continue;
            }

            var name = array.NextText();
            var isName = array.HoldsText ? name != "" : Cells.Digits(name) >= 0 || double.IsInteger(Cells.Number(name));
            ends[part].Add(isName ? index.NodeOf(name) : throw Refusal.Invalid($"{Refusal.Quote(name)} is no node. "
                + (array.HoldsText ? "Fill it in." : "Set layout=matrix if the array is no list of edges.")));
        }

        var nodes = new EndFinder(draft, new([]), context);
        var known = names.Names;
        draft.MayBeMirrored = true;
        for (var edge = 0; edge < count; edge++)
        {
            draft.Edges.Add(nodes.Sources.NodeOf(known[ends[0][edge]]), nodes.Targets.NodeOf(known[ends[1][edge]]),
                width == 3 ? weights[edge] : null);
        }

        nodes.Finish(count, "source", "target");
        if (context.Options.Layout is null)
        {
            context.Warn("layout-assumed", "The array was read as a list of edges. Set layout=matrix if it is a matrix.");
        }
    }

    public void ReadSparse()
    {
        var format = Arrays.ContainsKey("format") ? First("format") : Arrays.ContainsKey("indptr") ? "csr" : "coo";
        if (Indices("shape", most: 2) is not [var rowCount, var columnCount])
        {
            throw NumpyArray.Damaged();
        }

        draft.Nodes.RequireRoom(Math.Max(rowCount, columnCount));
        var (rows, columns) = format switch
        {
            "csr" => Expand(rowCount),
            "csc" when Expand(columnCount) is var (outer, inner) => (inner, outer),
            "coo" when Arrays.ContainsKey("coords") && Indices("coords", 2L * context.Limits.MaxEdges) is var both =>
                (both[..(both.Count / 2)], both[(both.Count / 2)..]),
            "coo" => (Indices("row", context.Limits.MaxEdges), Indices("col", context.Limits.MaxEdges)),
            _ => throw Refusal.Unsupported($"The sparse matrix is stored as {Refusal.Quote(format)}. "
                + "Call tocsr() on it, and save it again."),
        };

        var entries = new MatrixEntries(draft, context);
        using var values = Open("data");
        if (rows.Count != columns.Count || values.Count < rows.Count || rows.Exists(row => row >= rowCount)
            || columns.Exists(column => column >= columnCount))
        {
            throw NumpyArray.Damaged();
        }

        entries.Reserve(rows.Count);
        for (var entry = 0; entry < rows.Count; entry++)
        {
            entries.AddListed(rows[entry], columns[entry], values.NextNumber());
        }

        entries.AddUpRepeats();
        entries.FinishNumbered(rowCount, columnCount);
    }

    /// <summary>Gives each entry of a compressed matrix its own outer index.</summary>
    private (List<int> Outer, List<int> Inner) Expand(int outerCount)
    {
        var (starts, inner) = (Indices("indptr", context.Limits.MaxNodes + 1L), Indices("indices", context.Limits.MaxEdges));
        if (starts.Count != outerCount + 1L || starts[0] != 0 || starts[^1] > inner.Count
            || starts.Zip(starts.Skip(1)).Any(pair => pair.First > pair.Second))
        {
            throw NumpyArray.Damaged();
        }

        List<int> outer = [.. Enumerable.Range(0, outerCount)
            .SelectMany(index => Enumerable.Repeat(index, starts[index + 1] - starts[index]))];
        return (outer, inner[..outer.Count]);
    }

    private List<int> Indices(string name, long most)
    {
        using var array = Open(name);
        List<int> indices = [];
        for (var left = array.Count <= most ? array.Count : throw context.Limits.TooManyEdges(); left > 0; left--)
        {
            var index = array.NextNumber();
            indices.Add(index >= 0 ? (int)Math.Min(index, int.MaxValue) : throw NumpyArray.Damaged());
        }

        return indices;
    }

    private string First(string name)
    {
        using var array = Open(name);
        return array.NextText();
    }

    private NumpyArray Open(string name) => new((Arrays.GetValueOrDefault(name) ?? throw NumpyArray.Damaged()).Open(), context.Limits);
}
