using System.Security.Cryptography;
using System.Text;
using Hangfire.PostgreSql;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace Sbm.Jobs.Storage;

/// <summary>Makes or upgrades our tables and Hangfire's at start. Processes that start together take turns.</summary>
internal sealed class SchemaMigration(Databases databases, ILogger<SchemaMigration> logger) : IHostedService
{
    public const string HistoryTable = "sbm_migrations";

    /// <summary>
    /// Releases up to 0.2.0 kept their history in EF Core's usual table, which other programs use too. The row that is added
    /// there keeps those releases from starting on the upgraded database.
    /// </summary>
    private const string AdoptHistory = $"""
        DO $$ BEGIN
            IF NOT EXISTS (SELECT FROM pg_tables WHERE schemaname = current_schema() AND tablename = '{HistoryTable}') THEN
                IF EXISTS (SELECT FROM "__EFMigrationsHistory" WHERE migration_id = '20261218233415_Initial') THEN
                    CREATE TABLE {HistoryTable} (LIKE "__EFMigrationsHistory" INCLUDING ALL);
                    INSERT INTO {HistoryTable} SELECT * FROM "__EFMigrationsHistory" WHERE migration_id IN (
                        '20261218233415_Initial', '20261219235500_RicherNetworks', '20261220030000_UploadKeysAndTurns', '20270102080000_EdgesWithTimes');
                    INSERT INTO "__EFMigrationsHistory" VALUES ('see {HistoryTable}', '');
                END IF;
            END IF;
        EXCEPTION WHEN undefined_table OR undefined_column OR insufficient_privilege THEN
            NULL;
        END $$
        """;

    private const string OtherProcess = "the lock on the schema, which another sbm process holds while it upgrades the database. "
        + "If none is starting, end the session that pg_locks shows with an advisory lock";

    public Task StartAsync(CancellationToken cancellationToken) =>
        Outage.OutlastAsync(() => MigrateAsync(cancellationToken), logger, cancellationToken, IsWrongConnectionString);

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>At start, a database that is down is waited for, but a wrong password or name is reported at once.</summary>
    private static bool IsWrongConnectionString(Exception error) => error is NpgsqlException { IsTransient: false };

    /// <summary>Each installation in a database has a queue of its own. Hangfire puts the name into its SQL as it is.</summary>
    private static string QueueSchemaOf(string schema) =>
        schema == "public" ? "hangfire"
        : schema.Length <= 50 && schema.All(letter => char.IsAsciiLetterLower(letter) || char.IsAsciiDigit(letter) || letter == '_') ? $"hangfire_{schema}"
        : $"hangfire_{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(schema)))[..16]}";

    private async Task<bool> MigrateAsync(CancellationToken cancellation)
    {
        await using var session = databases.CreateSession();
        var opening = DatabaseFitness.OpenAsync(session, databases, cancellation);
        await opening.SayingWhileSlowAsync(() => logger.StartIsSlow("the database to answer"));
        databases.QueueOptions.SchemaName = QueueSchemaOf(await opening);
        await session.ValueAsync<object>("SELECT pg_advisory_lock(hashtext('sbm schema'), 0)", cancellation)
            .SayingWhileSlowAsync(() => logger.StartIsSlow(OtherProcess));
        await UpgradeAsync(session, cancellation)
            .SayingWhileSlowAsync(() => logger.StartIsSlow("the upgrade of the tables, which a backup or a process of an earlier release holds up"));
        return true;
    }

    private async Task UpgradeAsync(NpgsqlConnection session, CancellationToken cancellation)
    {
        await session.ValueAsync<object>(AdoptHistory, cancellation);
        await using var database = databases.OpenForAllOwners();
        var applied = await database.Database.GetAppliedMigrationsAsync(cancellation);
        if (applied.Except(database.Database.GetMigrations()).FirstOrDefault() is { } unknown)
        {
            throw new UnfitDatabaseException(
                $"A newer release of sbm has upgraded this database (migration {unknown}). Run that release, or restore a backup from before the upgrade.");
        }

        await database.Database.MigrateAsync(cancellation);

        // Deliveries in a queue that was shared, or that a dump left out, are void. Housekeeping makes them again.
        var queue = databases.QueueOptions.SchemaName;
        await session.ValueAsync<object>(
            $"UPDATE batches SET delivery_id = 0 WHERE delivery_id IS NOT NULL AND to_regclass('{queue}.jobqueue') IS NULL", cancellation);
        PostgreSqlObjectsInstaller.Install(session, queue);
    }
}
