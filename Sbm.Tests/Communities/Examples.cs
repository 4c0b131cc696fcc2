using Sbm.Engine.Networks;

namespace Sbm.Tests.Communities;

/// <summary>Networks whose communities are known, or known to be absent.</summary>
internal static class Examples
{
    public static IEnumerable<(int, int)> Clique(int first, int size) =>
        from node in Enumerable.Range(first, size) from other in Enumerable.Range(first, node - first) select (other, node);

    /// <summary>Cliques of these sizes, each joined to the next by one edge.</summary>
    public static List<(int, int)> Chain(params int[] sizes)
    {
        int[] firsts = [.. sizes.Select((_, clique) => sizes[..clique].Sum())];
        return [.. sizes.SelectMany((size, clique) => Clique(firsts[clique], size)), .. firsts.Zip(firsts.Skip(1))];
    }

    /// <summary>Plants 0 to 99 and insects 100 to 219. A node's module is its number modulo 4.</summary>
    public static Network TwoMode(double inside, double outside, int seed)
    {
        var random = new Random(seed);
        var visits = from plant in Enumerable.Range(0, 100)
                     from insect in Enumerable.Range(100, 120)
                     where random.NextDouble() < (plant % 4 == insect % 4 ? inside : outside)
                     select (plant, insect);
        return Network.FromEdges(220, visits, directed: false).WithTypes(Enumerable.Range(0, 220).Select(node => node < 100 ? "plant" : "insect"));
    }

    /// <summary>Random edges, which are heavier between nodes whose numbers agree modulo 3. With signs, the others are negative.</summary>
    public static Network ByWeight(bool hasSigns, int seed)
    {
        var random = new Random(seed);
        (int, int)[] edges = [.. Enumerable.Range(0, 2400).Select(_ => (random.Next(150), random.Next(150)))];
        double WeightOf((int Source, int Target) edge) =>
            (edge.Source % 3 == edge.Target % 3 ? 1 : -1) + (hasSigns ? 0 : 2 + (1.5 * random.NextDouble()));
        return Network.FromEdges(150, edges, directed: false).WithWeights(edges.Select(WeightOf));
    }

    /// <summary>Points in a square, each joined to its 15 nearest, as cells are in single-cell work.</summary>
    public static Network Cloud(int seed)
    {
        var random = new Random(seed);
        (double X, double Y)[] points = [.. Enumerable.Range(0, 700).Select(_ => (random.NextDouble(), random.NextDouble()))];
        var edges = points.SelectMany((point, node) => Enumerable.Range(0, points.Length)
            .OrderBy(other => double.Hypot(points[other].X - point.X, points[other].Y - point.Y))
            .Skip(1).Take(15)
            .Select(other => (Math.Min(node, other), Math.Max(node, other))));
        return Network.FromEdges(points.Length, edges.Distinct(), directed: false);
    }
}
