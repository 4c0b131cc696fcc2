using Sbm.Benchmarks.Peers;
using Sbm.Benchmarks.Reporting;
using Sbm.Engine;
using Sbm.Engine.Model;
using Sbm.Engine.Posterior;
using Sbm.Engine.Search;

namespace Sbm.Benchmarks.Validation;

/// <summary>graph-tool's description length of our fits, beside ours.</summary>
internal static class GraphToolScores
{
    public static string Measure()
    {
        var fits = (
            from name in (string[])["lesmis", "football", "celegansneural"]
            let network = GraphToolCollection.Load(name)
            from model in new CompareOptions().Models
            select (name, network, model: ModelNames.Of(model), fit: BlockModel.Fit(network, new FitOptions { Model = model, Seed = ValidationSettings.Seed }))).ToList();
        var answer = Python.Call<Answer>(
            "Validation/graph_tool_scores.py",
            fits.Select(row => new { Network = PeerNetwork.Of(row.network), row.model, row.fit.Hierarchy.Levels }),
            Python.OtherInterpreter);

        var table = new MarkdownTable("Model", "Largest difference, bits");
        foreach (var differences in fits.Zip(answer.Bits).GroupBy(row => row.First.model, row => row.Second - row.First.fit.DescriptionLength.Bits))
        {
            table.Add($"`{differences.Key}`", $"{differences.MaxBy(Math.Abs):+0.0000;−0.0000;0}");
        }

        return $"{table}\n\nIn graph-tool {answer.Version}, q(6, 6) is {answer.PartitionsOfSix:F0}, where 6 has 11 partitions.";
    }

    private sealed record Answer(string Version, double PartitionsOfSix, double[] Bits);
}
