using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Formats.Graphs;

/// <summary>
/// Reads UCINET's DL: whole and half matrices, and lists of edges or of neighbours. Several matrices are layers.
/// </summary>
internal sealed class DlReader(LineReader lines, DlHeader header, NetworkDraft draft, ReadContext context)
{
    private readonly MatrixEntries entries = new(draft, context);
    private readonly Side rows = new(header.RowLabels, header.RowCount, header.EmbedsRowLabels, draft.Nodes);
    private int matrix;

    /// <summary>In a one-mode list, the columns are the rows.</summary>
    private Side Columns => field ??= IsOneModeList
        ? rows
        : new(header.ColumnLabels, header.ColumnCount, header.EmbedsColumnLabels, draft.Nodes);

    private bool IsList => header.Layout is DlLayout.EdgeList or DlLayout.NodeList;

    private bool IsOneModeList => IsList && !header.MayBeTwoMode;

    private int Layer => header.MatrixCount == 1
        ? EdgeCollector.NoLayer
        : draft.Edges.LayerNames.CodeOf(header.MatrixLabels.ElementAtOrDefault(matrix) ?? $"{matrix + 1}");

    public static NetworkDraft Read(TextReader text, ReadContext context)
    {
        var lines = new LineReader(text);
        context.Place = () => $"Line {lines.Number}";
        var header = new DlHeader(lines, context.Limits);
        var draft = new NetworkDraft(context, "dl");
        var matrices = (int)Math.Min(header.MatrixCount, int.MaxValue);
        if (ReadLimits.ExcessOf("matrices", matrices, Network.MostLayers, longestName: 0) is { } excess)
        {
            throw new InvalidInputException("limit-exceeded", $"{excess} Export fewer.");
        }

        new DlReader(lines, header, draft, context).Read();
        return draft;
    }

    private void Read()
    {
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
            var nodes = new MatrixNodes(rows.Names(), Columns.Names(), (int)header.RowCount, (int)header.ColumnCount,
                draft, context, IsList ? true : null);
            entries.Finish(row => nodes.OfRow[row], column => nodes.OfColumn[column], nodes.IsTwoMode);
            return;
        }

        foreach (var name in rows.Names() ?? Columns.Names()
            ?? Enumerable.Range(1, (int)header.RowCount).Select(number => $"{number}"))
        {
            draft.Nodes.Add(name);
        }

        entries.Finish(row => row, column => column, isTwoMode: false);
    }

    /// <summary>Whether the columns are labelled as other nodes, or in another order. Numbers and abbreviations are neither.</summary>
    private bool HasOtherColumns() => header.Layout == DlLayout.FullMatrix && rows.Names() is { } ofRows && Columns.Names() is { } ofColumns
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

        var row = rows.PositionOf(words[0]);
        foreach (var word in words.Skip(1).Take(isEdge ? 1 : words.Length))
        {
            entries.AddListed(row, Columns.PositionOf(word), weight, Layer);
        }
    }

    /// <summary>Rows may run over any number of lines.</summary>
    private void ReadMatrices()
    {
        using var words = Lines().SelectMany(line => line).Where(word => word != "!").GetEnumerator();
        for (; matrix < header.MatrixCount; matrix++)
        {
            var layer = Layer;
            List<int> columns = [];
            while (header.EmbedsColumnLabels && columns.Count < header.ColumnCount)
            {
                columns.Add(Columns.Label(columns.Count, Next()));
            }

            for (var row = 0; row < header.RowCount; row++)
            {
                ReadRow(row, header.EmbedsRowLabels ? rows.Label(row, Next()) : row, columns, layer, Next);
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
        var end = header.Layout == DlLayout.LowerHalf ? Math.Min(row + 1, header.ColumnCount) : header.ColumnCount;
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

    /// <summary>The rows or the columns: how many there are, and their labels so far.</summary>
    private sealed class Side(List<string> given, long count, bool isEmbedded, NameList nodes)
    {
        private readonly List<string> labels = [.. given];

        /// <summary>UCINET takes labels in any case for one.</summary>
        private readonly Dictionary<string, int> positions = given.Index()
            .DistinctBy(label => label.Item, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(label => label.Item, label => label.Index, StringComparer.OrdinalIgnoreCase);

        public string[]? Names() => labels.Count == 0
            ? null
            : [.. Enumerable.Range(0, (int)count).Select(index => labels.ElementAtOrDefault(index) ?? $"{index + 1}")];

        /// <summary>Takes a new label, or finds the place of one that an earlier matrix had.</summary>
        public int Label(int position, string label)
        {
            if (position == labels.Count)
            {
                labels.Add(nodes.Keep(label));
                positions.TryAdd(label, position);
            }

            return labels[position] == label ? position : positions.GetValueOrDefault(label, position);
        }

        public int PositionOf(string word)
        {
            if (!isEmbedded && Cells.Digits(word) is >= 1 and var number && number <= count)
            {
                return (int)number - 1;
            }

            if (isEmbedded && labels.Count < count && !positions.ContainsKey(word))
            {
                Label(labels.Count, word);
            }

            return positions.TryGetValue(word, out var position) && position < count
                ? position
                : throw Refusal.Invalid($"{Refusal.Quote(word)} is none of the {count:N0} nodes that the first line "
                    + "announces. Mend one of them.");
        }
    }
}
