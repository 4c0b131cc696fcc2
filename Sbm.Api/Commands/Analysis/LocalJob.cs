using Sbm.Api.Results;
using Sbm.Engine;
using Sbm.Engine.Execution;
using Sbm.Engine.Networks;
using Sbm.Engine.Search;
using Sbm.Jobs.Kinds;

namespace Sbm.Api.Commands.Analysis;

/// <summary>A job that ran in this process, with the pieces of its result in memory. A comparison keeps no fit.</summary>
internal sealed class LocalJob(Network network, JobOptions options, FitResult? best) : FinishedJob
{
    private readonly Dictionary<string, object?> pieces = [];
    private IReadOnlyList<Warning> readingWarnings = [];

    public override JobOptions Options { get; } = options.Resolve(NetworkSize.Of(network));

    public override IReadOnlyList<Warning> ReadingWarnings => readingWarnings;

    protected override long NodesAndEdges => (long)network.NodeCount + network.EdgeCount;

    public LocalJob With<T>(Piece<T> piece, T value)
    {
        pieces[piece.Name] = value;
        return this;
    }

    public LocalJob WithReading(IReadOnlyList<Warning> warnings)
    {
        readingWarnings = warnings;
        return this;
    }

    public override Task<Network> NetworkAsync() => Task.FromResult(network);

    public override Task<FitResult> FitAsync() => Task.FromResult(best!);

    public override Task<FittedJob> OtherAsync(string reference) => ResultArchive.LoadAsync(reference);

    protected override Task<T> LoadAsync<T>(Piece<T> piece) => Task.FromResult((T)pieces[piece.Name]!);
}
