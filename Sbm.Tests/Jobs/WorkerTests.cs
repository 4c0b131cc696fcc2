using Microsoft.Extensions.DependencyInjection;
using Sbm.Api.Hosting;
using Sbm.Engine.Posterior;
using Sbm.Jobs.Kinds;
using Sbm.Jobs.Planning;
using Sbm.Jobs.Running;
using Sbm.Jobs.Storage;
using Sbm.Tests.Service;

namespace Sbm.Tests.Jobs;

public sealed class WorkerTests
{
    [Fact]
    public async Task Idle_slots_whose_listening_connection_was_cut_still_run_the_next_job()
    {
        const string Listeners = "FROM pg_stat_activity WHERE datname = current_database() AND query = 'LISTEN sbm_batch_delivered'";
        await using var service = await TestService.StartAsync();
        var network = await service.Client.UploadAsync("a b");
        Task UntilListeningAsync() => Calls.UntilAsync(() => service.QueryAsync<bool>($"SELECT count(*) > 0 {Listeners}"));
        await UntilListeningAsync();

        await service.QueryAsync<long>($"SELECT count(pg_terminate_backend(pid, 10000)) {Listeners}");

        await service.Client.RunJobAsync(network, "fit");
        await UntilListeningAsync();
    }

    [Fact]
    public async Task Idle_slots_leave_a_small_pool_of_connections_to_requests_and_jobs()
    {
        var connectionString = $"{await TestDatabase.CreateAsync()};Maximum Pool Size=4";
        await using var service = await TestService.StartAsync(new() { ["Sbm:Worker:Threads"] = "16" }, connectionString: connectionString);
        var network = await service.Client.UploadAsync("a b");

        await service.Client.RunJobAsync(network, "compare");

        Assert.Equal(2, await service.QueryAsync<long>(
            "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND query LIKE 'LISTEN %'"));
    }

    [Fact]
    public async Task A_delivery_that_was_fetched_and_never_claimed_is_replaced_and_leaves_the_queue()
    {
        Dictionary<string, string> settings = new() { ["Sbm:Worker:LeaseSeconds"] = "1" };
        await using var api = await TestService.StartAsync(role: ServiceRole.Api);
        var job = await api.Client.StartJobAsync(await api.Client.UploadAsync("a b"), "fit");
        await api.QueryAsync<object>("UPDATE hangfire.jobqueue SET fetchedat = now()");

        await using var worker = await TestService.StartAsync(settings, ServiceRole.Worker, api.ConnectionString);

        await api.Client.AwaitJobAsync(job);
        await Calls.UntilAsync(() => api.QueryAsync<bool>("SELECT count(*) = 0 FROM hangfire.jobqueue"));
    }

    [Theory]
    [InlineData("part_count = part_count - 1")]
    [InlineData("stage = stage + 1")]
    public async Task A_job_that_another_release_divided_otherwise_begins_again_from_its_start(string change)
    {
        var options = $$"""{"seed": 3, "chains": 2, "samples": 20, "levels": [[{{string.Join(',', Cliques.ThreeGroups)}}]]}""";
        await using var api = await TestService.StartAsync(role: ServiceRole.Api);
        var network = await api.Client.UploadAsync(Cliques.Three);
        var outdated = await api.Client.StartJobAsync(network, "sample", options);
        await api.QueryAsync<object>($"""
            UPDATE batches SET {change};
            INSERT INTO chunks (network_id, job_id, name, blob_length, position, bytes)
            SELECT network_id, job_id, '{Blobs.Checkpoint(0, 0)}', blob_length, position, bytes FROM chunks WHERE name = '{Blobs.Start}'
            """);

        await using var worker = await TestService.StartAsync(null, ServiceRole.Worker, api.ConnectionString);

        await api.Client.AwaitJobAsync(outdated);
        var fresh = await api.Client.RunJobAsync(network, "sample", options);
        Assert.Equal((await api.Client.FetchAsync($"{fresh}/result")).Text, (await api.Client.FetchAsync($"{outdated}/result")).Text);
    }

    [Fact]
    public async Task Chains_are_merged_only_when_their_memory_is_free_and_refused_if_it_never_will_be()
    {
        var size = Cliques.Read(Cliques.Three);
        var row = new NetworkRow { Owner = "", Name = "", Format = "", Warnings = [], NodeCount = size.NodeCount, EdgeCount = size.EdgeCount };
        var plan = JobPlan.Of(row, new SampleJob(new SampleOptions { Chains = 2, Samples = 20 }));
        await using var service = await TestService.StartAsync(new() { ["Sbm:Limits:JobMemoryBytes"] = $"{plan.Bytes}", ["Sbm:Worker:SpreadSeconds"] = "0" });
        var resources = service.App.Services.GetRequiredService<WorkerResources>();
        var network = await service.Client.UploadAsync(Cliques.Three);
        (await service.Client.SubmitAsync($"{network}/sample", """{"chains": 3, "samples": 20}""")).ExpectProblem(422, "insufficient-memory");

        Assert.True(resources.TryReserve(1));
        var job = await service.Client.StartJobAsync(network, "sample", """{"chains": 2, "samples": 20}""");
        await Calls.UntilAsync(async () => (string)(await service.Client.JsonAsync(job))["progress"]["phase"] == "finishing");
        Assert.Equal("running", (string)(await service.Client.FetchAsync(job, ("Prefer", "wait=1"))).Json["status"]);

        resources.Release(1);
        await service.Client.AwaitJobAsync(job);
    }
}
