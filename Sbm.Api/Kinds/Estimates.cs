using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Http.HttpResults;
using Sbm.Api.Http;
using Sbm.Api.Jobs;
using Sbm.Api.Kinds.Compare;
using Sbm.Api.Kinds.Fit;
using Sbm.Api.Kinds.Predict;
using Sbm.Api.Kinds.Sample;
using Sbm.Engine.Model;
using Sbm.Engine.Posterior;
using Sbm.Engine.Search;
using Sbm.Jobs;
using Sbm.Jobs.Planning;
using Sbm.Jobs.Storage;

namespace Sbm.Api.Kinds;

internal static class Estimates
{
    public static void MapEstimates(this IEndpointRouteBuilder v1) => v1.MapGet("/networks/{id:guid}/estimate", GetAsync)
        .WithTags("Networks").WithName("Estimate").WithSummary("Estimate the time and memory of each kind of job");

    private static async Task<Ok<EstimateResponse>> GetAsync(
        Guid id, Query<EstimateQuery> query, NetworkStore networks, LimitSettings limits, CancellationToken cancellation)
    {
        var network = await networks.FindAsync(id, cancellation);
        var uses = query.Value;
        var model = new ModelOptions { UseWeights = uses.UseWeights, UseLayers = uses.UseLayers, UseTypes = uses.UseTypes };
        var ofFit = model with { Structure = uses.Structure, UseTimes = uses.UseTimes };
        ofFit.RequireWhatItUses(network.HasWeights, network.LayerCount > 0, network.TypeCount > 0, network.HasTimes);
        ModelOptions ModelOf(JobRequest request) => request is FitRequest ? ofFit : model with { UseTimes = uses.UseTimes && request is not PredictRequest };
        EffortEstimates For(JobRequest request) =>
            new(Estimate(request, Effort.Fast), Estimate(request, Effort.Balanced), Estimate(request, Effort.Thorough));
        JobEstimate Estimate(JobRequest request, Effort effort)
        {
            var plan = JobPlan.OfNew(network, (request with { Effort = effort, ModelOptions = ModelOf(request) }).ToOptions());
            return new JobEstimate(Math.Round(plan.Seconds, 4), plan.Bytes, plan.Bytes <= limits.JobMemoryBytes);
        }

        return TypedResults.Ok(new EstimateResponse(
            For(new FitRequest()),
            For(new SampleRequest { Precision = uses.Precision }),
            For(new CompareRequest { Precision = uses.Precision }),
            For(new PredictRequest())));
    }
}

internal sealed record EstimateQuery : IRequest
{
    /// <summary>Whether the jobs would use the weights.</summary>
    public bool UseWeights { get; init; }

    /// <summary>Whether they would use the layers.</summary>
    public bool UseLayers { get; init; }

    /// <summary>Whether they would use the types of node.</summary>
    public bool UseTypes { get; init; }

    /// <summary>The precision of the sample and the comparison. It is costed for chains that do not mix; others need far less.</summary>
    [Range(SampleOptions.FinestPrecision, SampleOptions.CoarsestPrecision)]
    public double? Precision { get; init; }

    /// <summary>The structure of the fit. The other jobs always have blocks.</summary>
    public GroupStructure Structure { get; init; }

    /// <summary>Whether the jobs would use the times, which a prediction never does.</summary>
    public bool UseTimes { get; init; }
}

/// <summary>Rough costs of each kind of job on a network, with the other options at their defaults.</summary>
/// <param name="Fit">The costs of a fit.</param>
/// <param name="Sample">The costs of a sample, with the fits from which it starts.</param>
/// <param name="Compare">The costs of a comparison, over all its models.</param>
/// <param name="Predict">The costs of a prediction, with its test of itself.</param>
internal sealed record EstimateResponse(EffortEstimates Fit, EffortEstimates Sample, EffortEstimates Compare, EffortEstimates Predict);

/// <summary>The costs of one kind of job, by effort.</summary>
/// <param name="Fast">At the effort fast.</param>
/// <param name="Balanced">At the effort balanced.</param>
/// <param name="Thorough">At the effort thorough.</param>
internal sealed record EffortEstimates(JobEstimate Fast, JobEstimate Balanced, JobEstimate Thorough);

/// <summary>The rough cost of one job.</summary>
/// <param name="Seconds">Its time on one thread. More threads and workers divide it.</param>
/// <param name="MemoryBytes">The memory of its largest step: one restart, one chain, or the merging of them all. A worker runs several at once only while they fit.</param>
/// <param name="FitsInMemory">Whether a worker has that much. If not, the job is refused.</param>
internal sealed record JobEstimate(double Seconds, long MemoryBytes, bool FitsInMemory);
