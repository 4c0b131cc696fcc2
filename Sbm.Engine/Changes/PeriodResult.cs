namespace Sbm.Engine.Changes;

/// <summary>The periods of a fit that used times, and what changed from each to the next.</summary>
public sealed class PeriodResult
{
    internal PeriodResult(IReadOnlyList<Period> periods, IReadOnlyList<PeriodChange> changes) => (Periods, Changes) = (periods, changes);

    /// <summary>The periods, from the earliest.</summary>
    public IReadOnlyList<Period> Periods { get; }

    /// <summary>One for each period after the first.</summary>
    public IReadOnlyList<PeriodChange> Changes { get; }

    /// <summary>The finding in plain sentences, with a line for each change.</summary>
    public string Summary => ChangeSentences.Summary(this);
}

/// <summary>A span of time in which the edges follow one pattern.</summary>
public sealed class Period
{
    internal Period()
    {
    }

    /// <summary>The start of its first window, in the form of the network's times.</summary>
    public string From { get; internal init; } = "";

    /// <summary>The time of its last edge, in the same form.</summary>
    public string To { get; internal init; } = "";

    /// <summary>Its edges, lasting and repeated ones included.</summary>
    public int EdgeCount { get; internal init; }

    /// <summary>The number of its communities.</summary>
    public int Count => Membership.Where(community => community >= 0).Distinct().Count();

    /// <summary>Each node's community, under a number that carries over from the period before. It is −1 for a node in none, such as one with no edge then.</summary>
    public IReadOnlyList<int> Membership { get; internal init; } = [];

    /// <summary>Its first and last windows, as briefly as a sentence can name them.</summary>
    internal (string First, string Last) Labels { get; init; }
}

/// <summary>What happened at the start of a period.</summary>
public sealed class PeriodChange
{
    internal PeriodChange()
    {
    }

    /// <summary>The start of the later period.</summary>
    public string At { get; internal init; } = "";

    /// <summary>How many more bits the network would take without this cut. Each doubles the odds that something changed.</summary>
    public double BitsSaved { get; internal init; }

    /// <summary>The nodes that are in a community in both periods, and not in the same.</summary>
    public IReadOnlyList<Mover> Movers { get; internal init; } = [];

    /// <summary>What merged, split and moved, in words.</summary>
    public string Sentence { get; internal init; } = "";
}

/// <summary>A node that changed its group.</summary>
/// <param name="Node">The node's name.</param>
/// <param name="From">Its earlier group.</param>
/// <param name="To">Its later group.</param>
public readonly record struct Mover(string Node, int From, int To);
