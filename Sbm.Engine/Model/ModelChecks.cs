using Sbm.Engine.Networks;
using static System.FormattableString;

namespace Sbm.Engine.Model;

/// <summary>Refuses a model that does not suit a network, before any work is done.</summary>
internal static class ModelChecks
{
    /// <exception cref="InvalidInputException">The network lacks what the model uses.</exception>
    public static void RequireWhatItUses(this ModelOptions model, bool hasWeights, bool hasLayers, bool hasTypes, bool hasTimes)
    {
        if (model.UseTimes && !hasTimes)
        {
            throw Invalid("useTimes is true, but this network has no times. Read it with time=COLUMN to name their column.");
        }

        if (model.UseTimes && model.IsPlanted)
        {
            throw Invalid("useTimes follows nodes from one community to another, which needs the full model. Leave it out, or set structure=blocks.");
        }

        if (model.UseWeights && !hasWeights)
        {
            throw Invalid("useWeights is true, but this network has no weights. "
                + "Read it with weight=COLUMN to name their column, or with weights=count to count repeated edges.");
        }

        if (model.UseLayers && !hasLayers)
        {
            throw Invalid("useLayers is true, but this network has no layers. Read it with layer=COLUMN to name their column.");
        }

        if (model.UseTypes && model.IsPlanted)
        {
            throw Invalid("useTypes keeps the types of node in different groups, but a community holds nodes of every type. "
                + "Leave it out, or set structure=blocks.");
        }

        if (model.UseTypes && !hasTypes)
        {
            throw Invalid("useTypes is true, but this network has no types of node. "
                + "Read it with bipartite=true, or with type=ATTRIBUTE to name their attribute.");
        }
    }

    /// <exception cref="InvalidInputException">The network lacks what the model uses, or the cuts are unusable.</exception>
    public static void Validate(this ModelOptions model, Network network)
    {
        model.RequireWhatItUses(network.HasWeights, network.Layers is not null, network.Types is not null, network.Times is not null);
        if (model.SeparateDegrees == true && !model.HasKinds)
        {
            throw Invalid("separateDegrees is true, but there is one kind of edge. Set useWeights, useLayers or useTimes too.");
        }

        if (model.RelativeWeights)
        {
            ValidateRelativeWeights(model, network);
        }

        if (model is { Window: not null, UseTimes: false })
        {
            throw Invalid("window is given, but useTimes is not true. Set it, or leave the window out.");
        }

        network = model.Described(network);
        ValidateCuts(model, Quantity.Weight, network);
        ValidateCuts(model, Quantity.Time, network);
        var kinds = (long)model.LayerCount(network) * (model.Choice.WeightCuts.Length + 1) * (model.Choice.TimeCuts.Length + 1);
        var limit = EdgeKinds.Limit(network.NodeCount, network.Directed);
        if (kinds > limit)
        {
            throw Invalid($"Layers, bins of weight and periods make {kinds} kinds of edge, but a network of this size "
                + $"can have at most {limit}. Join some layers, or give fewer weightCuts or timeCuts.");
        }
    }

    /// <summary>The layers that the model tells apart: at least one.</summary>
    public static int LayerCount(this ModelOptions model, Network network) =>
        model.UseLayers ? Math.Max(1, network.Layers!.Names.Count) : 1;

    private static void ValidateRelativeWeights(ModelOptions model, Network network)
    {
        if (!model.UseWeights)
        {
            throw Invalid("relativeWeights is true, but useWeights is not. Set it too, or leave both out.");
        }

        foreach (var weight in network.Weights)
        {
            if (weight < 0)
            {
                throw Invalid(Invariant($"relativeWeights is for amounts, such as counts or flows, but this network has the weight {weight}. Leave it out."));
            }
        }
    }

    private static void ValidateCuts(ModelOptions model, Quantity quantity, Network network)
    {
        var cuts = model.Choice.CutsOf(quantity);
        if (cuts.Length == 0)
        {
            return;
        }

        var (option, use, noun) = quantity == Quantity.Weight ? ("weightCuts", "useWeights", "weight") : ("timeCuts", "useTimes", "window's start");
        if (!model.Uses(quantity))
        {
            throw Invalid($"{option} is given, but {use} is not true. Set it, or leave the cuts out.");
        }

        if (!cuts.All(double.IsFinite))
        {
            throw Invalid($"Each of {option} must be a finite number.");
        }

        for (var cut = 1; cut < cuts.Length; cut++)
        {
            if (cuts[cut] <= cuts[cut - 1])
            {
                throw Invalid(Invariant($"{option} must ascend, but {cuts[cut]} follows {cuts[cut - 1]}."));
            }
        }

        var bounds = quantity.RanksIn(model.Weighed(network)).Bounds(cuts);
        for (var bin = 0; bin <= cuts.Length; bin++)
        {
            if (bounds[bin] == bounds[bin + 1])
            {
                throw Invalid($"{option} leaves a bin empty: no {noun} is {Describe(bin, cuts)}. Leave that cut out.");
            }
        }
    }

    private static string Describe(int bin, double[] cuts)
    {
        if (bin == 0)
        {
            return Invariant($"below {cuts[0]}");
        }

        var from = Invariant($"at least {cuts[bin - 1]}");
        return bin == cuts.Length ? from : Invariant($"{from} and below {cuts[bin]}");
    }

    private static InvalidInputException Invalid(string message) => new("invalid-option", message);
}
