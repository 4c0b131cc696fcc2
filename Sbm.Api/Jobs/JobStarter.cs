using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Sbm.Api.Http;
using Sbm.Api.Results;
using Sbm.Engine;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Jobs;
using Sbm.Jobs.Queueing;
using Sbm.Jobs.Storage;

namespace Sbm.Api.Jobs;

/// <summary>Turns a request into a queued job.</summary>
internal sealed class JobStarter(NetworkStore networks, JobResults results, JobSubmission submission, HeavyWork heavyWork)
{
    public async Task<JobRow> StartAsync<TRequest>(Guid networkId, TRequest request, string? idempotencyKey, CancellationToken cancellation)
        where TRequest : JobRequest, new()
    {
        var network = await networks.FindAsync(networkId, cancellation);
        if (request.Levels is not null || request.StartFrom is not null)
        {
            await heavyWork.EnterAsync(network.NodeCount, cancellation);
        }

        var idempotency = Idempotency.Of(idempotencyKey, () => HashOf(networkId, request));

        // Asked first, so that a retry succeeds even when the job that it starts from is gone.
        var job = await submission.FindEarlierAsync(idempotency)
            ?? await SubmitAsync(network, request, idempotency, cancellation);
        heavyWork.Leave();
        return job;
    }

    private async Task<JobRow> SubmitAsync(
        NetworkRow network, JobRequest request, Idempotency? idempotency, CancellationToken cancellation)
    {
        var options = request.NamesNodes ? request.ToOptions(await LoadAsync(network, cancellation)) : request.ToOptions();
        var start = await StartOfAsync(network, request, cancellation);
        if (request.DependsOnNetwork)
        {
            options.StartingAt(start).Validate(await LoadAsync(network, cancellation));
        }

        return await submission.SubmitAsync(network, options, start, idempotency, Tagging.CheckedName(request.Name), Tagging.Merge([], request.Tags));
    }

    private async Task<Network> LoadAsync(NetworkRow network, CancellationToken cancellation)
    {
        await heavyWork.EnterAsync(network.Size, cancellation);
        return await networks.LoadAsync(network, cancellation);
    }

    /// <summary>Defaults are left out, so a retry still matches after an upgrade has added an option.</summary>
    internal static string HashOf<TRequest>(Guid networkId, TRequest request)
        where TRequest : JobRequest, new()
    {
        var defaults = JsonSerializer.SerializeToElement(new TRequest(), ApiJson.Options);
        var given = JsonSerializer.SerializeToElement(request, ApiJson.Options).EnumerateObject()
            .Where(field => !defaults.TryGetProperty(field.Name, out var usual) || !JsonElement.DeepEquals(field.Value, usual))
            .OrderBy(field => field.Name, StringComparer.Ordinal)
            .Select(field => $"{field.Name}={field.Value.GetRawText()}");
        return Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join(' ', [$"{networkId}", request.ToOptions().Kind.Name(), .. given]))));
    }

    private async Task<Hierarchy?> StartOfAsync(NetworkRow network, JobRequest request, CancellationToken cancellation)
    {
        if (request.StartFrom is not { } jobId)
        {
            return request.StartOn(request.LevelNodes is null ? null : await LoadAsync(network, cancellation));
        }

        if (request.Levels is not null || request.LevelNodes is not null)
        {
            throw new InvalidInputException("invalid-option", "startFrom and levels both say where to begin. Give only one of them.");
        }

        var source = await results.FindAsync(jobId, cancellation);
        var hierarchy = (await source.FitAsync()).Hierarchy;
        return source.NetworkId == network.Id
            ? hierarchy
            : hierarchy.CarryTo(await LoadAsync(network, cancellation), (await source.NetworkAsync()).NodeNames, request.UseTypes);
    }
}
