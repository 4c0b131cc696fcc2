using System.Text;
using System.Xml;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Formats.Writing;

/// <summary>Writes GraphML and GEXF. Ids are positions, so nodes that share a name stay apart.</summary>
internal static class XmlExport
{
    public static void WriteGraphMl(Stream stream, Network network, (string Name, int[] Groups)[] levels)
    {
        using var xml = Open(stream);
        xml.WriteStartElement("graphml", "http://graphml.graphdrawing.org/xmlns");

        // Cytoscape and igraph show "name"; Gephi shows "label".
        List<ExportedField> ofNodes =
        [
            new("name", "string", node => network.NodeNames[node]),
            new("label", "string", node => network.NodeNames[node]),
            .. ExportedFields.OfNodes(network, levels),
        ];
        List<ExportedField> ofEdges = network.HasWeights ? [new("weight", "double", network.WeightText)] : [];
        ofEdges.AddRange(Layers(network));
        var nodeKeys = Declare("node", ofNodes, ownCount: ofNodes.Count - network.Attributes.Count);
        var edgeKeys = Declare("edge", ofEdges, ownCount: ofEdges.Count);
        xml.Start("graph", ("id", "G"), ("edgedefault", Direction(network)));
        for (var node = 0; node < network.NodeCount; node++)
        {
            xml.Start("node", ("id", $"n{node}"));
            EndWithData(nodeKeys, node);
        }

        for (var edge = 0; edge < network.EdgeCount; edge++)
        {
            xml.Start("edge", ("source", $"n{network.Sources[edge]}"), ("target", $"n{network.Targets[edge]}"));
            EndWithData(edgeKeys, edge);
        }

        xml.WriteEndDocument();

        Key[] Declare(string owner, List<ExportedField> fields, int ownCount)
        {
            var keys = KeysOf(fields, ownCount);
            foreach (var (id, field) in keys)
            {
                xml.Empty("key", ("id", id), ("for", owner), ("attr.name", Legal(field.Name)), ("attr.type", field.Type));
            }

            return keys;
        }

        void EndWithData(Key[] keys, int item)
        {
            foreach (var (id, field) in keys)
            {
                if (field.ValueOf(item) is { } value)
                {
                    xml.Start("data", ("key", id));
                    xml.WriteString(Legal(value));
                    xml.WriteEndElement();
                }
            }

            xml.WriteEndElement();
        }
    }

    /// <summary>Version 1.2, which Gephi and networkx both read.</summary>
    public static void WriteGexf(Stream stream, Network network, (string Name, int[] Groups)[] levels)
    {
        using var xml = Open(stream);
        xml.WriteStartElement("gexf", "http://www.gexf.net/1.2draft");
        xml.WriteAttributeString("version", "1.2");
        xml.Start("graph", ("mode", "static"), ("defaultedgetype", Direction(network)));
        var ofNodes = ExportedFields.OfNodes(network, levels);
        var nodeKeys = Declare("node", KeysOf(ofNodes, ownCount: ofNodes.Count - network.Attributes.Count));
        var edgeKeys = network.Layers is null ? [] : Declare("edge", KeysOf(Layers(network), ownCount: 1));
        xml.Start("nodes");
        for (var node = 0; node < network.NodeCount; node++)
        {
            xml.Start("node", ("id", $"{node}"), ("label", Legal(network.NodeNames[node])));
            EndWithValues(nodeKeys, node);
        }

        xml.WriteEndElement();
        xml.Start("edges");
        for (var edge = 0; edge < network.EdgeCount; edge++)
        {
            xml.Start("edge", ("id", $"{edge}"), ("source", $"{network.Sources[edge]}"),
                ("target", $"{network.Targets[edge]}"));
            if (network.WeightText(edge) is { } weight)
            {
                xml.WriteAttributeString("weight", weight);
            }

            // Gephi adds up the edges between two nodes unless they differ in kind.
            if (network.Layers is { } layers)
            {
                xml.WriteAttributeString("kind", Legal(layers.NameOf(edge)));
            }

            EndWithValues(edgeKeys, edge);
        }

        xml.WriteEndDocument();

        Key[] Declare(string owner, Key[] keys)
        {
            xml.Start("attributes", ("class", owner));
            foreach (var (id, field) in keys)
            {
                xml.Empty("attribute", ("id", id), ("title", Legal(field.Name)),
                    ("type", field.Type == "int" ? "integer" : field.Type));
            }

            xml.WriteEndElement();
            return keys;
        }

        void EndWithValues(Key[] keys, int item)
        {
            if (keys.Length > 0)
            {
                xml.Start("attvalues");
                foreach (var (id, field) in keys)
                {
                    if (field.ValueOf(item) is { } value)
                    {
                        xml.Empty("attvalue", ("for", id), ("value", Legal(value)));
                    }
                }

                xml.WriteEndElement();
            }

            xml.WriteEndElement();
        }
    }

    private static List<ExportedField> Layers(Network network) =>
        network.Layers is { } layers ? [new("layer", "string", layers.NameOf)] : [];

    /// <summary>
    /// Our own fields come first, and go by their names. The user's may have any text as a name, so they are numbered.
    /// </summary>
    private static Key[] KeysOf(List<ExportedField> fields, int ownCount) =>
        [.. fields.Select((field, index) => new Key(index < ownCount ? field.Name : $"a{index - ownCount}", field))];

    private static XmlWriter Open(Stream stream) => XmlWriter.Create(stream, new XmlWriterSettings
    {
        Encoding = new UTF8Encoding(false),
        Indent = true,
        NewLineChars = "\n",
        NewLineHandling = NewLineHandling.Entitize,
    });

    private static string Direction(Network network) => network.Directed ? "directed" : "undirected";

    private static void Start(this XmlWriter xml, string element, params ReadOnlySpan<(string Name, string Value)> attributes)
    {
        xml.WriteStartElement(element);
        foreach (var (name, value) in attributes)
        {
            xml.WriteAttributeString(name, value);
        }
    }

    private static void Empty(this XmlWriter xml, string element, params ReadOnlySpan<(string Name, string Value)> attributes)
    {
        xml.Start(element, attributes);
        xml.WriteEndElement();
    }

    /// <summary>XML cannot hold most control characters, even escaped.</summary>
    private static string Legal(string name) => name.All(XmlConvert.IsXmlChar)
        ? name
        : string.Concat(name.EnumerateRunes().Select(rune => rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value) ? Rune.ReplacementChar : rune));

    private sealed record Key(string Id, ExportedField Field);
}
