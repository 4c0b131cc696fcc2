using System.Text.RegularExpressions;
using Sbm.Engine.Formats.Graphs;
using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats;

/// <summary>Names a file's format from its first bytes.</summary>
internal static partial class FormatDetector
{
    /// <summary>How each format of text begins, below any comments. The first that fits is taken.</summary>
    private static readonly (string Format, Regex Start)[] Starts =
    [
        ("json", new(@"\A(\{\s*([""'}/]|\w+\s*:|\z)|\[\s*([\[\]{""]|\z))")),
        ("dot", new(@"(?i)\A(strict\s+)?(di)?graph((?>\s*)(""(\\.|[^""\\])*""|[\w.]+))?(?>\s+|//.*|/\*(?s:.*?)\*/)*\{")),
        ("dl", new(@"(?i)\Adl[\s,:]+(n|nr|nc|nm|format)\s*[=,\s]\s*(\d|full|edge|node|upper|lower|fm|el|nl)")),
        ("gdf", new(@"(?i)\Anodedef>")),
        ("scipy", PrintedMatrixReader.Start()),
        ("infomap", InfomapReader.Section()),
        ("pajek", new(@"(?im)\A\*(network|vertices|arcs|edges)(list)?\b|^[ \t]*\* ?vertices([ \t]+\d+)+[ \t]*$")),
        ("gml", new(@"(?im)\A(?=\w+[\s\[])(?s:.*?)(^|"")[ \t]*graph(?>\s*)\[(?>\s*)(\w+[\s\[]|[\]#]|\z)")),
    ];

    /// <summary>Returns null for a table of text, whose kind takes a closer look.</summary>
    public static string? Detect(ByteSource source, ReadContext context)
    {
        var bytes = source.Head(16).AsSpan();
        var binary = bytes switch
        {
            _ when source.SparseArrays is not null => "npz",
            _ when bytes.StartsWith(GraphToolReader.Magic) => "gt",
            _ when bytes.StartsWith(NumpyArray.Magic) => "npy",
            [(byte)'P', (byte)'A', (byte)'R', (byte)'1', 0x15 or 0x19, ..] => "parquet",
            [(byte)'P', (byte)'K', 3, 4, ..] => "xlsx",
            [0xD0, 0xCF, 0x11, 0xE0, ..] => "xls",
            _ => null,
        };
        if (binary is not null)
        {
            return binary;
        }

        ForeignFormats.RefuseBinary(bytes);
        using var text = TextDecoding.Open(source, context);
        var buffer = new char[1 << 15];
        var head = new string(buffer, 0, text.ReadBlock(buffer));

        // The pixels of a picture may all pass for letters, but the numbers in its header have zero bytes.
        var start = head.AsSpan().TrimEnd('\0');
        if (start[..Math.Min(start.Length, 256)].Count('\0') > 2 || head.Count(letter => letter < ' ' && !char.IsWhiteSpace(letter)) > 2 + (head.Length / 50))
        {
            throw Refusal.Unsupported("The file is binary, and of no format that holds networks. "
                + "Export the network as CSV or GraphML.");
        }

        return DetectText(head.ReplaceLineEndings("\n").TrimStart('\uFEFF'), isWhole: head.Length < buffer.Length);
    }

    private static string? DetectText(string head, bool isWhole)
    {
        var body = head[LeadingComments().Match(head).Length..];
        if (MatrixMarketBanner().IsMatch(head))
        {
            return "mtx";
        }

        if (body.StartsWith('<') && XmlRoot().Match(body) is { Success: true } root)
        {
            return root.Groups["root"].Value.ToLowerInvariant();
        }

        ForeignFormats.RefuseText(head, body, isWhole);
        return Array.Find(Starts, known => known.Start.IsMatch(body)).Format;
    }

    [GeneratedRegex(@"\A(?>\s+|(#|%|//).*|/\*(?s:.*?)\*/)*")]
    private static partial Regex LeadingComments();

    [GeneratedRegex(@"\A\s*%+ *MatrixMarket", RegexOptions.IgnoreCase)]
    private static partial Regex MatrixMarketBanner();

    [GeneratedRegex(@"<(\w+:)?(?<root>graphml|gexf)[\s>/]", RegexOptions.IgnoreCase)]
    private static partial Regex XmlRoot();
}
