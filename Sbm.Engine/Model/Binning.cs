using Sbm.Engine.Networks;

namespace Sbm.Engine.Model;

/// <summary>
/// The cutting of one quantity under a hierarchy. It sees the network with that quantity as its weights, and with the bins of the
/// other among its layers, so weights and times share all that prices and chooses cuts.
/// </summary>
internal sealed class Binning
{
    private readonly Quantity other;
    private readonly double[] otherCuts;
    private readonly Hierarchy hierarchy;
    private readonly Network network;
    private readonly ModelOptions model;
    private readonly IBinCost edgeCost;

    public Binning(ModelFamily family, Quantity quantity, ModelChoice choice, Hierarchy hierarchy)
    {
        (other, this.hierarchy) = (quantity.Other(), hierarchy);
        otherCuts = choice.CutsOf(other);
        (network, model) = (family.Weighed, family.Asked);
        if (model.UseTimes)
        {
            var kinds = model.With(choice.With(quantity, [])).KindsOf(family.Network);
            network = network.With(quantity.ValuesIn(network), new Categories(new string[kinds.Count], [.. kinds.OfEdges]), network.Types);
            model = model with { UseLayers = true };
        }

        edgeCost = model.IsPlanted ? new PlantedBinCost(network, model, hierarchy) : new BinEdgeCost(network, model, hierarchy);
    }

    public bool Suits(ModelChoice choice) => choice.CutsOf(other).SequenceEqual(otherCuts);

    public CutChooser ChooserFor(bool separateDegrees) =>
        new(ValueRanks.Of(network), separateDegrees ? new BinDegreeCost(network, model, hierarchy, edgeCost) : edgeCost);
}
