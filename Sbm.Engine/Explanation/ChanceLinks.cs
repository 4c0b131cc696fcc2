namespace Sbm.Engine.Explanation;

/// <summary>The edges between groups if edges joined nodes at random, keeping each node's degrees and the counts between types.</summary>
internal sealed class ChanceLinks
{
    private readonly int[] typeOf;
    private readonly double[] leaving;
    private readonly double[] arriving;
    private readonly double[] leavingType;
    private readonly double[] arrivingType;
    private readonly double[,] betweenTypes;

    public ChanceLinks(GroupLinks links, int[] typeOfGroup, bool directed)
    {
        var typeCount = typeOfGroup.DefaultIfEmpty().Max() + 1;
        typeOf = typeOfGroup;
        (leaving, arriving) = (new double[typeOf.Length], new double[typeOf.Length]);
        (leavingType, arrivingType) = (new double[typeCount], new double[typeCount]);
        betweenTypes = new double[typeCount, typeCount];
        foreach (var pair in links.Pairs)
        {
            // An undirected edge is half an edge each way, so one formula serves both.
            Add(pair.Source, pair.Target, directed ? pair.Count : pair.Count / 2.0);
            Add(pair.Target, pair.Source, directed ? 0 : pair.Count / 2.0);
        }
    }

    /// <summary>The number of edge ends in a group.</summary>
    public double Ends(int group) => leaving[group] + arriving[group];

    /// <summary>The share of a group's edge ends that would lead to another, or to itself.</summary>
    public double Share(int group, int other) =>
        Ends(group) == 0 ? 0 : (Expected(group, other) + Expected(other, group)) / Ends(group);

    private double Expected(int source, int target)
    {
        var (from, to) = (typeOf[source], typeOf[target]);
        var edges = betweenTypes[from, to];
        return edges == 0 ? 0 : edges * (leaving[source] / leavingType[from]) * (arriving[target] / arrivingType[to]);
    }

    private void Add(int source, int target, double edges)
    {
        leaving[source] += edges;
        arriving[target] += edges;
        leavingType[typeOf[source]] += edges;
        arrivingType[typeOf[target]] += edges;
        betweenTypes[typeOf[source], typeOf[target]] += edges;
    }
}
