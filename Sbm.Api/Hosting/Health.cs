using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.EntityFrameworkCore;
using Sbm.Api.Http;
using Sbm.Jobs.Storage;

namespace Sbm.Api.Hosting;

internal static class Health
{
    /// <summary>With so little memory the rows spill into a temporary file, which fails on a full disk and leaves nothing behind.</summary>
    private const string SpillToDisk = "SELECT set_config('work_mem', '64kB', true); SELECT count(*) FROM generate_series(1, 10000)";

    /// <summary>Fails on a database that is read-only, as a standby is.</summary>
    private const string WriteNothing = "DELETE FROM turns WHERE false";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    public static void MapHealth(this IEndpointRouteBuilder app)
    {
        var health = app.MapGroup("/health").WithTags("Health");
        health.MapGet("/live", () => TypedResults.Ok(new HealthResponse("live"))).WithName("Live").WithSummary("Whether the process is up");
        health.MapGet("/ready", ReadyAsync).WithName("Ready").WithSummary("Whether the service can reach its database");
    }

    private static async Task<Ok<HealthResponse>> ReadyAsync(Databases databases)
    {
        using var patience = new CancellationTokenSource(Patience);
        await using var database = databases.OpenForAllOwners();
        try
        {
            await database.Database.ExecuteSqlRawAsync($"{SpillToDisk}; {WriteNothing}", patience.Token);
            return TypedResults.Ok(new HealthResponse("ready"));
        }
        catch (OperationCanceledException)
        {
            throw Problems.DatabaseUnavailable();
        }
    }
}

/// <summary>The answer of a healthy service.</summary>
/// <param name="Status">The check that passed: live or ready.</param>
internal sealed record HealthResponse(string Status);
