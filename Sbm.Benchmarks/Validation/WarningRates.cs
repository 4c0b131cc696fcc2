using System.Diagnostics;
using MathNet.Numerics.Distributions;
using Sbm.Benchmarks.Peers;
using Sbm.Benchmarks.Reporting;
using Sbm.Engine;
using Sbm.Engine.Generation;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Prediction;
using Sbm.Engine.Search;

namespace Sbm.Benchmarks.Validation;

/// <summary>How often a fit warns of false groups and fails its check, on true block models and on real networks, and what that costs.</summary>
internal static class WarningRates
{
    private const int RandomPredictions = 100;

    private static readonly string[] Codes =
        ["triangles-unexplained", "loops-unexplained", "counts-overdispersed", "reciprocity-unexplained", "weights-follow-size", "isolated-nodes"];

    private static readonly FitOptions Fast = new() { Effort = Effort.Fast, Seed = ValidationSettings.Seed };

    public static string Measure(ValidationSettings settings)
    {
        var real = settings.Folder is null ? [] : NetworkFolder.Load(settings.Folder).Select(file => file.Network);
        Trial[][] sets = [.. new[] { BlockModels(), real.Where(network => network.EdgeCount <= settings.MostEdges) }
            .Select(networks => networks.AsParallel().AsOrdered().Select(Try).ToArray())];

        var table = new MarkdownTable("", "True block models", "Real networks");
        void Add(string label, Func<Trial, bool> holds, Func<Trial, bool> applies) =>
            table.Add([label, .. sets.Select(trials => $"{trials.Count(holds)} of {trials.Count(applies)}")]);
        foreach (var code in Codes)
        {
            Add($"`{code}`", trial => trial.Codes.Contains(code), trial => Applies(code, trial.Network));
        }

        foreach (var name in (string[])["triangles", "loops", "parallel", "reciprocated"])
        {
            Add($"`check`: {name} not explained", trial => trial.Unexplained.Contains(name), trial => name != "reciprocated" || trial.Network.Directed);
        }

        Add("`check` agrees with a warning of triangles", trial => WarnsOfTriangles(trial) && trial.Unexplained.Contains("triangles"), WarnsOfTriangles);
        return $"{table}\n\n{Costs(settings)} {Predictions()}";
    }

    private static bool WarnsOfTriangles(Trial trial) => trial.Codes.Contains("triangles-unexplained");

    private static bool Applies(string code, Network network) => code switch
    {
        "reciprocity-unexplained" => network.Directed,
        "weights-follow-size" => network.HasWeights,
        _ => true,
    };

    /// <summary>Each shape is drawn twice: once as it comes, and once made simple and given weights that depend on the groups.</summary>
    private static IEnumerable<Network> BlockModels() =>
        from shape in (PlantedModel[])
        [
            new(600, Groups: 6) { MeanDegree = 13, Inside = 0.9 },
            new(1500, Groups: 4) { MeanDegree = 5, Inside = 0.9 },
            new(4000, Groups: 40) { MeanDegree = 12 },
            new(6000, Groups: 3) { MeanDegree = 60, Inside = 0.05 },
            new(8000, Groups: 8) { MeanDegree = 20, Inside = 0.6 },
            new(30_000, Groups: 30) { MeanDegree = 10 },
        ]
        from directed in (bool[])[false, true]
        from heavyTailed in (bool[])[false, true]
        from seed in Enumerable.Range(ValidationSettings.Seed, 2)
        let drawn = (shape with { Directed = directed, HeavyTailed = heavyTailed }).Draw(seed)
        from network in new[] { drawn.Network, Weighted(drawn.Network.Simplified(), drawn.Groups, new Random(seed)) }
        select network;

    private static Network Weighted(Network network, int[] groups, Random random)
    {
        double Weight(int source, int target) => LogNormal.Sample(random, groups[source] == groups[target] ? 1 + (groups[source] % 3) : 0, 1);
        return network.WithWeights(Enumerable.Range(0, network.EdgeCount).Select(edge => Weight(network.Sources[edge], network.Targets[edge])));
    }

    private static Trial Try(Network network)
    {
        var uses = Fast with { UseWeights = network.HasWeights, UseLayers = network.Layers is not null, UseTypes = network.Types is not null };
        var fit = BlockModel.Fit(network, uses);
        var unexplained = BlockModel.Check(network, fit).Statistics.Where(statistic => !statistic.Explained);
        return new Trial(network, [.. fit.Warnings.Select(warning => warning.Code)], [.. unexplained.Select(statistic => statistic.Name)]);
    }

    private static string Costs(ValidationSettings settings)
    {
        var (drawn, groups) = new PlantedModel(Math.Min(1_000_000, settings.MostEdges), Groups: 80).Draw(ValidationSettings.Seed);
        var network = drawn.Simplified();
        var (fit, fitSeconds) = Timed(() => BlockModel.Fit(network, Fast, new() { Threads = 1 }));
        var directSeconds = Timed(() => BlockModel.Fit(network, Fast with { Structure = GroupStructure.Communities }, new() { Threads = 1 })).Seconds;
        var scorer = new Scorer(network, fit.Model);
        var warningSeconds = Timed(() => new FalseGroupCauses(network, scorer, fit.Hierarchy).Warnings().ToList()).Seconds;
        var checkSeconds = Timed(() => BlockModel.Check(network, fit)).Seconds;
        return $"On {network.EdgeCount:N0} edges in {groups.Max() + 1} groups, the warnings took {warningSeconds / fitSeconds:P1} of a `fast` fit, "
            + $"or {warningSeconds / directSeconds:P1} of one of communities alone, and `check` took {checkSeconds:F1} s.";
    }

    private static string Predictions()
    {
        var called = Enumerable.Range(ValidationSettings.Seed, RandomPredictions).AsParallel().Count(seed =>
        {
            var random = new Random(seed);
            var pairs = from one in Enumerable.Range(0, 80) from other in Enumerable.Range(0, one) select (one, other);
            var network = Network.FromEdges(80, pairs.Where(_ => random.NextDouble() < 0.08), directed: false);
            return BlockModel.Predict(network, new PredictOptions { Fit = new FitOptions { Seed = seed } }).Validation!.BetterThanChance;
        });
        return $"Of {RandomPredictions} random networks of 80 nodes and density 0.08, a prediction called {called} predictable.";
    }

    private static (T Value, double Seconds) Timed<T>(Func<T> work)
    {
        var start = Stopwatch.GetTimestamp();
        return (work(), Stopwatch.GetElapsedTime(start).TotalSeconds);
    }

    private sealed record Trial(Network Network, string[] Codes, string[] Unexplained);
}
