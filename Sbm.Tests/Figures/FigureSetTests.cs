using System.Globalization;
using Sbm.Engine;
using Sbm.Engine.Figures;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Search;

namespace Sbm.Tests.Figures;

public sealed class FigureSetTests
{
    private static readonly Network Triangles = Network.FromEdges(6, [(0, 1), (1, 2), (2, 0), (2, 3), (3, 4), (4, 5), (5, 3)], directed: false);

    [Fact]
    public void A_sample_is_drawn_the_same_in_any_culture_and_the_culture_is_left_as_it_was()
    {
        var figures = FigureSet.OfSample(Triangles, BlockModel.Sample(Triangles, new() { Chains = 2, Samples = 20, Thin = 1 }));
        var expected = figures.Names.Select(name => figures.Draw(name)).ToList();
        var commas = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "−" } };

        CultureInfo.CurrentCulture = commas;

        Assert.Equal(["hierarchy", "matrix", "network", "groups", "trace"], figures.Names);
        Assert.Equal(expected, figures.Names.Select(name => figures.Draw(name)));
        Assert.Same(commas, CultureInfo.CurrentCulture);
    }

    [Fact]
    public void Communities_that_are_drawn_as_dots_carry_their_own_numbers_and_names()
    {
        const int Half = 1600;
        var rings = Enumerable.Range(0, 2 * Half).Select(node => (node, (node / Half * Half) + ((node + 1) % Half)));
        var network = Network.FromEdges(2 * Half, [.. rings, (0, Half)], directed: false);
        var fit = BlockModel.Fit(network, new() { Structure = GroupStructure.Communities, MinGroups = 2, MaxGroups = 2, Effort = Effort.Fast });
        var figures = FigureSet.OfCommunities(network, fit, BlockModel.FindCommunities(network, fit, count: 2, TestContext.Current.CancellationToken));

        var picture = new Picture(figures, "network", new FigureOptions { GroupNames = new Dictionary<int, string> { [0] = "Left" } });

        Assert.Equal(["Left", "1"], picture.Texts.Where(text => text == "Left" || text.All(char.IsDigit)).Distinct());
        Assert.Contains("a dot is a community, and is larger the more nodes it has.", picture.Description);
    }

    [Fact]
    public void A_hierarchy_of_another_network_is_refused()
    {
        var refusal = Assert.Throws<InvalidInputException>(() => FigureSet.OfFit(Triangles, Hierarchy.FromLevels([[0, 0, 1]])));

        Assert.Equal("invalid-partition", refusal.Code);
    }
}
