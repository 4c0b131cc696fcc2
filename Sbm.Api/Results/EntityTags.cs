using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.Net.Http.Headers;
using Sbm.Jobs;

namespace Sbm.Api.Results;

/// <summary>Spares a client an answer that it has. The tag comes from what the answer is made of, so nothing is computed to find it.</summary>
internal static class EntityTags
{
    public static RouteGroupBuilder TagResults(this RouteGroupBuilder job) => job.AddEndpointFilter(async (call, next) =>
    {
        var (request, response) = (call.HttpContext.Request, call.HttpContext.Response);
        if (!HttpMethods.IsGet(request.Method) && !HttpMethods.IsHead(request.Method))
        {
            return await next(call);
        }

        var results = call.HttpContext.RequestServices.GetRequiredService<JobResults>();
        var stored = await results.FindAsync(Guid.Parse((string)request.RouteValues["id"]!), call.HttpContext.RequestAborted);
        object?[] version = [Release.Build, request.Path.Value, request.QueryString.Value, await stored.VersionAsync()];

        // Weak, since the bytes differ with the compression.
        var digest = Convert.ToHexStringLower(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(version)));
        var tag = new EntityTagHeaderValue($"\"{digest[..32]}\"", isWeak: true);
        var isKnown = request.GetTypedHeaders().IfNoneMatch.Any(known => known.Compare(tag, useStrongComparison: false));
        var answer = isKnown ? TypedResults.StatusCode(StatusCodes.Status304NotModified) : await next(call);
        (response.Headers.ETag, response.Headers.CacheControl) = (tag.ToString(), "private, no-cache");
        return answer;
    });
}
