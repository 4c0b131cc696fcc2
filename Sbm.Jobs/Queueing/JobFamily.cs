using Sbm.Jobs.Storage;

namespace Sbm.Jobs.Queueing;

/// <summary>A job with its children and their batches, locked. Every rule by which a job moves from state to state is here.</summary>
internal sealed class JobFamily(SbmDatabase database, JobQueue queue, IReadOnlyList<JobRow> jobs, DateTime now)
{
    public IReadOnlyList<JobRow> Jobs => jobs;

    public DateTime Now => now;

    private JobRow Root => jobs.Single(job => job.ParentId is null);

    private IEnumerable<JobRow> Children => jobs.Where(job => job.ParentId is not null);

    public Blobs BlobsOf(JobRow job) => new(database, job);

    public (JobRow Job, BatchRow Batch)? Find(Guid batchId) =>
        jobs.SelectMany(job => job.Batches, (job, batch) => ((JobRow Job, BatchRow Batch)?)(job, batch)).FirstOrDefault(pair => pair!.Value.Batch.Id == batchId);

    /// <summary>Enqueues the batches whose turn has come: those of each job's first unfinished stage, and a comparison's after its children.</summary>
    public void DeliverReady()
    {
        foreach (var job in jobs.Where(job => job != Root || Children.All(child => child.Status == JobStatus.Succeeded)))
        {
            var stage = job.Batches.Where(batch => !batch.Done).Min(batch => (int?)batch.Stage);
            foreach (var batch in job.Batches.Where(batch => batch.Stage == stage && batch.DeliveryId is null).OrderBy(batch => batch.FirstPart))
            {
                queue.Deliver(job, batch);
            }
        }
    }

    public void Redeliver(JobRow job, BatchRow batch) => queue.Deliver(job, batch);

    public void Begin(JobRow job, BatchRow batch)
    {
        batch.Attempt++;
        batch.Strikes++;
        batch.HeartbeatAt = now;
        foreach (var begun in new[] { job, Root })
        {
            (begun.Status, begun.Release) = (JobStatus.Running, Release.Version);
            begun.StartedAt ??= now;
            begun.Attempts = Math.Max(begun.Attempts, batch.Attempt);
        }

        SumUpProgress(job);
    }

    public void SumUpProgress(JobRow job)
    {
        if (job != Root || !Children.Any())
        {
            var seconds = job.Batches.Sum(batch => batch.EstimatedSeconds);
            var fraction = seconds > 0 ? job.Batches.Sum(batch => batch.EstimatedSeconds * batch.Fraction) / seconds : 0;
            var active = job.Batches.Where(batch => batch.HeartbeatAt is not null).MinBy(batch => batch.Fraction);
            SetProgress(job, active is null ? "waiting" : active.PartCount == 0 ? "finishing" : active.Phase ?? "starting", fraction, job.Batches.Min(batch => batch.BestBits));
            job.EtaSeconds = Math.Min(job.EtaSeconds ?? seconds, Math.Max(0, TimeLeft(job)?.TotalSeconds ?? double.PositiveInfinity));
        }

        if (Children.Any())
        {
            SetProgress(Root, "comparing", Children.Average(child => child.Fraction), Children.Min(child => child.BestBits));
        }
    }

    /// <summary>A time limit runs from the job's first start. Asking a job to stop makes its time run out.</summary>
    public TimeSpan? TimeLeft(JobRow job) =>
        job.StopAsked || Root.StopAsked ? TimeSpan.Zero
        : job.Options.TimeLimitSeconds is { } limit ? TimeSpan.FromSeconds(limit) - (now - (job.StartedAt ?? now))
        : null;

    /// <summary>Drops what the job has done, and begins it again with other batches.</summary>
    public async Task RestartAsync(JobRow job, IReadOnlyList<BatchRow> batches)
    {
        await BlobsOf(job).DeleteProgressAsync();
        (job.Fraction, job.BestBits) = (0, null);
        job.Batches.Clear();
        job.Batches.AddRange(batches);
        database.Batches.AddRange(batches);
        DeliverReady();
    }

    public async Task SucceedAsync(JobRow job, double bestBits)
    {
        await EndAsync(job, JobStatus.Succeeded);
        (job.Fraction, job.BestBits, job.EtaSeconds) = (1, bestBits, 0);
        if (job != Root)
        {
            SumUpProgress(Root);
        }
    }

    /// <summary>A comparison cannot do without any of its parts, so it fails with them, and the other parts are cancelled.</summary>
    public async Task FailAsync(JobRow job, string code, string detail)
    {
        foreach (var failed in new[] { job, Root }.Distinct())
        {
            await EndAsync(failed, JobStatus.Failed);
            (failed.ErrorCode, failed.ErrorDetail) = (code, failed == job ? detail : $"Its part {job.Id} failed. {detail}");
        }

        await CancelAsync();
    }

    public async Task CancelAsync()
    {
        foreach (var job in jobs.Where(job => !job.HasEnded))
        {
            await EndAsync(job, JobStatus.Cancelled);
        }
    }

    private void SetProgress(JobRow job, string phase, double fraction, double? bestBits)
    {
        // A resumed job goes over some ground again, but its progress does not run backward.
        job.Phase = phase;
        job.Fraction = Math.Max(job.Fraction, Math.Min(fraction, 1));
        job.BestBits = new[] { job.BestBits, bestBits }.Min();
        job.EtaSeconds = job.Fraction > 0.01 ? (now - job.StartedAt)?.TotalSeconds * (1 - job.Fraction) / job.Fraction : null;
    }

    /// <summary>With its batches gone, a worker that is still busy with the job can write nothing, and stops.</summary>
    private async Task EndAsync(JobRow job, JobStatus status)
    {
        (job.Status, job.FinishedAt, job.Phase, job.EtaSeconds) = (status, now, null, null);
        job.Batches.Clear();
        await BlobsOf(job).DeleteScratchAsync();
    }
}
