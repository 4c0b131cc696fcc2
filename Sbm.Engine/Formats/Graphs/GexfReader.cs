using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Formats.Graphs;

/// <summary>Reads GEXF of any version, with hierarchies flattened. An edge has the time at which it starts.</summary>
internal sealed class GexfReader(TextReader text, NetworkDraft draft, ReadContext context)
{
    private readonly XmlCursor xml = new(text, draft, context);
    private readonly DeclaredNodes nodes = new(draft, context);

    /// <summary>By their ids: the attributes of nodes, and those of edges.</summary>
    private readonly Dictionary<string, (string Title, string? Default)> nodeAttributes = [], edgeAttributes = [];

    public void Read()
    {
        foreach (var _ in xml.Children().Where(child => child == "graph"))
        {
            // GEXF defines edges as undirected unless it says otherwise.
            draft.Directed = Cells.RequireDirection(xml["defaultedgetype"]) ?? false;
            if (xml["mode"] == "dynamic")
            {
                context.Warn("time-ignored", "The network changes over time. Every node and edge that exists at any time was read, and an edge keeps only its start.");
            }

            ReadContents(owner: null);
        }

        nodes.Finish(idsMayBeNames: false);
    }

    /// <summary>Reads a graph, a list or a node, any of which may hold further nodes and edges.</summary>
    private void ReadContents(int? owner)
    {
        foreach (var child in xml.Children())
        {
            switch (child)
            {
                case "attributes":
                    ReadAttributes(xml["class"] == "edge");
                    break;
                case "nodes" or "edges" or "attvalues":
                    ReadContents(owner);
                    break;
                case "attvalue" when owner is { } node:
                    nodes.Labels.Offer(node, TitleIn(nodeAttributes), xml["value"]);
                    break;
                case "node":
                    ReadNode(isNested: owner is not null || xml["pid"] is not null);
                    break;
                case "edge":
                    ReadEdge();
                    break;
                case "color" or "position" or "size" or "shape" or "spells" or "parents" when owner is not null:
                    draft.Attributes.LeaveOut(child);
                    break;
            }
        }
    }

    private void ReadAttributes(bool ofEdges)
    {
        var declared = ofEdges ? edgeAttributes : nodeAttributes;
        foreach (var _ in xml.Children())
        {
            var id = xml["id"] ?? "";
            var title = xml["title"] ?? id;
            if (declared.Count <= AttributeColumn.Most || (ofEdges ? context.IsKeptOfEdges(title) : nodes.Labels.Wants(title)))
            {
                var defaults = xml.Children().Where(child => child == "default").Select(_ => xml.Text()).ToList();
                declared[id] = (title, defaults.LastOrDefault());
            }
        }
    }

    private void ReadNode(bool isNested)
    {
        if (isNested)
        {
            nodes.NoteGroup();
        }

        var node = nodes.Declare(xml["id"]);
        nodes.Labels.Offer(node, "label", xml["label"]);
        ReadContents(node);
        foreach (var (title, fallback) in nodeAttributes.Values.Where(attribute => !nodes.Labels.Wants(attribute.Title)))
        {
            nodes.Labels.Offer(node, title, fallback);
        }
    }

    private void ReadEdge()
    {
        var edge = new EdgeFields(draft, context)
        {
            Source = xml["source"],
            Target = xml["target"],
            Directed = Cells.RequireDirection(xml["type"]) ?? draft.Directed,
        };
        foreach (var (title, fallback) in edgeAttributes.Values)
        {
            edge.Offer(title, fallback);
        }

        edge.Offer("weight", xml["weight"]);
        edge.OfferKind("kind", xml["kind"]);
        edge.Offer("label", xml["label"]);
        edge.Offer("timestamp", xml["timestamp"] ?? xml["start"]);

        // A weight that changes over time counts by its largest value.
        var values = xml.Children().SelectMany(child => child != "attvalues"
            ? [(Title: child, Value: "a drawing or a time")]
            : xml.Children().Select(_ => (Title: TitleIn(edgeAttributes), Value: xml["value"] ?? "")));
        foreach (var (title, value) in values.OrderBy(attribute => Cells.Number(attribute.Value)))
        {
            edge.Offer(title, value);
        }

        edge.AddTo(nodes);
    }

    private string TitleIn(Dictionary<string, (string Title, string? Default)> declared) =>
        (xml["for"] ?? xml["id"]) is { } id ? declared.GetValueOrDefault(id).Title ?? id : "";
}
