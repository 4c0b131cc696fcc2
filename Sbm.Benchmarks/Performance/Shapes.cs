using System.Numerics;
using Sbm.Engine.Generation;
using Sbm.Engine.Networks;

namespace Sbm.Benchmarks.Performance;

/// <summary>Networks of about a million edges that differ in all else. Their nodes are numbered at random, as those of a real file may be.</summary>
internal static class Shapes
{
    public static IEnumerable<(string Name, Network Network)> All()
    {
        var random = new Random(1);
        yield return ("Planted groups", new PlantedModel(1_000_000, 80).Draw(seed: 1).Network);
        yield return ("Near points in a cube", Shuffled(NearPoints(random), random));
        yield return ("Documents and words", Shuffled(Documents(random), random));
        yield return ("A square grid", Shuffled(Grid(side: 700), random));
        yield return ("Cliques of five", Shuffled(Cliques(count: 100_000, size: 5), random));
    }

    /// <summary>Each point has about twenty others within reach.</summary>
    private static List<(int, int)> NearPoints(Random random)
    {
        const float reach = 0.037f;
        var points = Enumerable.Range(0, 100_000)
            .Select(_ => new Vector3(random.NextSingle(), random.NextSingle(), random.NextSingle()))
            .OrderBy(point => point.X)
            .ToArray();
        List<(int, int)> edges = [];
        for (var first = 0; first < points.Length; first++)
        {
            for (var second = first + 1; second < points.Length && points[second].X - points[first].X < reach; second++)
            {
                if ((points[second] - points[first]).LengthSquared() < reach * reach)
                {
                    edges.Add((first, second));
                }
            }
        }

        return edges;
    }

    /// <summary>Half of a document's words are common ones and half those of its subject, each by Zipf's law.</summary>
    private static IEnumerable<(int, int)> Documents(Random random)
    {
        const int documents = 10_000, subjects = 50, wordsPerSubject = 600;
        return from document in Enumerable.Range(0, documents)
               from token in Enumerable.Range(0, 100)
               let subject = token % 2 == 0 ? subjects : document % subjects
               select (document, documents + (subject * wordsPerSubject) + (int)Math.Pow(wordsPerSubject, random.NextDouble()));
    }

    private static IEnumerable<(int, int)> Grid(int side) =>
        from line in Enumerable.Range(0, side)
        from step in Enumerable.Range(1, side - 1)
        from edge in ((int, int)[])[((line * side) + step - 1, (line * side) + step), (((step - 1) * side) + line, (step * side) + line)]
        select edge;

    private static IEnumerable<(int, int)> Cliques(int count, int size) =>
        from node in Enumerable.Range(0, count * size)
        from back in Enumerable.Range(1, node % size)
        select (node, node - back);

    private static Network Shuffled(IEnumerable<(int Source, int Target)> edges, Random random)
    {
        var listed = edges.ToArray();
        int[] numbers = [.. Enumerable.Range(0, listed.Max(edge => Math.Max(edge.Source, edge.Target)) + 1)];
        random.Shuffle(numbers);
        random.Shuffle(listed);
        return Network.FromEdges(numbers.Length, listed.Select(edge => (numbers[edge.Source], numbers[edge.Target])), directed: false);
    }
}
