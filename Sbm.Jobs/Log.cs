using Microsoft.Extensions.Logging;

namespace Sbm.Jobs;

internal static partial class Log
{
    [LoggerMessage(LogLevel.Information, "This worker has {Threads} thread(s) and {Mebibytes} MiB for jobs")]
    public static partial void WorkerStarted(this ILogger logger, int threads, long mebibytes);

    [LoggerMessage(LogLevel.Information, "Job {JobId} runs {PartCount} part(s) of stage {Stage}, attempt {Attempt}")]
    public static partial void BatchStarted(this ILogger logger, Guid jobId, int partCount, int stage, int attempt);

    [LoggerMessage(LogLevel.Information, "Job {JobId} resumes part {Part} of stage {Stage} from a checkpoint")]
    public static partial void PartResumed(this ILogger logger, Guid jobId, int part, int stage);

    [LoggerMessage(LogLevel.Information, "Job {JobId} stopped on this worker, because {Reason}")]
    public static partial void BatchAbandoned(this ILogger logger, Guid jobId, string reason);

    [LoggerMessage(LogLevel.Error, "Job {JobId} threw an exception")]
    public static partial void BatchFailed(this ILogger logger, Exception error, Guid jobId);

    [LoggerMessage(LogLevel.Information, "Job {JobId} ended: {Status}")]
    public static partial void JobEnded(this ILogger logger, Guid jobId, JobStatus status);

    [LoggerMessage(LogLevel.Warning, "Job {JobId} lost its worker, and is queued again")]
    public static partial void BatchRedelivered(this ILogger logger, Guid jobId);

    [LoggerMessage(LogLevel.Warning, "Waiting for the database: {Reason}")]
    public static partial void DatabaseUnavailable(this ILogger logger, string reason);

    [LoggerMessage(LogLevel.Warning, "The start is waiting for {Reason}")]
    public static partial void StartIsSlow(this ILogger logger, string reason);

    [LoggerMessage(LogLevel.Critical, "Memory ran out at a step that cannot be tried again, so this process stops")]
    public static partial void MemoryBeyondRecovery(this ILogger logger, Exception error);

    [LoggerMessage(LogLevel.Error, "The database's disk is full: {Reason}")]
    public static partial void DiskFull(this ILogger logger, string reason);

    [LoggerMessage(LogLevel.Warning, "Starting the private database again, because {Reason}")]
    public static partial void RestartingDatabase(this ILogger logger, string reason);

    [LoggerMessage(LogLevel.Information, "Retention deleted {Jobs} job(s) and {Networks} network(s)")]
    public static partial void Expired(this ILogger logger, int jobs, int networks);

    [LoggerMessage(LogLevel.Error, "Housekeeping failed, and will be tried again")]
    public static partial void HousekeepingFailed(this ILogger logger, Exception error);
}
