using System.Text.Json.Serialization;
using Sbm.Engine.Explanation;

namespace Sbm.Api.Results;

/// <summary>The groups of every level, numbered from 0.</summary>
/// <param name="Nodes">The names of the nodes.</param>
/// <param name="Levels">A group for each node, then a group for each of those groups, and so on: graph-tool's bs.</param>
/// <param name="Memberships">For each level, the group of each node.</param>
internal sealed record PartitionResponse(IReadOnlyList<string> Nodes, IEnumerable<IReadOnlyList<int>> Levels, IEnumerable<int[]> Memberships)
{
    /// <summary>With by=communities, the community of each node, or -1 for a node in none.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public int[]? Community { get; init; }

    /// <summary>If you named some groups: for level1, community and the like, the name of each by its number.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyDictionary<string, IReadOnlyDictionary<int, string>>? GroupNames { get; init; }

    /// <summary>If asked for, the share of a sample's draws in which each node was in its level-1 group.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IEnumerable<double>? Certainty { get; init; }

    /// <summary>If asked for, each attribute's value for each node, as text or null.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyDictionary<string, IReadOnlyList<string?>>? Attributes { get; init; }

    public static PartitionResponse Of(FittedNetwork fitted, bool withAttributes = false)
    {
        var (network, levels) = (fitted.Network, fitted.Levels);
        return new(network.NodeNames, fitted.Hierarchy.Levels.Take(levels.Count), levels.Select(level => level.Membership))
        {
            Certainty = levels[0].Certainty is null ? null : levels[0].Grouped.Select(node => levels[0].CertaintyOf(node)!.Value),
            Attributes = withAttributes
                ? network.Attributes.ToDictionary(attribute => attribute.Name, attribute => attribute.Values)
                : null,
        };
    }
}
