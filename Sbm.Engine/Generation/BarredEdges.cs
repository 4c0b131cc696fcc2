using Sbm.Engine.Model;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Generation;

/// <summary>Which edges a draw may not have. A draw is simple if it has neither loops nor parallel edges.</summary>
/// <param name="Loops">Whether self-loops are barred.</param>
/// <param name="Parallel">Whether parallel edges are barred.</param>
/// <param name="LayersApart">Whether edges of different layers do not count as parallel.</param>
internal readonly record struct BarredEdges(bool Loops, bool Parallel, bool LayersApart)
{
    public bool IsSimple => Loops && Parallel;

    /// <summary>All that the network itself lacks.</summary>
    public static BarredEdges Like(Network network, ModelOptions model)
    {
        var summary = NetworkSummary.Of(network);
        var isParallelOnlyAcrossLayers = summary.ParallelEdges > 0 && model.UseLayers
            && network.FirstOfParallel(withinLayers: true).Index().All(first => first.Item == first.Index);
        return new(summary.SelfLoops == 0, summary.ParallelEdges == 0 || isParallelOnlyAcrossLayers, isParallelOnlyAcrossLayers);
    }
}
