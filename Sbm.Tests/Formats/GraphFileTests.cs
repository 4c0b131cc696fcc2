using Sbm.Engine.Formats;
using static Sbm.Tests.Formats.Files;

namespace Sbm.Tests.Formats;

public sealed class GraphFileTests
{
    [Fact]
    public void Reads_Pajek_lines_that_begin_with_a_relation() => AssertReads("*Vertices 3\n*Arcs\n1: 1 2\n2: 2 3 1\n", "1>2 2>3", "");

    private const string Market = "%%MatrixMarket matrix ";

    /// <summary>Each file with its format, its network and its warnings.</summary>
    public static TheoryData<string, string, string, string> Readable { get; } = new()
    {
        { Market + "coordinate pattern symmetric\n% a note\n3 3 2\n2 1\n2 2\n", "mtx", "2-1 2-2 3", "" },
        { "%MatrixMarket MATRIX Coordinate Real General \n2 2 5\n1 2 -.5\n2 2 0\n", "mtx", "1>2", "count-mismatch negative-weights weights-ignored zero-weights-dropped" },
        { Market + "coordinate pattern general\n2 1 2\n1 1\n2 1\n", "mtx", "row:1-column:1 row:2-column:1", "two-mode" },
        { Market + "coordinate complex hermitian\n2 2 1\n2 1 0 1\n", "mtx", "2-1", "" },
        { Market + "array real general\n2 2\n0\n1\n0\n0\n", "mtx", "2>1", "" },
        { Market + "array integer skew-symmetric\n3 3\n0\n1\n1\n", "mtx", "3-1 3-2", "" },
        { "% a note\n*vertices 3\n1 \"Lee, A.\" 0.1 0.2\n2 bob\n*Arcs\n*Edges\n1 2 1 c Blue\n",
            "pajek", "Lee, A.-bob 3", "attributes-dropped columns-ignored" },
        { "*Vertices 3\n1 \"a\"\n2 \"a\"\n3 \"Zo&#235;\"\n*Arcslist\n1 2 -3\n", "pajek", "a>a a>Zoë", "duplicate-names" },
        { "*Vertices 3\n*Arcs :1 \"likes\"\n1 2\n*Edges\n2 3\n", "pajek", "1>2 2>3 3>2", "mixed-directions" },
        { "*Vertices 2\n*Edgeslist\n1 2\n2 1\n", "pajek", "1-2", "mirrored-edges-merged" },
        { "*Vertices 2\n*Matrix\n0 1\n0\n0\n", "pajek", "1>2", "" },
        { "*Vertices 3 1\n*Matrix\n1 1\n", "pajek", "1-2 1-3", "" },
        { "*Partition p\n*Vertices 2\n1\n1\n*Network one\n*Vertices 2\n*Edges\n1 2\n*Vector v\n*Vertices 2\n0.5\n0.5\n*Network two\n*Vertices 5\n*Arcs\n4 5\n",
            "pajek", "1-2", "attributes-dropped graph-chosen" },
        { "Creator \"x\"\ngraph\n[\n# a note\nnode [ id 1 label \"A &amp; [B]\" graphics [ id 9 ] ]\nnode [ id 2 ] node [ id 3 ]\nedge [ source 2 target 1 value 2 ] ]",
            "gml", "2-A & [B] 3", "attributes-dropped weights-ignored" },
        { "graph [ edge [ source 1 target 0 ] edge [ source 1 target 0 ] node [ id 0 name \"a\" ] node [ id 1 name \"b\nc\" ] directed 1 ]", "gml", "b\nc>a b\nc>a", "" },
        { "graph [ node [ id 1 label \"a \\\"b\\\" c\nd\" ]\nnode [ id 2 label \"d\\\" ] ]", "gml", "a \"b\" c\nd d\\", "" },
        { "\n<?xml version='1.0' encoding='UTF-16'?><graphml><graph edgedefault='undirected'><node id='ann'><data key='label'>x</data></node><edge source='ann' target='bob'/></graph></graphml>", "graphml", "ann-bob", "undeclared-nodes" },
        {
            "<graphml><key id='k' for='node' attr.name='label'/><key id='m' for='node' attr.name='name'/><key id='w' for='edge' attr.name='weight'><default>0</default></key><graph edgedefault='directed'>"
                + "<node id='n0'><data key='k'>person</data><data key='m'><![CDATA[A<n]]></data></node><node id='n1'><data key='k'>person</data><data key='m'>Bob</data></node>"
                + "<edge source='n0' target='n1' directed='false'><data key='w'>1</data></edge><edge source='n1' target='n1'/></graph></graphml>",
            "graphml", "A<n-Bob", "zero-weights-dropped"
        },
        {
            "<graphml xmlns:y='y'><key id='d' for='node' yfiles.type='nodegraphics'/><graph edgedefault='directed'><node id='n0'><data key='d'><y:Group><y:NodeLabel>Team</y:NodeLabel><y:NodeLabel>Folder</y:NodeLabel></y:Group></data>"
                + "<graph><node id='n0::n0'><data key='d'><y:Shape><y:NodeLabel/><y:NodeLabel>Ann<y:Model>x</y:Model></y:NodeLabel></y:Shape></data></node></graph></node><node id='n1'/><edge source='n0::n0' target='n1'/></graph></graphml>",
            "graphml", "Ann>n1 Team", "groups-flattened"
        },
        { "<gexf xmlns='http://gexf.net/1.3'><graph><nodes><node id='0' label='Ann'/><node id='1'/><node id='2' label='Cy'/></nodes><edges><edge source='0' target='1' weight='2'/></edges></graph></gexf>", "gexf", "Ann-1 Cy", "weights-ignored" },
        {
            "<gexf><graph defaultedgetype='directed' mode='dynamic'><attributes class='edge'><attribute id='7' title='Weight'/></attributes><nodes><node id='a'><nodes><node id='b'/></nodes></node></nodes>"
                + "<edges><edge source='a' target='b' type='mutual'><attvalues><attvalue for='7' value='1'/><attvalue for='7' value='0'/></attvalues></edge><edge source='b' target='b'/></edges></graph></gexf>",
            "gexf", "a>b b>b b>a", "groups-flattened mixed-directions time-ignored"
        },
        { """{"edges": [["007", 7], [7, "007"], [1.50, " x"]], "directed": false}""", "json", "007-7 7-007 1.50- x", "" },
        { """{"nodes": ["a"]}""", "json", "a", "" },
        { "// a note\n" + """{"Directed": true, "weighted": 1, "edges": [["a", "b", 2],],}""", "json", "a>b", "fields-ignored weights-ignored" },
        { """[["a", "b"]]""", "json", "a-b", "" },
        { """{"directed": true, "graph": {"nodes": 2, "name": "x"}, "links": [{"source": 2, "target": 1}], "nodes": [{"id": 1, "name": "Ann"}, {"id": 2, "name": "Bob"}]}""", "node-link", "Bob>Ann", "" },
        { """{"nodes": [{"name": "Ann"}, {"name": "Bob"}, {"name": "Cy"}], "links": [{"source": 2, "target": 0, "value": 3}]}""", "node-link", "Cy-Ann Bob", "weights-ignored" },
        { """{"nodes": [{"name": "Ann"}, {"name": "Bob"}], "links": [{"source": "Bob", "target": "Ann"}]}""", "node-link", "Bob-Ann", "" },
        { """{"nodes": [{"name": "Ann", "source": "web", "age": NaN}, {"name": "Bob", "x": [1, -Infinity]}], "links": [{"source": 0, "target": 1, "weight": NaN}]}""",
            "node-link", "Ann-Bob", "attributes-dropped weights-missing" },
        { """{"nodes": [{"id": 1}, {"id": 2}], "links": [{"source": 0, "target": 1}]}""", "node-link", "1-2", "positions-assumed" },
        { """{"nodes": [{"id": [0, 1]}, {"id": "b"}], "edges": [{"source": [0, 1], "target": {"x": 1, "id": "b"}}]}""", "node-link", "(0, 1)-b", "" },
        { """{"graph": {"directed": true, "nodes": {"1": {"label": "Ann"}, "2": {}}, "edges": [{"source": "1", "target": "2"}]}}""", "node-link", "Ann>2", "" },
        { """{"data": {}, "elements": {"nodes": [{"data": {"id": "51", "name": "TP53"}}, {"data": {"id": "52", "name": "MDM2"}}], "edges": [{"data": {"id": "9", "source": "51", "target": "52"}}]}}""", "cytoscape", "TP53-MDM2", "" },
        { """[{"data": {"source": "a", "target": "b"}}, {"data": {"id": "c"}}, {"data": {"id": "b"}}, {"data": {"id": "a"}}]""", "cytoscape", "a-b c", "" },
        { """{"nodes": [{"name": "Ann"}, {"name": "Bob"}], "links": [{"source": "1", "target": "0"}]}""", "node-link", "Bob-Ann", "" },
        { """{"nodes": [{"id": "Ann"}, {"id": "Bob"}], "links": [{"source": "1", "target": 0.0}]}""", "node-link", "Bob-Ann", "positions-assumed" },
        { """{"nodes": [{"id": 2}, {"id": 1}, {"id": 0}], "links": [{"source": 1.0, "target": 2.0}]}""", "node-link", "1-2 0", "" },
        {
            "<?xml version='1.1'?><gexf><graph><attributes class='edge'><attribute id='w' title='weight'><default>0</default></attribute></attributes>"
                + "<edges><edge source='a' target='b'/><edge source='b' target='c' weight='1'/></edges></graph></gexf>",
            "gexf", "b-c a", "zero-weights-dropped"
        },
        { "*Vertices 2\n1 \"a\"\n1 \"b\"\n*Edges\n1 2\n", "pajek", "a-2", "repeated-nodes" },
        { "*Vertices\n0 \"a\"\n70 \"b\"\n*Links\n70 0\n", "infomap", "b-a", "" },
        { "# a note\n*Bipartite 3\n1 3 2\n2 3 1\n", "infomap", "1-3 2-3", "weights-ignored" },
        { "*Intra\n1 1 2\n2 2 1\n*Inter\n1 1 2 0.5\n", "infomap", "1-2 2-1", "rows-skipped" },
        { "*Multilayer\n1 5 1 6 1\n1 5 2 7 1\n", "infomap", "5-6 5-7", "" },
        { "dl n=3 format=edgelist1\nlabels embedded\ndata:\nann \"bob lee\" 2\n\"Bob Lee\" ann\n",
            "dl", "ann>bob lee bob lee>ann 3", "direction-inferred weights-ignored weights-missing" },
        { "DL N = 3, FORMAT = LOWERHALF DIAGONAL ABSENT\nLABELS:\na,b\nc\nDATA: 1\n0 1\n", "dl", "b-a c-b", "" },
        { "dl n 2 nm 2\nmatrix labels:\nx y\ndata:\n0 1 1\n0\n1 0 0 0\n", "dl", "1-2 1-1", "" },
        { "dl nr=1, nc=2\nrow labels embedded\ncol labels embedded\ndata:\nx y\na 1 1\n", "dl", "a-x a-y", "two-mode" },
        { "dl n=3 format=nodelist1\ndata:\n1 2 3\n2 1\n3 1\n", "dl", "1-2 1-3", "" },
        { "/* a note */ digraph \"a b\" {\nrankdir=LR; node [shape=box]\na:n -> {b; \"c\" + \"d\"} -> -1.5 [weight=2] // note\ne }", "dot", "a>b a>cd b>-1.5 cd>-1.5 e", "weights-ignored" },
        { "strict graph { subgraph s { edge [weight=0] 1--2 } 1 -- 3; 3 -- 1\n1 [label=\"A \\\"x\\\"\"] 3 [label=<<b>B</b>>] } graph { z }",
            "dot", "A \"x\"-2 A \"x\"-3", "attributes-dropped graph-chosen weights-ignored weights-missing" },
        { "nodedef>name VARCHAR,label VARCHAR\n1,'Lee, A.'\n2,O'Neil\n3\nedgedef>node1,node2,directed BOOLEAN default true\n1,2\n", "gdf", "Lee, A.>O'Neil 3", "" },
        { "  (0, 2)\t1.0\n  (2, 0)\t1.0\n", "scipy", "0-2 1", "" },
        { "<Compressed Sparse Row sparse matrix of dtype 'int64'\n\twith 1 stored elements and shape (3, 3)>\n  Coords\tValues\n  (0, 1)\t1\n", "scipy", "0-1 2", "" },
    };

    [Theory]
    [MemberData(nameof(Readable))]
    public void Reads_each_format_as_its_tools_write_it(string text, string format, string sketch, string codes)
    {
        var result = Read(text);
        Assert.Equal((format, sketch, codes), (result.Format, result.Sketch(), result.Codes()));
    }

    [Theory]
    [InlineData(Market + "coordinate pattern general\n2 2 1\n0 1\n", "Line 3: An entry needs a row from 1 to 2")]
    [InlineData(Market + "coordinate pattern general\n1 2\n", "Line 2: The first line after the comments")]
    [InlineData(Market + "array real general\n2 2\n1\n", "ends too early")]
    [InlineData("*Vertices 2\n*Edges\n1 3\n", "Line 3: '3' is not a vertex number")]
    [InlineData("*Vertices 2\n*Matrix\n0 1\n", "ends after 2 of its 4")]
    [InlineData("*Vertices 2\n*Hyperedges\n1 2\n", "Line 2: Pajek has no section")]
    [InlineData("graph [\nnode [ id 1 ]\n", "ends too early")]
    [InlineData("graph [\nnode [ id 1 ]\nedge [ source 1 ] ]", "Line 3: A node's id, or an edge's source or target")]
    [InlineData("graph [ node [ id 1 ] ]\nnode [ id 2 ]", "Line 2: This node stands outside")]
    [InlineData("<graphml><graph>\n<node id='a'/>", "not well formed")]
    [InlineData("<graphml><graph><node id='a'/></graph></graphml>\n<graphml/>", "not well formed")]
    [InlineData("<graphml><graph>\n<hyperedge/></graph></graphml>", "Line 2: A <hyperedge>")]
    [InlineData("{\"edges\": [\n[\"a\"]]}", "Line 2: An edge must be two names")]
    [InlineData("""{"edges": [["a", "b", "c"]]}""", "An edge must be two names")]
    [InlineData("""{"edges": [["a", null]]}""", "not null")]
    [InlineData("""{"edges": [["a", "\ud800"]]}""", "surrogate")]
    [InlineData("""{"edges": [["a", "b"]""", "not well formed")]
    [InlineData("""{"edges": [["a", "b"]]} {"edges": []}""", "not well formed")]
    [InlineData("{\"edges\": [\n\n['a']]}", "Line 3: The JSON is not well formed")]
    [InlineData("""{"nodes": ["a", "a"]}""", "twice")]
    [InlineData("""{"directed": "maybe", "edges": [["a", "b"]]}""", "true or false")]
    [InlineData("""{"nodes": [{"id": 0}], "adjacency": [[{"id": 0}]]}""", "'adjacency', but no edges")]
    [InlineData("*Links\n1 2\n*States\n1 1\n", "Line 3: Infomap's section")]
    [InlineData("dl n=2\ndata:\n0 1 1\n", "ends too early")]
    [InlineData("dl n=2 format=edgelist1\ndata:\n1 3\n", "Line 3: '3' is none of the 2 nodes")]
    [InlineData("digraph {\na -> ;\n}", "Line 2: DOT needs a name")]
    [InlineData("graph { a -- \"b }", "never closed")]
    [InlineData("nodedef>name\na\nedgedef>node1,node2\na\n", "Line 4: An edge needs two names")]
    [InlineData("(0, 1)\t1.0\n:\t:\n(9, 1)\t1.0", "Line 2: SciPy left entries out")]
    public void Refuses_a_broken_file_with_its_line(string text, string words) => Assert.Contains(words, Refused(text).Message);

    [Theory]
    [InlineData(3, false)]
    [InlineData(255, true)]
    [InlineData(256, true)]
    public void Reads_graph_tool_files_of_each_width_and_byte_order(int nodeCount, bool bigEndian)
    {
        var result = Read(GraphTool(nodeCount, bigEndian));
        var path = string.Join(' ', Enumerable.Range(1, nodeCount - 1).Select(node => $"stop {node - 1}>stop {node}"));
        Assert.Equal(("gt", path, "attributes-dropped weights-ignored"), (result.Format, result.Sketch(), result.Codes()));
        Assert.Equal(nodeCount * (nodeCount - 1) / 2, Read(GraphTool(nodeCount, bigEndian), new() { Weights = WeightHandling.Multiplicity }).Network.EdgeCount);
    }

    [Fact]
    public void The_list_of_nodes_fixes_the_order_even_after_the_edges() =>
        Assert.Equal(["c", "b", "a"], Read("""{"edges": [["a", "b"]], "nodes": ["c", "b", "a"]}""").Network.NodeNames);

    [Fact]
    public void Options_choose_labels_weights_and_graphs()
    {
        const string Gml = "graph [ node [ id 1 label \"a\" city \"Rome\" ] edge [ source 1 target 1 calls 2 ] ] graph [ node [ id 5 ] ]";
        AssertReads(Gml, "Rome-Rome Rome-Rome", "", new() { Graph = 1, Label = "city", Weight = "calls", Weights = WeightHandling.Multiplicity });
        AssertReads(Gml, "1-1", "columns-ignored options-unused", new() { Graph = 1, Label = "id", Header = true });
        AssertReads(Gml, "5", "", new() { Graph = 2 });
        AssertReads(Market + "coordinate pattern symmetric\n2 2 1\n2 1\n", "2>1 1>2", "", new() { Directed = true });
        AssertRefuses(Gml, "invalid-option", "holds only 2", new() { Graph = 3 });
        AssertRefuses(Gml, "invalid-option", "no node has", new() { Label = "town" });
        AssertRefuses(Gml, "invalid-option", "no edge has", new() { Weight = "cost" });
    }
}
