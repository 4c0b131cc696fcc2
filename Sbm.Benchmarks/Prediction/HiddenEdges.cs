using Sbm.Benchmarks.Peers;
using Sbm.Benchmarks.Reporting;
using Sbm.Engine.Networks;
using Sbm.Engine.Prediction;
using Sbm.Engine.Prediction.Signals;

namespace Sbm.Benchmarks.Prediction;

/// <summary>Predicts edges that the job never had, beside a simple index and a published neural network.</summary>
internal static class HiddenEdges
{
    private const int Head = 100;

    /// <summary>The published splits are not ours, so a smaller difference of AUC means nothing.</summary>
    private const double Tie = 0.003;

    /// <summary>A job with the longest list scores every pair of a network that has no more than this.</summary>
    private const int MostPairsInFull = 4_000_000;

    /// <summary>The AUC of SEAL in Zhang and Chen (2018), over ten splits.</summary>
    private static readonly Dictionary<string, double> Seal = new()
    {
        ["usair"] = 0.9662,
        ["ns"] = 0.9885,
        ["pb"] = 0.9472,
        ["yeast"] = 0.9791,
        ["celegans"] = 0.9030,
        ["power"] = 0.8761,
        ["router"] = 0.9638,
        ["ecoli"] = 0.9764,
    };

    public static string Measure(string folder, int splitCount)
    {
        var table = new MarkdownTable(
            "Network", "N", "E", "AUC", "SEAL", "Resource allocation", "Own estimate",
            $"Hidden, of the first {Head}", "List of all pairs", "Seconds");
        List<(double Ours, double Theirs)> compared = [];
        foreach (var (name, network) in NetworkFolder.Load(folder).Where(file => CanBeSplit(file.Network)))
        {
            var published = Split.Published(folder, name);
            var splits = published?.Take(splitCount) ?? Enumerable.Range(1, splitCount).Select(seed => Split.Draw(network, seed));
            List<Attempt> attempts = [.. splits.Select(split => Attempt.Run(split.Seen(network), split))];
            var auc = attempts.Average(attempt => attempt.AucOfScores);
            double? seal = published is not null && Seal.TryGetValue(name, out var theirs) ? theirs : null;
            compared.AddRange(seal is null ? [] : [(auc, seal.Value)]);
            table.Add(
                name, $"{network.NodeCount:N0}", $"{network.EdgeCount:N0}", $"{auc:F3}", $"{seal:F3}",
                $"{attempts.Average(attempt => AucOfResourceAllocation(network, attempt)):F3}",
                $"{attempts.Average(attempt => attempt.Result.Validation?.Auc):F3}",
                $"{Head * attempts.Average(attempt => attempt.PrecisionAt(Head, network.Directed)):F0}",
                $"{100 * ShareOfFullList(network, attempts[0]):0.0'%'}",
                $"{attempts.Average(attempt => attempt.Seconds):F1}");
        }

        var verdict = compared.Count == 0 ? "" : $" The mean AUC is {compared.Average(row => row.Ours):F3}, and SEAL's "
            + $"{compared.Average(row => row.Theirs):F3}. "
            + $"Ours is higher on {compared.Count(row => row.Ours > row.Theirs + Tie)} of the {compared.Count} "
            + $"and lower on {compared.Count(row => row.Ours < row.Theirs - Tie)}; the rest are within {Tie}, which is a tie.";
        return $"Means over {splitCount} splits.{verdict}\n\n{table}";
    }

    /// <summary>This also passes over a table of credits, which reads as a tiny network.</summary>
    private static bool CanBeSplit(Network network) => new PairSpace(network) is { Joined.Length: >= Head, AbsentCount: >= Head };

    private static double AucOfResourceAllocation(Network whole, Attempt attempt)
    {
        var simpleGraph = new SimpleGraph(new PairSpace(attempt.Split.Seen(whole)), CancellationToken.None);
        double Index(ScoredPair pair) =>
            simpleGraph[pair.Source].ToArray().Intersect(simpleGraph[pair.Target].ToArray()).Sum(shared => 1.0 / simpleGraph.Degree(shared));
        return attempt.AucOf([.. attempt.Result.Pairs.Select(Index)]);
    }

    /// <summary>
    /// How much of the list that scoring every pair gives is in the default list. Null where that takes too long.
    /// </summary>
    private static double? ShareOfFullList(Network whole, Attempt attempt)
    {
        var seen = attempt.Split.Seen(whole);
        if (new PairSpace(seen).AbsentCount > MostPairsInFull)
        {
            return null;
        }

        var listed = attempt.Result.Missing;
        var full = Attempt.Run(seen, attempt.Split, PredictOptions.MostTop).Result.Missing.Take(listed.Count);
        return (double)full.Intersect(listed).Count() / listed.Count;
    }
}
