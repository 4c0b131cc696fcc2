namespace Sbm.Engine.Search;

internal enum StepKind
{
    /// <summary>Begin a cycle from clusters of nodes that link to each other.</summary>
    CommunityStart,

    /// <summary>Begin a cycle from clusters of nodes that link to the same others.</summary>
    RoleStart,

    /// <summary>Begin a cycle from clusters of nodes that link to each other, with the sides of a bipartite cluster apart.</summary>
    SidedStart,

    /// <summary>Begin a cycle from the better of the last two.</summary>
    BetterStart,

    /// <summary>Begin a cycle from the user's hierarchy.</summary>
    GivenStart,

    /// <summary>Set starts from the edges of single kinds against the present one.</summary>
    KindStart,

    /// <summary>Choose the cuts between bins of weight roughly.</summary>
    Recut,

    /// <summary>Choose the cuts and the form of the degrees that suit the present hierarchy.</summary>
    ChooseModel,

    /// <summary>Go back to the best hierarchy, and put in a level that merges nothing, for the next rounds to fill.</summary>
    InsertLevel,

    /// <summary>Some rounds of the <see cref="Refiner"/>.</summary>
    Anneal,

    /// <summary>Go back to the best hierarchy, and give it the last round of a cooling unless it has had that.</summary>
    Polish,
}

/// <summary>The work between two checkpoints. Work is counted in plain rounds, which have <see cref="Round.PlainNodeSweeps"/> and no regrouping.</summary>
internal sealed record Step(StepKind Kind, params Round[] Rounds)
{
    /// <summary>For a start: how many rungs finer than the ladder's most promising one it begins.</summary>
    public int FinerBy { get; init; } = 1;

    /// <summary>For a start: whether splits build the upper levels afresh, in place of the ladder's.</summary>
    public bool DropsUpperLevels { get; init; }

    /// <summary>For a start: see <see cref="Ladder.WarmSweeps"/>.</summary>
    public int WarmSweeps { get; init; }

    /// <summary>Whether it only cools a little further, which is needless once the groups have settled.</summary>
    public bool IsOnlyWarm => Kind == StepKind.Anneal && Rounds.All(round => round is { Temperature: > 0, TrialsPerGroup: 0 });

    public double Work => Kind switch
    {
        StepKind.Anneal or StepKind.Polish => Rounds.Sum(round => round.Work),
        StepKind.BetterStart or StepKind.KindStart => 8,
        StepKind.Recut or StepKind.InsertLevel => 1,
        StepKind.ChooseModel => 2,
        _ => 4,
    };
}

/// <summary>One pass of every kind of move over every level.</summary>
/// <param name="Temperature">1 is that of the posterior, and at 0 only gains are taken.</param>
/// <param name="NodeSweeps">How often each node is visited.</param>
/// <param name="TrialsPerGroup">How many trials the <see cref="Regrouper"/> makes, for each group.</param>
internal readonly record struct Round(double Temperature, int NodeSweeps, double TrialsPerGroup)
{
    public const int PlainNodeSweeps = 3;
    public const double WorkOfTrialPerGroup = 8;

    /// <summary>The levels below this one are left as they are.</summary>
    public int FirstLevel { get; init; }

    /// <summary>Whether the <see cref="SiblingMerger"/> takes part.</summary>
    public bool MergesSiblings { get; init; }

    /// <summary>Above 0, the round ends with merges until none pays, of each group with so many others: see <see cref="PairMerger"/>.</summary>
    public int MergePartners { get; init; }

    /// <summary>A pass that moves less than this share of the nodes is idle: see <see cref="Backoff"/>.</summary>
    public double IdleShare { get; init; }

    public double Work => 0.5 + (0.5 * NodeSweeps / PlainNodeSweeps) + (TrialsPerGroup * WorkOfTrialPerGroup);
}
