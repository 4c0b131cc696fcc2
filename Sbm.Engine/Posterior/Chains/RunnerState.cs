using Sbm.Engine.Execution;

namespace Sbm.Engine.Posterior.Chains;

/// <summary>The life of a chain in a <see cref="ChainRunner"/>.</summary>
internal enum ChainPhase
{
    Fit,
    Anneal,
    Settle,
    Draw,
}

/// <summary>All that a runner has done in a round so far: its checkpoint while it runs, and its output when it ends.</summary>
/// <param name="ChainsDone">The chains that it has finished.</param>
/// <param name="Phase">What the present chain does next.</param>
/// <param name="Position">Where that chain stood after its last phase, with the best that the runner has seen.</param>
/// <param name="Pooled">What the finished chains gave.</param>
internal sealed record RunnerState(int ChainsDone, ChainPhase Phase, ChainPosition Position, PooledDraws Pooled)
{
    private const int Version = 1;

    /// <summary>The checkpoint of the phase that is under way.</summary>
    public byte[]? WithinPhase { get; init; }

    public static RunnerState FromBlob(byte[] blob)
    {
        using var reader = Blob.Open(blob, "PLAN"u8, Version, out _);
        var (chainsDone, phase) = (reader.ReadInt32(), (ChainPhase)reader.ReadInt32());
        return new RunnerState(chainsDone, phase, ChainPosition.FromBlob(reader.ReadSized()), PooledDraws.Read(reader))
        {
            WithinPhase = reader.ReadOptional(reader.ReadSized),
        };
    }

    public byte[] ToBlob() => Blob.Write("PLAN"u8, Version, writer =>
    {
        writer.Write(ChainsDone);
        writer.Write((int)Phase);
        writer.WriteSized(Position.ToBlob());
        Pooled.Write(writer);
        writer.WriteOptional(WithinPhase, blob => writer.WriteSized(blob));
    });
}
