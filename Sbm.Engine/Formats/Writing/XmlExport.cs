using System.Text;
using System.Xml;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Formats.Writing;

/// <summary>Writes GraphML and GEXF. Ids are positions, so nodes that share a name stay apart.</summary>
internal static class XmlExport
{
    /// <summary>The processing instruction by which we know our exports. Other programs ignore it, and drop it when they save.</summary>
    public const string Mark = "sbm-export";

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
        ofEdges.AddRange(LayersAndTimes(network));
        foreach (var (owner, field) in ofNodes.Select(field => ("node", field)).Concat(ofEdges.Select(field => ("edge", field))))
        {
            xml.Empty("key", ("id", field.Id), ("for", owner), ("attr.name", field.Name), ("attr.type", field.Type));
        }

        xml.Start("graph", ("id", "G"), ("edgedefault", Direction(network)));
        for (var node = 0; node < network.NodeCount; node++)
        {
            xml.Start("node", ("id", $"n{node}"));
            xml.EndWithData(ofNodes, node);
        }

        for (var edge = 0; edge < network.EdgeCount; edge++)
        {
            xml.Start("edge", ("source", $"n{network.Sources[edge]}"), ("target", $"n{network.Targets[edge]}"));
            xml.EndWithData(ofEdges, edge);
        }

        xml.WriteEndDocument();
    }

    /// <summary>Version 1.2, which Gephi and networkx both read.</summary>
    public static void WriteGexf(Stream stream, Network network, (string Name, int[] Groups)[] levels)
    {
        using var xml = Open(stream);
        xml.WriteStartElement("gexf", "http://www.gexf.net/1.2draft");
        xml.WriteAttributeString("version", "1.2");
        xml.Start("graph", ("mode", "static"), ("defaultedgetype", Direction(network)));
        var (ofNodes, ofEdges) = (ExportedFields.OfNodes(network, levels), LayersAndTimes(network));
        foreach (var (owner, fields) in new[] { ("node", ofNodes), ("edge", ofEdges) }.Take(ofEdges.Count == 0 ? 1 : 2))
        {
            xml.Start("attributes", ("class", owner));
            fields.ForEach(field => xml.Empty("attribute", ("id", field.Id), ("title", field.Name), ("type", field.Type == "int" ? "integer" : field.Type)));
            xml.WriteEndElement();
        }

        xml.Start("nodes");
        for (var node = 0; node < network.NodeCount; node++)
        {
            xml.Start("node", ("id", $"{node}"), ("label", network.NodeNames[node]));
            xml.EndWithValues(ofNodes, node);
        }

        xml.WriteEndElement();
        xml.Start("edges");
        for (var edge = 0; edge < network.EdgeCount; edge++)
        {
            // Gephi adds up the edges between two nodes unless they differ in kind.
            xml.Start("edge", ("id", $"{edge}"), ("source", $"{network.Sources[edge]}"), ("target", $"{network.Targets[edge]}"),
                ("weight", network.WeightText(edge)), ("kind", network.Layers?.NameOf(edge)));
            xml.EndWithValues(ofEdges, edge);
        }

        xml.WriteEndDocument();
    }

    private static void EndWithData(this XmlWriter xml, List<ExportedField> fields, int item)
    {
        foreach (var field in fields)
        {
            if (field.ValueOf(item) is { } value)
            {
                xml.Start("data", ("key", field.Id));
                xml.WriteString(Legal(value));
                xml.WriteEndElement();
            }
        }

        xml.WriteEndElement();
    }

    private static void EndWithValues(this XmlWriter xml, List<ExportedField> fields, int item)
    {
        if (fields.Count > 0)
        {
            xml.Start("attvalues");
            foreach (var field in fields)
            {
                if (field.ValueOf(item) is { } value)
                {
                    xml.Empty("attvalue", ("for", field.Id), ("value", value));
                }
            }

            xml.WriteEndElement();
        }

        xml.WriteEndElement();
    }

    private static List<ExportedField> LayersAndTimes(Network network) =>
    [
        .. network.Layers is { } layers ? [new("layer", "string", layers.NameOf)] : (ExportedField[])[],
        .. network.Times is { } times ? [new("time", times.AreDates ? "string" : "double", times.TextOf)] : (ExportedField[])[],
    ];

    private static XmlWriter Open(Stream stream)
    {
        var xml = XmlWriter.Create(stream,
            new() { Encoding = new UTF8Encoding(false), Indent = true, NewLineChars = "\n", NewLineHandling = NewLineHandling.Entitize });
        xml.WriteProcessingInstruction(Mark, null);
        return xml;
    }

    private static string Direction(Network network) => network.Directed ? "directed" : "undirected";

    /// <summary>Attributes without a value are left out.</summary>
    private static void Start(this XmlWriter xml, string element, params ReadOnlySpan<(string Name, string? Value)> attributes)
    {
        xml.WriteStartElement(element);
        foreach (var (name, value) in attributes)
        {
            if (value is not null)
            {
                xml.WriteAttributeString(name, Legal(value));
            }
        }
    }

    private static void Empty(this XmlWriter xml, string element, params ReadOnlySpan<(string Name, string? Value)> attributes)
    {
        xml.Start(element, attributes);
        xml.WriteEndElement();
    }

    /// <summary>XML cannot hold most control characters, even escaped.</summary>
    private static string Legal(string name) => !name.AsSpan().ContainsAnyExceptInRange(' ', '\uD7FF')
        ? name
        : string.Concat(name.EnumerateRunes().Select(rune => rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value) ? Rune.ReplacementChar : rune));
}
