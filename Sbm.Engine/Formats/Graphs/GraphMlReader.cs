using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Formats.Graphs;

/// <summary>Reads GraphML, with nested graphs flattened and yEd's labels taken from its own markup.</summary>
internal sealed class GraphMlReader(TextReader file, NetworkDraft draft, ReadContext context)
{
    private readonly XmlCursor xml = new(file, draft, context);
    private readonly DeclaredNodes nodes = new(draft, context);

    /// <summary>The attribute that each key stands for. Null for yEd's drawing of a node, which holds its label.</summary>
    private readonly Dictionary<string, string?> keys = [];
    private readonly List<(string Attribute, string Value)> edgeDefaults = [];
    private readonly List<(string Attribute, string Value)> nodeDefaults = [];

    public void Read()
    {
        var graphCount = 0;
        foreach (var child in xml.Children())
        {
            if (child == "key")
            {
                ReadKey();
            }
            else if (child == "graph" && context.WantsGraph(++graphCount))
            {
                draft.Directed = Cells.RequireDirection(xml["edgedefault"]);
                ReadGraph(draft.Directed);
            }
        }

        context.ReportGraphCount(graphCount);
        nodes.Finish(idsMayBeNames: true);
    }

    private void ReadKey()
    {
        const int MostKeys = 100_000;
        var id = xml["id"] ?? "";
        var attribute = xml["attr.name"] ?? xml["yfiles.type"] ?? id;
        if (keys.Count >= MostKeys || id.Length + attribute.Length > context.Limits.MaxNameLength)
        {
            throw new InvalidInputException("limit-exceeded", $"The file declares more than {MostKeys:N0} attributes, or one with a name past MaxNameLength. Export it with fewer.");
        }

        keys[id] = xml["yfiles.type"] == "nodegraphics" || attribute == "NodeLabels" ? null : attribute;
        var isForEdges = xml["for"] is "edge" || (xml["for"] is "all" or null && context.IsKeptOfEdges(attribute));
        var isForNodes = xml["for"] is "node" or "all" or null && !nodes.Labels.Wants(attribute);
        var defaults = isForEdges ? edgeDefaults : isForNodes ? nodeDefaults : null;
        foreach (var _ in xml.Children().Where(child => child == "default" && defaults?.Count <= AttributeColumn.Most))
        {
            defaults!.Add((attribute, xml.Text()));
        }
    }

    private void ReadGraph(bool? directed)
    {
        foreach (var child in xml.Children())
        {
            switch (child)
            {
                case "node":
                    ReadNode(directed);
                    break;
                case "edge":
                    ReadEdge(directed);
                    break;
                case "hyperedge" or "locator":
                    throw Refusal.Unsupported($"A <{child}> cannot be read. Write each edge, between two nodes, into the file itself.");
            }
        }
    }

    private void ReadNode(bool? directed)
    {
        var node = nodes.Declare(xml["id"]);

        // Neo4j writes the kinds of a node and of an edge into their tags.
        nodes.Labels.Offer(node, "labels", xml["labels"]);
        foreach (var child in xml.Children())
        {
            if (child == "graph")
            {
                ReadNestedGraph(directed);
            }
            else if (child == "data" && Attribute() is var attribute)
            {
                nodes.Labels.Offer(node, attribute ?? "label", attribute is null ? xml.Text("NodeLabel", "Label", "Label.Text") : xml.Text());
            }
        }

        nodeDefaults.ForEach(fallback => nodes.Labels.Offer(node, fallback.Attribute, fallback.Value));
    }

    private void ReadEdge(bool? directed)
    {
        var edge = new EdgeFields(draft, context)
        {
            Source = xml["source"],
            Target = xml["target"],
            Directed = xml["directed"] is { } flag ? Cells.Flag(flag, "directed") : directed,
        };
        var kind = xml["label"];
        edge.OfferKind("label", kind);
        edgeDefaults.ForEach(fallback => edge.Offer(fallback.Attribute, fallback.Value));
        foreach (var child in xml.Children())
        {
            if (child == "graph")
            {
                ReadNestedGraph(directed);
            }
            else if (child == "data" && Attribute() is { } attribute && edge.Wants(attribute) && xml.Text() is var text && text != kind)
            {
                edge.Offer(attribute, attribute == "edgegraphics" ? "a drawing" : text);
            }
        }

        edge.AddTo(nodes);
    }

    private void ReadNestedGraph(bool? directed)
    {
        nodes.NoteGroup();
        ReadGraph(Cells.RequireDirection(xml["edgedefault"]) ?? directed);
    }

    private string? Attribute() => xml["key"] is { } key ? keys.GetValueOrDefault(key, key) : "";
}
