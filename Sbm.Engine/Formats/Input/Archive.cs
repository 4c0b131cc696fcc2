using System.Formats.Tar;
using System.IO.Compression;
using System.Text.RegularExpressions;
using SharpCompress.Archives;
using SharpZip = SharpCompress.Archives.Zip.ZipArchive;

namespace Sbm.Engine.Formats.Input;

/// <summary>One file of an archive.</summary>
internal sealed record ArchiveEntry(string Path, Func<Stream> Open)
{
    public string Name => Path[(Path.LastIndexOfAny(['/', '\\']) + 1)..];

    /// <summary>The arrays of a sparse matrix, such as "indices", where this entry stands for all of them.</summary>
    public IReadOnlyDictionary<string, ArchiveEntry>? Arrays { get; init; }
}

/// <summary>Lists the files of zip and tar archives, and finds the network among them.</summary>
internal static partial class Archive
{
    /// <summary>A workbook's strings and styles are held in memory, unlike its sheets.</summary>
    private const long MaxWorkbookTables = 1 << 28;

    /// <summary>A tar has no index, and its list is held in memory.</summary>
    private const int MostTarEntries = 100_000;

    private static readonly string[] SparseArrays = ["data", "shape", "format", "indices", "indptr", "row", "col", "coords", "offsets", "_is_array"];

    /// <summary>Returns null where the archive is itself a workbook.</summary>
    public static List<ArchiveEntry>? ListZip(Stream packed, ReadLimits limits)
    {
        var archive = new ZipArchive(packed, ZipArchiveMode.Read, leaveOpen: true);
        Dictionary<ZipArchiveEntry, IArchiveEntry>? twins = null;
        if (archive.Entries.Any(entry => entry.FullName.ToLowerInvariant() is "xl/workbook.xml" or "xl/workbook.bin"))
        {
            CheckWorkbookSize(archive);
            Verify(archive.Entries);
            return null;
        }

        if (archive.GetEntry("mimetype") is not null || archive.GetEntry("[Content_Types].xml") is not null)
        {
            throw Refusal.Unsupported("The file is an office document, but no Excel workbook. Save the table as .xlsx or CSV.");
        }

        if (archive.Entries.Any(entry => entry.FullName.StartsWith("CytoscapeSession", StringComparison.Ordinal) || entry.Name == "cysession.xml"))
        {
            throw Refusal.Unsupported("The file is a Cytoscape session. Open it in Cytoscape, and choose File > Export > Network to File, as GraphML.");
        }

        // These are read in part, or given up at the first fault, so their checksums would be missed.
        Verify([.. archive.Entries.Where(entry => NodesName().IsMatch(entry.Name)
            || SparseArrays.Any(array => entry.Name.EndsWith($"{array}.npy", StringComparison.Ordinal)))]);
        return FilesOf(archive.Entries.Select(entry => new ArchiveEntry(entry.FullName, () => Open(entry))));

        Stream Open(ZipArchiveEntry entry) =>
            entry.IsEncrypted ? throw Refusal.Unsupported("The archive is encrypted. Pack the file again without a password.")
            : entry.Length > limits.MaxDecompressedBytes ? throw limits.UnpacksTooLarge()
            : new CheckedStream(Unpack(entry), entry.Length, entry.Crc32);

        // .NET unpacks deflate fastest, and knows no other method, such as bzip2 or LZMA.
        Stream Unpack(ZipArchiveEntry entry)
        {
            try
            {
                return entry.Open();
            }
            catch (InvalidDataException)
            {
                return new GuardedStream(Stream.Null, _ =>
                {
                    twins ??= archive.Entries.Zip(SharpZip.OpenArchive(packed, new() { LeaveStreamOpen = true }).Entries).ToDictionary();
                    return twins[entry].OpenEntryStream();
                });
            }
        }

        void Verify(IReadOnlyList<ZipArchiveEntry> entries)
        {
            foreach (var entry in entries.Sum(entry => (double)entry.Length) <= limits.MaxDecompressedBytes ? entries : throw limits.UnpacksTooLarge())
            {
                using var content = Open(entry);
                content.CopyTo(Stream.Null);
            }
        }
    }

    /// <summary>Each entry is reached by reading the archive from its start.</summary>
    public static List<ArchiveEntry> ListTar(Func<Stream> open, ReadLimits limits)
    {
        List<ArchiveEntry> entries = [];
        using var archive = open();
        using var tar = new TarReader(archive, leaveOpen: true);
        for (var count = 1; GuardedStream.Guard(() => tar.GetNextEntry()) is { } entry; count++)
        {
            if (count > MostTarEntries || entry.Name.Length > Math.Max(limits.MaxNameLength, byte.MaxValue))
            {
                throw new InvalidInputException("limit-exceeded", $"The archive has more than {MostTarEntries:N0} "
                    + "files, or one with a name past MaxNameLength. Unpack it first.");
            }

            var position = count;
            if (entry.EntryType is TarEntryType.RegularFile or TarEntryType.V7RegularFile)
            {
                entries.Add(new(entry.Name, () => OpenInTar(open(), position)));
            }
        }

        // The checksum of a compressed tar lies beyond its last entry.
        archive.CopyTo(Stream.Null);
        return FilesOf(entries);
    }

    /// <summary>The file that is wanted, or the archive within this one that holds it, or else the likeliest.</summary>
    public static ArchiveEntry Choose(List<ArchiveEntry> files, string? wanted)
    {
        if (files.Count == 0)
        {
            throw Refusal.Empty();
        }

        if (wanted is not null)
        {
            return files.Find(file => Holds(file, wanted)) ?? (files.FindAll(file => file.Name == wanted || file.Name == $"{wanted}.npy") is [var named]
                ? named
                : files[ReadContext.Choose("entry", wanted, [.. files.Select(file => file.Path)])]);
        }

        var best = files.GroupBy(file => (Promise(file), file.Arrays is not null)).MaxBy(group => group.Key)!.ToArray();
        return best is [var chosen]
            ? chosen
            : throw Refusal.Ambiguous($"The archive holds {Refusal.QuoteAll(best.Select(file => file.Path))}. "
                + "Set entry to the one to read.");
    }

    public static bool Holds(ArchiveEntry archive, string path) => path.StartsWith($"{archive.Path}/", StringComparison.Ordinal);

    public static bool IsCalledNodes(ArchiveEntry file) => Promise(file) == 1;

    private static int Promise(ArchiveEntry file) =>
        NetworkName().IsMatch(file.Name) || file is { Name: "data.npy", Arrays: not null } ? 3
        : NotesName().IsMatch(file.Name) ? 0
        : NodesName().IsMatch(file.Name) ? 1
        : 2;

    /// <summary>
    /// Of two members with one path the later counts, as after "tar -r". The arrays of a sparse matrix count as one
    /// file; benchmarks for graph learning keep several matrices, as adj_data, attr_data and so on.
    /// </summary>
    private static List<ArchiveEntry> FilesOf(IEnumerable<ArchiveEntry> members)
    {
        OrderedDictionary<string, ArchiveEntry> files = [];
        foreach (var member in members.Where(member => member.Name is not ("" or ['.', ..]) && !member.Path.Contains("__MACOSX/")))
        {
            files[member.Path is ['.', '/', .. var rest] ? rest : member.Path] = member;
        }

        HashSet<ArchiveEntry> folded = [];
        foreach (var shape in files.Keys.Where(path => path.EndsWith("shape.npy", StringComparison.Ordinal)).ToList())
        {
            var prefix = shape[..^"shape.npy".Length];
            var arrays = SparseArrays.Where(array => files.ContainsKey($"{prefix}{array}.npy"))
                .ToDictionary(array => array, array => files[$"{prefix}{array}.npy"]);
            if (arrays.TryGetValue("data", out var data))
            {
                folded.UnionWith(arrays.Values);
                files[$"{prefix}data.npy"] = data with { Arrays = arrays };
            }
        }

        return [.. files.Values.Where(file => !folded.Contains(file))];
    }

    private static GuardedStream OpenInTar(Stream archive, int position) => new(archive, stream =>
    {
        var tar = new TarReader(stream, leaveOpen: true);
        for (var skipped = 1; skipped < position; skipped++)
        {
            tar.GetNextEntry();
        }

        return tar.GetNextEntry()?.DataStream ?? Stream.Null;
    });

    /// <summary>The declared sizes are safe to trust, since an entry is never unpacked past its own.</summary>
    private static void CheckWorkbookSize(ZipArchive archive)
    {
        if (archive.Entries.Any(entry =>
            entry.Length > (entry.FullName.StartsWith("xl/worksheets/", StringComparison.Ordinal) ? 4 : 1) * MaxWorkbookTables))
        {
            throw new InvalidInputException("limit-exceeded", "The workbook unpacks to more than 1 GiB for a sheet or "
                + "256 MiB for another part, which is the limit. Save the sheet as CSV.");
        }
    }

    [GeneratedRegex(@"\.(gml|graphml|gexf|net|paj|mtx|gt|sif|cyjs|edgelist|gdf|gv|dl)(\.gz|\.zst)?$|edges|links|edge_?(list|index)|^out\.|^adj.*\.npy$", RegexOptions.IgnoreCase)]
    private static partial Regex NetworkName();

    [GeneratedRegex(@"^(readme|licen[cs]e|citation|meta\.|gprops\.)|\.(md|html?|pdf|png|jpe?g|bib)$", RegexOptions.IgnoreCase)]
    private static partial Regex NotesName();

    [GeneratedRegex(@"(?<![a-z])(nodes?|node_?list|vertices|actors|attributes)(?![a-z]).*\.(csv|tsv|txt|xlsx?|parquet)(\.gz)?$|\.nodes$", RegexOptions.IgnoreCase)]
    private static partial Regex NodesName();
}
