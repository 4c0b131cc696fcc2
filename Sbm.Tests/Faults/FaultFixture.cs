using Sbm.Benchmarks.Service;

namespace Sbm.Tests.Faults;

/// <summary>A PostgreSQL of its own, an API process and a worker process, with short timeouts.</summary>
public sealed class FaultFixture : IAsyncLifetime
{
    /// <summary>A worker that has just started on a busy machine can take over two seconds to send its first heartbeat.</summary>
    private const int LeaseSeconds = 4;

    internal Installation Installation { get; private set; }

    internal ServiceClient Api { get; private set; }

    /// <summary>The one worker that runs between tests. A test that ends it calls <see cref="ReplaceWorkerAsync"/>.</summary>
    internal ChildProcess Worker { get; private set; }

    /// <summary>A fit and a sample, with their undisturbed findings.</summary>
    internal LongJob[] Jobs { get; private set; }

    public async ValueTask InitializeAsync()
    {
        Installation = await Installation.CreateAsync(durable: false);
        Installation.Settings["Sbm__Worker__Threads"] = "2";
        Installation.Settings["Sbm__Worker__LeaseSeconds"] = $"{LeaseSeconds}";
        Installation.Settings["Sbm__Worker__CheckpointSeconds"] = "0.05";
        var starting = Installation.StartWorkerAsync();
        Api = await Installation.StartApiAsync();
        Worker = await starting;
        Jobs = await LongJob.MeasureAsync(Api);
    }

    public ValueTask DisposeAsync() => Installation.DisposeAsync();

    internal async Task<ChildProcess> ReplaceWorkerAsync(params (string, string)[] settings) => Worker = await Installation.StartWorkerAsync(settings);
}
