using Sbm.Engine.Collections;
using Sbm.Engine.Model;

namespace Sbm.Benchmarks.Validation;

/// <summary>Lists the hierarchies of a few nodes, for exact sums here and in the tests.</summary>
internal static class Enumeration
{
    /// <summary>Each distinct hierarchy once, with those that have levels which merge nothing.</summary>
    public static IEnumerable<Hierarchy> Hierarchies(int nodes, int depthLimit) => Hierarchies(new int[nodes], depthLimit);

    /// <summary>Likewise for nodes of these types, which no group mixes. The limit leaves out the level that joins the types.</summary>
    public static IEnumerable<Hierarchy> Hierarchies(int[] types, int depthLimit) =>
        Levels(types, depthLimit).Select(Hierarchy.FromLevels);

    private static IEnumerable<int[][]> Levels(int[] types, int depthLimit) =>
        from partition in Partitions(types.Length)
        let groupTypes = Grouping.SharedValues(types, partition, partition.Max() + 1)
        where partition.Select(number => groupTypes[number]).SequenceEqual(types)
        let isTop = groupTypes.Length == types.Distinct().Count()
        from above in isTop ? [[]] : depthLimit == 1 ? [] : Levels(groupTypes, depthLimit - 1)
        select (int[][])[partition, .. above];

    private static IEnumerable<int[]> Partitions(int items) => items == 1
        ? [[0]]
        : from fewer in Partitions(items - 1) from last in Enumerable.Range(0, fewer.Max() + 2) select (int[])[.. fewer, last];
}
