using System.IO.Compression;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Sbm.Api.Http;
using Sbm.Api.Networks;
using Sbm.Engine;
using Sbm.Engine.Formats;
using Sbm.Engine.Model;

namespace Sbm.Tests.Service;

public sealed class NetworkRouteTests(ServiceFixture fixture) : IClassFixture<ServiceFixture>
{
    private readonly HttpClient client = fixture.Client;

    [Fact]
    public async Task An_upload_is_counted_and_comes_back_with_its_names_as_sent()
    {
        var network = await client.UploadAsync("""{"directed": true, "nodes": ["007", "b", "é", "alone"], "edges": [["007", "b"], ["007", "b"], ["é", "é"]]}""", "?name=mine");

        var facts = await client.JsonAsync(network);
        Assert.Equal(
            ["mine", "json", "true", "4", "3", "1", "1", "1"],
            new[] { "name", "format", "directed", "nodeCount", "edgeCount", "selfLoops", "parallelEdges", "isolatedNodes" }.Select(field => facts[field].ToString()));
        Assert.Equal(["007", "b", "é", "alone"], (await client.JsonAsync($"{network}/edges"))["nodes"].Deserialize<string[]>());
        Assert.Contains("007,b", (await client.FetchAsync($"{network}/edges?format=csv")).Text, StringComparison.Ordinal);
        Assert.Contains("<graphml", (await client.FetchAsync($"{network}/edges?format=graphml")).Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_compressed_file_in_a_form_is_named_after_the_file()
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write("a b\nb c\n"u8);
        }

        using var form = new MultipartFormDataContent { { new ByteArrayContent(packed.ToArray()), "file", "réseau.txt.gz" } };
        var facts = (await client.CallAsync(HttpMethod.Post, "/v1/networks", form)).Expect(201).Json;

        Assert.Equal(("réseau.txt.gz", 2), ((string)facts["name"], (int)facts["edgeCount"]));
    }

    [Theory]
    [InlineData("upload")]
    [InlineData("file", "directed")]
    [InlineData("file", "nodes", "nodes")]
    public async Task A_form_with_any_other_part_is_refused(params string[] parts)
    {
        using var form = new MultipartFormDataContent();
        Array.ForEach(parts, part => form.Add(new StringContent("a b"), part));

        Assert.Contains(parts[^1], (await client.CallAsync(HttpMethod.Post, "/v1/networks", form)).ExpectProblem(400, "invalid-upload"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_form_may_bring_a_table_of_nodes()
    {
        using var form = new MultipartFormDataContent { { new StringContent("id,label,age\n1,Ann,3\n2,Bob,4\n3,Cy,5"), "nodes" }, { new StringContent("1 2"), "file" } };

        var facts = (await client.CallAsync(HttpMethod.Post, "/v1/networks", form)).Expect(201).Json;

        var export = await client.JsonAsync($"/v1/networks/{facts["id"]}/edges");
        Assert.Equal(("""["Ann","Bob","Cy"]""", "[3,4,5]"), (export["nodes"].ToJsonString(), export["attributes"]["age"].ToJsonString()));
    }

    [Fact]
    public async Task A_preview_offers_the_near_readings_as_queries()
    {
        var preview = (await client.SubmitAsync("/v1/networks?preview=true&directed=true&name=x", "Person,Friend\nann,bob\n")).Expect(200).Json;

        Assert.Equal("""{"directed":"true","header":"false"}""", preview["alternatives"][0]["query"].ToJsonString());
    }

    [Fact]
    public async Task A_preview_applies_the_options_and_stores_nothing()
    {
        var before = await CountAsync();

        var preview = (await client.SubmitAsync("/v1/networks?preview=true&source=to&target=from&weights=multiplicity&directed=true", "from,to,weight\na,b,2\nb,c,1\n")).Expect(200).Json;

        Assert.Equal("""[["b","a"],["b","a"],["c","b"]]""", preview["firstEdges"].ToJsonString());
        Assert.Equal(["from", "to", "weight"], preview["columns"].Deserialize<string[]>());
        Assert.Equal(before, await CountAsync());
    }

    [Fact]
    public void Every_option_of_the_reader_is_a_query_parameter()
    {
        var parameters = ApiJson.Options.GetTypeInfo(typeof(UploadQuery)).Properties.Select(field => field.Name);

        Assert.Equal(["FileName", "Limits"], typeof(ReadOptions).GetProperties().Select(option => option.Name).Except(parameters, StringComparer.OrdinalIgnoreCase));
    }

    [Fact]
    public async Task A_network_says_what_weights_layers_types_and_attributes_it_has()
    {
        const string File = """
            {"nodes": ["a", "b", "c"], "edges": [["a", "b"], ["b", "c"], ["a", "b"]], "weights": [0.5, 0, 0.5],
             "layers": ["work", "ho\u0000me", "work"], "types": ["person", "club", "person"], "attributes": {"age": [31, null, 47]}}
            """;
        string[] fields = ["edgeCount", "hasWeights", "distinctWeights", "layerCount", "layers", "typeCount", "types", "attributes"];

        var stored = await client.JsonAsync(await client.UploadAsync(File));
        var preview = (await client.SubmitAsync("/v1/networks?preview=true", File)).Expect(200).Json;
        var plain = await client.JsonAsync(await client.UploadAsync("a b"));

        Assert.Equal("""3 true 2 2 ["work","ho\u0000me"] 2 ["person","club"] ["age"]""", Facts(stored));
        Assert.Equal(Facts(stored), Facts(preview));
        Assert.Equal("1 false 0 0 [] 0 [] []", Facts(plain));

        string Facts(JsonNode network) => string.Join(' ', fields.Select(field => network[field].ToJsonString()));
    }

    [Theory]
    [InlineData("", "", "empty-file", "")]
    [InlineData("", "a b\nb c\nc d\nlonely\n", "invalid-file", "4")]
    [InlineData("?direted=true", "a b", "unknown-parameter", "Did you mean directed?")]
    [InlineData("?directed=perhaps", "a b", "invalid-option", "true or false")]
    [InlineData("?weights=sum", "a b", "invalid-option", "ignore, multiplicity")]
    [InlineData("?simplify=true&simplify=false", "a b", "invalid-option", "twice")]
    [InlineData("?limits=1", "a b", "unknown-parameter", "limits")]
    [InlineData("?graph=0", "a b", "invalid-option", "from 1")]
    [InlineData("", """{"edges": [["a", "b"]], "weights": [1e999]}""", "invalid-file", "finite")]
    [InlineData("", """{"edges": [["a", "b"]], "layers": ["x", "y"]}""", "invalid-file", "2 values for 1 edges")]
    [InlineData("?name=a%00b", "a b", "invalid-option", "NUL")]
    public async Task A_bad_upload_names_its_cause_and_stores_nothing(string query, string file, string code, string words)
    {
        var before = await CountAsync();

        Assert.Contains(words, (await client.SubmitAsync($"/v1/networks{query}", file)).ExpectProblem(400, code), StringComparison.Ordinal);
        Assert.Equal(before, await CountAsync());
    }

    [Fact]
    public async Task A_download_has_a_safe_file_name_whatever_the_label()
    {
        var network = await client.UploadAsync("a b", $"?name={Uri.EscapeDataString("../..\\Zoë \"x\";.exe")}");

        var disposition = (await client.FetchAsync($"{network}/edges?format=csv")).Message.Content.Headers.ContentDisposition;

        Assert.Equal("Zoë-x-exe-edges.csv", disposition.FileNameStar);
    }

    [Fact]
    public async Task Cursors_lead_through_every_network_once()
    {
        string[] added = [await client.UploadAsync("a b"), await client.UploadAsync("a b"), await client.UploadAsync("a b")];

        List<string> seen = [];
        for (var cursor = ""; cursor is not null;)
        {
            var part = await client.JsonAsync($"/v1/networks?limit=2&cursor={cursor}");
            seen.AddRange(part["items"].AsArray().Select(item => $"/v1/networks/{item["id"]}"));
            cursor = (string)part["next"];
        }

        Assert.Equal(Enumerable.Reverse(added), seen.Take(3));
        Assert.Equal(await CountAsync(), seen.Distinct().Count());
        Assert.Equal(await CountAsync(), seen.Count);
    }

    [Theory]
    [InlineData(true, "[3,2,1]")]
    [InlineData(false, "[3]")]
    public async Task Any_partition_is_scored_as_the_engine_scores_it(bool nested, string groupCounts)
    {
        int[][] levels = [[.. Cliques.ThreeGroups.Select(group => 2 * group)], [0, 9, 0, 9, 5]];
        var network = await client.UploadAsync(Cliques.Three);

        var score = (await client.SubmitAsync($"{network}/score", JsonSerializer.Serialize(new { model = "ndc", nested, levels }))).Expect(200).Json;

        var expected = BlockModel.Score(Cliques.Read(Cliques.Three), Hierarchy.FromLevels(levels), DegreeModel.NotCorrected, nested);
        Assert.Equal(groupCounts, score["groupCounts"].ToJsonString());
        Assert.Equal((expected.Bits, expected.EdgeCounts), ((double)score["descriptionLength"]["bits"], (double)score["descriptionLength"]["terms"]["edgeCounts"]));
    }

    [Fact]
    public async Task A_partition_that_names_its_nodes_is_scored_in_any_order()
    {
        var network = await client.UploadAsync("a b\nb c\nc d");
        async Task<string> ScoreAsync(string body) => (await client.SubmitAsync($"{network}/score", body)).Expect(200).Text;

        var named = await ScoreAsync("""{"levels": [[1, 0, 0, 0, 0]], "levelNodes": ["b", "other", "a", "d", "c"]}""");

        Assert.Equal(await ScoreAsync("""{"levels": [[0, 1, 0, 0]]}"""), named);
        Assert.NotEqual(await ScoreAsync("""{"levels": [[1, 0, 0, 0]]}"""), named);
    }

    [Theory]
    [InlineData("{}")]
    [InlineData("""{"levels": [[0]], "levelNodes": ["a"]}""")]
    [InlineData("""{"levels": [[0]], "levelNodes": ["a", "b"]}""")]
    [InlineData("""{"levels": [[0, 0, 1]], "levelNodes": ["a", "b", "b"]}""")]
    [InlineData("""{"levels": [[0, 1, 1]]}""")]
    [InlineData("""{"levels": [0, 1]}""")]
    [InlineData("""{"levels": [null]}""")]
    public async Task A_partition_of_the_wrong_shape_is_refused(string body) =>
        (await client.SubmitAsync($"{await client.UploadAsync("a b")}/score", body)).ExpectProblem(400, "invalid-partition");

    [Fact]
    public async Task Estimates_rise_with_the_effort_and_the_kind_of_job()
    {
        var estimate = await client.JsonAsync($"{await client.UploadAsync(Cliques.Json(20, 10))}/estimate");

        JsonNode[] rising = [estimate["fit"]["fast"], estimate["fit"]["thorough"], estimate["sample"]["thorough"], estimate["compare"]["thorough"]];
        Assert.All(rising.Zip(rising.Skip(1)), pair => Assert.True((double)pair.First["seconds"] < (double)pair.Second["seconds"]));
        Assert.All(rising, cost => Assert.True((long)cost["memoryBytes"] > 0));
    }

    [Fact]
    public async Task Wrong_paths_methods_and_stray_parameters_are_problems_too()
    {
        (await client.FetchAsync("/v1/networks/nonsense")).ExpectProblem(404, "not-found");
        (await client.FetchAsync($"/v1/networks/{Guid.NewGuid()}")).ExpectProblem(404, "network-not-found");
        (await client.CallAsync(HttpMethod.Put, "/v1/networks", new StringContent("a b", Encoding.UTF8))).ExpectProblem(405, "method-not-allowed");
        (await client.FetchAsync($"{await client.UploadAsync("a b")}?format=csv")).ExpectProblem(400, "unknown-parameter");
    }

    private Task<long> CountAsync() => fixture.Service.QueryAsync<long>("SELECT count(*) FROM networks");
}
