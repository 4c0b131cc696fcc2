using System.Text.RegularExpressions;
using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Formats.Graphs;

/// <summary>
/// Reads GUESS's GDF: a table of nodes under <c>nodedef&gt;</c>, then a table of edges under <c>edgedef&gt;</c>.
/// </summary>
internal sealed partial class GdfReader(TextReader file, NetworkDraft draft, ReadContext context)
{
    /// <summary>Far more than the attributes that a network keeps.</summary>
    private const int MostColumns = 10 * AttributeColumn.Most;
    private const int MostLinesInACell = 30, LongestJoined = 1 << 16;

    private readonly LineReader lines = new(file);
    private readonly DeclaredNodes nodes = new(draft, context);

    /// <summary>Lines that were read in search of a closing quote, and proved to be rows of their own.</summary>
    private readonly List<string> ahead = [];
    private (string Name, string? Default)[] columns = [];

    /// <summary>The columns of a node's id, or of an edge's ends.</summary>
    private int[] keys = [];

    private long Line => lines.Number - ahead.Count;

    /// <summary>
    /// Cells stand between commas, in single or double quotes if they hold one. An apostrophe elsewhere is a letter.
    /// Also gives the quote that a cell opens and does not close, if any.
    /// </summary>
    private static (List<string> Cells, char? Open) Split(ReadOnlySpan<char> line)
    {
        List<string> cells = [];
        char? open = null;
        for (var comma = 0; comma >= 0 && cells.Count < MostColumns;)
        {
            line = line.TrimStart();
            var isQuoted = line is ['\'' or '"', ..];
            var closing = isQuoted ? ClosingQuote(line) : -1;
            open ??= isQuoted && closing < 0 ? line[0] : null;
            comma = line[(closing + 1)..].IndexOf(',');
            var end = comma < 0 ? line.Length : closing + 1 + comma;
            var cell = closing < 0 ? Cells.Trim(line[..end]).ToString() : line[1..closing].ToString().Replace($"{line[0]}{line[0]}", $"{line[0]}");
            cells.Add(!isQuoted && cell is "null" or "NULL" ? "" : cell.Replace(@"\'", "'").Replace("\\\"", "\""));
            line = line[Math.Min(end + 1, line.Length)..];
        }

        return (cells, open);
    }

    /// <summary>A backslash frees a quote, but for one at the end of the line.</summary>
    private static int ClosingQuote(ReadOnlySpan<char> line)
    {
        for (var index = 1; index < line.Length; index++)
        {
            if (line[index] == line[0] && line[(index + 1)..].TrimStart() is var rest && (rest.IsEmpty || (rest[0] == ',' && line[index - 1] != '\\')))
            {
                return index;
            }
        }

        return -1;
    }

    public void Read()
    {
        context.Place = () => $"Line {Line}";
        Action<List<string>>? readRow = null;
        while (Peek(0) is { } text)
        {
            ahead.RemoveAt(0);
            var line = Cells.Trim(text);
            var startsNodes = line.StartsWith("nodedef>", StringComparison.OrdinalIgnoreCase);
            if (startsNodes || line.StartsWith("edgedef>", StringComparison.OrdinalIgnoreCase))
            {
                Declare(line["nodedef>".Length..].ToString(), startsNodes ? ["name"] : ["node1", "node2"]);
                readRow = startsNodes ? ReadNode : ReadEdge;
            }
            else if (!line.IsEmpty && (readRow is null ? !RowReader.BeginsWithMark(line) : !IsComment(line)))
            {
                var read = readRow ?? throw Refusal.Invalid("GDF begins with a line such as 'nodedef>name VARCHAR'. Mend it, or leave format out.");
                context.BadRows.Attempt(() => read(CellsOf(text)), Line);
            }
        }

        nodes.Finish(idsMayBeNames: false);
    }

    private string? Peek(int index)
    {
        if (index == ahead.Count && lines.Read())
        {
            ahead.Add(lines.Current.ToString());
        }

        return ahead.ElementAtOrDefault(index);
    }

    /// <summary>Columns that lack the usual names go by their places.</summary>
    private void Declare(string header, string[] keyNames)
    {
        columns = [.. Split(TypeSize().Replace(header, "")).Cells
            .Select(column => Declaration().Match(column[..Math.Min(column.Length, 500)]))
            .Select(parts =>
                (parts.Groups["name"].Value.Trim('\'', '"'), parts.Groups["default"] is { Success: true } given ? Split(given.ValueSpan).Cells[0] : null))];
        keys = [.. keyNames.Select(name => Array.FindIndex(columns, column => column.Name.AsSpan().Is(name)))];
        var isByPlace = keys.Contains(-1) || (keys is [> 0] && columns[0].Name.AsSpan().Is("id"));
        keys = isByPlace ? [.. Enumerable.Range(0, keys.Length)] : keys;
    }

    /// <summary>Networks from social media have hashtags for names.</summary>
    private bool IsComment(ReadOnlySpan<char> line)
    {
        var isMarked = line is ['#', ..] or ['/', '/', ' ', ..];
        if (!isMarked || context.Options.Comments is not null)
        {
            return isMarked && context.Options.Comments is true;
        }

        var isOneText = Split(line).Cells.Count == 1 && (columns.Length > 1 || line.Contains(' '));
        var isComment = isOneText || line is ['#'] or [_, ' ' or '#' or '/', ..];
        if (!isComment)
        {
            context.Warn("comments-assumed", $"Rows that begin with #, such as line {Line}, were read as data. Set comments=true to skip them.");
        }

        return isComment;
    }

    /// <summary>A quoted cell may run over lines. A name such as 't Hooft opens none, as the next quote then opens a cell too.</summary>
    private List<string> CellsOf(string text)
    {
        var (cells, open) = Split(text);
        for (var count = 0; open is { } quote && count < MostLinesInACell && text.Length < LongestJoined && Peek(count) is { } next; count++)
        {
            var before = next.AsSpan(0, next.IndexOf(quote) is >= 0 and var index ? index : next.Length);
            if (next.AsSpan().TrimStart().StartsWith("edgedef>", StringComparison.OrdinalIgnoreCase)
                || (before.Length < next.Length && before.TrimEnd() is [] or [.., ','] && next[(before.Length + 1)..] is not ([] or [',', ..])))
            {
                break;
            }

            text += $"\n{next}";
            if (Split(text) is (var joined, null))
            {
                ahead.RemoveRange(0, count + 1);
                (cells, open) = (joined, null);
            }
        }

        if (cells.Skip(Math.Max(columns.Length, keys.Length)).Any(cell => cell != ""))
        {
            context.Warn("ragged-rows", $"Line {Line} has {cells.Count} cells for {columns.Length} columns, and the last were left out. "
                + "If a value holds a comma, put it in quotes.");
        }

        return cells;
    }

    private IEnumerable<KeyValuePair<string, string?>> Fields(List<string> cells) => columns
        .Select((column, index) => KeyValuePair.Create(column.Name, cells.ElementAtOrDefault(index) is { Length: > 0 } cell ? cell : column.Default))
        .Where((_, index) => !keys.Contains(index));

    private void ReadNode(List<string> cells) => nodes.Declare(cells.ElementAtOrDefault(keys[0]), Fields(cells));

    private void ReadEdge(List<string> cells)
    {
        var edge = new EdgeFields(draft, context) { Source = cells.ElementAtOrDefault(keys[0]), Target = cells.ElementAtOrDefault(keys[1]) };
        if (string.IsNullOrEmpty(edge.Source) || string.IsNullOrEmpty(edge.Target))
        {
            throw Refusal.Invalid("An edge needs two names. Complete or remove the row.");
        }

        foreach (var (name, value) in Fields(cells))
        {
            if (name.AsSpan().Is("directed"))
            {
                edge.Directed = Cells.IsMissing(value) ? null : Cells.Flag(value, name);
            }
            else
            {
                edge.Offer(name, value);
            }
        }

        edge.AddTo(nodes);
    }

    /// <summary>A column is declared as in SQL: its name, then perhaps a type, constraints and a default.</summary>
    [GeneratedRegex(@"\A(?<name>.*?)(\s+(?=((n?var)?char|(tiny|small|big)?int|text|integer|long|double|float|real"
        + @"|decimal|numeric|bool(ean)?|string|date|not|default)\b)"
        + @"(.*?\bdefault\s+(?<default>'[^']*'|""[^""]*""|\S+))?.*)?\z", RegexOptions.IgnoreCase)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"\(\d+(, *\d+)?\)")]
    private static partial Regex TypeSize();
}
