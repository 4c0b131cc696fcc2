using System.Security.Authentication;
using Npgsql;

namespace Sbm.Jobs.Storage;

/// <summary>Finds at the start what would otherwise make jobs fail later.</summary>
internal static class DatabaseFitness
{
    /// <summary>Opens a session, and returns the schema that its tables go into.</summary>
    /// <exception cref="UnfitDatabaseException">The database, or the way to it, will not do.</exception>
    public static async Task<string> OpenAsync(NpgsqlConnection session, Databases databases, CancellationToken cancellation)
    {
        try
        {
            await session.OpenAsync(cancellation);
        }
        catch (NpgsqlException error) when (error.InnerException is AuthenticationException refusal)
        {
            throw new UnfitDatabaseException(
                $"The database's certificate was not accepted: {refusal.GetBaseException().Message.TrimEnd('.')}. Check that it is valid for this host name, "
                + "and name the file of its authority in ConnectionStrings__Sbm, as sslrootcert or Root Certificate.");
        }

        await RequireOwnSessionAsync(session, databases, cancellation);

        // SQL_ASCII stores any bytes as they come.
        if (await session.ValueAsync<string>("SHOW server_encoding", cancellation) is not ("UTF8" or "SQL_ASCII") and var encoding)
        {
            throw new UnfitDatabaseException($"The database has the encoding {encoding}, which cannot hold every name. Make one with "
                + "`createdb --encoding UTF8 --template template0`, and restore a dump of this one into it if it has data.");
        }

        return await session.ValueAsync<string?>("SELECT current_schema()", cancellation)
            ?? throw new UnfitDatabaseException("No schema of the database's search path exists. Create it, or change the search path.");
    }

    /// <summary>Runs SQL, and returns the first value of its answer, however long that takes.</summary>
    public static async Task<T> ValueAsync<T>(this NpgsqlConnection session, string sql, CancellationToken cancellation)
    {
        await using var command = new NpgsqlCommand(sql, session) { CommandTimeout = 0 };
        return await command.ExecuteScalarAsync(cancellation) is T value ? value : default!;
    }

    /// <summary>A pooler in transaction mode lends a session's server process to others, or gives the session another.</summary>
    private static async Task RequireOwnSessionAsync(NpgsqlConnection session, Databases databases, CancellationToken cancellation)
    {
        Task<int> ProcessOf(NpgsqlConnection connection) => connection.ValueAsync<int>("SELECT pg_backend_pid()", cancellation);
        var own = await ProcessOf(session);
        var isSteady = await ProcessOf(session) == own;
        await using var other = databases.CreateSession();
        await other.OpenAsync(cancellation);
        if (!isSteady || await ProcessOf(other) == own || await ProcessOf(session) != own)
        {
            throw new UnfitDatabaseException("The database is behind a pooler in transaction mode, such as PgBouncer, which loses the locks and "
                + "notifications that sbm needs. Connect to PostgreSQL itself, or to the pooler's port for session mode.");
        }
    }
}
