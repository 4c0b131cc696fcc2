using System.Text.RegularExpressions;
using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats.Graphs;

/// <summary>
/// Reads a sparse matrix as SciPy prints it: a line <c>(row, column) value</c> for each entry, perhaps under a heading
/// with its shape.
/// </summary>
internal static partial class PrintedMatrixReader
{
    public static void Read(TextReader text, NetworkDraft draft, ReadContext context)
    {
        var lines = new LineReader(text);
        context.Place = () => $"Line {lines.Number}";
        var entries = new MatrixEntries(draft, context);
        (long Rows, long Columns)? shape = null;
        long size = 0;
        while (lines.Read())
        {
            var line = Cells.Trim(lines.Current).ToString();
            if (Entry().Match(line) is { Success: true } entry)
            {
                var (row, column) = Position(entry);
                size = Math.Max(size, Math.Max(row, column) + 1);
                draft.Nodes.RequireRoom(size);
                entries.AddListed((int)row, (int)column, row >= shape?.Rows || column >= shape?.Columns
                    ? throw Refusal.Invalid("This entry lies outside the shape that the heading gives. Mend one of them.")
                    : draft.Edges.WeightRules.Read(entry.Groups["value"].Value));
            }
            else if (size == 0 && Shape().Match(line) is { Success: true } heading)
            {
                shape = Position(heading);
            }
            else if (line.StartsWith(':'))
            {
                throw Refusal.Invalid("SciPy left entries out here, since it prints only the first and the last. "
                    + "Save the matrix with scipy.sparse.save_npz.");
            }
            else if (line is not ("" or ['<' or '#', ..]) && !line.StartsWith("Coords", StringComparison.Ordinal))
            {
                context.BadRows.SkipOrRefuse(Refusal.Invalid("An entry must look like '(0, 1) 0.5'. Mend this one."),
                    lines.Number);
            }
        }

        entries.FinishNumbered(shape?.Rows ?? size, shape?.Columns ?? size);
    }

    [GeneratedRegex(@"\A(<\w[\w ]+ sparse (matrix|array) of dtype|\((np\.int\d+\()?\d+\)?, (np\.int\d+\()?\d+\)?\)[ \t]+(-?[\d.]+(e[-+]?\d+)?|True)[ \t]*(\n|\z))")]
    public static partial Regex Start();

    private static (long Row, long Column) Position(Match match) =>
        (Cells.Digits(match.Groups["row"].Value), Cells.Digits(match.Groups["column"].Value));

    [GeneratedRegex(@"\A\((np\.int\d+\()?(?<row>[0-9]{1,18})\)?, *(np\.int\d+\()?(?<column>[0-9]{1,18})\)?\)\s+(?<value>\S+)\z")]
    private static partial Regex Entry();

    [GeneratedRegex(@"shape \((?<row>[0-9]{1,18}), (?<column>[0-9]{1,18})\)")]
    private static partial Regex Shape();
}
