using Sbm.Engine.Formats;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using static Sbm.Tests.Formats.Files;

namespace Sbm.Tests.Formats;

/// <summary>Weights, layers, types and attributes, from every reader to every writer.</summary>
public sealed class RicherNetworkTests
{
    private const string Whole = """
        {"weights": [0.5, -2, 1e-9], "nodes": ["a", "b", "c", "d"], "edges": [["a", "b"], ["b", "c"], ["a", "c"]],
         "layers": ["work", "home", "work"], "types": ["person", "club", "person", "club"],
         "attributes": {"age": [31, null, 47, 2], "level1": ["x", "<y>", "x", "007"]}}
        """;

    private const string WholeWithoutAttributes = "a-b:0.5@work b-c:-2@home a-c:1E-09@work | person club person club";

    [Theory]
    [InlineData(Whole, WholeWithoutAttributes + " | age=31,,47,2 level1=x,<y>,x,007")]
    [InlineData("""{"edges": [["a", "b"], ["b", "c"]], "weights": [0, 1], "layers": [7, 7]}""", "a-b:0@7 b-c:1@7")]
    [InlineData("""{"layers": ["x", "y", "z"], "edges": [["a", "b", 2], ["b", "c", 0], ["a", "c"]]}""", "a-b:2@x a-c:1@z")]
    [InlineData("source,target,layer,weight\na,b,x,2\nb,c,y,1", "a-b:2@x b-c:1@y")]
    [InlineData("source,target,interaction,weight\na,b,pp,1\nb,c,pp,1", "a-b b-c")]
    [InlineData("a b {'weight': 2, 'layer': 'x'}\nb c {'layer': 'y'}", "a-b:2@x b-c:1@y")]
    [InlineData("a pp b c\nb pd c", "a-b@pp a-c@pp b-c@pd")]
    [InlineData("1 2 3\n2 3 0.5\n3 4 1", "1-2:3 2-3:0.5 3-4:1")]
    [InlineData("% bip\n1 1\n1 2", "source:1-target:1 source:1-target:2 | source target target")]
    [InlineData(",a,b,c\na,0,2,0\nb,2,0,3\nc,0,3,0", "a-b:2 b-c:3")]
    [InlineData(",x,y,z\na,1,0,4\nb,0,1,0", "a-x:1 a-z:4 b-y:1 | row row column column column")]
    [InlineData("%%MatrixMarket matrix coordinate real general\n1 2 1\n1 2 2.5", "row:1-column:2:2.5 | row column column")]
    [InlineData("*Vertices 3 1\n*Edges :1 \"likes a lot\"\n1 2 4\n*Edges :2\n1 3\n1: 1 3", "1-2:4@likes a lot 1-3:1@2 1-3:1@likes a lot | first second second")]
    [InlineData(
        "graph [ node [ id 1 bipartite 0 Age 3 ] node [ id 2 bipartite 1 ] edge [ source 1 target 2 value 2 layer \"x\" ] edge [ source 1 target 2 layer \"y\" ] ]",
        "1-2:2@x 1-2:1@y | 0 1 | bipartite=0,1 Age=3,")]
    [InlineData(
        """{"links": [{"source": "b", "target": "a", "weight": 3, "relation": "x"}, {"source": "a", "target": "c", "relation": "y"}],"""
        + """ "nodes": [{"id": "a", "type": "p"}, {"id": "b", "type": "p"}, {"id": "c", "type": "q"}], "types": {"p": 1}}""",
        "b-a:3@x a-c:1@y | type=p,p,q")]
    [InlineData(
        "<graphml><key id='k' for='node' attr.name='club'><default>none</default></key><graph edgedefault='undirected'>"
        + "<node id='a'><data key='k'>chess</data></node><node id='b'/><edge source='a' target='b'/></graph></graphml>",
        "a-b | club=chess,none")]
    [InlineData("*Vertices 2\n3 \"bee\"\n1 \"rose\"\n*Bipartite 3\n1 3 2", "rose-bee:2 | second first")]
    [InlineData("*Multilayer\n1 5 1 6 1\n1 5 2 7 3", "5-6:1@1 5-7:3@1 to 2")]
    [InlineData("dl n=2 nm=2\nlevel labels:\nx\ny\ndata:\n0 2 2 0\n0 3 3 0", "1-2:2@x 1-2:3@y")]
    [InlineData("graph { a [club=chess]; edge [layer=x]; a -- b [weight=2]; b -- a [layer=y] }", "a-b:2@x b-a:1@y | club=chess,")]
    [InlineData("nodedef>name,age INT\na,3\nb,\nedgedef>node1,node2,weight DOUBLE\na,b,0.5", "a-b:0.5 | age=3,")]
    public void Every_reader_keeps_what_its_file_has(string text, string details) => Assert.Equal(details, Read(text).Network.Details());

    [Fact]
    public void A_gt_file_keeps_its_weights() => Assert.Equal([1, 2, 3], Read(GraphTool(4)).Network.Weights.ToArray());

    [Fact]
    public void Columns_that_share_no_name_are_two_sides()
    {
        var rows = string.Concat(Enumerable.Range(0, 12).Select(row => $"p{row / 4},i{row % 4}\n"));

        Assert.Equal(["source", "target"], Read(rows).Network.Types.Names);
        Assert.Null(Read(rows + "i1,i2").Network.Types);
        Assert.Null(Read(rows, new() { Type = "none" }).Network.Types);
    }

    [Fact]
    public void Options_choose_the_layers_and_the_types()
    {
        const string Table = "from,to,year,from_kind,to_kind\na,b,1990,p,q\nb,c,1991,q,q";

        Assert.Equal("a-b@1990 b-c@1991 | p q q | kind=p,q,q", Read(Table, new() { Layer = "year", Type = "kind" }).Network.Details());
        Assert.StartsWith("a-b b-c a-c | age", Read(Whole, new() { Weight = "none", Layer = "none", Type = "none" }).Network.Details());
        AssertRefuses(Table, "invalid-option", "no node has", new() { Type = "colour" });
        AssertRefuses(Whole.Replace("layers", "other"), "invalid-option", "no edge has", new() { Layer = "colour" });
    }

    [Theory]
    [InlineData("a b\nb c\nb a\na b", "a-b:3 b-c:1")]
    [InlineData("source,target,weight,layer\na,b,2,x\na,b,1,y\na,b,0.5,x", "a-b:2.5@x a-b:1@y")]
    public void Counting_makes_repeated_rows_one_edge(string text, string details) =>
        Assert.Equal(details, Read(text, new() { Weights = WeightHandling.Count }).Network.Details());

    [Theory]
    [InlineData("a,b,2,x\nb,a,2,x\nb,c,3,y\nc,b,3.0000000001,y", "a-b:2@x b-c:3@y")]
    [InlineData("a,b,2,x\nb,a,5,x", "a>b:2 b>a:5")]
    [InlineData("a,b,1,x\nb,a,1,y", "a-b@x b-a@y")]
    public void Only_edges_that_are_alike_are_merged_as_mirrors(string rows, string details) =>
        Assert.Equal(details, Read($"source,target,weight,layer\n{rows}").Network.Details());

    [Fact]
    public void Edits_keep_what_belongs_to_the_nodes_and_edges_that_stay()
    {
        const string Text = """
            {"nodes": ["z", "a", "b"], "edges": [["z", "z"], ["a", "b"], ["b", "a"]], "weights": [1, 2, 3], "layers": ["w", "x", "y"],
             "types": ["r", "p", "q"], "attributes": {"age": [1, 2, 3]}}
            """;

        var largest = Read(Text, new() { LargestComponent = true }).Network;

        Assert.Equal("a-b:2@x b-a:3@y | p q | age=2,3", largest.Details());
        Assert.Equal(["x", "y", "p", "q"], largest.Layers.Names.Concat(largest.Types.Names));
        Assert.Equal("a-b:2@x | r p q | age=1,2,3", Read(Text, new() { Simplify = true }).Network.Details());
        Assert.StartsWith("a-b:2@x b-a:3@y |", Read(Text, new() { Simplify = true, Layer = "layer" }).Network.Details());
    }

    [Theory]
    [InlineData("\"weights\": [1]", "1 values for 2 edges")]
    [InlineData("\"weights\": [1, NaN]", "item 2")]
    [InlineData("\"weights\": [1, null]", "finite")]
    [InlineData("\"weights\": 3", "list")]
    [InlineData("\"layers\": [\"x\", \"\"]", "no layer")]
    [InlineData("\"layers\": [\"x\", [1]]", "names")]
    [InlineData("\"types\": [1, 2]", "2 values for 3 nodes")]
    [InlineData("\"attributes\": {\"age\": [1]}", "'age' has 1 values")]
    public void A_faulty_list_in_our_own_form_is_refused(string field, string words) =>
        AssertRefuses($$"""{"edges": [["a", "b"], ["b", "c"]], {{field}}}""", "invalid-file", words);

    [Theory]
    [InlineData("source,target,layer\na,b,x\nb,c,\nc,d,y\n", "a-b@x b-c@(none) c-d@y", "layers-missing")]
    [InlineData("""{"directed": false, "edges": [["a", "b", 2], ["b", "c", null]]}""", "a-b:2 b-c:1", "weights-ignored weights-missing")]
    [InlineData("""{"directed": false, "links": [{"source": "a", "target": "b", "weight": 1}, {"source": "b", "target": "c", "weight": null}]}""",
        "a-b b-c", "weights-missing")]
    public void One_gap_costs_no_other_edge_its_value(string text, string details, string codes) =>
        Assert.Equal((details, codes), (Read(text).Network.Details(), Read(text).Codes()));

    [Fact]
    public void The_zeros_of_a_list_of_all_pairs_do_not_count_as_edges()
    {
        var pairs = from one in Enumerable.Range(0, 100) from other in Enumerable.Range(0, one) select $"n{one},n{other},{(one == other + 1 ? 2 : 0)}\n";

        var result = Read("source,target,weight\n" + string.Concat(pairs), new() { Limits = new() { MaxEdges = 2000 } });

        Assert.Equal((100, 99), (result.Network.NodeCount, result.Network.EdgeCount));
        Assert.Contains("leaves out 4,851 pairs", result.Warnings.Single(warning => warning.Code == "zero-weights-dropped").Message);
    }

    [Fact]
    public void What_cannot_be_used_is_left_out_if_guessed_and_refused_if_asked_for()
    {
        var many = "source,target,layer,source_type,target_type\n" + string.Concat(Enumerable.Range(0, 1025).Select(row => $"a{row},b,{row},t{row},t\n"));
        const string Infinite = "source,target,weight\na,b,1e999\nb,c,1";

        Assert.Equal(("layers-dropped types-dropped", 1025), (Read(many).Codes(), Read(many).Network.EdgeCount));
        Assert.Equal(("weights-unreadable", "a-b b-c"), (Read(Infinite).Codes(), Read(Infinite).Network.Details()));
        AssertRefuses(many, "limit-exceeded", "1,024 layers", new() { Layer = "layer" });
        AssertRefuses(many, "limit-exceeded", "64 types", new() { Type = "type" });
        AssertRefuses(Infinite, "invalid-file", "finite", new() { Weights = WeightHandling.Count });
    }

    [Fact]
    public void The_warning_about_weights_names_the_option_that_uses_them()
    {
        var message = Read("a b 2").Warnings.Single(warning => warning.Code == "weights-ignored").Message;

        Assert.Contains("useWeights", message);
        Assert.DoesNotContain("multiplicity", message);
    }

    [Fact]
    public void Exports_give_everything_back()
    {
        var network = Read(Whole).Network;
        var groups = Hierarchy.FromLevels([[0, 1, 0, 1]]);
        const string WithGroups = WholeWithoutAttributes + " | level1=0,1,0,1 age=31,,47,2 level1 (2)=x,<y>,x,007";

        Assert.Equal(network.Details(), Again(NetworkWriter.WriteJson));
        Assert.Equal(network.Details(), Again(NetworkWriter.WriteGraphMl));
        Assert.Equal(WholeWithoutAttributes, Again(NetworkWriter.WriteCsv));
        Assert.Equal(WithGroups, Again((stream, _) => PartitionWriter.WriteGraphMl(stream, network, groups, 1)));
        Assert.Equal(WithGroups, Again((stream, _) => PartitionWriter.WriteGexf(stream, network, groups, 1)));

        string Again(Action<Stream, Network> write) => Read(Written(stream => write(stream, network))).Network.Details();
    }
}
