using System.Text.Json.Nodes;
using Microsoft.OpenApi;
using Sbm.Api.Http;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace Sbm.Api.OpenApi;

/// <summary>Documents downloads, and the problem details with which every route can answer.</summary>
internal sealed class ResponseFilter : IOperationFilter
{
    public void Apply(OpenApiOperation operation, OperationFilterContext context)
    {
        operation.Responses ??= [];
        if (context.Metadata<Answers>() is { } answers)
        {
            Dictionary<string, OpenApiMediaType> content = [];
            if (answers.Shape is { } shape)
            {
                content["application/json"] = new() { Schema = context.SchemaOf(shape) };
            }

            // A generated client would parse a plain string as JSON.
            foreach (var type in answers.OtherContentTypes)
            {
                content[type.Split(';')[0]] = new() { Schema = new OpenApiSchema { Type = JsonSchemaType.String, Format = "binary" } };
            }

            operation.Responses["200"] = new OpenApiResponse { Description = "OK", Content = content };
        }

        if (context.Metadata<AnswersByKind>() is { } byKind)
        {
            Dictionary<string, OpenApiMediaType> content = new() { ["application/json"] = new() { Schema = Choice(byKind, context) } };
            operation.Responses["200"] = new OpenApiResponse { Description = "OK", Content = content };
        }

        operation.Responses["default"] = new OpenApiResponse
        {
            Description = "An error. After 429 and 503, the header Retry-After says how many seconds to wait.",
            Content = new Dictionary<string, OpenApiMediaType> { [Problems.ContentType] = new() { Schema = context.SchemaOf(typeof(Problem)) } },
        };
    }

    private static OpenApiSchema Choice(AnswersByKind answers, OperationFilterContext context)
    {
        const string Field = "kind";
        var mapping = answers.Shapes.ToDictionary(kind => kind.Key, kind => (OpenApiSchemaReference)context.SchemaOf(kind.Value));
        var shapes = mapping.GroupBy(kind => kind.Value.Reference.Id, kind => kind.Key).ToList();
        foreach (var kinds in shapes)
        {
            var field = (OpenApiSchema)context.Resolve(mapping[kinds.First()]).Properties![Field];
            field.Enum = [.. kinds.Select(kind => JsonValue.Create(kind))];
        }

        return new OpenApiSchema
        {
            OneOf = [.. shapes.Select(kinds => mapping[kinds.First()])],
            Discriminator = new OpenApiDiscriminator { PropertyName = Field, Mapping = mapping },
        };
    }
}

internal static class FilterContexts
{
    public static IOpenApiSchema SchemaOf(this OperationFilterContext context, Type type) => context.SchemaGenerator.GenerateSchema(type, context.SchemaRepository);

    public static IOpenApiSchema Resolve(this OperationFilterContext context, IOpenApiSchema schema) =>
        schema is OpenApiSchemaReference named ? context.SchemaRepository.Schemas[named.Reference.Id!] : schema;

    public static T? Metadata<T>(this OperationFilterContext context) => context.ApiDescription.ActionDescriptor.EndpointMetadata.OfType<T>().FirstOrDefault();
}
