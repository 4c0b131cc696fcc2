using System.Net;
using System.Net.Sockets;
using Sbm.Benchmarks.Service;
using Sbm.Tests.Commands;

namespace Sbm.Tests.Neighbours;

/// <summary>Other software that the service runs beside, on a free loopback port and in a folder of its own.</summary>
internal sealed class Neighbour : IAsyncDisposable
{
    private readonly Workspace workspace = new();
    private ChildProcess process;

    public int Port { get; } = FreePort();

    public Uri Address => new($"http://127.0.0.1:{Port}");

    /// <summary>Skips the test unless the program is installed.</summary>
    public static string Find(string program)
    {
        var path = $"{Environment.GetEnvironmentVariable("PATH")}:/usr/sbin".Split(':')
            .Select(folder => Path.Combine(folder, program)).FirstOrDefault(File.Exists);
        Assert.SkipWhen(path is null, $"{program} is not installed.");
        return path;
    }

    /// <summary>nginx with its defaults, but for where it keeps its files.</summary>
    public static Task<Neighbour> NginxAsync(string location) => new Neighbour().StartAsync(Find("nginx"), (folder, port) => $$"""
        daemon off; master_process off; pid {{folder}}/pid; error_log stderr;
        {{(Environment.IsPrivilegedProcess ? "user root;" : "")}}
        events {}
        http {
            access_log off;
            {{string.Concat(((string[])["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]).Select(kind => $"{kind}_temp_path {folder}/{kind};"))}}
            server {
                listen 127.0.0.1:{{port}};
                {{location}}
            }
        }
        """, "-c");

    /// <summary>PgBouncer, before a server that listens on a socket in a folder.</summary>
    public static Task<Neighbour> PoolerAsync(string socketFolder, string mode) => new Neighbour().StartAsync(Find("pgbouncer"), (_, port) => $"""
        [databases]
        * = host={socketFolder} user=sbm
        [pgbouncer]
        listen_addr = 127.0.0.1
        listen_port = {port}
        unix_socket_dir =
        auth_type = any
        pool_mode = {mode}
        default_pool_size = 50
        {(Environment.IsPrivilegedProcess ? "user = postgres" : "")}
        """);

    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    public async ValueTask DisposeAsync()
    {
        await process.DisposeAsync();
        workspace.Dispose();
    }

    private async Task<Neighbour> StartAsync(string program, Func<string, int, string> configuration, params string[] flags)
    {
        workspace.Write("configuration", configuration(workspace.PathOf(""), Port));
        process = ChildProcess.Start(program, [.. flags, workspace.PathOf("configuration")]);
        await Poll.UntilAsync($"{program} to listen", async () =>
        {
            using var client = new TcpClient();
            await client.ConnectAsync(IPAddress.Loopback, Port).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            return client.Connected;
        });
        return this;
    }
}
