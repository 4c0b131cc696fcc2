using System.Runtime.InteropServices;
using Sbm.Engine.Networks;
using Sbm.Engine.State;

namespace Sbm.Engine.Sampling;

/// <summary>
/// Moves a clump of similar nodes, such as a clique, each of which the others would hold back. This is the cut of Barbu
/// and Zhu (IEEE TPAMI 27, 1239, 2005): the clump grows from one node along the bonds between <see cref="SimilarityGraph"/> in
/// its group, each of which holds with probability p. So its chance has a factor 1 − p for each bond to the rest of the
/// group, before and after the move.
/// </summary>
/// <remarks><see cref="ChainState.MayGo"/> has the rule for opening and closing groups.</remarks>
internal sealed class ClumpMoves(ChainState chain, double linksPerTry = ClumpMoves.UsualLinksPerTry)
{
    /// <summary>A clump with n links goes ahead with probability this / n, as does its reverse. Heavy ones cost much, and seldom move.</summary>
    public const double UsualLinksPerTry = 60;

    /// <summary>Larger clumps are given up. They take longer to price, and merges and splits serve them better.</summary>
    private const int MostNodes = 24;

    // Each try draws p from this range. A higher one makes larger clumps, and those that cut any bond rarer.
    private const double LeastHolding = 0.3;
    private const double MostHolding = 0.9;

    private readonly Graph graph = chain.State.ItemGraph(0);
    private readonly Level level = chain.State[0];
    private readonly Graph bonds = SimilarityGraph.Of(chain.State.ItemGraph(0));
    private readonly List<int> cutGroups = [];
    private readonly bool[] isInClump = new bool[chain.State.ItemGraph(0).NodeCount];
    private readonly int[] nodes = new int[MostNodes];

    public void Try()
    {
        var (random, move) = (chain.Random, chain.Move);
        var first = random.Next(bonds.NodeCount);
        var holding = LeastHolding + ((MostHolding - LeastHolding) * random.NextDouble());
        var clump = Grow(first, holding);
        if (clump.IsEmpty)
        {
            return;
        }

        var (source, target) = (level.GroupOf[first], ProposeTarget());
        var empties = clump.Length == level.Sizes[source];
        if (!chain.MayGo(0, source, target, empties))
        {
            return;
        }

        var choices = level.GroupCount + 1;
        var choicesAfter = choices + (target == level.NewGroup ? 1 : 0) - (empties ? 1 : 0);
        var cuts = CollectionsMarshal.AsSpan(cutGroups);
        var (toSource, toTarget) = (cuts.Count(source), cuts.Count(target));
        double Chance(int cut, int among) => (1.0 / among) + (cut / Math.Max(1.0, cutGroups.Count));
        var lnOfClump = (toTarget - toSource) * Math.Log(1 - holding);
        var lnOfTarget = Math.Log(Chance(toSource, choicesAfter) / Chance(toTarget, choices));

        var bar = chain.Propose(MoveKind.Clump);
        move.Select(0, clump);
        var price = move.Price(target);
        if (lnOfClump + lnOfTarget - (chain.Beta * price) > bar)
        {
            chain.CountAccepted(MoveKind.Clump);
            chain.Apply(clump, target, price);
        }
    }

    /// <summary>Nothing, if the clump gets too large, or is passed over.</summary>
    private ReadOnlySpan<int> Grow(int first, double holding)
    {
        var (count, isWhole) = (1, true);
        nodes[0] = first;
        isInClump[first] = true;
        for (var next = 0; next < count && isWhole; next++)
        {
            isWhole = EdgeCountPrior(nodes[next], holding, ref count);
        }

        isWhole = isWhole && count > 1 && GoesAhead(nodes.AsSpan(0, count));
        if (isWhole)
        {
            ListCuts(nodes.AsSpan(0, count));
        }

        foreach (var node in nodes.AsSpan(0, count))
        {
            isInClump[node] = false;
        }

        return nodes.AsSpan(0, isWhole ? count : 0);
    }

    private bool GoesAhead(ReadOnlySpan<int> clump)
    {
        var links = 0;
        foreach (var node in clump)
        {
            links += graph.Links(node).Length;
        }

        return chain.Random.NextDouble() * links < linksPerTry;
    }

    private bool EdgeCountPrior(int node, double holding, ref int count)
    {
        var groupOf = level.GroupOf;
        var group = groupOf[node];
        foreach (var (neighbour, _) in bonds.Links(node))
        {
            if (groupOf[neighbour] != group || isInClump[neighbour])
            {
                continue;
            }

            if (chain.Random.NextDouble() < holding)
            {
                if (count == MostNodes)
                {
                    return false;
                }

                isInClump[neighbour] = true;
                nodes[count++] = neighbour;
            }
        }

        return true;
    }

    /// <summary>Lists the group at the far end of each bond that leaves the clump.</summary>
    private void ListCuts(ReadOnlySpan<int> clump)
    {
        cutGroups.Clear();
        foreach (var node in clump)
        {
            foreach (var (other, _) in bonds.Links(node))
            {
                if (!isInClump[other])
                {
                    cutGroups.Add(level.GroupOf[other]);
                }
            }
        }
    }

    /// <summary>Half the time the group at the end of a cut bond, and otherwise any, or a new one.</summary>
    private int ProposeTarget()
    {
        var random = chain.Random;
        if (cutGroups.Count > 0 && random.Next(2) == 0)
        {
            return cutGroups[random.Next(cutGroups.Count)];
        }

        var choice = random.Next(level.GroupCount + 1);
        return choice < level.GroupCount ? level.Groups[choice] : level.NewGroup;
    }
}
