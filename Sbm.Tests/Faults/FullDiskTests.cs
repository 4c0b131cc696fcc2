using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using Sbm.Api.Hosting;
using Sbm.Benchmarks.Service;
using Sbm.Jobs.Storage;
using Sbm.Tests.Commands;
using Sbm.Tests.Service;

namespace Sbm.Tests.Faults;

/// <summary>A test cannot fill a disk, so PostgreSQL is made to refuse as it would then.</summary>
public sealed class FullDiskTests
{
    private const string RefuseBlobs = """
        CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$
        BEGIN
            RAISE disk_full USING MESSAGE = 'No space left on device';
        END $$;
        CREATE TRIGGER refusal BEFORE INSERT ON chunks EXECUTE FUNCTION refuse();
        """;

    [Fact]
    public async Task A_full_disk_is_named_and_logged_and_a_finished_job_waits_for_room()
    {
        var database = await TestDatabase.CreateAsync();
        using var workspace = new Workspace { Variables = { ["ConnectionStrings__Sbm"] = database, ["Sbm__Worker__LeaseSeconds"] = "3" } };
        await using var sbm = workspace.StartSbm($"serve --urls {ServiceClient.AnyPort}");
        await using var api = await ServiceClient.OfAsync(sbm);
        var network = await api.Http.UploadAsync(Cliques.Three);
        await api.Http.RunJobAsync(network, "fit");
        await TestDatabase.QueryAsync<object>(database, RefuseBlobs);

        (await api.Http.SubmitAsync("/v1/networks", "a b")).ExpectProblem(507, "database-full");
        Assert.Contains("No space left on device", await sbm.LineAfterAsync("The database's disk is full"));

        // Its worker reports for longer than a lease, though it can store nothing.
        var job = await api.Http.StartJobAsync(network, "fit");
        await Calls.UntilAsync(() => TestDatabase.QueryAsync<bool>(
            database, "SELECT EXISTS (SELECT FROM batches JOIN jobs ON jobs.id = job_id WHERE heartbeat_at > started_at + '4 s')"));
        await TestDatabase.QueryAsync<object>(database, "DROP TRIGGER refusal ON chunks");

        Assert.Equal(1, (int)(await api.Http.AwaitJobAsync(job))["attempts"]);
    }

    [Theory]
    [InlineData("temp_file_limit = 0")]
    [InlineData("default_transaction_read_only = on")]
    public async Task The_service_is_not_ready_while_its_database_can_write_nothing(string setting)
    {
        await using var service = await TestService.StartAsync(role: ServiceRole.Api);
        (await service.Client.FetchAsync("/health/ready")).Expect(200);

        await service.QueryAsync<object>($"ALTER DATABASE {await service.QueryAsync<string>("SELECT current_database()")} SET {setting}");
        using var pooled = new NpgsqlConnection(service.App.Services.GetRequiredService<Databases>().ConnectionString);
        NpgsqlConnection.ClearPool(pooled);

        (await service.Client.FetchAsync("/health/ready")).ExpectProblem(503, "database-unavailable");
        (await service.Client.FetchAsync("/v1/jobs")).Expect(200);
    }
}
