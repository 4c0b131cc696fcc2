using Sbm.Benchmarks.Reporting;
using Sbm.Engine;
using Sbm.Engine.Collections;
using Sbm.Engine.Generation;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;
using Sbm.Engine.Posterior;
using Sbm.Engine.Search;

namespace Sbm.Benchmarks.Validation;

/// <summary>When a sample says that two linked nodes share a group with some probability, how often they truly do.</summary>
internal static class Calibration
{
    private const int Bins = 10;
    private const double Precision = 0.05;

    private const int PriorNetworks = 300;
    private const int PriorNodes = 24;
    private const int PriorEdges = 48;
    private const int PlantedNetworks = 30;

    public static string Measure()
    {
        var flat = new FitOptions { Model = DegreeModel.NotCorrected, Nested = false, Effort = Effort.Fast };
        var planted = new PlantedModel(Edges: 400, Groups: 3) { MeanDegree = 8, Inside = 0.8 };
        (string Name, Bin[] Bins)[] studies =
        [
            ("From the prior", Study(PriorNetworks, FromPrior, flat)),
            ("Planted", Study(PlantedNetworks, seed => planted.Draw(seed), new FitOptions { Effort = Effort.Fast })),
        ];

        var table = new MarkdownTable(["Probability", .. studies.SelectMany(study => (string[])[$"{study.Name}: pairs", "Said", "True"])]);
        for (var bin = 0; bin < Bins; bin++)
        {
            var cells = studies.Select(study => study.Bins[bin])
                .SelectMany(own => (string[])[$"{own.Pairs:N0}", $"{own.Said:F2}", $"{own.True:F2}"]);
            table.Add([$"{(double)bin / Bins:F1} to {(bin + 1.0) / Bins:F1}", .. cells]);
        }

        Series[] curves = [.. studies.Select(study => new Series(study.Name, [.. study.Bins.Select(bin => (bin.Said, bin.True))]))];
        var plot = new Chart(
            "How often two linked nodes share a group, against what the sample said",
            new("probability given"),
            new("share that is true"),
            [.. curves, new Series("exact", [(0, 0), (1, 1)], Mark.DashedLine)]);
        return $"{PriorNetworks} networks from the prior, of {PriorNodes} nodes and {PriorEdges} edges, and {PlantedNetworks} planted ones, "
            + $"of {planted.Nodes} nodes and {planted.Edges} edges; each sampled to a precision of {Precision}.\n\n"
            + $"{table}\n\n{Docs.SavePlot("validation-calibration", plot)}";
    }

    private static Bin[] Study(int count, Func<int, (Network, int[])> draw, FitOptions fit)
    {
        List<(double Said, bool IsTrue)> pairs = [];
        foreach (var seed in Enumerable.Range(ValidationSettings.Seed, count))
        {
            var (network, groups) = draw(seed);
            var marginals = BlockModel.Sample(
                network, new SampleOptions { Fit = fit with { Seed = seed }, Precision = Precision }).EdgeMarginals;
            pairs.AddRange(
                from pair in Enumerable.Range(0, marginals.PairCount)
                let ends = marginals.Nodes(pair)
                select (marginals.Together(pair)!.Value, groups[ends.First] == groups[ends.Second]));
        }

        var byBin = pairs.ToLookup(pair => Math.Min(Bins - 1, (int)(pair.Said * Bins)));
        return [.. Enumerable.Range(0, Bins).Select(bin => Bin.Of([.. byBin[bin]]))];
    }

    /// <summary>The flat <c>ndc</c> model, step by step. Each distinct partition counts once, so B groups have the weight 1/B!.</summary>
    private static (Network, int[]) FromPrior(int seed)
    {
        var random = new RandomSource(seed);
        var groupCount = 1 + random.Next(PriorNodes);
        while (random.NextDouble() >= Math.Exp(-Combinatorics.LnFactorial(groupCount)))
        {
            groupCount = 1 + random.Next(PriorNodes);
        }

        int[] groups = [.. Enumerable.Range(0, groupCount), .. Spread(PriorNodes - groupCount, groupCount, random)];
        random.Shuffle<int>(groups);
        var members = new Grouping(Grouping.Identity(PriorNodes), groups, groupCount);
        int Member(int group) => members[group][random.Next(members[group].Length)];
        var cells = (from one in Enumerable.Range(0, groupCount) from other in Enumerable.Range(0, one + 1) select (one, other)).ToList();
        var edges = Spread(PriorEdges, cells.Count, random).Select(cell => (Member(cells[cell].one), Member(cells[cell].other)));
        return (Network.FromEdges(PriorNodes, edges, directed: false), groups);
    }

    /// <summary>The place of each of some alike things, with every multiset as likely as any other: Pólya's urn.</summary>
    private static List<int> Spread(int things, int places, RandomSource random)
    {
        List<int> urn = [.. Enumerable.Range(0, places)];
        while (urn.Count < places + things)
        {
            urn.Add(urn[random.Next(urn.Count)]);
        }

        return urn[places..];
    }

    private sealed record Bin(int Pairs, double Said, double True)
    {
        public static Bin Of(List<(double Said, bool IsTrue)> pairs) =>
            new(pairs.Count, pairs.Sum(pair => pair.Said) / pairs.Count, (double)pairs.Count(pair => pair.IsTrue) / pairs.Count);
    }
}
