using Sbm.Api.Networks;
using Sbm.Api.Results;
using Sbm.Engine.Execution;
using Sbm.Engine.Formats;

namespace Sbm.Api.Commands.Analysis;

/// <summary>Runs the engine in this process, with no database.</summary>
internal sealed class LocalAnalysis(IKindOfAnalysis analysis, NetworkInput input, Messages messages) : IAnalysis
{
    private readonly CancellationTokenSource timeLimit = new();
    private ReadResult? read;

    public Task<NetworkFacts> ReadAsync()
    {
        read = input.Read();
        return Task.FromResult(new NetworkFacts(input.Name, read));
    }

    public Task<FittedJob> RunAsync(JobOrder job, CancellationToken stopEarly)
    {
        var network = read!.Network;
        var options = job.Request.ToOptions(network).StartingAt(job.Request.StartOn(network));
        if (options.TimeLimitSeconds is { } seconds)
        {
            timeLimit.CancelAfter(TimeSpan.FromSeconds(seconds));
        }

        using var interruption = stopEarly.Register(timeLimit.Cancel);
        return Task.FromResult<FittedJob>(analysis.Run(network, options, new RunControl
        {
            Threads = options.Threads ?? Environment.ProcessorCount,
            StopEarly = timeLimit.Token,
            Progress = progress => messages.Progress(progress.Phase, progress.Fraction, progress.BestBits),
        }).WithReading(read.Warnings));
    }

    public void Dispose() => timeLimit.Dispose();
}
