using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats.Tables;

/// <summary>Reads a table that is plain text: finds its separator, and hands on its rows.</summary>
internal static class TextTableReader
{
    public static NetworkDraft Read(ByteSource source, ReadContext context) =>
        WithRows(source, context, (open, separator) => new TableReader(open, separator, context).Read());

    public static NodeList ReadNodes(ByteSource source, ReadContext context) => WithRows(source, context, (open, separator) =>
    {
        // A list of names has no separator, though some names have spaces.
        using var rows = separator == ' ' && !BeginsWithIds(open)
            ? new DelimitedRows(TextDecoding.Open(source, context), '\t', quotesEnclose: false)
            : open();
        return NodeList.Read(rows, context, separator);
    });

    private static bool BeginsWithIds(Func<RowReader> open)
    {
        using var rows = open();
        List<(int Width, bool IsNumbered)> first = [];
        while (first.Count < 50 && rows.Read())
        {
            first.AddRange(rows.IsMarked ? [] : [(rows.Count, char.IsAsciiDigit(rows[0] is [.., var last] ? last : ' '))]);
        }

        // R's write.table leaves out the header's first cell.
        var hasRowNames = first.Count > 2 && first.Skip(1).All(row => row.Width == first[0].Width + 1) && first[0].Width > 1;
        return first.Skip(1).All(row => row.IsNumbered) || first.TrueForAll(row => row.Width == first[0].Width) || hasRowNames;
    }

    private static T WithRows<T>(ByteSource source, ReadContext context, Func<Func<RowReader>, char, T> read)
    {
        char separator;
        using (var text = TextDecoding.Open(source, context))
        {
            separator = SeparatorFinder.Find(text, context);
        }

        try
        {
            return read(() => Open(quotesEnclose: true), separator);
        }
        catch (StrayQuoteException)
        {
            context.Warn("stray-quotes", "A quote stands inside a cell without enclosing it, so quotes were not taken to enclose separators or line ends.");
            context.BadRows.Clear();
            return read(() => Open(quotesEnclose: false), separator);
        }

        RowReader Open(bool quotesEnclose) => separator switch
        {
            ' ' => new SpacedRows(TextDecoding.Open(source, context)),
            ColonRows.Separator => new ColonRows(TextDecoding.Open(source, context)),
            _ => new DelimitedRows(TextDecoding.Open(source, context), separator, quotesEnclose),
        };
    }
}
