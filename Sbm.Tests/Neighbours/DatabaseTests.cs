using System.ComponentModel.DataAnnotations;
using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Npgsql;
using Sbm.Api.Hosting;
using Sbm.Benchmarks.Service;
using Sbm.Jobs.Storage;
using Sbm.Tests.Commands;
using Sbm.Tests.Service;

namespace Sbm.Tests.Neighbours;

/// <summary>Databases as hosts hand them out.</summary>
public sealed class DatabaseTests
{
    private static readonly Dictionary<string, string> ShortLease = new() { ["Sbm:Worker:LeaseSeconds"] = "2" };

    [Theory]
    [InlineData("postgres://u:p%40%2Fw;d@db.example:6432/lab?sslmode=verify-full",
        "Username=u;Password=\"p@/w;d\";Host=db.example;Port=6432;Database=lab;SSL Mode=VerifyFull")]
    [InlineData("postgresql://u:p@w@[::1]/lab?channel_binding=require&sslrootcert=system",
        "Username=u;Password=p@w;Host=::1;Database=lab;Channel Binding=Require")]
    [InlineData("postgres://a:1,b:2/lab", "Host=a:1,b:2;Database=lab")]
    [InlineData("postgres:///lab?host=/run/postgresql", "Database=lab;Host=/run/postgresql")]
    [InlineData(@"host=db port=5433 dbname=lab password='a b\'c;'", "Host=db;Port=5433;Database=lab;Password=\"a b'c;\"")]
    [InlineData("host=db; database=lab; username=u", "Host=db;Database=lab;Username=u")]
    [InlineData("host=db;ssl mode=require", "Host=db;SSL Mode=Require")]
    public void An_address_is_read_in_any_usual_form(string address, string meant) =>
        Assert.Equal(new NpgsqlConnectionStringBuilder(meant).ConnectionString, DatabaseAddress.Read(address));

    [Theory]
    [InlineData("postgres://u:secret@db/lab?pgbouncer=true")]
    [InlineData("postgres://u:secret/x@db/lab")]
    [InlineData("postgres://u:secret@db:port/lab")]
    [InlineData("host=db password=a secret=b")]
    [InlineData("Password=secret")]
    public void One_that_cannot_be_read_is_refused_without_its_password(string address) =>
        Assert.DoesNotContain("secret", Assert.Throws<ValidationException>(() => DatabaseAddress.Read(address)).Message);

    [Fact]
    public async Task A_pooler_serves_in_session_mode_and_is_refused_in_transaction_mode()
    {
        var direct = new NpgsqlConnectionStringBuilder(await TestDatabase.CreateAsync());
        await using var bySession = await Neighbour.PoolerAsync(direct.Host, "session");
        await using var byTransaction = await Neighbour.PoolerAsync(direct.Host, "transaction");
        string Through(Neighbour pooler) => DatabaseAddress.Read($"postgres://sbm@127.0.0.1:{pooler.Port}/{direct.Database}");

        Assert.Contains("transaction mode", await RefusalAsync(Through(byTransaction)));

        await using var service = await TestService.StartAsync(connectionString: Through(bySession));
        await service.Client.RunJobAsync(await service.Client.UploadAsync(Cliques.Three), "fit");
    }

    [Fact]
    public async Task A_narrow_encoding_and_a_missing_schema_are_refused_with_their_causes()
    {
        var usual = await TestDatabase.CreateAsync();
        var name = $"latin_{Guid.NewGuid():N}";
        await TestDatabase.QueryAsync<object>(usual, $"CREATE DATABASE {name} ENCODING LATIN1 TEMPLATE template0");

        Assert.Contains("LATIN1", await RefusalAsync($"{usual};Database={name}"));
        Assert.Contains("search path", await RefusalAsync($"{usual};Search Path=absent"));
    }

    [Fact]
    public async Task A_certificate_of_an_unknown_authority_is_refused_with_its_cause()
    {
        using var key = ECDsa.Create();
        using var certificate = new CertificateRequest("CN=localhost", key, HashAlgorithmName.SHA256)
            .CreateSelfSigned(DateTimeOffset.Now.AddDays(-1), DateTimeOffset.Now.AddDays(1));
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        var refusal = RefusalAsync(DatabaseAddress.Read($"postgres://sbm@{server.LocalEndpoint}/sbm?sslmode=verify-ca&gssencmode=disable"));

        // The client asks for TLS in eight bytes, and a server agrees with one.
        using var client = await server.AcceptTcpClientAsync(TestContext.Current.CancellationToken);
        await client.GetStream().ReadExactlyAsync(new byte[8], TestContext.Current.CancellationToken);
        client.GetStream().Write("S"u8);
        await using var secured = new SslStream(client.GetStream());
        await secured.AuthenticateAsServerAsync(certificate)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);

        Assert.Contains("certificate was not accepted", await refusal);
    }

    [Fact]
    public async Task Two_installations_and_another_program_share_one_database()
    {
        var database = await TestDatabase.CreateAsync();
        await TestDatabase.QueryAsync<object>(database, """
            CREATE SCHEMA "Other Lab";
            CREATE TABLE "__EFMigrationsHistory" ("MigrationId" text, "ProductVersion" text);
            INSERT INTO "__EFMigrationsHistory" VALUES ('20200101000000_Blogs', '5.0');
            """);
        await using var idle = await TestService.StartAsync(role: ServiceRole.Api, connectionString: $"{database};Search Path='\"Other Lab\"'");
        await using var busy = await TestService.StartAsync(connectionString: database);

        var waiting = await idle.Client.StartJobAsync(await idle.Client.UploadAsync(Cliques.Three), "fit");
        await busy.Client.RunJobAsync(await busy.Client.UploadAsync(Cliques.Three), "fit");
        Assert.Equal(1, await busy.QueryAsync<long>("SELECT count(*) FROM hangfire.job"));

        await using var worker = await TestService.StartAsync(role: ServiceRole.Worker, connectionString: idle.ConnectionString);
        Assert.Equal(1, (int)(await idle.Client.AwaitJobAsync(waiting))["attempts"]);
    }

    [Fact]
    public async Task An_installation_that_shared_its_queue_keeps_its_jobs_through_the_upgrade()
    {
        var (dump, database) = (ReleaseDump.Read("0.2.0.json.gz"), await TestDatabase.CreateAsync());
        await TestDatabase.QueryAsync<object>(database, $"{dump.Sql}; ALTER SCHEMA public RENAME TO lab");

        await using var service = await TestService.StartAsync(ShortLease, connectionString: $"{database};Search Path=lab");

        await service.Client.AwaitJobAsync(dump.Queued);
        Assert.Equal(4, await service.QueryAsync<long>("""SELECT count(*) FROM "__EFMigrationsHistory" """));
    }

    [Fact]
    public async Task A_start_that_waits_for_a_lock_says_so()
    {
        using var workspace = new Workspace();
        var database = new NpgsqlConnectionStringBuilder(await TestDatabase.CreateAsync()) { Pooling = false };
        workspace.Variables["ConnectionStrings__Sbm"] = $"postgres://sbm@/{database.Database}?host={database.Host}";
        await using var holder = new NpgsqlConnection(database.ConnectionString);
        await holder.OpenAsync(TestContext.Current.CancellationToken);
        await holder.ValueAsync<object>("SELECT pg_advisory_lock(hashtext('sbm schema'), 0)", TestContext.Current.CancellationToken);
        await using var worker = workspace.StartSbm("worker");

        Assert.Contains("pg_locks", await worker.LineAfterAsync("waiting for the lock on the schema"));
        await holder.CloseAsync();
        await worker.LineAfterAsync("Sbm is waiting for jobs");
    }

    private static async Task<string> RefusalAsync(string connectionString) =>
        (await Assert.ThrowsAsync<UnfitDatabaseException>(() => TestService.StartAsync(role: ServiceRole.Worker, connectionString: connectionString))).Message;
}
