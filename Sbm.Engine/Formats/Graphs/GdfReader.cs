using System.Text;
using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Formats.Graphs;

/// <summary>
/// Reads GUESS's GDF: a table of nodes under <c>nodedef&gt;</c>, then a table of edges under <c>edgedef&gt;</c>.
/// </summary>
internal sealed class GdfReader(LineReader lines, NetworkDraft draft, ReadContext context)
{
    /// <summary>Far more than the attributes that a network keeps.</summary>
    private const int MostColumns = 10 * AttributeColumn.Most;

    private readonly DeclaredNodes nodes = new(draft, context);
    private (string Name, string? Default)[] columns = [];

    public static NetworkDraft Read(TextReader text, ReadContext context)
    {
        var lines = new LineReader(text);
        context.Place = () => $"Line {lines.Number}";
        var draft = new NetworkDraft(context, "gdf");
        new GdfReader(lines, draft, context).Read();
        return draft;
    }

    /// <summary>
    /// Cells stand between commas, in single or double quotes if they hold one. An apostrophe elsewhere is a letter.
    /// </summary>
    private static List<string> Split(ReadOnlySpan<char> line)
    {
        List<string> cells = [];
        while (cells.Count < MostColumns)
        {
            line = line.TrimStart();
            var closing = line is ['\'' or '"', ..] ? ClosingQuote(line) : -1;
            var comma = line[(closing + 1)..].IndexOf(',');
            var end = comma < 0 ? line.Length : closing + 1 + comma;
            cells.Add(closing < 0 ? Cells.Trim(line[..end]).ToString() : Unescaped(line[1..closing], line[0]));
            if (comma < 0)
            {
                break;
            }

            line = line[(end + 1)..];
        }

        return cells;
    }

    private static int ClosingQuote(ReadOnlySpan<char> line)
    {
        for (var index = 1; index < line.Length; index++)
        {
            if (line[index] == line[0] && line[(index + 1)..].TrimStart() is [] or [',', ..])
            {
                return index;
            }
        }

        return -1;
    }

    private static string Unescaped(ReadOnlySpan<char> inner, char quote) =>
        new StringBuilder().Append(inner).Replace($"\\{quote}", $"{quote}").Replace($"{quote}{quote}", $"{quote}").ToString();

    /// <summary>A column is declared as its name, then a type, then perhaps "default" and a value.</summary>
    private static (string Name, string? Default) Declared(string column)
    {
        var words = column.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var defaultAt = Array.FindIndex(words, word => word.AsSpan().Is("default"));
        var declaration = defaultAt > 0 ? words[..defaultAt] : words;
        var name = string.Join(' ', declaration.Length > 1 ? declaration[..^1] : declaration).Trim('\'', '"');
        return (name, defaultAt > 0 ? string.Join(' ', words[(defaultAt + 1)..]).Trim('\'', '"') : null);
    }

    private void Read()
    {
        Action? readRow = null;
        while (lines.Read())
        {
            var line = Cells.Trim(lines.Current);
            var startsNodes = line.StartsWith("nodedef>", StringComparison.OrdinalIgnoreCase);
            if (startsNodes || line.StartsWith("edgedef>", StringComparison.OrdinalIgnoreCase))
            {
                columns = [.. Split(line["nodedef>".Length..]).Select(Declared)];
                readRow = startsNodes ? ReadNode : ReadEdge;
            }
            else if (!line.IsEmpty && (readRow is not null || !RowReader.BeginsWithMark(line)))
            {
                context.BadRows.Attempt(readRow ?? throw Refusal.Invalid("GDF begins with a line such as 'nodedef>name "
                    + "VARCHAR'. Mend it, or leave format out."), lines.Number);
            }
        }

        nodes.Finish(idsMayBeNames: false);
    }

    private IEnumerable<(string Name, string? Value)> Fields(List<string> cells) =>
        columns.Select((column, index) =>
            (column.Name, cells.ElementAtOrDefault(index) is { Length: > 0 } cell ? cell : column.Default));

    private void ReadNode()
    {
        var cells = Split(lines.Current);
        var node = nodes.Declare(cells[0]);
        foreach (var (name, value) in Fields(cells).Skip(1))
        {
            nodes.Labels.Offer(node, name, value);
        }
    }

    private void ReadEdge()
    {
        var cells = Split(lines.Current);
        if (cells is not [{ Length: > 0 } source, { Length: > 0 } target, ..])
        {
            throw Refusal.Invalid("An edge needs two names. Complete or remove the row.");
        }

        var edge = new EdgeFields(draft, context) { Source = source, Target = target };
        foreach (var (name, value) in Fields(cells).Skip(2))
        {
            edge.Directed = name.AsSpan().Is("directed") && value is not null ? Cells.Flag(value, name) : edge.Directed;
            edge.Offer(name, name.AsSpan().Is("directed") ? null : value);
        }

        edge.AddTo(nodes);
    }
}
