namespace Sbm.Engine.Explanation;

/// <summary>Names the part that a group plays. Stricter thresholds would call more groups mixed, and looser ones overstate weak patterns.</summary>
internal static class GroupRoles
{
    /// <summary>A community keeps inside at least this share of the edge ends that chance would send outside.</summary>
    private const double LeastKeptInside = 0.25;

    /// <summary>Or its typical edge within is heavier than this share of its edges with other groups.</summary>
    private const double LeastLighterOutside = 0.8;

    /// <summary>Hubs have this many times the usual degree, and a periphery's partner this many times its degree.</summary>
    private const double DegreeRatio = 2;

    /// <summary>A periphery has at most this share of the usual degree.</summary>
    private const double MostPeripheralDegree = 0.7;

    /// <summary>Each side of a pair has at least this share of its edge ends with the other.</summary>
    private const double LeastShareOfPair = 0.5;

    /// <summary>The role of one of a division's groups, which are indexed by their numbers.</summary>
    public static GroupRole Of(GroupProfile group, IReadOnlyList<GroupProfile> all, Func<double> shareLighterOutside)
    {
        if (group.MeanDegree == 0)
        {
            return GroupRole.Isolated;
        }

        // Nodes with no edge would otherwise make any group look like a periphery.
        if (2 * group.IsolatedCount >= group.Size)
        {
            return GroupRole.Mixed;
        }

        if (KeepsToItself(group))
        {
            return group.IsScattered ? GroupRole.Mixed : GroupRole.Community;
        }

        if (RelativeDegree(group) >= DegreeRatio)
        {
            return GroupRole.Hubs;
        }

        if (!group.IsScattered && shareLighterOutside() >= LeastLighterOutside)
        {
            return GroupRole.Community;
        }

        if (group.Partners is not [var main, ..])
        {
            return GroupRole.Mixed;
        }

        var partner = all[main.Group];
        if (RelativeDegree(group) <= MostPeripheralDegree && RelativeDegree(partner) >= DegreeRatio * RelativeDegree(group))
        {
            return GroupRole.Periphery;
        }

        return LeansOn(group, partner) && LeansOn(partner, group) ? GroupRole.Side : GroupRole.Mixed;
    }

    private static double RelativeDegree(GroupProfile group) => group.MeanDegree / group.UsualDegree;

    public static bool KeepsToItself(GroupProfile group) => group.InsideShare > group.ChanceInsideShare + 1e-9
        && group.InsideShare - group.ChanceInsideShare >= LeastKeptInside * (1 - group.ChanceInsideShare);

    private static bool LeansOn(GroupProfile group, GroupProfile other) => group.Partners[0] is var main
        && main.Group == other.Group
        && main.Share >= Math.Max(LeastShareOfPair, main.ChanceShare)
        && group.InsideShare <= group.ChanceInsideShare / 2;
}
