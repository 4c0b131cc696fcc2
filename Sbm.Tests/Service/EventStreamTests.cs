using System.Net.ServerSentEvents;
using System.Text.Json.Nodes;
using Sbm.Api.Hosting;
using Sbm.Benchmarks.Service;
using Sbm.Tests.Access;

namespace Sbm.Tests.Service;

public sealed class EventStreamTests(KeyedService keyed) : IClassFixture<KeyedService>
{
    private const string Quick = """{"effort": "fast"}""";

    [Fact]
    public async Task One_stream_tells_of_an_owners_jobs_whichever_process_changes_them_and_of_no_others()
    {
        await using var other = await TestService.StartAsync(KeyedService.Keys, ServiceRole.Api, keyed.Service.ConnectionString);
        var (hers, his) = (await keyed.Alice.UploadAsync(Cliques.Three), await keyed.Bob.UploadAsync(Cliques.Three));
        await keyed.Alice.RunJobAsync(hers, "fit", Quick);
        var open = await keyed.Alice.StartJobAsync(hers, "sample", Cliques.EndlessSample);
        await using var stream = await Events.OpenAsync(other.Client, KeyedService.Bearer(KeyedService.AliceKey));
        Assert.Equal(Calls.IdOf(open), (string)(await stream.NextAsync())["id"]);

        await keyed.Bob.RunJobAsync(his, "fit", Quick);
        var comparison = await keyed.Alice.RunJobAsync(hers, "compare", """{"evidence": false, "effort": "fast"}""");
        (await keyed.Alice.SubmitAsync($"{open}/cancel")).Expect(200);

        Assert.Equal([comparison, open], await stream.EndingsAsync(2));
    }

    [Fact]
    public async Task A_stream_that_is_resumed_has_each_ending_once_even_if_it_had_told_of_none()
    {
        var network = await keyed.Bob.UploadAsync(Cliques.Three);
        string place;
        using (var silent = new StreamReader(await keyed.Bob.GetStreamAsync("/v1/events", TestContext.Current.CancellationToken)))
        {
            place = (await silent.ReadLineAsync(TestContext.Current.CancellationToken))["id: ".Length..];
        }

        var jobs = await Task.WhenAll(Enumerable.Range(0, 6).Select(_ => keyed.Bob.RunJobAsync(network, "fit", Quick)));
        await using var first = await Events.OpenAsync(keyed.Bob, ("Last-Event-ID", place));
        var early = await first.EndingsAsync(2);
        await using var second = await Events.OpenAsync(keyed.Bob, ("Last-Event-ID", first.Place));

        Assert.Equal(jobs.Order(), early.Concat(await second.EndingsAsync(4)).Order());
        (await keyed.Bob.FetchAsync("/v1/events", ("Last-Event-ID", "end"))).ExpectProblem(400, "invalid-option");
    }

    [Fact]
    public async Task A_stream_outlasts_a_restart_of_the_database()
    {
        await using var installation = await Installation.CreateAsync(durable: false);
        await using var service = await TestService.StartAsync(connectionString: installation.Database.ConnectionString);
        var network = await service.Client.UploadAsync(Cliques.Three);
        await using var stream = await Events.OpenAsync(service.Client);

        await installation.Database.StopServerAsync();
        await Task.Delay(TimeSpan.FromSeconds(3), TestContext.Current.CancellationToken);
        await installation.Database.StartServerAsync();
        await Calls.UntilAsync(async () => (await service.Client.SubmitAsync($"{network}/fit", Quick, ("Idempotency-Key", "once"))).Status == 202);

        Assert.Equal(await service.Client.ListAsync("/v1/jobs"), (await stream.EndingsAsync(1)).Select(Calls.IdOf));
    }

    private sealed class Events(HttpResponseMessage response, IAsyncEnumerator<SseItem<string>> items) : IAsyncDisposable
    {
        public string Place => items.Current.EventId;

        public static async Task<Events> OpenAsync(HttpClient client, params (string Name, string Value)[] headers)
        {
            using var request = new HttpRequestMessage(HttpMethod.Get, "/v1/events");
            Array.ForEach(headers, header => request.Headers.Add(header.Name, header.Value));
            var response = (await client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead)).EnsureSuccessStatusCode();
            return new(response, SseParser.Create(await response.Content.ReadAsStreamAsync()).EnumerateAsync().GetAsyncEnumerator());
        }

        public async Task<JsonNode> NextAsync()
        {
            Assert.True(await items.MoveNextAsync().AsTask().WaitAsync(Poll.Patience));
            return JsonNode.Parse(items.Current.Data);
        }

        /// <summary>The paths of the next jobs to end.</summary>
        public async Task<List<string>> EndingsAsync(int count)
        {
            List<string> ended = [];
            while (ended.Count < count)
            {
                if (await NextAsync() is var job && ServiceClient.HasEnded(job))
                {
                    ended.Add((string)job["links"]["self"]);
                }
            }

            return ended;
        }

        public ValueTask DisposeAsync()
        {
            response.Dispose();
            return ValueTask.CompletedTask;
        }
    }
}
