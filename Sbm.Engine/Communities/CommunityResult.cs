namespace Sbm.Engine.Communities;

/// <summary>The communities of a fit: sets of nodes that link mostly to each other.</summary>
public sealed record CommunityResult
{
    /// <summary>The membership of a node that is in no community: it has no edge, or lies in one of many small separate parts.</summary>
    public const int None = -1;

    internal CommunityResult(int[] membership, IReadOnlyList<bool> distinct, double bits, double oneGroupBits, double modularity) =>
        (CommunityOf, Distinct, Bits, OneGroupBits, Modularity) = (membership, distinct, bits, oneGroupBits, modularity);

    /// <summary>The number of communities.</summary>
    public int Count => Distinct.Count;

    /// <summary>The community of each node, numbered from the largest, or <see cref="None"/>.</summary>
    public IReadOnlyList<int> Membership => CommunityOf;

    /// <summary>For each community, whether it stands apart from its neighbours. If not, it shades into one, and their border is arbitrary.</summary>
    public IReadOnlyList<bool> Distinct { get; }

    /// <summary>The description length under the planted-partition model, of the nodes that are in a community.</summary>
    public double Bits { get; }

    /// <summary>The same, with those nodes in one community.</summary>
    public double OneGroupBits { get; }

    /// <summary>Whether there are several communities, and they describe the network more briefly than one.</summary>
    public bool Supported => Count > 1 && Bits < OneGroupBits;

    /// <summary>Newman's modularity, of the edges with their directions and without their weights.</summary>
    public double Modularity { get; }

    /// <summary>How many of the communities are merely small separate parts of the network. Where such parts are many, they are in none.</summary>
    public int SmallPartCount { get; internal init; }

    internal int[] CommunityOf { get; }
}
