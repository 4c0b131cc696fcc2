using System.Text.RegularExpressions;
using Sbm.Api.Hosting;
using Sbm.Benchmarks.Reporting;
using Sbm.Tests.Access;
using Sbm.Tests.Commands;
using Sbm.Tests.Service;

namespace Sbm.Tests.Neighbours;

public sealed partial class ProxyTests(KeyedService keyed) : IClassFixture<KeyedService>
{
    /// <summary>The example in the docs, which serves under <c>/sbm/</c>.</summary>
    internal static string Example(Uri service) =>
        NginxBlock().Match(File.ReadAllText(Path.Combine(Docs.Root, "docs", "operations.md"))).Groups[1].Value.Replace("http://127.0.0.1:8080/", $"{service}");

    internal static string Bare(string path, Uri service) => $"location {path} {{ proxy_pass {service}; }}";

    [Fact]
    public async Task Under_the_path_of_the_example_all_links_lead_back_through_the_proxy()
    {
        await using var nginx = await Neighbour.NginxAsync(Example(keyed.Service.Address));
        using var client = ClientOf(nginx);
        client.DefaultRequestHeaders.Authorization = keyed.Alice.DefaultRequestHeaders.Authorization;

        var large = Cliques.Three + new string(' ', 2 << 20);
        var network = (await client.SubmitAsync("/sbm/v1/networks", large)).Expect(201).Message.Headers.Location.ToString();
        var started = (await client.SubmitAsync($"{network}/compare", """{"evidence": false}""", ("Prefer", "wait=60"))).Expect(202);

        // nginx gives up on an answer after 60 s.
        Assert.Equal(["wait=55"], started.Message.Headers.GetValues("Preference-Applied"));
        Assert.Equal((string)started.Json["links"]["self"], $"{started.Message.Headers.Location}");
        foreach (var link in started.Json["links"].AsObject().Where(link => link.Key != "cancel"))
        {
            (await client.FetchAsync((string)link.Value)).Expect(200);
        }

        using var events = new StreamReader(await client.GetStreamAsync("/sbm/v1/events", TestContext.Current.CancellationToken));
        Assert.StartsWith("id: ", await events.ReadLineAsync(TestContext.Current.CancellationToken));
        Assert.Contains("href=\"/sbm/hangfire/css", (await client.FetchAsync("/sbm/hangfire", KeyedService.Bearer(KeyedService.OperatorKey))).Expect(200).Text);
    }

    [Fact]
    public async Task The_command_works_through_the_defaults_and_names_the_proxy_that_refuses_a_large_file()
    {
        await using var nginx = await Neighbour.NginxAsync(Bare("/sbm/", keyed.Service.Address));
        using var workspace = new Workspace { Variables = { ["SBM_KEY"] = KeyedService.BobKey } };
        workspace.Write("small.json", Cliques.Three);
        workspace.Write("large.json", Cliques.Three + new string(' ', 2 << 20));

        (await workspace.SbmAsync($"fit small.json --server {nginx.Address}sbm --name nightly --tags run:7,site:north")).Expect(0);
        Assert.Single(await keyed.Bob.ListAsync("/v1/jobs?name=nightly&tag=run:7&tag=site:north"));
        Assert.Contains("A proxy in front", (await workspace.SbmAsync($"fit large.json --server {nginx.Address}sbm")).Expect(4).Errors);
    }

    [Fact]
    public async Task Without_keys_a_proxy_is_turned_away_unless_it_was_meant()
    {
        await using var closed = await TestService.StartAsync(role: ServiceRole.Api, connectionString: keyed.Service.ConnectionString);
        await using var open = await TestService.StartAsync(new() { ["Sbm:AllowRemoteAccessWithoutKeys"] = "true" }, ServiceRole.Api, closed.ConnectionString);
        await using var nginx = await Neighbour.NginxAsync(Bare("/", closed.Address) + Bare("/open/", open.Address) + Example(closed.Address));
        using var client = ClientOf(nginx);

        (await client.FetchAsync("/v1/networks")).ExpectProblem(403, "proxy-not-allowed");
        (await client.FetchAsync("/sbm/v1/networks")).ExpectProblem(403, "proxy-not-allowed");
        (await client.FetchAsync("/health/ready")).Expect(200);
        foreach (var header in new[] { ("X-Forwarded-For", "192.0.2.1"), ("X-Forwarded-Prefix", "/sbm"), ("Forwarded", "for=192.0.2.1"), ("Via", "1.1 proxy") })
        {
            (await closed.Client.FetchAsync("/v1/networks", header)).ExpectProblem(403, "proxy-not-allowed");
        }

        // Over plain HTTP a browser gives only the origin, and the proxy has changed the host.
        var origin = ("Origin", "http://lab.example");
        (await client.SubmitAsync("/open/v1/networks?preview", "a b", origin, ("X-Requested-With", "sbm"))).Expect(200);
        (await client.SubmitAsync("/open/v1/networks?preview", "a b", origin)).ExpectProblem(403, "cross-site-request");
    }

    private static HttpClient ClientOf(Neighbour nginx) => new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = nginx.Address };

    [GeneratedRegex("```nginx(.*?)```", RegexOptions.Singleline)]
    private static partial Regex NginxBlock();
}
