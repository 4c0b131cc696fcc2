using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace Sbm.Api.OpenApi;

/// <summary>Puts the routes in the order in which a newcomer needs them.</summary>
internal sealed class TagOrderFilter : IDocumentFilter
{
    public void Apply(OpenApiDocument swaggerDoc, DocumentFilterContext context) => swaggerDoc.Tags = new HashSet<OpenApiTag>
    {
        new() { Name = "Networks", Description = "Upload a network, and see how it was read." },
        new() { Name = "Jobs", Description = "Fit, sample or compare in the background." },
        new() { Name = "Results", Description = "What a job found. Until it has succeeded, these answer 409." },
        new() { Name = "Health", Description = "The state of the service, and its limits." },
    };
}
