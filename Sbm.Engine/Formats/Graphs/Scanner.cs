using System.Text;
using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats.Graphs;

/// <summary>Takes GML or DOT piece by piece. In both, a line's end is a blank like any other, and # begins a comment.</summary>
/// <param name="text">The file.</param>
/// <param name="escapedQuote">How the format writes a quote inside a string.</param>
internal sealed class Scanner(TextReader text, string escapedQuote)
{
    private readonly LineReader lines = new(text);
    private readonly StringBuilder enclosed = new();
    private int position;

    public string Place => $"Line {lines.Number}";

    private ReadOnlySpan<char> Rest => lines.Current[position..];

    /// <summary>Moves to the next piece, and gives its line from there on. Empty at the end.</summary>
    public ReadOnlySpan<char> Peek()
    {
        var rest = Rest.TrimStart();
        while (rest is [] or ['#', ..])
        {
            if (!NextLine())
            {
                return [];
            }

            rest = lines.Current.TrimStart();
        }

        position = lines.Current.Length - rest.Length;
        return rest;
    }

    public string Take(int length)
    {
        position += length;
        return lines.Current.Slice(position - length, length).ToString();
    }

    /// <summary>Takes what stands between two signs of one length. <paramref name="findEnd"/> gets line after line, until it finds the second.</summary>
    public string TakeEnclosed(int signLength, Func<ReadOnlySpan<char>, int> findEnd)
    {
        enclosed.Clear();
        position += signLength;
        int length;
        while ((length = findEnd(Rest)) < 0)
        {
            if (enclosed.Append(Rest).Append('\n').Length > ReadLimits.MaxPieceLength)
            {
                throw ReadLimits.PieceTooLong();
            }

            if (!NextLine())
            {
                throw Refusal.Invalid($"A string or a comment is never closed. Close it, and write a quote inside a string as {escapedQuote}.");
            }
        }

        enclosed.Append(Rest[..length]);
        position += length + signLength;
        return enclosed.ToString();
    }

    private bool NextLine()
    {
        position = 0;
        return lines.Read();
    }
}
