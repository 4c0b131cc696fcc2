using Sbm.Engine.Model;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Search;

/// <summary>Warns of what a fit left unused, of how it cut time, and of nodes that its start lacked.</summary>
internal static class Cautions
{
    public const string TimesUnused = "times-unused";

    public static IEnumerable<Warning> OfTimes(ModelFamily family, ModelOptions used)
    {
        if (family.Asked.Window is null && used.Window is { } window)
        {
            yield return new Warning(
                "window-chosen",
                $"The edges have over {TimeWindow.MostUnasked} distinct times, so time was taken in steps of {window}. Set window to choose another step.");
        }

        var periods = used.Choice.TimeCuts.Length + 1;
        if (periods > 1 && periods == family.BinLimit(Quantity.Time, used.Choice) && periods < Quantity.Time.RanksIn(family.Network).Values.Length)
        {
            yield return new Warning(
                "most-periods",
                $"Time was cut into {periods} periods, which is the most allowed, so there may be more changes. To see them, fit a shorter span of time.");
        }
    }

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

        if (!model.UseTimes && !model.IsPlanted && network.Times is { Numbers: var times } && times.Where(double.IsFinite).Distinct().Skip(1).Any())
        {
            yield return new Warning(
                TimesUnused,
                "The edges have times, which this result takes all together, so it cannot show what changed. Set useTimes=true.");
        }

        if (!model.UseTypes && !model.IsPlanted && network.Types is { Names.Count: > 1 and var types })
        {
            yield return new Warning(
                "types-unused",
                $"The nodes are of {types} types, which this result may mix in one group, or merely find again. Set useTypes=true.");
        }
    }
}
