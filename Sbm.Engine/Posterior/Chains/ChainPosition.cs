using Sbm.Engine.Execution;
using Sbm.Engine.Posterior.Alignment;
using Sbm.Engine.Search;

namespace Sbm.Engine.Posterior.Chains;

/// <summary>All that a chain has done in one stage so far: its checkpoint while it runs, and its output when it ends.</summary>
/// <param name="Current">Where it is.</param>
/// <param name="Best">The shortest description that it has had at the end of a sweep, or at its start.</param>
internal sealed record ChainPosition(Candidate Current, Candidate Best)
{
    private const int Version = 2;

    /// <summary>The sweeps made in this stage.</summary>
    public long Sweeps { get; init; }

    public IReadOnlyList<MoveAcceptance> Moves { get; init; } = [];

    /// <summary>The number of groups at the lowest level, summed over those sweeps.</summary>
    public long GroupSum { get; init; }

    /// <summary>Null in the burn-in.</summary>
    public DrawRecord? Record { get; init; }

    public static ChainPosition FromBlob(byte[] blob)
    {
        using var reader = Blob.Open(blob, "PCHN"u8, Version, out var version);
        var position = new ChainPosition(Candidate.Read(reader), Candidate.Read(reader))
        {
            Sweeps = reader.ReadInt64(),
            Moves = MoveAcceptance.Read(reader),
            Record = reader.ReadOptional(() => DrawRecord.Read(reader)),
        };
        if (version == 1)
        {
            return position;
        }

        var reservoir = DrawReservoir.Read(reader);
        return position with
        {
            Record = position.Record is { } record ? record with { Reservoir = reservoir } : null,
            GroupSum = reader.ReadInt64(),
        };
    }

    public byte[] ToBlob() => Blob.Write("PCHN"u8, Version, writer =>
    {
        Current.Write(writer);
        Best.Write(writer);
        writer.Write(Sweeps);
        MoveAcceptance.Write(writer, Moves);
        writer.WriteOptional(Record, record => record.Write(writer));
        DrawReservoir.Write(writer, Record?.Reservoir ?? []);
        writer.Write(GroupSum);
    });
}
