using Sbm.Engine.Explanation;
using Sbm.Engine.Posterior.Alignment;

namespace Sbm.Engine.Changes;

/// <summary>Numbers the groups of one division as those of another, so that as few nodes as possible change their number.</summary>
internal static class Renumbering
{
    /// <summary>
    /// Both give a group, or none, to the same nodes. Each of the <paramref name="count"/> groups of <paramref name="later"/>
    /// gets the number of its match, or none.
    /// </summary>
    public static int[] Match(IReadOnlyList<int> earlier, IReadOnlyList<int> later, int count)
    {
        var table = CrossTable.OfPlaced(later, earlier);
        List<Overlap> cells = [.. table.Cells.Select(cell => new Overlap(cell.Group, cell.Value, cell.Count))];
        int[] numbers = [.. Enumerable.Repeat(Division.None, count)];
        foreach (var match in Matching.Heaviest(cells, count, earlier.Max() + 1))
        {
            numbers[match.Row] = match.Column;
        }

        return numbers;
    }

    /// <summary>Each node's number, where the groups that have none yet take new ones from <paramref name="firstFree"/> on.</summary>
    public static int[] Apply(int[] numbers, IReadOnlyList<int> membership, int firstFree)
    {
        var complete = Array.ConvertAll(numbers, number => number == Division.None ? firstFree++ : number);
        return [.. membership.Select(group => group == Division.None ? group : complete[group])];
    }
}
