using Sbm.Engine.Collections;
using Sbm.Engine.Execution;
using Sbm.Engine.Networks;
using Sbm.Engine.Posterior.Alignment;
using Sbm.Engine.Posterior.Diagnosis;

namespace Sbm.Engine.Posterior.Chains;

/// <summary>All that some chains have given.</summary>
/// <param name="Chains">Those that have draws.</param>
/// <param name="Traces">Each draw of the first chains, some of which may have none.</param>
/// <param name="GroupCounts">One row: the draws that had each level and number of groups, keyed by the two.</param>
/// <param name="Counts">The labels of nodes and pairs, or null while there is no draw.</param>
/// <param name="Moves">How the moves fared.</param>
internal sealed record PooledDraws(
    IReadOnlyList<ChainSummary> Chains,
    IReadOnlyList<IReadOnlyList<DrawSummary>> Traces,
    SparseCounts GroupCounts,
    PooledCounts? Counts,
    IReadOnlyList<MoveAcceptance> Moves)
{
    /// <summary>The share of the linked pairs, or of the nodes, that a precision holds for.</summary>
    private const double ShareCovered = 0.99;

    /// <summary>If fewer of the linked pairs share a group, nearly all have no error, however unsure the groups are.</summary>
    private const double LeastShareTogether = 0.01;

    /// <summary>Enough to judge convergence by. More would make the memory grow with the chains.</summary>
    private const int MostTraces = SampleOptions.MostChains;

    public static PooledDraws Empty { get; } = new([], [], CountGroups([]), null, []);

    /// <summary>A chain with no draws, which keeps its place among the traces.</summary>
    public static PooledDraws Drawless { get; } = Empty with { Traces = [[]] };

    public int Draws => Counts?.Error.Draws ?? 0;

    public static PooledDraws Of(ChainPosition before, ChainPosition after, Reference reference, AdjacentPairs pairs)
    {
        var record = after.Record!;
        if (record.Draws.Count == 0)
        {
            return Drawless;
        }

        var groupsBefore = (double)before.GroupSum / Math.Max(1, before.Sweeps);
        var summary = ChainSummary.Of(record.Draws, EvidenceEstimator.OfChain(record, pairs), groupsBefore);
        return new PooledDraws([summary], [record.Draws], CountGroups(record.Draws), PooledCounts.Of(record, reference), after.Moves);
    }

    public static PooledDraws Sum(IReadOnlyList<PooledDraws> parts, Reference reference)
    {
        var counts = parts.Select(part => part.Counts).OfType<PooledCounts>().ToList();
        return new PooledDraws(
            [.. parts.SelectMany(part => part.Chains)],
            [.. parts.SelectMany(part => part.Traces).Take(MostTraces)],
            SparseCounts.Sum([.. parts.Select(part => part.GroupCounts)]),
            counts.Count > 1 ? PooledCounts.Sum(counts, reference) : counts.SingleOrDefault(),
            MoveAcceptance.Sum(parts.SelectMany(part => part.Moves)));
    }

    /// <summary>
    /// Adds up single chains, leaving out any that a stop left with under half the draws of the longest. Such a chain
    /// would weigh next to nothing, and so make the chains seem to agree.
    /// </summary>
    public static PooledDraws OfComparable(IReadOnlyList<PooledDraws> chains, Reference reference)
    {
        var longest = chains.Max(chain => chain.Draws);
        return Sum([.. chains.Select(chain => Convergence.IsComparable(chain.Draws, longest) ? chain : Drawless)], reference);
    }

    public static PooledDraws Read(BinaryReader reader) => new(
        reader.ReadList(() => ChainSummary.Read(reader)),
        reader.ReadList(() => reader.ReadList(() => DrawSummary.Read(reader))),
        SparseCounts.Read(reader),
        reader.ReadOptional(() => PooledCounts.Read(reader)),
        MoveAcceptance.Read(reader));

    public void Write(BinaryWriter writer)
    {
        writer.WriteList(Chains, chain => chain.Write(writer));
        writer.WriteList(Traces, trace => writer.WriteList(trace, draw => draw.Write(writer)));
        GroupCounts.Write(writer);
        writer.WriteOptional(Counts, counts => counts.Write(writer));
        MoveAcceptance.Write(writer, Moves);
    }

    public Diagnostics Judge(SampleOptions options, int nodeCount)
    {
        var diagnostics = Convergence.Judge([.. Traces.DefaultIfEmpty([])], Moves, options.HasSharedStart, nodeCount);
        var coversNodes = Counts is not null && (options.Fit.UseTypes || Counts.ShareTogether() < LeastShareTogether);
        double? precision = Counts?.PairErrors() is { } ofPairs ? Math.Max(Bound(ofPairs), Bound(coversNodes ? Counts.NodeErrors() : [])) : null;
        return diagnostics with { Chains = Chains.Count, Precision = precision, PrecisionCoversNodes = coversNodes };
    }

    /// <summary>The share of the draws with each number of groups at a level. Those that end below it have one.</summary>
    public SortedDictionary<int, double> Distribution(int levelIndex)
    {
        var draws = GroupCounts[0].ToArray()
            .Where(cell => PairKey.First(cell.Key) == levelIndex)
            .ToDictionary(cell => PairKey.Second(cell.Key), cell => cell.Count);
        if (Draws - draws.Values.Sum() is > 0 and var shallow)
        {
            draws[1] = draws.GetValueOrDefault(1) + shallow;
        }

        return new(draws.ToDictionary(entry => entry.Key, entry => (double)entry.Value / Draws));
    }

    private static SparseCounts CountGroups(IReadOnlyList<DrawSummary> draws) => SparseCounts.Build(1, (_, listed) => listed.AddRange(
        draws.SelectMany(draw => draw.GroupCounts.Select((groups, level) => new SparseCounts.Cell(PairKey.Of(level, groups), 1)))));

    private static double Bound(float[] errors)
    {
        Array.Sort(errors);
        return errors.Length == 0 ? 0 : Math.Round(errors[(int)Math.Ceiling(ShareCovered * errors.Length) - 1], 6);
    }
}
