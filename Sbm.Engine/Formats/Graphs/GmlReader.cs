using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Formats.Graphs;

/// <summary>Reads GML, as Newman's files, networkx, igraph, Gephi, Cytoscape and yEd write it.</summary>
internal sealed class GmlReader(TextReader text, NetworkDraft draft, ReadContext context)
{
    private readonly GmlTokens tokens = new(text, context.Limits);
    private readonly DeclaredNodes nodes = new(draft, context);

    public void Read()
    {
        context.Place = () => tokens.Place;

        // GML defines a graph as undirected unless it says otherwise.
        draft.Directed = false;
        var graphCount = 0;
        foreach (var key in tokens.Pairs().Where(pair => pair.Value is null).Select(pair => pair.Key.ToLowerInvariant()))
        {
            if (key == "graph" && context.WantsGraph(++graphCount))
            {
                ReadGraph();
            }
            else if (key is "node" or "edge")
            {
                throw Refusal.Invalid($"This {key} stands outside the graph. Look for a ']' too many before it.");
            }
        }

        context.ReportGraphCount(graphCount);
        nodes.Finish(idsMayBeNames: false);
    }

    private void ReadGraph()
    {
        foreach (var pair in tokens.Pairs())
        {
            switch (pair.Key.ToLowerInvariant(), pair.Value)
            {
                case ("directed", { } value):
                    draft.Directed = Cells.Flag(value, "directed");
                    break;
                case ("node", null):
                    ReadNode();
                    break;
                case ("edge", null):
                    ReadEdge();
                    break;
            }
        }
    }

    private void ReadNode()
    {
        Dictionary<string, string> values = new(StringComparer.OrdinalIgnoreCase);
        foreach (var (key, value) in tokens.Pairs())
        {
            // networkx writes a list by repeating its key.
            var hasRoom = values.Count <= AttributeColumn.Most || key.ToLowerInvariant() is "id" or "label" || nodes.Labels.Wants(key);
            if (value is null || !hasRoom || !values.TryAdd(key, value))
            {
                draft.Attributes.LeaveOut(key);
            }
        }

        nodes.Declare(values.Remove("id", out var id) ? id : values.GetValueOrDefault("label"), values!);
    }

    private void ReadEdge()
    {
        var edge = new EdgeFields(draft, context);
        foreach (var (key, value) in tokens.Pairs())
        {
            switch (key.ToLowerInvariant())
            {
                case "source":
                    edge.Source = value;
                    break;
                case "target":
                    edge.Target = value;
                    break;
                case "directed":
                    edge.Directed = Cells.Flag(value, key);
                    break;
                default:
                    edge.Offer(key, value ?? "a list");
                    break;
            }
        }

        edge.AddTo(nodes);
    }
}
