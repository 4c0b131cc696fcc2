using System.Diagnostics;
using System.Text;
using System.Text.Json;
using Sbm.Engine.Formats;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using static Sbm.Tests.Formats.Files;

namespace Sbm.Tests.Formats;

public sealed class ExportTests
{
    private const string Python = "/usr/bin/python3";

    private static readonly string[] AwkwardNames =
    [
        "a", "A", "007", "7", "-7", "1.5", "NA", "source", "target", "directed", "isolated", "Total", "pp", "#tag", "%x", "//x", "=1+1", "'=1", "-x", "@a", "it's",
        "a,b", "a;b", "a|b", "a b", "a\tb", "a\nb", "a\r\nb", "\"", "\"q\"", "<b>&amp;", "]]>", "{}", "{'a'", "(x", "[", "*Vertices 2", "graph [ id 1", "Zoë", "東京", "😀", "a (2)",
    ];

    /// <summary>It has a weight of 0, parallel edges, an isolated node, signs that look like formulas and codes that look like numbers.</summary>
    private const string Awkward = """
        {"directed": true, "nodes": ["a", "b", "c", "alone"], "edges": [["a", "b"], ["a", "b"], ["b", "a"], ["c", "c"]],
         "weights": [0, -2.5, 1, 1e-9], "layers": ["+", "-", "+", "=x"], "types": ["-", "+", "NA", "+"],
         "attributes": {"sick": [true, false, null, true], "well": ["4E2", "7", null, "1E9"], "section": ["1.10", "1.1", "2.5", "3"],
                        "price": [1.50, 2.25, 3, null], "count": [1, 2, 3, 9007199254740993], "continent": ["NA", "EU", "EU", null]}}
        """;

    /// <summary>In another program's file, these weights and this layer would mean that there are none.</summary>
    private const string Uniform = """{"directed": false, "edges": [["a", "b"], ["b", "c"]], "weights": [1, 1], "layers": ["x", "x"]}""";

    [Theory]
    [InlineData(Awkward)]
    [InlineData(Uniform)]
    public void Awkward_values_come_back_from_every_export(string text)
    {
        var network = Read(text).Network;
        var parts = network.Details().Split(" | ");

        Assert.Equal(network.Details(), Again(stream => NetworkWriter.WriteJson(stream, network)));
        Assert.Equal(network.Details(), Again(stream => NetworkWriter.WriteGraphMl(stream, network)));
        Assert.Equal(network.Details(), Again(stream => PartitionWriter.WriteGexf(stream, network, Hierarchy.OneGroup(network.NodeCount), 0)));
        Assert.Equal(string.Join(" | ", parts.Take(2)), Again(stream => NetworkWriter.WriteCsv(stream, network)));

        static string Again(Action<Stream> write) => Read(Written(write)).Network.Details();
    }

    [Fact]
    public async Task Networkx_reads_awkward_values_from_GraphML_and_GEXF()
    {
        Assert.SkipUnless(File.Exists(Python) && (await RunPythonAsync("import networkx")).ExitCode == 0, "Needs Python with networkx.");
        var network = Read(Awkward).Network;
        var graphMl = Written(stream => NetworkWriter.WriteGraphMl(stream, network));
        var gexf = Written(stream => PartitionWriter.WriteGexf(stream, network, Hierarchy.OneGroup(4), 0));

        var (_, output) = await RunPythonAsync($$"""
            import io, json, networkx as nx
            sent = json.loads('''{{Awkward}}''')
            for read, text in (nx.read_graphml, "{{Convert.ToHexString(graphMl)}}"), (nx.read_gexf, "{{Convert.ToHexString(gexf)}}"):
                graph = read(io.BytesIO(bytes.fromhex(text)))
                def of_nodes(name): return [value for _, value in graph.nodes(data=name)]
                def of_edges(name): return [value for _, _, value in graph.edges(data=name)]
                got = dict(directed=graph.is_directed(), nodes=of_nodes("label"), types=of_nodes("node_type"),
                           edges=[[graph.nodes[end]["label"] for end in edge] for edge in graph.edges()],
                           weights=of_edges("weight"), layers=of_edges("layer"), attributes={name: of_nodes(name) for name in sent["attributes"]})
                print("same" if got == sent else got)
            """);

        Assert.Equal("same\nsame\n", output);
        Assert.Contains("kind=\"+\"", Encoding.UTF8.GetString(gexf));
    }

    [Fact]
    public void JSON_GraphML_and_GEXF_read_back_as_the_same_network()
    {
        for (var seed = 0; seed < 150; seed++)
        {
            var network = RandomNetwork(new Random(seed), repeatNames: seed % 2 == 0);
            var hierarchy = Hierarchy.OneGroup(network.NodeCount);
            Action<Stream>[] writers =
            [
                stream => NetworkWriter.WriteJson(stream, network),
                stream => NetworkWriter.WriteGraphMl(stream, network),
                stream => PartitionWriter.WriteGraphMl(stream, network, hierarchy, 1),
                stream => PartitionWriter.WriteGexf(stream, network, hierarchy, 1),
            ];
            foreach (var copy in writers.Select(write => Read(Written(write)).Network))
            {
                Assert.Equal(network.NodeNames, copy.NodeNames);
                Assert.Equal(network.Directed, copy.Directed);
                Assert.Equal(network.Sources, copy.Sources);
                Assert.Equal(network.Targets, copy.Targets);
            }
        }
    }

    [Fact]
    public void CSV_reads_back_with_the_same_names_edges_and_isolated_nodes()
    {
        for (var seed = 0; seed < 600; seed++)
        {
            var network = RandomNetwork(new Random(seed), repeatNames: false);
            var copy = Read(Written(stream => NetworkWriter.WriteCsv(stream, network))).Network;
            Assert.Equal(network.NodeNames.Order(StringComparer.Ordinal), copy.NodeNames.Order(StringComparer.Ordinal));
            Assert.Equal(NamedEdges(network), NamedEdges(copy));
        }

        static IEnumerable<string> NamedEdges(Network network) => Enumerable.Range(0, network.EdgeCount)
            .Select(edge => (string[])[network.NodeNames[network.Sources[edge]], network.NodeNames[network.Targets[edge]]])
            .Select(ends => network.Directed ? string.Join('>', ends) : string.Join('-', ends.Order(StringComparer.Ordinal)));
    }

    [Fact]
    public void CSV_keeps_nodes_of_one_name_apart()
    {
        var network = Network.FromEdges(["a", "a ", "a (2)", ""], [(0, 1), (2, 3)], directed: true);
        Assert.Equal("a>a (3) a (2)>(2)", Read(Written(stream => NetworkWriter.WriteCsv(stream, network))).Sketch());
    }

    [Fact]
    public void A_partition_in_CSV_holds_no_formula_and_keeps_ordinary_names()
    {
        var network = Network.FromEdges(["=A1", "+A1", "-A1", "@A1", " =A1", "-5", "-1.5e3", "a-b", "x;=A1"], [], directed: false);
        var hierarchy = Hierarchy.FromLevels([[0, 0, 0, 1, 1, 1, 2, 2, 2], [0, 0, 1]]);
        Assert.Equal(
            "node,level1,level2\n'=A1,0,0\n'+A1,0,0\n'-A1,0,0\n'@A1,1,0\n' =A1,1,0\n-5,1,0\n-1.5e3,2,1\na-b,2,1\n\"x;=A1\",2,1\n",
            Encoding.UTF8.GetString(Written(stream => PartitionWriter.WriteCsv(stream, network, hierarchy, levelCount: 2))));
    }

    [Fact]
    public void XML_replaces_characters_that_it_cannot_hold() =>
        Assert.Equal("a\uFFFD😀", Read(Written(stream => NetworkWriter.WriteGraphMl(stream, Network.FromEdges(["a\u0001😀"], [], directed: false)))).Sketch());

    [Theory]
    [InlineData(false, 2)]
    [InlineData(true, 1)]
    public void The_summary_counts_parallel_edges_by_direction(bool directed, int parallel) =>
        Assert.Equal(new(2, parallel, 1, 0), NetworkSummary.Of(Network.FromEdges(4, [(0, 1), (2, 2), (1, 0), (2, 2), (0, 2)], directed)));

    [Fact]
    public async Task Networkx_and_igraph_read_our_exports()
    {
        Assert.SkipUnless(File.Exists(Python) && (await RunPythonAsync("import igraph, networkx, pandas")).ExitCode == 0, "Needs Python with networkx, igraph and pandas.");
        string[] names = ["Zoë <&>", "a,\"b\"", "-7", "007"];
        var network = Network.FromEdges(names, [(0, 1), (0, 1), (1, 2), (3, 3)], directed: true);
        var hierarchy = Hierarchy.FromLevels([[0, 0, 1, 1]]);
        var folder = Directory.CreateTempSubdirectory();
        try
        {
            Save("network.csv", stream => NetworkWriter.WriteCsv(stream, network));
            Save("network.graphml", stream => NetworkWriter.WriteGraphMl(stream, network));
            Save("groups.graphml", stream => PartitionWriter.WriteGraphMl(stream, network, hierarchy, 1));
            Save("groups.gexf", stream => PartitionWriter.WriteGexf(stream, network, hierarchy, 1));
            var (_, output) = await RunPythonAsync(
                """
                import json, igraph, networkx as nx, pandas
                def of_nx(g): return [g.is_directed(), [d.get("label", n) for n, d in g.nodes(data=True)], list(nx.convert_node_labels_to_integers(g).edges()), [d.get("level1") for _, d in g.nodes(data=True)]]
                def of_ig(g): return [g.is_directed(), g.vs["name"], g.get_edgelist(), [int(v["level1"]) if "level1" in v.attributes() else None for v in g.vs]]
                table = pandas.read_csv("network.csv", dtype=str)
                print(json.dumps([
                    of_nx(nx.from_pandas_edgelist(table, create_using=nx.MultiDiGraph)), of_ig(igraph.Graph.TupleList(table.values[:, :2], directed=True)),
                    of_nx(nx.read_graphml("network.graphml")), of_ig(igraph.Graph.Read_GraphML("network.graphml")),
                    of_nx(nx.read_graphml("groups.graphml")), of_ig(igraph.Graph.Read_GraphML("groups.graphml")), of_nx(nx.read_gexf("groups.gexf"))]))
                """,
                folder.FullName);
            int[][] edges = [[0, 1], [0, 1], [1, 2], [3, 3]];
            var expected = Enumerable.Range(0, 7).Select(index => new object[] { true, names, edges, index < 4 ? new int?[4] : [0, 0, 1, 1] });
            Assert.Equal(JsonSerializer.Serialize(expected), JsonSerializer.Serialize(JsonElement.Parse(output)));
        }
        finally
        {
            folder.Delete(recursive: true);
        }

        void Save(string name, Action<Stream> write) => File.WriteAllBytes(Path.Combine(folder.FullName, name), Written(write));
    }

    private static async Task<(int ExitCode, string Output)> RunPythonAsync(string script, string folder = "")
    {
        using var process = Process.Start(new ProcessStartInfo(Python, ["-W", "ignore", "-c", script]) { RedirectStandardOutput = true, WorkingDirectory = folder });
        var output = await process.StandardOutput.ReadToEndAsync(TestContext.Current.CancellationToken);
        await process.WaitForExitAsync(TestContext.Current.CancellationToken);
        return (process.ExitCode, output);
    }

    private static Network RandomNetwork(Random random, bool repeatNames)
    {
        var count = random.Next(1, 9);
        string[] names = repeatNames ? random.GetItems(AwkwardNames[..random.Next(1, AwkwardNames.Length)], count) : [.. AwkwardNames.OrderBy(_ => random.Next()).Take(count)];
        return Network.FromEdges(names, [.. Enumerable.Range(0, random.Next(10)).Select(_ => (random.Next(count), random.Next(count)))], directed: random.Next(2) == 0);
    }
}
