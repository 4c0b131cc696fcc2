using System.Text.Json.Serialization;
using Sbm.Api.Http;
using Sbm.Api.Networks;
using Sbm.Jobs;
using Sbm.Jobs.Kinds;
using Sbm.Jobs.Storage;

namespace Sbm.Api.Jobs;

/// <summary>A job.</summary>
/// <param name="Id">The job's id.</param>
/// <param name="NetworkId">The network that it works on.</param>
/// <param name="ParentId">The comparison of which it is a part, or null.</param>
/// <param name="Kind">What it does.</param>
/// <param name="Status">Where it stands. It has ended unless it is queued or running.</param>
/// <param name="Options">Every value in force. Sent again, they repeat the job.</param>
/// <param name="Progress">How far it has come.</param>
/// <param name="Attempts">How often a worker has taken up the same work: more than 1 after a worker was stopped or lost.</param>
/// <param name="CreatedAt">When it was accepted, in UTC.</param>
/// <param name="StartedAt">When a worker first took it up, or null.</param>
/// <param name="FinishedAt">When it ended, or null.</param>
/// <param name="Error">Why it failed, or null.</param>
/// <param name="Links">The paths that belong to it.</param>
internal sealed record JobResponse(
    Guid Id, Guid NetworkId, Guid? ParentId, JobKind Kind, JobStatus Status, OptionsResponse Options, JobProgress Progress,
    int Attempts, DateTime CreatedAt, DateTime? StartedAt, DateTime? FinishedAt, JobError? Error, JobLinks Links)
{
    public static string PathOf(Guid id) => $"/v1/jobs/{id}";

    /// <summary>The name that you gave it, or null.</summary>
    public string? Name { get; private init; }

    /// <summary>Its tags, each a key and a value.</summary>
    public IReadOnlyDictionary<string, string> Tags { get; private init; } = new Dictionary<string, string>();

    /// <summary>The release that ran it. Null until it has begun, and if that release did not record itself.</summary>
    public string? Release { get; private init; }

    public static JobResponse Of(JobRow job, HttpContext context)
    {
        var prefix = context.Prefix();
        var self = prefix + PathOf(job.Id);
        return new(
            job.Id, job.NetworkId, job.ParentId, job.Kind, job.Status, new OptionsResponse(job.Options),
            new JobProgress(job.Phase ?? job.Status.Name(), job.Fraction, job.BestBits, job.EtaSeconds is { } eta ? Math.Round(eta, 1) : null),
            job.Attempts, job.CreatedAt, job.StartedAt, job.FinishedAt,
            job.ErrorCode is { } code ? new JobError(code, job.ErrorDetail!) : null,
            new JobLinks(
                self, prefix + NetworkResponse.PathOf(job.NetworkId), $"{self}/events", $"{self}/cancel", $"{self}/result", $"{self}/partition",
                job.Options is ParentJob ? $"{prefix}/v1/jobs?parentId={job.Id}" : null))
        {
            Name = job.Name,
            Tags = Tagging.Pairs(job.Tags),
            Release = job.Release,
        };
    }
}

/// <summary>How far a job has come.</summary>
/// <param name="Phase">What it is doing, in a word.</param>
/// <param name="Fraction">The share of the work that is done, from 0 to 1.</param>
/// <param name="BestBits">The shortest description so far, or null before there is one.</param>
/// <param name="EtaSeconds">A guess at the time that remains, or null.</param>
internal sealed record JobProgress(string Phase, double Fraction, double? BestBits, double? EtaSeconds);

/// <summary>Why a job failed.</summary>
/// <param name="Code">A stable name for programs, such as worker-lost.</param>
/// <param name="Detail">The cause and the cure.</param>
internal sealed record JobError(string Code, string Detail);

/// <summary>The paths that belong to a job.</summary>
/// <param name="Self">The job.</param>
/// <param name="Network">Its network.</param>
/// <param name="Events">Its progress as server-sent events.</param>
/// <param name="Cancel">Where to POST to cancel it.</param>
/// <param name="Result">Its result, once it has succeeded.</param>
/// <param name="Partition">Its groups, once it has succeeded.</param>
/// <param name="Parts">A comparison's job for each model.</param>
internal sealed record JobLinks(
    string Self, string Network, string Events, string Cancel, string Result, string Partition,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? Parts);
