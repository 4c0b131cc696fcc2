using System.Text.Json.Serialization;
using Sbm.Engine.Communities;
using Sbm.Engine.Explanation;

namespace Sbm.Api.Results;

/// <summary>The communities of a result in a few numbers. A community is a set of nodes that link mostly to each other.</summary>
internal record CommunityOverview
{
    private const int MostSizes = 5;

    /// <summary>The number of communities.</summary>
    public required int Count { get; init; }

    /// <summary>Whether there are several, and they describe the network more briefly than one. If not, the groups tell more.</summary>
    public required bool Supported { get; init; }

    /// <summary>Their description length under structure=communities and the job's model, without types and the nodes in none.</summary>
    public required double Bits { get; init; }

    /// <summary>The same for one community.</summary>
    public required double OneGroupBits { get; init; }

    /// <summary>Newman's modularity, of the edges with their directions and without their weights.</summary>
    public required double Modularity { get; init; }

    /// <summary>How many of the communities stand apart from their neighbours. The others shade into one.</summary>
    public required int DistinctCount { get; init; }

    /// <summary>The numbers of nodes in the five largest.</summary>
    public required IReadOnlyList<int> LargestSizes { get; init; }

    /// <summary>The number of nodes in no community. They have no edge to another, or lie in a small separate part of the network.</summary>
    public required int LeftOutCount { get; init; }

    /// <summary>How many of the communities are merely small separate parts of the network. Only up to three are listed so.</summary>
    public required int SmallPartCount { get; init; }

    /// <summary>The number of the others.</summary>
    internal int MainCount => Count - SmallPartCount;

    public static CommunityOverview Of(CommunityResult communities) => new()
    {
        Count = communities.Count,
        Supported = communities.Supported,
        Bits = communities.Bits,
        OneGroupBits = communities.OneGroupBits,
        Modularity = communities.Modularity,
        DistinctCount = communities.Distinct.Count(isDistinct => isDistinct),
        LargestSizes = [.. Enumerable.Range(0, Math.Min(MostSizes, communities.Count)).Select(own => communities.CommunityOf.AsSpan().Count(own))],
        LeftOutCount = communities.CommunityOf.AsSpan().Count(CommunityResult.None),
        SmallPartCount = communities.SmallPartCount,
    };
}

/// <summary>The communities of a result, and how far to trust them.</summary>
internal sealed record CommunitiesResponse : CommunityOverview
{
    private const int Late = 1;

    private readonly FittedNetwork fitted;
    private readonly Division division;
    private readonly CommunityResult found;

    [System.Diagnostics.CodeAnalysis.SetsRequiredMembers]
    public CommunitiesResponse(FittedNetwork fitted, CommunityResult found, IReadOnlyDictionary<int, string> names)
        : base(Of(found)) => (this.fitted, division, this.found) = (fitted, fitted.DivisionOf(found) with { Names = names }, found);

    /// <summary>The finding in plain sentences.</summary>
    public string Summary => CommunitySummary.Of(this);

    /// <summary>The communities, from the largest.</summary>
    [JsonPropertyOrder(Late)]
    public IEnumerable<CommunityProfile> Communities => CommunityProfile.Describe(fitted, division, found.Distinct);

    /// <summary>The names of the nodes.</summary>
    [JsonPropertyOrder(Late)]
    public IReadOnlyList<string> Nodes => fitted.Network.NodeNames;

    /// <summary>The community of each node, or -1 for a node in none.</summary>
    [JsonPropertyOrder(Late)]
    public int[] Membership => division.Membership;

    /// <summary>After a sample, each node's probability of its community, or null for a node in none.</summary>
    [JsonPropertyOrder(Late)]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IEnumerable<double?>? Certainty => division.Certainty is null ? null : Enumerable.Range(0, Nodes.Count).Select(division.CertaintyOf);

    /// <summary>A row for each node.</summary>
    public Table ToTable() => new Table(
        ["node", "community", .. fitted.IsSample ? ["certainty"] : (string[])[]],
        Nodes.Select((name, node) => (object?[])[name, Membership[node], .. fitted.IsSample ? [division.CertaintyOf(node)] : (object?[])[]]))
        .WithNames("community", division.Names);
}
