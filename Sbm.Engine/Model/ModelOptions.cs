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

    /// <summary>Whether time is cut into periods, each with a pattern of its own between the groups. A tie that lasts counts once.</summary>
    public bool UseTimes { get; init; }

    /// <summary>
    /// The step of time: a number, or an ISO 8601 duration such as P1Y or PT1H. If null, each distinct time is a window, unless
    /// they are over 200. A result then has the window that was chosen.
    /// </summary>
    public string? Window { get; init; }

    /// <summary>
    /// The times at which one period ends and the next begins, in ascending order. Dates are seconds since 1970. If null, the
    /// description length chooses.
    /// </summary>
    public IReadOnlyList<double>? TimeCuts { get; init; }

    /// <summary>Whether nodes of different types are kept in different groups, at every level.</summary>
    public bool UseTypes { get; init; }

    /// <summary>
    /// Whether a node has a degree of its own in each layer, period and bin of weight, or one for all. If null, the
    /// description length chooses.
    /// </summary>
    public bool? SeparateDegrees { get; init; }

    /// <summary>Whether this is the planted-partition model.</summary>
    internal bool IsPlanted => Structure == GroupStructure.Communities;

    /// <summary>Whether there can be more than one kind of edge.</summary>
    internal bool HasKinds => UseWeights || UseLayers || UseTimes;

    /// <summary>Whether something is left for the description length to choose.</summary>
    internal bool IsOpen => Enum.GetValues<Quantity>().Any(LeavesOpen) || (HasKinds && SeparateDegrees is null);

    /// <summary>The cuts and the form of the degrees, taking the plainest for what is open.</summary>
    internal ModelChoice Choice => new([.. WeightCuts ?? []], SeparateDegrees ?? false) { TimeCuts = [.. TimeCuts ?? []] };

    /// <summary>This model of all times together.</summary>
    internal ModelOptions Timeless => this with { UseTimes = false, Window = null, TimeCuts = null };

    internal bool Uses(Quantity quantity) => quantity == Quantity.Weight ? UseWeights : UseTimes;

    /// <summary>Whether the description length is to choose the cuts.</summary>
    internal bool LeavesOpen(Quantity quantity) => Uses(quantity) && (quantity == Quantity.Weight ? WeightCuts : TimeCuts) is null;

    /// <summary>The edges that this model describes: all of them or, with times, the new ties.</summary>
    internal Network Described(Network network) => UseTimes ? NewTies.Of(network, Window, UseLayers) : network;

    /// <summary>The kind of each edge of a network that this model describes.</summary>
    internal EdgeKinds KindsOf(Network network) => new(Weighed(network), UseLayers, WeightCuts ?? [], TimeCuts ?? []);

    /// <summary>The network with the weights that this model sorts into bins.</summary>
    internal Network Weighed(Network network) =>
        UseWeights && RelativeWeights && network.HasWeights ? WeightPercentiles.Of(network, UseLayers) : network;

    /// <summary>This model with nothing left open.</summary>
    internal ModelOptions With(ModelChoice choice) => this with
    {
        WeightCuts = UseWeights ? choice.WeightCuts : null,
        TimeCuts = UseTimes ? choice.TimeCuts : null,
        SeparateDegrees = HasKinds ? choice.SeparateDegrees : null,
    };
}
