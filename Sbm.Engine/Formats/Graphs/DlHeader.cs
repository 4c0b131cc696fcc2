using System.Text.RegularExpressions;
using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Formats.Graphs;

internal enum DlLayout
{
    FullMatrix,
    UpperHalf,
    LowerHalf,
    EdgeList,
    NodeList,
}

/// <summary>What a UCINET DL file says before <c>DATA:</c>.</summary>
internal sealed partial class DlHeader(NameList nodes, ReadLimits limits)
{
    /// <summary>The sides to which the next lines belong, if they hold labels.</summary>
    private DlSide[] labelled = [];
    private long letters;

    public DlSide Rows { get; } = new(nodes);

    public DlSide Columns { get; } = new(nodes);

    public DlSide Matrices { get; } = new(nodes) { Count = 1 };

    public DlLayout Layout { get; private set; }

    /// <summary>Whether the format's name ends in 2, or rows and columns are counted apart.</summary>
    public bool MayBeTwoMode { get; private set; }

    public bool HasDiagonal { get; private set; } = true;

    /// <summary>What follows <c>DATA:</c> on its own line.</summary>
    public string? FirstData { get; private set; }

    /// <summary>Words stand between spaces or commas, in quotes if they hold one.</summary>
    public static IEnumerable<string> Words(string line) => Word().Matches(line).Select(word => word.Groups["text"].Value);

    public void Read(LineReader lines)
    {
        while (FirstData is null)
        {
            ReadLine(lines.Read() ? lines.Current.ToString() : throw Refusal.Invalid("The DL file has no line 'DATA:'. Add it above the data."));
        }

        nodes.RequireRoom(Math.Max(Rows.Count, Columns.Count));
        if (ReadLimits.ExcessOf("matrices", Matrices.Count, Network.MostLayers, longestName: 0) is { } excess)
        {
            throw new InvalidInputException("limit-exceeded", $"{excess} Export fewer.");
        }

        if (Rows.Count < 1 || Columns.Count < 1 || Matrices.Count < 1)
        {
            throw Refusal.Invalid("A DL file must give its number of nodes, as in 'DL N=5' or 'DL NR=5 NC=3'. Mend its first line.");
        }

        Array.ForEach([Rows, Columns, Matrices], side => side.SplitLines());
    }

    private void ReadLine(string line)
    {
        var position = 0;
        foreach (Match keyword in Keyword().Matches(line))
        {
            AddLabels(line[position..keyword.Index]);
            position = keyword.Index + keyword.Length;
            if (keyword.Groups["data"].Success)
            {
                FirstData = line[position..];
                return;
            }

            Apply(keyword);
        }

        AddLabels(line[position..]);
    }

    private void AddLabels(string text)
    {
        if (labelled.Length > 0 && !string.IsNullOrWhiteSpace(text))
        {
            letters += text.Length;
            var hasRoom = letters / 2 <= limits.MaxTotalNameLength && labelled[0].Lines.Count < limits.MaxNodes;
            Array.ForEach(hasRoom ? labelled : throw limits.NamesTooLong(), side => side.Lines.Add(text));
        }
    }

    private void Apply(Match keyword)
    {
        string Part(string name) => keyword.Groups[name].Value.ToLowerInvariant();

        labelled = [];
        DlSide[] sides = Part("side") switch
        {
            "" or "n" => [Rows, Columns],
            "row" or "nr" => [Rows],
            "col" or "column" or "nc" => [Columns],
            _ => [Matrices],
        };
        if (keyword.Groups["count"].Success)
        {
            MayBeTwoMode |= Part("side") is "nr" or "nc";
            Array.ForEach(sides, side => side.Count = int.CreateSaturating(Cells.Digits(Part("count"))));
        }
        else if (keyword.Groups["format"].Success)
        {
            SetFormat(Part("format"));
        }
        else if (keyword.Groups["diagonal"].Success)
        {
            HasDiagonal = Part("diagonal") is "present" or "yes";
        }
        else if (keyword.Groups["embedded"].Success)
        {
            Array.ForEach(sides, side => side.IsEmbedded = true);
        }
        else
        {
            labelled = sides;
        }
    }

    private void SetFormat(string name)
    {
        MayBeTwoMode |= name.EndsWith('2');
        Layout = name switch
        {
            "fullmatrix" or "fm" or "full" => DlLayout.FullMatrix,
            "upperhalf" or "uh" => DlLayout.UpperHalf,
            "lowerhalf" or "lh" => DlLayout.LowerHalf,
            "edgelist" or "edgelist1" or "edgelist2" or "el1" or "el2" => DlLayout.EdgeList,
            "nodelist" or "nodelist1" or "nodelist2" or "nl1" or "nl2" => DlLayout.NodeList,
            _ => throw Refusal.Unsupported($"DL's format {Refusal.Quote(name)} cannot be read. "
                + "Export it as fullmatrix, edgelist1 or nodelist1."),
        };
    }

    [GeneratedRegex("""
        (?<![\w"'])(
            (?<side>n|nr|nc|nm) (\s*=\s*|[\s,]+(?<=\A\s*dl.{0,80})) (?<count>[0-9]+)
          | format (\s*=\s*|\s+) (?<format>\w+)
          | diagonal (\s*=\s*|\s+) (?<diagonal>present|absent|yes|no)
          | ((?<side>row|col|column|matrix|level)\s+)? labels (\s*:?\s*(?<embedded>embedded)\s*:? | \s*:)
          | (?<embedded>embedded) \s*:?\s*\z
          | (?<data>data) \s*:
        )
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Keyword();

    [GeneratedRegex("""
        "(?<text>[^"]*)" | '(?<text>[^']*)'(?![^\s,]) | (?<text>[^\s,]+)
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Word();
}
