using System.Globalization;
using System.Text;
using ExcelDataReader;
using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;
using Sbm.Engine.Formats.Readings;

namespace Sbm.Engine.Formats.Tables;

/// <summary>Reads one sheet of an Excel workbook as a table.</summary>
internal static class WorkbookReader
{
    /// <summary>Every cell of a sheet's rectangle is visited, filled or not, and a tiny file can span a huge one.</summary>
    private const long MostCells = 1L << 28;
    private const int MostSheets = 1000;
    private const int MostRows = 1 << 20;
    private const int MostColumns = 1 << 14;

    static WorkbookReader() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static NetworkDraft Read(ByteSource source, ReadContext context, string format)
    {
        using var book = OpenBook(source);
        var sheets = Survey(book, context);
        var chosen = context.Options.Sheet is { } name
            ? sheets[ReadContext.Choose("sheet", name, [.. sheets.Select(sheet => sheet.Name)])]
            : sheets.MaxBy(sheet => sheet.Promise)!;
        var draft = new TableReader(() => Open(book, chosen.Index, context), separator: null, context).Read();
        draft.Format = format;
        var others = sheets.FindAll(sheet => sheet != chosen && sheet.Promise.Size > 0);
        if (others.Find(sheet => sheet.ListsNodes) is { } nodes && !context.HasOwnNodes)
        {
            using var rows = Open(book, nodes.Index, context: null);
            others.RemoveAll(sheet => sheet == nodes
                && new NodeJoin(NodeList.Read(rows, context), draft, context).TryJoin(nodes.Name));
        }

        if (others.Count > 0)
        {
            context.Warn("sheet-chosen", $"The sheet {Refusal.Quote(chosen.Name)} was read, "
                + $"and not {Refusal.QuoteAll(others.Select(sheet => sheet.Name))}. Set sheet to read another.");
        }

        return draft;
    }

    /// <summary>Reads the sheet that looks like a table of nodes, or else the first that holds a table.</summary>
    public static NodeList ReadNodes(ByteSource source, ReadContext context)
    {
        using var book = OpenBook(source);
        var sheets = Survey(book, context);
        var chosen = sheets.Find(sheet => sheet.ListsNodes) ?? sheets.Find(sheet => sheet.Promise.Rank > 0) ?? sheets[0];
        if (sheets.Exists(sheet => sheet != chosen && sheet.Promise.Size > 0))
        {
            context.Warn("nodes-sheet-chosen", $"The nodes were read from the sheet {Refusal.Quote(chosen.Name)} alone. "
                + "To use another sheet, save it as a file of its own.");
        }

        using var rows = Open(book, chosen.Index, context: null);
        return NodeList.Read(rows, context);
    }

    private static IExcelDataReader OpenBook(ByteSource source)
    {
        var stream = source.Seekable();
        return Guarded(() => ExcelReaderFactory.CreateReader(stream, new() { LeaveOpen = true }));
    }

    private static List<Worksheet> Survey(IExcelDataReader book, ReadContext context)
    {
        List<Worksheet> sheets = [];
        long cells = 0;
        do
        {
            cells += (long)book.RowCount * Math.Max(book.FieldCount, 1);
            if (book.RowCount > MostRows || book.FieldCount > MostColumns || cells > MostCells || book.ResultsCount > MostSheets)
            {
                throw new InvalidInputException("limit-exceeded", $"The workbook has more than {MostSheets:N0} sheets, spans more than {MostCells:N0} cells, or has a sheet larger than Excel allows. Save the table as CSV.");
            }

            var isCandidate = context.Options.Sheet is null && book.ResultsCount > 0 && book.VisibleState is null or "visible";
            sheets.Add(isCandidate
                ? Appraise(sheets.Count, book, context)
                : new(sheets.Count, book.Name ?? "", default, ListsNodes: false));
        }
        while (Guarded(book.NextResult));
        return sheets;
    }

    /// <summary>A sheet that names its ends or is called "edges" beats any other; among the rest, the fullest wins.</summary>
    private static Worksheet Appraise(int index, IExcelDataReader book, ReadContext context)
    {
        using var reader = new SheetRows(book, context: null);
        var rows = new TableSample(reader, separator: null, context.Options).Rows;
        var namesEnds = rows.Take(20).Any(row => HeaderNames.EndPairs(row.Cells).Count > 0);
        var isCalledEdges = HeaderNames.Words(book.Name ?? "").Intersect(["edge", "edges", "edgelist", "links", "ties", "matrix", "adjacency"]).Any();
        var hasNodeHeader = rows.Count > 0 && HeaderNames.ListsNodes(rows[0].Cells);
        var listsNodes = !namesEnds && (hasNodeHeader || HeaderNames.IsCalledNodes(book.Name ?? ""));
        var isTable = rows.Any(row => row.Cells.Length > 1) && !hasNodeHeader;
        var rank = !isTable ? 0 : (listsNodes ? 1 : 2) + (namesEnds && rows.Count > 1 ? 2 : 0) + (isCalledEdges ? 1 : 0);
        return new(index, book.Name ?? "", (rank, rank > 2 ? 1 : rows.Sum(row => row.Cells.Length)), listsNodes);
    }

    private static SheetRows Open(IExcelDataReader book, int sheet, ReadContext? context) => Guarded(() =>
    {
        book.Reset();
        for (var skipped = 0; skipped < sheet; skipped++)
        {
            book.NextResult();
        }

        return new SheetRows(book, context);
    });

    /// <summary>ExcelDataReader answers damage with exceptions of many kinds.</summary>
    private static T Guarded<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception error) when (error is not (InvalidInputException or OperationCanceledException or OutOfMemoryException))
        {
            throw Refusal.Invalid("The workbook is damaged, has a password, or is not Excel's. Save it again as .xlsx without a password, or as CSV.");
        }
    }

    private sealed record Worksheet(int Index, string Name, (int Rank, int Size) Promise, bool ListsNodes);

    /// <summary>The rows of the sheet at which the workbook stands. Without a context, nothing is warned of.</summary>
    private sealed class SheetRows(IExcelDataReader book, ReadContext? context) : RowReader
    {
        private readonly string name = book.Name ?? "";
        private long row;

        public override long Line => row;

        public override string Place => $"Sheet {Refusal.Quote(name)}, row {row}";

        public override void Dispose()
        {
        }

        protected override bool Advance()
        {
            row++;
            return Guarded(book.Read);
        }

        protected override void AddCells()
        {
            for (var column = 0; column < book.FieldCount; column++)
            {
                Add(Cells.Trim(Text(book.GetValue(column), column)));
            }
        }

        private string? Text(object? value, int column)
        {
            if (value is DateTime && column < Margin + 2)
            {
                context?.Warn("dates-as-names", $"Row {row} has a date in one of its first two columns. If Excel made it from a name such as SEPT2, format the column as text and enter the name again.");
            }

            return value switch
            {
                DateTime date => date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture),
                double number when double.IsInteger(number) && Math.Abs(number) < 1e18 => ((long)number).ToString(CultureInfo.InvariantCulture),
                _ => Convert.ToString(value, CultureInfo.InvariantCulture),
            };
        }
    }
}
