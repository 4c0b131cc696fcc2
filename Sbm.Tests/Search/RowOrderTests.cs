using Sbm.Engine;
using Sbm.Engine.Execution;
using Sbm.Engine.Generation;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Search;
using Sbm.Tests.Model;

namespace Sbm.Tests.Search;

/// <summary>Sorting a spreadsheet must not change its groups.</summary>
public class RowOrderTests
{
    private static readonly FitOptions Fast = new() { Effort = Effort.Fast, Seed = 1 };

    [Theory]
    [InlineData("", false)]
    [InlineData("", true)]
    [InlineData("weights", false)]
    [InlineData("weights layers types", true)]
    [InlineData("layers types separate", false)]
    public void Any_order_of_nodes_edges_and_ends_gives_the_same_fit(string uses, bool directed)
    {
        var network = Faint(directed).Decorated(new Random(1));
        var options = Fast with { ModelOptions = SmallNetworks.Using(uses) with { WeightCuts = null } };
        var fit = BlockModel.Fit(network, options);
        Assert.NotEqual(fit.DescriptionLength, BlockModel.Fit(network, options with { Seed = 2 }).DescriptionLength);

        for (var seed = 0; seed < 3; seed++)
        {
            var shuffled = Shuffled(network, new Random(seed));

            var other = BlockModel.Fit(shuffled, options);

            Assert.Equal(fit.DescriptionLength, other.DescriptionLength);
            Assert.Equal(fit.Hierarchy.Levels, other.Hierarchy.CarryTo(network, shuffled.NodeNames).Levels);
            Assert.Equal(other.DescriptionLength.Bits, BlockModel.Score(shuffled, other.Hierarchy, other.Model).Bits, 1e-6);
            Assert.Equal(CommunitiesByName(network, fit), CommunitiesByName(shuffled, other));
        }
    }

    [Fact]
    public void Names_have_one_order_even_where_they_end_alike_and_numbers_ascend()
    {
        string[] names = ["2", "10", "α", "±", "", "first-of-many", "other-of-many", "third-of-many", new('x', 300), new('x', 301)];
        string[] InOrder(string[] given) => [.. Network.FromEdges(given, [], directed: false).NodesByName().Select(node => given[node])];

        var sorted = InOrder(names);

        Assert.Equal(sorted, InOrder([.. Enumerable.Reverse(names)]));
        Assert.Equal(names.Order(), sorted.Order());
        Assert.True(Array.IndexOf(sorted, "2") < Array.IndexOf(sorted, "10"));
    }

    [Fact]
    public void Nodes_of_one_name_keep_their_order() =>
        Assert.Equal([1, 3, 0, 2, 4], Network.FromEdges(["b", "a", "b", "a", "b"], [], directed: false).NodesByName());

    [Fact]
    public void A_checkpoint_from_before_nodes_were_sorted_keeps_its_best_and_ends_well()
    {
        var network = Shuffled(Faint(directed: false), new Random(1));
        var known = BlockModel.Fit(network, new FitOptions());
        var best = new Candidate(known.Hierarchy, known.DescriptionLength.Bits);
        var earlier = Blob.Write("SBMP"u8, version: 4, writer =>
        {
            writer.Write(3);
            best.Write(writer);
            best.Write(writer);
            writer.WriteChoice(ModelChoice.Plain);
            writer.WriteChoice(ModelChoice.Plain);
        });
        Candidate Resume(bool stopped) => new FitWork(network, Fast)
            .Search(seed: 1, new PartContext { Checkpoints = new EveryCheckpoint(earlier), StopEarly = new CancellationToken(stopped) }).Best;

        Assert.Equal(known.Hierarchy.Levels, Resume(stopped: true).Hierarchy.Levels);
        Assert.InRange(BlockModel.Score(network, Resume(stopped: false).Hierarchy).Bits, 0, best.Bits + 1e-6);
    }

    private static IEnumerable<(string, int)> CommunitiesByName(Network network, FitResult fit) =>
        network.NodeNames.Zip(BlockModel.FindCommunities(network, fit, count: 7).Membership).Order();

    /// <summary>Its groups are uncertain, so any change in the search's path shows. Some of its edges are parallel.</summary>
    private static Network Faint(bool directed) => new PlantedModel(4000, 12) { Inside = 0.65, MeanDegree = 12, Directed = directed }.Draw(1).Network;

    private static Network Shuffled(Network network, Random random)
    {
        int[] nodes = [.. Enumerable.Range(0, network.NodeCount)], edges = [.. Enumerable.Range(0, network.EdgeCount)];
        random.Shuffle(nodes);
        random.Shuffle(edges);
        var positions = nodes.Index().ToDictionary(node => node.Item, node => node.Index);
        var ends = edges
            .Select(edge => (Source: positions[network.Sources[edge]], Target: positions[network.Targets[edge]]))
            .Select(edge => network.Directed || random.Next(2) == 0 ? edge : (edge.Target, edge.Source));
        var shuffled = Network.FromEdges(nodes.Select(node => network.NodeNames[node]), ends, network.Directed);
        return !network.HasWeights ? shuffled : shuffled
            .WithWeights(edges.Select(edge => network.Weights[edge]))
            .WithLayers(edges.Select(network.Layers.NameOf))
            .WithTypes(nodes.Select(network.Types.NameOf));
    }
}
