using Sbm.Engine.Collections;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Posterior.Alignment;

/// <summary>Turns counts by the reference's labels into marginals in the numbering of the best hierarchy, which is known only at the end.</summary>
internal static class MarginalNumbering
{
    public static (NodeMarginals Nodes, EdgeMarginals Edges) Follow(
        Hierarchy best,
        int levelCount,
        PooledCounts pooled,
        Reference reference,
        AdjacentPairs pairs)
    {
        List<LabelCounts> levels = [];
        int[] lowest = [];
        for (var level = 0; level < levelCount; level++)
        {
            var labels = pooled.NodesAt(level, reference);
            var numbers = Numbers(labels.Counts, reference[level].LabelCount, reference.GroupsOf(best, level));
            levels.Add(labels.Relabel(label => numbers[label]));
            lowest = level == 0 ? numbers : lowest;
        }

        var nodeErrors = pooled.Error.IsKnown ? levels.ConvertAll(level => level.Errors(pooled.Error)) : null;
        var joint = pooled.Pairs.Rekey(key => PairKey.Of(lowest[PairKey.First(key)], lowest[PairKey.Second(key)]));
        var nodes = new NodeMarginals(levels.ConvertAll(level => level.Counts), nodeErrors);
        return (nodes, new EdgeMarginals(pairs, joint, pooled.PairErrors()));
    }

    /// <summary>Gives each label the number of the best hierarchy's group that it matches. The rest follow, the most used first.</summary>
    private static int[] Numbers(SparseCounts counts, int labelCount, int[] bestGroups)
    {
        var uses = new long[labelCount];
        Dictionary<(int Group, int Label), long> shared = [];
        for (var node = 0; node < bestGroups.Length; node++)
        {
            foreach (var (label, count) in counts[node])
            {
                uses[label] += count;
                shared[(bestGroups[node], (int)label)] = shared.GetValueOrDefault((bestGroups[node], (int)label)) + count;
            }
        }

        var numbers = new int[labelCount];
        var next = bestGroups.Max() + 1;
        List<Overlap> cells = [.. shared.OrderBy(cell => cell.Key).Select(cell => new Overlap(cell.Key.Group, cell.Key.Label, cell.Value))];
        foreach (var cell in Matching.Heaviest(cells, next, labelCount))
        {
            (numbers[cell.Column], uses[cell.Column]) = (cell.Row, 0);
        }

        foreach (var label in Enumerable.Range(0, labelCount).Where(label => uses[label] > 0).OrderByDescending(label => uses[label]))
        {
            numbers[label] = next++;
        }

        return numbers;
    }
}
