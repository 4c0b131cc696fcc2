using Sbm.Benchmarks.Service;
using Sbm.Tests.Service;

namespace Sbm.Tests.Commands;

public sealed class ServeCommandTests : IDisposable
{
    private const string Serve = $"serve --urls {ServiceClient.AnyPort}";

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public async Task The_private_database_outlives_a_kill_and_stops_with_the_service()
    {
        workspace.Variables["Sbm__DataDirectory"] = "data";

        // These are meant for other servers.
        (workspace.Variables["PGOPTIONS"], workspace.Variables["PGSSLNEGOTIATION"]) = ("-c search_path=x", "direct");
        workspace.Variables["PGCLIENTENCODING"] = "LATIN1";
        string network;
        await using (var killed = workspace.StartSbm(Serve))
        {
            await using var api = await ServiceClient.OfAsync(killed);
            network = await api.Http.UploadAsync(Cliques.Three, "?name=сеть");
            Assert.Equal("сеть", (string)(await api.Http.JsonAsync(network))["name"]);
            Assert.Contains("in use", (await workspace.SbmAsync(Serve)).Expect(4).Errors);
        }

        Assert.True(File.Exists(workspace.PathOf("data/postgres/postmaster.pid")));
        await using var again = workspace.StartSbm(Serve);
        await using var client = await ServiceClient.OfAsync(again);
        try
        {
            await client.Http.RunJobAsync(network, "fit");
        }
        finally
        {
            await again.SignalAsync("INT");
            (await Run.OfAsync(again)).Expect(0);
        }

        Assert.False(File.Exists(workspace.PathOf("data/postgres/postmaster.pid")));
    }

    [Fact]
    public async Task Without_keys_it_will_not_listen_beyond_loopback()
    {
        workspace.Variables["ConnectionStrings__Sbm"] = await TestDatabase.CreateAsync();
        workspace.Variables["ASPNETCORE_URLS"] = "http://*:0";

        var run = (await workspace.SbmAsync("serve --api-only")).Expect(2);

        Assert.Contains("Sbm__AllowRemoteAccessWithoutKeys", run.Errors);
        Assert.Empty(run.Output);
    }

    [Fact]
    public async Task No_key_is_logged_at_any_level()
    {
        workspace.Variables["ConnectionStrings__Sbm"] = await TestDatabase.CreateAsync();
        workspace.Variables["Sbm__ApiKeys__alice"] = "secret-of-alice";
        workspace.Variables["Serilog__MinimumLevel__Default"] = workspace.Variables["Serilog__MinimumLevel__Override__Microsoft"] = "Verbose";
        await using var sbm = workspace.StartSbm($"{Serve} --api-only");
        await using var api = await ServiceClient.OfAsync(sbm);

        (await api.Http.FetchAsync("/v1/jobs", ("Authorization", "Bearer secret-of-alice"))).Expect(200);
        (await api.Http.FetchAsync("/v1/jobs", ("Authorization", "Bearer secret-of-nobody"))).Expect(401);
        await sbm.SignalAsync("TERM");

        var run = (await Run.OfAsync(sbm)).Expect(0);
        Assert.Contains("answered 401", run.Output);
        Assert.DoesNotContain("secret-of", run.Output + run.Errors);
    }

    [Theory]
    [InlineData("ConnectionStrings__Sbm", "", "Set ConnectionStrings__Sbm")]
    [InlineData("ConnectionStrings__Sbm", "mysql://sbm:secret@localhost/sbm", "cannot be read")]
    [InlineData("Sbm__Worker__Threads", "0", "Sbm__Worker__Threads")]
    [InlineData("Sbm__Worker__Threads", "many", "Sbm:Worker:Threads")]
    public async Task A_wrong_setting_is_named_in_one_line(string name, string value, string cause)
    {
        workspace.Variables["ConnectionStrings__Sbm"] = $"Host={workspace.PathOf("no-server")}";
        workspace.Variables[name] = value;

        var line = Assert.Single((await workspace.SbmAsync("worker")).Expect(2).Errors.TrimEnd().Split('\n'));

        Assert.Contains(cause, line);
        Assert.DoesNotContain("secret", line);
    }
}
