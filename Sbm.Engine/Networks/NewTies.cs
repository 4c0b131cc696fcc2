using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Sbm.Engine.Collections;
using Sbm.Engine.Numerics;

namespace Sbm.Engine.Networks;

/// <summary>
/// The edges that a model with times describes. A tie that lasts would count as parallel edges, which the model can only explain
/// with false groups. So a pair counts once in a window, and only if it was not linked in the window before.
/// </summary>
internal sealed class NewTies
{
    /// <summary>Only the last of each network is kept, since a user may try any number of windows.</summary>
    private static readonly ConditionalWeakTable<Network, Made> Cache = [];

    private readonly Network network;

    /// <summary>The start of each window that has edges, in order.</summary>
    private readonly double[] starts;

    /// <summary>The window of each edge, or less than 0 if it has no time.</summary>
    private readonly int[] windowOf;
    private readonly List<int> kept = [];
    private readonly List<double> weights = [];

    private NewTies(Network network, TimeWindow? window)
    {
        this.network = network;
        var ofEdges = Array.ConvertAll(network.Times!.Numbers, time => window is null || double.IsNaN(time) ? time : window.StartOf(time));
        starts = [.. ofEdges.Where(double.IsFinite).Distinct().Order()];
        windowOf = Array.ConvertAll(ofEdges, start => starts.AsSpan().BinarySearch(start));
    }

    /// <summary>Each edge has the start of its window as its time, and weighs what its pair's edges in that window do together.</summary>
    /// <exception cref="InvalidInputException">The window does not suit the times.</exception>
    public static Network Of(Network network, string? window, bool withinLayers)
    {
        if (network.Times!.AreOfNewTies)
        {
            return network;
        }

        if (Cache.TryGetValue(network, out var made) && (made.Window, made.WithinLayers) == (window, withinLayers))
        {
            return made.Ties;
        }

        var chosen = TimeWindow.For(network.Times, window);
        var ties = new NewTies(network, chosen).Find(chosen, withinLayers);
        Cache.AddOrUpdate(network, new(window, withinLayers, ties));
        return ties;
    }

    private Network Find(TimeWindow? window, bool withinLayers)
    {
        int[] timed = [.. Enumerable.Range(0, network.EdgeCount).Where(edge => windowOf[edge] >= 0)];
        var pairs = new Grouping(timed, network.FirstOfParallel(withinLayers), network.EdgeCount);
        List<(int Window, double Weight, int Edge)> ofPair = [];
        for (var pair = 0; pair < pairs.SetCount; pair++)
        {
            ofPair.Clear();
            foreach (var edge in pairs[pair])
            {
                ofPair.Add((windowOf[edge], network.HasWeights ? network.Weights[edge] : 1, edge));
            }

            KeepNew(ByWindow(CollectionsMarshal.AsSpan(ofPair)));
        }

        int[] edges = [.. kept];
        var times = new EdgeTimes(Array.ConvertAll(edges, edge => starts[windowOf[edge]]), network.Times!.AreDates) { AreOfNewTies = true, Window = window };
        return network.SelectEdges(edges).With(network.HasWeights ? [.. weights] : null, times);
    }

    /// <summary>One entry for each window. Sorting the weights too makes their sum the same for any order of a file's rows.</summary>
    private static Span<(int Window, double Weight, int Edge)> ByWindow(Span<(int Window, double Weight, int Edge)> edges)
    {
        edges.Sort();
        var count = 0;
        foreach (var edge in edges)
        {
            if (count > 0 && edges[count - 1].Window == edge.Window)
            {
                edges[count - 1].Weight = Math.Clamp(edges[count - 1].Weight + edge.Weight, double.MinValue, double.MaxValue);
            }
            else
            {
                edges[count++] = edge;
            }
        }

        return edges[..count];
    }

    /// <summary>
    /// The last window counts as the one before the first. Otherwise the first alone would keep all its ties, and in dense groups it
    /// would seem a period of its own. A pair that is always linked then has no beginning, and counts in a window that its names pick.
    /// </summary>
    private void KeepNew(Span<(int Window, double Weight, int Edge)> linked)
    {
        var picked = linked.Length == starts.Length ? PickWindow(linked[0].Edge) : -1;
        for (var index = 0; index < linked.Length; index++)
        {
            var before = linked[index == 0 ? ^1 : index - 1].Window;
            if (index == picked || (before + 1) % starts.Length != linked[index].Window)
            {
                kept.Add(linked[index].Edge);
                weights.Add(linked[index].Weight);
            }
        }
    }

    private int PickWindow(int edge)
    {
        ulong HashOf(int node) => XxHash3.HashToUInt64(MemoryMarshal.AsBytes(network.NodeNames[node].AsSpan()));
        return (int)(RandomSource.Mix(HashOf(network.Sources[edge]) + HashOf(network.Targets[edge])) % (ulong)starts.Length);
    }

    private sealed record Made(string? Window, bool WithinLayers, Network Ties);
}
