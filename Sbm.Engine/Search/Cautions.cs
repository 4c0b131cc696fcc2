using Sbm.Engine.Model;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Search;

/// <summary>Warns of what a fit left unused, and of nodes that its start lacked.</summary>
internal static class Cautions
{
    /// <summary>A misspelt name makes a node new, which nothing else would show.</summary>
    public static IEnumerable<Warning> OfStart(Network network, Hierarchy? start)
    {
        if (start is { NewNodes: [var first, ..] newNodes })
        {
            yield return new Warning(
                "new-nodes",
                $"The start did not have {newNodes.Count} of the {network.NodeCount} nodes, such as '{network.NodeNames[first]}'. "
                + "They were placed by their edges. If they are not new, check the spelling of their names.");
        }
    }

    public static IEnumerable<Warning> Unused(Network network, ModelOptions model)
    {
        var weightsDiffer = !network.Weights.IsEmpty && network.Weights.ContainsAnyExcept(network.Weights[0]);
        if (!model.UseWeights && weightsDiffer)
        {
            yield return new Warning(
                "weights-unused",
                "The edges have weights, which this result ignores, so it misses any groups that only they show. Set useWeights=true.");
        }

        if (!model.UseLayers && network.Layers is { Names.Count: > 1 and var layers })
        {
            yield return new Warning(
                "layers-unused",
                $"The edges lie in {layers} layers, which this result treats as one. Set useLayers=true.");
        }

        if (!model.UseTypes && !model.IsPlanted && network.Types is { Names.Count: > 1 and var types })
        {
            yield return new Warning(
                "types-unused",
                $"The nodes are of {types} types, which this result may mix in one group, or merely find again. Set useTypes=true.");
        }
    }
}
