using Microsoft.OpenApi;
using Sbm.Api.Http;
using Sbm.Api.Warnings;
using Sbm.Engine;

namespace Sbm.Api.OpenApi;

/// <summary>The OpenAPI document and its explorer at /swagger. Descriptions come from the doc comments of the request and response types.</summary>
internal static class ApiDocument
{
    private const string Introduction = """
        Finds the hidden group structure of a network, and says how sure it is.

        1. **POST /v1/networks** with a file, or with the example. Copy the `id` of the answer.
        2. **POST /v1/networks/{id}/fit** with that id. Copy the job's `id`.
        3. **GET /v1/jobs/{id}/result** and **/partition** with the job's id.

        Each GET route also answers HEAD.
        """;

    /// <summary>Sends each request under the path that Swagger UI itself is under, marked as coming from the service's own site.</summary>
    private const string ThroughProxy = "(request) => { const root = new URL('..', location.href).href; "
        + "if (!request.url.startsWith(root)) request.url = request.url.replace(location.origin + '/', root); "
        + "if (request.method && request.method !== 'GET') request.headers['X-Requested-With'] = 'sbm'; return request; }";

    public static IServiceCollection AddApiDocument(this IServiceCollection services) => services
        .AddEndpointsApiExplorer()
        .Configure<Microsoft.AspNetCore.Mvc.JsonOptions>(json => ApiJson.Configure(json.JsonSerializerOptions))
        .AddSwaggerGen(swagger =>
        {
            swagger.SwaggerDoc("v1", new OpenApiInfo { Title = "Sbm", Version = "v1", Description = Introduction });
            swagger.IncludeXmlComments(typeof(ApiDocument).Assembly);
            swagger.IncludeXmlComments(typeof(Warning).Assembly);
            swagger.DocInclusionPredicate((_, route) => route.HttpMethod != HttpMethods.Head);
            var usualNameOf = swagger.SchemaGeneratorOptions.SchemaIdSelector;
            swagger.CustomSchemaIds(type => type == typeof(WarningResponse) ? nameof(Warning) : usualNameOf(type));
            swagger.SupportNonNullableReferenceTypes();

            // Beside a bare reference, OpenAPI 3.0 allows a field no description of its own.
            swagger.UseInlineDefinitionsForEnums();
            swagger.UseAllOfToExtendReferenceSchemas();
            swagger.SchemaFilter<DefaultsFilter>();
            swagger.SchemaFilter<PresenceFilter>();
            swagger.OperationFilter<RequestFilter>();
            swagger.OperationFilter<ResponseFilter>();
            swagger.OperationFilter<SingleSuccessFilter>();
            swagger.OperationFilter<ResponseExamples>();
            swagger.DocumentFilter<TagOrderFilter>();
        });

    public static void UseApiDocument(this WebApplication app)
    {
        app.UseSwagger();
        app.UseSwaggerUI(explorer =>
        {
            explorer.SwaggerEndpoint("v1/swagger.json", "Sbm");
            explorer.DocumentTitle = "Sbm API";
            explorer.InjectStylesheet("../css/swagger.css");
            explorer.InjectJavascript("../js/swagger.js", "module");
            explorer.UseRequestInterceptor(ThroughProxy);
            explorer.EnableTryItOutByDefault();
            explorer.DisplayRequestDuration();
            explorer.DefaultModelsExpandDepth(0);
        });
    }
}
