using System.Diagnostics;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;
using Sbm.Engine.Execution;
using Sbm.Jobs.Kinds;
using Sbm.Jobs.Planning;
using Sbm.Jobs.Storage;

namespace Sbm.Jobs.Running;

/// <summary>Loads what a batch needs and runs the engine on it, going on from whatever earlier attempts stored. It writes only to its outbox.</summary>
internal sealed class BatchComputation(
    Claim claim, Outbox outbox, Databases databases, NetworkCache networks, WorkerResources resources, WorkerSettings settings, ILogger<BatchComputation> logger)
{
    private readonly Stopwatch age = Stopwatch.StartNew();
    private readonly TimeSpan checkpointInterval = TimeSpan.FromSeconds(settings.CheckpointSeconds);
    private HashSet<string> stored = [];

    private JobRow Job => claim.Job;

    private BatchRow Batch => claim.Batch;

    /// <summary>Returns the job's result, if this is the batch that makes it.</summary>
    public async Task<PackedResult?> RunAsync(CancellationToken stopEarly, CancellationToken cancellation)
    {
        var row = await QueryAsync(database => database.Networks.AsNoTracking().SingleAsync(network => network.Id == Job.NetworkId, cancellation), cancellation);
        if (Job.Options is ParentJob parent)
        {
            var children = claim.Children
                .OrderBy(child => parent.PlaceOf(child.Options))
                .Select(child => new StoredResult(child.Options, name => ReadAsync(child, name, cancellation)));
            return PackedResult.Of(await parent.CombineAsync(JobPlan.SizeOf(row), children));
        }

        using var share = resources.Join(Batch.Threads);
        var network = await Outage.OutlastAsync(() => networks.GetAsync(row, cancellation), logger, cancellation);
        stored = await QueryAsync(database => new Blobs(database, Job).NamesAsync(cancellation), cancellation);
        var start = await ReadIfStoredAsync(Blobs.Start, cancellation) is { } blob ? BlobFormats.ReadHierarchy(blob) : null;
        var options = await ReadIfStoredAsync(Blobs.Input, cancellation) is { } input ? Job.Options.WithInput(input) : Job.Options;
        var plan = JobPlan.Of(row, options.StartingAt(start));
        if (!plan.IsDealtAs(Job.Batches))
        {
            throw new OutdatedPlanException(plan);
        }

        var work = ((StagedJob)plan.Options).Work(network);
        IReadOnlyList<IReadOnlyList<byte[]>>? outputs = null;
        if (Batch.PartCount > 0)
        {
            var earlier = await ReadEarlierOutputsAsync(plan, cancellation);
            var pool = new PartPool(resources, share, plan.Stages[Batch.Stage].PartCost.Bytes);
            outputs = [.. earlier, await RunPartsAsync(work, earlier, pool, stopEarly, cancellation)];
        }

        // A stage that may end the work has one part, so this batch holds all of it.
        var endsEarly = outputs is not null && plan.Stages[Batch.Stage].MayEnd && work.EndsAfter(outputs);
        return !Batch.Finishes && !endsEarly ? null : await new PartPool(resources, share, plan.FinishBytes).RunOneAsync(async () =>
        {
            var all = outputs ?? await ReadEarlierOutputsAsync(plan, cancellation);
            return await ComputeThread.RunAsync(Batch.Quick, () => PackedResult.Of(work.Finish(all)));
        }, cancellation);
    }

    private async Task<IReadOnlyList<IReadOnlyList<byte[]>>> ReadEarlierOutputsAsync(JobPlan plan, CancellationToken cancellation)
    {
        List<IReadOnlyList<byte[]>> outputs = [];
        var firstInput = plan.Stages[Math.Min(Batch.Stage, plan.Stages.Count - 1)].FirstInput;
        foreach (var (stage, parts) in plan.Stages.Take(Batch.Stage).Index())
        {
            outputs.Add(await AsyncEnumerable.Range(0, stage < firstInput ? 0 : parts.PartCount)
                .Select(async (part, token) => await ReadAsync(Job, Blobs.Output(stage, part), token))
                .ToListAsync(cancellation));
        }

        return outputs;
    }

    private async Task<byte[][]> RunPartsAsync(
        IStagedWork<JobOutput> work, IReadOnlyList<IReadOnlyList<byte[]>> earlier, PartPool pool, CancellationToken stopEarly, CancellationToken cancellation)
    {
        var outputs = new byte[Batch.PartCount][];
        try
        {
            await pool.RunAsync(Enumerable.Range(Batch.FirstPart, Batch.PartCount), async (part, stop) =>
            {
                outputs[part - Batch.FirstPart] = await ReadIfStoredAsync(Blobs.Output(Batch.Stage, part), stop) ?? await ComputeAsync(part, stop);
                outbox.MarkDone(part);
            }, cancellation);
        }
        catch (OperationCanceledException) when (Batch.Finishes)
        {
            // Whoever takes over goes on from the parts that are done.
            foreach (var (index, output) in outputs.Index().Where(part => part.Item is not null))
            {
                outbox.Put(Blobs.Output(Batch.Stage, Batch.FirstPart + index), output);
            }

            throw;
        }

        return outputs;

        async Task<byte[]> ComputeAsync(int part, CancellationToken stop)
        {
            var checkpointName = Blobs.Checkpoint(Batch.Stage, part);
            var checkpoint = await ReadIfStoredAsync(checkpointName, stop);
            if (checkpoint is not null)
            {
                logger.PartResumed(Job.Id, part, Batch.Stage);
            }

            var context = new PartContext
            {
                Threads = pool.ThreadsOfPart,
                Progress = progress => outbox.Report(part, progress),
                Cancellation = stop,
                StopEarly = stopEarly,
                Checkpoints = new Checkpoints(checkpoint, checkpointInterval, next => outbox.Put(checkpointName, next)),
            };
            return await ComputeThread.RunAsync(Batch.Quick, () =>
            {
                var output = work.RunPart(Batch.Stage, part, earlier, context);

                // The batch that makes the result has the outputs at hand, and stores one only as it would a checkpoint.
                if (!Batch.Finishes || (Batch.PartCount > 1 && age.Elapsed >= checkpointInterval))
                {
                    outbox.Put(Blobs.Output(Batch.Stage, part), output);
                }

                return output;
            });
        }
    }

    private async Task<byte[]?> ReadIfStoredAsync(string name, CancellationToken cancellation) =>
        stored.Contains(name) ? await ReadAsync(Job, name, cancellation) : null;

    private Task<byte[]> ReadAsync(JobRow job, string name, CancellationToken cancellation) =>
        QueryAsync(database => new Blobs(database, job).ReadAsync(name, cancellation), cancellation);

    private Task<T> QueryAsync<T>(Func<SbmDatabase, Task<T>> query, CancellationToken cancellation) => Outage.OutlastAsync(async () =>
    {
        await using var database = databases.OpenForAllOwners();
        return await query(database);
    }, logger, cancellation);

    private sealed class Checkpoints(byte[]? last, TimeSpan interval, Action<byte[]> save) : ICheckpointStore
    {
        private readonly Stopwatch sinceSave = Stopwatch.StartNew();

        public bool IsDue => sinceSave.Elapsed >= interval;

        public byte[]? Load() => last;

        public void Save(byte[] checkpoint)
        {
            save(checkpoint);
            sinceSave.Restart();
        }
    }
}
