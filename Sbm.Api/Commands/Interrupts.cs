using System.Runtime.InteropServices;

namespace Sbm.Api.Commands;

/// <summary>Turns the first Ctrl-C, SIGTERM or closed terminal into a request to wind up. The second ends the process as usual.</summary>
internal sealed class Interrupts : IDisposable
{
    private readonly CancellationTokenSource first = new();
    private readonly PosixSignalRegistration[] registrations;

    public Interrupts() => registrations = [.. new[] { PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP }.Select(signal => PosixSignalRegistration.Create(signal, Handle))];

    public CancellationToken Token => first.Token;

    /// <summary>A program that started us can close a pipe on any system, and does so too by dying.</summary>
    public void WatchForEndOf(Stream input) => new Thread(() =>
    {
        try
        {
            input.CopyTo(Stream.Null);
            first.Cancel();
        }
        catch (ObjectDisposedException)
        {
            // The work ended first.
        }
    })
    { IsBackground = true }.Start();

    public void Dispose()
    {
        Array.ForEach(registrations, registration => registration.Dispose());
        first.Dispose();
    }

    private void Handle(PosixSignalContext context)
    {
        if (!first.IsCancellationRequested)
        {
            context.Cancel = true;
            _ = first.CancelAsync();
        }
    }
}
