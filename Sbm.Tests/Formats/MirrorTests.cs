using Sbm.Engine.Formats;
using static Sbm.Tests.Formats.Files;

namespace Sbm.Tests.Formats;

/// <summary>Lists and matrices in which edges also stand reversed.</summary>
public sealed class MirrorTests
{
    [Theory]
    [InlineData(12)]
    [InlineData(30_000)]
    public void A_list_in_which_most_edges_are_returned_is_directed_and_its_cure_reads_each_pair_once(int pairs)
    {
        var text = Chain(pairs, node => $"{node} {node + 1}\n" + (node % 4 == 0 ? "" : $"{node + 1} {node}\n"));

        Assert.Equal((true, pairs * 7 / 4, "direction-inferred"), Shape(Read(text)));
        Assert.Equal((false, pairs, "mirrored-edges-merged"), Shape(Read(text, new() { Directed = false })));
        Assert.Equal((false, pairs * 7 / 4, ""), Shape(Read(text, new() { Directed = false, MergeMirrored = false })));
    }

    [Fact]
    public void A_graph_file_has_its_mirrored_edges_merged_only_when_asked()
    {
        const string Doubled = "graph { a -- b; b -- a; b -- c; c -- b }";

        Assert.Equal("a-b b-a b-c c-b", Read(Doubled).Sketch());
        Assert.Equal("a-b b-c", Read(Doubled, new() { MergeMirrored = true }).Sketch());
    }

    [Fact]
    public void Edges_that_weigh_nothing_are_kept_when_asked() =>
        Assert.Equal("a-b:0 b-c:2", Read("source,target,weight\na,b,0\nb,c,2", new() { KeepZeros = true }).Network.Details());

    [Theory]
    [InlineData(12)]
    [InlineData(30_000)]
    public void One_edge_without_its_reverse_tells_a_list_from_its_mirror_image(int pairs)
    {
        var text = Chain(pairs, node => $"{node} {node + 1}\n{node + 1} {node}\n");

        Assert.Equal((false, pairs, "mirrored-edges-merged"), Shape(Read(text)));
        Assert.Equal((true, (2 * pairs) + 1, "direction-inferred"), Shape(Read(text + "3 9")));
    }

    [Fact]
    public void Repeated_meetings_in_either_order_have_no_direction() =>
        Assert.Equal((false, 36, ""), Shape(Read(Chain(12, node => $"{node} {node + 1}\n{node + 1} {node}\n{node} {node + 1}\n"))));

    [Theory]
    [InlineData("minutes", 0, false)]
    [InlineData("minutes", 1, true)]
    [InlineData("tie_id", 1, false)]
    public void Numbers_that_differ_by_direction_show_it_though_they_are_no_weights(string name, int difference, bool directed)
    {
        (int From, int To, int Number)[] rows = [.. Enumerable.Range(0, 9).SelectMany(node =>
            new[] { (node, node + 1, 20 + (node * 7 % 5)), (node + 1, node, 20 + (node * 7 % 5) + difference) })];
        var table = $"from,to,{name}\n" + string.Concat(rows.Select(row => $"{row.From},{row.To},{row.Number}\n"));
        var json = $"[{string.Concat(rows.Select(row => $$"""{"from": {{row.From}}, "to": {{row.To}}, "{{name}}": {{row.Number}}},"""))}]";

        Assert.All([Read(table).Network, Read(json).Network], network => Assert.Equal((directed, directed ? 18 : 9), (network.Directed, network.EdgeCount)));
    }

    [Fact]
    public void A_stray_entry_does_not_double_the_edges_of_a_symmetric_matrix() =>
        AssertReads(",a,b,c\na,0,1,1\nb,1,0,1\nc,0,1,0", "a-b a-c b-c", "mirrored-edges-merged", new() { Directed = false });

    [Fact]
    public void Flows_without_their_directions_stay_apart_until_they_are_added_up()
    {
        const string Flows = ",a,b,c\na,0,2,0\nb,2,0,3\nc,0,4,0";

        AssertReads(Flows, "a-b b-a b-c c-b", "mirrored-edges-kept weights-ignored", new() { Directed = false });
        Assert.Equal("a-b:4 b-c:7", Read(Flows, new() { Directed = false, Weights = WeightHandling.Count }).Network.Details());
    }

    private static string Chain(int pairs, Func<int, string> rows) => string.Concat(Enumerable.Range(0, pairs).Select(rows));

    private static (bool, int, string) Shape(ReadResult result) => (result.Network.Directed, result.Network.EdgeCount, result.Codes());
}
