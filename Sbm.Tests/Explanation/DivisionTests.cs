using Sbm.Api.Results;
using Sbm.Engine.Explanation;
using Sbm.Engine.Figures;
using Sbm.Engine.Model;
using Sbm.Engine.Posterior;
using Sbm.Tests.Figures;
using Sbm.Tests.Service;

namespace Sbm.Tests.Explanation;

/// <summary>Divisions that are no level of a fit.</summary>
public sealed class DivisionTests
{
    private static readonly FittedNetwork Fitted = new(Cliques.Read(Cliques.WithAttributes), Hierarchy.FromLevels([Cliques.ThreeGroups]), new());

    /// <summary>The last two cliques, numbered against the order of their nodes. The first is in no group.</summary>
    private static readonly Division Partial = new("the camps", 2, () => [.. Cliques.ThreeGroups.Select(clique => clique == 0 ? Division.None : 2 - clique)]);

    [Fact]
    public void Tables_leave_out_the_nodes_in_no_group()
    {
        var blocks = BlocksResponse.Of(Fitted, Partial, members: 1);
        var team = new AttributeComparer(Fitted, Partial, Fitted.Model).Compare(Fitted.Network.Attributes.Single(attribute => attribute.Name == "team"));

        Assert.Equal([(10, "n20"), (10, "n10")], blocks.Groups.Select(group => (group.Size, group.Members[0])));
        Assert.Equal([(0, 0, 45), (0, 1, 1), (1, 1, 45)], blocks.EdgeCounts.Select(edges => (edges.Source, edges.Target, edges.Count)));
        Assert.All(GroupProfiler.Describe(Fitted, Partial), group => Assert.StartsWith("A community of 10 nodes.", group.Sentence));
        Assert.Equal((20, 1), (team.Nodes, team.AdjustedMutualInformation));
    }

    [Fact]
    public void The_weights_of_edges_to_nodes_in_no_group_are_left_out()
    {
        var network = Cliques.Read(RicherNetworks.Weighted);
        var links = new GroupLinks(network, [.. RicherNetworks.Camps.Select(camp => camp == 0 ? 0 : Division.None)]);

        Assert.Equal(Enumerable.Repeat(8.0, 12 * 11 / 2), links.Weights(Assert.Single(links.Pairs)));
    }

    [Theory]
    [InlineData("hierarchy")]
    [InlineData("matrix")]
    [InlineData("network")]
    public void Figures_show_the_nodes_in_no_group_apart_and_without_doubt(string name)
    {
        IReadOnlyList<GroupProbability> MarginalOf(int node) => node < 10 ? [] : [new(Partial.Membership[node], 1)];

        var picture = new Picture(FigureSet.OfGroups(Fitted, Partial with { Certainty = new(MarginalOf) }), name);

        Assert.Contains("2 groups", picture.Description);
        Assert.NotNull(picture.Titled("In no group of the camps: 10 nodes"));
        Assert.NotNull(picture.Titled("Group 1 of the camps: 10 nodes"));
        Assert.DoesNotContain("in this group in", picture.Svg);
    }

    [Fact]
    public void Groups_may_mix_the_types_that_the_model_keeps_apart()
    {
        var network = Cliques.Read(RicherNetworks.TwoMode);
        var fitted = new FittedNetwork(network, Hierarchy.OneGroup(54), new() { UseTypes = true });
        var modules = new Division("the modules", 3, () => [.. Enumerable.Range(0, 54).Select(node => node < 24 ? node / 8 : (node - 24) / 10)])
        {
            Types = fitted.Types,
        };
        var figures = FigureSet.OfGroups(fitted, modules);

        Assert.Equal(["plant", "insect"], fitted.Levels[0].TypeNamesOfGroups());
        Assert.All(GroupProfiler.Describe(fitted, modules), group => Assert.Equal((null, GroupRole.Community, 18), (group.Type, group.Role, group.Size)));
        Assert.All(figures.Names, name => Assert.Contains("3 groups", new Picture(figures, name).Description));
    }
}
