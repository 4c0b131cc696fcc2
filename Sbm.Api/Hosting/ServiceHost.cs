using Microsoft.AspNetCore.Hosting.Server;
using Sbm.Api.Access;
using Sbm.Api.Http;
using Sbm.Api.Jobs;
using Sbm.Api.Kinds;
using Sbm.Api.Models;
using Sbm.Api.Networks;
using Sbm.Api.OpenApi;
using Sbm.Api.Page;
using Sbm.Api.Results;
using Sbm.Api.Telemetry;
using Sbm.Jobs;
using Sbm.Jobs.Hosting;

namespace Sbm.Api.Hosting;

/// <summary>Puts the service together.</summary>
internal static class ServiceHost
{
    /// <summary>Returns the application unstarted. <paramref name="configure"/> runs before any setting is read.</summary>
    public static WebApplication Build(ServiceRole role, string connectionString, Action<WebApplicationBuilder>? configure = null)
    {
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions
        {
            ApplicationName = typeof(ServiceHost).Assembly.GetName().Name,
            ContentRootPath = AppContext.BaseDirectory,
            Args = ["--hostBuilder:reloadConfigOnChange=false"],
        });
        configure?.Invoke(builder);
        var settings = ServiceSettings.From(builder.Configuration);
        KeepSpareThreads();

        builder.AddLogging();
        builder.AddTelemetry();

        // A slow request must not use up the time in which the worker hands its jobs back.
        builder.Services.Configure<HostOptions>(host => host.ServicesStopConcurrently = true);
        builder.Services.AddStorage(connectionString, settings);
        if (role != ServiceRole.Api)
        {
            builder.Services.AddWorker();
        }

        if (role == ServiceRole.Worker)
        {
            builder.Services.AddSingleton<IServer, NoServer>();
            return builder.Build();
        }

        AddApi(builder);
        builder.AddAccess();
        var app = builder.Build();
        UseApi(app);
        return app;
    }

    private static void AddApi(WebApplicationBuilder builder)
    {
        builder.Services
            .AddHttpContextAccessor()
            .AddOwnedStores(services => services.GetRequiredService<IHttpContextAccessor>().HttpContext!.User.Identity?.Name ?? AccessGuard.LocalOwner)
            .AddSingleton(new UploadReader(builder.Configuration))
            .AddSingleton<HeavyWork.Gates>()
            .AddSingleton<CommunityCache>()
            .AddScoped<Interruption>()
            .AddScoped<HeavyWork>()
            .AddScoped<JobResults>()
            .AddScoped<JobStarter>()
            .AddScoped<JobWaiter>()
            .ConfigureHttpJsonOptions(json => ApiJson.Configure(json.SerializerOptions))
            .AddTransport()
            .AddApiDocument();
    }

    private static void UseApi(WebApplication app)
    {
        app.UseRequestLog();
        app.UseTransport();
        app.UseProblems();
        app.UseAccess();
        app.UsePage();
        app.UseRouting();
        app.UseApiDocument();

        var routes = app.MapGroup("").AnswerHead();
        routes.MapHealth();
        var v1 = routes.MapGroup("/v1").RefuseStrayQueries();
        v1.MapNetworks();
        v1.MapEstimates();
        v1.MapScoring();
        v1.MapJobsOfAllKinds();
        v1.MapService();
    }

    /// <summary>
    /// Past its minimum, the pool adds threads only slowly. Commits and large requests block some,
    /// and neither heartbeats nor polls should wait for them.
    /// </summary>
    private static void KeepSpareThreads()
    {
        ThreadPool.GetMinThreads(out var workers, out var completionPorts);
        ThreadPool.SetMinThreads(Math.Max(workers, 8 + (4 * Environment.ProcessorCount)), completionPorts);
    }
}
