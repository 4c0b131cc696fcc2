using System.Xml.Linq;
using Sbm.Engine;
using Sbm.Engine.Explanation;
using Sbm.Engine.Figures;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Posterior;
using Sbm.Tests.Service;

namespace Sbm.Tests.Figures;

public sealed class FigureOptionTests
{
    private static readonly Hierarchy Three = Hierarchy.FromLevels([Cliques.ThreeGroups]);
    private static readonly FigureSet Figures = FigureSet.OfFit(Cliques.Read(Cliques.WithAttributes), Three);

    [Fact]
    public void No_two_nodes_overlap_and_each_lies_in_the_disc_of_its_group()
    {
        var picture = new Picture(Figures, "network");

        static (double X, double Y, double Radius) Shape(XElement circle) =>
            (Picture.Number(circle, "cx"), Picture.Number(circle, "cy"), Picture.Number(circle, "r"));
        var dots = Enumerable.Range(0, 30).Select(node => Shape(picture.Titled($"n{node}"))).ToList();
        foreach (var (node, dot) in dots.Index())
        {
            var disc = Shape(picture.All("circle").Single(circle => (string)circle.Attribute("data-joins") == $"{node / 10}"));
            Assert.InRange(double.Hypot(dot.X - disc.X, dot.Y - disc.Y), 0, disc.Radius - dot.Radius);
            Assert.All(dots[..node], other =>
                Assert.True(double.Hypot(dot.X - other.X, dot.Y - other.Y) > dot.Radius + other.Radius));
        }
    }

    [Theory]
    [InlineData("network")]
    [InlineData("hierarchy")]
    public void Nodes_are_coloured_by_an_attribute_whose_values_the_legend_gives(string name)
    {
        var picture = new Picture(Figures, name, new FigureOptions { ColorBy = "age" });

        string Colour(int node) => picture.Titled($"n{node}: {20 + (node % 10)}.5").Attribute("fill").Value;
        Assert.Equal(Colour(0), Colour(10));
        Assert.NotEqual(Colour(0), Colour(9));
        Assert.Contains("≥ 20.5", picture.Texts);
        Assert.Contains("team B", new Picture(Figures, name, new FigureOptions { ColorBy = "team" }).Texts);
        Assert.Contains(
            "team, age", Assert.Throws<InvalidInputException>(() => Figures.Draw(name, new() { ColorBy = "size" })).Message);
    }

    [Theory]
    [InlineData("network")]
    [InlineData("hierarchy")]
    public void A_doubtful_node_is_a_pie(string name)
    {
        GroupProbability[] Marginal(int node) =>
            node == 0 ? [new(1, 0.5), new(0, 0.25), new(7, 0.25)] : [new(node / 10, 1)];
        var figures = FigureSet.OfGroups(
            new FittedNetwork(Cliques.Read(Cliques.Three), Three, new()) { Certainties = [new(Marginal)] });

        var picture = new Picture(figures, name);

        Assert.Equal(3, picture.Titled("n0 (in this group in 25% of draws)").Elements().Attributes(
            "fill").Select(fill => fill.Value).Distinct().Count());
        Assert.Equal("circle", picture.Titled("n1").Name.LocalName);
    }

    [Theory]
    [InlineData("network")]
    [InlineData("hierarchy")]
    [InlineData("matrix")]
    public void A_figure_for_a_paper_has_names_for_groups_and_no_title(string name)
    {
        var picture = new Picture(
            Figures, name, new FigureOptions { Title = false, GroupNames = new Dictionary<int, string> { [1] = "<Left>" } });

        Assert.Contains("<Left> (1): 10 nodes", picture.Texts);
        Assert.DoesNotContain(picture.All("title").First().Value, picture.Texts);
        Assert.DoesNotContain(picture.Texts, text => text.EndsWith('.'));
    }

    [Theory]
    [InlineData("network")]
    [InlineData("hierarchy")]
    public void Whole_names_are_not_cut(string name)
    {
        const string Long = "Bombus terrestris subspecies audax (Harris, 1776)";
        var figures = FigureSet.OfFit(Network.FromEdges([Long, "other"], [(0, 1)], directed: false), Hierarchy.OneGroup(2));

        Assert.DoesNotContain(Long, new Picture(figures, name).Texts);
        Assert.Contains(Long, new Picture(figures, name, new FigureOptions { WholeNames = true }).Texts);
    }

    [Fact]
    public void The_matrix_shows_the_weights_and_layers_that_the_model_uses()
    {
        static List<string> Texts(string network, ModelOptions model) =>
            new Picture(FigureSet.OfGroups(new(Cliques.Read(network), Hierarchy.FromLevels([RicherNetworks.Camps]), model)),
                "matrix").Texts;

        Assert.Superset(new HashSet<string> { "Typical weight (the median)", "8", "−1" },
            Texts(RicherNetworks.Weighted, new() { UseWeights = true }).ToHashSet());
        Assert.Superset(new HashSet<string> { "Layer friend", "Layer enemy" },
            Texts(RicherNetworks.Layered, new() { UseLayers = true }).ToHashSet());
        Assert.DoesNotContain("Layer friend", Texts(RicherNetworks.Layered, new()));
    }

    [Fact]
    public void One_group_for_each_type_is_drawn_as_no_structure()
    {
        var figures = FigureSet.OfGroups(
            new(Cliques.Read(RicherNetworks.TwoMode), Hierarchy.OneGroup(54), new() { UseTypes = true }));

        Assert.Contains("2 groups, one for each type of node: no structure.", new Picture(figures, "hierarchy").Description);
        Assert.All(figures.Names, name =>
            Assert.Contains(new Picture(figures, name).Texts, text => text.EndsWith("insect", StringComparison.Ordinal)));
    }
}
