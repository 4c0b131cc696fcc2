namespace Sbm.Engine.Explanation;

/// <summary>What one group is, from its counts. Shares are of its edge ends, so an edge within it counts twice.</summary>
internal record GroupProfile
{
    /// <summary>Its number.</summary>
    public required int Group { get; init; }

    /// <summary>The name that you gave it, or null.</summary>
    public string? Name { get; init; }

    /// <summary>All that follows, in plain words.</summary>
    public string Sentence { get; init; } = "";

    /// <summary>The part that it plays in the network.</summary>
    public GroupRole Role { get; init; }

    /// <summary>The type of its nodes, or null without useTypes.</summary>
    public string? Type { get; init; }

    /// <summary>The number of its nodes.</summary>
    public required int Size { get; init; }

    /// <summary>The number of its connected parts, by the edges within it. A node with no such edge is a part of its own.</summary>
    public int Pieces { get; init; }

    /// <summary>The number of its nodes that have no edge at all.</summary>
    public int IsolatedCount { get; init; }

    /// <summary>The number of nodes in its largest piece.</summary>
    internal int LargestPiece { get; init; }

    /// <summary>Whether no piece holds most of its nodes.</summary>
    internal bool IsScattered => 2 * LargestPiece <= Size;

    /// <summary>The mean number of edges at each of them.</summary>
    public required double MeanDegree { get; init; }

    /// <summary>The same for all nodes, or for all of its type.</summary>
    public required double UsualDegree { get; init; }

    /// <summary>The share of its edge ends that lead to its own nodes.</summary>
    public required double InsideShare { get; init; }

    /// <summary>That share by chance: if edges joined nodes at random, keeping their degrees and types.</summary>
    public required double ChanceInsideShare { get; init; }

    /// <summary>Up to three other groups with which it has most edges.</summary>
    public required IReadOnlyList<Partner> Partners { get; init; }

    /// <summary>In a directed network, the share of its edges with other groups that leave it. Otherwise null.</summary>
    public double? OutwardShare { get; init; }

    /// <summary>With useWeights, the median weight of the edges within it, if it has any.</summary>
    public double? InsideMedianWeight { get; init; }

    /// <summary>With useWeights, the median weight of its edges with other groups, if it has any.</summary>
    public double? OutsideMedianWeight { get; init; }

    /// <summary>With useLayers, the commonest layer of the edges within it, if it has any.</summary>
    public LayerShare? InsideLayer { get; init; }

    /// <summary>With useLayers, the commonest layer of its edges with other groups, if it has any.</summary>
    public LayerShare? OutsideLayer { get; init; }

    /// <summary>After a sample, the probability that two of its nodes share a group in a draw. Null for a single node.</summary>
    public double? Stability { get; init; }

    /// <summary>After a sample, the number of its nodes that were in it in under 75% of the draws. Otherwise null.</summary>
    public int? DoubtfulCount { get; init; }

    /// <summary>Up to five of those, the least certain first.</summary>
    public IReadOnlyList<DoubtfulMember>? Doubtful { get; init; }
}

internal enum GroupRole
{
    Mixed,
    Community,
    Hubs,
    Periphery,
    Side,
    Isolated,
    Whole,
}

/// <summary>Another group with which a group has edges.</summary>
/// <param name="Group">Its number.</param>
/// <param name="Share">The share of the first group's edge ends that lead to it.</param>
/// <param name="ChanceShare">That share by chance.</param>
internal sealed record Partner(int Group, double Share, double ChanceShare);

/// <summary>The commonest layer of some edges.</summary>
/// <param name="Layer">Its name.</param>
/// <param name="Share">The share of the edges that lie in it.</param>
internal sealed record LayerShare(string Layer, double Share);

/// <summary>A node that the draws often put in another group.</summary>
/// <param name="Node">Its name.</param>
/// <param name="Certainty">The share of the draws in which it was in this group.</param>
internal sealed record DoubtfulMember(string Node, double Certainty);
