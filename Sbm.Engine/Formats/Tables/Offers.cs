using System.Text.RegularExpressions;
using Sbm.Engine.Formats.Input;
using Sbm.Engine.Formats.Readings;

namespace Sbm.Engine.Formats.Tables;

/// <summary>
/// Tries the cures that the refusal of a table offers, on its first rows, and takes back those that fail or misread.
/// An offer is a sentence of its own that begins "Set name=value".
/// </summary>
internal static partial class Offers
{
    public const string NoMatrix = " Set layout=edges if the table is no matrix.";

    public static InvalidInputException Tried(InvalidInputException refusal, TableSample sample, char? separator, ReadOptions options) =>
        new(refusal.Code, Offer().Replace(refusal.Message, offer =>
        {
            var cured = offer.Groups["setting"].Value switch
            {
                "layout=edges" => options with { Layout = TableLayout.Edges },
                "layout=lists" => options with { Layout = TableLayout.Lists },
                "layout=matrix" => options with { Layout = TableLayout.Matrix },
                "format=sif" => options with { Format = "sif" },
                _ => options with { SkipBadRows = true },
            };

            // Rows with too many cells are slips only while they are rare. Rows that lack an end may be common.
            var mostSkipped = refusal.Code == "ambiguous-file" ? Math.Max(2, sample.Rows.Count / 10) : sample.Rows.Count / 2;
            return cured != options && Works(sample, separator, cured, mostSkipped) ? offer.Value : "";
        }));

    private static bool Works(TableSample sample, char? separator, ReadOptions options, int mostSkipped)
    {
        var trial = new ReadContext(options with { SkipBadRows = true });
        try
        {
            var draft = new TableReader(() => new SampledRows(sample), separator, trial) { HasHeader = sample.HasHeader, IsTrial = true }.Read();
            return draft.Edges.Count > 0 && trial.BadRows.Count <= mostSkipped && !trial.HasWarned("layout-doubted");
        }
        catch (InvalidInputException)
        {
            return false;
        }
    }

    [GeneratedRegex(@" Set (?<setting>layout=(edges|lists|matrix)|format=sif|skipBadRows=true)\b[^.]*\.")]
    private static partial Regex Offer();

    private sealed class SampledRows(TableSample sample) : RowReader
    {
        private readonly (SampleRow Row, bool IsComment)[] rows =
            [.. sample.Comments.Select(row => (row, true)).Concat(sample.Rows.Select(row => (row, false))).OrderBy(row => row.row.Line)];

        private int position = -1;

        public override long Line => rows[Math.Min(Math.Max(position, 0), rows.Length - 1)].Row.Line;

        public override void Dispose()
        {
        }

        protected override bool Advance() => ++position < rows.Length;

        protected override void AddCells()
        {
            var (row, isComment) = rows[position];
            for (var column = 0; column < Math.Max(row.Cells.Length, row.CellsWithBlanks - sample.Margin); column++)
            {
                Add(KeyedRows.Cell(row.Cells, column), quoted: !isComment);
            }
        }
    }
}
