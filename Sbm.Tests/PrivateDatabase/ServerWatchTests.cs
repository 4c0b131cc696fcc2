using System.Diagnostics;
using System.Globalization;
using Sbm.Benchmarks.Service;
using Sbm.Tests.Commands;
using Sbm.Tests.Service;

namespace Sbm.Tests.PrivateDatabase;

public sealed class ServerWatchTests
{
    [Fact]
    public async Task The_service_starts_its_database_again_and_says_why_and_exits_when_it_cannot()
    {
        using var workspace = new Workspace { Variables = { ["Sbm__DataDirectory"] = "data" } };
        await using var sbm = workspace.StartSbm($"serve --urls {ServiceClient.AnyPort}");
        await using var api = await ServiceClient.OfAsync(sbm);
        var network = await api.Http.UploadAsync(Cliques.Three);
        try
        {
            KillServer();
            await AwaitRestartAsync("it has stopped");

            Directory.Delete(new FileInfo(workspace.PathOf("data/socket")).LinkTarget, recursive: true);
            await AwaitRestartAsync("its socket is gone");
            await api.FindingsAsync(await api.SubmitAsync(network, "fit", new { }, "after both"));
        }
        finally
        {
            File.AppendAllText(workspace.PathOf("data/postgres/postgresql.conf"), "no_such_setting = 1\n");
            KillServer();
        }

        var run = (await Run.OfAsync(sbm)).Expect(4);
        Assert.Contains("could not be started again", run.Errors);
        Assert.Contains("no_such_setting", run.Errors);

        void KillServer()
        {
            var id = File.ReadLines(workspace.PathOf("data/postgres/postmaster.pid")).First();
            using var server = Process.GetProcessById(int.Parse(id, CultureInfo.InvariantCulture));
            server.Kill();
        }

        async Task AwaitRestartAsync(string reason)
        {
            await sbm.LineAfterAsync($"Starting the private database again, because {reason}");
            await Poll.UntilAsync("a new server", async () =>
                File.Exists(workspace.PathOf("data/socket/.s.PGSQL.5432")) && (await api.Http.FetchAsync("/health/ready")).Status == 200);
        }
    }
}
