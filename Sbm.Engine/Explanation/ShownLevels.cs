using Sbm.Engine.Model;

namespace Sbm.Engine.Explanation;

/// <summary>The engine keeps a one-group top over a flat partition. Users see the partition alone, and count levels from 1.</summary>
internal static class ShownLevels
{
    public static int ShownDepth(this Hierarchy hierarchy, ModelOptions model) => model.Nested ? hierarchy.Depth : 1;

    public static IReadOnlyList<int> ShownGroupCounts(this Hierarchy hierarchy, ModelOptions model) =>
        [.. hierarchy.GroupCounts.Take(hierarchy.ShownDepth(model))];

    /// <summary>The one place where a user's <c>level</c> is checked.</summary>
    /// <exception cref="InvalidInputException">There is no such level.</exception>
    public static T AtLevel<T>(this IReadOnlyList<T> levels, int level) => level >= 1 && level <= levels.Count
        ? levels[level - 1]
        : throw new InvalidInputException("invalid-option", $"level is {level}, but must be from 1 to this result's number of levels, {levels.Count}.");
}
