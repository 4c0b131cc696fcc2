using System.Text.Json.Nodes;
using Sbm.Engine.Networks;
using Sbm.Tests.Checking;
using Sbm.Tests.Prediction;

namespace Sbm.Tests.Service;

public sealed class CureTests(ServiceFixture fixture) : IClassFixture<ServiceFixture>
{
    private static readonly Dictionary<string, string> Networks = new()
    {
        ["cliques"] = Cliques.Three,
        ["weighted"] = RicherNetworks.Weighted,
        ["layered"] = RicherNetworks.Layered,
        ["two-mode"] = RicherNetworks.TwoMode,
        ["repeated"] = Edges(directed: false, (one, other) => Enumerable.Repeat($"[{one}, {other}]", 1 + ((one * other) % 19))),
        ["returned"] = Edges(directed: true, (one, other) => [$"[{one}, {other}]", $"[{other}, {one}]"]),
        ["looped"] = Misleading.LoopOnEveryNode().AsFile(),
        ["flows"] = Misleading.Flows(1, 0.5).AsFile(),
        ["isolated"] = Network.FromEdges(120, TestNetworks.EdgesOf(Misleading.DenseGroups()), directed: false).AsFile(),
    };

    private readonly HttpClient client = fixture.Client;

    [Theory]
    [InlineData("weights-unused", "weighted", "fit", "")]
    [InlineData("layers-unused", "layered", "predict", "")]
    [InlineData("types-unused", "two-mode", "fit", "")]
    [InlineData("counts-overdispersed", "repeated", "fit", "")]
    [InlineData("reciprocity-unexplained", "returned", "fit", "")]
    [InlineData("loops-unexplained", "looped", "fit", "")]
    [InlineData("isolated-nodes", "isolated", "fit", "")]
    [InlineData("weights-follow-size", "flows", "fit", """, "useWeights": true, "weightCuts": [5, 150]""")]
    [InlineData("stopped-early", "cliques", "fit", """, "restarts": 200, "timeLimitSeconds": 0.001""")]
    [InlineData("spread-unknown", "cliques", "compare", """, "restarts": 1, "chains": 1, "samples": 10""")]
    public async Task A_cure_ends_its_warning_and_keeps_the_other_options(string code, string file, string kind, string fields)
    {
        var job = await client.RunJobAsync(await client.UploadAsync(Networks[file]), kind, $$"""{"seed": 5, "effort": "fast", "nested": false{{fields}}}""");

        var cured = await CureAsync(job, code, Networks[file]);

        Assert.DoesNotContain((await client.JsonAsync($"{cured}/result"))["warnings"].AsArray(), warning => (string)warning["code"] == code);
        var options = (await client.JsonAsync(cured))["options"];
        Assert.Equal((5, "fast", false), ((int)options["seed"], (string)options["effort"], (bool)options["nested"]));
    }

    [Fact]
    public async Task Dropping_the_directions_keeps_every_weight_and_layer()
    {
        var random = new Random(1);
        var pairs = Enumerable.Range(0, 150).Select(_ => (One: random.Next(30), Other: 30 + random.Next(30))).Distinct().ToList();
        var rows = pairs.Select(pair => $"{pair.One},{pair.Other},1,work\n{pair.Other},{pair.One},2,work\n{pair.One},{pair.Other},4,home\n");
        var file = $"% directed\nsource,target,weight,layer\n{string.Concat(rows)}";
        var job = await client.RunJobAsync(await client.UploadAsync(file), "fit", """{"seed": 5, "useWeights": true, "useLayers": true}""");

        var cured = await client.JsonAsync(await CureAsync(job, "reciprocity-unexplained", file));

        var network = await client.JsonAsync($"/v1/networks/{cured["networkId"]}/edges");
        Assert.Equal((2 * pairs.Count, 7.0 * pairs.Count), (network["edges"].AsArray().Count, network["weights"].AsArray().Sum(weight => (double)weight)));
    }

    [Fact]
    public async Task Chains_that_were_too_short_are_replaced_by_a_precision()
    {
        var job = await client.RunJobAsync(await client.UploadAsync(Cliques.Three), "sample", """{"chains": 1, "samples": 10, "keepSamples": true}""");

        var cured = await CureAsync(job, "not-converged", Cliques.Three);

        Assert.Equal(0.05, (double)(await client.JsonAsync(cured))["options"]["precision"]);
    }

    [Theory]
    [InlineData("a,b\nb,c\n", "direction-assumed", "directed=true")]
    [InlineData("a,b\nb,a\nb,c\nc,b\n", "mirrored-edges-merged", "mergeMirrored=false")]
    [InlineData("% sym\na b 2\nb a 3\n", "mirrored-edges-kept", "weights=count")]
    [InlineData("source,target,weight\na,b,0\nb,c,2\n", "zero-weights-dropped", "weight=none")]
    [InlineData("left,right\n1,2\n2,3\n3,1\n", "header-assumed", "header=false")]
    public async Task A_guess_in_reading_has_the_option_that_reads_it_the_other_way(string file, string code, string setting)
    {
        var network = await client.JsonAsync(await client.UploadAsync(file));

        Assert.Equal($"?{setting}", QueryOf(CureIn(network, code)));
    }

    private static string Edges(bool directed, Func<int, int, IEnumerable<string>> edgesOf)
    {
        var random = new Random(1);
        var edges = Enumerable.Range(0, 150).SelectMany(_ => edgesOf(random.Next(60), random.Next(60)));
        return $$"""{"directed": {{(directed ? "true" : "false")}}, "edges": [{{string.Join(',', edges)}}]}""";
    }

    private static JsonNode CureIn(JsonNode answer, string code) =>
        Assert.Single(answer["warnings"].AsArray().Where(warning => (string)warning["code"] == code).Take(1))["cure"];

    private static string QueryOf(JsonNode cure) => $"?{string.Join('&', cure["reading"].AsObject().Select(option => $"{option.Key}={option.Value}"))}";

    private async Task<string> CureAsync(string job, string code, string file)
    {
        var (state, cure) = (await client.JsonAsync(job), CureIn(await client.JsonAsync($"{job}/result"), code));
        var options = state["options"];
        foreach (var (field, value) in cure["job"].AsObject())
        {
            options[field] = value?.DeepClone();
        }

        return await client.RunJobAsync(await client.UploadAsync(file, QueryOf(cure)), (string)state["kind"], options.ToJsonString());
    }
}
