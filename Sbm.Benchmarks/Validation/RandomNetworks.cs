using Sbm.Benchmarks.Peers;
using Sbm.Engine;
using Sbm.Engine.Generation;
using Sbm.Engine.Search;

namespace Sbm.Benchmarks.Validation;

/// <summary>The groups reported in networks that have none, by us and by Leiden.</summary>
internal static class RandomNetworks
{
    private const int Draws = 3;

    public static string Measure(ValidationSettings settings)
    {
        PlantedModel[] models =
        [
            .. from nodes in (int[])[200, 1000, 10_000]
               from meanDegree in (int[])[3, 10]
               from heavyTailed in (bool[])[false, true]
               where nodes * meanDegree / 2 <= settings.MostEdges
               select new PlantedModel(nodes * meanDegree / 2, Groups: 1) { MeanDegree = meanDegree, HeavyTailed = heavyTailed },
        ];
        var networks = models.SelectMany(model => Enumerable.Range(ValidationSettings.Seed, Draws).Select(seed => model.Draw(seed).Network)).ToList();
        var ours = networks.AsParallel().AsOrdered().Select(network => BlockModel.Fit(network, new FitOptions { Seed = ValidationSettings.Seed }).Hierarchy.GroupCounts[0]).ToList();
        var leiden = Python.Call<Clustering[]>("Validation/leiden.py", new { ValidationSettings.Seed, Networks = networks.Select(PeerNetwork.Of) });

        return $"The default fit finds a single group in {ours.Count(groups => groups == 1)} of the {ours.Count} networks. "
            + $"Leiden finds from {leiden.Min(found => found.Groups)} to {leiden.Max(found => found.Groups)} communities, "
            + $"with modularities from {leiden.Min(found => found.Modularity):F2} to {leiden.Max(found => found.Modularity):F2}.";
    }

    private sealed record Clustering(int Groups, double Modularity);
}
