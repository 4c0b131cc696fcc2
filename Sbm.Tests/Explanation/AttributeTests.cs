using Sbm.Engine;
using Sbm.Engine.Explanation;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Tests.Service;

namespace Sbm.Tests.Explanation;

public sealed class AttributeTests
{
    private static readonly FittedNetwork Fitted = new(
        Cliques.Read(Cliques.Three), Hierarchy.FromLevels([Cliques.ThreeGroups]), new());

    /// <summary>The expected values are those of scikit-learn's adjusted_mutual_info_score.</summary>
    [Theory]
    [InlineData(30, 10, 7, 0.5889403911)]
    [InlineData(1000, 37, 100, 0.7455110581)]
    [InlineData(100_000, 30_000, 21_000, 0.6706182186)]
    [InlineData(30, 30, 7, 0)]
    [InlineData(30, 10, 1, 0)]
    [InlineData(30, 30, 30, 1)]
    public void Adjusted_mutual_information_is_as_scikit_learn_has_it(int nodes, int groupSize, int classSize, double expected)
    {
        var table = new CrossTable(Enumerable.Range(0, nodes).Select(node => (node / groupSize, node / classSize)));

        Assert.Equal(expected, table.AdjustedMutualInformation(), 1e-8);
    }

    [Fact]
    public void An_attribute_that_is_the_groups_takes_the_bits_of_the_fit_and_is_enriched_in_each()
    {
        var attribute = Compare(node => $"team {node / 10}");

        Assert.Equal(1, attribute.AdjustedMutualInformation);
        Assert.Equal(BlockModel.Score(Fitted.Network, Fitted.Hierarchy).Bits, attribute.Bits.Value, 9);
        Assert.Equal(["team 0", "team 1", "team 2"], attribute.Enriched.Select(cell => cell.Value));
        Assert.All(attribute.Table, cell => Assert.Equal(10, cell.Count));
    }

    [Fact]
    public void Random_values_are_seldom_called_enriched()
    {
        var random = new Random(1);

        var alarms = Enumerable.Range(0, 200).Count(_ => Compare(_ => $"class {random.Next(4)}").Enriched.Count > 0);

        Assert.InRange(alarms, 0, 10);
    }

    [Fact]
    public void Measurements_get_a_summary_for_each_group_without_the_nodes_that_lack_one()
    {
        var attribute = Compare(node => node == 0 ? null : $"{node}.5");

        Assert.Equal((true, 29, null), (attribute.IsMeasurement, attribute.Nodes, attribute.Bits));
        Assert.Equal(new NumberSummary(1, 10, 15, 10.5, 15, 19.5),
            attribute.Summaries[1] with { Mean = Math.Round(attribute.Summaries[1].Mean, 9) });
        Assert.Equal(1 - (225.0 / 26 / (2030.0 / 28)), attribute.VarianceExplained.Value, 9);
    }

    [Theory]
    [InlineData("1.7e308", "-1.7e308")]
    [InlineData("0", "0")]
    [InlineData("2.5", "")]
    public void Extreme_and_constant_numbers_give_finite_figures(string even, string odd)
    {
        var attribute = Compare(node => node % 2 == 0 ? even : odd is "" ? null : odd);

        Assert.All(
            [attribute.AdjustedMutualInformation, attribute.VarianceExplained.Value,
                attribute.Summaries[0].Mean, attribute.Summaries[0].Median],
            figure => Assert.True(double.IsFinite(figure)));
    }

    private static AttributeAgreement Compare(Func<int, string> valueOf) =>
        new AttributeComparer(Fitted, Fitted.Levels[0], Fitted.Model).Compare(new AttributeColumn("x", [.. Enumerable.Range(0, 30).Select(valueOf)]));
}
