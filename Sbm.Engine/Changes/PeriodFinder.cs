using Sbm.Engine.Communities;
using Sbm.Engine.Explanation;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Changes;

/// <summary>
/// Finds each period's communities. A group of the fit is a set of nodes with one history, and a community is the groups that
/// belong together at the time. Nodes move only with their groups, since one node's edges in one period are mostly chance.
/// </summary>
internal sealed class PeriodFinder(FittedNetwork fitted, CancellationToken cancellation)
{
    private readonly Network ties = fitted.Model.Described(fitted.Network);
    private readonly double[] cuts = fitted.Model.Choice.TimeCuts;
    private readonly List<Period> periods = [];

    private EdgeTimes Times => fitted.Network.Times!;

    private TimeWindow? Window => ties.Times!.Window;

    public PeriodResult Find()
    {
        var ranks = Quantity.Time.RanksIn(ties);
        var bounds = ranks.Bounds(cuts);
        var periodOfEdges = Array.ConvertAll(Times.Numbers, PeriodOf);
        for (var period = 0; period <= cuts.Length; period++)
        {
            var edges = fitted.Network.KeepEdges(edge => periodOfEdges[edge] == period);
            var (first, last) = (ranks.Values[bounds[period]], edges.Times!.Numbers.Max());
            var communityOf = CommunitiesOf(ties.SelectEdges([.. ranks.EdgesBetween(bounds[period], bounds[period + 1])]), edges.TouchedNodes());
            periods.Add(new Period
            {
                From = Times.Text(first),
                To = Times.Text(last),
                Labels = (Label(first), Label(last)),
                EdgeCount = edges.EdgeCount,
                Membership = periods.Count == 0 ? communityOf : NumberedAsBefore(communityOf),
            });
        }

        var savings = new ModelFamily(ties, fitted.Model).Savings(Quantity.Time, fitted.Hierarchy, fitted.Model.Choice);
        return new(periods, [.. savings.Select((bits, cut) => Change(periods[cut], periods[cut + 1], bits))]);
    }

    private int PeriodOf(double time) =>
        double.IsNaN(time) ? -1 : Array.BinarySearch(cuts, Window?.StartOf(time) ?? time) is var found && found < 0 ? ~found : found + 1;

    private string Label(double time) => Window?.Label(time) ?? Times.Text(time).Replace('T', ' ');

    /// <summary>Numbered from the largest. A node whose ties all began earlier still has the community of its group.</summary>
    private int[] CommunitiesOf(Network newTies, bool[] isActive)
    {
        var found = CommunityFinder.Find(newTies, fitted.Hierarchy, fitted.Model, count: null, cancellation).CommunityOf;
        if (cuts.Length == 0)
        {
            return found;
        }

        // A group may lie in parts of the network that no path joins, and those are not one community.
        var partOf = newTies.Components();
        var groupOf = fitted.Tree[0].Membership;
        var placed = Enumerable.Range(0, found.Length).Where(node => found[node] != Division.None).ToList();
        Dictionary<TKey, int> Commonest<TKey>(Func<int, TKey> keyOf)
            where TKey : notnull => placed.GroupBy(keyOf, node => found[node]).ToDictionary(
                set => set.Key, set => set.CountBy(community => community).MaxBy(votes => (votes.Value, -votes.Key)).Key);

        var (ofPiece, ofGroup) = (Commonest(node => (groupOf[node], partOf[node])), Commonest(node => groupOf[node]));
        int[] communityOf = [.. groupOf.Select((group, node) => !isActive[node]
            ? Division.None
            : ofPiece.GetValueOrDefault((group, partOf[node]), ofGroup.GetValueOrDefault(group, Division.None)))];
        var ranks = communityOf.Where(community => community != Division.None).CountBy(community => community)
            .OrderByDescending(size => (size.Value, -size.Key)).Index().ToDictionary(ranked => ranked.Item.Key, ranked => ranked.Index);
        return Array.ConvertAll(communityOf, community => ranks.GetValueOrDefault(community, Division.None));
    }

    /// <summary>A community that the last period lacked takes the number that it had earlier, if most of its nodes had one that is free.</summary>
    private int[] NumberedAsBefore(int[] communityOf)
    {
        var numbers = Renumbering.Match(periods[^1].Membership, communityOf, communityOf.Max() + 1);
        foreach (var earlier in periods.SkipLast(1).Reverse())
        {
            var table = new CrossTable(communityOf.Zip(earlier.Membership));
            foreach (var (community, number, shared) in table.Cells.Where(cell => cell.Group != Division.None && numbers[cell.Group] == Division.None))
            {
                var isSame = 2 * shared > Math.Max(table.GroupSizes[community], table.ValueSizes[number]);
                numbers[community] = isSame && !numbers.Contains(number) ? number : Division.None;
            }
        }

        return Renumbering.Apply(numbers, communityOf, firstFree: periods.Max(period => period.Membership.Max()) + 1);
    }

    private PeriodChange Change(Period before, Period after, double bitsSaved) => new()
    {
        At = after.From,
        BitsSaved = bitsSaved,
        Movers = [.. fitted.Network.NodeNames.Select((name, node) => new Mover(name, before.Membership[node], after.Membership[node]))
            .Where(mover => mover.From != mover.To && Math.Min(mover.From, mover.To) != Division.None)],
        Sentence = ChangeSentences.Of(before, after, bitsSaved),
    };
}
