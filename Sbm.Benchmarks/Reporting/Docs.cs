namespace Sbm.Benchmarks.Reporting;

/// <summary>Writes measured figures into the repository's docs.</summary>
internal static class Docs
{
    public const string Performance = "docs/performance.md";
    public const string Validation = "docs/validation.md";

    /// <summary>The repository's folder, found above the running program.</summary>
    public static string Root { get; } = FindRoot();

    /// <summary>
    /// Replaces what stands between <c>&lt;!-- begin NAME --&gt;</c> and <c>&lt;!-- end NAME --&gt;</c> in a page,
    /// and prints it. The page's section <c>hardware</c> then names this machine.
    /// </summary>
    public static void ReplaceSection(string page, string name, string markdown)
    {
        Console.WriteLine($"\n{markdown}\n");
        Replace(page, name, markdown);
        Replace(page, "hardware", Hardware.Line);
    }

    /// <summary>Saves a plot as <c>docs/images/NAME.svg</c>, and returns the Markdown that shows it in a page under <c>docs</c>.</summary>
    public static string SavePlot(string name, Chart chart) => SaveImage(name, chart.Title, chart.ToSvg());

    /// <summary>The same for any SVG document.</summary>
    public static string SaveImage(string name, string description, string svg)
    {
        var folder = Directory.CreateDirectory(Path.Combine(Root, "docs", "images"));
        File.WriteAllText(Path.Combine(folder.FullName, $"{name}.svg"), svg);
        return $"![{description}](images/{name}.svg)";
    }

    private static void Replace(string page, string name, string markdown)
    {
        var path = Path.Combine(Root, page);
        var text = File.ReadAllText(path);
        var (begin, end) = ($"<!-- begin {name} -->", $"<!-- end {name} -->");
        var (from, to) = (text.IndexOf(begin, StringComparison.Ordinal), text.IndexOf(end, StringComparison.Ordinal));
        if (from < 0 || to < from)
        {
            throw new InvalidOperationException($"{page} needs the lines {begin} and {end}.");
        }

        File.WriteAllText(path, $"{text[..from]}{begin}\n{markdown.Trim()}\n{text[to..]}");
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Sbm.slnx")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("Run the benchmarks from a build inside the repository.");
        }

        return folder.FullName;
    }
}
