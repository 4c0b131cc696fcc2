using Sbm.Engine.Explanation;
using Sbm.Jobs;

namespace Sbm.Api.Results;

/// <summary>What each group of a level is.</summary>
/// <param name="Level">The level, where 1 groups the nodes, or 0 for the communities.</param>
/// <param name="Groups">The groups, in the order of their numbers.</param>
internal sealed record GroupsResponse(int Level, IEnumerable<GroupProfile> Groups)
{
    public static GroupsResponse Of(FittedNetwork fitted, Division division) =>
        new(division.Level, GroupProfiler.Describe(fitted, division));

    public Table ToTable() => new(
        [
            "group", "type", "size", "role", "meanDegree", "insideShare", "chanceInsideShare", "mainPartner", "mainPartnerShare",
            "stability", "doubtfulCount", "sentence",
        ],
        Groups.Select(group => (object?[])
        [
            group.Group, group.Type, group.Size, group.Role.Name(), group.MeanDegree, group.InsideShare, group.ChanceInsideShare,
            group.Partners.ElementAtOrDefault(0)?.Group, group.Partners.ElementAtOrDefault(0)?.Share,
            group.Stability, group.DoubtfulCount, group.Sentence,
        ]));
}
