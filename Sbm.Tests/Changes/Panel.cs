using Sbm.Engine.Networks;

namespace Sbm.Tests.Changes;

/// <summary>A network of 120 nodes that is seen once a year, from 2000 to 2007.</summary>
internal sealed record Panel
{
    public static int[] Four { get; } = [.. Enumerable.Range(0, 120).Select(node => node / 30)];

    public static int[] Merged { get; } = [.. Four.Select(group => Math.Min(group, 2))];

    /// <summary>Six nodes of the first group have gone to the last.</summary>
    public static int[] Moved { get; } = [.. Four.Select((group, node) => node < 6 ? 3 : group)];

    public Func<int, int[]> GroupsIn { get; init; } = _ => Four;

    public Func<int, double> Activity { get; init; } = _ => 1;

    public double Inside { get; init; } = 0.16;

    public double Outside { get; init; } = 0.005;

    /// <summary>The chance that a tie is still there a year later.</summary>
    public double Lasting { get; init; }

    public int Years { get; init; } = 8;

    public static Panel Changing(int[] before, int year, int[] after) => new() { GroupsIn = now => now < year ? before : after };

    public static Network NetworkOf(IReadOnlyList<(int Source, int Target, int Year)> rows) =>
        Network.FromEdges(Four.Length, rows.Select(row => (row.Source, row.Target)), directed: false).WithTimes(rows.Select(row => (double)row.Year));

    public Network Draw(int seed = 1) => NetworkOf(Rows(seed));

    public List<(int Source, int Target, int Year)> Rows(int seed = 1)
    {
        var random = new Random(seed);
        var pairs = Enumerable.Range(0, Four.Length).SelectMany(node => Enumerable.Range(0, node).Select(other => (node, other))).ToList();
        HashSet<(int, int)> ties = [];
        List<(int, int, int)> rows = [];
        foreach (var year in Enumerable.Range(2000, Years))
        {
            var (groups, scale) = (GroupsIn(year), Activity(year) * (ties.Count == 0 ? 1 : 1 - Lasting));
            bool Forms((int One, int Other) pair) => random.NextDouble() < scale * (groups[pair.One] == groups[pair.Other] ? Inside : Outside);
            ties = [.. pairs.Where(pair => (ties.Contains(pair) && random.NextDouble() < Lasting) || Forms(pair))];
            rows.AddRange(pairs.Where(ties.Contains).Select(pair => (pair.node, pair.other, year)));
        }

        return rows;
    }

    public string AsCsv(Func<int, string> dateOf) =>
        "source,target,date\n" + string.Concat(Rows().Select(row => $"n{row.Source},n{row.Target},{dateOf(row.Year)}\n"));
}
