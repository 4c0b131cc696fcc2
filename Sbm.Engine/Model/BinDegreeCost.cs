using Sbm.Engine.Collections;
using Sbm.Engine.Networks;
using static Sbm.Engine.Numerics.Combinatorics;

namespace Sbm.Engine.Model;

/// <summary>
/// The cost of a bin with degrees of its own: that of its edge counts, and ln e_r! − Σ ln k_i! − ln P(k | e, b) for each
/// sequence of degrees. A joint histogram is taken as two, which is near enough to choose cuts by.
/// </summary>
internal sealed class BinDegreeCost : IBinCost
{
    private readonly IBinCost edgeCost;
    private readonly DegreeModel model;

    // A slot is a node's degree in one layer and direction, and a sequence is the slots of one group.
    private readonly int[] slotOfEnd;
    private readonly Slot[] slots;
    private readonly Sequence[] sequences;
    private readonly int[] histograms;
    private readonly Counter arrivals = new();
    private readonly Counter arrivalsBySequence = new();
    private double cost;

    public BinDegreeCost(Network network, ModelOptions options, Hierarchy hierarchy, IBinCost edgeCost)
    {
        this.edgeCost = edgeCost;
        model = options.Model;
        slotOfEnd = NumberSlots(network, options, out var owners);
        slots = new Slot[owners.Count];
        foreach (var slot in slotOfEnd)
        {
            slots[slot].Degree++;
        }

        var sizes = hierarchy.Sizes(0);
        OrderedDictionary<(int Group, int Channel), int> largestDegrees = [];
        foreach (var (slot, (node, channel)) in owners.Index())
        {
            largestDegrees.TryAdd((hierarchy.Level(0)[node], channel), 0, out var sequence);
            largestDegrees.SetAt(sequence, Math.Max(largestDegrees.GetAt(sequence).Value, slots[slot].Degree));
            slots[slot].Sequence = sequence;
        }

        sequences = new Sequence[largestDegrees.Count];
        var binCount = 0;
        foreach (var (index, (owner, largest)) in largestDegrees.Index())
        {
            sequences[index] = new Sequence { Size = sizes[owner.Group], FirstBin = binCount };
            binCount += largest + 1;
        }

        histograms = new int[binCount];
        Clear();
    }

    private bool HasHistograms => model is DegreeModel.Hyperprior or DegreeModel.JointHyperprior;

    public void Clear()
    {
        cost = 0;
        edgeCost.Clear();
        Array.Clear(histograms);
        foreach (ref var slot in slots.AsSpan())
        {
            slot.Degree = 0;
        }

        foreach (ref var sequence in sequences.AsSpan())
        {
            (sequence.Ends, sequence.Cost) = (0, 0);
            histograms[sequence.FirstBin] = sequence.Size;
        }
    }

    public double Add(int place, int endPlace)
    {
        arrivals.Reset(slots.Length);
        arrivalsBySequence.Reset(sequences.Length);
        foreach (var slot in slotOfEnd.AsSpan((2 * place)..(2 * endPlace)))
        {
            arrivals.Add(slot, 1);
        }

        foreach (var slot in arrivals.Keys)
        {
            Raise(ref slots[slot], arrivals[slot]);
        }

        foreach (var index in arrivalsBySequence.Keys)
        {
            ref var sequence = ref sequences[index];
            sequence.Ends += arrivalsBySequence[index];
            var own = LnFactorial(sequence.Ends) + DegreePrior.SequenceCost(model, sequence.Size, sequence.Ends);
            cost += own - sequence.Cost;
            sequence.Cost = own;
        }

        return cost + edgeCost.Add(place, endPlace);
    }

    private static int[] NumberSlots(Network network, ModelOptions options, out List<(int Node, int Channel)> owners)
    {
        var edges = ValueRanks.Of(network).Edges;
        var ports = new Ports(network.Directed, options.LayerCount(network));
        var (nodes, channels) = (new int[2 * edges.Length], new int[2 * edges.Length]);
        for (var place = 0; place < edges.Length; place++)
        {
            var edge = edges[place];
            var outward = ports.ChannelOf(options.UseLayers ? network.Layers!.Codes[edge] : 0, Ports.Outward);
            (nodes[2 * place], channels[2 * place]) = (network.Sources[edge], outward);
            (nodes[(2 * place) + 1], channels[(2 * place) + 1]) = (network.Targets[edge], ports.Opposite(outward));
        }

        // Taking one channel at a time spares a table of every node in every layer.
        var endsByChannel = new Grouping(Grouping.Identity(channels.Length), channels, ports.ChannelCount);
        var slotsFromOne = new Counter();
        owners = [];
        for (var channel = 0; channel < ports.ChannelCount; channel++)
        {
            slotsFromOne.Reset(network.NodeCount);
            foreach (var end in endsByChannel[channel])
            {
                var node = nodes[end];
                if (slotsFromOne[node] == 0)
                {
                    owners.Add((node, channel));
                    slotsFromOne.Add(node, owners.Count);
                }

                nodes[end] = slotsFromOne[node] - 1;
            }
        }

        return nodes;
    }

    private void Raise(ref Slot slot, int ends)
    {
        var (before, after) = (slot.Degree, slot.Degree + ends);
        slot.Degree = after;
        arrivalsBySequence.Add(slot.Sequence, ends);

        // Without degree correction, the prior's ln k! cancels the likelihood's.
        if (model != DegreeModel.NotCorrected)
        {
            cost -= LnFactorial(after) - LnFactorial(before);
        }

        if (HasHistograms)
        {
            var histogram = histograms.AsSpan(sequences[slot.Sequence].FirstBin);
            cost += LnFactorial(histogram[before]) + LnFactorial(histogram[after]);
            cost -= LnFactorial(--histogram[before]) + LnFactorial(++histogram[after]);
        }
    }

    private struct Slot
    {
        public int Sequence;
        public int Degree;
    }

    private struct Sequence
    {
        public double Cost;
        public int Size;
        public int FirstBin;
        public int Ends;
    }
}
