using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Formats.Graphs;

/// <summary>Reads GML, as Newman's files, networkx, igraph, Gephi, Cytoscape and yEd write it.</summary>
internal sealed class GmlReader(GmlTokens tokens, NetworkDraft draft, ReadContext context)
{
    private readonly DeclaredNodes nodes = new(draft, context);

    public static NetworkDraft Read(TextReader text, ReadContext context)
    {
        var tokens = new GmlTokens(text, context.Limits);
        context.Place = () => $"Line {tokens.Line}";

        // GML defines a graph as undirected unless it says otherwise.
        var draft = new NetworkDraft(context, "gml") { Directed = false };
        var reader = new GmlReader(tokens, draft, context);
        var graphCount = 0;
        foreach (var pair in tokens.Pairs())
        {
            if (pair is ("graph", null) && context.WantsGraph(++graphCount))
            {
                reader.ReadGraph();
            }
            else if (pair is ("node" or "edge", null))
            {
                throw Refusal.Invalid($"This {pair.Key} stands outside the graph. Look for a ']' too many before it.");
            }
        }

        context.ReportGraphCount(graphCount);
        reader.nodes.Finish(idsMayBeNames: false);
        return draft;
    }

    private void ReadGraph()
    {
        foreach (var pair in tokens.Pairs())
        {
            switch (pair)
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
        Dictionary<string, string> values = [], spellings = [];
        foreach (var (key, value) in tokens.Pairs())
        {
            var isKept = values.Count <= AttributeColumn.Most || key is "id" or "label" || nodes.Labels.Wants(key);
            if (value is null || values.ContainsKey(key))
            {
                // networkx writes a list by repeating its key.
                draft.Attributes.LeaveOut(tokens.Spelling);
            }
            else if (isKept)
            {
                values[key] = value;
                spellings[key] = tokens.Spelling;
            }
        }

        var node = nodes.Declare(values.Remove("id", out var id) ? id : values.GetValueOrDefault("label"));
        foreach (var (key, value) in values)
        {
            nodes.Labels.Offer(node, spellings[key], value);
        }
    }

    private void ReadEdge()
    {
        var edge = new EdgeFields(draft, context);
        foreach (var (key, value) in tokens.Pairs())
        {
            switch (key)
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
                    edge.Offer(tokens.Spelling, value ?? "a list");
                    break;
            }
        }

        edge.AddTo(nodes);
    }
}
