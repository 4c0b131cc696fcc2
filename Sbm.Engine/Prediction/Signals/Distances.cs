namespace Sbm.Engine.Prediction.Signals;

/// <summary>The steps from one node to others, by a breadth-first search of bounded length.</summary>
internal sealed class Distances(SimpleGraph simpleGraph)
{
    /// <summary>Stands for this many steps or more, and for no path at all.</summary>
    public const int Farthest = 9;

    /// <summary>
    /// A longer search tells more distances apart, which matters only in sparse networks, where it reaches far.
    /// </summary>
    private const int MostVisits = 1500;

    private readonly byte[] stepsPlusOne = new byte[simpleGraph.NodeCount];
    private readonly List<int> queue = [];
    private (int Origin, int Avoided) searched = (-1, -1);
    private int beyond;

    /// <summary>The distance, or a lower bound where the search gave out. The edge between the two may be left out.</summary>
    public int Between(int origin, int node, bool withoutTheirEdge)
    {
        var wanted = (origin, withoutTheirEdge ? node : -1);
        if (searched != wanted)
        {
            searched = wanted;
            Search();
        }

        var steps = beyond;
        foreach (var last in simpleGraph[node])
        {
            steps = last == origin || stepsPlusOne[last] == 0 ? steps : Math.Min(steps, stepsPlusOne[last]);
        }

        return steps;
    }

    private void Search()
    {
        queue.ForEach(earlier => stepsPlusOne[earlier] = 0);
        queue.Clear();
        queue.Add(searched.Origin);
        stepsPlusOne[searched.Origin] = 1;
        beyond = Farthest;
        for (var (head, visits) = (0, 0); head < queue.Count; head++)
        {
            var (node, next) = (queue[head], stepsPlusOne[queue[head]] + 1);
            visits += simpleGraph.Degree(node);
            if (visits > MostVisits || next == Farthest)
            {
                beyond = next;
                return;
            }

            foreach (var neighbour in simpleGraph[node])
            {
                var isAvoided = head == 0 && neighbour == searched.Avoided;
                if (stepsPlusOne[neighbour] == 0 && !isAvoided)
                {
                    stepsPlusOne[neighbour] = (byte)next;
                    queue.Add(neighbour);
                }
            }
        }
    }
}
