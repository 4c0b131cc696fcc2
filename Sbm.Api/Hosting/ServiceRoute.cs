using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.Extensions.Options;
using Sbm.Api.Access;
using Sbm.Api.Jobs;
using Sbm.Api.Networks;
using Sbm.Jobs;
using Sbm.Jobs.Storage;

namespace Sbm.Api.Hosting;

internal static class ServiceRoute
{
    public static void MapService(this IEndpointRouteBuilder v1) => v1.MapGet("/service", GetAsync)
        .WithTags("Health").WithName("GetService").WithSummary("Show the release, the limits, and what you have used of them");

    private static async Task<Ok<ServiceResponse>> GetAsync(Quotas quotas, ServiceSettings settings, UploadReader reader, IOptions<AccessSettings> access)
    {
        var (limits, ofFiles) = (settings.Limits, reader.Limits);
        return TypedResults.Ok(new ServiceResponse(
            Release.Version,
            new ServiceLimits(
                limits.QueuedJobs, limits.StorageBytes, limits.JobMemoryBytes, limits.RequestBytes, ofFiles.MaxBytes, ofFiles.MaxNodes, ofFiles.MaxEdges,
                access.Value.Rate > 0 ? access.Value.Rate : null, JobWaiter.LongestWaitSeconds, Tagging.MostTags, settings.RetentionDays),
            new ServiceUse(await quotas.OpenJobsAsync(), await quotas.StoredBytesAsync())));
    }
}

/// <summary>The service, as one owner sees it.</summary>
/// <param name="Release">Its release, such as 0.2.0.</param>
/// <param name="Limits">Its limits.</param>
/// <param name="Used">What you have used of them.</param>
internal sealed record ServiceResponse(string Release, ServiceLimits Limits, ServiceUse Used);

/// <summary>What a service allows each owner.</summary>
/// <param name="QueuedJobs">The jobs that may be queued or running.</param>
/// <param name="StorageBytes">The size of all networks and results, compressed.</param>
/// <param name="JobMemoryBytes">The estimated memory of one job.</param>
/// <param name="RequestBytes">The size of a JSON body.</param>
/// <param name="MaxBytes">The size of an upload. A proxy in front may allow less.</param>
/// <param name="MaxNodes">The nodes of a network.</param>
/// <param name="MaxEdges">The edges of a network.</param>
/// <param name="RequestsPerSecond">The rate of requests, or null for no limit.</param>
/// <param name="WaitSeconds">How long an answer is held for a job to end.</param>
/// <param name="Tags">The tags of a network or a job.</param>
/// <param name="RetentionDays">How long jobs are kept after they end, or null for ever.</param>
internal sealed record ServiceLimits(
    int QueuedJobs, long StorageBytes, long JobMemoryBytes, int RequestBytes, long MaxBytes, int MaxNodes, int MaxEdges,
    int? RequestsPerSecond, int WaitSeconds, int Tags, double? RetentionDays);

/// <summary>What an owner has used.</summary>
/// <param name="QueuedJobs">The jobs that are queued or running.</param>
/// <param name="StorageBytes">The size of all networks and results, compressed.</param>
internal sealed record ServiceUse(int QueuedJobs, long StorageBytes);
