namespace Sbm.Api.Http;

/// <summary>Ends one request's work from outside, with a problem that tells its client why.</summary>
internal sealed class Interruption : IDisposable
{
    /// <summary>How long a shutdown lets requests go on.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(5);

    private readonly CancellationTokenSource source = new();
    private readonly CancellationTokenRegistration onShutdown;
    private ProblemException? imposed;

    public Interruption(IHostApplicationLifetime lifetime) => onShutdown = lifetime.ApplicationStopping.Register(() => source.CancelAfter(Grace));

    public CancellationToken Token => source.Token;

    /// <summary>Null unless it has fired.</summary>
    public ProblemException? Reason => !source.IsCancellationRequested
        ? null
        : imposed ?? new(503, "shutting-down", "The service is stopping. Send the request again when it is back.") { RetryAfter = Grace };

    public void Impose(ProblemException reason)
    {
        imposed = reason;
        source.Cancel();
    }

    /// <summary>The source is left to the collector, since a timer may still impose on it.</summary>
    public void Dispose() => onShutdown.Dispose();
}
