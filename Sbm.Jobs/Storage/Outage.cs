using System.Net.Sockets;
using System.Transactions;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace Sbm.Jobs.Storage;

/// <summary>Tells a database that is away for now from a fault of ours, and waits for it to come back.</summary>
internal static class Outage
{
    private static readonly TimeSpan RetryInterval = TimeSpan.FromMilliseconds(500);

    /// <summary>EF Core, Hangfire and System.Transactions each wrap the error that Npgsql threw.</summary>
    public static bool Explains(Exception? error) => error switch
    {
        null => false,

        // A fatal error ends or refuses a session, as during a restore. A database is read-only during a failover.
        PostgresException refused => refused.IsTransient || refused.InvariantSeverity == "FATAL" || refused.SqlState == PostgresErrorCodes.ReadOnlySqlTransaction,
        NpgsqlException or SocketException or TransactionException => true,
        _ => Explains(error.InnerException),
    };

    /// <summary>An outage that does not end by itself: somebody must make room.</summary>
    public static bool IsFullDisk(Exception? error) =>
        error is PostgresException { SqlState: PostgresErrorCodes.DiskFull } || (error is not null && IsFullDisk(error.InnerException));

    /// <summary>Repeats an operation until the database answers. It must be safe to repeat, since a commit's reply can be lost.</summary>
    public static async Task<T> OutlastAsync<T>(Func<Task<T>> operation, ILogger logger, CancellationToken cancellation, Func<Exception, bool>? isHopeless = null)
    {
        for (var failures = 0; ; failures++)
        {
            try
            {
                return await operation();
            }
            catch (Exception error) when (Explains(error) && isHopeless?.Invoke(error) != true)
            {
                if (failures % 20 == 0)
                {
                    logger.DatabaseUnavailable(error.GetBaseException().Message);
                }
            }

            await Task.Delay(RetryInterval, cancellation);
        }
    }
}
