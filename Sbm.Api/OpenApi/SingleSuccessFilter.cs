using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace Sbm.Api.OpenApi;

/// <summary>
/// A generated method returns one type, and NSwag's throws on a success of any other. So the answers of a route with
/// several successes share one schema with the fields of all, and each status says which of them it always has.
/// </summary>
internal sealed class SingleSuccessFilter : IOperationFilter
{
    public void Apply(OpenApiOperation operation, OperationFilterContext context)
    {
        var successes = operation.Responses!
            .Where(response => response.Key.StartsWith('2'))
            .SelectMany(response => response.Value.Content?.Where(content => content.Key == "application/json") ?? [])
            .Select(content => (Media: content.Value, Shape: context.Resolve(content.Value.Schema!)))
            .ToList();
        if (successes.Count < 2)
        {
            return;
        }

        var shapes = successes.ConvertAll(success => success.Shape);
        var always = shapes[0].Required!.Where(name => shapes.TrueForAll(shape => shape.Required!.Contains(name))).ToHashSet();
        var shared = context.SchemaRepository.AddDefinition($"{operation.OperationId}Response", new OpenApiSchema
        {
            Type = JsonSchemaType.Object,
            Description = $"The fields of all the answers of {operation.OperationId}. Each status says which it has.",
            Properties = shapes.SelectMany(shape => shape.Properties!).DistinctBy(field => field.Key).ToDictionary(),
            Required = always,
            AdditionalPropertiesAllowed = false,
        });
        foreach (var (media, shape) in successes)
        {
            var own = shape.Required!.Except(always).ToHashSet();
            media.Schema = new OpenApiSchema { Description = shape.Description, AllOf = [shared], Required = own };
        }
    }
}
