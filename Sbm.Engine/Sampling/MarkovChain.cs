using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using Sbm.Engine.Model;
using Sbm.Engine.Numerics;
using Sbm.Engine.State;

namespace Sbm.Engine.Sampling;

/// <summary>A Markov chain over hierarchies, in which each distinct hierarchy has the weight 2^(−βΣ).</summary>
internal sealed class MarkovChain
{
    // The number of groups changes only by these moves. More tries move it faster in a sweep, and not in a second.
    private const int ItemsPerClump = 2;
    private const int ItemsPerMergeOrSplit = 3;
    private const int ItemsPerMergeSplit = 50;

    /// <summary>The upper levels are small, and which splits pay depends on them.</summary>
    private const int TriesPerUpperItem = 3;

    private readonly Scorer scorer;
    private readonly MoveTally[] tallies = new MoveTally[Enum.GetValues<MoveKind>().Length];
    private ChainState chain;
    private NodeMoves nodeMoves;
    private GroupMoves groupMoves;
    private ClumpMoves clumpMoves;

    public MarkovChain(Scorer scorer, Hierarchy start, double beta, long seed)
    {
        this.scorer = scorer;
        Beta = beta;
        Restart(start, seed);
    }

    /// <summary>The inverse temperature of the sweeps to come.</summary>
    public double Beta { get; set; }

    /// <summary>The number of groups at a level.</summary>
    public int GroupCount(int level) => chain.State[level].GroupCount;

    /// <summary>Σ of the present hierarchy.</summary>
    public double Bits => chain.State.Bits;

    /// <summary>The depth at which hierarchies are cut off, ⌈log₂ N⌉ + 6.</summary>
    public static int DepthLimit(int nodeCount) => BitOperations.Log2(BitOperations.RoundUpToPowerOf2((uint)nodeCount)) + 6;

    public Hierarchy Snapshot() => chain.State.Snapshot();

    public MoveTally Tally(MoveKind kind) => tallies[(int)kind];

    /// <summary>Jumps to a hierarchy. All that follows depends on these two arguments alone; only the tallies carry on.</summary>
    [MemberNotNull(nameof(chain), nameof(nodeMoves), nameof(groupMoves), nameof(clumpMoves))]
    public void Restart(Hierarchy hierarchy, long seed)
    {
        chain = new ChainState(new BlockState(scorer, hierarchy, DepthLimit(scorer.Graph.NodeCount)), Beta, new RandomSource(seed), tallies);
        nodeMoves = new NodeMoves(chain);
        clumpMoves = new ClumpMoves(chain);
        groupMoves = new GroupMoves(chain);
    }

    /// <summary>Tries to move each node once, and makes other moves that cost about three times as much.</summary>
    public void Sweep(CancellationToken cancellation = default)
    {
        chain.Beta = Beta;
        for (var level = 0; chain.State.IsMovable(level); level++)
        {
            // No move changes the items of its own level, so the number of tries may depend on them.
            chain.Focus(level);
            var itemCount = chain.State[level].ItemCount;
            if (level == 0)
            {
                MoveNodes(itemCount, cancellation);
            }
            else
            {
                MoveUpperItems(level, cancellation);
            }

            for (var tries = Tries(itemCount, ItemsPerMergeOrSplit); tries > 0; tries--)
            {
                cancellation.ThrowIfCancellationRequested();
                groupMoves.TryMergeOrSplit(level);
            }

            for (var tries = Tries(itemCount, ItemsPerMergeSplit); tries > 0; tries--)
            {
                cancellation.ThrowIfCancellationRequested();
                groupMoves.TryMergeSplit(level);
            }
        }
    }

    private void MoveNodes(int nodeCount, CancellationToken cancellation)
    {
        for (var node = 0; node < nodeCount; node++)
        {
            cancellation.ThrowIfCancellationRequested();
            nodeMoves.Try(0, node);
            if (node % ItemsPerClump == 0)
            {
                clumpMoves.Try();
            }
        }
    }

    /// <summary>The order of the groups below reflects the chain's past, so they must be drawn rather than scanned.</summary>
    private void MoveUpperItems(int level, CancellationToken cancellation)
    {
        var items = chain.State.Items(level);
        for (var tries = TriesPerUpperItem * items.Length; tries > 0; tries--)
        {
            cancellation.ThrowIfCancellationRequested();
            nodeMoves.Try(level, items[chain.Random.Next(items.Length)]);
        }
    }

    /// <summary>Rounds at random, so that a small level has its share too.</summary>
    private int Tries(int items, int itemsPerTry) => (items + chain.Random.Next(itemsPerTry)) / itemsPerTry;
}
