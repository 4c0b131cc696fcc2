using System.Collections;
using System.Runtime.CompilerServices;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Formats.Building;

/// <summary>The edges found so far. Weights are settled as they come; directions are noted for the end.</summary>
internal sealed class EdgeCollector(ReadContext context)
{
    public const int NoLayer = -1;

    /// <summary>The edges that the file calls undirected.</summary>
    private readonly BitArray undirected = new(0);
    private readonly int limit = context.Limits.MaxEdges;
    private int[] sources = [];
    private int[] targets = [];

    /// <summary>
    /// Null until the first weight other than 1, the first layer and the first time, so that a plain network pays for none.
    /// </summary>
    private double[]? weights;
    private int[]? layers;
    private double[]? times;

    public WeightRules WeightRules { get; } = new(context);

    public LayerNames LayerNames { get; } = new(context);

    public TimeRules TimeRules { get; } = new(context);

    public int Count { get; private set; }

    public Span<int> Sources => sources.AsSpan(0, Count);

    public Span<int> Targets => targets.AsSpan(0, Count);

    public bool AnyDirected { get; private set; }

    public bool AnyUndirected { get; private set; }

    public bool AnyWeight => weights is not null;

    public bool AnyTime => times is not null;

    public double TimeOf(int edge) => times?[edge] ?? double.NaN;

    public double WeightOf(int edge) => weights?[edge] ?? 1;

    public int LayerOf(int edge) => layers?[edge] ?? NoLayer;

    /// <summary>1 for an edge that leads to a later node, -1 to an earlier one, and 0 for a loop.</summary>
    public int WayOf(int edge) => Math.Sign(targets[edge] - sources[edge]);

    public void Add(int source, int target) => Append(source, target, weight: 1, NoLayer, time: double.NaN);

    /// <summary>Adds an edge. Its weight and direction are null where the file gives none. A weight in text passes <see cref="WeightRules.Read"/>.</summary>
    public void Add(int source, int target, double? weight, bool? directed = null, int layer = NoLayer, double time = double.NaN)
    {
        var (copies, kept) = weight is { } value ? WeightRules.Settle(value) : (1, 1);
        if (copies > limit - Count)
        {
            throw context.Limits.TooManyEdges();
        }

        for (var copy = 0; copy < copies; copy++)
        {
            Append(source, target, kept, layer, time);
            if (directed is false)
            {
                undirected[Count - 1] = true;
            }
        }

        AnyDirected |= directed is true;
        AnyUndirected |= directed is false;
    }

    /// <summary>Adds the reverse of each edge that the file calls undirected.</summary>
    public void AddReversesOfUndirected()
    {
        foreach (var edge in Enumerable.Range(0, Count).Where(edge => undirected[edge] && WayOf(edge) != 0))
        {
            Append(targets[edge], sources[edge], WeightOf(edge), LayerOf(edge), TimeOf(edge));
        }
    }

    public void Keep(Func<int, bool> isKept)
    {
        var (listed, hadDirected) = (Enumerable.Range(0, Count), AnyDirected);
        (Count, AnyDirected, AnyUndirected) = (0, false, false);
        foreach (var edge in listed.Where(isKept))
        {
            AnyUndirected |= undirected[edge];
            AnyDirected |= hadDirected && !undirected[edge];
            undirected[Count] = undirected[edge];
            Append(sources[edge], targets[edge], WeightOf(edge), LayerOf(edge), TimeOf(edge));
        }
    }

    public void Renumber(int[] newNumbers)
    {
        for (var edge = 0; edge < Count; edge++)
        {
            (sources[edge], targets[edge]) = (newNumbers[sources[edge]], newNumbers[targets[edge]]);
        }
    }

    /// <summary>Warns of the weights, layers and times, and forgets those that cannot be used. Only now is it known whether 0 is no edge.</summary>
    /// <param name="keepsUniform">Whether weights that are all 1, and a single layer, are kept.</param>
    public void Review(bool keepsUniform)
    {
        var (areKept, dropsZeros) = WeightRules.Review(Count, keepsUniform);
        if (dropsZeros)
        {
            Keep(edge => WeightOf(edge) != 0);
        }

        weights = areKept ? weights ?? Filled(1.0) : null;
        layers = LayerNames.Review(layers is null ? [] : layers.AsSpan(0, Count), Count, keepsUniform) ? layers : null;
        times = TimeRules.Review(times is null ? [] : times.AsSpan(0, Count), Count) ? times : null;
    }

    public Categories? Layers() => layers is null ? null : Categories.Of(LayerNames.Names, layers[..Count]);

    public Network ToNetwork(
        bool directed, IReadOnlyList<string> names, Categories? kinds, Categories? types, IReadOnlyList<AttributeColumn> attributes) =>
        new(directed, names, Sources.ToArray(), Targets.ToArray(), weights?.AsSpan(0, Count).ToArray())
        {
            Layers = kinds,
            Times = times is null ? null : new(times[..Count], TimeRules.AreDates),
            Types = types,
            Attributes = attributes,
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Append(int source, int target, double weight, int layer, double time)
    {
        if (Count == sources.Length)
        {
            Grow();
        }

        (sources[Count], targets[Count]) = (source, target);
        if (weights is not null || weight != 1)
        {
            (weights ??= Filled(1.0))[Count] = weight;
        }

        if (layers is not null || layer != NoLayer)
        {
            (layers ??= Filled(NoLayer))[Count] = layer;
        }

        if (times is not null || !double.IsNaN(time))
        {
            (times ??= Filled(double.NaN))[Count] = time;
        }

        Count++;
    }

    /// <summary>
    /// Touching new memory costs more than parsing, and memory that is never touched costs nothing, so the steps are
    /// large.
    /// </summary>
    private void Grow()
    {
        context.Limits.Cancellation.ThrowIfCancellationRequested();
        var capacity = Count * context.Outlook() < limit ? (int)Math.Min(Math.Max(4L * Count, 256), limit) : throw context.Limits.TooManyEdges();
        (sources, targets) = (Grown(sources), Grown(targets));
        undirected.Length = capacity;
        weights = weights is null ? null : Grown(weights);
        layers = layers is null ? null : Grown(layers);
        times = times is null ? null : Grown(times);

        T[] Grown<T>(T[] values)
        {
            var grown = GC.AllocateUninitializedArray<T>(capacity);
            values.CopyTo(grown, 0);
            return grown;
        }
    }

    /// <summary>A new column, with this value for the edges so far.</summary>
    private T[] Filled<T>(T value)
    {
        var column = GC.AllocateUninitializedArray<T>(sources.Length);
        column.AsSpan(0, Count).Fill(value);
        return column;
    }
}
