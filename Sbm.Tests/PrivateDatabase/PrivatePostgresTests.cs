using Npgsql;
using Sbm.Jobs.PrivateDatabase;
using Sbm.Tests.Service;

namespace Sbm.Tests.PrivateDatabase;

public sealed class PrivatePostgresTests : IDisposable
{
    // Only its owner can enter this folder, which matters when the tests run as root.
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("sbm-test-");

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public async Task Data_under_a_long_private_path_outlives_the_server_and_has_one_user_at_a_time()
    {
        var data = Path.Combine(folder.FullName, "it's a folder", new string('x', 120));
        await using (var first = await PrivatePostgres.StartAsync(data, durable: false))
        {
            await QueryAsync(first, "CREATE TABLE kept AS SELECT 42 AS answer");
            Assert.Equal("", await QueryAsync(first, "SHOW listen_addresses"));
            var refusal = await Assert.ThrowsAsync<PrivateDatabaseException>(() => PrivatePostgres.StartAsync(data));
            Assert.Contains("in use", refusal.Message);

            await first.StopServerAsync();
            await Assert.ThrowsAsync<NpgsqlException>(() => QueryAsync(first, "SELECT 1"));
            await first.StartServerAsync();
            Assert.Equal(42, await QueryAsync(first, "SELECT answer FROM kept"));
        }

        Assert.Equal(["lock", "postgres"], Directory.GetFileSystemEntries(data).Select(Path.GetFileName).Order());
        await using var second = await PrivatePostgres.StartAsync(data, durable: false);
        Assert.Equal(42, await QueryAsync(second, "SELECT answer FROM kept"));
    }

    [Fact]
    public async Task After_a_power_cut_it_starts_whatever_the_process_file_names_and_leaves_that_process_alone()
    {
        var processFile = Path.Combine(folder.FullName, "postgres", "postmaster.pid");
        await using var server = await PrivatePostgres.StartAsync(folder.FullName, durable: false);
        var lines = File.ReadAllLines(processFile);

        // Another server of the same account, which a reboot has given the id that ours had an hour ago.
        var other = await TestDatabase.CreateAsync();
        var stranger = await TestDatabase.QueryAsync<string>(other, "SELECT split_part(pg_read_file('postmaster.pid'), E'\\n', 1)");
        var started = await TestDatabase.QueryAsync<DateTime>(other, "SELECT pg_postmaster_start_time()");
        var anHourBefore = new DateTimeOffset(started.AddHours(-1)).ToUnixTimeSeconds();
        foreach (var stale in (string[])[string.Join('\n', [stranger, lines[1], $"{anHourBefore}", .. lines[3..]]), "", "\0\0\0"])
        {
            await server.StopServerAsync();
            File.WriteAllText(processFile, stale);

            await server.StartServerAsync();

            Assert.Equal(1, await QueryAsync(server, "SELECT 1"));
        }

        Assert.Equal(started, await TestDatabase.QueryAsync<DateTime>(other, "SELECT pg_postmaster_start_time()"));
    }

    [Fact]
    public async Task A_server_that_runs_but_refuses_every_connection_has_not_started()
    {
        await using var server = await PrivatePostgres.StartAsync(folder.FullName, durable: false);
        File.WriteAllText(Path.Combine(folder.FullName, "postgres", "pg_hba.conf"), "local all all reject\n");

        var refusal = await Assert.ThrowsAsync<PrivateDatabaseException>(server.StartServerAsync);

        Assert.Contains("pg_hba.conf rejects", refusal.Message);
    }

    [Fact]
    public async Task It_keeps_nothing_in_the_shared_memory_that_a_logout_removes()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only systemd removes it.");

        var mappings = await TestDatabase.QueryAsync<string>(await TestDatabase.CreateAsync(), "SELECT pg_read_file('/proc/self/maps')");

        Assert.Contains("postgres", mappings);
        Assert.DoesNotContain("/dev/shm/", mappings);
    }

    [Fact]
    public async Task Data_of_a_version_that_is_not_installed_is_left_alone()
    {
        var cluster = folder.CreateSubdirectory("postgres");
        File.WriteAllText(Path.Combine(cluster.FullName, "PG_VERSION"), "99\n");

        var refusal = await Assert.ThrowsAsync<PrivateDatabaseException>(() => PrivatePostgres.StartAsync(folder.FullName));

        Assert.Contains("PostgreSQL 99", refusal.Message);
        Assert.Single(cluster.GetFileSystemInfos());
    }

    private static async Task<object> QueryAsync(PrivatePostgres server, string query)
    {
        await using var source = NpgsqlDataSource.Create(server.ConnectionString);
        await using var command = source.CreateCommand(query);
        return await command.ExecuteScalarAsync();
    }
}
