using System.Text.Json.Nodes;
using Sbm.Api.Http;
using Sbm.Benchmarks.Reporting;

namespace Sbm.Tests.Service;

/// <summary>The example answers of the OpenAPI document are real ones. With SBM_UPDATE_EXAMPLES=1, this records them again.</summary>
public sealed class ResponseExampleTests(ServiceFixture fixture) : IClassFixture<ServiceFixture>
{
    private const int ItemsKept = 3;
    private const string ShortChains = """{"seed": 1, "chains": 2, "samples": 100, "thin": 5}""";

    private static readonly string ExamplesPath = Path.Combine(Docs.Root, "Sbm.Api", "OpenApi", "examples.json");

    private readonly HttpClient client = fixture.Client;
    private readonly JsonObject answers = [];

    [Fact]
    public async Task Every_answer_in_json_has_an_example_whose_fields_the_service_still_gives()
    {
        var operations = (await client.JsonAsync("/swagger/v1/swagger.json"))["paths"].AsObject()
            .SelectMany(path => path.Value.AsObject(), (path, method) => new Operation(path.Key, method.Key, method.Value))
            .Where(operation => operation.Examples.Any())
            .ToList();
        await RecordAsync(operations);
        if (Environment.GetEnvironmentVariable("SBM_UPDATE_EXAMPLES") == "1")
        {
            var lines = answers.Select(answer => $"  \"{answer.Key}\": {answer.Value.ToJsonString(ApiJson.Options)}");
            File.WriteAllText(ExamplesPath, $"{{\n{string.Join(",\n", lines)}\n}}\n");
            return;
        }

        Assert.Empty(operations.Where(operation => operation.Examples.Contains(null)).Select(operation => operation.Id));
        Assert.All(JsonNode.Parse(File.ReadAllText(ExamplesPath)).AsObject(), example => Assert.Subset(
            answers[example.Key].AsObject().Select(field => field.Key).ToHashSet(),
            example.Value.AsObject().Select(field => field.Key).ToHashSet()));
    }

    /// <summary>Lists are cut short, and fractions are rounded.</summary>
    private static JsonNode Shorten(JsonNode node) => node switch
    {
        JsonObject fields => new JsonObject(fields.Select(field => KeyValuePair.Create(field.Key, Shorten(field.Value)))),
        JsonArray items =>
            new JsonArray([.. items.Take(items is [JsonObject { Count: > 6 }, ..] ? 1 : ItemsKept).Select(Shorten)]),
        JsonValue value when value.TryGetValue(out double number) && !double.IsInteger(number) =>
            JsonValue.Create(Math.Round(number, 3)),
        _ => node?.DeepClone(),
    };

    private async Task RecordAsync(List<Operation> operations)
    {
        var file = File.ReadAllText(Path.Combine(Docs.Root, "samples", "lesmis.csv"));
        answers["UploadNetwork 200"] =
            Shorten((await client.SubmitAsync("/v1/networks?name=lesmis.csv&preview=true", file)).Json);
        var network = await client.UploadAsync(file, "?name=lesmis.csv");
        answers["UploadNetwork"] = Shorten(await client.JsonAsync(network));
        var names = (await client.JsonAsync($"{network}/edges"))["nodes"].AsArray().Select(name => (string)name).ToList();
        var rows = names.Append("Hugo").Select(name => $"{name},{(name is ['M', 'm' or 'l', ..] ? "Mme or Mlle" : "none")}");
        var table = $"name,title\n{string.Join('\n', rows)}\n";
        answers["AddAttributes"] = Shorten((await client.SubmitAsync($"{network}/attributes", table)).Expect(200).Json);
        Dictionary<string, string> jobs = [];
        foreach (var operation in operations.Where(operation => operation is { Method: "post", StartsJob: true }))
        {
            var kind = operation.Path.Split('/')[^1];
            var options = kind is "sample" or "compare" ? ShortChains : """{"seed": 1, "effort": "fast"}""";
            answers[operation.Id] = Shorten(
                await client.JsonAsync(jobs[kind] = await client.RunJobAsync(network, kind, options)));
        }

        jobs["timed"] = await client.RunJobAsync(await client.UploadAsync(ChangeRouteTests.Dated), "fit", """{"seed": 1, "useTimes": true}""");
        foreach (var operation in operations.Where(operation => !answers.ContainsKey(operation.Id)))
        {
            var subject = operation.Path.Split('/')[^1];
            var job = jobs[subject switch
            {
                "links" => "predict",
                "periods" => "timed",
                "comparison" => "compare",
                "marginals" or "edge-marginals" or "trace" => "sample",
                _ => "fit"
            }];
            var path = operation.Path.Replace("/v1/networks/{id}", network).Replace("/v1/jobs/{id}", job);
            path += subject == "agreement" ? $"?with={jobs["sample"].Split('/')[^1]}" : "";
            var body = subject == "score" ? $$"""{"levels": {{(await client.JsonAsync($"{job}/partition"))["levels"]}}}""" : null;
            var answer = await (operation.Method switch
            {
                "get" => client.FetchAsync(path),
                "patch" => client.PatchTextAsync(path, subject == "names" ? """{"0": "West"}""" : """{"tags": {"site": "north"}}"""),
                _ => client.SubmitAsync(path, body),
            });
            Assert.True(answer.Status < 300, $"{path}: {answer.Text}");
            answers[operation.Id] = Shorten(answer.Json);
        }
    }

    private sealed record Operation(string Path, string Method, JsonNode Json)
    {
        public string Id => (string)Json["operationId"];

        public bool StartsJob =>
            Path.StartsWith("/v1/networks/", StringComparison.Ordinal) && Json["responses"]["202"] is not null;

        public IEnumerable<JsonNode> Examples => Json["responses"].AsObject()
            .Select(response => response.Value["content"]?["application/json"])
            .Where(json => json is not null)
            .Select(json => json["example"]);
    }
}
