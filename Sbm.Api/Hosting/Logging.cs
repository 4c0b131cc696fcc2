using System.Globalization;
using Serilog;
using Serilog.Events;

namespace Sbm.Api.Hosting;

/// <summary>Serilog, on the console. The settings in the section <c>Serilog</c> override these levels.</summary>
internal static class Logging
{
    private const string Line = "{UtcTimestamp:yyyy-MM-ddTHH:mm:ss.fffZ} {Level:u3} {Message:lj}{NewLine}{Exception}";

    public static void AddLogging(this WebApplicationBuilder builder) => builder.Services.AddSerilog(
        (services, log) => log
            .MinimumLevel.Override("Microsoft", LogEventLevel.Warning)
            .MinimumLevel.Override("Hangfire", LogEventLevel.Warning)
            // EF Core logs each error that it also throws, and what it throws is logged where it is caught.
            .MinimumLevel.Override("Microsoft.EntityFrameworkCore", LogEventLevel.Fatal)
            // So does the host when it cannot start, which the command then says in one line.
            .MinimumLevel.Override("Microsoft.Extensions.Hosting", LogEventLevel.Fatal)
            .ReadFrom.Configuration(builder.Configuration)
            .ReadFrom.Services(services)
            .Enrich.FromLogContext()
            .WriteTo.Console(outputTemplate: Line, formatProvider: CultureInfo.InvariantCulture),
        preserveStaticLogger: true);

    /// <summary>Reads that succeed are left to the debug level, or polling would drown the rest.</summary>
    public static void UseRequestLog(this WebApplication app) => app.UseSerilogRequestLogging(options =>
    {
        options.Logger = app.Services.GetRequiredService<Serilog.ILogger>();
        options.MessageTemplate = "{RequestMethod} {RequestPath} answered {StatusCode} in {Elapsed:0} ms";
        options.GetLevel = (context, _, _) =>
            context.Request.Method is "GET" or "HEAD" && context.Response.StatusCode < 400 ? LogEventLevel.Debug : LogEventLevel.Information;
    });
}
