namespace Sbm.Api.Http;

internal static class HeadRequests
{
    /// <summary>Lets each GET route answer HEAD too, as RFC 9110 requires. The server leaves out the body.</summary>
    public static RouteGroupBuilder AnswerHead(this RouteGroupBuilder routes)
    {
        ((IEndpointConventionBuilder)routes).Finally(route =>
        {
            if (route.Metadata.OfType<HttpMethodMetadata>().LastOrDefault() is { HttpMethods: ["GET"] } methods)
            {
                route.Metadata[route.Metadata.IndexOf(methods)] = new HttpMethodMetadata([HttpMethods.Get, HttpMethods.Head]);
            }
        });
        return routes;
    }
}
