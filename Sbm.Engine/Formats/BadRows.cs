namespace Sbm.Engine.Formats;

/// <summary>
/// Rows that are no edges. Each refuses the file, unless <see cref="ReadOptions.SkipBadRows"/> has it counted instead.
/// </summary>
internal sealed class BadRows(ReadOptions options)
{
    /// <summary>
    /// More than this is a wrong reading rather than a few slips, and each costs as much as a thousand good rows.
    /// </summary>
    private const int Most = 100_000;
    private const int LinesShown = 5;

    private readonly List<long> lines = [];
    private string? firstFault;

    public int Count { get; private set; }

    public void Attempt(Action readRow, long line)
    {
        try
        {
            readRow();
        }
        catch (InvalidInputException error) when (error.Code is "invalid-file" or "ambiguous-file")
        {
            SkipOrRefuse(error, line);
        }
    }

    public void SkipOrRefuse(InvalidInputException error, long line)
    {
        if (!options.SkipBadRows || ++Count > Most)
        {
            var cure = options.SkipBadRows
                ? $"skipBadRows skips at most {Most:N0} rows."
                : "Set skipBadRows=true to skip such rows.";
            throw new InvalidInputException(error.Code, $"{error.Message} {cure}");
        }

        firstFault ??= error.Message.Split(". ")[0].TrimEnd('.');
        if (lines.Count < LinesShown)
        {
            lines.Add(line);
        }
    }

    /// <summary>For a file that is begun again.</summary>
    public void Clear()
    {
        (Count, firstFault) = (0, null);
        lines.Clear();
    }

    public void Report(ReadContext context)
    {
        if (Count > 0)
        {
            context.Warn("bad-rows-skipped", $"skipBadRows skipped {Words.Count(Count, "row")} with no edge, "
                + $"first at line {string.Join(", ", lines)}. {firstFault}.");
        }
    }
}
