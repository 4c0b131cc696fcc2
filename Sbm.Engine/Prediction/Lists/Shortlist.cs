using Sbm.Engine.Model;
using Sbm.Engine.Prediction.Signals;

namespace Sbm.Engine.Prediction.Lists;

/// <summary>Nominates a few absent pairs for each node, in each of the ways in which a pair can come to score well.</summary>
internal sealed class Shortlist(PairFeatures pairFeatures)
{
    /// <summary>By its groups, by two steps, and by three.</summary>
    public const int Ways = 3;

    /// <summary>
    /// Third steps are taken from so many nodes for each nominee. More find the best paths more surely, and take longer.
    /// </summary>
    private const int ThirdStepsPerNominee = 4;

    /// <summary>A node gives up on its groups after so many partners for each nominee, beyond its own neighbours.</summary>
    private const int TriesPerNominee = 8;

    private readonly PairSpace space = pairFeatures.Space;
    private readonly List<long> pairs = [];
    private readonly ShortPaths? paths = pairFeatures.ModelOnly ? null : new(pairFeatures.SimpleGraph);
    private readonly double[] threeSteps = new double[pairFeatures.Space.NodeCount];
    private readonly int[] nextTo = [.. Enumerable.Repeat(-1, pairFeatures.Space.NodeCount)];

    /// <summary>
    /// Up to <paramref name="width"/> nominees in each way for each node, as distinct pairs in ascending order.
    /// </summary>
    public long[] Of(IEnumerable<int> nodes, int width, Hierarchy hierarchy)
    {
        pairs.Clear();
        var partners = new GroupPartners(pairFeatures, hierarchy);
        foreach (var node in nodes.OrderBy(node => partners.GroupOf[node]))
        {
            pairFeatures.Cancellation.ThrowIfCancellationRequested();
            var tries = pairFeatures.Scorer.Graph.Links(node).Length + (TriesPerNominee * width);
            Nominate(node, partners.Of(node).Take(tries).Where(other => space.IsAbsent(node, other)).Take(width));
            if (paths is not null)
            {
                NominateNear(node, width, paths);
            }
        }

        return PairSpace.SortedOnce(pairs);
    }

    private static IEnumerable<int> Best(int count, IEnumerable<int> nodes, Func<int, double> value)
    {
        var best = new TopK(count);
        foreach (var node in nodes)
        {
            best.Offer(node, value(node));
        }

        return best.Ranked().Select(entry => (int)entry.Item);
    }

    private void NominateNear(int node, int width, ShortPaths paths)
    {
        var simpleGraph = pairFeatures.SimpleGraph;
        foreach (var neighbour in simpleGraph[node])
        {
            nextTo[neighbour] = node;
        }

        bool IsOpen(int other) => nextTo[other] != node && (space.Allows(node, other) || space.Allows(other, node));
        paths.StartFrom(node);
        Nominate(node, Best(width, paths.Reached.Where(IsOpen), paths.ResourceAllocation));

        var reached = TakeThirdSteps(Best(ThirdStepsPerNominee * width, paths.Reached, paths.PassedOn), paths);
        Nominate(node, Best(width, reached.Where(IsOpen), other => threeSteps[other]));
        reached.ForEach(other => threeSteps[other] = 0);

        // An edge that is not returned is a candidate too, and there are no more of those than edges.
        Nominate(node, space.Directed ? simpleGraph[node].ToArray() : []);
    }

    private List<int> TakeThirdSteps(IEnumerable<int> lastStops, ShortPaths paths)
    {
        List<int> reached = [];
        foreach (var last in lastStops)
        {
            var weight = paths.PassedOn(last);
            foreach (var end in weight > 0 ? pairFeatures.SimpleGraph[last] : [])
            {
                if (threeSteps[end] == 0)
                {
                    reached.Add(end);
                }

                threeSteps[end] += weight;
            }
        }

        return reached;
    }

    private void Nominate(int node, IEnumerable<int> others)
    {
        foreach (var other in others)
        {
            if (space.IsAbsent(node, other))
            {
                pairs.Add(space.Key(node, other));
            }

            if (space.Directed && space.IsAbsent(other, node))
            {
                pairs.Add(space.Key(other, node));
            }
        }
    }
}
