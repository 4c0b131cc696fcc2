using Sbm.Engine.Formats.Input;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Formats.Tables;

/// <summary>
/// The rows of a table of nodes. Only the network that it is joined to shows which column holds the ids, and whether it
/// has a header.
/// </summary>
internal sealed class NodeList(ReadContext context)
{
    /// <summary>The attributes that a network keeps, an id, a label, and one more to be warned of.</summary>
    private const int MostColumns = AttributeColumn.Most + 3;

    /// <summary>The rows are held as text, at about 40 bytes a cell.</summary>
    private const long MostCells = 100_000_000;

    private readonly List<string[]> rows = [];
    private long letters, cells;

    public IReadOnlyList<string[]> Rows => rows;

    /// <summary>The last comment above the rows, which Netzschleuder makes the header.</summary>
    public string[]? Comment { get; private set; }

    public bool IsCommaSeparated { get; private init; }

    public static NodeList Read(RowReader reader, ReadContext context, char? separator = null)
    {
        var list = new NodeList(context) { IsCommaSeparated = separator == ',' };
        context.Place = () => reader.Place;
        while (reader.Read())
        {
            var row = reader.ToArray();
            if (reader.IsMarked && list.rows.Count == 0)
            {
                string[] words = [row[0].TrimStart('#', '%', '/').Trim(), .. row[1..]];
                list.Comment = words is ["", _, ..] ? words[1..] : words;
            }
            else if (!(reader.IsMarked && row[0] is [_] or [_, ' ', ..]) && !(reader.Line == 1 && row[0] == "sep="))
            {
                // A header that ends in a blank cell is not one that lacks its first.
                list.Add(reader.CellsWithBlanks > row.Length ? [.. row, ""] : row);
            }
        }

        context.Place = null;
        return list;
    }

    public void Add(string[] row)
    {
        var kept = row.Length > MostColumns ? row[..MostColumns] : row;
        letters += kept.Sum(cell => cell.Length);
        cells += kept.Length;
        context.Limits.Cancellation.ThrowIfCancellationRequested();
        var hasTooManyRows = rows.Count * (rows.Count % 4096 == 0 ? context.Outlook() : 1) > context.Limits.MaxNodes;
        if (hasTooManyRows || letters > context.Limits.MaxTotalNameLength)
        {
            throw hasTooManyRows ? context.Limits.TooManyNodes() : context.Limits.NamesTooLong();
        }

        rows.Add(cells <= MostCells ? kept : throw new InvalidInputException("limit-exceeded", "The table of nodes has "
            + $"more than {MostCells:N0} cells, which is the limit. Send fewer columns."));
    }

    /// <summary>Whether the second column names some of the ids too, as in a list of edges.</summary>
    public bool HoldsEdges(HashSet<string> ids) =>
        rows.Exists(row => row.Length > 1 && row[1] != row[0] && ids.Contains(row[1]));
}
