using System.Runtime.InteropServices;

namespace Sbm.Engine.Figures.Placement;

/// <summary>What the network figure draws: a dot for each node or, if those are too many, for each group of a low level.</summary>
internal sealed class Dots
{
    /// <summary>More dots than this are a blur, and take seconds to place.</summary>
    private const int MostDots = 3000;

    private const int MostTies = 7000;
    private const int MostEdges = 500_000;

    /// <summary>Most groups share an edge or two with many others. More of those faint lines would hide the strong ones.</summary>
    private const int TiesPerGroup = 6;

    public Dots(GroupTree tree)
    {
        var (fitted, network) = (tree.Fitted, tree.Fitted.Network);
        Level = network.NodeCount <= MostDots ? -1 : tree.Levels.Count(level => level.Count > MostDots);
        int[] dotOf = AreNodes ? [.. Enumerable.Range(0, network.NodeCount)] : tree.Levels[Level].Membership;
        Nodes = [.. Enumerable.Range(0, network.NodeCount).GroupBy(node => dotOf[node]).OrderBy(dot => dot.Key).Select(dot => dot.ToArray())];
        Hubs = Array.ConvertAll(Nodes, nodes => nodes.MaxBy(node => fitted.Degrees[node]));

        var choice = new EdgeChoice(fitted);
        Dictionary<(int From, int To), int> counts = [];
        var drawn = 0;
        for (; drawn < Math.Min(choice.Count, MostEdges) && (counts.Count < MostTies || !AreNodes); drawn++)
        {
            var (from, to) = (dotOf[network.Sources[choice[drawn]]], dotOf[network.Targets[choice[drawn]]]);
            CollectionsMarshal.GetValueRefOrAddDefault(counts, network.Directed || from < to ? (from, to) : (to, from), out _)++;
        }

        var ties = counts.Where(pair => pair.Key.From != pair.Key.To)
            .Select(pair => new Tie(pair.Key.From, pair.Key.To, pair.Value)).ToList();
        var mostTies = AreNodes ? MostTies : Math.Min(MostTies, TiesPerGroup * Count);
        Ties = [.. ties.OrderByDescending(tie => tie.Strength).Take(mostTies)];
        Caption = ties.Count > mostTies ? $"Only the {mostTies:N0} lines with most edges are drawn." : choice.Caption(drawn);
    }

    /// <summary>The level whose groups are the dots, or −1 for the nodes.</summary>
    public int Level { get; }

    public bool AreNodes => Level < 0;

    public int Count => Nodes.Length;

    /// <summary>The nodes of each dot.</summary>
    public int[][] Nodes { get; }

    /// <summary>The best-connected node of each dot.</summary>
    public int[] Hubs { get; }

    /// <summary>The lines between dots, each as strong as the number of its edges.</summary>
    public IReadOnlyList<Tie> Ties { get; }

    /// <summary>Says which edges the ties stand for, unless they stand for all.</summary>
    public string? Caption { get; }
}
