namespace Sbm.Jobs;

/// <summary>A well-formed request cannot be met. The message names the cause and the cure.</summary>
internal sealed class RefusedException(Obstacle reason, string code, string message) : Exception(message)
{
    public Obstacle Reason { get; } = reason;

    public string Code { get; } = code;

    public static RefusedException NoNetwork(Guid id) =>
        new(Obstacle.NotFound, "network-not-found", $"There is no network {id}. It may have been deleted; GET /v1/networks lists yours.");

    public static RefusedException NoJob(Guid id) =>
        new(Obstacle.NotFound, "job-not-found", $"There is no job {id}. It may have been deleted; GET /v1/jobs lists yours.");
}

internal enum Obstacle
{
    NotFound,

    /// <summary>The job is not in the state, or of the kind, that the request needs.</summary>
    Conflict,

    /// <summary>Sending the same request again will never help.</summary>
    Impossible,

    /// <summary>The owner is at a limit for now.</summary>
    OverQuota,
}
