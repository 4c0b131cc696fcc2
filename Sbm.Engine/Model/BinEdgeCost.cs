using System.Runtime.InteropServices;
using Sbm.Engine.Collections;
using Sbm.Engine.Networks;
using static Sbm.Engine.Numerics.Combinatorics;

namespace Sbm.Engine.Model;

/// <summary>The terms of a bin that hold edge counts: −ln e_rs!, the spreading of each level above, and ln E_c!.</summary>
internal sealed class BinEdgeCost : IBinCost
{
    private const int None = -1;

    private readonly List<BlockPair> cells = [];
    private readonly int[] cellOfPlace;
    private Counter arrivals = new();
    private Counter arrivalsAbove = new();
    private double cost;

    public BinEdgeCost(Network network, ModelOptions model, Hierarchy hierarchy)
    {
        var edges = ValueRanks.Of(network).Edges;
        var groupOf = hierarchy.Level(0);
        OrderedDictionary<CellKey, int> level = [];
        cellOfPlace = new int[edges.Length];
        for (var place = 0; place < edges.Length; place++)
        {
            var edge = edges[place];
            var (from, to) = (groupOf[network.Sources[edge]], groupOf[network.Targets[edge]]);
            var layer = model.UseLayers ? network.Layers!.Codes[edge] : 0;
            level.TryAdd(CellKey.Of(from, to, layer, network.Directed), 0, out cellOfPlace[place]);
        }

        cells.AddRange(Enumerable.Repeat(new BlockPair { Parent = None }, level.Count));
        for (var index = 1; index < hierarchy.Depth; index++)
        {
            level = AddLevel(level, hierarchy.Level(index), hierarchy.Sizes(index), network.Directed);
        }

        Clear();
    }

    public void Clear()
    {
        cost = 0;
        foreach (ref var cell in CollectionsMarshal.AsSpan(cells))
        {
            (cell.Edges, cell.Cost) = (0, 0);
        }
    }

    public double Add(int place, int endPlace)
    {
        arrivals.Reset(cells.Count);
        foreach (var cell in cellOfPlace.AsSpan(place..endPlace))
        {
            arrivals.Add(cell, 1);
        }

        // Level by level, so that each cell is priced once.
        for (var isLowest = true; !arrivals.Keys.IsEmpty; isLowest = false)
        {
            arrivalsAbove.Reset(cells.Count);
            foreach (var index in arrivals.Keys)
            {
                Fill(ref CollectionsMarshal.AsSpan(cells)[index], arrivals[index], isLowest);
            }

            (arrivals, arrivalsAbove) = (arrivalsAbove, arrivals);
        }

        return cost;
    }

    private void Fill(ref BlockPair cell, int edges, bool isLowest)
    {
        cell.Edges += edges;
        var own = isLowest ? -LnFactorial(cell.Edges) : LnMultisets(cell.PairsBelow, cell.Edges);
        if (cell.Parent == None)
        {
            own += LnFactorial(cell.Edges);
        }
        else
        {
            arrivalsAbove.Add(cell.Parent, edges);
        }

        cost += own - cell.Cost;
        cell.Cost = own;
    }

    private OrderedDictionary<CellKey, int> AddLevel(
        OrderedDictionary<CellKey, int> below,
        ReadOnlySpan<int> parentOf,
        int[] sizes,
        bool directed)
    {
        OrderedDictionary<CellKey, int> level = [];
        var (child, first) = (cells.Count - below.Count, cells.Count);
        foreach (var key in below.Keys)
        {
            var (from, to) = (parentOf[key.From], parentOf[key.To]);
            if (level.TryAdd(CellKey.Of(from, to, key.Layer, directed), 0, out var number))
            {
                var pairs = from == to ? Terms.PairsWithin(sizes[from], directed) : (long)sizes[from] * sizes[to];
                cells.Add(new BlockPair { Parent = None, PairsBelow = pairs });
            }

            CollectionsMarshal.AsSpan(cells)[child++].Parent = first + number;
        }

        return level;
    }

    /// <summary>A pair of groups of some level, in one layer.</summary>
    private readonly record struct CellKey(int From, int To, int Layer)
    {
        public static CellKey Of(int from, int to, int layer, bool directed) =>
            directed || from <= to ? new(from, to, layer) : new(to, from, layer);
    }

    private struct BlockPair
    {
        public long PairsBelow;
        public double Cost;
        public int Parent;
        public int Edges;
    }
}
