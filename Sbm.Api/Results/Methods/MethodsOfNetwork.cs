using Sbm.Engine;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using static System.FormattableString;
using static Sbm.Engine.Words;

namespace Sbm.Api.Results.Methods;

/// <summary>The sentences of a methods paragraph on what became of the file, and of its weights, layers, times and types.</summary>
internal static class MethodsOfNetwork
{
    /// <summary>The warnings of a reading that tell of a change to the data.</summary>
    private static readonly Dictionary<string, string> Steps = new()
    {
        ["bad-rows-skipped"] = "rows that could not be read were skipped",
        ["rows-skipped"] = "rows that named no edge were skipped",
        ["total-row"] = "totals were left out",
        ["zero-weights-dropped"] = "edges of weight 0 were dropped",
        ["weights-missing"] = "missing weights were counted as 1",
        ["weights-unreadable"] = "some weights could not be read",
        ["layers-missing"] = "edges without a layer were given one of their own",
        ["layers-dropped"] = "the layers were left out",
        ["times-dropped"] = "the times were left out",
        ["types-dropped"] = "the types of node were left out",
        ["direction-overridden"] = "the direction that the file gave was overridden",
        ["mixed-directions"] = "directed and undirected edges were made one kind",
        ["mirrored-edges-merged"] = "edges that stood both ways were merged",
        ["edges-counted"] = "each joined pair became one edge, weighted by the sum of its rows",
        ["simplified"] = "self-loops and parallel edges were dropped",
        ["largest-component-kept"] = "only the largest connected component was kept",
    };

    public static string? Reading(IEnumerable<Warning> warnings) =>
        List(warnings.Select(warning => Steps.GetValueOrDefault(warning.Code)).OfType<string>().Distinct()) is { Length: > 0 } steps
            ? $"When the network was read, {steps}."
            : null;

    /// <summary>The model that was <paramref name="used"/> is the one that was asked for, with whatever the fit chose.</summary>
    public static string?[] Uses(Network network, ModelOptions asked, ModelOptions used) =>
    [
        Unused(network, used),
        used.RelativeWeights
            ? "Each weight was replaced by its percentile among the edges between nodes of similar total weight, with ties broken at random."
            : null,
        used.UseWeights ? Weights(used, areGiven: asked.WeightCuts is not null) : null,
        used.UseLayers ? $"Each of the {Count(network.Layers!.Names.Count, "layer")} had edge counts of its own (Peixoto 2015)." : null,
        used.UseTimes ? Times(network, used, areGiven: asked.TimeCuts is not null) : null,
        used.HasKinds ? Degrees(used) : null,
        used.UseTypes ? $"The {network.Types!.Names.Count} types of node were kept in separate groups (Yen and Larremore 2020)." : null,
    ];

    private static string? Unused(Network network, ModelOptions model)
    {
        string?[] unused =
        [
            network.HasWeights && !model.UseWeights ? "weights" : null,
            network.Layers is { Names.Count: > 1 } && !model.UseLayers ? "layers" : null,
            network.Times is not null && !model.UseTimes ? "times" : null,
            network.Types is { Names.Count: > 1 } && !model.UseTypes ? "types of node" : null,
        ];
        return unused.Any(name => name is not null) ? $"The network's {List(unused.OfType<string>())} were not used." : null;
    }

    private static string Weights(ModelOptions model, bool areGiven)
    {
        const string Bins = "Edge weights were sorted into bins, each a layer with edge counts of its own (Peixoto 2015)";
        var origin = areGiven ? "set in advance" : "chosen by description length";
        return model.WeightCuts switch
        {
            null => $"{Bins}, with cuts {origin}.",
            [] => $"{Bins}; a single bin was {origin}, so they did not shape the groups.",
            var cuts => $"{Bins}, with {(cuts.Count == 1 ? "a cut" : "cuts")} at {List(cuts.Select(cut => Invariant($"{cut}")))}, {origin}.",
        };
    }

    private static string Times(Network network, ModelOptions model, bool areGiven)
    {
        var (times, origin) = (network.Times!, areGiven ? "set in advance" : "chosen by description length");
        var (ties, untimed) = (model.Described(network).EdgeCount, times.Values.Count(double.NaN));
        var cuts = model.TimeCuts switch
        {
            null => $", with cuts {origin}",
            [] => $"; a single period was {origin}",
            var some => $", with {(some.Count == 1 ? "a cut" : "cuts")} at {List(some.Select(times.Text))}, {origin}",
        };
        return Paragraph(
            model.Window is { } window ? $"Time was taken in windows of {window}." : "Each distinct time was one window.",
            untimed > 0 ? $"The {Count(untimed, "edge")} without a time were left out." : null,
            $"A pair counted once for each unbroken run of windows in which it was linked, which left {Count(ties, "tie")}.",
            $"The windows were joined into periods, each a layer with edge counts of its own (Peixoto 2015){cuts}.");
    }

    private static string Degrees(ModelOptions model) => model.SeparateDegrees switch
    {
        null => "Whether a node had one degree or one in each layer was chosen by description length.",
        true => "A node had a degree of its own in each layer.",
        false => "A node had one degree for all layers.",
    };
}
