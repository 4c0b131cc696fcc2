namespace Sbm.Engine.Formats.Readings;

/// <summary>
/// The evidence on which readings are scored: a profile of each column, and of each pair that is asked about.
/// </summary>
internal sealed class TableProfile
{
    /// <summary>No table of edges is wider, and each column costs a pass over the sample.</summary>
    private const int MostColumns = 2000;

    private readonly Dictionary<(int, int), PairProfile> pairs = [];

    public TableProfile(InputTable table)
    {
        var body = table.Body;
        IsHeaderShort = table.Header is { } names && body.All(row => row.Length == names.Length + 1);
        HasRowNames = IsHeaderShort && BeginsWithRowNames(body);
        Header = HasRowNames ? ["", .. table.Header!] : table.Header;
        HasDicts = Header is null && body.Column(2).Any(cell => cell is "{}" or ['{', '\'' or '"', ..]);
        var count = Math.Clamp(Math.Max(Header?.Length ?? 0, body.Max(row => row.Length)), 2, MostColumns);
        Columns = [.. Enumerable.Range(0, count)
            .Select(column => new ColumnProfile(column, Header?.ElementAtOrDefault(column), body))];
        Names = [.. Columns.Select(column => column.Name)];
        Filled = [.. Columns.Where(column => column.Filled > 0 && !(HasDicts && column.Index > 2))];
        NamedPairs = HeaderNames.EndPairs(Header ?? []);
        RowCount = body.Count;
    }

    /// <summary>The header, with a blank cell above row names that had none.</summary>
    public string[]? Header { get; }

    /// <summary>Whether the header has one cell fewer than the rows.</summary>
    public bool IsHeaderShort { get; }

    /// <summary>R's write.table gives the column of row names no cell in the header.</summary>
    public bool HasRowNames { get; }

    /// <summary>Whether the third cell holds attributes as networkx writes them: <c>{'weight': 1}</c>.</summary>
    public bool HasDicts { get; }

    public int RowCount { get; }

    public IReadOnlyList<ColumnProfile> Columns { get; }

    public IReadOnlyList<string> Names { get; }

    /// <summary>The columns that hold something.</summary>
    public IReadOnlyList<ColumnProfile> Filled { get; }

    /// <summary>The pairs of columns that the header calls ends, the likeliest first.</summary>
    public IReadOnlyList<EndPair> NamedPairs { get; }

    public PairProfile Pair(int source, int target) =>
        pairs.TryGetValue((source, target), out var pair)
            ? pair
            : pairs[(source, target)] = new(Columns[source], Columns[target]);

    /// <summary>The column that an option names, or null if it is not set.</summary>
    public int? Given(string option, string? choice) => choice is null ? null : ReadContext.Choose(option, choice, Names);

    private static bool BeginsWithRowNames(IReadOnlyList<string[]> body)
    {
        var countsFromOne = body.Index().All(row => row.Item[0] == $"{row.Index + 1}");
        return body.Rises(0) && (countsFromOne || !body.IsNumeric(body[0].Length - 1) || !body.IsNumeric(1));
    }
}
