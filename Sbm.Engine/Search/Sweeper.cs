using Sbm.Engine.Collections;
using Sbm.Engine.Numerics;
using Sbm.Engine.State;

namespace Sbm.Engine.Search;

/// <summary>
/// Passes over sets of items in batches. Threads look for moves in a batch while the state stands still; then one thread
/// prices them again and applies them in order. Batches and random numbers do not depend on the threads, so neither does the result.
/// </summary>
internal sealed class Sweeper(BlockState state, SearchContext context, RandomSource random)
{
    private const int LinksPerChunk = 512;
    private const int MostChunksPerBatch = 96;
    private const int FewestBatches = 8;

    private readonly MoveScratch?[] scratches = new MoveScratch?[Environment.ProcessorCount];
    private readonly List<int> chunkStarts = [];
    private Suggestion[] suggestions = [];
    private Action<int, int>? adviseChunk;
    private (Grouping Sets, IAdviser Adviser, long Seed, int FirstChunk) pass;

    public BlockState State => state;

    /// <summary>The items that it has moved so far.</summary>
    public long Moved { get; private set; }

    /// <summary>The groups that the lowest level may have.</summary>
    public GroupRange Range { get; init; } = context.Range;

    /// <summary>Makes the move suggested for each single item, unless earlier moves have made it dearer by more than the tolerance.</summary>
    public void SweepItems(int level, IAdviser adviser, double tolerance)
    {
        context.Sweeps += level == 0 ? 1 : 0;
        var singles = level == 0 ? context.SingleNodes(state[0].ItemCount) : Grouping.Singles(state.Items(level));
        SweepClusters(level, singles, adviser, tolerance);
    }

    /// <summary>Likewise for sets of items, each within one group.</summary>
    public void SweepClusters(int level, Grouping clusters, IAdviser adviser, double tolerance) =>
        Sweep(level, tolerance, batchSize: Math.Clamp(Prepare(level, clusters, adviser) / FewestBatches, 1, MostChunksPerBatch));

    /// <summary>Likewise for whole groups. They differ so much in size that only a single batch keeps the threads busy.</summary>
    public void SweepGroups(int level, IAdviser adviser, double tolerance) =>
        Sweep(level, tolerance, batchSize: Prepare(level, state.Members(level), adviser));

    /// <summary>A suggestion for each group, with none applied.</summary>
    public ReadOnlySpan<Suggestion> SurveyGroups(int level, IAdviser adviser)
    {
        Advise(0, Prepare(level, state.Members(level), adviser));
        return suggestions.AsSpan(0, pass.Sets.SetCount);
    }

    private void Sweep(int level, double tolerance, int batchSize)
    {
        var chunkCount = chunkStarts.Count - 1;
        for (var first = 0; first < chunkCount && !context.ShouldStop(); first += batchSize)
        {
            var end = Math.Min(chunkCount, first + batchSize);
            Advise(first, end);
            for (var set = chunkStarts[first]; set < chunkStarts[end]; set++)
            {
                if (suggestions[set].Count > 0)
                {
                    TryApply(level, pass.Sets[set], suggestions[set], tolerance);
                }
            }
        }
    }

    /// <summary>Cuts the sets into chunks of about equal work, and returns how many there are.</summary>
    private int Prepare(int level, Grouping sets, IAdviser adviser)
    {
        if (suggestions.Length < sets.SetCount)
        {
            suggestions = new Suggestion[Math.Max(sets.SetCount, state[level].GroupOf.Length)];
        }

        var graph = state.ItemGraph(level);
        var links = LinksPerChunk;
        chunkStarts.Clear();
        for (var set = 0; set < sets.SetCount; set++)
        {
            if (links >= LinksPerChunk)
            {
                chunkStarts.Add(set);
                links = 0;
            }

            foreach (var item in sets[set])
            {
                // Each item also has a fixed cost, of about four links.
                if ((links += graph.Links(item).Length + 4) >= LinksPerChunk)
                {
                    break;
                }
            }
        }

        chunkStarts.Add(sets.SetCount);
        pass = (sets, adviser, random.NextSeed(), 0);
        return chunkStarts.Count - 1;
    }

    private void Advise(int firstChunk, int endChunk)
    {
        pass.FirstChunk = firstChunk;
        context.TeamFor(state.Scorer.Graph).Run(endChunk - firstChunk, adviseChunk ??= AdviseChunk);
    }

    private void AdviseChunk(int thread, int index)
    {
        var (sets, adviser, seed, firstChunk) = pass;
        var (scratch, chunk) = (scratches[thread] ??= new MoveScratch(state), firstChunk + index);
        var stopping = context.IsStopping;
        scratch.Random.Reseed(RandomSource.DeriveSeed(seed, chunk));
        for (var (set, end) = (chunkStarts[chunk], chunkStarts[chunk + 1]); set < end; set++)
        {
            var items = sets[set];
            suggestions[set] = items.IsEmpty || stopping ? default : adviser.Suggest(scratch, items);
        }
    }

    private void TryApply(int levelIndex, ReadOnlySpan<int> set, Suggestion suggestion, double tolerance)
    {
        var level = state[levelIndex];
        var items = set[..suggestion.Count];
        var opens = suggestion.Target == Suggestion.NewGroup;
        var source = level.GroupOf[items[0]];
        var empties = level.Sizes[source] == items.Length;

        // Since the suggestion was made, its target may have closed, and the number gone to a group of another type.
        var allowed = opens
            ? !empties && (levelIndex > 0 || level.GroupCount < Range.Most)
            : level.CanTakeFrom(suggestion.Target, source) && (levelIndex > 0 || !empties || level.GroupCount > Range.Fewest);
        if (!allowed)
        {
            return;
        }

        var (move, target) = ((scratches[0] ??= new MoveScratch(state)).Move, opens ? level.NewGroup : suggestion.Target);
        move.Select(levelIndex, items);
        var price = move.Price(target);
        if (price < Math.Max(0, suggestion.Price) + tolerance - 1e-9)
        {
            state.Apply(move, items, target, price);
            Moved += items.Length;
        }
    }
}
