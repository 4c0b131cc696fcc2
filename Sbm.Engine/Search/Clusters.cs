using Sbm.Engine.Collections;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;
using Sbm.Engine.State;
using Sbm.Engine.Threading;

namespace Sbm.Engine.Search;

/// <summary>
/// Cuts the groups of a level into random clusters of items that belong together. A clique, or the leaves of a hub,
/// can change group as a whole where each of its nodes alone would be held back by the others.
/// </summary>
internal static class Clusters
{
    private const int Slices = 64;
    private const int NeighboursTried = 8;

    /// <summary>Each item joins a neighbour in its group; with each further round, so does each cluster.</summary>
    public static Grouping OfNeighbours(BlockState state, int level, int rounds, ThreadTeam team, long seed)
    {
        var members = state.Members(level);
        var sets = new DisjointSets(state[level].GroupOf.Length);
        var lastJoined = new byte[state[level].GroupOf.Length];

        // No cluster reaches out of its group, so threads that take different groups never meet.
        team.Run(Math.Min(Slices, members.SetCount), (_, slice) =>
        {
            var random = new RandomSource(RandomSource.DeriveSeed(seed, slice));
            for (var group = slice; group < members.SetCount; group += Slices)
            {
                random.Shuffle(members[group]);
                for (byte round = 1; round <= rounds; round++)
                {
                    foreach (var item in members[group])
                    {
                        if (sets.Find(item) is var own && lastJoined[own] != round && NeighbouringCluster(state, level, item, sets, random) is >= 0 and var other)
                        {
                            sets.Attach(own, other);
                            lastJoined[other] = round;
                        }
                    }
                }
            }
        });

        return WithoutSingles(state.Items(level), sets.Roots());
    }

    /// <summary>Nodes of one group that picked the same neighbour.</summary>
    public static Grouping OfSharedNeighbour(BlockState state, ThreadTeam team, long seed)
    {
        var graph = state.ItemGraph(0);
        var picks = new int[graph.NodeCount];
        var sliceLength = (picks.Length / Slices) + 64;
        team.Run((picks.Length / sliceLength) + 1, (_, slice) =>
        {
            for (var node = slice * sliceLength; node < Math.Min(picks.Length, (slice + 1) * sliceLength); node++)
            {
                picks[node] = LowestRanked(graph.Links(node), (uint)seed | 1) % PickLimit(graph);
            }
        });

        var members = state.Members(0);
        var groupOf = state[0].GroupOf;
        var firstToPick = new int[PickLimit(graph)];
        Array.Fill(firstToPick, -1);
        for (var group = 0; group < members.SetCount; group++)
        {
            foreach (var node in members[group])
            {
                var pick = picks[node];
                var first = pick >= 0 ? firstToPick[pick] : -1;
                picks[node] = first >= 0 && groupOf[first] == group ? first : node;
                if (pick >= 0)
                {
                    firstToPick[pick] = picks[node];
                }
            }
        }

        return WithoutSingles(state.Items(0), clusterOf: picks);
    }

    /// <summary>With many kinds of edge, ports share places. A cluster that this joins by chance merely fails to move.</summary>
    private static int PickLimit(Graph graph) =>
        Math.Min(graph.Ports.Count(graph.NodeCount), graph.LinkCount + (2 * graph.NodeCount)) | 1;

    private static int NeighbouringCluster(BlockState state, int level, int item, DisjointSets sets, RandomSource random)
    {
        var links = state.ItemGraph(level).Links(item);
        var groupOf = state[level].GroupOf;
        for (var (step, position) = (0, random.Next(links.Length)); step < Math.Min(links.Length, NeighboursTried); step++)
        {
            position = position + 1 == links.Length ? 0 : position + 1;
            var neighbour = state.Ports.Neighbour(links[position].Key);
            if (groupOf[neighbour] == groupOf[item] && sets.Find(neighbour) != sets.Find(item))
            {
                return sets.Find(neighbour);
            }
        }

        return -1;
    }

    /// <summary>All nodes rank their neighbours by the same hash, so those with similar neighbours pick alike.</summary>
    private static int LowestRanked(ReadOnlySpan<Entry> links, uint salt)
    {
        var (picked, least) = (-1, uint.MaxValue);
        foreach (var link in links)
        {
            var rank = (uint)(link.Key + 1) * salt;
            (picked, least) = rank < least ? (link.Key, rank) : (picked, least);
        }

        return picked;
    }

    private static Grouping WithoutSingles(ReadOnlySpan<int> items, int[] clusterOf)
    {
        var sizes = new int[clusterOf.Length];
        foreach (var item in items)
        {
            sizes[clusterOf[item]]++;
        }

        var (numbers, count) = (new int[sizes.Length], 0);
        for (var cluster = 0; cluster < sizes.Length; cluster++)
        {
            numbers[cluster] = sizes[cluster] > 1 ? count++ : -1;
        }

        var (kept, keptCount) = (sizes, 0);
        foreach (var item in items)
        {
            kept[keptCount] = item;
            keptCount += (clusterOf[item] = numbers[clusterOf[item]]) >= 0 ? 1 : 0;
        }

        return new Grouping(kept.AsSpan(0, keptCount), clusterOf, count);
    }
}
