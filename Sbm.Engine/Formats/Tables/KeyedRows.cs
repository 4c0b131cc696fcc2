using Sbm.Engine.Formats.Input;
using Sbm.Engine.Formats.Readings;
using Sbm.Engine.Formats.Writing;

namespace Sbm.Engine.Formats.Tables;

/// <summary>A table of nodes beside the names of a network, which show where its header is and which column is its key.</summary>
internal sealed class KeyedRows
{
    private const int MostTitles = 20;

    private readonly IReadOnlyDictionary<string, int> nodeOf;
    private readonly ReadContext context;
    private readonly string[] header;
    private readonly int width;

    /// <summary>For each column, the number of nodes that it names.</summary>
    private readonly int[] named;

    /// <summary>The columns that may be the key, the likeliest first.</summary>
    private readonly int[] candidates;

    public KeyedRows(NodeList list, IReadOnlyDictionary<string, int> nodeOf, ReadContext context)
    {
        (this.nodeOf, this.context) = (nodeOf, context);
        var all = list.Rows;
        width = all.Select(LengthOf).DefaultIfEmpty().Max();
        named = [.. Enumerable.Range(0, width).Select(column => all.Column(column).Select(NodeOf).Where(node => node >= 0).Distinct().Count())];
        var likeliest = named.Index().DefaultIfEmpty().MaxBy(column => column.Item).Index;
        var first = CountTitles(all, likeliest);
        var hasHeaderRow = first < all.Count && IsHeader(all[first], likeliest, list);
        Rows = [.. all.Skip(first + (hasHeaderRow ? 1 : 0))];
        header = hasHeaderRow ? WithCellAboveRowNames(all[first]) : list.Comment is { } comment && comment.Length >= width ? comment : [];
        HashSet<string> taken = [];
        Names = [.. Enumerable.Range(0, width)
            .Select(column => Cell(header, column) is { Length: > 0 } name && taken.Add(name) ? name : $"column {column + 1}")];
        candidates = context.Options.Key is { Length: > 0 } given ? [ReadContext.Choose("key", given, Names)] : RankColumns();
        Key = candidates is [var best, ..] && named[best] > 0 ? best : -1;
    }

    public IReadOnlyList<string[]> Rows { get; }

    /// <summary>A different name for each column.</summary>
    public string[] Names { get; }

    public bool HasHeader => header.Length > 0;

    /// <summary>The column that names the nodes, or -1 if none names any.</summary>
    public int Key { get; }

    public int NamedNodes => Key < 0 ? 0 : named[Key];

    /// <summary>The columns other than a key, row numbers, and the drawing that Netzschleuder calls _pos.</summary>
    public IEnumerable<int> Values(int key) => Enumerable.Range(0, width).Where(column => column != key && Names[column] != "_pos"
        && !(HasHeader && HeaderNames.IsUnnamed(Cell(header, column)) && NumbersRows(column)));

    public static string Cell(string[] row, int column) => column < row.Length ? row[column] : "";

    /// <summary>The node that a cell names, also as our CSV and pandas write its name, or -1.</summary>
    public int NodeOf(string cell) => nodeOf.TryGetValue(cell, out var node)
        || (cell is ['\'', ..] && nodeOf.TryGetValue(FormulaGuard.Remove(cell), out node))
        || (cell is [.., '.', '0'] && nodeOf.TryGetValue(Cells.WithoutPointZero(cell).ToString(), out node)) ? node : -1;

    public bool IsNearlyUnique(int column) => 10 * Rows.Column(column).Distinct().Count() >= 9 * Rows.Count;

    /// <summary>The refusal of a table that names too few of the nodes.</summary>
    public InvalidInputException Mismatch()
    {
        var examples = Refusal.QuoteAll(nodeOf.Keys.Take(3));
        return context.Options.Key is { Length: > 0 }
            ? Refusal.Option($"The column {Refusal.Quote(Names[candidates[0]])} of the table of nodes does not hold "
                + $"the names of the nodes, such as {examples}. Choose another, or leave it to be found.")
            : Refusal.Invalid($"No column of the table of nodes holds the names of the nodes, such as {examples}. " + (Key < 0
                ? "Give it a column of these names."
                : $"The best, {Refusal.Quote(Names[Key])}, names only {NamedNodes:N0}. Set key={Key + 1} to join on it all the same."));
    }

    /// <summary>Warns if the key may be mere row numbers, or if another column would give the rows to other nodes.</summary>
    public void DoubtKey()
    {
        // Row numbers that lost to a column which is called an id leave no doubt.
        var isSure = HeaderNames.IsHeaderWord(Names[Key]) || IsCalledId(Key);
        var rival = candidates.Skip(1).FirstOrDefault(column => (!isSure || Standing(column) == 2) && Disagrees(column), -1);
        var isByRow = context.Options.Key is not { Length: > 0 } && Standing(Key) == 1;
        if (rival >= 0 || isByRow)
        {
            var doubt = rival >= 0 ? $"{Refusal.Quote(Names[rival])} names nodes too" : "it may only number the rows";
            context.Warn("key-assumed", $"The table of nodes was joined on {Refusal.Quote(Names[Key])}, though {doubt}. "
                + "Set key to another column if that is wrong.");
        }

        bool Disagrees(int column) => Standing(column) >= Math.Min(1, Standing(Key))
            && Rows.Any(row => (NodeOf(Cell(row, Key)), NodeOf(Cell(row, column))) is ( >= 0, >= 0) and var (one, other) && one != other);
    }

    public void WarnOfRepeat(string name) => context.Warn("repeated-nodes",
        $"The table of nodes lists some, such as {Refusal.Quote(name)}, more than once. The first row of each was kept.");

    private static int LengthOf(string[] row) => Array.FindLastIndex(row, cell => cell != "") + 1;

    private int[] RankColumns()
    {
        // Row numbers name nearly any nodes that are numbered, so the true ids may name far fewer.
        var most = named.DefaultIfEmpty().Max();
        var columns = Enumerable.Range(0, width)
            .Where(column => named[column] > 0 && (2 * named[column] >= most || (IsCalledId(column) && IsNearlyUnique(column))))
            .Select(column => (Index: column, Standing: Standing(column)))
            .ToList();
        var mostOfBest = columns.Select(column => (column.Standing, Named: named[column.Index])).DefaultIfEmpty().Max().Named;
        return [.. columns
            .OrderByDescending(column => (column.Standing, named[column.Index] >= mostOfBest - Math.Max(1, mostOfBest / 10)))
            .ThenByDescending(column => (HeaderNames.Words(Cell(header, column.Index)) is ["id" or "node" or "name"], IsCalledId(column.Index)))

            // Counts name some numbered nodes by chance, so among numbers the first column is a better guess than the fullest.
            .ThenByDescending(column => (column.Index == 0 && Rows.Take(1000).IsNumeric(0), named[column.Index]))
            .Select(column => column.Index)];
    }

    /// <summary>2 for a column that looks like names or ids, 1 for row numbers, and 0 for counts, ranks and classes.</summary>
    private int Standing(int column)
    {
        var name = Cell(header, column);
        if (width > 2 && (HeaderNames.IsRowIndex(name) || HeaderNames.IsUnnamed(name)) && !name.AsSpan().Is("id") && NumbersRows(column))
        {
            return 1;
        }

        var isMeasure = Rows.Take(1000).IsNumeric(column) && HeaderNames.IsMeasure(name);
        return !isMeasure && (IsNearlyUnique(column) || HeaderNames.IsHeaderWord(name)) ? 2 : 0;
    }

    private bool IsCalledId(int column) => HeaderNames.Words(Cell(header, column)) is [.., "id" or "node" or "vertex"];

    /// <summary>pandas and R keep each row's number when rows are sorted or left out.</summary>
    private bool NumbersRows(int column) => HasHeader
        ? Rows.All(row => Cells.Digits(Cell(row, column)) >= 0) && (column == 0 || Rows.Column(column).AreDistinct())
        : column == 0 && Rows.Rises(0) && named.Skip(1).Any(count => count >= named[0]);

    /// <summary>Titles are narrower than the table, and a band of headings has gaps where the header below it has none.</summary>
    private int CountTitles(IReadOnlyList<string[]> all, int key)
    {
        var top = all.Take(MostTitles).TakeWhile(row => NodeOf(Cell(row, key)) < 0).ToList();
        int Filled(string[] row) => row.Count(cell => cell != "");
        var underBand = top.FindIndex(row => HeaderNames.IsHeaderWord(Cell(row, key)) && !LooksLikeName(Cell(row, key)));
        if (underBand > 0 && top.Take(underBand).All(row => Filled(row) < Filled(top[underBand])))
        {
            return underBand;
        }

        // Above two columns, one word may be the header that R's write.table gives them.
        var titles = top.TakeWhile(row => width > 1 && LengthOf(row) < Math.Max(2, width / 2)).Count();
        return width == 2 && top is [[var word]] && !word.Contains(' ') ? 0 : titles;
    }

    /// <summary>A first row that names no node may be a header, or a node that the network lacks.</summary>
    private bool IsHeader(string[] row, int key, NodeList list)
    {
        var id = Cell(row, key);
        if (NodeOf(id) >= 0 || Cells.IsNumber(id))
        {
            return false;
        }

        var below = list.Rows.SkipWhile(other => other != row).Skip(1).Take(1000).ToList();
        var isTextOverNumbers = row.Index().Any(cell => !Cells.IsMissing(cell.Item) && !Cells.IsNumber(cell.Item) && below.IsNumeric(cell.Index));
        var hasWords = id == "" || isTextOverNumbers || (row.Any(HeaderNames.IsHeaderWord) && !LooksLikeName(id));
        var looksLikeData = width == 1 || list.Comment?.Length == LengthOf(row) || (LooksLikeName(id) && id.Any(char.IsDigit))
            || row.Index().Any(cell => below.Column(cell.Index).Contains(cell.Item));
        return hasWords || !looksLikeData;
    }

    private bool LooksLikeName(string cell) => HeaderClues.SharesFirstWord(cell, nodeOf.Keys.Take(1000));

    /// <summary>R's write.table gives the column of row names no cell in the header.</summary>
    private string[] WithCellAboveRowNames(string[] row) =>
        row.Length == width - 1 && Rows.All(other => other.Length >= row.Length) && 2 * Rows.Count(other => other.Length >= width) > Rows.Count
            ? ["", .. row]
            : row;
}
