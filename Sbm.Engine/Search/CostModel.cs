using Sbm.Engine.Execution;
using Sbm.Engine.Model;
using Sbm.Engine.Search.Planted;

namespace Sbm.Engine.Search;

/// <summary>Rough costs on one thread, from the size of a network alone. The performance benchmark checks them.</summary>
internal static class CostModel
{
    private const double SecondsPerRoundAndEdge = 2.5e-7;
    private const double SecondsPerRoundAndNode = 1e-6;
    private const double SecondsPerSweepAndWeight = 9e-8;
    private const double SecondsToChooseModel = 0.015;

    // In a denser network many of a node's edges lead to one group, and are priced together.
    private const double EdgesPerNodeAtFullCost = 10;
    private const double DensityExponent = 0.25;

    // Each kind of edge has counts of its own. These are the times, over those of the plain model, of typical networks.
    private const double WeightsFactor = 1.6;
    private const double FactorPerDoubledLayers = 0.5;
    private const double SeparateFactorPerDoubledLayers = 1.4;

    // A search for communities, for each unit of its schedule's work.
    private const double PlantedSecondsPerWeight = 1.2e-7;
    private const double CarefulFactor = 2.5;

    /// <summary>One restart of a fit.</summary>
    public static Cost Fit(NetworkSize size, Effort effort, ModelOptions model)
    {
        if (model.IsPlanted)
        {
            var work = PlantedSchedule.Of(size, effort, model, startIsGiven: false).Steps.Sum(step => step.Work);
            return Of(size, model, work * Schedule.Weight(size) * PlantedSecondsPerWeight * (effort == Effort.Fast ? 1 : CarefulFactor));
        }

        var rounds = Schedule.Of(size, effort, model, startIsGiven: false).Sum(step => step.Work);
        var discount = Math.Pow(Math.Max(1, size.Edges / (EdgesPerNodeAtFullCost * size.Nodes)), DensityExponent);
        var secondsPerRound = (size.Edges * SecondsPerRoundAndEdge / discount) + (size.Nodes * SecondsPerRoundAndNode);
        return Of(size, model, (rounds * secondsPerRound) + (model.HasKinds ? SecondsToChooseModel : 0));
    }

    /// <summary>The sweeps of one chain.</summary>
    public static Cost Sweeps(NetworkSize size, long sweeps, ModelOptions model) =>
        Of(size, model, sweeps * Schedule.Weight(size) * SecondsPerSweepAndWeight);

    private static Cost Of(NetworkSize size, ModelOptions model, double plainSeconds)
    {
        var weights = Math.Pow(WeightsFactor, Enum.GetValues<Quantity>().Count(model.Uses));
        var perDoubling = model.SeparateDegrees is true ? SeparateFactorPerDoubledLayers : FactorPerDoubledLayers;
        var layers = model.UseLayers ? 1 + (perDoubling * Math.Log2(Math.Max(1, size.Layers))) : 1;
        var bytesPerEdge = model.HasKinds ? 430L : 118L;

        // A smaller network has both its starts in memory at once.
        var secondStart = 90L * Math.Min(size.Edges, SearchContext.MostLinksSideBySide / 2);

        // Several tables have a cell for each layer, bin and direction of each group of the finest start.
        var channels = model.UseLayers ? Math.Min(8192, size.Layers * (model.UseWeights || model.UseTimes ? 16 : 2)) : 0;
        var tables = 200L * channels * Math.Min(size.Nodes, 3000);
        var bytes = 30_000_000 + (bytesPerEdge * size.Edges) + (300L * size.Nodes) + secondStart + tables;
        return new Cost(0.001 + (plainSeconds * weights * layers), bytes);
    }
}
