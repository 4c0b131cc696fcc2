using System.Text.RegularExpressions;
using Sbm.Engine.Formats.Input;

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
internal sealed partial class DlHeader
{
    private readonly ReadLimits limits;

    /// <summary>The lists to which the next lines belong, if they hold labels. They are split once their number is known.</summary>
    private List<string>[] labelLists = [];
    private long letters;

    public DlHeader(LineReader lines, ReadLimits limits)
    {
        this.limits = limits;
        while (FirstData is null)
        {
            ReadLine(lines.Read() ? lines.Current.ToString() : throw Refusal.Invalid("The DL file has no line 'DATA:'. Add it above the data."));
        }

        if (RowCount < 1 || ColumnCount < 1 || MatrixCount < 1)
        {
            throw Refusal.Invalid("A DL file must give its number of nodes, as in 'DL N=5' or 'DL NR=5 NC=3'. "
                + "Mend its first line.");
        }

        if (Math.Max(RowCount, ColumnCount) > limits.MaxNodes)
        {
            throw limits.TooManyNodes();
        }

        Split(RowLabels, RowCount);
        Split(ColumnLabels, ColumnCount);
        Split(MatrixLabels, Math.Min(MatrixCount, limits.MaxNodes));
    }

    public long RowCount { get; private set; }

    public long ColumnCount { get; private set; }

    public long MatrixCount { get; private set; } = 1;

    public DlLayout Layout { get; private set; }

    /// <summary>Whether the format's name ends in 2, or rows and columns are counted apart.</summary>
    public bool MayBeTwoMode { get; private set; }

    public bool HasDiagonal { get; private set; } = true;

    public bool EmbedsRowLabels { get; private set; }

    public bool EmbedsColumnLabels { get; private set; }

    public List<string> RowLabels { get; } = [];

    public List<string> ColumnLabels { get; } = [];

    public List<string> MatrixLabels { get; } = [];

    /// <summary>What follows <c>DATA:</c> on its own line.</summary>
    public string? FirstData { get; private set; }

    /// <summary>Words stand between spaces or commas, in quotes if they hold one.</summary>
    public static IEnumerable<string> Words(string line) => Word().Matches(line).Select(word => word.Groups["text"].Value);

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
        if (labelLists.Length > 0 && !string.IsNullOrWhiteSpace(text))
        {
            letters += text.Length;
            var hasRoom = letters / 2 <= limits.MaxTotalNameLength && labelLists[0].Count < limits.MaxNodes;
            Array.ForEach(hasRoom ? labelLists : throw limits.NamesTooLong(), list => list.Add(text));
        }
    }

    /// <summary>Where spaces give too many labels, only commas and line ends part them.</summary>
    private static void Split(List<string> lines, long count)
    {
        var most = (int)Math.Min(count, int.MaxValue - 1) + 1;
        List<string> labels = [.. lines.SelectMany(Words).Take(most)];
        if (labels.Count > count)
        {
            const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
            List<string> whole = [.. lines.SelectMany(line => line.Split([',', '\t'], Tidy)).Select(label => label.Trim('"')).Take(most)];
            labels = whole.Count == count ? whole : throw Refusal.Invalid($"There are more labels than the {count:N0} that the first line announces. "
                + "Put labels with spaces in quotes, or mend that line.");
        }

        lines.Clear();
        lines.AddRange(labels);
    }

    private void Apply(Match keyword)
    {
        string Part(string name) => keyword.Groups[name].Value.ToLowerInvariant();

        labelLists = [];
        if (keyword.Groups["count"].Success)
        {
            SetCount(Part("count"), Cells.Digits(Part("number")));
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
            EmbedsRowLabels |= Part("owner") is "" or "row";
            EmbedsColumnLabels |= Part("owner") is "" or "col" or "column";
        }
        else
        {
            labelLists = Part("owner") switch
            {
                "" => [RowLabels, ColumnLabels],
                "row" => [RowLabels],
                "col" or "column" => [ColumnLabels],
                _ => [MatrixLabels],
            };
        }
    }

    private void SetCount(string name, long count)
    {
        RowCount = name is "n" or "nr" ? count : RowCount;
        ColumnCount = name is "n" or "nc" ? count : ColumnCount;
        MatrixCount = name == "nm" ? count : MatrixCount;
        MayBeTwoMode |= name is "nr" or "nc";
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
            (?<count>n|nr|nc|nm) (\s*=\s*|[\s,]+(?<=\A\s*dl.{0,80})) (?<number>[0-9]+)
          | format (\s*=\s*|\s+) (?<format>\w+)
          | diagonal (\s*=\s*|\s+) (?<diagonal>present|absent|yes|no)
          | ((?<owner>row|col|column|matrix|level)\s+)? labels (\s*:?\s*(?<embedded>embedded)\s*:? | \s*:)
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
