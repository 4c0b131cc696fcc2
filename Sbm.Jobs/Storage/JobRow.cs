using Sbm.Jobs.Kinds;

namespace Sbm.Jobs.Storage;

/// <summary>The truth about a job. Hangfire only delivers its batches to workers.</summary>
internal sealed class JobRow : ITagged
{
    public Guid Id { get; init; } = Guid.CreateVersion7();

    public required string Owner { get; init; }

    public Guid NetworkId { get; init; }

    /// <summary>The comparison of which this job is one model's part.</summary>
    public Guid? ParentId { get; init; }

    public string? Name { get; set; }

    public string[] Tags { get; set; } = [];

    public JobKind Kind { get; init; }

    public required JobOptions Options { get; init; }

    public JobStatus Status { get; set; }

    /// <summary>Whether the owner has asked it to end with the best so far.</summary>
    public bool StopAsked { get; set; }

    public string? Phase { get; set; }

    public double Fraction { get; set; }

    public double? BestBits { get; set; }

    public double? EtaSeconds { get; set; }

    public int Attempts { get; set; }

    public string? ErrorCode { get; set; }

    public string? ErrorDetail { get; set; }

    public string? IdempotencyKey { get; set; }

    /// <summary>Tells a retry of the request from another request under the same key.</summary>
    public string? RequestHash { get; set; }

    public long StoredBytes { get; set; }

    public DateTime CreatedAt { get; set; }

    public DateTime? StartedAt { get; set; }

    public DateTime? FinishedAt { get; set; }

    /// <summary>Its place among its owner's ended jobs, in the order of their commits. A trigger sets it. Parts of comparisons have none.</summary>
    public long? Ending { get; init; }

    /// <summary>The release that last worked on it.</summary>
    public string? Release { get; set; }

    /// <summary>The job's work, until it ends.</summary>
    public List<BatchRow> Batches { get; init; } = [];

    public Guid RootId => ParentId ?? Id;

    public bool HasEnded => Status is not (JobStatus.Queued or JobStatus.Running);
}
