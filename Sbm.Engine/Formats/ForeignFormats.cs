using System.Text;
using System.Text.RegularExpressions;
using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats;

/// <summary>
/// Formats that are not read. Almost any text parses as an edge list, so they are recognised, to be refused by their
/// names.
/// </summary>
internal static partial class ForeignFormats
{
    /// <summary>Each with its first bytes, read as Latin-1, and what to do instead.</summary>
    private static readonly Known[] Binary =
    [
        Format("a 7z or rar archive", @"7z\xBC\xAF|Rar!\x1A", "Unpack it first; zip, tar, gzip, bzip2, xz and zstd are read as they are."),
        Format("a MATLAB file", @"MATLAB (5\.0|7\.3)", "Save the matrix with writematrix, as CSV."),
        Format("HDF5", @"\x89HDF"),
        Format("R's own data format", @"RDX[23]\n|X\n\0\0\0", "Save the edges with write.csv."),
        Format("a Stata table", @"<stata_dta>|[f-s][\x01\x02]\x01", "Save it as CSV, with 'export delimited'."),
        Format("an SPSS or SAS table", @"\$FL[23]@|\0{12}\xC2\xEA\x81|HEADER RECORD\*", "Save it as CSV."),
        Format("Arrow or Feather", @"ARROW1\0|FEA1\0", "Save it as Parquet or CSV."),
        Format("an SQLite database", @"SQLite format 3\0", "Export the table of edges as CSV."),
        Format("a Python pickle, which is never opened", @"\x80[\x02-\x05]"),
        Format("a PDF", "%PDF-"),
        Format("a picture", @"II[*+]\0|MM\0[*+]|\x89PNG|\xFF\xD8\xFF|GIF8[79]a"),
    ];

    /// <summary>Each with its start, below any comments.</summary>
    private static readonly Known[] Text =
    [
        Format("NDEx's CX", @"\[\s*\{\s*""(numberVerification|CXVersion|metaData)""\s*:"),
        Format("XGMML", @"(?i)<[\s\S]{0,2000}?xgmml"),
        Format("KEGG's KGML", @"<[\s\S]{0,2000}?(?<=<)pathway\s"),
        Format("SBML", @"<[\s\S]{0,2000}?(?<=<)sbml\s"),
        Format("XML or HTML, but neither GraphML nor GEXF", @"(?i)<(\?xml|!|html|graph\b)"),
        Format("wrapped in a Markdown code fence", "```", "Remove the lines of backticks."),
        Format("DIMACS", @"(?i)(?>c([ \t].*)?\n\s*)*p\s+[a-z]+\s+\d+\s+\d+"),
        Format("NetDraw's VNA", @"(?i)\*(node|tie) data", "Save the network as Pajek or DL."),
        Format("a LEDA graph", @"LEDA\.GRAPH"),
        Format("Tulip's TLP", @"\(tlp\s", "Export the network as GML."),
        Format("a Git LFS pointer, not the file that it stands for", "version https://git-lfs", "Fetch the file with 'git lfs pull'."),
        Format("a value as Python prints it, which is not JSON", @"(\[\s*)?\{\s*('|\d+:\s*[\[{])|\[\s*(\[\s*'|\()", "Save it with json.dump."),
    ];

    public static void RefuseBinary(ReadOnlySpan<byte> head) => Refuse(Binary, Encoding.Latin1.GetString(head));

    /// <param name="head">The start of the text.</param>
    /// <param name="body">The same without its leading comments.</param>
    /// <param name="isWhole">Whether that is all the text.</param>
    public static void RefuseText(string head, string body, bool isWhole)
    {
        Refuse(Text, body);
        if (MultinetSections().IsMatch(head))
        {
            throw Refusal.Unsupported("The file is in the format of the package multinet. "
                + "Send the rows under #EDGES alone, with a header such as source,target,layer.");
        }

        if (IsMetis(body, isWhole))
        {
            throw Refusal.Unsupported("The file is a METIS graph, in which line i lists the neighbours of node i. "
                + "Convert it to a list of edges, for example with NetworKit.");
        }
    }

    private static Known Format(string name, string start, string advice = "Export the network as CSV or GraphML.") =>
        new(new($@"\A({start})"), $"The file is {name}. {advice}");

    private static void Refuse(Known[] formats, string head)
    {
        if (Array.Find(formats, format => format.Start.IsMatch(head)) is { } known)
        {
            throw Refusal.Unsupported(known.Message);
        }
    }

    /// <summary>
    /// Below the counts of nodes and edges, each edge stands in the lines of both its ends. A third number tells, digit
    /// by digit, whether nodes have sizes, nodes have weights, and edges have weights.
    /// </summary>
    private static bool IsMetis(string body, bool isWhole)
    {
        if (MetisCounts().Match(body) is not { Success: true } counts)
        {
            return false;
        }

        long Count(string name) => Cells.Digits(counts.Groups[name].ValueSpan);
        var (nodes, code) = (Count("nodes"), Math.Max(Count("code"), 0));
        var (skipped, step) = ((code / 100) + (code / 10 % 10 * Math.Max(Count("weights"), 1)), 1 + (code % 10));
        long[][] lists = [.. body.Split('\n').Skip(1).SkipLast(isWhole ? 0 : 1).Where(line => !line.StartsWith('%'))
            .Select(line => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries).Skip((int)skipped)
                .Where((_, index) => index % step == 0).Select(word => Cells.Digits(word)).ToArray())];
        var isSound = lists.Index().All(list => list.Item.All(other => other >= 1 && other <= nodes && other != list.Index + 1
            && (other > lists.Length || lists[other - 1].Contains(list.Index + 1))));
        return isSound && (isWhole
            ? nodes > 3 && lists.Length >= nodes && lists.Sum(list => list.Length) == 2 * Count("edges")
            : lists.Any(list => list.Any(other => other <= lists.Length)) || lists.DistinctBy(list => list.Length).Count() > 3);
    }

    [GeneratedRegex(@"\A(?<nodes>[0-9]{1,12})[ \t]+(?<edges>[0-9]{1,12})([ \t]+(?<code>[01]{1,3})([ \t]+(?<weights>[0-9]{1,2}))?)?[ \t]*\n")]
    private static partial Regex MetisCounts();

    [GeneratedRegex(@"^#TYPE\s+(?i:multiplex|multilayer)|^#(LAYERS|ACTORS|[A-Z]+ ATTRIBUTES)[ \t]*\n(?s:.*?)^#[A-Z ]+$", RegexOptions.Multiline)]
    private static partial Regex MultinetSections();

    private sealed record Known(Regex Start, string Message);
}
