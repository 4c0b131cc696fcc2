using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats.Graphs;

/// <summary>
/// Reads UCINET's DL: whole and half matrices, and lists of edges or of neighbours. Several matrices are layers.
/// </summary>
internal sealed class DlReader(LineReader lines, NetworkDraft draft, ReadContext context)
{
    private readonly MatrixEntries entries = new(draft, context);
    private readonly DlHeader header = new(draft.Nodes, context.Limits);
    private int matrix;

    private DlSide Rows => header.Rows;

    /// <summary>In a one-mode list, the columns are the rows.</summary>
    private DlSide Columns => IsList && !header.MayBeTwoMode ? Rows : header.Columns;

    private bool IsList => header.Layout is DlLayout.EdgeList or DlLayout.NodeList;

    private int Layer => header.Matrices.Count == 1 ? EdgeCollector.NoLayer : draft.Edges.LayerNames.CodeOf(header.Matrices.NameOf(matrix));

    public void Read()
    {
        context.Place = () => $"Line {lines.Number}";
        header.Read(lines);
        if (context.Options.Bipartite ?? (IsList && header.MayBeTwoMode))
        {
            draft.Nodes.RequireRoom((long)Rows.Count + Columns.Count);
        }

        if (IsList)
        {
            ReadLists();
        }
        else
        {
            ReadMatrices();
        }

        context.Place = null;
        if (header.Layout is DlLayout.UpperHalf or DlLayout.LowerHalf)
        {
            draft.Directed = false;
        }

        if (header.MayBeTwoMode || context.Options.Bipartite is true || HasOtherColumns())
        {
            var nodes = new MatrixNodes(Rows.Names(), Columns.Names(), Rows.Count, Columns.Count, draft, context, IsList ? true : null);
            entries.Finish(row => nodes.OfRow[row], column => nodes.OfColumn[column], nodes.IsTwoMode);
            return;
        }

        foreach (var name in Rows.Names() ?? Enumerable.Range(0, Rows.Count).Select(Columns.NameOf))
        {
            draft.Nodes.Add(name);
        }

        entries.Finish(row => row, column => column, isTwoMode: false);
    }

    /// <summary>Whether the columns are labelled as other nodes, or in another order. Numbers and abbreviations are neither.</summary>
    private bool HasOtherColumns() => header.Layout == DlLayout.FullMatrix && Rows.Names() is { } ofRows && Columns.Names() is { } ofColumns
        && !ofRows.Zip(ofColumns).All(pair => pair.First.StartsWith(pair.Second, StringComparison.OrdinalIgnoreCase))
        && !ofColumns.Index().All(label => label.Item == $"{label.Index + 1}" && !ofRows.Contains(label.Item));

    private IEnumerable<string[]> Lines()
    {
        for (var line = header.FirstData; line is not null; line = lines.Read() ? lines.Current.ToString() : null)
        {
            if (DlHeader.Words(line).ToArray() is [_, ..] words)
            {
                yield return words;
            }
        }
    }

    private void ReadLists()
    {
        foreach (var words in Lines())
        {
            if (words is ["!" or "|"])
            {
                matrix++;
            }
            else
            {
                context.BadRows.Attempt(() => ReadList(words), lines.Number);
            }
        }
    }

    private void ReadList(string[] words)
    {
        var isEdge = header.Layout == DlLayout.EdgeList;
        var weight = isEdge && words.Length > 2 ? Cells.Number(words[2]) : double.NaN;
        if (isEdge && words.Length > 2 && double.IsNaN(weight) && !Cells.IsMissing(words[2]))
        {
            throw Refusal.Invalid($"An edge is two nodes and perhaps a number, not {Refusal.Quote(words[2])}. "
                + "Put names with spaces in quotes.");
        }

        if (isEdge && words.Length > 3)
        {
            draft.Unused.Note("column 4");
        }

        var row = Rows.PositionOf(words[0]);
        foreach (var word in words.Skip(1).Take(isEdge ? 1 : words.Length))
        {
            entries.AddListed(row, Columns.PositionOf(word), weight, Layer);
        }
    }

    /// <summary>Rows may run over any number of lines.</summary>
    private void ReadMatrices()
    {
        using var words = Lines().SelectMany(line => line).Where(word => word != "!").GetEnumerator();
        for (; matrix < header.Matrices.Count; matrix++)
        {
            var layer = Layer;
            List<int> columns = [];
            while (Columns.IsEmbedded && columns.Count < Columns.Count)
            {
                columns.Add(Columns.Label(columns.Count, Next()));
            }

            for (var row = 0; row < Rows.Count; row++)
            {
                ReadRow(row, Rows.IsEmbedded ? Rows.Label(row, Next()) : row, columns, layer, Next);
            }
        }

        if (words.MoveNext())
        {
            throw Refusal.Invalid($"The matrix is full, and has no place for {Refusal.Quote(words.Current)}. "
                + "Mend it, or the numbers in the first line.");
        }

        string Next() => words.MoveNext() ? words.Current : throw Refusal.CutShort();
    }

    /// <summary>Embedded labels may give the row, and each column, another place than the one in which it stands.</summary>
    private void ReadRow(int row, int place, List<int> columns, int layer, Func<string> next)
    {
        var first = header.Layout == DlLayout.UpperHalf ? row : 0;
        var end = header.Layout == DlLayout.LowerHalf ? Math.Min(row + 1, Columns.Count) : Columns.Count;
        for (var column = first; column < end; column++)
        {
            if (column == row && !header.HasDiagonal)
            {
                continue;
            }

            var word = next();
            var entry = Cells.IsNumber(word) || Cells.IsMissing(word)
                ? Cells.Number(word)
                : throw Refusal.Invalid($"The matrix has {Refusal.Quote(word)} where a number should be. Mend it.");
            entries.Add(place, columns.Count > 0 ? columns[column] : column, entry, layer);
        }
    }
}
