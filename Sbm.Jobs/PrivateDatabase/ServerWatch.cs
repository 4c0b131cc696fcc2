using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Sbm.Jobs.PrivateDatabase;

/// <summary>Starts the private database again whenever it needs that. If it will not start, this stops the service.</summary>
internal sealed class ServerWatch(PrivatePostgres server, IHostApplicationLifetime lifetime, ILogger<ServerWatch> logger)
    : BackgroundService
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(2);

    /// <summary>Why it stopped the service, if it did.</summary>
    public PrivateDatabaseException? Failure { get; private set; }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        try
        {
            while (true)
            {
                await Task.Delay(Interval, stoppingToken);
                if (await server.FindFaultAsync(stoppingToken) is { } fault)
                {
                    logger.RestartingDatabase(fault);
                    await server.StartServerAsync();
                }
            }
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            Failure = new PrivateDatabaseException($"The private database could not be started again. {error.Message}", error);
            lifetime.StopApplication();
        }
    }
}
