using Sbm.Engine.Collections;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Numerics;

namespace Sbm.Engine.Generation;

/// <summary>
/// Draws networks from a fit. It starts from the network, and swaps the nodes at two edge ends that lie in one group, which keeps
/// the degrees and the counts between groups. Without degree correction an end goes to any node of its group. A step that would
/// make a barred edge is left out. Each step is as likely as its reverse, so in the long run all allowed pairings are equally likely.
/// </summary>
internal sealed class EndShuffler
{
    private readonly Network network;
    private readonly ModelOptions model;
    private readonly BarredEdges barred;
    private readonly RandomSource random;
    private readonly int[] groupOf;
    private readonly Grouping members;
    private readonly EdgeKinds kinds;

    /// <summary>The node at each end: 2e is the source of the edge e, and 2e + 1 its target.</summary>
    private readonly int[] nodes;

    /// <summary>The sets of ends that may be swapped.</summary>
    private readonly Grouping pools;

    /// <summary>The pairs that are joined, if parallel edges are barred.</summary>
    private readonly CountTable? joined;
    private readonly int layerCount;

    /// <summary>The network may have none of the barred edges, and the model nothing left open.</summary>
    public EndShuffler(Network network, Hierarchy hierarchy, ModelOptions model, BarredEdges barred, long seed)
    {
        (this.network, this.model, this.barred, random) = (network, model, barred, new RandomSource(seed));
        groupOf = hierarchy.Membership(0);
        members = new Grouping(Grouping.Identity(network.NodeCount), groupOf, hierarchy.GroupCounts[0]);
        kinds = model.KindsOf(network);

        var ends = Grouping.Identity(2 * network.EdgeCount);
        nodes = Array.ConvertAll(ends, end => end % 2 == 0 ? network.Sources[end / 2] : network.Targets[end / 2]);
        var ports = new Ports(network.Directed, model.SeparateDegrees == true ? kinds.Count : 1);
        int ChannelOf(int end) => ports.ChannelOf(ports.KindCount > 1 ? kinds.OfEdges[end / 2] : 0, end % ports.DirectionCount);
        pools = new Grouping(ends, Array.ConvertAll(ends, end => ports.Of(groupOf[nodes[end]], ChannelOf(end))), ports.Count(members.SetCount));

        layerCount = barred.LayersApart ? model.LayerCount(network) : 1;
        joined = barred.Parallel ? new CountTable(network.NodeCount, network.NodeCount * layerCount, network.EdgeCount) : null;
        for (var end = 0; end < nodes.Length; end += 2)
        {
            Count(CellOf(end, nodes[end]), 1);
        }
    }

    /// <summary>A sweep is a Fisher–Yates shuffle of every pool. If no edge is barred, one gives an exact draw.</summary>
    public void Shuffle(int sweeps, CancellationToken cancellation = default)
    {
        for (var sweep = 0; sweep < (barred == default ? 1 : sweeps); sweep++)
        {
            for (var pool = 0; pool < pools.SetCount; pool++)
            {
                cancellation.ThrowIfCancellationRequested();
                Shuffle(pools[pool]);
            }
        }
    }

    /// <summary>The edges as they stand, without weights, layers and types.</summary>
    public Network Edges()
    {
        int[] Column(int side) => [.. Enumerable.Range(0, network.EdgeCount).Select(edge => nodes[(2 * edge) + side])];
        return new(network.Directed, network.NodeNames, Column(0), Column(1));
    }

    /// <summary>The network as it stands, with those of the weights, layers, times and types that the model uses.</summary>
    public Network Whole()
    {
        var edges = Edges();
        return new(network.Directed, network.NodeNames, [.. edges.Sources], [.. edges.Targets], model.UseWeights ? DealWeights() : null)
        {
            Layers = model.UseLayers ? network.Layers : null,
            Times = model.UseTimes ? new([.. network.Times!.Values], network.Times.AreDates) : null,
            Types = model.UseTypes ? network.Types : null,
        };
    }

    private void Shuffle(ReadOnlySpan<int> ends)
    {
        for (var place = 0; place < ends.Length; place++)
        {
            var end = ends[place];
            if (model.Model == DegreeModel.NotCorrected)
            {
                var own = members[groupOf[nodes[end]]];
                TryMove(end, own[random.Next(own.Length)]);
            }
            else
            {
                TrySwap(end, ends[place + random.Next(ends.Length - place)]);
            }
        }
    }

    private void TryMove(int end, int node)
    {
        if (Allows(end, node))
        {
            Move(end, node);
        }
    }

    private void TrySwap(int one, int other)
    {
        var (first, second) = (nodes[one], nodes[other]);
        if (one / 2 == other / 2)
        {
            // The edge joins the same nodes as before.
            (nodes[one], nodes[other]) = (second, first);
        }
        else if (Allows(one, second) && Allows(other, first) && (joined is null || CellOf(one, second) != CellOf(other, first)))
        {
            Move(one, second);
            Move(other, first);
        }
    }

    private bool Allows(int end, int node)
    {
        var (row, key) = CellOf(end, node);
        return !(barred.Loops && nodes[end ^ 1] == node) && (joined is null || joined[row][key] == 0);
    }

    private void Move(int end, int node)
    {
        Count(CellOf(end, nodes[end]), -1);
        Count(CellOf(end, node), 1);
        nodes[end] = node;
    }

    private void Count((int Row, int Key) cell, int change) => joined?.Add(cell.Row, cell.Key, change);

    /// <summary>The place in <see cref="joined"/> of an edge, if this node stood at this end of it.</summary>
    private (int Row, int Key) CellOf(int end, int node)
    {
        var far = nodes[end ^ 1];
        var isFirst = network.Directed ? end % 2 == 0 : node < far;
        var layer = barred.LayersApart ? network.Layers!.Codes[end / 2] : 0;
        return isFirst ? (node, (far * layerCount) + layer) : (far, (node * layerCount) + layer);
    }

    /// <summary>
    /// Weights are dealt afresh within each kind. With shared degrees they are also dealt among the edges of a layer and period between two groups,
    /// which swaps cannot do where nearly all pairs are joined.
    /// </summary>
    private double[] DealWeights()
    {
        double[] weights = [.. model.Weighed(network).Weights];
        var edges = Enumerable.Range(0, network.EdgeCount);
        Deal(edges.GroupBy(edge => kinds.OfEdges[edge]));
        if (model.SeparateDegrees != true)
        {
            long GroupsOf(int edge) => PairKey.Of(groupOf[network.Sources[edge]], groupOf[network.Targets[edge]], network.Directed);
            var others = new EdgeKinds(network, model.UseLayers, weightCuts: [], model.Choice.TimeCuts);
            Deal(edges.GroupBy(edge => (GroupsOf(edge), others.OfEdges[edge])));
        }

        return weights;

        void Deal(IEnumerable<IEnumerable<int>> sets)
        {
            foreach (var set in sets)
            {
                double[] own = [.. set.Select(edge => weights[edge])];
                random.Shuffle<double>(own);
                foreach (var (edge, weight) in set.Zip(own))
                {
                    weights[edge] = weight;
                }
            }
        }
    }
}
