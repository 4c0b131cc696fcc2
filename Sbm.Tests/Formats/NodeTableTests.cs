using Sbm.Engine.Formats;
using static Sbm.Tests.Formats.Files;

namespace Sbm.Tests.Formats;

public sealed class NodeTableTests
{
    private const string Edges = "from,to\n2,1\n1,3";
    private const string Nodes = "id,name,age\n1,Ann,31\n2,Bob,NA\n3,Cy,47\n4,Dee,5";

    [Fact]
    public void A_table_of_nodes_gives_names_order_isolated_nodes_and_attributes_wherever_it_lies()
    {
        ReadResult[] results =
        [
            With(Edges, Utf8(Nodes)),
            With(Edges, Gzip(Utf8("Our people\n" + Nodes.Replace(',', ';')))),
            With(Edges, Workbook(("Notes", "about"), ("Data", Nodes))),
            With("""{"edges": [[2, 1], [1, 3]]}""", Utf8("# " + Nodes)),
            Read(Zip(("club/nodes.csv", Utf8(Nodes)), ("club/ties.csv", Utf8(Edges)))),
            Read(Gzip(BinaryFiles.Tar(("edges.csv", Utf8(Edges)), ("club-vertices.csv", Utf8(Nodes))))),
            Read(Workbook(("People", Nodes), ("Sheet2", Edges))),
            Read($"{Nodes}\n\n{Edges}"),
            Read($"{Nodes}\n{Edges}"),
        ];

        Assert.All(results, result => Assert.Equal("Bob-Ann Ann-Cy | age=31,,47,5", result.Network.Details()));
        Assert.All(results, result => Assert.Equal(["Ann", "Bob", "Cy", "Dee"], result.Network.NodeNames));
    }

    [Theory]
    [InlineData("1 Ann Lee\n2 Bob\n3 Cy\n#\n1 2\n2 1\n1 1", "Ann Lee-Bob Ann Lee-Ann Lee Cy")]
    [InlineData("1,Ann\n2,Bob\n3,Cy\n\n1,2\n2,3\n", "Ann-Bob Bob-Cy")]
    [InlineData("a\nb\nc\na b", "a-b c")]
    [InlineData("a b\nb c\nc a\n\na c", "a-b b-c c-a a-c")]
    public void A_list_of_nodes_may_stand_above_the_edges(string text, string sketch) => AssertSketch(sketch, Read(text));

    [Fact]
    public void A_table_may_only_describe_the_nodes_that_the_network_has()
    {
        var result = With(Edges, Utf8(Nodes), new() { KeepNodes = true, Label = "none" });

        Assert.Equal(["2", "1", "3"], result.Network.NodeNames);
        Assert.Equal("2-1 1-3 | name=Bob,Ann,Cy age=,31,47", result.Network.Details());
        Assert.Equal("nodes-joined rows-skipped", result.Codes());
    }

    [Fact]
    public void A_list_of_nodes_may_be_longer_than_the_sample()
    {
        var network = Read(string.Concat(Enumerable.Range(0, 1500).Select(node => $"{node} gene{node}\n")) + "#\n0 1499").Network;

        Assert.Equal((1500, "gene0-gene1499"), (network.NodeCount, network.Details()));
    }

    [Theory]
    [InlineData("a,b\nb,c", "node,type\nb,club\na,person\nc,person", "a-b b-c | club person person | type=club,person,person", "nodes-joined")]
    [InlineData("a,b\nb,c", "size,who\n1,b\n2,a\n3,a", "a-b b-c | size=1,2,", "nodes-joined repeated-nodes undeclared-nodes")]
    [InlineData("0,2\n2,1", "name\nAnn Lee\nBob\nCy", "Ann Lee-Cy Cy-Bob", "positions-assumed")]
    public void The_column_that_names_the_nodes_is_found(string edges, string nodes, string details, string codes)
    {
        var result = With(edges, Utf8(nodes));

        Assert.Equal((details, codes), (result.Network.Details(), result.Codes()));
    }

    [Fact]
    public void A_table_that_fits_no_node_is_refused_if_it_was_sent_and_else_left_alone()
    {
        var strangers = Utf8("id,name\nx,Ann\ny,Bob");
        var archive = Zip(("edges.csv", Utf8(Edges)), ("nodes.csv", Utf8(Nodes)));

        Assert.Contains("No column", Assert.Throws<Engine.InvalidInputException>(() => With(Edges, strangers)).Message);
        Assert.Equal("entry-chosen", Read(Zip(("edges.csv", Utf8(Edges)), ("nodes.csv", strangers))).Codes());
        Assert.Equal("entry-chosen", Read(Zip(("edges.csv", Utf8(Edges)), ("nodes.csv", [0, 1, 2, 3, 4, 5]))).Codes());
        Assert.Equal("nodes-joined", Read(archive).Codes());
        AssertSketch("2-1 1-3", Read(archive, new() { Entry = "edges.csv" }));
        AssertSketch("2-1 1-3 4", Read(archive, new() { Label = "id" }));
        Assert.Equal("limit-exceeded", Refused(archive, new() { Limits = new() { MaxNodes = 3 } }).Code);
    }

    [Theory]
    [InlineData(",node,team\n0,3,c\n1,1,a\n2,2,b", "node", "")]
    [InlineData(",pupil id,team\n1,3,c\n2,1,a\n3,2,b", "pupil id", "")]
    [InlineData("Unnamed: 0,index,node,team\n1,2,3,c\n2,3,1,a\n3,1,2,b", "node", "")]
    [InlineData("\"\",\"Schüler\",\"team\"\n\"1\",3,\"c\"\n\"2\",1,\"a\"\n\"3\",2,\"b\"", "Schüler", "key-assumed")]
    [InlineData("\"id\" \"team\"\n\"1\" 3 \"c\"\n\"2\" 1 \"a\"\n\"3\" 2 \"b\"", "id", "")]
    [InlineData("\"team\"\n\"3\" \"c\"\n\"1\" \"a\"\n\"2\" \"b\"", "column 1", "")]
    [InlineData("No.,node,team\n1,3.0,c\n2,1.0,a\n3,2.0,b", "node", "")]
    [InlineData("row_id,node,team\n1,3,c\n2,1,a\n3,2,b", "node", "")]
    [InlineData("rank,pupil,team\n1,3,c\n2,1,a\n3,2,b", "pupil", "")]
    [InlineData(",rank,team\n1,3,a\n2,1,b\n3,2,c", "column 1", "key-assumed")]
    [InlineData(",Colours,,Counts\nVertex,team,size,degree\n3,c,,9\n1,a,,9\n2,b,,9", "Vertex", "")]
    public void Row_numbers_and_ranks_yield_to_the_ids(string table, string key, string codes)
    {
        var join = new AttributeJoin(Read(Edges).Network, new MemoryStream(Utf8(table)));
        var sent = With(Edges, Utf8(table));

        Assert.Equal((key, key, codes), (join.KeyColumn, sent.KeyColumn, string.Join(' ', join.Warnings.Select(warning => warning.Code))));
        Assert.Contains(sent.Warnings, warning => warning.Message.Contains($"joined on its column '{key}'") || warning.Message.Contains($"on '{key}'"));
        Assert.All([join.AddTo(Read(Edges).Network), sent.Network], network => Assert.Equal(
            ["1a", "2b", "3c"], network.NodeNames.Zip(network.Attributes.Single(column => column.Name == "team").Values, string.Concat).Order()));
    }

    [Fact]
    public void The_key_can_be_chosen_and_a_table_of_few_nodes_is_joined_when_it_is()
    {
        const string Ring = "a b\nb c\nc d\nd a";
        var few = Utf8("bird,nest\nb,x");

        Assert.EndsWith("| mate=b,a,, nest=x,y,,", With(Ring, Utf8("mate,bird,nest\nb,a,x\na,b,y"), new() { Key = "bird" }).Network.Details());
        Assert.Equal("ring", new AttributeJoin(Read("1 2\n3 4").Network, new MemoryStream(Utf8("ring,eggs\n4,2\n3,4\n9,1"))).KeyColumn);
        Assert.Contains("Set key=1", Assert.Throws<Engine.InvalidInputException>(() => With(Ring, few)).Message);
        Assert.EndsWith("| nest=x,,,", With(Ring, few, new() { Key = "1" }).Network.Details());
        Assert.Equal("invalid-option", Assert.Throws<Engine.InvalidInputException>(() => With(Ring, few, new() { Key = "nest" })).Code);
    }

    [Theory]
    [InlineData("source,target,from name,to name\n1,2,Ann,Bob\n2,3,Bob,Cy", "id,name\n1,Ann\n2,Bob\n3,Cy\n4,Ann", "Ann Bob Cy Ann", "Ann-Bob Bob-Cy")]
    [InlineData("p1,p2\np2,p3", "id,label\n7,p1\n8,p2\n9,p3", "p1 p2 p3", "p1-p2 p2-p3 | id=7,8,9")]
    [InlineData("Q04206,P19838", "accession,label\nQ04206,RELA\nP19838,NFKB1", "RELA NFKB1", "RELA-NFKB1 | accession=Q04206,P19838")]
    [InlineData("1,2", ",id,size,size\noak,1,3,4\nelm,2,5,6\n,Total,8,10", "1 2", "1-2 | column 1=oak,elm size=3,5 column 4=4,6")]
    public void Neither_names_nor_ids_are_lost(string edges, string nodes, string names, string details)
    {
        var network = With(edges, Utf8(nodes)).Network;

        Assert.Equal((names, details), (string.Join(' ', network.NodeNames), network.Details()));
    }

    [Fact]
    public void A_table_that_contradicts_the_file_is_warned_of_or_merged()
    {
        const string File = """{"edges": [["a", "b"]], "attributes": {"team": ["x", "y"]}}""";
        var (plain, merged) = (With(File, Utf8("id,team\na,z")), With(File, Utf8("id,team\na,z"), new() { Merge = true }));

        Assert.Equal(("a-b | team=x,y", "a-b | team=z,y"), (plain.Network.Details(), merged.Network.Details()));
        Assert.Equal((true, false), (plain.Codes().Contains("values-ignored"), merged.Codes().Contains("values-ignored")));
    }

    [Theory]
    [InlineData("0,5|1,25|3|4|5", "", "0.5,1.25,3,4,5", true, false)]
    [InlineData("1.200,5|3.000|4|5|6", "", "1200.5,3000,4,5,6", true, false)]
    [InlineData("1.200|2,5|4|5|6", "", "1200,2.5,4,5,6", true, false)]
    [InlineData("1 200|3|4|5|6", "", "1200,3,4,5,6", false, false)]
    [InlineData("0.5|<0.1|1.50|2|3", "", "0.5,,1.50,2,3", true, true)]
    [InlineData("0.5|<0.1|1.50|2|3", "classes", "0.5,<0.1,1.50,2,3", false, false)]
    [InlineData("1|2|many|many|NA", "measurements", "1,2,,,", true, true)]
    [InlineData("1|2|X|3|4", "", "1,2,X,3,4", false, false)]
    [InlineData("01.5|02.5|3|4|5", "", "01.5,02.5,3,4,5", false, false)]
    [InlineData("NA|EU|AS|EU|", "", "NA,EU,AS,EU,", false, false)]
    public void Measurements_are_told_from_classes(string cells, string asked, string values, bool isMeasurement, bool warns)
    {
        var table = Utf8("id;dose, mg" + string.Concat(cells.Split('|').Select((cell, node) => $"\n{node};{cell}")));
        ReadOptions options = new() { Classes = asked == "classes" ? "Dose, mg" : null, Measurements = asked == "measurements" ? "dose,mg" : null };

        var result = With("0 1\n2 3\n3 4", table, options);

        var again = Read(Written(stream => NetworkWriter.WriteJson(stream, result.Network)));
        Assert.All([result.Network.Attributes[0], again.Network.Attributes[0]], attribute =>
            Assert.Equal((values, isMeasurement), (string.Join(',', attribute.Values), attribute.IsMeasurement)));
        Assert.Equal(warns, result.Codes().Contains("values-unreadable"));
    }

    private static void AssertSketch(string sketch, ReadResult result) => Assert.Equal(sketch, result.Sketch());

    private static ReadResult With(string edges, byte[] nodes, ReadOptions options = null) =>
        NetworkReader.ReadWithNodes(new MemoryStream(Utf8(edges)), new MemoryStream(nodes), options);
}
