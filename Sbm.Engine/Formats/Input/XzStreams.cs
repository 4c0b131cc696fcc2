using SharpCompress.Compressors.Xz;

namespace Sbm.Engine.Formats.Input;

/// <summary>All the streams of an xz file, which must be able to seek. XZStream ends after the first.</summary>
internal sealed class XzStreams(Stream packed) : ForwardStream(new BufferedStream(packed, 1 << 16), leaveOpen: true)
{
    private const int BlockStart = 12;
    private const int CodeOf256MiB = 32;

    private XZStream? current;

    public override int Read(Span<byte> buffer)
    {
        while (!buffer.IsEmpty && (current ??= Next()) is { } stream)
        {
            if (stream.Read(buffer) is > 0 and var count)
            {
                return count;
            }

            current = null;
        }

        return 0;
    }

    /// <summary>A stream says how much memory its reader must set aside. The strongest preset takes 64 MiB.</summary>
    private static void RequireModestDictionary(ReadOnlySpan<byte> head)
    {
        var block = head.Length > BlockStart
            ? head.Slice(BlockStart, Math.Min(4 * head[BlockStart], head.Length - BlockStart))
            : [];
        if (block.LastIndexOf((ReadOnlySpan<byte>)[0x21, 0x01]) is >= 0 and var filter
            && block[(filter + 2)..] is [> CodeOf256MiB and <= 40, ..])
        {
            throw new InvalidInputException("limit-exceeded", "The xz file needs a dictionary of more than 256 MiB, "
                + "which is the limit. Pack it with a usual preset.");
        }
    }

    /// <summary>Zeros may pad the streams.</summary>
    private XZStream? Next()
    {
        while (Inner.ReadByte() is >= 0 and var first)
        {
            if (first != 0)
            {
                var start = --Inner.Position;
                var head = new byte[64];
                RequireModestDictionary(head.AsSpan(0, Inner.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)));
                Inner.Position = start;
                return new XZStream(Inner);
            }
        }

        return null;
    }
}
