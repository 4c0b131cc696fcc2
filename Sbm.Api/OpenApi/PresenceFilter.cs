using System.Reflection;
using System.Text.Json.Serialization;
using Microsoft.OpenApi;
using Sbm.Api.Http;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace Sbm.Api.OpenApi;

/// <summary>Says which fields an answer always has, and where it may have null. Both are read off its C# type.</summary>
internal sealed class PresenceFilter : ISchemaFilter
{
    public void Apply(IOpenApiSchema schema, SchemaFilterContext context)
    {
        if (schema is not OpenApiSchema { Properties: { Count: > 0 } fields } shape)
        {
            return;
        }

        var isAnswer = !context.Type.IsAssignableTo(typeof(IRequest));
        foreach (var property in ApiJson.Options.GetTypeInfo(context.Type).Properties)
        {
            if (!fields.TryGetValue(property.Name, out var field) || property.AttributeProvider is not PropertyInfo member)
            {
                continue;
            }

            AllowNulls((OpenApiSchema)field, new NullabilityInfoContext().Create(member));
            if (isAnswer && member.GetCustomAttribute<JsonIgnoreAttribute>() is null)
            {
                (shape.Required ??= new SortedSet<string>()).Add(property.Name);
            }
        }
    }

    /// <summary>In OpenAPI 3.0, nullable widens only the type beside it. An enum or a reference would still refuse null.</summary>
    private static void AllowNulls(OpenApiSchema field, NullabilityInfo declared)
    {
        if ((field.Items ?? field.AdditionalProperties) is OpenApiSchema { Type: { } type } item)
        {
            var declaredItem = declared.ElementType ?? declared.GenericTypeArguments[^1];
            item.Type = declaredItem.ReadState == NullabilityState.Nullable ? type | JsonSchemaType.Null : type;
            AllowNulls(item, declaredItem);
        }

        if (declared.ReadState != NullabilityState.Nullable)
        {
            return;
        }

        if (field.Enum is { Count: > 0 } values && !values.Contains(null!))
        {
            values.Add(null!);
        }

        if (field.AllOf is [var reference])
        {
            var onlyNull = new OpenApiSchema { Type = JsonSchemaType.Object | JsonSchemaType.Null, Enum = [null!] };
            (field.AllOf, field.OneOf) = (null, [reference, onlyNull]);
        }
    }
}
