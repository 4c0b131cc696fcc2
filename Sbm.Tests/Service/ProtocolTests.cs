using System.Net.ServerSentEvents;
using System.Text.Json.Nodes;

namespace Sbm.Tests.Service;

/// <summary>What HTTP itself asks of every route.</summary>
public sealed class ProtocolTests(ServiceFixture fixture) : IClassFixture<ServiceFixture>
{
    private readonly HttpClient client = fixture.Client;

    [Fact]
    public async Task Head_gives_the_status_and_headers_of_get_and_no_body()
    {
        var routes = (await OperationsAsync()).Where(operation => operation.Method == HttpMethod.Get).Select(operation => operation.Path);
        string[] others = ["/", "/samples/karate.csv", "/swagger/index.html", "/swagger/v1/swagger.json", "/v1/nothing"];
        foreach (var path in routes.Concat(others).Where(path => path != "/v1/events"))
        {
            var (get, head) = (await client.FetchAsync(path), await client.CallAsync(HttpMethod.Head, path));

            Assert.Equal((path, get.Status, ""), (path, head.Status, head.Text));
            Assert.Equal(get.Message.Content.Headers.ContentType, head.Message.Content.Headers.ContentType);
            Assert.Equal(get.Message.Content.Headers.ContentDisposition, head.Message.Content.Headers.ContentDisposition);
        }
    }

    [Fact]
    public async Task Head_does_not_follow_a_running_job_and_starts_no_job()
    {
        var network = await client.UploadAsync(Cliques.Three);
        var job = await client.StartJobAsync(network, "sample", Cliques.EndlessSample);

        var head = (await client.CallAsync(HttpMethod.Head, $"{job}/events")).Expect(200);

        Assert.Equal("text/event-stream", head.Message.Content.Headers.ContentType.MediaType);
        (await client.CallAsync(HttpMethod.Head, "/v1/events")).Expect(200);
        (await client.CallAsync(HttpMethod.Head, $"{network}/fit")).Expect(405);
        Assert.Contains("HEAD", (await client.SubmitAsync(job)).Expect(405).Message.Content.Headers.Allow);
        Assert.Equal("cancelled", (string)(await client.SubmitAsync($"{job}/cancel")).Json["status"]);
    }

    [Fact]
    public async Task Every_route_that_takes_prefer_varies_by_it_even_when_it_is_not_sent()
    {
        var takers = (await OperationsAsync())
            .Where(operation => operation.Json["parameters"]?.AsArray().Any(parameter => (string)parameter["name"] == "Prefer") == true)
            .ToList();

        Assert.NotEmpty(takers);
        foreach (var (method, path, _) in takers)
        {
            var answer = await client.CallAsync(method, path);
            Assert.Equal(["Prefer"], answer.Message.Headers.Vary);
            if (answer.Message.Headers.Location is { } started)
            {
                await client.SubmitAsync($"{started}/cancel");
            }
        }
    }

    [Fact]
    public async Task Only_a_client_that_has_seen_the_end_of_a_job_is_told_to_stop_following_it()
    {
        var job = await client.RunJobAsync(await client.UploadAsync(Cliques.Three), "fit");

        var stream = await client.GetStreamAsync($"{job}/events", TestContext.Current.CancellationToken);
        var last = Assert.Single(SseParser.Create(stream).Enumerate());

        Assert.Equal("succeeded", (string)JsonNode.Parse(last.Data)["status"]);
        (await client.FetchAsync($"{job}/events", ("Last-Event-ID", last.EventId))).Expect(204);
        (await client.FetchAsync($"{job}/events", ("Last-Event-ID", "another"))).Expect(200);
    }

    /// <summary>Every operation of the document, with the ids of a real network and of its finished fit.</summary>
    private async Task<List<(HttpMethod Method, string Path, JsonNode Json)>> OperationsAsync()
    {
        var network = await client.UploadAsync(Cliques.Three);
        var job = await client.RunJobAsync(network, "fit");
        return
        [
            .. from path in (await client.JsonAsync("/swagger/v1/swagger.json"))["paths"].AsObject()
               from method in path.Value.AsObject()
               let address = path.Key.Replace("/v1/networks/{id}", network).Replace("/v1/jobs/{id}", job).Replace("{name}", "matrix")
               select (HttpMethod.Parse(method.Key), address, method.Value),
        ];
    }
}
