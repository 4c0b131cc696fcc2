using System.Runtime.InteropServices;
using Sbm.Engine.Formats.Writing;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Formats;

/// <summary>Writes a network so that <see cref="NetworkReader"/> and other tools read it back. Streams are left open.</summary>
public static class NetworkWriter
{
    /// <summary>The type of a CSV row that is a node without edges.</summary>
    internal const string IsolatedType = "isolated";

    /// <summary>
    /// Writes a row <c>source,target,type</c> for each edge, and one with the type <c>isolated</c> for each node without edges.
    /// The columns <c>weight</c>, <c>layer</c>, <c>source_type</c>, <c>target_type</c> and <c>time</c> follow, as far as the network has them.
    /// A name is all that tells nodes apart here, so a repeated one gets a suffix such as <c>(2)</c>.
    /// </summary>
    public static void WriteCsv(Stream stream, Network network)
    {
        var names = DistinctNames.Of(network);
        var type = network.Directed ? "directed" : "undirected";
        using var csv = new CsvWriter(stream);
        List<string> row = [];
        WriteRow("source", "target", "type", "weight", "layer", "source_type", "target_type", "time");
        for (var edge = 0; edge < network.EdgeCount; edge++)
        {
            // With the lower node first, parallel edges cannot be taken for one edge listed both ways.
            var (first, second) = network.Ends(edge);
            WriteRow(names[first], names[second], type, network.WeightText(edge), network.Layers?.NameOf(edge),
                TypeOf(first), TypeOf(second), network.Times?.TextOf(edge));
        }

        foreach (var (node, _) in network.TouchedNodes().Index().Where(node => !node.Item))
        {
            WriteRow(names[node], "", IsolatedType, "", "", TypeOf(node), "", "");
        }

        string? TypeOf(int node) => network.Types?.NameOf(node);

        void WriteRow(string source, string target, string kind, string? weight, string? layer, string? sourceType,
            string? targetType, string? time)
        {
            row.Clear();
            row.AddRange(source, target, kind);
            row.AddRange(network.HasWeights ? [weight!] : []);
            row.AddRange(network.Layers is not null ? [layer!] : []);
            row.AddRange(network.Types is not null ? [sourceType!, targetType!] : []);
            row.AddRange(network.Times is not null ? [time ?? ""] : []);
            csv.WriteRow(CollectionsMarshal.AsSpan(row));
        }
    }

    /// <summary>
    /// Writes <c>{"directed", "nodes", "edges"}</c>, and the lists <c>weights</c>, <c>layers</c>, <c>times</c>, <c>types</c> and <c>attributes</c>
    /// as far as the network has them. Where names repeat, each node is <c>{"id", "label"}</c> and edges hold the ids.
    /// </summary>
    public static void WriteJson(Stream stream, Network network) => JsonExport.Write(stream, network);

    /// <summary>
    /// Writes GraphML, with each node's name as its attributes <c>name</c> and <c>label</c>, and with all else that the
    /// network has.
    /// </summary>
    public static void WriteGraphMl(Stream stream, Network network) => XmlExport.WriteGraphMl(stream, network, []);
}
