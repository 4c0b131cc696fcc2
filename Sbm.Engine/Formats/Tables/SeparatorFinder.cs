using System.Text.RegularExpressions;
using Sbm.Engine.Formats.Input;
using Sbm.Engine.Formats.Readings;

namespace Sbm.Engine.Formats.Tables;

/// <summary>Finds what parts the cells of a table. A space stands for any run of spaces and tabs.</summary>
internal static partial class SeparatorFinder
{
    /// <summary>From the least to the most likely to occur inside a cell.</summary>
    private const string Usual = "\t;,|";
    private const string Unusual = ":~^!=>/&*+$";

    private static readonly Dictionary<string, char> Names = new(StringComparer.OrdinalIgnoreCase)
    {
        ["comma"] = ',',
        ["semicolon"] = ';',
        ["tab"] = '\t',
        ["\\t"] = '\t',
        ["pipe"] = '|',
        ["space"] = ' ',
    };

    public static char Find(TextReader text, ReadContext context)
    {
        if (context.Options.Separator is { } given)
        {
            return Names.TryGetValue(given, out var named) ? named
                : given is ['\t' or (>= ' ' and <= '~' and not ('"' or '#'))] ? given[0]
                : throw Refusal.Option($"separator is {Refusal.Quote(given)}. Give comma, semicolon, tab, pipe, space, or one ASCII character other than \" and #.");
        }

        var lines = Sample(text, context);
        if (lines is [['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var declared], ..] && Usual.Contains(declared))
        {
            return declared;
        }

        if (context.Options.Format is "tsv" or "sif" || context.HasExtension("sif"))
        {
            var hasTab = lines.Any(line => line.Trim().Contains('\t'));
            if (hasTab || context.Options.Format != "tsv")
            {
                return hasTab ? '\t' : ' ';
            }
        }

        return lines.Count == 0 ? ' ' : ColonRows.Fit(lines) ? ColonRows.Separator : Choose(lines, context);
    }

    /// <summary>The first lines that are not comments, with the content of quotes and of Python dicts taken out.</summary>
    private static List<string> Sample(TextReader text, ReadContext context)
    {
        var reader = new LineReader(text);
        context.Place = () => $"Line {reader.Number}";
        List<string> plain = [], marked = [];
        long length = 0;
        while (plain.Count < 200 && length < 1 << 20 && reader.Read())
        {
            var line = Cells.Trim(reader.Current);
            var kind = RowReader.BeginsWithMark(line) ? marked : plain;
            if (!line.IsEmpty && kind.Count < 200)
            {
                kind.Add(Enclosed().Replace(reader.Current[..Math.Min(reader.Current.Length, 1 << 14)].TrimEnd(' ').ToString(), Blur));
                length += reader.Current.Length;
            }
        }

        context.Place = null;
        return plain.Count > 0 ? plain : marked;
    }

    private static char Choose(List<string> lines, ReadContext context)
    {
        // Titles and notes come first, so the later half speaks for the table.
        var body = lines[(lines.Count / 2)..];
        char[] candidates = [.. Usual.Where(mark => 2 * body.Count(line => line.Contains(mark)) >= body.Count)];
        var isSpacedEvenly = body.All(line => Words(line).Length >= 2) && body.DistinctBy(line => Words(line).Length).Count() == 1;
        if (candidates.Length == 0)
        {
            return isSpacedEvenly ? ' ' : ChooseAmongRare(lines, body, context);
        }

        var byHeader = candidates.FirstOrDefault(mark => lines.Take(20)
            .Any(line => HeaderNames.EndPairs(line.Split(mark)) is [{ IsEveryday: false }, ..]));
        var best = byHeader != '\0' ? byHeader : candidates.MaxBy(mark => Evenness(body, mark));
        if (best == '\t')
        {
            return MixesTabsAndSpaces(body, isSpacedEvenly) ? ' ' : best;
        }

        if (byHeader != '\0')
        {
            return best;
        }

        var isInsideNames = best == '|' && isSpacedEvenly && body.All(line => Words(line).Length < line.Split('|').Length);
        if (isInsideNames || (best == ',' && body.All(line => Words(line).Length > 2 && SpacedWithDecimalComma().IsMatch(line))))
        {
            return Assumed(' ', context);
        }

        var hasRival = candidates.Any(mark => mark != best && !(mark == ',' && body.All(line => !CommaOutsideNumber().IsMatch(line))))
            || (isSpacedEvenly && body.All(line => MayStandInsideWords(best, Words(line))));
        return hasRival ? Assumed(best, context) : best;
    }

    /// <summary>For a table with an unusual separator, or one most of whose rows have a single cell.</summary>
    private static char ChooseAmongRare(List<string> lines, List<string> body, ReadContext context)
    {
        if (body.Any(line => Words(line).Length > 1))
        {
            return ' ';
        }

        var unusual = Unusual.FirstOrDefault(mark => body.All(line => line.Split(mark, StringSplitOptions.RemoveEmptyEntries).Length > 1 && !line.Contains("://")));
        return unusual != '\0' ? Assumed(unusual, context) : Usual.FirstOrDefault(mark => lines.Any(line => line.Contains(mark)), ' ');
    }

    /// <summary>The number of lines that hold a mark equally often. A tab on every line is never chance.</summary>
    private static int Evenness(List<string> body, char mark) => mark == '\t' && body.All(line => line.Contains(mark))
        ? int.MaxValue
        : body.CountBy(line => line.Count(mark)).Where(group => group.Key > 0).Max(group => group.Value);

    /// <summary>As in "(0,1) (0,2)", where both names hold the mark alike, or in "a b x,y", where neither does.</summary>
    private static bool MayStandInsideWords(char mark, string[] words) =>
        words[0].Count(mark) == words[1].Count(mark) && !words.Any(word => word.StartsWith(mark) || word.EndsWith(mark));

    /// <summary>Whether tabs merely align the columns, or alternate with spaces, rather than part names that hold spaces.</summary>
    private static bool MixesTabsAndSpaces(List<string> body, bool isSpacedEvenly) => isSpacedEvenly
        && (body.Any(line => !line.Trim().Contains('\t'))
            || body.All(line => line.Split('\t')[0].Trim().Contains(' ') && Words(line).All(Cells.IsNumber))
            || (body.All(line => Words(line).Length == line.Split('\t', StringSplitOptions.RemoveEmptyEntries).Length) && body.DistinctBy(line => line.TrimEnd().Count('\t')).Count() > 1));

    private static char Assumed(char separator, ReadContext context)
    {
        var name = Names.FirstOrDefault(pair => pair.Value == separator).Key ?? $"'{separator}'";
        context.Warn("separator-assumed", $"The lines can be parted in more than one way, and {name} was taken as the separator. Set separator if that is wrong.");
        return separator;
    }

    /// <summary>Letters stay, so that a quoted header can still be recognised.</summary>
    private static string Blur(Match enclosed) => enclosed.Value[0] == ' ' ? "" : string.Concat(enclosed.Value.Select(letter => char.IsLetterOrDigit(letter) ? letter : '_'));

    private static string[] Words(string line) => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A quoted cell, a Python dict, or a remark at the end of the line.</summary>
    [GeneratedRegex("""(?<!\w)"[^"]*"|\{['"].*| #\s.*""")]
    private static partial Regex Enclosed();

    [GeneratedRegex(@"\A\s*[^\s,]+\s+[^\s,]+(\s+-?\d+(,\d+)?)+\z")]
    private static partial Regex SpacedWithDecimalComma();

    [GeneratedRegex(@"(?<!\d),|,(?!\d)")]
    private static partial Regex CommaOutsideNumber();
}
