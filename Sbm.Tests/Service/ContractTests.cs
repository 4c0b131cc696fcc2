using System.Text.Json.Nodes;

namespace Sbm.Tests.Service;

/// <summary>Real answers are what the OpenAPI document says that they are.</summary>
public sealed class ContractTests(ServiceFixture fixture) : IClassFixture<ServiceFixture>, IAsyncLifetime
{
    private const string Quick = """ "seed": 1, "effort": "fast" """;
    private const string ShortChains = Quick + """, "chains": 2, "samples": 20, "thin": 1 """;

    private static readonly string[] Views = ["result", "partition?attributes", "blocks", "groups", "attributes", "check", "methods"];
    private static readonly string[] ViewsOfSample = ["marginals", "edge-marginals", "trace"];

    private readonly HttpClient client = fixture.Client;
    private readonly SortedSet<string> faults = [];
    private Contract contract;

    public async ValueTask InitializeAsync() => contract = new Contract(await client.JsonAsync("/swagger/v1/swagger.json"));

    public ValueTask DisposeAsync()
    {
        Assert.True(faults.Count == 0, string.Join('\n', faults.Take(40)));
        return ValueTask.CompletedTask;
    }

    [Fact]
    public async Task Every_success_of_every_route_is_given_and_is_as_declared()
    {
        await PostAsync("/v1/networks?preview", "source,target\na,b\nb,c\n");
        var network = await UploadAsync(Cliques.WithAttributes);
        await PostAsync($"{network}/attributes", "name,colour\nn1,red\nn2,blue\nnobody,red\n");
        await PostAsync($"{network}/score", $$"""{"levels": [[{{string.Join(',', Cliques.ThreeGroups)}}]]}""");
        await GetAsync(network, "edges", "edges?format=csv", "edges?format=graphml", "estimate");
        await GetAsync("/health", "live", "ready");

        var fit = await RunAsync(network, "fit", Quick);
        await GetAsync(fit, "partition?format=graphml", "partition?format=gexf", "figures/matrix.svg", "events");
        Judge(await client.FetchAsync($"{fit}/events", ("Last-Event-ID", "end")));
        await PostAsync($"{fit}/generate");

        var timed = await RunAsync(await UploadAsync(ChangeRouteTests.Dated), "fit", Quick + """, "useTimes": true""");
        var agreement = $"agreement?with={fit.Split('/')[^1]}";
        await GetAsync(timed, "result", "periods", "periods?format=csv", "draw", agreement, $"{agreement}&format=csv");

        var sample = await RunAsync(network, "sample", ShortChains + """, "keepSamples": true""");
        await GetAsync(sample, "partition?certainty", "samples");
        string[] tables = ["check", "draw", .. ViewsOfSample, "partition", "blocks", "groups", "attributes", "communities", "nodes"];
        await GetAsync(sample, "communities", "nodes", "marginals?by=communities", "partition?by=communities");
        await GetAsync(fit, "communities?count=2", "nodes?by=communities", "draw");
        await GetAsync(sample, [.. tables.Select(view => $"{view}?format=csv")]);
        await GetAsync(await RunAsync(network, "compare", ShortChains + """, "evidence": true"""), "comparison");
        await GetAsync(await RunAsync(network, "predict", Quick), "links", "links?format=csv");

        var endless = (await PostAsync($"{network}/sample", Cliques.EndlessSample)).Message.Headers.Location.ToString();
        await PostAsync($"{endless}/cancel");
        await PostAsync($"{endless}/stop");
        foreach (var (path, body) in new[] { (network, """{"tags": {"a": "b"}}"""), (fit, """{"name": "kept"}"""), ($"{fit}/names", """{"0": "West"}""") })
        {
            Judge(await client.PatchTextAsync(path, body)).Expect(200);
        }

        await GetAsync(fit, "names", "groups", "nodes", "blocks", "partition");
        using (var events = await client.GetAsync("/v1/events", HttpCompletionOption.ResponseHeadersRead, TestContext.Current.CancellationToken))
        {
            Judge(new Answer(events, ""));
        }

        await GetAsync("/v1", "service", "jobs", "jobs?limit=1", "networks", "networks?limit=1");
        Judge(await client.CallAsync(HttpMethod.Delete, endless));
        Judge(await client.CallAsync(HttpMethod.Delete, $"{network}/attributes/colour"));
        Judge(await client.CallAsync(HttpMethod.Delete, network));

        Assert.Empty(contract.Successes.Except(contract.Seen));
    }

    [Fact]
    public async Task Weights_layers_and_types_add_only_what_is_declared()
    {
        (string File, string Use)[] cases =
            [(RicherNetworks.Weighted, "useWeights"), (RicherNetworks.Layered, "useLayers"), (RicherNetworks.TwoMode, "useTypes")];
        foreach (var (file, use) in cases)
        {
            var network = await UploadAsync(file);
            await GetAsync(network, "edges");
            await RunAsync(network, "fit", $"{Quick}, \"{use}\": true");
        }
    }

    [Fact]
    public async Task What_a_job_could_not_find_out_is_null_only_where_that_is_declared()
    {
        var tiny = await UploadAsync("a b\nb c\n");
        await RunAsync(tiny, "predict", Quick);
        await RunAsync(tiny, "compare", Quick + """, "evidence": false, "restarts": 1""");
        await RunAsync(tiny, "sample", Quick + """, "chains": 1, "samples": 1, "beta": 0.5""");
        await RunAsync(tiny, "sample", Quick + """, "precision": 0.2""");
        await RunAsync(await UploadAsync(Cliques.Three), "sample", Quick + """, "burnIn": 1000000, "timeLimitSeconds": 0.001""");
    }

    [Fact]
    public async Task A_failed_job_and_a_refusal_are_as_declared()
    {
        var job = await client.RunJobAsync(await UploadAsync(Cliques.Three), "fit");
        await fixture.Service.QueryAsync<int>(
            $"UPDATE jobs SET error_code = 'worker-lost', error_detail = 'Lost.' WHERE id = '{job.Split('/')[^1]}' RETURNING 1");

        Assert.Equal("worker-lost", (string)Judge(await client.FetchAsync(job)).Json["error"]["code"]);
        Judge(await client.FetchAsync($"{job}/comparison")).ExpectProblem(409, "wrong-kind-of-job");
        Judge(await client.SubmitAsync("/v1/networks?nonsense")).ExpectProblem(400, "unknown-parameter");
    }

    [Theory]
    [InlineData("id", null)]
    [InlineData("error", null)]
    [InlineData("error", "{}")]
    [InlineData("options", "null")]
    [InlineData("status", "\"asleep\"")]
    [InlineData("undeclared", "1")]
    public async Task The_document_refuses_a_job_that_the_service_would_not_give(string field, string? value)
    {
        var answer = await PostAsync($"{await UploadAsync(Cliques.Three)}/fit", $"{{{Quick}}}");
        var job = answer.Json.AsObject();
        job.Remove(field);
        if (value is not null)
        {
            job[field] = JsonNode.Parse(value);
        }

        Assert.NotEmpty(contract.FaultsOf(answer with { Text = job.ToJsonString() }));
    }

    private Answer Judge(Answer answer)
    {
        faults.UnionWith(contract.FaultsOf(answer));
        return answer;
    }

    private async Task<Answer> PostAsync(string path, string body = null)
    {
        var answer = Judge(await client.SubmitAsync(path, body));
        Assert.True(answer.Status < 300, $"{path}: {answer.Text}");
        return answer;
    }

    private async Task GetAsync(string parent, params string[] views)
    {
        foreach (var view in views)
        {
            Judge(await client.FetchAsync($"{parent}/{view}")).Expect(200);
        }
    }

    private async Task<string> UploadAsync(string file)
    {
        var network = (await PostAsync("/v1/networks", file)).Message.Headers.Location.ToString();
        Judge(await client.FetchAsync(network));
        return network;
    }

    /// <summary>Runs a job, and reads all that its kind has in JSON.</summary>
    private async Task<string> RunAsync(string network, string kind, string fields)
    {
        var job = (await PostAsync($"{network}/{kind}", $"{{{fields}}}")).Message.Headers.Location.ToString();
        await client.AwaitJobAsync(job);
        Judge(await client.FetchAsync(job));
        await GetAsync(job, kind == "sample" ? [.. Views, .. ViewsOfSample] : Views);
        return job;
    }
}
