using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.AspNetCore.ResponseCompression;

namespace Sbm.Api.Http;

/// <summary>How answers travel: compressed when that is asked for, and with the path under which a proxy serves them.</summary>
internal static class Transport
{
    /// <summary>No answer holds a key, so compression gives none away under TLS either.</summary>
    public static IServiceCollection AddTransport(this IServiceCollection services) => services
        .AddResponseCompression(compression =>
        {
            compression.EnableForHttps = true;
            compression.Providers.Add<GzipCompressionProvider>();
            compression.MimeTypes =
                [.. ResponseCompressionDefaults.MimeTypes, "text/csv", "image/svg+xml", Download.GraphMl, Download.Gexf, Download.JsonLines];
        })
        .Configure<ForwardedHeadersOptions>(forwarding =>
        {
            // It changes only the links in the sender's own answer, so any sender may give it.
            forwarding.ForwardedHeaders = ForwardedHeaders.XForwardedPrefix;
            forwarding.KnownIPNetworks.Clear();
            forwarding.KnownProxies.Clear();
        });

    public static void UseTransport(this WebApplication app) => app.UseForwardedHeaders().UseResponseCompression();

    /// <summary>What stands before <c>/v1</c> in the client's own addresses. It is empty unless a proxy has said otherwise.</summary>
    public static string Prefix(this HttpContext context) => context.Request.PathBase.ToUriComponent().TrimEnd('/');
}
