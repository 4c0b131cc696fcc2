using Hangfire;
using Microsoft.Extensions.DependencyInjection;
using Sbm.Jobs.PrivateDatabase;
using Sbm.Jobs.Queueing;
using Sbm.Jobs.Running;
using Sbm.Jobs.Storage;

namespace Sbm.Jobs.Hosting;

internal static class JobServices
{
    /// <summary>It must come before <see cref="AddStorage"/>, whose start waits for the database.</summary>
    public static IServiceCollection AddWatchOver(this IServiceCollection services, PrivatePostgres server) => services
        .AddSingleton(provider => ActivatorUtilities.CreateInstance<ServerWatch>(provider, server))
        .AddHostedService(provider => provider.GetRequiredService<ServerWatch>());

    /// <summary>What every process needs. The schema is brought up to date before any other hosted service starts.</summary>
    public static IServiceCollection AddStorage(this IServiceCollection services, string connectionString, ServiceSettings settings) => services
        .AddSingleton(settings)
        .AddSingleton(settings.Worker)
        .AddSingleton(settings.Limits)
        .AddSingleton(provider => ActivatorUtilities.CreateInstance<Databases>(provider, connectionString))
        .AddSingleton<NetworkCache>()
        .AddSingleton<MemoryWatch>()
        .AddSingleton<JobMetrics>()
        .AddSingleton<DeliveryCall>(BatchRunner.CallFor)
        .AddSingleton<JobQueue>()
        .AddSingleton<JobLedger>()
        .AddSingleton(provider => provider.GetRequiredService<JobQueue>().Storage)
        .AddHangfire(configuration => configuration.SetDataCompatibilityLevel(CompatibilityLevel.Version_180))
        .AddHostedService<SchemaMigration>()
        .AddHostedService(provider => provider.GetRequiredService<MemoryWatch>())
        .AddHostedService<Housekeeping>();

    /// <summary>What a process needs to act for one owner at a time, whom <paramref name="owner"/> names for each scope.</summary>
    public static IServiceCollection AddOwnedStores(this IServiceCollection services, Func<IServiceProvider, string> owner) => services
        .AddScoped(provider => provider.GetRequiredService<Databases>().OpenFor(owner(provider)))
        .AddScoped<Quotas>()
        .AddScoped<NetworkStore>()
        .AddScoped<JobStore>()
        .AddScoped<JobFeed>()
        .AddScoped<JobSubmission>()
        .AddSingleton<JobChanges>()
        .AddHostedService(provider => provider.GetRequiredService<JobChanges>());

    public static IServiceCollection AddWorker(this IServiceCollection services) => services
        .AddSingleton<WorkerResources>()
        .AddSingleton<BatchLedger>()
        .AddTransient<BatchRunner>()
        .AddSingleton<NewDeliveries>()
        .AddSingleton<WorkerStorage>()
        .AddHostedService(provider => provider.GetRequiredService<NewDeliveries>())
        .AddHostedService<WorkerServer>();
}
