using Sbm.Api.Models;
using Sbm.Engine.Changes;

namespace Sbm.Api.Results;

/// <summary>The periods of a job that used times.</summary>
/// <param name="Summary">The finding in plain sentences, with a line for each change.</param>
/// <param name="Nodes">The names of the nodes, in the order of each membership.</param>
/// <param name="Periods">The periods, from the earliest.</param>
/// <param name="Changes">One for each period after the first.</param>
internal sealed record PeriodsResponse(
    string Summary, IReadOnlyList<string> Nodes, IReadOnlyList<PeriodResponse> Periods, IReadOnlyList<ChangeResponse> Changes)
{
    public static PeriodsResponse Of(PeriodResult found, IReadOnlyList<string> nodes) => new(
        found.Summary,
        nodes,
        [.. found.Periods.Select(period =>
            new PeriodResponse(TimeField.Write(period.From), TimeField.Write(period.To), period.EdgeCount, period.Count, period.Membership))],
        [.. found.Changes.Select(change => new ChangeResponse(TimeField.Write(change.At), change.BitsSaved, change.Sentence, change.Movers))]);

    public Table ToTable() => new(
        ["node", .. Periods.Select(period => FormattableString.Invariant($"from {period.From}"))],
        Nodes.Select((name, node) => (object?[])[name, .. Periods.Select(period => (object)period.Membership[node])]));
}

/// <summary>A span of time in which the edges follow one pattern.</summary>
/// <param name="From">The start of its first window: a number or a date, as the times are.</param>
/// <param name="To">The time of its last edge.</param>
/// <param name="EdgeCount">Its edges, lasting and repeated ones included.</param>
/// <param name="Count">The number of its communities.</param>
/// <param name="Membership">Each node's community, whose number carries over from the period before, or -1 for a node in none.</param>
internal sealed record PeriodResponse(object From, object To, int EdgeCount, int Count, IReadOnlyList<int> Membership);

/// <summary>What happened at the start of a period.</summary>
/// <param name="At">The start of that period.</param>
/// <param name="BitsSaved">How many more bits the network would take without this cut.</param>
/// <param name="Sentence">What merged, split and moved, in words.</param>
/// <param name="Movers">The nodes that are in a community in both periods, and not in the same.</param>
internal sealed record ChangeResponse(object At, double BitsSaved, string Sentence, IReadOnlyList<Mover> Movers);

/// <summary>The periods in a few numbers. The route periods has their communities.</summary>
/// <param name="Count">The number of periods.</param>
/// <param name="BitsSaved">What each of timeCuts saves.</param>
/// <param name="Summary">What changed, and when.</param>
internal sealed record PeriodOverview(int Count, IReadOnlyList<double> BitsSaved, string Summary)
{
    public static PeriodOverview Of(PeriodResult found) => new(found.Periods.Count, [.. found.Changes.Select(change => change.BitsSaved)], found.Summary);
}
