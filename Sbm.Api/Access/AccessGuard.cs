using System.Security.Claims;
using Microsoft.Extensions.Options;
using Sbm.Api.Http;

namespace Sbm.Api.Access;

/// <summary>Stands before every route: turns strangers away, and names the owner of each request to the API.</summary>
internal sealed class AccessGuard(RequestDelegate next, IOptions<AccessSettings> options, KeyRing keys, RequestRates rates)
{
    /// <summary>The owner of everything when the service has no keys.</summary>
    public const string LocalOwner = "local";

    private static readonly HashSet<string> ProxyHeaders = new(["Forwarded", "Via", "X-Real-IP"], StringComparer.OrdinalIgnoreCase);

    private readonly AccessSettings settings = options.Value;

    public Task InvokeAsync(HttpContext context)
    {
        var request = context.Request;
        var forApi = request.Path.StartsWithSegments("/v1");
        if (settings.LoopbackOnly && !Loopback.IsNamedBy(request.Host))
        {
            return Problems.WriteAsync(context, new(403, "host-not-allowed",
                "Without keys the service answers only to localhost and loopback addresses. Use one of those, or set Sbm__ApiKeys__<owner>."));
        }

        if (settings.LoopbackOnly && CameThroughProxy(request) && !request.Path.StartsWithSegments("/health"))
        {
            return Problems.WriteAsync(context, new(403, "proxy-not-allowed",
                "This request seems to have come through a proxy, and without keys the service is for its own machine alone. "
                + "Set Sbm__ApiKeys__<owner>. If the proxy itself keeps strangers out, set Sbm__AllowRemoteAccessWithoutKeys=true."));
        }

        // A browser never sends a bearer key by itself, so a route that needs one cannot be forged.
        if (!(forApi && settings.RequiresKeys) && IsCrossSiteWrite(request))
        {
            return Problems.WriteAsync(context, new(403, "cross-site-request",
                "A page of another site may not change anything here. Use the service's own page, or a client that is not a browser."));
        }

        return forApi ? AdmitOwnerAsync(context) : next(context);
    }

    private Task AdmitOwnerAsync(HttpContext context)
    {
        var key = Credentials.BearerKey(context.Request);
        var owner = !settings.RequiresKeys ? LocalOwner : key is null ? null : keys.OwnerOf(key);
        if (owner is null)
        {
            context.Response.Headers.WWWAuthenticate = "Bearer";
            return key is null
                ? Problems.WriteAsync(context, new(401, "key-required", "This service needs a key. Send the header `Authorization: Bearer <key>`."))
                : Problems.WriteAsync(context, new(401, "key-invalid", "The key is not one of this service's. Check it, or ask the operator for one."));
        }

        context.User = new ClaimsPrincipal(new ClaimsIdentity([new Claim(ClaimTypes.Name, owner)], "Bearer"));
        if (!rates.TryAdmit(owner))
        {
            var detail = $"Each owner may send {settings.Rate} requests a second. Slow down; to wait for a job, send `Prefer: wait=60` instead of polling.";
            return Problems.WriteAsync(context, new(429, "rate-limited", detail) { RetryAfter = TimeSpan.FromSeconds(RequestRates.RefillSeconds) });
        }

        return next(context);
    }

    // With its defaults nginx adds no header, but speaks HTTP/1.0, as no browser or usual client does.
    private static bool CameThroughProxy(HttpRequest request) => HttpProtocol.IsHttp10(request.Protocol) || request.PathBase.HasValue
        || request.Headers.Keys.Any(name => name.StartsWith("X-Forwarded-", StringComparison.OrdinalIgnoreCase) || ProxyHeaders.Contains(name));

    // Browsers say where a request comes from in one of two headers. Other clients send neither.
    private static bool IsCrossSiteWrite(HttpRequest request)
    {
        if (HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method) || HttpMethods.IsOptions(request.Method))
        {
            return false;
        }

        var site = request.Headers["Sec-Fetch-Site"].ToString();
        var origin = request.Headers.Origin.ToString();

        // A proxy may have changed the host. Only a page of the service's own site can add a header, since no other is granted that.
        return site.Length > 0
            ? site is not ("same-origin" or "none")
            : origin.Length > 0 && request.Headers.XRequestedWith.Count == 0 && !origin.EndsWith($"://{request.Host}", StringComparison.OrdinalIgnoreCase);
    }
}
