using System.IO.Hashing;

namespace Sbm.Engine.Formats.Input;

/// <summary>A stream that can only be read, from start to end.</summary>
internal abstract class ForwardStream(Stream inner, bool leaveOpen) : Stream
{
    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    protected Stream Inner => inner;

    public abstract override int Read(Span<byte> buffer);

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        if (disposing && !leaveOpen)
        {
            inner.Dispose();
        }

        base.Dispose(disposing);
    }
}

/// <summary>Refuses to give more bytes than a file may have, as it was sent or once unpacked, and any after the reading was cancelled.</summary>
internal sealed class LimitedStream(Stream inner, ReadLimits limits, bool isUnpacked) : ForwardStream(inner, leaveOpen: !isUnpacked)
{
    public long Total { get; private set; }

    /// <summary>How many times the bytes so far there will be in all, where that can be foreseen.</summary>
    public Func<double> Outlook { get; init; } = () => 1;

    public bool IsAtEnd { get; private set; }

    public override int Read(Span<byte> buffer)
    {
        limits.Cancellation.ThrowIfCancellationRequested();
        var count = Inner.Read(buffer);
        Total += count;
        IsAtEnd |= count == 0 && !buffer.IsEmpty;
        if (Total * Outlook() > (isUnpacked ? limits.MaxDecompressedBytes : limits.MaxBytes))
        {
            throw isUnpacked ? limits.UnpacksTooLarge() : limits.TooManyBytes();
        }

        return count;
    }
}

/// <summary>A file of a zip, held to the length and the checksum that the archive states, which .NET does not do.</summary>
internal sealed class CheckedStream(Stream inner, long length, uint checksum) : ForwardStream(inner, leaveOpen: false)
{
    private readonly Crc32 found = new();
    private long total;

    public override int Read(Span<byte> buffer)
    {
        var count = Inner.Read(buffer);
        found.Append(buffer[..count]);
        total += count;
        var isAtEnd = count == 0 && !buffer.IsEmpty;
        return total > length || (isAtEnd && (total, found.GetCurrentHashAsUInt32()) != (length, checksum)) ? throw new InvalidDataException() : count;
    }
}

/// <summary>
/// GZipStream takes a file that was cut short for a whole one. This adds one byte after the file: behind a whole
/// member it is padding, at which GZipStream stops, while a member that was cut short swallows it and asks for more.
/// </summary>
internal sealed class GzipEndGuard(Stream inner) : ForwardStream(inner, leaveOpen: false)
{
    private bool padded;

    public override int Read(Span<byte> buffer)
    {
        var count = Inner.Read(buffer);
        if (count > 0 || buffer.IsEmpty)
        {
            return count;
        }

        buffer[0] = padded ? throw new EndOfStreamException() : (byte)0;
        padded = true;
        return 1;
    }
}
