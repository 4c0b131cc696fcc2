using static Sbm.Engine.Words;

namespace Sbm.Api.Results;

/// <summary>The communities in plain words: how many, whether the network supports them, and which are distinct.</summary>
internal static class CommunitySummary
{
    public static string Of(CommunityOverview found) => found.Count switch
    {
        0 => "No two nodes are joined, so there are no communities.",
        1 => Paragraph("All the linked nodes are in one community.", LeftOut(found)),
        _ => Paragraph(Sizes(found), Distinct(found), SmallParts(found), LeftOut(found), Standing(found)),
    };

    /// <summary>Why a result that has groups leads with them.</summary>
    public static string WhyGroupsLead(CommunityOverview found) => found.Count <= 1
        ? "The groups are sets of nodes that link alike. They do not make up communities, whose nodes link mostly to each other."
        : "The groups are sets of nodes that link alike, and here they tell more than communities, whose nodes link mostly to each other. "
            + $"The best division into communities has {Whole(found.Count)}, and describes the network less briefly than no structure does.";

    private static string Sizes(CommunityOverview found)
    {
        var sizes = found.LargestSizes.Take(found.MainCount).Select(size => Whole(size));
        var which = found.Count > sizes.Count() ? $"The largest have {List(sizes.Take(3))} nodes." : $"They have {List(sizes)} nodes.";
        return found.Supported
            ? $"The nodes fall into {Count(found.MainCount, "community")}: sets of nodes that link mostly to each other. {which}"
            : $"This division into {Count(found.MainCount, "community")} is weak: the network does not support it. {which}";
    }

    private static string Distinct(CommunityOverview found)
    {
        var (distinct, rest) = (found.DistinctCount - found.SmallPartCount, found.Count - found.DistinctCount);
        var some = $"Of the communities, {Whole(distinct)} {Is(distinct)} distinct.";
        return (distinct, rest) switch
        {
            (2, 0) => "The two are distinct: neither shades into the other.",
            (_, 0) => "Each is distinct: none shades into a neighbour.",
            (0, _) => "None is distinct: each shades into a neighbour, so their borders are partly arbitrary.",
            (_, 1) => $"{some} The other shades into a neighbour, so its border is partly arbitrary.",
            _ => $"{some} The other {Whole(rest)} shade into a neighbour, so their borders are partly arbitrary.",
        };
    }

    private static string? SmallParts(CommunityOverview found) => found.SmallPartCount switch
    {
        0 => null,
        1 => "A small separate part of the network is listed as one more.",
        var parts => $"{Whole(parts)} small separate parts of the network are listed with them.",
    };

    private static string? LeftOut(CommunityOverview found) => found.LeftOutCount == 0
        ? null
        : $"{Count(found.LeftOutCount, "node")} {Is(found.LeftOutCount)} in no community, being isolated or in a small separate part of the network.";

    private static string Standing(CommunityOverview found) =>
        $"With the communities the network takes {Bits(found.Bits)} to describe, against {Bits(found.OneGroupBits)} without"
        + $"{(found.Supported ? Odds(found.OneGroupBits - found.Bits) : "")}.";

    private static string Is(int count) => count == 1 ? "is" : "are";
}
