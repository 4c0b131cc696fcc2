namespace Sbm.Engine.Formats.Input;

/// <summary>
/// What a library unpacks from a stream. Libraries answer damage with exceptions of many kinds, and this makes them
/// one.
/// </summary>
internal sealed class GuardedStream(Stream packed, Func<Stream, Stream> unpack) : ForwardStream(packed, leaveOpen: false)
{
    private Stream? unpacked;

    public static T Guard<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw new InvalidDataException(error.Message, error);
        }
    }

    public override int Read(Span<byte> buffer)
    {
        try
        {
            return (unpacked ??= unpack(Inner)).Read(buffer);
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw new InvalidDataException(error.Message, error);
        }
    }

    protected override void Dispose(bool disposing)
    {
        unpacked?.Dispose();
        base.Dispose(disposing);
    }

    private static bool IsDamage(Exception error) => error is not (InvalidInputException or OperationCanceledException or OutOfMemoryException);
}
