using Sbm.Engine.Networks;

namespace Sbm.Engine.Model;

/// <summary>Which model: all that decides the description length of a hierarchy on a network.</summary>
public sealed record ModelOptions
{
    /// <summary>The prior on degrees.</summary>
    public DegreeModel Model { get; init; } = DegreeModel.Hyperprior;

    /// <summary>Whether the groups may link in any pattern, or are communities.</summary>
    public GroupStructure Structure { get; init; }

    /// <summary>
    /// Whether groups are themselves grouped, which communities never are. A flat model cannot resolve more than about √N groups.
    /// </summary>
    public bool Nested { get => field && !IsPlanted; init; } = true;

    /// <summary>Whether the weights of edges help to show the groups. They are sorted into bins, so only their order matters.</summary>
    public bool UseWeights { get; init; }

    /// <summary>
    /// Whether each weight is taken relative to what the sizes of its two ends would give. It then becomes a percentile, from 0 to 99,
    /// among the edges between nodes of like sizes, and the cuts are percentiles too.
    /// </summary>
    public bool RelativeWeights { get; init; }

    /// <summary>
    /// The weights at which one bin ends and the next begins, in ascending order; none makes one bin. A weight equal
    /// to a cut lies in the bin above. If null, the description length chooses.
    /// </summary>
    public IReadOnlyList<double>? WeightCuts { get; init; }

    /// <summary>Whether the edges of each layer follow a pattern of their own between the groups.</summary>
    public bool UseLayers { get; init; }

    /// <summary>Whether nodes of different types are kept in different groups, at every level.</summary>
    public bool UseTypes { get; init; }

    /// <summary>
    /// Whether a node has a degree of its own in each layer and bin of weight, or one for all. If null, the
    /// description length chooses.
    /// </summary>
    public bool? SeparateDegrees { get; init; }

    /// <summary>Whether this is the planted-partition model.</summary>
    internal bool IsPlanted => Structure == GroupStructure.Communities;

    /// <summary>Whether there can be more than one kind of edge.</summary>
    internal bool HasKinds => UseWeights || UseLayers;

    /// <summary>Whether something is left for the description length to choose.</summary>
    internal bool IsOpen => (UseWeights && WeightCuts is null) || (HasKinds && SeparateDegrees is null);

    /// <summary>The cuts and the form of the degrees, taking the plainest for what is open.</summary>
    internal ModelChoice Choice => new([.. WeightCuts ?? []], SeparateDegrees ?? false);

    /// <summary>The network with the weights that this model sorts into bins.</summary>
    internal Network Weighed(Network network) =>
        UseWeights && RelativeWeights && network.HasWeights ? WeightPercentiles.Of(network, UseLayers) : network;

    /// <summary>This model with nothing left open.</summary>
    internal ModelOptions With(ModelChoice choice) => this with
    {
        WeightCuts = UseWeights ? choice.WeightCuts : null,
        SeparateDegrees = HasKinds ? choice.SeparateDegrees : null,
    };
}
