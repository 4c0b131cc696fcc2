using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using Sbm.Api.Http;

namespace Sbm.Tests.Service;

public sealed class OpenApiTests(ServiceFixture fixture) : IClassFixture<ServiceFixture>
{
    private readonly HttpClient client = fixture.Client;

    [Fact]
    public async Task The_committed_document_is_what_the_code_generates()
    {
        var generated = (await client.FetchAsync("/swagger/v1/swagger.yaml")).Expect(200).Text.ReplaceLineEndings("\n").TrimEnd() + "\n";
        if (Environment.GetEnvironmentVariable("SBM_UPDATE_OPENAPI") == "1")
        {
            File.WriteAllText(CommittedPath(), generated);
        }

        Assert.True(File.ReadAllText(CommittedPath()) == generated, "openapi.yaml is stale. Run this test with SBM_UPDATE_OPENAPI=1.");
    }

    [Fact]
    public async Task Every_route_has_a_summary_and_every_parameter_and_field_a_description()
    {
        var document = await client.JsonAsync("/swagger/v1/swagger.json");
        var operations = document["paths"].AsObject().SelectMany(path => path.Value.AsObject(), (path, method) => (Path: path.Key, Json: method.Value)).ToList();
        var bare = operations.Where(operation => operation.Json["summary"] is null).Select(operation => operation.Path)
            .Concat(from operation in operations
                    from parameter in operation.Json["parameters"]?.AsArray() ?? []
                    where parameter["description"] is null
                    select $"{operation.Path} {parameter["name"]}")
            .Concat(from schema in document["components"]["schemas"].AsObject()
                    from field in schema.Value["properties"]?.AsObject() ?? []
                    where field.Value["description"] is null
                    select $"{schema.Key}.{field.Key}");

        Assert.Empty(bare);
        Assert.Equal("balanced", (string)document["components"]["schemas"]["FitRequest"]["properties"]["effort"]["default"]);
    }

    [Fact]
    public void A_request_takes_exactly_the_fields_that_the_document_is_made_from()
    {
        var requests = typeof(IRequest).Assembly.GetTypes()
            .Where(type => type.IsAssignableTo(typeof(IRequest)) && !type.IsAbstract)
            .ToList();

        Assert.NotEmpty(requests);
        Assert.All(requests, request => Assert.Equal(
            ApiJson.Options.GetTypeInfo(request).Properties.Select(field => field.Name),
            RequestField.AllOf(request).Select(field => field.Name)));
    }

    [Fact]
    public async Task Every_example_body_works_as_it_stands()
    {
        var document = await client.JsonAsync("/swagger/v1/swagger.json");
        var uploads = document["paths"]["/v1/networks"]["post"]["requestBody"]["content"];
        await client.UploadAsync((string)uploads["text/plain"]["example"]);
        var network = await client.UploadAsync(uploads["application/*"]["example"].ToJsonString());
        var job = await client.RunJobAsync(network, "fit");

        const string Tables = "/v1/networks/{id}/attributes";
        (await client.SubmitAsync($"{network}/attributes",
            (string)document["paths"][Tables]["post"]["requestBody"]["content"]["text/plain"]["example"])).Expect(200);

        var bodies = document["paths"].AsObject()
            .Where(path => path.Key.Contains("{id}", StringComparison.Ordinal)
                && path.Key != Tables && path.Value["post"]?["requestBody"] is not null)
            .ToList();
        Assert.Equal(6, bodies.Count);
        foreach (var (path, operations) in bodies)
        {
            var schema = operations["post"]["requestBody"]["content"]["application/json"]["schema"];
            var name = ((string)(schema["allOf"]?[0] ?? schema)["$ref"]).Split('/')[^1];
            var example = Assert.IsType<JsonObject>(document["components"]["schemas"][name]["example"]);
            var answer = await client.SubmitAsync(path.Replace("/v1/networks/{id}", network).Replace("/v1/jobs/{id}", job), example.ToJsonString(), ("Prefer", "wait=60"));
            Assert.True(answer.Status is 200 or 201 || (string)answer.Json["status"] == "succeeded", $"{path}: {answer.Text}");
        }
    }

    private static string CommittedPath([CallerFilePath] string thisFile = "") => Path.Combine(Path.GetDirectoryName(thisFile), "..", "..", "openapi.yaml");
}
