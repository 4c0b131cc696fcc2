namespace Sbm.Engine.Prediction.Signals;

/// <summary>
/// The paths of two and three steps from one node at a time. An edge between the two ends is never part of them.
/// </summary>
internal sealed class ShortPaths(SimpleGraph simpleGraph)
{
    /// <summary>Less is what a subtraction left over.</summary>
    private const double LeastWeight = 1e-9;

    private readonly Reach[] reach = new Reach[simpleGraph.NodeCount];
    private readonly List<int> reached = [];
    private readonly double[] onward = [.. Enumerable.Range(0, simpleGraph.NodeCount).Select(node =>
        simpleGraph.CarriesPaths(node) ? 1 / Math.Sqrt(Math.Max(1, simpleGraph.Degree(node))) : 0)];

    private int origin;

    /// <summary>The nodes that two steps lead to, which include the origin.</summary>
    public IReadOnlyList<int> Reached => reached;

    public void StartFrom(int node)
    {
        reached.ForEach(earlier => reach[earlier] = default);
        reached.Clear();
        origin = node;
        foreach (var middle in simpleGraph[node])
        {
            var weight = onward[middle];
            foreach (var end in weight > 0 ? simpleGraph[middle] : [])
            {
                ref var cell = ref reach[end];
                if (cell.Paths++ == 0)
                {
                    reached.Add(end);
                }

                cell.Resources += weight * weight;
                cell.Weight += weight;
            }
        }
    }

    public int SharedNeighbours(int node) => reach[node].Paths;

    /// <summary>Σ 1/k over the shared neighbours: the index of Zhou, Lü and Zhang (2009).</summary>
    public double ResourceAllocation(int node) => reach[node].Resources;

    /// <summary>What a node that two steps lead to adds to <see cref="ThreeSteps"/> of each of its neighbours.</summary>
    public double PassedOn(int node) => node == origin ? 0 : reach[node].Weight * onward[node];

    /// <summary>Σ 1/√(k k′) over the paths of three steps: the index L3 of Kovács and others (2019).</summary>
    public double ThreeSteps(int node, bool isNeighbour)
    {
        var byOwnEdge = isNeighbour ? onward[node] : 0;
        var sum = 0.0;
        foreach (var last in simpleGraph[node])
        {
            sum += last == origin ? 0 : (reach[last].Weight - byOwnEdge) * onward[last];
        }

        return sum < LeastWeight ? 0 : sum;
    }

    private struct Reach
    {
        public int Paths;
        public double Resources;
        public double Weight;
    }
}
