using System.Diagnostics.CodeAnalysis;

namespace Sbm.Engine.Explanation;

/// <summary>What one community is: all that is told of a group, and what lies inside it. Its number is in the field group.</summary>
internal sealed record CommunityProfile : GroupProfile
{
    [SetsRequiredMembers]
    private CommunityProfile(GroupProfile profile, bool distinct, IReadOnlyList<GroupPart> groups)
        : base(profile) => (Distinct, Groups) = (distinct, groups);

    /// <summary>Whether it stands apart from its neighbours. If not, it shades into one, and their border is partly arbitrary.</summary>
    public bool Distinct { get; }

    /// <summary>The groups of level 1 that it draws on, the largest part first.</summary>
    public IReadOnlyList<GroupPart> Groups { get; }

    public static IEnumerable<CommunityProfile> Describe(FittedNetwork fitted, Division communities, IReadOnlyList<bool> distinct)
    {
        var (groupOf, groupSizes) = (fitted.Tree[0].Membership, fitted.Hierarchy.Sizes(0));
        var parts = communities.Grouped
            .CountBy(node => (Community: communities.Membership[node], Group: groupOf[node]))
            .OrderBy(cell => (-cell.Value, cell.Key.Group))
            .ToLookup(cell => cell.Key.Community, cell => new GroupPart(cell.Key.Group, cell.Value, groupSizes[cell.Key.Group]));
        return GroupProfiler.Describe(fitted, communities).Select(profile => new CommunityProfile(profile, distinct[profile.Group], [.. parts[profile.Group]]));
    }
}

/// <summary>The nodes that a community takes from one group.</summary>
/// <param name="Group">The group, at level 1.</param>
/// <param name="Size">The number of its nodes that are in the community.</param>
/// <param name="GroupSize">The number of all its nodes.</param>
internal sealed record GroupPart(int Group, int Size, int GroupSize);
