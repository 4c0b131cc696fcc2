using Sbm.Engine.Collections;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Search.Leiden;

/// <summary>
/// A division of some items into communities, with a measure of how good it is. An item is a node, or a set of nodes that move
/// together. <see cref="LocalMoves"/> improves any objective.
/// </summary>
internal abstract class Objective(Graph graph, int[] communityOf)
{
    /// <summary>The edges between the items.</summary>
    public Graph Graph { get; protected set; } = graph;

    /// <summary>The community of each item. The numbers may have gaps.</summary>
    public int[] CommunityOf { get; protected set; } = communityOf;

    /// <summary>Whether it is worth counting the item's edges.</summary>
    public virtual bool MayMove(int item) => true;

    /// <summary>The best community for an item, which may be its own. It changes nothing, so several threads may ask at once.</summary>
    /// <param name="item">The item.</param>
    /// <param name="edges">The number of its edges to each community that it has any to.</param>
    public abstract int Choose(int item, ReadOnlySpan<Entry> edges);

    /// <summary>Makes a move that was chosen, unless the moves made since then have spoilt it.</summary>
    public abstract bool TryMove(int item, int target);
}
