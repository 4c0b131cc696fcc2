using Sbm.Engine.Collections;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;

namespace Sbm.Engine.Search.Leiden;

/// <summary>
/// Moves each item to its best community, again and again (Blondel et al., 2008). Threads choose for a batch of items while the
/// communities stand still, and the moves are then made in a fixed order. So the result is the same on any number of threads.
/// </summary>
internal sealed class LocalMoves
{
    /// <summary>Items are visited at random within so many, whose neighbours' communities fit the cache.</summary>
    private const int ItemsPerWindow = 8192;

    // A batch is so small a part of a window that few neighbours choose at the same time.
    private const int BatchesPerWindow = 32;
    private const int ItemsPerTask = 32;

    private readonly Objective objective;
    private readonly Graph graph;
    private readonly SearchContext context;
    private readonly bool[] isSettled;
    private readonly int[] batch;
    private readonly int[] choices;
    private readonly Scratch?[] scratches = new Scratch?[Environment.ProcessorCount];

    private LocalMoves(Objective objective, SearchContext context)
    {
        (this.objective, graph, this.context) = (objective, objective.Graph, context);
        isSettled = new bool[graph.NodeCount];
        batch = new int[Math.Clamp(graph.NodeCount, BatchesPerWindow, ItemsPerWindow) / BatchesPerWindow];
        choices = new int[batch.Length];
    }

    /// <summary>Sweeps over the items, until a sweep moves no more than a share of them.</summary>
    public static void Run(Objective objective, int mostSweeps, double idleShare, SearchContext context, RandomSource random)
    {
        var moves = new LocalMoves(objective, context);
        var order = Grouping.Identity(objective.Graph.NodeCount);
        for (var start = 0; start < order.Length; start += ItemsPerWindow)
        {
            random.Shuffle(order.AsSpan(start, Math.Min(ItemsPerWindow, order.Length - start)));
        }

        for (var sweep = 0; sweep < mostSweeps && moves.Sweep(order) > idleShare * order.Length; sweep++)
        {
        }
    }

    /// <summary>Returns how many items moved.</summary>
    private int Sweep(int[] order)
    {
        var (team, moves) = (context.TeamFor(graph), 0);
        Action<int, int, int> choose = ChooseFor;
        for (var position = 0; position < order.Length && !context.ShouldStop();)
        {
            var count = 0;
            for (; position < order.Length && count < batch.Length; position++)
            {
                var item = batch[count] = order[position];
                count += isSettled[item] || !objective.MayMove(item) ? 0 : 1;
                isSettled[item] = true;
            }

            team.RunStretches(count, ItemsPerTask, choose);
            for (var index = 0; index < count; index++)
            {
                var (item, target) = (batch[index], choices[index]);
                moves += target != objective.CommunityOf[item] && objective.TryMove(item, target) ? 1 : 0;
            }
        }

        return moves;
    }

    private void ChooseFor(int thread, int start, int end)
    {
        var scratch = scratches[thread] ??= new Scratch();
        for (var index = start; index < end; index++)
        {
            var item = batch[index];
            graph.Prefetch(batch[Math.Min(index + Graph.RowsAhead, batch.Length - 1)]);
            var best = choices[index] = objective.Choose(item, scratch.Counter.Sum(LinksToCommunities(item, ref scratch.Links)));
            if (best != objective.CommunityOf[item])
            {
                Unsettle(item, best);
            }
        }
    }

    /// <summary>With nothing else in this loop, its reads wait for memory together.</summary>
    private Span<Entry> LinksToCommunities(int item, ref Entry[] buffer)
    {
        var links = graph.Links(item);
        if (buffer.Length < links.Length)
        {
            buffer = new Entry[2 * links.Length];
        }

        var (ports, communityOf, lifted) = (graph.Ports, objective.CommunityOf, buffer);
        for (var index = 0; index < links.Length; index++)
        {
            lifted[index] = links[index] with { Key = communityOf[ports.Neighbour(links[index].Key)] };
        }

        return lifted.AsSpan(0, links.Length);
    }

    /// <summary>Only a neighbour that the item does not join has a reason to think again (Traag et al., 2019).</summary>
    private void Unsettle(int item, int joined)
    {
        var (ports, communityOf) = (graph.Ports, objective.CommunityOf);
        foreach (var link in graph.Links(item))
        {
            var neighbour = ports.Neighbour(link.Key);
            if (communityOf[neighbour] != joined)
            {
                isSettled[neighbour] = false;
            }
        }
    }

    private sealed class Scratch
    {
        public Entry[] Links = [];

        public HashedCounter Counter { get; } = new();
    }
}
