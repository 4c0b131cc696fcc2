using System.Text.Json;
using System.Text.Json.Nodes;
using Sbm.Engine.Generation;
using Sbm.Engine.Networks;

namespace Sbm.Benchmarks.Service;

/// <summary>The small jobs of the soak. The two lists have lengths with no common factor, so each recipe meets each network.</summary>
internal static class SoakJobs
{
    /// <summary>The dearer recipes come up less often.</summary>
    private static readonly (string Kind, object Options)[] Recipes =
    [
        .. Times(2, "fit", new { }),
        .. Times(3, "fit", new { structure = "communities" }),
        .. Times(4, "fit", new { effort = "fast", restarts = 3, model = "ndc" }),
        .. Times(5, "fit", new { effort = "fast", nested = false }),
        .. Times(5, "sample", new { effort = "fast", chains = 2, burnIn = 20, samples = 50, thin = 2 }),
        .. Times(1, "sample", new { effort = "fast", precision = 0.3 }),
        .. Times(2, "compare", new { effort = "fast", restarts = 2, evidence = false }),
        .. Times(1, "compare", new { effort = "fast", restarts = 1, chains = 2, burnIn = 10, samples = 20, thin = 1 }),
        .. Times(2, "predict", new { effort = "fast", top = 20 }),
    ];

    public static Network[] Networks { get; } =
    [
        Planted(edges: 100, directed: false).Network,
        Planted(edges: 90, directed: true).Network,
        Weighted(Planted(edges: 80, directed: false)),
        Typed(Planted(edges: 100, directed: false).Network),
        Dated(Planted(edges: 100, directed: false).Network),
        Typed(Weighted(Planted(edges: 80, directed: true))),
    ];

    /// <summary>The job of this number, which is also its seed. It uses whatever its network has.</summary>
    public static (int Network, string Kind, JsonObject Options) Of(int number)
    {
        var (kind, recipe) = Recipes[number % Recipes.Length];
        var network = number % Networks.Length;
        var options = JsonSerializer.SerializeToNode(recipe)!.AsObject();
        options["seed"] = number;
        options["useWeights"] = Networks[network].HasWeights;
        var isPlanted = options.ContainsKey("structure");
        options["relativeWeights"] = Networks[network].HasWeights && number % 4 == 0;
        options["useTypes"] = Networks[network].Types is not null && !isPlanted;
        options["useTimes"] = Networks[network].Times is not null && !isPlanted && kind != "predict";
        return (network, kind, options);
    }

    private static IEnumerable<(string, object)> Times(int count, string kind, object options) => Enumerable.Repeat((kind, options), count);

    private static (Network Network, int[] Groups) Planted(int edges, bool directed) =>
        new PlantedModel(edges, Groups: 2) { MeanDegree = 10, Inside = 0.9, Directed = directed }.Draw(seed: edges);

    /// <summary>The edges that leave the second group are heavier.</summary>
    private static Network Weighted((Network Network, int[] Groups) planted) => planted.Network.WithWeights(
        planted.Network.Sources.ToArray().Select((source, edge) => (2.0 * planted.Groups[source]) + (edge % 3)));

    private static Network Dated(Network network) => network.WithTimes(Enumerable.Range(0, network.EdgeCount).Select(edge => (double)(edge % 4)));

    private static Network Typed(Network network) =>
        network.WithTypes(Enumerable.Range(0, network.NodeCount).Select(node => node % 2 == 0 ? "even" : "odd"));
}
