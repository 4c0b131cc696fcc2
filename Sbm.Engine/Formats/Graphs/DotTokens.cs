using System.Text;

namespace Sbm.Engine.Formats.Graphs;

/// <summary>The words, strings and signs of Graphviz's DOT, without its comments.</summary>
internal sealed class DotTokens(TextReader source)
{
    private const int End = -1;

    private readonly StringBuilder word = new();
    private int next = source.Read();
    private bool isQuoted;

    public long Line { get; private set; } = 1;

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
        var first = SkipBlanksAndComments();
        word.Clear();
        (isQuoted, IsHtml) = (first is '"' or '<', first == '<');
        var isArrow = first == '-' && next is '-' or '>';
        IsId = isQuoted || IsLetter(first) || (first == '-' && !isArrow);
        if (isQuoted)
        {
            ReadString(IsHtml);
        }
        else if (first != End)
        {
            Append(first);

            // Graphviz refuses a hyphen in a name without quotes, or cuts the name there. What is meant is plain.
            while ((IsId && (IsLetter(next) || (next == '-' && source.Peek() is not ('-' or '>')))) || (isArrow && word.Length == 1))
            {
                Append(Take());
            }
        }

        Text = word.ToString();
        IsId &= isQuoted || Text != "-";
    }

    private static bool IsLetter(int letter) =>
        letter != End && (char.IsAsciiLetterOrDigit((char)letter) || letter is '_' or '.' or > 127);

    /// <summary>Takes and returns the first letter of the next token.</summary>
    private int SkipBlanksAndComments()
    {
        while (true)
        {
            var letter = Take();
            if (letter == '#' || (letter == '/' && next == '/'))
            {
                while (next is not ('\n' or '\r' or End))
                {
                    Take();
                }
            }
            else if (letter == '/' && next == '*')
            {
                Take();
                while (TakeOrRefuse() != '*' || next != '/')
                {
                }

                Take();
            }
            else if (letter == End || !char.IsWhiteSpace((char)letter))
            {
                return letter;
            }
        }
    }

    private void ReadString(bool isHtml)
    {
        for (var depth = 1; ;)
        {
            var letter = TakeOrRefuse();
            depth += !isHtml ? 0 : letter == '<' ? 1 : letter == '>' ? -1 : 0;
            if (isHtml ? depth == 0 : letter == '"')
            {
                return;
            }

            if (isHtml || letter != '\\')
            {
                Append(letter);
            }
            else
            {
                ReadEscape();
            }
        }
    }

    /// <summary>A backslash frees a quote, or joins two lines. Any other escape is for the drawing, and stays.</summary>
    private void ReadEscape()
    {
        var letter = TakeOrRefuse();
        if (letter == '\r' && next == '\n')
        {
            Take();
        }
        else if (letter is not ('\n' or '\r'))
        {
            word.Append(letter == '"' ? "" : "\\");
            Append(letter);
        }
    }

    private void Append(int letter) =>
        word.Append(word.Length < ReadLimits.MaxPieceLength ? (char)letter : throw ReadLimits.PieceTooLong());

    private int TakeOrRefuse() => next == End
        ? throw Refusal.Invalid("A string or a comment is never closed. Close it.")
        : Take();

    private int Take()
    {
        var letter = next;
        next = source.Read();
        Line += letter == '\n' || (letter == '\r' && next != '\n') ? 1 : 0;
        return letter;
    }
}
