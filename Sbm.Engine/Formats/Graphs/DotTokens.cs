using System.Text.RegularExpressions;

namespace Sbm.Engine.Formats.Graphs;

/// <summary>The words, strings and signs of Graphviz's DOT, without its comments.</summary>
internal sealed partial class DotTokens(TextReader source)
{
    private readonly Scanner scanner = new(source, escapedQuote: "\\\"");
    private bool isQuoted;

    public string Place => scanner.Place;

    /// <summary>The current token. Empty, and no id, at the end.</summary>
    public string Text { get; private set; } = "";

    /// <summary>Whether the token is a word, a number or a string, rather than a sign.</summary>
    public bool IsId { get; private set; }

    public bool IsHtml { get; private set; }

    public bool IsAtEnd => !IsId && Text == "";

    /// <summary>Whether the token is this sign or keyword. In quotes it is neither.</summary>
    public bool Is(string token) => !isQuoted && Text.Equals(token, StringComparison.OrdinalIgnoreCase);

    /// <summary>Moves on if the token is this one.</summary>
    public bool Skip(string token)
    {
        var found = Is(token);
        if (found)
        {
            Advance();
        }

        return found;
    }

    /// <summary>Takes an id, with any strings that + joins to it.</summary>
    public string TakeId()
    {
        var (id, mayGoOn) = ("", isQuoted);
        do
        {
            id += IsId ? Text : throw Unexpected("a name");
            Advance();
        }
        while (mayGoOn && id.Length <= 1 << 16 && Skip("+"));
        return id;
    }

    public InvalidInputException Unexpected(string wanted) => IsAtEnd
        ? Refusal.CutShort()
        : Refusal.Invalid($"DOT needs {wanted} here, not {Refusal.Quote(Text)}. "
            + "Put a name that holds such signs in quotes, and check the brackets before it.");

    public void Advance()
    {
        ReadOnlySpan<char> rest;
        while ((rest = scanner.Peek()) is ['/', '/' or '*', ..])
        {
            _ = rest[1] == '/' ? scanner.Take(rest.Length) : scanner.TakeEnclosed(signLength: 2, line => line.IndexOf("*/"));
        }

        var wordLength = WordLength(rest);
        (isQuoted, IsHtml) = (rest is ['"' or '<', ..], rest is ['<', ..]);
        Text = rest switch
        {
            [] => "",
            ['<', ..] => TakeHtml(),
            ['"', ..] => Unescaped(scanner.TakeEnclosed(signLength: 1, ClosingQuote)),
            ['-', '-' or '>', ..] => scanner.Take(2),
            _ => scanner.Take(Math.Max(wordLength, 1)),
        };
        IsId = isQuoted || (wordLength > 0 && Text != "-");
    }

    private string TakeHtml()
    {
        var depth = 1;
        return scanner.TakeEnclosed(signLength: 1, line =>
        {
            var length = 0;
            for (; depth > 0 && length < line.Length; length++)
            {
                depth += line[length] switch { '<' => 1, '>' => -1, _ => 0 };
            }

            return depth == 0 ? length - 1 : -1;
        });
    }

    /// <summary>Graphviz refuses a hyphen in a name without quotes, or cuts the name there. What is meant is plain.</summary>
    private static int WordLength(ReadOnlySpan<char> text)
    {
        var length = 0;
        while (text[length..] is [var letter, ..] and not ['-', '-' or '>', ..]
            && (char.IsAsciiLetterOrDigit(letter) || letter is '_' or '.' or '-' or > '\x7F'))
        {
            length++;
        }

        return length;
    }

    private static int ClosingQuote(ReadOnlySpan<char> line)
    {
        var place = 0;
        while (place < line.Length && line[place] != '"')
        {
            place += line[place] == '\\' ? 2 : 1;
        }

        return place < line.Length ? place : -1;
    }

    private static string Unescaped(string text) => text.Contains('\\') ? Escape().Replace(text, "${kept}") : text;

    /// <summary>A backslash frees a quote, or joins two lines. Any other escape is for the drawing, and stays.</summary>
    [GeneratedRegex(@"\\(?<kept>"")|\\\n|(?<kept>\\.)")]
    private static partial Regex Escape();
}
