using System.Globalization;
using Sbm.Engine.Collections;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;

namespace Sbm.Engine.Generation;

/// <summary>A block model with groups of equal size, for networks whose true groups are known.</summary>
internal sealed record PlantedModel(int Edges, int Groups)
{
    /// <summary>Propensities follow a power law with this exponent, cut off at <see cref="LargestPropensity"/> times the smallest.</summary>
    private const double TailExponent = 2.5;
    private const double LargestPropensity = 100;

    /// <summary>2E / N, which fixes the number of nodes.</summary>
    public double MeanDegree { get; init; } = 20;

    /// <summary>The share of edges that stay within a group. The rest join two different groups at random.</summary>
    public double Inside { get; init; } = 0.8;

    /// <summary>Whether degrees follow a power law. Otherwise they are Poisson.</summary>
    public bool HeavyTailed { get; init; } = true;

    public bool Directed { get; init; }

    public int Nodes => Math.Max(Groups, (int)Math.Round(2.0 * Edges / MeanDegree));

    /// <summary>Draws a network, and gives each node's group. The order of the nodes says nothing about their groups.</summary>
    public (Network Network, int[] Groups) Draw(long seed)
    {
        var random = new RandomSource(seed);
        int[] groups = [.. Enumerable.Range(0, Nodes).Select(node => node % Groups)];
        random.Shuffle<int>(groups);
        var propensities = Array.ConvertAll(groups, _ => HeavyTailed ? DrawPropensity(random) : 1);

        var (sources, targets) = (new int[Edges], new int[Edges]);
        for (var edge = 0; edge < Edges; edge++)
        {
            var group = sources[edge] = edge % Groups;
            targets[edge] = Groups == 1 || random.NextDouble() < Inside ? group : (group + 1 + random.Next(Groups - 1)) % Groups;
        }

        // The sets of edge ends that share half-edges: out-ends and in-ends apart, or all together.
        int[][][] sides = Directed ? [[sources], [targets]] : [[sources, targets]];
        foreach (var ends in sides)
        {
            Pair(ends, groups, DrawDegrees(ends, groups, propensities, random), random);
        }

        string[] names = [.. Enumerable.Range(0, Nodes).Select(node => node.ToString(CultureInfo.InvariantCulture))];
        return (new Network(Directed, names, sources, targets), groups);
    }

    private static double DrawPropensity(RandomSource random)
    {
        const double power = 1 - TailExponent;
        return Math.Pow(1 - (random.NextDouble() * (1 - Math.Pow(LargestPropensity, power))), 1 / power);
    }

    /// <summary>Gives each end, named by its group, to a node of that group in proportion to its propensity.</summary>
    private static int[] DrawDegrees(int[][] ends, int[] groups, double[] propensities, RandomSource random)
    {
        var endCounts = new int[groups.Max() + 1];
        foreach (var group in ends.SelectMany(column => column))
        {
            endCounts[group]++;
        }

        var degrees = new int[groups.Length];
        foreach (var members in Enumerable.Range(0, groups.Length).GroupBy(node => groups[node]))
        {
            int[] nodes = [.. members];
            var total = 0.0;
            var cumulative = Array.ConvertAll(nodes, node => total += propensities[node]);
            for (var end = 0; end < endCounts[members.Key]; end++)
            {
                var found = Array.BinarySearch(cumulative, random.NextDouble() * total);
                degrees[nodes[found < 0 ? ~found : found]]++;
            }
        }

        return degrees;
    }

    /// <summary>Replaces the group at each end by one of its nodes, so that every node has exactly its degree.</summary>
    private static void Pair(int[][] ends, int[] groups, int[] degrees, RandomSource random)
    {
        var owners = new int[degrees.Sum()];
        for (int node = 0, filled = 0; node < degrees.Length; filled += degrees[node++])
        {
            owners.AsSpan(filled, degrees[node]).Fill(node);
        }

        var halfEdges = new Grouping(owners, groups, groups.Max() + 1);
        for (var group = 0; group < halfEdges.SetCount; group++)
        {
            random.Shuffle(halfEdges[group]);
        }

        var taken = new int[halfEdges.SetCount];
        foreach (var column in ends)
        {
            foreach (ref var end in column.AsSpan())
            {
                end = halfEdges[end][taken[end]++];
            }
        }
    }
}
