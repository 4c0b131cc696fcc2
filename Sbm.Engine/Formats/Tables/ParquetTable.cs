using System.Globalization;
using System.Text.Json.Nodes;
using ParquetSharp;
using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats.Tables;

/// <summary>The rows of a Parquet file, under a header of its columns' names. pandas' index comes first, as in its CSV.</summary>
internal sealed class ParquetTable : RowReader
{
    /// <summary>The longest list in the footer, of columns or of groups of rows. Each column may be nested in the one before, on the stack.</summary>
    private const int MostListed = 4096;

    /// <summary>A page is unpacked whole, and may be as large as its group of rows.</summary>
    private const long MostBytesInGroup = 1 << 30;

    private readonly ReadLimits limits;
    private readonly Stack<IDisposable> ofFile = [], ofGroup = [];
    private readonly List<(int Index, string Name)> columns = [];
    private ParquetFileReader file = null!;
    private ParquetColumn[] readers = [];

    /// <summary>pandas keeps an index that only counts as its name, start and step.</summary>
    private (string Name, long Start, long Step)? range;
    private int nextGroup;
    private long line, rowsLeft, letters;

    private ParquetTable(ByteSource source, ReadContext context)
    {
        limits = context.Limits;
        var stream = source.Seekable();
        try
        {
            Open(stream, context);
        }
        catch (Exception error)
        {
            Dispose();
            throw Explain(error);
        }
    }

    public override long Line => line;

    public override string Place => $"Row {line - 1}";

    public static NetworkDraft Read(ByteSource source, ReadContext context)
    {
        var draft = new TableReader(() => new ParquetTable(source, context), separator: null, context) { HasHeader = true }.Read();
        draft.Format = "parquet";
        return draft;
    }

    public static NodeList ReadNodes(ByteSource source, ReadContext context)
    {
        using var rows = new ParquetTable(source, context);
        return NodeList.Read(rows, context);
    }

    public override void Dispose()
    {
        Release(ofGroup);
        Release(ofFile);
    }

    protected override bool Advance()
    {
        try
        {
            limits.Cancellation.ThrowIfCancellationRequested();
            line++;
            while (line > 1 && rowsLeft <= 0 && nextGroup < file.FileMetaData.NumRowGroups)
            {
                Release(ofGroup);
                var group = Own(ofGroup, file.RowGroup(nextGroup++));
                rowsLeft = group.MetaData.NumRows;
                readers = [.. columns.Select(column => Own(ofGroup, new ParquetColumn(Own(ofGroup, group.Column(column.Index)))))];
            }

            return line == 1 || rowsLeft-- > 0;
        }
        catch (Exception error)
        {
            throw Explain(error);
        }
    }

    protected override void AddCells()
    {
        try
        {
            if (range is var (name, start, step))
            {
                Add(line == 1 ? name : (start + (step * (line - 2))).ToString(CultureInfo.InvariantCulture), quoted: true);
            }

            for (var column = 0; column < columns.Count; column++)
            {
                var text = line == 1 ? columns[column].Name : readers[column].Next();
                letters += text?.Length ?? 0;
                Add(letters <= limits.MaxDecompressedBytes ? Cells.Trim(text) : throw limits.UnpacksTooLarge(), quoted: true);
            }
        }
        catch (Exception error)
        {
            throw Explain(error);
        }
    }

    private static T Own<T>(Stack<IDisposable> owner, T resource)
        where T : IDisposable
    {
        owner.Push(resource);
        return resource;
    }

    private static void Release(Stack<IDisposable> owner)
    {
        while (owner.TryPop(out var resource))
        {
            resource.Dispose();
        }
    }

    /// <summary>ParquetSharp answers damage with exceptions of many kinds.</summary>
    private static Exception Explain(Exception error) => error switch
    {
        InvalidInputException or OperationCanceledException or OutOfMemoryException => error,
        { InnerException: DllNotFoundException } or DllNotFoundException =>
            Refusal.Unsupported("The library that reads Parquet does not run on this system. Send the table as CSV."),
        _ when error.Message.Contains(nameof(OutOfMemoryException), StringComparison.Ordinal) => new InsufficientMemoryException(),
        _ when error.Message.Contains("size limit", StringComparison.Ordinal) => new InvalidInputException(
            "limit-exceeded", $"The Parquet file has more than {MostListed:N0} columns or groups of rows, which is the limit. Write fewer, or send CSV."),
        _ => Refusal.Invalid("The Parquet file is damaged, cut short or encrypted. Write it again, or send the table as CSV."),
    };

    private void Open(Stream stream, ReadContext context)
    {
        var properties = Own(ofFile, ReaderProperties.GetDefaultReaderProperties());
        properties.EnablePageChecksumVerification();
        properties.EnableBufferedStream();
        properties.SetThriftContainerSizeLimit(MostListed + 1);
        file = Own(ofFile, new ParquetFileReader(stream, properties, leaveOpen: true));
        RequireRoom();

        var schema = file.FileMetaData.Schema;
        List<string> lists = [];
        foreach (var index in Enumerable.Range(0, schema.NumColumns))
        {
            var column = schema.Column(index);
            using var path = column.Path;
            if (column.MaxRepetitionLevel > 0)
            {
                lists.Add(path.ToDotVector()[0]);
            }
            else
            {
                columns.Add((index, path.ToDotString()));
            }
        }

        if (lists.Count > 0)
        {
            context.Warn("lists-ignored", $"The lists in {Refusal.QuoteAll(lists.Distinct())} were left out. "
                + "If they name nodes, give each item a row of its own, as explode and unnest do.");
        }

        PutIndexFirst();
    }

    /// <summary>An index that has no name stands under a blank, and is left out if it only counts.</summary>
    private void PutIndexFirst()
    {
        var described = file.FileMetaData.KeyValueMetadata.GetValueOrDefault("pandas") ?? """{"index_columns": ["__index_level_0__"]}""";
        foreach (var level in (JsonNode.Parse(described)?["index_columns"] as JsonArray ?? []).Reverse())
        {
            if (level is JsonObject counted && counted["name"] is { } name)
            {
                range = ($"{name}", (long)counted["start"]!, (long)counted["step"]!);
            }
            else if (level is JsonValue && columns.Find(column => column.Name == $"{level}") is { Name: not null } stored)
            {
                columns.Remove(stored);
                columns.Insert(0, (stored.Index, stored.Name.StartsWith("__index_level_", StringComparison.Ordinal) ? "" : stored.Name));
            }
        }
    }

    /// <summary>A run of one value takes a few bytes however long it is, so the sizes that the file claims are checked first.</summary>
    private void RequireRoom()
    {
        double rows = 0, bytes = 0;
        for (var index = 0; index < file.FileMetaData.NumRowGroups; index++)
        {
            using var group = file.RowGroup(index);
            var (length, size) = (Math.Max(0.0, group.MetaData.NumRows), group.MetaData.TotalByteSize);
            (rows, bytes) = (rows + length, bytes + Math.Max(size, length * group.MetaData.NumColumns));
            if (size > MostBytesInGroup)
            {
                throw new InvalidInputException("limit-exceeded", "A group of rows has more than 1 GiB, which is the limit. Write smaller row groups.");
            }
        }

        if (rows > Math.Max(limits.MaxEdges, limits.MaxNodes) || bytes > limits.MaxDecompressedBytes)
        {
            throw bytes > limits.MaxDecompressedBytes ? limits.UnpacksTooLarge() : limits.TooManyEdges();
        }
    }
}
