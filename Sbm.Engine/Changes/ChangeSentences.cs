using Sbm.Engine.Explanation;
using static Sbm.Engine.Words;

namespace Sbm.Engine.Changes;

/// <summary>Periods and their changes in plain words.</summary>
internal static class ChangeSentences
{
    private const int MostEventsNamed = 4;
    private const int MostNumbersNamed = 6;

    public static string Summary(PeriodResult result)
    {
        if (result.Periods is [var only])
        {
            return $"No change was found {Span(only, only, "from")}: no cut in time makes the network briefer to describe.";
        }

        var periods = result.Periods.Select(period => $"{Span(period, period)} ({Count(period.Count, "community")})");
        return string.Join('\n', [$"Time falls into {result.Periods.Count} periods: {List(periods)}.", .. result.Changes.Select(change => change.Sentence)]);
    }

    /// <summary>Such as "2010 to 2015". The opening word is for a span of several windows.</summary>
    public static string Span(Period first, Period last, string? opening = null) => first.Labels.First == last.Labels.Last
        ? Paragraph(opening is null ? null : "in", first.Labels.First)
        : Paragraph(opening, first.Labels.First, "to", last.Labels.Last);

    public static string Of(Period before, Period after, double bitsSaved)
    {
        var flows = before.Membership.Zip(after.Membership).ToList();
        var table = CrossTable.OfPlaced(before.Membership, after.Membership);

        // A community goes where most of its nodes go, and comes from where most of its nodes come from.
        var merges = Several(table.Cells.Where(cell => 2 * cell.Count > table.GroupSizes[cell.Group]), cell => cell.Value);
        var splits = Several(table.Cells.Where(cell => 2 * cell.Count > table.ValueSizes[cell.Value]), cell => cell.Group);
        var moved = table.Cells.Where(cell => cell.Group != cell.Value).Except(merges.Concat(splits).SelectMany(cells => cells)).Sum(cell => cell.Count);
        var (joined, left) = (flows.Count(node => node is (Division.None, not Division.None)), flows.Count(node => node is (not Division.None, Division.None)));
        List<string> events =
        [
            .. merges.Select(cells => $"communities {Numbers(cells.Select(cell => cell.Group))} merged into {cells.Key}"),
            .. splits.Select(cells => $"community {cells.Key} split into {Numbers(cells.Select(cell => cell.Value))}"),
        ];
        if (events.Count > MostEventsNamed)
        {
            (int Count, string Noun)[] kinds = [(merges.Count, "merger"), (splits.Count, "split")];
            events = [$"there were {List(kinds.Where(kind => kind.Count > 0).Select(kind => Count(kind.Count, kind.Noun)))}"];
        }

        events.AddRange(moved > 0 ? [$"{Count(moved, events.Count > 0 ? "other node" : "node")} moved to another community"] : []);
        var happened = events.Count > 0 ? string.Join("; ", events) : "the pattern of links changed, but no node moved to another community";
        return Paragraph(
            $"From {after.Labels.First}, {happened}.",
            joined > 0 ? $"{Count(joined, "node")} joined." : null,
            left > 0 ? $"{Count(left, "node")} left." : null,
            bitsSaved >= 0 ? $"This cut saves {Bits(bitsSaved)}{Odds(bitsSaved)}." : "The network is described more briefly without this cut.");
    }

    private static List<IGrouping<int, CrossTable.JointCount>> Several(IEnumerable<CrossTable.JointCount> cells, Func<CrossTable.JointCount, int> shared) =>
        [.. cells.GroupBy(shared).Where(set => set.Count() > 1)];

    private static string Numbers(IEnumerable<int> communities) => communities.Select(number => $"{number}").ToList() switch
    {
        { Count: <= MostNumbersNamed } all => List(all),
        var all => List([.. all.Take(MostNumbersNamed - 1), $"{all.Count - MostNumbersNamed + 1} more"]),
    };
}
