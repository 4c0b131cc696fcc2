using System.Runtime.CompilerServices;
using Sbm.Engine.Collections;

namespace Sbm.Engine.Model;

/// <summary>What a set of nodes brings to a group's degrees.</summary>
internal sealed class DegreeCounts(NodeDegrees degrees)
{
    /// <summary>The nodes in each bin of the histograms.</summary>
    public Counter Bins { get; } = new();

    /// <summary>For separate degrees: the edge ends in each channel.</summary>
    public Counter Ends { get; } = new();

    /// <summary>For separate degrees: the nodes that each histogram lists.</summary>
    public Counter Listed { get; } = new();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Count(ReadOnlySpan<int> nodes)
    {
        Bins.Reset(degrees.BinCount);
        foreach (var node in nodes)
        {
            foreach (var bin in degrees.Bins(node))
            {
                Bins.Add(bin, 1);
            }
        }

        if (degrees.Separate)
        {
            CountSeparate(nodes);
        }
    }

    private void CountSeparate(ReadOnlySpan<int> nodes)
    {
        Ends.Reset(degrees.ChannelCount);
        foreach (var node in nodes)
        {
            foreach (var (channel, degree) in degrees.ByChannel(node))
            {
                Ends.Add(channel, degree);
            }
        }

        Listed.Reset(degrees.HistogramCount);
        foreach (var bin in Bins.Keys)
        {
            Listed.Add(degrees.HistogramOf(bin), Bins[bin]);
        }
    }
}
