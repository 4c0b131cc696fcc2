using Sbm.Engine.Execution;
using Sbm.Engine.Model;
using Sbm.Engine.Search;

namespace Sbm.Engine.Posterior.Chains;

/// <summary>All that a run to a precision carries from one round to the next.</summary>
/// <param name="Next">What the runners are to do.</param>
/// <param name="FitBits">What each of the fits reached with which the run began.</param>
/// <param name="Best">The shortest description so far, with the model that all chains use.</param>
/// <param name="Runners">Where each runner's first chain stands.</param>
/// <param name="Reference">The hierarchy to which the draws are aligned.</param>
/// <param name="Pooled">The draws that count so far.</param>
internal sealed record SamplingState(
    RoundPlan Next,
    IReadOnlyList<double> FitBits,
    Candidate Best,
    IReadOnlyList<ChainPosition> Runners,
    Hierarchy Reference,
    PooledDraws Pooled)
{
    private const int Version = 2;

    public bool CutShort { get; init; }

    /// <summary>The standard error so far, for the progress.</summary>
    public double? Error { get; init; }

    /// <summary>The hierarchy to which the next round aligns: where it begins afresh, a typical draw.</summary>
    public Hierarchy NextReference =>
        Next.Kind == RoundKind.Lengthen ? Runners.MinBy(runner => runner.Current.Bits)!.Current.Hierarchy : Reference;

    private static ReadOnlySpan<byte> Kind => "PLDG"u8;

    /// <summary>Reads no more than it must.</summary>
    public static RoundPlan PlanOf(byte[] blob)
    {
        using var reader = Blob.Open(blob, Kind, Version, out _);
        return RoundPlan.Read(reader);
    }

    /// <summary>A runner has no use for the draws, which are by far the largest part.</summary>
    public static SamplingState FromBlob(byte[] blob, bool withDraws)
    {
        using var reader = Blob.Open(blob, Kind, Version, out _);
        var sampling = new SamplingState(
            RoundPlan.Read(reader),
            reader.ReadList(reader.ReadDouble),
            Candidate.Read(reader) with { Choice = reader.ReadChoice() },
            reader.ReadList(() => ChainPosition.FromBlob(reader.ReadSized())),
            reader.ReadHierarchy(),
            PooledDraws.Empty)
        {
            CutShort = reader.ReadBoolean(),
            Error = reader.ReadDouble() is >= 0 and var error ? error : null,
        };
        return withDraws ? sampling with { Pooled = PooledDraws.Read(reader) } : sampling;
    }

    public byte[] ToBlob() => Blob.Write(Kind, Version, writer =>
    {
        Next.Write(writer);
        writer.WriteList(FitBits, writer.Write);
        Best.Write(writer);
        writer.WriteChoice(Best.Choice);
        writer.WriteList(Runners, runner => writer.WriteSized(runner.ToBlob()));
        writer.WriteHierarchy(Reference);
        writer.Write(CutShort);
        writer.Write(Error ?? -1);
        Pooled.Write(writer);
    });
}
