using Sbm.Engine;
using Sbm.Engine.Figures;
using Sbm.Engine.Figures.Drawing;
using Sbm.Engine.Model;
using Sbm.Tests.Service;

namespace Sbm.Tests.Figures;

public sealed class LegibilityTests
{
    [Theory]
    [InlineData(40.70, 0.001, "≥ 40.7")]
    [InlineData(2003, 1, "≥ 2003")]
    [InlineData(123456.1, 0.01, "≥ 123456.1")]
    public void Close_values_differ_in_a_key(double least, double step, string first)
    {
        var key = Shading.OfQuantiles([.. Enumerable.Range(0, 30).Select(index => least + (index * step))]).Key;

        Assert.Equal(first, key[0].Label);
        Assert.Distinct(key.Select(shade => shade.Label));
    }

    [Fact]
    public void Layers_stand_in_their_own_order_on_one_scale_and_can_be_chosen()
    {
        // Hour h has h edges, and the file begins with the last.
        var rows = from hour in Enumerable.Range(1, 12).Reverse() from edge in Enumerable.Range(0, hour) select $"a{edge},b{edge},{hour}";
        var network = Cliques.Read(string.Join('\n', ["source,target,layer", .. rows]));
        var figures = FigureSet.OfGroups(new(network, Hierarchy.OneGroup(24), new() { UseLayers = true }));
        List<string> Texts(params string[] layers) => new Picture(figures, "matrix", new FigureOptions { Layers = layers is [] ? null : layers }).Texts;
        static bool IsHeading(string text) => text.StartsWith("Layer ", StringComparison.Ordinal);

        Assert.Equal(Enumerable.Range(5, 8).Select(hour => $"Layer {hour}"), Texts().Where(IsHeading));
        Assert.Equal(["Layer 12", "Layer 1"], Texts("12", "1").Where(IsHeading));
        Assert.Equal(2, Texts("12", "1").Count(text => text.EndsWith("–12", StringComparison.Ordinal)));
        Assert.Contains("'13'", Assert.Throws<InvalidInputException>(() => Texts("13")).Message);
    }

    [Fact]
    public void A_group_with_light_edges_keeps_some_in_a_dense_figure()
    {
        var rows = from left in Enumerable.Range(0, 60)
                   from right in Enumerable.Range(0, left)
                   where left / 30 == right / 30
                   select $"{right},{left},{(left < 30 ? 100 : 1) + (left * right % 17)}";
        var network = Cliques.Read(string.Join('\n', ["source,target,weight", .. rows]));

        var choice = new EdgeChoice(new(network, Hierarchy.OneGroup(60), new() { UseWeights = true, WeightCuts = [50] }));

        var ends = Enumerable.Range(0, choice.Count).SelectMany(turn => new[] { network.Sources[choice[turn]], network.Targets[choice[turn]] });
        Assert.Equal(60, ends.CountBy(node => node).Count(node => node.Value >= 6));
        Assert.InRange(choice.Count, 180, 360);
    }

    [Fact]
    public void A_long_name_lies_on_no_disc_and_gives_way_to_a_number()
    {
        var rows = from left in Enumerable.Range(0, 120) from right in Enumerable.Range(0, left) where left / 6 == right / 6 select $"{right} {left}";
        var figures = FigureSet.OfFit(Cliques.Read(string.Join('\n', rows)), Hierarchy.FromLevels([[.. Enumerable.Range(0, 120).Select(node => node / 6)]]));
        var names = Enumerable.Range(0, 20).ToDictionary(group => group, group => $"Mid-Western Conference {group}");

        var picture = new Picture(figures, "network", new FigureOptions { GroupNames = names, Title = false });

        var titles = picture.All("text").Where(text => (string)text.Attribute("font-weight") == "bold").DistinctBy(text => text.Value).ToList();
        Assert.Equal(20, titles.Count);
        Assert.All(
            from title in titles
            where names.ContainsValue(title.Value)
            from disc in picture.All("circle").Where(circle => circle.Attribute("data-joins") is not null)
            let across = Math.Abs(Picture.Number(title, "x") - Picture.Number(disc, "cx")) - (Labels.Width(title.Value, 15) / 2)
            select double.Hypot(Math.Max(0, across), Picture.Number(title, "y") - Picture.Number(disc, "cy")) - Picture.Number(disc, "r"),
            gap => Assert.True(gap > 0));
    }
}
