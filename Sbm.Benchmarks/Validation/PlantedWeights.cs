using MathNet.Numerics.Distributions;
using Sbm.Benchmarks.Peers;
using Sbm.Benchmarks.Reporting;
using Sbm.Engine;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Search;

namespace Sbm.Benchmarks.Validation;

/// <summary>How well groups are found that only the weights show, by us and by graph-tool.</summary>
internal static class PlantedWeights
{
    private const int Nodes = 400;
    private const int Groups = 4;
    private const double MeanDegree = 20;
    private const int Draws = 3;

    private static readonly double[] Shifts = [0, 1.5, 1.75, 2, 2.5, 3, 4];
    private static readonly int[] Planted = [.. Enumerable.Range(0, Nodes).Select(node => node % Groups)];

    public static string Measure()
    {
        var table = new MarkdownTable(
            "Shift", "Bits that the planted groups save", "Our groups", "Our F1", "graph-tool's groups", "graph-tool's F1");
        foreach (var shift in Shifts)
        {
            var trials = Enumerable.Range(ValidationSettings.Seed, Draws).AsParallel().AsOrdered().Select(seed => Try(shift, seed)).ToList();
            string Counts(Func<Trial, int[]> groups) => string.Join(", ", trials.Select(trial => groups(trial).Distinct().Count()));
            string Score(Func<Trial, int[]> groups) => $"{trials.Average(trial => Recovery.PairwiseF1(groups(trial), Planted)):F2}";
            table.Add(
                $"{shift}",
                $"{trials.Average(trial => trial.PlantedSaves):#,0;−#,0}",
                Counts(trial => trial.Ours),
                Score(trial => trial.Ours),
                Counts(trial => trial.Theirs),
                Score(trial => trial.Theirs));
        }

        return $"{Nodes} nodes in {Groups} groups, with mean degree {MeanDegree}; {Draws} networks a row. "
            + $"One group has an F1 of {Recovery.PairwiseF1(new int[Nodes], Planted):F2}.\n\n{table}";
    }

    private static Trial Try(double shift, int seed)
    {
        var random = new Random(seed);
        var pairs = from one in Enumerable.Range(0, Nodes) from other in Enumerable.Range(0, one) select (one, other);
        var edges = pairs.Where(_ => random.NextDouble() < MeanDegree / Nodes).ToList();
        double[] weights = [.. edges.Select(edge => Normal.Sample(random, Planted[edge.one] == Planted[edge.other] ? shift : 0, 1))];
        var network = Network.FromEdges(Nodes, edges, directed: false).WithWeights(weights);

        var ours = BlockModel.Fit(network, new FitOptions { UseWeights = true, Seed = seed });
        var planted = BlockModel.Score(network, Hierarchy.FromLevels([Planted]), new ModelOptions { UseWeights = true });
        return new Trial(ours.OneGroupBits - planted.Bits, ours.Hierarchy.Membership(0), PeerFit.Of(network, seed, weights).Levels[0]);
    }

    private sealed record Trial(double PlantedSaves, int[] Ours, int[] Theirs);
}
