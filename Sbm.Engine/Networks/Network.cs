using System.Globalization;

namespace Sbm.Engine.Networks;

/// <summary>An immutable network. Parallel edges, self-loops and isolated nodes are all legal.</summary>
public sealed class Network
{
    /// <summary>The most layers that a network may have.</summary>
    internal const int MostLayers = 1024;

    /// <summary>The most types of node that a network may have.</summary>
    internal const int MostTypes = 64;

    private readonly int[] sources;
    private readonly int[] targets;
    private readonly double[]? weights;

    /// <summary>Takes over the arrays, which nobody may change afterwards.</summary>
    internal Network(
        bool directed,
        IReadOnlyList<string> nodeNames,
        int[] sources,
        int[] targets,
        double[]? weights = null)
    {
        Directed = directed;
        NodeNames = nodeNames;
        this.sources = sources;
        this.targets = targets;
        this.weights = weights;
    }

    /// <summary>Whether an edge leads from its source to its target, or joins the two alike.</summary>
    public bool Directed { get; }

    /// <summary>The name of each node. A node is its position here; two nodes may share a name.</summary>
    public IReadOnlyList<string> NodeNames { get; }

    /// <summary>The number of nodes, at least one.</summary>
    public int NodeCount => NodeNames.Count;

    /// <summary>The number of edges, each parallel edge counted.</summary>
    public int EdgeCount => sources.Length;

    /// <summary>The node at which each edge starts.</summary>
    public ReadOnlySpan<int> Sources => sources;

    /// <summary>The node at which each edge ends.</summary>
    public ReadOnlySpan<int> Targets => targets;

    /// <summary>Whether the edges have weights.</summary>
    public bool HasWeights => weights is not null;

    /// <summary>The weight of each edge, or nothing if they have none.</summary>
    public ReadOnlySpan<double> Weights => weights;

    /// <summary>The layer of each edge, or null if they have none.</summary>
    public Categories? Layers { get; internal init; }

    /// <summary>The time of each edge, or null if they have none.</summary>
    public EdgeTimes? Times { get; internal init; }

    /// <summary>The type of each node, or null if they have none.</summary>
    public Categories? Types { get; internal init; }

    /// <summary>What else the file said of the nodes.</summary>
    public IReadOnlyList<AttributeColumn> Attributes { get; internal init; } = [];

    /// <summary>The weights themselves, which several networks may share.</summary>
    internal double[]? SharedWeights => weights;

    /// <summary>Makes a network from node names and from edges that refer to their positions.</summary>
    /// <exception cref="ArgumentException">There is no node, or an edge refers to a node that does not exist.</exception>
    public static Network FromEdges(IEnumerable<string> nodeNames, IEnumerable<(int Source, int Target)> edges, bool directed)
    {
        string[] names = [.. nodeNames];
        if (names.Length == 0)
        {
            throw new ArgumentException("A network needs at least one node.", nameof(nodeNames));
        }

        List<int> sources = [];
        List<int> targets = [];
        foreach (var (source, target) in edges)
        {
            if ((uint)source >= names.Length || (uint)target >= names.Length)
            {
                throw new ArgumentException($"The edge ({source}, {target}) leaves the nodes 0 to {names.Length - 1}.", nameof(edges));
            }

            sources.Add(source);
            targets.Add(target);
        }

        return new Network(directed, names, [.. sources], [.. targets]);
    }

    /// <summary>Makes a network whose nodes are named by their positions, from 0.</summary>
    /// <exception cref="ArgumentException">There is no node, or an edge refers to a node that does not exist.</exception>
    public static Network FromEdges(int nodeCount, IEnumerable<(int Source, int Target)> edges, bool directed) =>
        FromEdges(Enumerable.Range(0, nodeCount).Select(node => node.ToString(CultureInfo.InvariantCulture)), edges, directed);

    /// <summary>The same network with a weight for each edge: any finite number.</summary>
    /// <exception cref="ArgumentException">There is not one for each edge, or one is not finite.</exception>
    public Network WithWeights(IEnumerable<double> weights)
    {
        double[] given = [.. weights];
        RequireCount(given.Length, EdgeCount, "edges", nameof(weights));
        if (!given.All(double.IsFinite))
        {
            throw new ArgumentException("Every weight must be a finite number.", nameof(weights));
        }

        return With(given, Layers, Types);
    }

    /// <summary>The same network with the name of a layer for each edge.</summary>
    /// <exception cref="ArgumentException">There is not one for each edge, or there are over 1,024 layers.</exception>
    public Network WithLayers(IEnumerable<string> layers)
    {
        var given = Categories.Of(layers);
        RequireCount(given.Codes.Length, EdgeCount, "edges", nameof(layers));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(given.Names.Count, MostLayers, nameof(layers));
        return With(weights, given, Types);
    }

    /// <summary>The same network with the name of a type for each node, such as its side in a two-mode network.</summary>
    /// <exception cref="ArgumentException">There is not one for each node, or there are over 64 types.</exception>
    public Network WithTypes(IEnumerable<string> types)
    {
        var given = Categories.Of(types);
        RequireCount(given.Codes.Length, NodeCount, "nodes", nameof(types));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(given.Names.Count, MostTypes, nameof(types));
        return With(weights, Layers, given);
    }

    /// <summary>The same network with a time for each edge: any finite number, such as a year.</summary>
    /// <exception cref="ArgumentException">There is no edge, there is not one for each edge, or one is not finite.</exception>
    public Network WithTimes(IEnumerable<double> times) => WithTimes([.. times], areDates: false);

    /// <summary>The same network with a date for each edge. Its clock is taken as it stands, whatever its kind.</summary>
    /// <exception cref="ArgumentException">There is no edge, or there is not one for each edge.</exception>
    public Network WithTimes(IEnumerable<DateTime> times) => WithTimes([.. times.Select(EdgeTimes.SecondsOf)], areDates: true);

    /// <summary>The same network without the attribute of this name, if it has one.</summary>
    public Network WithoutAttribute(string name) => WithAttributes([.. Attributes.Where(attribute => attribute.Name != name)]);

    internal Network WithAttributes(IReadOnlyList<AttributeColumn> attributes) =>
        new(Directed, NodeNames, sources, targets, weights) { Layers = Layers, Times = Times, Types = Types, Attributes = attributes };

    internal Network With(double[]? newWeights, EdgeTimes? times) =>
        new(Directed, NodeNames, sources, targets, newWeights) { Layers = Layers, Times = times, Types = Types, Attributes = Attributes };

    internal Network With(double[]? newWeights, Categories? layers, Categories? types) =>
        new(Directed, NodeNames, sources, targets, newWeights) { Layers = layers, Times = Times, Types = types, Attributes = Attributes };

    private static void RequireCount(int given, int needed, string things, string parameter)
    {
        if (given != needed)
        {
            throw new ArgumentException($"There are {given} {parameter} for {needed} {things}.", parameter);
        }
    }

    private Network WithTimes(double[] times, bool areDates)
    {
        RequireCount(times.Length, EdgeCount, "edges", nameof(times));
        return times.Length > 0 && times.All(double.IsFinite)
            ? With(weights, new EdgeTimes(times, areDates))
            : throw new ArgumentException("There must be a time, and every time must be a finite number.", nameof(times));
    }
}
