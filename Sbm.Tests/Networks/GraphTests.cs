using Sbm.Engine.Generation;
using Sbm.Engine.Networks;
using Sbm.Engine.Threading;

namespace Sbm.Tests.Networks;

public class GraphTests
{
    [Theory]
    [InlineData(false, 7)]
    [InlineData(true, 300)]
    [InlineData(true, 9000)]
    public void Threads_contract_a_graph_of_many_waves_to_the_edge_counts_of_its_groups(bool directed, int groupCount)
    {
        var network = new PlantedModel(Edges: 200_000, Groups: 10) { Directed = directed }.Draw(seed: 1).Network;
        var random = new Random(1);
        int[] groups = [.. Enumerable.Range(0, network.NodeCount).Select(_ => random.Next(groupCount))];
        var ends = Enumerable.Range(0, network.EdgeCount).Select(edge => (groups[network.Sources[edge]], groups[network.Targets[edge]]));
        var expected = Graph.Of(Network.FromEdges(groupCount, ends, directed));
        using var team = new ThreadTeam(() => 2);
        team.Resize(usefulThreads: 2);

        var contracted = Graph.Of(network).Contract(groups, groupCount, team);

        Assert.Equal(Rows(expected), Rows(contracted));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_summary_counts_the_edges_that_repeat_a_pair(bool directed)
    {
        var network = new PlantedModel(Edges: 3000, Groups: 4) { Directed = directed, MeanDegree = 60 }.Draw(seed: 1).Network;

        var pairs = Enumerable.Range(0, network.EdgeCount).Select(edge => network.Ends(edge)).Distinct().Count();

        Assert.InRange(pairs, 1, 2500);
        Assert.Equal(network.EdgeCount - pairs, NetworkSummary.Of(network).ParallelEdges);
    }

    private static IEnumerable<string> Rows(Graph graph) => Enumerable.Range(0, graph.NodeCount).Select(node =>
        $"{graph.TotalDegree(node)} {graph.Loops(node)} {string.Join(' ', graph.Links(node).ToArray().OrderBy(link => link.Key))}");
}
