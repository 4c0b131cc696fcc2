using Sbm.Engine.Collections;
using Sbm.Engine.Networks;
using Sbm.Engine.Threading;
using static Sbm.Engine.Numerics.Combinatorics;

namespace Sbm.Engine.Model;

/// <summary>Computes the description length of a hierarchy from scratch, in time linear in the network.</summary>
internal sealed class Scorer
{
    private readonly double lnNetworkOrderings;
    private readonly double weightCost;
    private Graph graph;

    /// <summary>What the model leaves open is taken at its plainest: see <see cref="ModelFamily"/> for choosing it.</summary>
    public Scorer(Network network, ModelOptions model)
    {
        network = model.Described(network);
        Model = model.With(model.Choice) with { Window = model.UseTimes ? network.Times!.Window?.Text : null };
        Types = new NodeTypes(network, model.UseTypes);
        graph = model.HasKinds ? Graph.Of(network, model.KindsOf(network)) : Graph.Of(network);
        Prior = new DegreePrior(graph, model.Model, model.Choice.SeparateDegrees);
        lnNetworkOrderings = LnOrderings(graph);
        weightCost = WeightTerm.Cost(model.Weighed(network), model, graph);
    }

    public ModelOptions Model { get; private set; }

    public Graph Graph => graph;

    public DegreePrior Prior { get; private set; }

    public NodeTypes Types { get; private set; }

    public bool Nested => Model.Nested;

    /// <summary>The same network and prior on degrees, in the flat model.</summary>
    public Scorer Flat()
    {
        var flat = (Scorer)MemberwiseClone();
        flat.Model = Model with { Nested = false };
        return flat;
    }

    /// <summary>The same kinds of edge, with shared or separate degrees.</summary>
    public Scorer WithDegrees(bool separate)
    {
        var other = (Scorer)MemberwiseClone();
        other.Model = Model with { SeparateDegrees = separate };
        other.Prior = new DegreePrior(graph, Model.Model, separate);
        return other;
    }

    /// <summary>
    /// The same model of the network with its nodes in another order. A graph of its groups will also do for pricing moves,
    /// but its scores then lack a constant.
    /// </summary>
    public Scorer For(Graph otherGraph, int[] types)
    {
        var other = (Scorer)MemberwiseClone();
        other.graph = otherGraph;
        other.Types = Types.For(types);
        other.Prior = new DegreePrior(otherGraph, Model.Model, Prior.Separate);
        return other;
    }

    /// <summary>A hierarchy as this model has it: a flat one keeps only the lowest partition, and types get their level.</summary>
    /// <exception cref="InvalidInputException">A group mixes types.</exception>
    public Hierarchy Adopt(Hierarchy hierarchy) => Types.Complete(Nested ? hierarchy : hierarchy.Flatten());

    public DescriptionLength Score(Hierarchy hierarchy, ThreadTeam? team = null)
    {
        hierarchy = Adopt(hierarchy);
        return Score(hierarchy, graph.Contract(hierarchy.Level(0), hierarchy.GroupCounts[0], team));
    }

    /// <summary>For a caller that has adopted the hierarchy, and has the network contracted by its lowest partition.</summary>
    public DescriptionLength Score(Hierarchy hierarchy, Graph blocks)
    {
        var sizes = hierarchy.Sizes(0);
        var types = Grouping.SharedValues(Types.OfNodes, hierarchy.Level(0), sizes.Length);
        var adjacency = AdjacencyCost(blocks);
        var degrees = DegreeCost(blocks, hierarchy.Level(0), sizes);
        var partitions = PartitionCost(sizes, types);
        var edgeCounts = Model.IsPlanted ? PlantedEdgeCountCost(blocks) : 0;
        var partitionLevels = Nested ? Types.LevelsOf(hierarchy) : 1;
        for (var level = 1; level < hierarchy.Depth && !Model.IsPlanted; level++)
        {
            sizes = hierarchy.Sizes(level);
            types = Grouping.SharedValues(types, hierarchy.Level(level), sizes.Length);
            blocks = blocks.Contract(hierarchy.Level(level), sizes.Length);
            edgeCounts += EdgeCountCost(blocks, sizes);
            partitions += level < partitionLevels ? PartitionCost(sizes, types) : 0;
        }

        return new DescriptionLength(adjacency / Ln2, degrees / Ln2, edgeCounts / Ln2, partitions / Ln2)
        {
            Weights = weightCost / Ln2,
        };
    }

    /// <summary>−ln P(A | k, e, b) = ln (Π e_r! · Π A_ij! · Π A_ii!!) − ln (Π k_i! · Π e_rs! · Π e_rr!!)</summary>
    private double AdjacencyCost(Graph blocks)
    {
        var lnEndFactorials = 0.0;
        for (var group = 0; group < blocks.NodeCount; group++)
        {
            lnEndFactorials += Prior.Separate
                ? LnFactorials(EndsByChannel(blocks, group))
                : LnFactorial(blocks.Degree(group, Ports.Outward)) + LnFactorial(InwardEnds(blocks, group));
        }

        return lnEndFactorials + lnNetworkOrderings - Prior.Degrees.LnFactorials - LnOrderings(blocks);
    }

    /// <summary>−ln P(k | e, b)</summary>
    private double DegreeCost(Graph blocks, ReadOnlySpan<int> groupOf, int[] sizes)
    {
        var members = new Grouping(Grouping.Identity(graph.NodeCount), groupOf, sizes.Length);
        var nodes = new DegreeCounts(Prior.Degrees);
        var cost = Prior.FixedCost;
        for (var group = 0; group < sizes.Length; group++)
        {
            nodes.Count(members[group]);
            cost += Prior.Separate
                ? Prior.Cost(sizes[group], nodes)
                : Prior.Cost(sizes[group], blocks.Degree(group, Ports.Outward), InwardEnds(blocks, group));
            foreach (var bin in nodes.Bins.Keys)
            {
                cost -= LnFactorial(nodes.Bins[bin]);
            }
        }

        return cost;
    }

    /// <summary>−ln P(e of the level below | e, b of this level)</summary>
    private static double EdgeCountCost(Graph blocks, int[] sizes)
    {
        var cost = 0.0;
        for (var group = 0; group < blocks.NodeCount; group++)
        {
            foreach (var within in blocks.LoopsByKind(group))
            {
                cost += Terms.EdgeCountsWithin(sizes[group], within.Count, blocks.Ports.Directed);
            }

            foreach (var (port, edges) in blocks.Links(group))
            {
                var other = blocks.Ports.Neighbour(port);
                cost += other > group ? Terms.EdgeCountsBetween(sizes[group], sizes[other], edges) : 0;
            }
        }

        return cost;
    }

    /// <summary>−ln P(e | b) of the planted partition, for each kind of edge</summary>
    private static double PlantedEdgeCountCost(Graph blocks)
    {
        var kinds = new (int Inside, int OutsideEnds)[blocks.Ports.KindCount];
        var cost = 0.0;
        for (var group = 0; group < blocks.NodeCount; group++)
        {
            foreach (var (kind, edges) in blocks.LoopsByKind(group))
            {
                kinds[kind].Inside += edges;
            }

            foreach (var (port, edges) in blocks.Links(group))
            {
                kinds[blocks.Ports.Kind(port)].OutsideEnds += edges;
                cost += Terms.LnOrderingsBetween(edges) / 2;
            }
        }

        return cost + kinds.Sum(kind => Terms.PlantedEdgeCounts(blocks.NodeCount, kind.Inside, kind.OutsideEnds / 2, blocks.Ports.Directed));
    }

    /// <summary>−ln P(b) of one level, which divides the items of each type on their own</summary>
    private double PartitionCost(int[] sizes, int[] types)
    {
        var census = new (int Items, int Groups)[Types.Count];
        for (var group = 0; group < sizes.Length; group++)
        {
            census[types[group]].Items += sizes[group];
            census[types[group]].Groups++;
        }

        return census.Sum(type => Terms.PartitionBase(type.Items, type.Groups)) + sizes.Sum(Terms.PartitionGroup);
    }

    private static double LnOrderings(Graph multigraph)
    {
        var sum = 0.0;
        for (var node = 0; node < multigraph.NodeCount; node++)
        {
            foreach (var within in multigraph.LoopsByKind(node))
            {
                sum += Terms.LnOrderingsWithin(within.Count, multigraph.Ports.Directed);
            }

            foreach (var link in multigraph.Links(node))
            {
                // Every pair is met from both of its ends.
                sum += Terms.LnOrderingsBetween(link.Count) / 2;
            }
        }

        return sum;
    }

    private static int[] EndsByChannel(Graph blocks, int group)
    {
        var ends = new int[blocks.Ports.ChannelCount];
        blocks.AddEnds(group, ends);
        return ends;
    }

    private static int InwardEnds(Graph blocks, int group) => blocks.Ports.Directed ? blocks.Degree(group, Ports.Inward) : 0;
}
