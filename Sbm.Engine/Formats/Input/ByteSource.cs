using System.IO.Compression;
using SharpCompress.Compressors.BZip2;
using ZstdSharp;

namespace Sbm.Engine.Formats.Input;

/// <summary>
/// A file's bytes, freed of compression and archives. They can be opened again and again, one stream at a time,
/// so a reader may look at the start before it commits itself.
/// </summary>
internal sealed class ByteSource(ReadContext context) : IDisposable
{
    private const int MaxWrappings = 4;
    private const int MaxSpooledInMemory = 1 << 24;
    private const int UsualBytes = 1 << 24;
    private const int LargestUsualRatio = 50;

    /// <summary>A file this small that swells past a limit is alike throughout, so its beginning shows that. A larger one may only begin with zeros.</summary>
    private const int LargestForeseen = 4 << 20;

    /// <summary>What a decompressor reads ahead blurs how far it has come.</summary>
    private const int ReadAhead = 32;

    private readonly Stack<Stream> owned = [];
    private Func<Stream> open = () => Stream.Null;
    private Stream? seekable;

    /// <summary>Every stream of the unpacked bytes so far.</summary>
    private List<LimitedStream> unpacked = [];

    /// <summary>The entry that is still to be found, and the path of the archives that were entered.</summary>
    private string? wanted = context.Options.Entry;
    private string within = "";

    /// <summary>The file that was picked from an archive of several, and those that were passed over.</summary>
    public (ArchiveEntry Chosen, List<ArchiveEntry> Others)? Guess { get; private set; }

    /// <summary>The arrays of a sparse matrix that SciPy saved, if that is what the file is.</summary>
    public IReadOnlyDictionary<string, ArchiveEntry>? SparseArrays { get; private set; }

    public Stream Open() => open();

    public byte[] Head(int length)
    {
        using var stream = open();
        var head = new byte[length];
        return head[..stream.ReadAtLeast(head, length, throwOnEndOfStream: false)];
    }

    /// <summary>The bytes as a stream that can seek, for zip and workbooks. It stays this object's to dispose.</summary>
    public Stream Seekable()
    {
        if (seekable is null)
        {
            using var stream = open();
            seekable = Spool(stream);
        }

        seekable.Position = 0;
        return seekable;
    }

    public void Load(Stream stream)
    {
        var limits = context.Limits;
        if (stream.CanSeek && stream.Length - stream.Position > limits.MaxBytes)
        {
            throw limits.TooManyBytes();
        }

        var file = stream.CanSeek && stream.Position == 0 ? stream : Spool(new LimitedStream(stream, limits, isUnpacked: false));
        seekable = file;
        open = () =>
        {
            file.Position = 0;
            return new LimitedStream(file, limits, isUnpacked: false);
        };

        if (file.Length <= LargestForeseen)
        {
            context.Outlook = () => IsBloated(unpacked.LastOrDefault()?.Total ?? 0, file) ? (double)file.Length / Math.Max(1, file.Position) : 1;
        }

        for (var wrappings = 1; Unwrap(open) is { } unwrapped; wrappings++)
        {
            if (wrappings > MaxWrappings)
            {
                throw new InvalidInputException("limit-exceeded", $"The file is packed more than {MaxWrappings} times over, which is the limit. Unpack it first.");
            }

            seekable = null;
            var streams = unpacked = [];
            open = () =>
            {
                streams.Add(new(unwrapped(), limits, isUnpacked: true) { Outlook = () => context.Outlook() });
                return streams[^1];
            };
        }

        if (seekable != file)
        {
            DrainWhileBloated(file);
        }
    }

    /// <summary>Checksums lie at the end, which the reader of a binary format need not reach.</summary>
    public void Verify()
    {
        if (unpacked.Count > 0 && !unpacked.Exists(stream => stream.IsAtEnd))
        {
            using var stream = open();
            stream.CopyTo(Stream.Null);
        }
    }

    /// <summary>Leaves a stream for this object to dispose.</summary>
    public Stream Own(Stream stream)
    {
        owned.Push(stream);
        return stream;
    }

    public void Dispose() => Array.ForEach([.. owned], stream => stream.Dispose());

    private static bool IsBloated(long unpackedBytes, Stream file) => unpackedBytes > UsualBytes && unpackedBytes > LargestUsualRatio * file.Position;

    private Func<Stream>? Unwrap(Func<Stream> packed)
    {
        var head = Head(263).AsSpan();
        switch (head)
        {
            case [0x1F, 0x8B, ..]:
                return () => new GZipStream(new GzipEndGuard(packed()), CompressionMode.Decompress);
            case [0x28, 0xB5, 0x2F, 0xFD, ..] or [>= 0x50 and <= 0x5F, 0x2A, 0x4D, 0x18, ..]:
                return () => new DecompressionStream(packed(), bufferSize: 1024, leaveOpen: false);
            case [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..]:
                return Archive.ListZip(Seekable(), context.Limits) is { } files ? Pick(files) : null;
            case [(byte)'B', (byte)'Z', (byte)'h', _, 0x31, 0x41, 0x59, 0x26, 0x53, 0x59, ..]:
                return () => new GuardedStream(packed(), stream =>
                    BZip2Stream.Create(new BufferedStream(stream, ReadAhead), SharpCompress.Compressors.CompressionMode.Decompress,
                        decompressConcatenated: true));
            case [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', 0, ..]:
                var file = Seekable();
                return () => new GuardedStream(Stream.Null, _ =>
                {
                    file.Position = 0;
                    return new XzStreams(file);
                });
        }

        var isTar = head.Length == 263 && (head.EndsWith("ustar\0"u8) || (head.EndsWith("ustar "u8) && head.Contains((byte)0)));
        return isTar ? Pick(Archive.ListTar(packed, context.Limits)) : null;
    }

    private Func<Stream>? Pick(List<ArchiveEntry> files)
    {
        files = files.ConvertAll(file => file with { Path = within + file.Path });
        var chosen = Archive.Choose(files, wanted);
        if (files.Count > 1 && wanted is null)
        {
            Guess = (chosen, files.FindAll(file => file != chosen));
        }

        (wanted, within) = (wanted is not null && Archive.Holds(chosen, wanted) ? wanted : null, $"{chosen.Path}/");
        (context.FileName, SparseArrays) = (chosen.Name, chosen.Arrays);
        return SparseArrays is null ? chosen.Open : null;
    }

    /// <summary>Unpacking is far faster than parsing, so a file that swells beyond reason is run against its limit before it is parsed.</summary>
    private void DrainWhileBloated(Stream file)
    {
        using var stream = open();
        var buffer = new byte[1 << 16];
        long total = 0;
        while ((total <= UsualBytes || (file.Length > LargestForeseen && IsBloated(total, file))) && stream.Read(buffer) is > 0 and var count)
        {
            total += count;
        }
    }

    private Stream Spool(Stream stream)
    {
        Stream spool = new MemoryStream();
        var buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            if (spool is MemoryStream { Length: > MaxSpooledInMemory } memory)
            {
                spool = Own(File.Create(Path.GetTempFileName(), buffer.Length, FileOptions.DeleteOnClose));
                memory.WriteTo(spool);
            }

            spool.Write(buffer, 0, count);
        }

        return spool;
    }
}
