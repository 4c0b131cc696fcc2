using System.Text;
using System.Text.RegularExpressions;
using UtfUnknown;

namespace Sbm.Engine.Formats.Input;

/// <summary>Turns bytes into text: by a byte-order mark, the option, an XML declaration or a detector, or else as UTF-8 and Windows-1252.</summary>
internal static partial class TextDecoding
{
    private const char LastLatin = '\u036F';

    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    public static TextReader Open(ByteSource source, ReadContext context)
    {
        var start = source.Head(1 << 15);
        var head = start[..Math.Min(start.Length, 512)];
        var encoding = context.Options.Encoding is { } name
            ? Named(name) ?? throw Refusal.Option($"encoding is {Refusal.Quote(name)}. Give a name such as utf-8, utf-16, windows-1252 or shift_jis.")
            : head is [0xFF, 0xFE, 0, 0, ..] ? Encoding.UTF32
            : UnmarkedUtf16(head) ?? Declared(head) ?? Detected(start, context);

        // StreamReader would swap in a plain UTF-8 decoder at that mark, and lose the fallback.
        var hasUtf8Mark = head is [0xEF, 0xBB, 0xBF, ..];
        return new StreamReader(source.Open(), hasUtf8Mark ? Utf8(context) : encoding, detectEncodingFromByteOrderMarks: !hasUtf8Mark, 1 << 15);
    }

    public static Encoding Utf8(ReadContext context, string rival = "windows-1250") =>
        Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, new Windows1252Fallback(context, rival));

    /// <summary>
    /// The detector is believed for scripts whose words are runs of high bytes. A few accents cannot tell the Latin code
    /// pages apart, so there its guess is only offered.
    /// </summary>
    private static Encoding Detected(byte[] head, ReadContext context)
    {
        // The last letter may be cut in two.
        var text = Encoding.UTF8.GetString(head).AsSpan();
        var faults = text[..Math.Max(text.Length - 1, 0)].Count('\uFFFD');
        if (faults == 0 || head is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0, 0, 0xFE, 0xFF, ..] or [0xEF, 0xBB, 0xBF, ..])
        {
            return Utf8(context);
        }

        int[] high = [.. Enumerable.Range(0, head.Length).Where(index => head[index] > 127)];
        var guess = CharsetDetector.DetectFromBytes(head).Detected?.EncodingName switch
        {
            "iso-8859-2" or "windows-1250" => "windows-1250",
            "iso-8859-9" or "windows-1254" => "windows-1254",
            "iso-8859-4" or "iso-8859-13" or "windows-1257" => "windows-1257",
            "iso-8859-7" => "windows-1253",

            // It knows only the commonest Chinese characters, and names and species have rare ones.
            null => high.Zip(high.Skip(3)).Any(bytes => bytes.Second - bytes.First == 3) ? "gb18030" : "windows-1252",
            var other => other,
        };
        var areRuns = 2 * high.Zip(high.Skip(2)).Count(bytes => bytes.Second - bytes.First <= 4) > high.Length && 8 * faults > high.Length;
        var isLatinRival = guess is "windows-1250" or "windows-1254" or "windows-1257";
        if (!areRuns || isLatinRival || Named(guess) is not { } encoding || encoding is UTF8Encoding
            || !encoding.GetString(head).Any(letter => char.IsLetter(letter) && letter > LastLatin))
        {
            return Utf8(context, isLatinRival ? guess : "windows-1250");
        }

        context.Warn("encoding-assumed", $"The file is not UTF-8, and was read as {guess}, which its letters suggest. "
            + "If names look wrong, set encoding, for example to gbk, big5, shift_jis, euc-kr or windows-1251.");
        return encoding;
    }

    private static Encoding? Named(string name) =>
        CodePagesEncodingProvider.Instance.GetEncoding(name) ?? name.ToLowerInvariant() switch
        {
            "utf-8" or "utf8" => Encoding.UTF8,
            "utf-16" or "utf-16le" => Encoding.Unicode,
            "utf-16be" => Encoding.BigEndianUnicode,
            "iso-8859-1" or "latin1" or "latin-1" or "cp1252" => Windows1252,
            _ => null,
        };

    /// <summary>Files that were saved again often keep a declaration of UTF-8 or UTF-16 that is no longer true, so only code pages are believed.</summary>
    private static Encoding? Declared(byte[] head) =>
        XmlDeclaration().Match(Encoding.Latin1.GetString(head)) is { Success: true } match && Named(match.Groups[1].Value) is { } named and not (UTF8Encoding or UnicodeEncoding)
            ? named
            : null;

    /// <summary>Separators, digits and Latin letters all have one zero byte in UTF-16, always on the same side.</summary>
    private static Encoding? UnmarkedUtf16(byte[] head)
    {
        var even = head.Where((value, index) => value == 0 && index % 2 == 0).Count();
        var odd = head.Count(value => value == 0) - even;
        return Math.Abs(odd - even) <= 1 + (head.Length / 8) ? null : odd > even ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    [GeneratedRegex("""\A\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""")]
    private static partial Regex XmlDeclaration();

    private sealed class Windows1252Fallback(ReadContext context, string rival) : DecoderFallback
    {
        public override int MaxCharCount => 1;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new Letters(context, rival);

        private sealed class Letters(ReadContext context, string rival) : DecoderFallbackBuffer
        {
            private string letters = "";
            private int next;

            public override int Remaining => letters.Length - next;

            public override bool Fallback(byte[] bytesUnknown, int index)
            {
                context.Warn("encoding-assumed", "Some bytes are not UTF-8, and were read as Windows-1252. "
                    + $"If names look wrong, set encoding={rival}, or another such as macintosh, windows-1251, gbk or shift_jis.");
                (letters, next) = (Windows1252.GetString(bytesUnknown), 0);
                return true;
            }

            public override char GetNextChar() => Remaining > 0 ? letters[next++] : '\0';

            public override bool MovePrevious() => next > 0 && --next >= 0;
        }
    }
}
