using Sbm.Api.Hosting;
using Sbm.Tests.Service;

namespace Sbm.Tests.Jobs;

/// <summary>No job counts as quick, so that each needs one of the worker's threads.</summary>
public sealed class TurnTests : IAsyncLifetime
{
    private static readonly string[] Owners = ["a", "b", "c"];

    private TestService api;

    public async ValueTask InitializeAsync()
    {
        var settings = Owners.ToDictionary(owner => $"Sbm:ApiKeys:{owner}", KeyOf);
        settings["Sbm:Worker:QuickSeconds"] = "0";
        api = await TestService.StartAsync(settings, ServiceRole.Api);
    }

    public ValueTask DisposeAsync() => api.DisposeAsync();

    [Fact]
    public async Task Owners_take_turns_and_each_one_s_jobs_keep_their_order()
    {
        await SubmitAsync("a", 16, "fit");
        await SubmitAsync("b", 3, "fit");
        await SubmitAsync("c", 1, "fit");

        await using var worker = await StartWorkerAsync(threads: 1);

        Assert.Equal("abcabab" + new string('a', 13), await OwnersInOrderOfStartAsync(20));
        Assert.True(await api.QueryAsync<bool>(
            "SELECT array_agg(id ORDER BY started_at) = array_agg(id ORDER BY created_at) FROM jobs WHERE owner = 'a'"));
    }

    [Fact]
    public async Task A_free_slot_goes_to_the_owner_who_holds_the_fewest()
    {
        await SubmitAsync("a", 1, "sample", Cliques.EndlessSample);
        await using var busy = await StartWorkerAsync(threads: 1);
        await Calls.UntilAsync(() => api.QueryAsync<bool>("SELECT bool_or(phase = 'sampling') IS TRUE FROM jobs"));
        await SubmitAsync("a", 1, "fit");
        await SubmitAsync("b", 3, "fit");

        await using var idle = await StartWorkerAsync(threads: 1);

        Assert.Equal("abbba", await OwnersInOrderOfStartAsync(5));
    }

    private static string KeyOf(string owner) => $"the-long-secret-key-of-{owner}";

    private Task<TestService> StartWorkerAsync(int threads) =>
        TestService.StartAsync(new() { ["Sbm:Worker:Threads"] = $"{threads}" }, ServiceRole.Worker, api.ConnectionString);

    private async Task SubmitAsync(string owner, int count, string kind, string options = null)
    {
        api.Client.DefaultRequestHeaders.Authorization = new("Bearer", KeyOf(owner));
        var network = await api.Client.UploadAsync(kind == "fit" ? "a b" : Cliques.Three);
        for (var job = 0; job < count; job++)
        {
            await api.Client.StartJobAsync(network, kind, options);
        }
    }

    private async Task<string> OwnersInOrderOfStartAsync(int jobs)
    {
        await Calls.UntilAsync(async () => await api.QueryAsync<long>("SELECT count(started_at) FROM jobs") == jobs);
        return await api.QueryAsync<string>("SELECT string_agg(owner, '' ORDER BY started_at) FROM jobs");
    }
}
