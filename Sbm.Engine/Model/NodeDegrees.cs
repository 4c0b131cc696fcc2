using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Sbm.Engine.Collections;
using Sbm.Engine.Networks;
using static Sbm.Engine.Numerics.Combinatorics;

namespace Sbm.Engine.Model;

/// <summary>
/// The degrees of each node as a <see cref="DegreePrior"/> sees them, and the bins of its histograms that they fall into.
/// Shared degrees are totals over the kinds of edge. Separate ones are listed only where they are not zero, since
/// with hundreds of layers nearly all are.
/// </summary>
internal sealed class NodeDegrees
{
    private readonly Ports ports;
    private readonly bool joint;
    private readonly Dictionary<(int Histogram, int Degree, int OtherDegree), int> binOf = [];
    private readonly List<int> histogramOfBin = [];
    private readonly List<int> listedBins = [];
    private readonly List<Entry> channelDegrees = [];
    private readonly int[] bins;
    private readonly (int Bins, int Degrees)[] starts = [];

    public NodeDegrees(Graph graph, DegreeModel model, bool separate)
    {
        ports = graph.Ports;
        joint = model == DegreeModel.JointHyperprior;
        Separate = separate;
        HistogramsPerKind = model switch
        {
            DegreeModel.Hyperprior => ports.DirectionCount,
            DegreeModel.JointHyperprior => 1,
            _ => 0,
        };

        if (separate)
        {
            starts = new (int, int)[graph.NodeCount + 1];
            ListSeparate(graph);
        }
        else
        {
            ListShared(graph);
        }

        bins = [.. listedBins];
        listedBins = [];
    }

    public bool Separate { get; }

    public int ChannelCount => ports.ChannelCount;

    public int HistogramsPerKind { get; }

    public int HistogramCount => Separate ? HistogramsPerKind * ports.KindCount : HistogramsPerKind;

    /// <summary>The number of bins, in all histograms together, that some node falls into.</summary>
    public int BinCount => histogramOfBin.Count;

    /// <summary>Σ ln k_i!</summary>
    public double LnFactorials { get; private set; }

    /// <summary>The bin of a node in each histogram that lists it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Bins(int node) => Separate
        ? bins.AsSpan(starts[node].Bins, starts[node + 1].Bins - starts[node].Bins)
        : bins.AsSpan(node * HistogramsPerKind, HistogramsPerKind);

    public int HistogramOf(int bin) => histogramOfBin[bin];

    /// <summary>A node's separate degrees, by channel.</summary>
    public ReadOnlySpan<Entry> ByChannel(int node) =>
        CollectionsMarshal.AsSpan(channelDegrees)[starts[node].Degrees..starts[node + 1].Degrees];

    private void ListShared(Graph graph)
    {
        Span<int> degrees = stackalloc int[ports.DirectionCount];
        for (var node = 0; node < graph.NodeCount; node++)
        {
            for (var direction = 0; direction < degrees.Length; direction++)
            {
                degrees[direction] = graph.Degree(node, direction);
            }

            ListKind(0, degrees);
        }
    }

    private void ListSeparate(Graph graph)
    {
        var degrees = new int[ports.ChannelCount];
        for (var node = 0; node < graph.NodeCount; node++)
        {
            graph.AddEnds(node, degrees);
            for (var kind = 0; kind < ports.KindCount; kind++)
            {
                var ofKind = degrees.AsSpan(ports.ChannelOf(kind, Ports.Outward), ports.DirectionCount);
                if (ofKind[0] + ofKind[^1] > 0)
                {
                    ListKind(kind, ofKind);
                    ofKind.Clear();
                }
            }

            starts[node + 1] = (listedBins.Count, channelDegrees.Count);
        }
    }

    private void ListKind(int kind, ReadOnlySpan<int> degrees)
    {
        for (var direction = 0; direction < degrees.Length; direction++)
        {
            LnFactorials += LnFactorial(degrees[direction]);
            if (Separate && degrees[direction] > 0)
            {
                channelDegrees.Add(new Entry(ports.ChannelOf(kind, direction), degrees[direction]));
            }
        }

        for (var own = 0; own < HistogramsPerKind; own++)
        {
            var (degree, otherDegree) = (degrees[own], joint ? degrees[^1] : 0);
            if (!Separate || degree + otherDegree > 0)
            {
                listedBins.Add(BinOf((kind * HistogramsPerKind) + own, degree, otherDegree));
            }
        }
    }

    private int BinOf(int histogram, int degree, int otherDegree)
    {
        ref var bin = ref CollectionsMarshal.GetValueRefOrAddDefault(binOf, (histogram, degree, otherDegree), out var known);
        if (!known)
        {
            bin = histogramOfBin.Count;
            histogramOfBin.Add(histogram);
        }

        return bin;
    }
}
