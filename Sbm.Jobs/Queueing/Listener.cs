using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Npgsql;
using Sbm.Jobs.Storage;

namespace Sbm.Jobs.Queueing;

/// <summary>
/// Hears a channel of PostgreSQL's notifications, on a connection outside the pool. Some are lost while it reconnects,
/// and a connection pooler may pass on none, so whoever waits for one must also look now and then.
/// </summary>
internal abstract class Listener(string channel, Databases databases, ILogger logger) : BackgroundService
{
    protected abstract void Hear(string payload);

    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        Outage.OutlastAsync(() => ListenAsync(stoppingToken), logger, stoppingToken);

    private async Task<bool> ListenAsync(CancellationToken stopping)
    {
        await using var session = databases.CreateSession();
        session.Notification += (_, notification) => Hear(notification.Payload);
        await session.OpenAsync(stopping);
        await using var listen = new NpgsqlCommand($"LISTEN {channel}", session);
        await listen.ExecuteNonQueryAsync(stopping);
        while (true)
        {
            await session.WaitAsync(stopping);
        }
    }
}
