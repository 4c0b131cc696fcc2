using Sbm.Engine.Collections;

namespace Sbm.Engine.Prediction.Signals;

/// <summary>The features that need no model. A joined pair gets those that it would have without its edge.</summary>
internal sealed class LocalFeatures(PairSpace space, SimpleGraph simpleGraph)
{
    /// <summary>Keeps the logarithm of no path finite. A smaller one sets a faint path further apart from none.</summary>
    private const double FaintPath = 0.01;

    private readonly ShortPaths paths = new(simpleGraph);
    private readonly Distances distances = new(simpleGraph);

    /// <summary>The sum over paths of which a feature is the logarithm.</summary>
    public static double PathsIn(ReadOnlySpan<float> features, Feature feature) =>
        Math.Max(0, Math.Exp(features[(int)feature]) - FaintPath);

    public void Fill(FeatureTable table, long[] pairs, CancellationToken cancellation)
    {
        var byOrigin = new Grouping(Grouping.Identity(pairs.Length), Array.ConvertAll(pairs, OriginOf), space.NodeCount);
        for (var origin = 0; origin < space.NodeCount; origin++)
        {
            if (byOrigin[origin].IsEmpty)
            {
                continue;
            }

            cancellation.ThrowIfCancellationRequested();
            paths.StartFrom(origin);
            foreach (var row in byOrigin[origin])
            {
                FillRow(table, row, (PairKey.First(pairs[row]), PairKey.Second(pairs[row])), origin);
            }
        }
    }

    /// <summary>Pairs share the search from their busier node, and each pays only for the neighbours of the other.</summary>
    private int OriginOf(long pair)
    {
        var (source, target) = (PairKey.First(pair), PairKey.Second(pair));
        return simpleGraph.Degree(source) >= simpleGraph.Degree(target) ? source : target;
    }

    private void FillRow(FeatureTable table, int row, (int Source, int Target) pair, int origin)
    {
        var other = origin == pair.Source ? pair.Target : pair.Source;
        var areNeighbours = simpleGraph[other].BinarySearch(origin) >= 0;
        var isJoined = areNeighbours && (!space.Directed || space.IsJoined(pair.Source, pair.Target));
        var isReturned = areNeighbours && space.Directed && space.IsJoined(pair.Target, pair.Source);
        var partsThem = isJoined && !isReturned;

        var (shared, threeSteps) = (paths.SharedNeighbours(other), paths.ThreeSteps(other, areNeighbours));
        table[row, Feature.ResourceAllocation] = Math.Log(FaintPath + paths.ResourceAllocation(other));
        table[row, Feature.ThreeSteps] = Math.Log(FaintPath + threeSteps);
        table[row, Feature.Distance] = (shared, threeSteps) switch
        {
            ( > 0, _) => 2,
            (_, > 0) => 3,
            _ => Math.Max(4, distances.Between(origin, other, withoutTheirEdge: areNeighbours)),
        };

        var (firstNode, secondNode) = space.Directed ? pair : (origin, other);
        var first = partsThem ? Survey(firstNode).Without(simpleGraph.Degree(secondNode), shared) : Survey(firstNode);
        var second = partsThem ? Survey(secondNode).Without(simpleGraph.Degree(firstNode), shared) : Survey(secondNode);
        table[row, Feature.FirstDegree] = Math.Log(1 + first.Degree);
        table[row, Feature.SecondDegree] = Math.Log(1 + second.Degree);
        table[row, Feature.HasLoneNode] = Math.Min(first.Degree, second.Degree) == 0 ? 1 : 0;
        table[row, Feature.FirstNeighbourDegree] = Math.Log(1 + first.MeanNeighbourDegree);
        table[row, Feature.SecondNeighbourDegree] = Math.Log(1 + second.MeanNeighbourDegree);
        table[row, Feature.FirstClustering] = first.Clustering;
        table[row, Feature.SecondClustering] = second.Clustering;
        if (space.Directed)
        {
            var own = isJoined ? 1 : 0;
            table[row, Feature.SourceOutDegree] = Math.Log(1 + simpleGraph.OutDegrees[pair.Source] - own);
            table[row, Feature.TargetInDegree] = Math.Log(1 + simpleGraph.InDegrees[pair.Target] - own);
            table[row, Feature.IsReturned] = isReturned ? 1 : 0;
        }
    }

    private Surroundings Survey(int node) =>
        new(simpleGraph.Degree(node), simpleGraph.NeighbourDegrees[node], simpleGraph.ClosedWedges[node]);

    private readonly record struct Surroundings(int Degree, long NeighbourDegrees, long ClosedWedges)
    {
        public double MeanNeighbourDegree => (double)NeighbourDegrees / Math.Max(1, Degree);

        public double Clustering => Math.Max(0, ClosedWedges) / Math.Max(1, Degree * (Degree - 1.0));

        public Surroundings Without(int degreeOfNeighbour, int sharedNeighbours) =>
            new(Degree - 1, NeighbourDegrees - degreeOfNeighbour, ClosedWedges - (2L * sharedNeighbours));
    }
}
