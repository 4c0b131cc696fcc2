using Sbm.Engine.Model;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Explanation;

/// <summary>Sets the attributes of a network against the groups of a division.</summary>
/// <param name="fitted">The network.</param>
/// <param name="division">Its groups.</param>
/// <param name="asked">The fit's model with what it chose left open, since each attribute may choose too.</param>
internal sealed class AttributeComparer(FittedNetwork fitted, Division division, ModelOptions asked)
{
    /// <summary>More values than this are names and not classes, and their table would be as long as the network.</summary>
    private const int MostClasses = 1000;

    /// <summary>The most chance, for one attribute, that any value is called enriched when none is. Less would miss more in small groups.</summary>
    private const double FalseAlarm = 0.05;

    // In a large network the slightest excess passes that test, so it must be large too: twice the overall share, or half way to all.
    private const double LeastRatio = 2;
    private const double LeastWayToAll = 0.5;

    private readonly int[] groupOf = division.Membership;
    private ModelFamily? family;

    public AttributeAgreement Compare(AttributeColumn column)
    {
        var values = new AttributeValues(column);
        var table = new CrossTable(Known(values).Select(node => (groupOf[node], values.Codes[node])));
        var isFew = values.Names.Count <= MostClasses;
        var hasClasses = isFew && !values.IsMeasurement;
        var hasNumbers = values.Numbers is not null && table.Total > 0;
        return new AttributeAgreement
        {
            Name = values.Name,
            IsMeasurement = values.IsMeasurement,
            Nodes = table.Total,
            DistinctValues = values.Names.Count,
            AdjustedMutualInformation = table.IsForced ? 0 : table.AdjustedMutualInformation(),
            VarianceExplained = hasNumbers ? VarianceExplained(values) : null,
            Bits = hasClasses ? BitsAsPartition(values) : null,
            Table = isFew
                ? [.. table.Cells.Select(cell => new ValueCount(cell.Group, values.Names[cell.Value], cell.Count))]
                : null,
            Enriched = hasClasses ? [.. Enriched(table, values)] : [],
            Summaries = hasNumbers ? [.. NumbersByGroup(values).Select(Summarise)] : null,
        };
    }

    private static IEnumerable<EnrichedValue> Enriched(CrossTable table, AttributeValues values) =>
        from cell in table.Cells
        let share = (double)cell.Count / table.GroupSizes[cell.Group]
        let overall = (double)table.ValueSizes[cell.Value] / table.Total
        where share >= Math.Min(LeastRatio * overall, overall + (LeastWayToAll * (1 - overall)))
        where table.Tail(cell) * table.GroupSizes.Count * table.ValueSizes.Count <= FalseAlarm
        orderby cell.Group, share descending
        select new EnrichedValue(cell.Group, values.Names[cell.Value], cell.Count, share, overall);

    private static NumberSummary Summarise(IGrouping<int, double> group)
    {
        double[] numbers = [.. group];
        return new NumberSummary(group.Key, numbers.Length, GroupLinks.Mean(numbers), numbers.Min(), GroupLinks.Median(numbers), numbers.Max());
    }

    /// <summary>The nodes that have both a value and a group.</summary>
    private IEnumerable<int> Known(AttributeValues values) => values.Known.Where(node => groupOf[node] != Division.None);

    private IEnumerable<IGrouping<int, double>> NumbersByGroup(AttributeValues values) =>
        Known(values).GroupBy(node => groupOf[node], values.NumberOf).OrderBy(group => group.Key);

    /// <summary>ε² = 1 − (variance within groups) / (variance of all), each with its degrees of freedom.</summary>
    private double VarianceExplained(AttributeValues values)
    {
        // Scaled, so that no square overflows.
        var scale = Math.Max(double.Epsilon, values.Numbers!.Max(Math.Abs));
        double Squares(IEnumerable<double> numbers)
        {
            var mean = numbers.Average(number => number / scale);
            return numbers.Sum(number => Math.Pow((number / scale) - mean, 2));
        }

        var groups = NumbersByGroup(values).ToList();
        double[] all = [.. groups.SelectMany(group => group)];
        var total = Squares(all);
        if (total == 0 || all.Length == groups.Count)
        {
            return 0;
        }

        return 1 - (groups.Sum(Squares) / (all.Length - groups.Count) / (total / (all.Length - 1)));
    }

    /// <summary>The nodes without a value are one more group, and types are kept apart.</summary>
    private double BitsAsPartition(AttributeValues values)
    {
        family ??= new ModelFamily(fitted.Network, asked);
        var groups = family.Plainest.Types.Separate(Array.ConvertAll(values.Codes, code => code - AttributeValues.Missing));
        var hierarchy = Hierarchy.Of([groups]);
        return family.Choose(hierarchy).Score(hierarchy).Bits;
    }
}
