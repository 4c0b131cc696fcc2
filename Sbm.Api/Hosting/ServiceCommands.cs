using System.CommandLine;
using System.Net.Sockets;
using Microsoft.Extensions.Options;
using Sbm.Api.Access;
using Sbm.Api.Commands;
using Sbm.Jobs;
using Sbm.Jobs.Hosting;
using Sbm.Jobs.PrivateDatabase;
using Sbm.Jobs.Storage;

namespace Sbm.Api.Hosting;

/// <summary><c>sbm serve</c> and <c>sbm worker</c>.</summary>
internal static class ServiceCommands
{
    private const string DefaultUrl = "http://127.0.0.1:8080";

    public static Command Serve()
    {
        var apiOnly = new Option<bool>("--api-only") { Description = "Runs no jobs, and leaves them to `sbm worker`. Needs ConnectionStrings__Sbm." };
        var urls = new Option<string>("--urls") { Description = $"Where to listen. By default ASPNETCORE_URLS, or else {DefaultUrl}." };
        var serve = new Command("serve", "Serve the page and the HTTP API, and run jobs. Without ConnectionStrings__Sbm it starts a PostgreSQL of its own.")
        {
            apiOnly, urls,
        };
        serve.SetAction((parsed, _) => RunAsync(parsed.GetValue(apiOnly) ? ServiceRole.Api : ServiceRole.ApiAndWorker, parsed.GetValue(urls)));
        return serve;
    }

    public static Command Worker()
    {
        var worker = new Command("worker", "Run the jobs of the service whose database ConnectionStrings__Sbm names.");
        worker.SetAction((_, _) => RunAsync(ServiceRole.Worker, urls: null));
        return worker;
    }

    private static async Task RunAsync(ServiceRole role, string? urls)
    {
        var settings = EnvironmentSettings.Read();
        var connectionString = settings.Find("ConnectionStrings:Sbm") is { } address ? DatabaseAddress.Read(address) : null;
        if (connectionString is null && role != ServiceRole.ApiAndWorker)
        {
            throw new CommandException(ExitCode.Usage,
                "Processes that share the work need one database. Set ConnectionStrings__Sbm, such as postgres://sbm:PASSWORD@localhost/sbm.");
        }

        var dataDirectory = Path.GetFullPath(settings.Find("Sbm:DataDirectory")
            ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "sbm"));

        ContainerMemory.Claim();

        // Disposed in reverse: the jobs are handed back while the database still answers.
        using var interrupts = new Interrupts();
        await using var database = connectionString is null ? await StartPrivateAsync(dataDirectory, settings.Find("Sbm:PostgresDirectory")) : null;
        await using var app = Build(role, connectionString ?? database!.ConnectionString, urls, database);
        if (await TryStartAsync(app, interrupts.Token))
        {
            Console.WriteLine(role == ServiceRole.Worker ? "Sbm is waiting for jobs." : Welcome(app, database is null ? null : dataDirectory));
            await app.WaitForShutdownAsync(interrupts.Token);
        }

        if (app.Services.GetService<ServerWatch>()?.Failure is { } failure)
        {
            throw failure;
        }

        if (app.Services.GetRequiredService<MemoryWatch>().HasStopped)
        {
            throw new CommandException(ExitCode.Failure, "Memory ran out in a way that only a new start will mend. Start the service again, with more memory.");
        }
    }

    private static async Task<PrivatePostgres> StartPrivateAsync(string dataDirectory, string? programDirectory)
    {
        // PGOPTIONS and its like are meant for the user's other servers, and Npgsql would apply them to this one.
        foreach (var name in Environment.GetEnvironmentVariables().Keys.Cast<string>().Where(name => name.StartsWith("PG", StringComparison.Ordinal)))
        {
            Environment.SetEnvironmentVariable(name, null);
        }

        var starting = PrivatePostgres.StartAsync(dataDirectory, programDirectory);
        await starting.SayingWhileSlowAsync(() => Console.WriteLine($"The private database in {dataDirectory} is starting."));
        return await starting;
    }

    private static WebApplication Build(ServiceRole role, string connectionString, string? urls, PrivatePostgres? database)
    {
        try
        {
            return ServiceHost.Build(role, connectionString, builder =>
            {
                // Container images set HTTP_PORTS, which means every interface. Only an address that is spelled out goes beyond loopback.
                builder.WebHost.UseUrls(urls ?? builder.Configuration.Find(WebHostDefaults.ServerUrlsKey) ?? DefaultUrl);
                builder.WebHost.UseSetting(WebHostDefaults.HttpPortsKey, "");
                if (database is not null)
                {
                    builder.Services.AddWatchOver(database);
                }
            });
        }
        catch (InvalidOperationException error) when (error.InnerException is FormatException or ArgumentException)
        {
            throw new CommandException(ExitCode.Usage, $"A setting cannot be read. {error.Message}");
        }
    }

    /// <summary>Returns false if the user gave up first, as they may while the database is away.</summary>
    private static async Task<bool> TryStartAsync(WebApplication app, CancellationToken interrupted)
    {
        try
        {
            await app.StartAsync(interrupted);
            return true;
        }
        catch (Exception error)
        {
            // A worker that started before the failure may already hold a job.
            await app.StopAsync(CancellationToken.None);
            if (error is IOException or SocketException or FormatException)
            {
                throw new CommandException(
                    ExitCode.Usage, $"Cannot listen: {error.Message.TrimEnd('.')}. Choose another address with --urls, such as http://127.0.0.1:8081.");
            }

            if (error is not OperationCanceledException)
            {
                throw;
            }

            return false;
        }
    }

    private static string Welcome(WebApplication app, string? dataDirectory)
    {
        var address = app.Urls.First().Replace("//[::]", "//localhost", StringComparison.Ordinal).Replace("//0.0.0.0", "//localhost", StringComparison.Ordinal);
        var key = app.Services.GetRequiredService<IOptions<AccessSettings>>().Value.RequiresKeys ? " -H \"Authorization: Bearer $SBM_KEY\"" : "";
        return $"""

            Sbm is serving at {address}

              Page      {address}/
              API       {address}/swagger
              Data      {dataDirectory ?? "in the database of ConnectionStrings__Sbm"}

            Upload a network:

              curl -s {address}/samples/karate.csv | curl{key} --data-binary @- {address}/v1/networks

            Ctrl-C stops the service. Unfinished jobs go on at the next start.

            """;
    }
}
