using Sbm.Engine.Networks;
using static Sbm.Engine.Numerics.Combinatorics;

namespace Sbm.Engine.Model;

/// <summary>The terms of a bin that hold edge counts, under the planted-partition prior: that prior, −ln m_r!, and ln E_c!.</summary>
internal sealed class PlantedBinCost : IBinCost
{
    private const int Between = -1;

    private readonly int communityCount;
    private readonly bool directed;

    // A cell is one community in one layer.
    private readonly (int Layer, int Cell)[] places;
    private readonly int[] edgesOfCells;
    private readonly (int Inside, int Outside)[] layers;
    private double costOfCells;

    public PlantedBinCost(Network network, ModelOptions model, Hierarchy hierarchy)
    {
        (communityCount, directed) = (hierarchy.GroupCounts[0], network.Directed);
        var edges = ValueRanks.Of(network).Edges;
        var communityOf = hierarchy.Level(0);
        OrderedDictionary<(int Community, int Layer), int> cells = [];
        places = new (int, int)[edges.Length];
        for (var place = 0; place < edges.Length; place++)
        {
            var edge = edges[place];
            var community = communityOf[network.Sources[edge]];
            places[place] = (model.UseLayers ? network.Layers!.Codes[edge] : 0, Between);
            if (community == communityOf[network.Targets[edge]])
            {
                cells.TryAdd((community, places[place].Layer), 0, out places[place].Cell);
            }
        }

        edgesOfCells = new int[cells.Count];
        layers = new (int, int)[model.LayerCount(network)];
    }

    public void Clear()
    {
        costOfCells = 0;
        Array.Clear(edgesOfCells);
        Array.Clear(layers);
    }

    public double Add(int place, int endPlace)
    {
        foreach (var (layer, cell) in places.AsSpan(place..endPlace))
        {
            if (cell == Between)
            {
                layers[layer].Outside++;
            }
            else
            {
                layers[layer].Inside++;
                costOfCells -= Math.Log(++edgesOfCells[cell]);
            }
        }

        return costOfCells + layers.Sum(layer =>
            Terms.PlantedEdgeCounts(communityCount, layer.Inside, layer.Outside, directed) + LnFactorial(layer.Inside + layer.Outside));
    }
}
