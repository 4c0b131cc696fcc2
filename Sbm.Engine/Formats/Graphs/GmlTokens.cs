using System.Net;

namespace Sbm.Engine.Formats.Graphs;

/// <summary>GML's grammar: a list of keys, each followed by a number, a quoted string or a list in brackets.</summary>
internal sealed class GmlTokens(TextReader text, ReadLimits limits)
{
    private readonly Scanner scanner = new(text, escapedQuote: "&quot;");
    private int depth;

    public string Place => scanner.Place;

    /// <summary>
    /// The pairs of the current list. A null value is a list, which the caller may
    /// enumerate in turn before going on; otherwise it is skipped.
    /// </summary>
    public IEnumerable<(string Key, string? Value)> Pairs()
    {
        var ownDepth = depth;
        while (true)
        {
            var key = Next();
            if (depth < ownDepth || (key is null && depth == 0))
            {
                yield break;
            }

            if (key is not [(>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or '_' or > '~', ..])
            {
                throw key is null ? Refusal.CutShort() : Refusal.Invalid($"GML needs a key such as 'node' or 'id' here, not {Refusal.Quote(key)}. Check the quotes and brackets before it.");
            }

            var value = Next() ?? throw Refusal.CutShort();
            if (depth < ownDepth)
            {
                throw Refusal.Invalid($"The key {Refusal.Quote(key)} has no value. Give it one, and put text with spaces in quotes.");
            }

            yield return (key, depth > ownDepth ? null : value.StartsWith('"') ? WebUtility.HtmlDecode(value[1..]) : value);
            while (depth > ownDepth)
            {
                _ = Next() ?? throw Refusal.CutShort();
            }
        }
    }

    /// <summary>The next word, bracket or string, which keeps its opening quote. Null at the end.</summary>
    private string? Next()
    {
        var rest = scanner.Peek();
        if (rest is [] or ['"', ..])
        {
            return rest.IsEmpty ? null : '"' + scanner.TakeEnclosed(signLength: 1, ClosingQuote).Replace("\\\"", "\"");
        }

        depth += rest[0] == '[' ? 1 : rest[0] == ']' ? -1 : 0;
        if (depth < 0 || depth > limits.MaxNesting)
        {
            throw depth < 0 ? Refusal.Invalid("This ']' closes nothing. Remove it.") : limits.TooDeep();
        }

        return scanner.Take(rest.IndexOfAny(" \t[]\"") is >= 0 and var end ? Math.Max(end, 1) : rest.Length);
    }

    /// <summary>GML has no escapes, but graph-tool writes a quote as \". Where that ends the line or the list, it is a backslash and the closing quote.</summary>
    private static int ClosingQuote(ReadOnlySpan<char> text)
    {
        var index = text.IndexOf('"');
        while (index > 0 && text[index - 1] == '\\' && text[(index + 1)..].TrimStart() is not ([] or [']', ..]))
        {
            index = text[(index + 1)..].IndexOf('"') is >= 0 and var further ? index + 1 + further : -1;
        }

        return index;
    }
}
