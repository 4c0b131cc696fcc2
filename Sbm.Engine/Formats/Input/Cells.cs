using System.Globalization;
using System.Runtime.CompilerServices;

namespace Sbm.Engine.Formats.Input;

/// <summary>What the text of one cell or attribute means.</summary>
internal static class Cells
{
    public const int SmallNumbers = 1 << 24;

    private static readonly double[] PowersOfTen = [.. Enumerable.Range(0, 15).Select(power => Math.Pow(10, power))];

    /// <summary>Gephi writes the type of an edge in the language of its menus.</summary>
    private static readonly Dictionary<string, bool>.AlternateLookup<ReadOnlySpan<char>> TranslatedDirections = (
        "gerichtet/ungerichtet,gericht/ongericht,dirigé/non dirigé,orienté/non orienté,dirigida/no dirigida,dirigido/no dirigido,dirigido/não dirigido,"
        + "direcionado/não direcionado,direcionada/não direcionada,orientato/non orientato,skierowana/nieskierowana,orientovaná/neorientovaná,"
        + "ориентированное/неориентированное,有向/无向,有向的/无向的,有向/無向")
        .Split(',').SelectMany(pair => pair.Split('/').Select((word, place) => (Word: word, IsDirected: place == 0))).Distinct()
        .ToDictionary(type => type.Word, type => type.IsDirected, StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>Spaces of every kind, and the invisible marks that exports leave around a value.</summary>
    public static bool IsPadding(char letter) => letter <= ' ' || (letter > '~' && (char.IsWhiteSpace(letter) || letter is '\uFEFF' or '\u200B'));

    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text)
    {
        while (text.Length > 0 && IsPadding(text[0]))
        {
            text = text[1..];
        }

        while (text.Length > 0 && IsPadding(text[^1]))
        {
            text = text[..^1];
        }

        return text;
    }

    /// <summary>Reads up to 18 digits with no sign. Returns -1 for any other text.</summary>
    public static long Digits(ReadOnlySpan<char> text)
    {
        if (text.Length is 0 or > 18)
        {
            return -1;
        }

        long value = 0;
        foreach (var letter in text)
        {
            var digit = (uint)(letter - '0');
            if (digit > 9)
            {
                return -1;
            }

            value = (value * 10) + digit;
        }

        return value;
    }

    /// <summary>Reads a name that is a plain number below 2²⁴, few enough to index an array. Returns -1 for any other, such as 007, which is not 7.</summary>
    public static int SmallNumber(ReadOnlySpan<char> name) => name is not ['0', _, ..] && Digits(name) is < SmallNumbers and var number ? (int)number : -1;

    /// <summary>Reads a number, also with a decimal comma, a typographic minus or as a truth value. Returns NaN for any other text.</summary>
    public static double Number(ReadOnlySpan<char> text)
    {
        if (PlainDecimal(text) is >= 0 and var plainDecimal)
        {
            return plainDecimal;
        }

        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
        {
            return number;
        }

        if (text.Length <= 64 && text.ContainsAny(',', '−'))
        {
            Span<char> plain = stackalloc char[text.Length];
            text.Replace(plain, ',', '.');
            plain.Replace('−', '-');
            return Number(plain);
        }

        return bool.TryParse(text, out var truth) ? truth ? 1 : 0 : double.NaN;
    }

    /// <summary>
    /// Reads up to 15 digits, with at most one point among them, in a single pass. Returns -1 for any other text.
    /// So many digits and their power of ten are exact as doubles, so the quotient is rounded correctly.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double PlainDecimal(ReadOnlySpan<char> text)
    {
        if (text.Length is 0 or > 15)
        {
            return -1;
        }

        long digits = 0;
        var point = 0;
        for (var index = 0; index < text.Length; index++)
        {
            var digit = (uint)(text[index] - '0');
            if (digit <= 9)
            {
                digits = (digits * 10) + digit;
            }
            else if (text[index] == '.' && point == 0 && index > 0)
            {
                point = index;
            }
            else
            {
                return -1;
            }
        }

        return point == 0 ? digits : digits / PowersOfTen[text.Length - point - 1];
    }

    /// <summary>pandas writes the ids of a column with gaps as 3.0, and so do some writers of JSON.</summary>
    public static ReadOnlySpan<char> WithoutPointZero(ReadOnlySpan<char> id) =>
        id is [.. var whole, '.', '0'] && Digits(whole) >= 0 ? whole : id;

    public static bool IsNumber(string text) => !double.IsNaN(Number(text));

    /// <summary>How R, pandas, databases, spreadsheets and people write a value that is not there. Na and Nan are names.</summary>
    public static bool IsMissing(ReadOnlySpan<char> text) => text is "" or "NA" or "na" or "N/A" or "n/a" or "N.A." or "n.a." or "#N/A" or "<NA>"
        or "NaN" or "nan" or "NAN" or "NULL" or "null" or "Null" or "None" or @"\N" or "-" or "–" or "." or "?";

    public static bool Is(this ReadOnlySpan<char> text, string word) => text.Equals(word, StringComparison.OrdinalIgnoreCase);

    /// <summary>Reads true or false, in words or as 1 or 0.</summary>
    public static bool Flag(ReadOnlySpan<char> text, string name) => Number(Trim(text)) switch
    {
        0 => false,
        1 => true,
        _ => throw Refusal.Invalid($"{name} is {Refusal.Quote(text)}. Make it true or false (1 or 0)."),
    };

    /// <summary>Whether an edge of this type has a direction. Null where the text is no such type.</summary>
    public static bool? Direction(ReadOnlySpan<char> type) =>
        type.Is("directed") ? true : type.Is("undirected") || type.Is("mutual") ? false
        : TranslatedDirections.TryGetValue(type, out var directed) ? directed : null;

    public static bool? RequireDirection(ReadOnlySpan<char> type) => Trim(type).IsEmpty
        ? null
        : Direction(Trim(type)) ?? throw Refusal.Invalid($"The edge type is {Refusal.Quote(type)}. Make it 'directed' or 'undirected'.");
}
