using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Json.Schema;

namespace Sbm.Tests.Service;

/// <summary>The OpenAPI document as a strict judge of answers.</summary>
internal sealed class Contract
{
    private static readonly string[] Annotations = ["example", "discriminator", "nullable"];

    private readonly JsonNode document;
    private readonly JsonNode definitions;
    private readonly Dictionary<string, JsonSchema> schemas = [];

    public Contract(JsonNode document) => (this.document, definitions) = (document, AsJsonSchema(document["components"]["schemas"]));

    /// <summary>Each kind of success, such as <c>GetEdges 200 text/csv</c>.</summary>
    public IEnumerable<string> Successes =>
        from path in document["paths"].AsObject()
        from method in path.Value.AsObject()
        from response in method.Value["responses"].AsObject()
        where response.Key != "default"
        from type in response.Value["content"]?.AsObject().Select(content => content.Key) ?? [null]
        select NameOf(method.Value, response.Key, type);

    public HashSet<string> Seen { get; } = [];

    /// <summary>Every way in which the answer differs from what its route declares.</summary>
    public IEnumerable<string> FaultsOf(Answer answer)
    {
        var request = answer.Message.RequestMessage;
        var route = document["paths"].AsObject()
            .Single(path => Regex.IsMatch(request.RequestUri.AbsolutePath, $"^{Regex.Replace(path.Key, "{.*?}", "[^/]+")}$"));
        var operation = route.Value[request.Method.Method.ToLowerInvariant()];
        var status = answer.Status < 400 ? $"{answer.Status}" : "default";
        var type = answer.Message.Content.Headers.ContentType?.MediaType;
        var name = NameOf(operation, status, type);
        Seen.Add(name);
        if (status != "default" && !Successes.Contains(name))
        {
            return [$"{name} is not declared."];
        }

        var isJson = type is "application/json" or "application/problem+json";
        return isJson ? FaultsOf(name, operation["responses"][status]["content"][type]["schema"], answer.Json) : [];
    }

    private static string NameOf(JsonNode operation, string status, string type) => $"{operation["operationId"]} {status} {type}";

    /// <summary>By OpenAPI 3.0.3, nullable adds null to the type beside it, and overrides nothing else.</summary>
    private static JsonNode AsJsonSchema(JsonNode node)
    {
        if (node is not JsonObject keywords)
        {
            return node is JsonArray items ? new JsonArray([.. items.Select(AsJsonSchema)]) : node?.DeepClone();
        }

        var schema = new JsonObject(keywords.ExceptBy(Annotations, keyword => keyword.Key)
            .Select(keyword => KeyValuePair.Create(keyword.Key, AsJsonSchema(keyword.Value))));
        if (keywords["nullable"] is not null && keywords["type"] is { } type)
        {
            schema["type"] = new JsonArray((string)type, "null");
        }

        if (keywords["$ref"] is { } reference)
        {
            schema["$ref"] = ((string)reference).Replace("components/schemas", "$defs");
        }

        return schema;
    }

    private static IEnumerable<string> FaultsIn(EvaluationResults results) => results.IsValid
        ? []
        : (results.Errors?.Values ?? []).Select(error => $"{results.InstanceLocation}: {error}")
            .Concat(results.Details.SelectMany(FaultsIn));

    private IEnumerable<string> FaultsOf(string name, JsonNode declared, JsonNode json)
    {
        if (!schemas.TryGetValue(name, out var schema))
        {
            var root = new JsonObject { ["allOf"] = new JsonArray(AsJsonSchema(declared)), ["$defs"] = definitions.DeepClone() };
            schemas[name] = schema = JsonSchema.FromText(root.ToJsonString());
        }

        var results = schema.Evaluate(json, new() { OutputFormat = OutputFormat.Hierarchical, RequireFormatValidation = true });
        return results.IsValid ? [] : FaultsIn(results).DefaultIfEmpty("is invalid").Select(fault => $"{name} {fault}");
    }
}
