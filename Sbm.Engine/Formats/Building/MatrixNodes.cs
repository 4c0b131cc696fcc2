namespace Sbm.Engine.Formats.Building;

/// <summary>Decides whether a matrix's rows and columns are the same nodes, and makes the nodes.</summary>
internal sealed class MatrixNodes
{
    public MatrixNodes(string[]? rowLabels, string[]? columnLabels, int rowCount, int columnCount, NetworkDraft draft,
        ReadContext context, bool? isTwoMode = null)
    {
        var nodes = draft.Nodes;
        var (rowsAreCounted, columnsAreCounted) = (IsMereCount(rowLabels), IsMereCount(columnLabels));
        var (rows, columns) = (Named(rowLabels, rowCount), Named(columnLabels, columnCount));
        var common = rows.Intersect(columns).Count();
        var isSquare = rowCount == columnCount;
        var isPermuted = isSquare && common == rowCount;
        var isAligned = isSquare && !isPermuted && (rows.Zip(columns).All(pair => IsMangled(pair.First, pair.Second)) || rowLabels is null || columnLabels is null || (rowsAreCounted && columnsAreCounted));
        var overlaps = 2 * common >= Math.Min(rowCount, columnCount) && !(rowsAreCounted && columnsAreCounted);
        IsTwoMode = context.Options.Bipartite ?? isTwoMode ?? !(isPermuted || isAligned || overlaps);
        if (IsTwoMode)
        {
            OfRow = [.. rows.Select(name => nodes.Add(common > 0 || rowLabels is null ? $"row:{name}" : name))];
            OfColumn = [.. columns.Select(name => nodes.Add(common > 0 || columnLabels is null ? $"column:{name}" : name))];
            NoteSides(rowCount, draft, context);
        }
        else if (isAligned || (isSquare && common == 0))
        {
            OfRow = OfColumn = [.. (rowLabels is null || (rowsAreCounted && !columnsAreCounted) ? columns : rows).Select(name => nodes.Add(name))];
        }
        else
        {
            var index = new NameIndex(nodes);
            OfRow = [.. rows.Select(name => index.NodeOf(name))];
            OfColumn = [.. columns.Select(name => index.NodeOf(name))];
        }

        if (nodes.Names.Distinct().Count() < nodes.Count)
        {
            context.Warn("duplicate-names", "Some rows or columns of the matrix have the same label. They stay separate nodes.");
        }

        var isByLabels = rowLabels is not null && columnLabels is not null && isSquare && rows.Order().SequenceEqual(columns.Order());
        if (!IsTwoMode && !isByLabels && context.Options.Bipartite is null)
        {
            context.Warn("one-mode-assumed", "The matrix's rows and columns were read as the same nodes. Set bipartite=true if they are different things.");
        }
    }

    public bool IsTwoMode { get; }

    public int[] OfRow { get; }

    public int[] OfColumn { get; }

    /// <summary>Makes the nodes of a matrix that has no labels, and returns whether its rows and columns are separate ones.</summary>
    public static bool AddNumbered(long rowCount, long columnCount, int first, NetworkDraft draft, ReadContext context)
    {
        if (!(context.Options.Bipartite ?? rowCount != columnCount))
        {
            draft.Nodes.AddNumbered(Math.Max(rowCount, columnCount), first);
            return false;
        }

        draft.Nodes.RequireRoom(rowCount + columnCount);
        draft.Nodes.AddNumbered(rowCount, first, "row:");
        draft.Nodes.AddNumbered(columnCount, first, "column:");
        NoteSides(rowCount, draft, context);
        return true;
    }

    private static void NoteSides(long rowCount, NetworkDraft draft, ReadContext context)
    {
        draft.Types = TypeDetector.Sides("row", "column", draft.Nodes.Count, node => node >= rowCount);
        context.Warn("two-mode", $"The {rowCount:N0} rows and {draft.Nodes.Count - rowCount:N0} columns were read as separate sets of nodes. "
            + "Set bipartite=false if they are the same nodes.");
    }

    private static string[] Named(string[]? labels, int count) => [.. Enumerable.Range(0, count).Select(index => labels?[index] is { Length: > 0 } label ? label : $"{index + 1}")];

    /// <summary>Whether the labels are absent, or only count from 0 or 1, as in pandas' 0, 1, 2 and R's V1, V2, V3.</summary>
    private static bool IsMereCount(string[]? labels) =>
        labels is null || Enumerable.Range(0, 2).Any(first => labels.Index().All(label => label.Item.TrimStart('V', 'X') == $"{first + label.Index}"));

    /// <summary>R makes column names legal, turning "Jon Snow" into Jon.Snow and 7 into X7; R and pandas both add .1 to a repeated one.</summary>
    private static bool IsMangled(string row, string column)
    {
        var (plainRow, plainColumn) = (string.Concat(row.Where(char.IsLetterOrDigit)), string.Concat(column.Where(char.IsLetterOrDigit)));
        return plainColumn.Equals(plainRow, StringComparison.OrdinalIgnoreCase) || plainColumn == "X" + plainRow || column.StartsWith(row + ".", StringComparison.Ordinal);
    }
}
