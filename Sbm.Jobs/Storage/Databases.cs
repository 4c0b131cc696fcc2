using System.Data.Common;
using Hangfire.PostgreSql;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using Npgsql;

namespace Sbm.Jobs.Storage;

/// <summary>Opens views of the service's database.</summary>
internal sealed class Databases : IDisposable
{
    /// <summary>Contexts are not pooled. One that met an outage would keep its half-prepared command, and fail a later request with it.</summary>
    private readonly DbContextOptions<SbmDatabase> options;
    private readonly TimeSpan longestSilence;

    public Databases(string connectionString, WorkerSettings worker)
    {
        var given = new DbConnectionStringBuilder { ConnectionString = new NpgsqlConnectionStringBuilder(connectionString).ConnectionString };
        var builder = new NpgsqlConnectionStringBuilder(connectionString) { Enlist = true, ClientEncoding = "UTF8" };

        // Npgsql's defaults would let one process take all of PostgreSQL's connections, keep a request waiting
        // for 15 s in an outage, and give up on the deletion of a large network.
        builder.MaxPoolSize = given.ContainsKey("Maximum Pool Size") ? builder.MaxPoolSize : 16 + (3 * worker.Threads);
        builder.ConnectionIdleLifetime = given.ContainsKey("Connection Idle Lifetime") ? builder.ConnectionIdleLifetime : 30;
        builder.Timeout = given.ContainsKey("Timeout") ? builder.Timeout : 5;
        builder.CommandTimeout = given.ContainsKey("Command Timeout") ? builder.CommandTimeout : 120;

        // Polls and heartbeats repeat a few statements, which take PostgreSQL longer to plan than to run.
        builder.MaxAutoPrepare = given.ContainsKey("Max Auto Prepare") ? builder.MaxAutoPrepare : 64;
        longestSilence = TimeSpan.FromSeconds(Math.Max(worker.LeaseSeconds, 10));
        ConnectionString = builder.ConnectionString;
        options = new DbContextOptionsBuilder<SbmDatabase>()
            .UseNpgsql(ConnectionString, npgsql => npgsql.MigrationsHistoryTable(SchemaMigration.HistoryTable))
            .UseSnakeCaseNamingConvention()
            .Options;
    }

    /// <summary>Hangfire must use this very string, or it cannot share a transaction.</summary>
    public string ConnectionString { get; }

    /// <summary>Hangfire's. <see cref="SchemaMigration"/> sets their schema before anything is queued.</summary>
    public PostgreSqlStorageOptions QueueOptions { get; } = new()
    {
        PrepareSchemaIfNecessary = false,
        EnableTransactionScopeEnlistment = true,

        // Its locks are held for milliseconds, and one that a lost connection leaves behind stalls a slot for this long.
        DistributedLockTimeout = TimeSpan.FromSeconds(5),
    };

    public SbmDatabase OpenFor(string owner) => new(options, owner, longestSilence);

    public SbmDatabase OpenForAllOwners() => new(options, owner: null, longestSilence);

    /// <summary>A connection outside the pool, whose locks and subscriptions end when it closes.</summary>
    public NpgsqlConnection CreateSession() =>
        new(new NpgsqlConnectionStringBuilder(ConnectionString) { Pooling = false, KeepAlive = 10 }.ConnectionString);

    public void Dispose()
    {
        using var connection = new NpgsqlConnection(ConnectionString);
        NpgsqlConnection.ClearPool(connection);
    }

    /// <summary>Lets <c>dotnet ef migrations add</c> read the model.</summary>
    internal sealed class DesignTime : IDesignTimeDbContextFactory<SbmDatabase>
    {
        public SbmDatabase CreateDbContext(string[] args) => new Databases("Host=localhost", new WorkerSettings()).OpenForAllOwners();
    }
}
