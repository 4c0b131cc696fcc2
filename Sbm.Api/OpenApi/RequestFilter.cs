using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.OpenApi;
using Sbm.Api.Http;
using Sbm.Engine.Formats;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace Sbm.Api.OpenApi;

/// <summary>Documents what routes take by <see cref="Query{T}"/>, by <see cref="Body{T}"/> and as a file, none of which ASP.NET Core can see.</summary>
internal sealed class RequestFilter : IOperationFilter
{
    private const string ChooseOrSend = "Choose a file, or change the content type to send an example.";

    public void Apply(OpenApiOperation operation, OperationFilterContext context)
    {
        operation.Parameters ??= [];
        foreach (var parameter in operation.Parameters.OfType<OpenApiParameter>())
        {
            Describe(parameter, context.ApiDescription.RelativePath!);
        }

        if (context.MethodInfo.ArgumentOf(typeof(Query<>)) is { } query)
        {
            AddQuery(operation.Parameters, query, context);
        }

        if (context.MethodInfo.ArgumentOf(typeof(Body<>)) is { } body)
        {
            operation.RequestBody = new OpenApiRequestBody
            {
                Content = new Dictionary<string, OpenApiMediaType> { ["application/json"] = Json(body, context) },
            };
        }

        if (context.Metadata<TakesTable>() is { } table)
        {
            operation.RequestBody = TableBody(table);
        }

        if (context.Metadata<TakesFile>() is { } file)
        {
            operation.RequestBody = FileBody(context, file);
            var format = (OpenApiSchema)operation.Parameters.Single(parameter => parameter.Name == "format").Schema!;
            format.Enum = [.. NetworkReader.Formats.Select(name => JsonValue.Create(name))];
        }
    }

    /// <summary>A map has no schema of its own to hold its example.</summary>
    private static OpenApiMediaType Json(Type body, OperationFilterContext context) => new()
    {
        Schema = context.SchemaOf(body),
        Example = body.IsAssignableTo(typeof(IRequest)) ? null : JsonNode.Parse(body.GetCustomAttribute<ExampleAttribute>()!.Json),
    };

    private static void AddQuery(IList<IOpenApiParameter> parameters, Type query, OperationFilterContext context)
    {
        // Made in a repository of its own, so that the query does not stand among the document's schemas.
        var apart = new SchemaRepository();
        var defaults = JsonSerializer.SerializeToNode(Activator.CreateInstance(query), ApiJson.Options)!;
        var properties = ApiJson.Options.GetTypeInfo(query).Properties
            .Select(property => (Property: property, Owner: ((MemberInfo)property.AttributeProvider!).DeclaringType!));

        // Inherited parameters come first, unless they say otherwise. Generated clients take them in this order.
        foreach (var (property, owner) in properties.OrderBy(entry => entry.Property.Order).ThenByDescending(entry => query.IsSubclassOf(entry.Owner)))
        {
            context.SchemaGenerator.GenerateSchema(owner, apart);
            var field = (OpenApiSchema)apart.Schemas[owner.Name].Properties![property.Name];
            parameters.Add(new OpenApiParameter { Name = property.Name, In = ParameterLocation.Query, Description = field.Description, Schema = field });
            field.Description = null;
            field.Enum?.Remove(null!); // A query has no null: the parameter is left out.
            field.Default = defaults[property.Name]?.DeepClone();
        }
    }

    private static void Describe(OpenApiParameter parameter, string path)
    {
        parameter.Description ??= parameter.Name switch
        {
            "id" => path.StartsWith("v1/jobs", StringComparison.Ordinal) ? "The job's id." : "The network's id.",
            "name" => "The attribute's name.",
            "Prefer" => "With wait=SECONDS, the answer is held until the job ends, for 55 seconds at most.",
            "Idempotency-Key" => "Up to 255 characters of your choice. Sent again with the same request, it returns the same job or network.",
            "Last-Event-ID" when path == "v1/events" => "The last id that the stream gave. Every job that has ended since is sent first.",
            "Last-Event-ID" => "An EventSource sends it when it connects again. After the event end, the answer is 204, which stops it.",
            _ => null,
        };
        parameter.Example ??= parameter.Name == "Prefer" ? "wait=30" : null;
    }

    /// <summary>NSwag's client insists on every part that is not nullable.</summary>
    private static OpenApiSchema FilePart(string description, bool optional = false) => new()
    {
        Type = optional ? JsonSchemaType.String | JsonSchemaType.Null : JsonSchemaType.String,
        Format = "binary",
        Example = "", // Otherwise Swagger UI's Reset makes the word "string" the file.
        Description = description,
    };

    private static OpenApiMediaType Form(Dictionary<string, IOpenApiSchema> parts) => new()
    {
        Schema = new OpenApiSchema { Type = JsonSchemaType.Object, Required = new HashSet<string> { "file" }, Properties = parts },
    };

    private static OpenApiMediaType Text(string example) =>
        new() { Schema = new OpenApiSchema { Type = JsonSchemaType.String }, Example = example };

    private static OpenApiRequestBody TableBody(TakesTable table) => new()
    {
        Required = true,
        Description = ChooseOrSend,
        Content = new Dictionary<string, OpenApiMediaType>
        {
            ["multipart/form-data"] = Form(new() { ["file"] = FilePart("The table.") }),
            ["text/plain"] = Text(table.Example),
        },
    };

    /// <summary>A download has all that an upload may have, but an upload needs only its edges.</summary>
    private static OpenApiSchemaReference UploadSchema(OperationFilterContext context, TakesFile file)
    {
        var upload = (OpenApiSchema)context.Resolve(context.SchemaOf(file.JsonShape)).CreateShallowCopy();
        upload.Required = new HashSet<string> { "edges" };
        return context.SchemaRepository.AddDefinition("EdgesRequest", upload);
    }

    private static OpenApiRequestBody FileBody(OperationFilterContext context, TakesFile file) => new()
    {
        Required = true,
        Description = ChooseOrSend,
        Content = new Dictionary<string, OpenApiMediaType>
        {
            ["multipart/form-data"] = Form(new()
            {
                ["file"] = FilePart("The network, in any format that the service reads."),
                ["nodes"] = FilePart("A table of its nodes, with their labels and attributes.", optional: true),
            }),

            // The range covers application/json. Were that named, NSwag's client would send JSON and call it a form.
            ["application/*"] = new() { Schema = UploadSchema(context, file), Example = JsonNode.Parse(ExampleNetwork.Json) },
            ["text/plain"] = Text(ExampleNetwork.Csv),
        },
    };
}
