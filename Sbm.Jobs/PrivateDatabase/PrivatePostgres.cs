using System.Globalization;
using Npgsql;

namespace Sbm.Jobs.PrivateDatabase;

/// <summary>
/// A PostgreSQL server that lives as long as this object, and whose data outlives it. It has no port: it listens on
/// a socket in a folder that only its owner can enter.
/// </summary>
internal sealed class PrivatePostgres : IAsyncDisposable
{
    private const string Name = "sbm";
    private const string LogName = "server.log";
    private const string LostSocket = "its socket is gone";
    private const int MostStartAttempts = 60;

    private readonly FileStream hold;
    private readonly string cluster;
    private readonly ServerProcess process;
    private readonly SocketDirectory sockets;
    private readonly bool durable;

    private PrivatePostgres(string dataDirectory, string programDirectory, bool durable)
    {
        hold = Lock(dataDirectory);
        cluster = ClusterIn(dataDirectory);
        process = new ServerProcess(cluster);
        sockets = new SocketDirectory(dataDirectory);
        this.durable = durable;
        ProgramDirectory = programDirectory;
    }

    /// <summary>Leads to the database <c>sbm</c>, as a superuser.</summary>
    public string ConnectionString => ConnectionStringOf(Name);

    /// <summary>The folder of the PostgreSQL programs in use.</summary>
    public string ProgramDirectory { get; }

    private string[] Settings =>
    [
        "listen_addresses=''",
        $"unix_socket_directories='{sockets.Location}'",
        "max_connections=300",
        "jit=off",
        $"fsync={(durable ? "on" : "off")}",

        // The log is never cut, so it holds only what is out of the ordinary.
        "log_checkpoints=off",

        // At a logout, systemd's RemoveIPC deletes the other kinds.
        "dynamic_shared_memory_type=mmap",
    ];

    /// <summary>Starts the server on the data in a directory, which is made if need be.</summary>
    /// <param name="dataDirectory">Where the data is kept.</param>
    /// <param name="programDirectory">The folder of PostgreSQL's programs, or null for <c>Sbm__PostgresDirectory</c> and then the usual places.</param>
    /// <param name="durable">False is faster, but the data will not survive a power cut.</param>
    public static async Task<PrivatePostgres> StartAsync(string dataDirectory, string? programDirectory = null, bool durable = true)
    {
        if (OperatingSystem.IsWindows())
        {
            throw new PrivateDatabaseException("There is no private database on Windows. Install PostgreSQL, and set ConnectionStrings__Sbm.");
        }

        dataDirectory = Path.GetFullPath(dataDirectory);
        var versionFile = Path.Combine(ClusterIn(dataDirectory), "PG_VERSION");
        int? dataVersion = File.Exists(versionFile) ? int.Parse(await File.ReadAllTextAsync(versionFile), CultureInfo.InvariantCulture) : null;
        programDirectory ??= Environment.GetEnvironmentVariable("Sbm__PostgresDirectory");
        var server = new PrivatePostgres(dataDirectory, await PostgresPrograms.FindAsync(dataVersion, programDirectory), durable);
        try
        {
            await server.OpenAsync();
            return server;
        }
        catch
        {
            await server.DisposeAsync();
            throw;
        }
    }

    /// <summary>Makes a database on this server unless it is there, and returns its connection string.</summary>
    public async Task<string> CreateDatabaseAsync(string name)
    {
        await using var connection = Connect();
        await connection.OpenAsync();
        await using var find = new NpgsqlCommand("SELECT 1 FROM pg_database WHERE datname = $1", connection) { Parameters = { new() { Value = name } } };
        if (await find.ExecuteScalarAsync() is null)
        {
            await using var create = new NpgsqlCommand($"CREATE DATABASE {new NpgsqlCommandBuilder().QuoteIdentifier(name)}", connection);
            await create.ExecuteNonQueryAsync();
        }

        return ConnectionStringOf(name);
    }

    /// <summary>Starts the server, after stopping any that runs on this data. The connection string stays the same.</summary>
    public async Task StartServerAsync()
    {
        // The server survives a kill -9 of its parent.
        await StopServerAsync();
        process.Forget();
        await sockets.RenewAsync();
        for (var attempt = 1; await TryStartServerAsync() is { } complaint; attempt++)
        {
            // The processes of a killed server take a moment to notice.
            if (attempt == MostStartAttempts || !complaint.Contains("is still in use", StringComparison.Ordinal))
            {
                var freeBytes = new DriveInfo(cluster).AvailableFreeSpace;
                throw new PrivateDatabaseException(
                    $"PostgreSQL did not start in {cluster}, where {freeBytes >> 20} MiB are free:\n{complaint}");
            }

            await Task.Delay(TimeSpan.FromSeconds(1));
        }
    }

    /// <summary>Stops the server if it runs, and keeps the hold on the data directory.</summary>
    public async Task StopServerAsync()
    {
        try
        {
            if (process.IsRunning())
            {
                await RunAsync("pg_ctl", cluster, path => ["stop", "--wait", "--mode=fast", "--pgdata", path]);
            }
        }
        catch (PrivateDatabaseException) when (!process.IsRunning())
        {
            // It ended by itself meanwhile.
        }
    }

    /// <summary>Says what only a new start will cure, or null. A server that is busy, or recovers by itself, needs none.</summary>
    public async Task<string?> FindFaultAsync(CancellationToken cancellation)
    {
        if (!process.IsRunning())
        {
            return "it has stopped";
        }

        try
        {
            await using var connection = Connect();
            await connection.OpenAsync(cancellation);
            return null;
        }
        catch (PostgresException refusal) when (!refusal.IsTransient)
        {
            return $"it refuses connections: {refusal.MessageText}";
        }
        catch (NpgsqlException)
        {
            return sockets.HasSocket ? null : LostSocket;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await using (hold)
        {
            await StopServerAsync();
            sockets.Remove();
        }
    }

    private async Task OpenAsync()
    {
        if (!Directory.Exists(cluster))
        {
            await InitialiseAsync();
        }

        await ServerAccount.TakeOwnershipAsync(cluster);
        await StartServerAsync();
        await CreateDatabaseAsync(Name);
    }

    // The cluster gets its name only once it is whole, so an interrupted first start leaves nothing half made.
    private async Task InitialiseAsync()
    {
        var draft = cluster + ".new";
        if (Directory.Exists(draft))
        {
            Directory.Delete(draft, recursive: true);
        }

        await ServerAccount.CreatePrivateDirectoryAsync(draft);
        string[] syncing = durable ? [] : ["--no-sync"];
        await RunAsync("initdb", draft, path => ["--pgdata", path, "--username", Name, "--auth-local=trust", "--auth-host=reject", "--encoding=UTF8", "--locale=C", .. syncing]);
        Directory.Move(draft, cluster);
    }

    /// <summary>Returns null once the server answers, and otherwise what went wrong, such as the end of its log.</summary>
    private async Task<string?> TryStartServerAsync()
    {
        var log = Path.Combine(cluster, LogName);
        IEnumerable<string> LogLines() => File.Exists(log) ? File.ReadLines(log) : [];
        var earlierLines = LogLines().Count();
        var settings = string.Join(' ', Settings.Select(setting => $"-c {setting}"));
        try
        {
            // pg_ctl gives the server a session of its own, so Ctrl-C does not reach it before the jobs have been put away.
            await RunAsync("pg_ctl", cluster, path =>
                ["start", "--wait", "--timeout=600", "--pgdata", path, "--log", Path.Combine(path, LogName), "-o", settings]);

            // On a full disk it may start, and then refuse every connection. A socket lost since the start is for the watch to cure.
            var fault = await FindFaultAsync(CancellationToken.None);
            return fault == LostSocket ? null : fault;
        }
        catch (PrivateDatabaseException failure)
        {
            return string.Join('\n', LogLines().Skip(earlierLines).TakeLast(8).DefaultIfEmpty(failure.Message));
        }
    }

    private NpgsqlConnection Connect() => new(ConnectionStringOf("postgres") + ";Pooling=false");

    private Task RunAsync(string program, string directory, Func<string, string[]> arguments) =>
        ServerAccount.RunAsync(Path.Combine(ProgramDirectory, program), directory, arguments);

    private string ConnectionStringOf(string database) =>
        new NpgsqlConnectionStringBuilder { Host = sockets.Location, Username = Name, Database = database }.ConnectionString;

    private static string ClusterIn(string dataDirectory) => Path.Combine(dataDirectory, "postgres");

    private static FileStream Lock(string dataDirectory)
    {
        try
        {
            Directory.CreateDirectory(dataDirectory);
            return new FileStream(Path.Combine(dataDirectory, "lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new PrivateDatabaseException(
                $"The data directory {dataDirectory} is in use or cannot be written. Stop the sbm that uses it, or set Sbm__DataDirectory to another folder. ({failure.Message})", failure);
        }
    }
}
