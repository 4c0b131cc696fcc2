using Sbm.Engine.Execution;

namespace Sbm.Engine.Search;

/// <summary>All that a restart carries from one step to the next, and so also its checkpoint.</summary>
/// <param name="NextStep">The index of the next step in the schedule.</param>
/// <param name="Best">The shortest description so far.</param>
/// <param name="Current">Where the cycle stands. Its bits are only a guide.</param>
internal sealed record SearchPosition(int NextStep, Candidate Best, Candidate Current)
{
    private const int Version = 8;
    private const int FirstVersionSortedByName = 5;

    private static ReadOnlySpan<byte> Kind => "SBMP"u8;

    public static SearchPosition FromBlob(byte[] blob, NodeOrder byName)
    {
        using var reader = Blob.Open(blob, Kind, Version, out var version);
        var (nextStep, best, current) = (reader.ReadInt32(), Candidate.Read(reader), Candidate.Read(reader));
        if (version > 1)
        {
            (best, current) = (best with { Choice = reader.ReadChoice() }, current with { Choice = reader.ReadChoice() });
        }

        if (version < FirstVersionSortedByName)
        {
            (best, current) = (byName.Apply(best), byName.Apply(current));
        }

        // Earlier versions count the steps of another schedule, so their search begins again, with its best to beat.
        return new SearchPosition(version < Version ? 0 : nextStep, best, current);
    }

    /// <summary>
    /// Takes steps up to the last, or until the search must stop. A step may skip others, by raising <see cref="NextStep"/>.
    /// A search that is cancelled leaves a checkpoint of its last whole step.
    /// </summary>
    public SearchPosition Walk(int stepCount, Func<SearchPosition, SearchPosition> takeStep, SearchContext context, ICheckpointStore? checkpoints)
    {
        var position = this;
        try
        {
            while (position.NextStep < stepCount && !context.ShouldStop())
            {
                var taken = takeStep(position);
                var next = taken with { NextStep = taken.NextStep + 1 };
                var isWhole = !context.ShouldStop();
                position = next;
                if (isWhole && checkpoints is { IsDue: true })
                {
                    checkpoints.Save(position.ToBlob());
                }
            }

            return position;
        }
        catch (OperationCanceledException) when (position.NextStep > NextStep)
        {
            checkpoints?.Save(position.ToBlob());
            throw;
        }
    }

    public byte[] ToBlob() => Blob.Write(Kind, Version, writer =>
    {
        writer.Write(NextStep);
        Best.Write(writer);
        Current.Write(writer);
        writer.WriteChoice(Best.Choice);
        writer.WriteChoice(Current.Choice);
    });
}
