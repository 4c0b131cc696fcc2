using System.Threading.RateLimiting;
using Microsoft.AspNetCore.WebUtilities;
using Sbm.Jobs;
using Sbm.Jobs.Storage;

namespace Sbm.Api.Http;

/// <summary>
/// One request's turn at work whose cost grows with a network. Only a few requests have a turn at once, so the rest of
/// the API stays quick, and small networks have a gate of their own, so they never wait behind large ones.
/// A large request is refused when memory runs short, before that can harm another.
/// </summary>
internal sealed class HeavyWork(HeavyWork.Gates gates, MemoryWatch memory, Interruption interruption) : IDisposable
{
    /// <summary>In nodes and edges: about a tenth of a second of work.</summary>
    public const int LargeSize = 250_000;

    /// <summary>The same, in bytes of text.</summary>
    public const int LargeBytes = 8 * LargeSize;

    private static readonly TimeSpan MemoryInterval = TimeSpan.FromMilliseconds(10);

    private RateLimitLease? turn;
    private Timer? memoryTimer;
    private bool turnIsLarge;

    /// <summary>Waits for a turn, unless the request has one that will do. It lasts until <see cref="Leave"/> or the request's end.</summary>
    public async Task EnterAsync(long size, CancellationToken cancellation)
    {
        var large = size >= LargeSize;
        if (turn is not null && (turnIsLarge || !large))
        {
            return;
        }

        Leave();
        (turn, turnIsLarge) = (await (large ? gates.Large : gates.Small).AcquireAsync(1, cancellation), large);
        if (!turn.IsAcquired)
        {
            throw new ProblemException(503, "busy", "Too many large requests are waiting. Try again shortly.") { RetryAfter = TimeSpan.FromSeconds(5) };
        }

        memoryTimer = large ? new Timer(_ => GiveUpIfShort(), null, MemoryInterval, MemoryInterval) : null;
    }

    /// <summary>Gives up the turn during something that may wait for other requests, and takes one again afterwards.</summary>
    public async Task<T> WithoutTurnAsync<T>(Func<Task<T>> wait, CancellationToken cancellation)
    {
        long? size = turn is null ? null : turnIsLarge ? LargeSize : 0;
        Leave();
        var result = await wait();
        if (size is { } needed)
        {
            await EnterAsync(needed, cancellation);
        }

        return result;
    }

    public void Leave()
    {
        memoryTimer?.Dispose();
        turn?.Dispose();
        (turn, memoryTimer) = (null, null);
    }

    /// <summary>Writes an answer to a buffer, and gives up the turn before it is sent, so that a slow client does not hold it.</summary>
    public async Task<IResult> RenderAsync(long size, string contentType, string? fileName, Action<Stream> write, CancellationToken cancellation)
    {
        await EnterAsync(size, cancellation);
        var buffer = new FileBufferingWriteStream(memoryThreshold: 1 << 20, tempFileDirectoryAccessor: Path.GetTempPath);
        try
        {
            write(new CancellableStream(buffer, cancellation));
            return new Download(buffer, contentType, fileName);
        }
        catch
        {
            await buffer.DisposeAsync();
            throw;
        }
        finally
        {
            Leave();
        }
    }

    public void Dispose() => Leave();

    private void GiveUpIfShort()
    {
        if (interruption.Reason is null && memory.IsShort())
        {
            interruption.Impose(Problems.OutOfMemory());
        }
    }

    internal sealed class Gates(LimitSettings limits) : IDisposable
    {
        public ConcurrencyLimiter Large { get; } = new(new() { PermitLimit = limits.HeavyRequests, QueueLimit = 100 });

        public ConcurrencyLimiter Small { get; } = new(new() { PermitLimit = 2 * Environment.ProcessorCount, QueueLimit = 10_000 });

        public void Dispose()
        {
            Large.Dispose();
            Small.Dispose();
        }
    }
}
