using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;
using Sbm.Engine.Formats.Tables;

namespace Sbm.Engine.Formats;

/// <summary>
/// Finds and reads a table of nodes that is a file of its own: sent with the network, or lying beside it in an archive.
/// </summary>
internal static class NodeFiles
{
    /// <summary>Each costs a reading, and in a tar one of the whole archive.</summary>
    private const int MostTried = 3;

    public static void Join(Stream? sent, ByteSource source, NetworkDraft draft, ReadContext context)
    {
        var others = source.Guess?.Others ?? [];
        if (sent is not null)
        {
            new NodeJoin(Read(sent, context), draft, context).Require();
        }
        else if (draft is { IsTable: true, HasNodeList: false })
        {
            var joined = others.Where(Archive.IsCalledNodes).Take(MostTried)
                .FirstOrDefault(entry => TryJoin(entry, draft, context));
            others = others.FindAll(entry => entry != joined);
        }

        if (others.Count > 0)
        {
            var (chosen, unread) = (Refusal.Quote(source.Guess!.Value.Chosen.Path),
                Refusal.QuoteAll(others.Select(entry => entry.Path)));
            context.Warn("entry-chosen", $"Of the archive, {chosen} was read, and not {unread}. Set entry to read another.");
        }
    }

    /// <summary>
    /// Reads a table in any form in which tables are read. Of the options, only the encoding and the limits hold for
    /// it.
    /// </summary>
    public static NodeList Read(Stream stream, ReadContext outer)
    {
        var context = new ReadContext(new() { Encoding = outer.Options.Encoding, Limits = outer.Limits });
        using var source = new ByteSource(context);
        try
        {
            source.Load(stream);
            var list = FormatDetector.Detect(source, context) switch
            {
                null => TextTableReader.ReadNodes(source, context),
                "xlsx" or "xls" => WorkbookReader.ReadNodes(source, context),
                "parquet" => ParquetTable.ReadNodes(source, context),
                var other => throw Refusal.Unsupported($"The file is {other}. Send the nodes as CSV, a workbook or Parquet."),
            };
            foreach (var warning in context.Warnings.Where(warning => warning.Code != "separator-assumed"))
            {
                outer.Warn(warning.Code, warning.Message);
            }

            return list;
        }
        catch (Exception error) when (NetworkReader.Explain(error, context) is { } refusal)
        {
            throw new InvalidInputException(refusal.Code, $"In the table of nodes: {refusal.Message}");
        }
    }

    /// <summary>Nobody asked for this file, so a fault in it only leaves it unread.</summary>
    private static bool TryJoin(ArchiveEntry entry, NetworkDraft draft, ReadContext context)
    {
        NodeList list;
        try
        {
            using var stream = entry.Open();
            list = Read(stream, context);
        }
        catch (Exception error) when (error is InvalidDataException or InvalidInputException { Code: not "limit-exceeded" })
        {
            return false;
        }

        return new NodeJoin(list, draft, context).TryJoin(entry.Path);
    }
}
