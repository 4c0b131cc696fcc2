using Sbm.Engine.Formats.Building;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Formats.Graphs;

/// <summary>
/// Reads Graphviz's DOT, with subgraphs flattened. Nodes keep their ids, unless these are made up and there are labels.
/// </summary>
internal sealed class DotReader(DotTokens tokens, ReadContext context)
{
    private readonly NetworkDraft draft = new(context, "dot");

    /// <summary>The pairs joined so far, in a strict graph, which has no parallel edges.</summary>
    private HashSet<(int, int)>? joined;

    private NameIndex Index => field ??= new(draft.Nodes);

    private NodeLabels Labels => field ??= new(draft, context);

    public static NetworkDraft Read(TextReader text, ReadContext context)
    {
        var tokens = new DotTokens(text);
        context.Place = () => $"Line {tokens.Line}";
        tokens.Advance();
        var count = 0;
        DotReader? wanted = null;
        while (!tokens.IsAtEnd)
        {
            // The other graphs are parsed only to find their ends.
            var isWanted = context.WantsGraph(++count);
            var reader = new DotReader(tokens, isWanted ? context : new(new() { Limits = context.Limits }));
            reader.ReadGraph();
            wanted = isWanted ? reader : wanted;
        }

        context.ReportGraphCount(count);
        wanted!.Labels.Apply(idsMayBeNames: true);
        return wanted.draft;
    }

    private void ReadGraph()
    {
        draft.Edges.WeightRules.AreLiteral = true;
        joined = tokens.Skip("strict") ? [] : null;
        draft.Directed = tokens.Skip("digraph")
            || (tokens.Skip("graph") ? false : throw tokens.Unexpected("'graph' or 'digraph'"));
        ReadBlock(edgeDefaults: [], depth: 1);
        tokens.Skip(";");
    }

    /// <summary>Reads an optional name and the statements in braces. Returns the nodes that they name.</summary>
    private List<int> ReadBlock(Dictionary<string, string> edgeDefaults, int depth)
    {
        if (depth > context.Limits.MaxNesting)
        {
            throw context.Limits.TooDeep();
        }

        var hasName = tokens.IsId && tokens.TakeId() is not null;
        if (!tokens.Skip("{"))
        {
            return hasName && depth > 1 ? [] : throw tokens.Unexpected("'{'");
        }

        HashSet<int> members = [];
        Dictionary<string, string> ownDefaults = new(edgeDefaults);
        while (!tokens.Skip("}"))
        {
            if (tokens.Skip("edge"))
            {
                ReadAttributes(ownDefaults);
            }
            else if (tokens.Skip("node") || tokens.Skip("graph"))
            {
                ReadAttributes([]);
            }
            else if (!tokens.Skip(";"))
            {
                members.UnionWith(ReadStatement(ownDefaults, depth));
            }
        }

        return [.. members];
    }

    /// <summary>Reads nodes, a subgraph, a chain of edges or a setting. Returns the nodes that it names.</summary>
    private IEnumerable<int> ReadStatement(Dictionary<string, string> edgeDefaults, int depth)
    {
        List<List<int>> chain = [ReadEnds(edgeDefaults, depth)];
        while (tokens.Skip("->") || tokens.Skip("--"))
        {
            var hasRoom = chain.Count <= context.Limits.MaxEdges;
            chain.Add(hasRoom ? ReadEnds(edgeDefaults, depth) : throw context.Limits.TooManyEdges());
        }

        var attributes = ReadAttributes(chain.Count > 1 ? new(edgeDefaults) : []);
        if (chain is [var nodes])
        {
            nodes.ForEach(node => Describe(node, attributes));
        }

        var edge = new EdgeFields(draft, context);
        foreach (var (name, value) in chain.Count > 1 ? attributes : [])
        {
            edge.Offer(name, value);
        }

        foreach (var (sources, targets) in chain.Zip(chain.Skip(1)))
        {
            Join(sources, targets, edge);
        }

        return chain.SelectMany(ends => ends);
    }

    private void Join(List<int> sources, List<int> targets, EdgeFields edge)
    {
        if ((long)sources.Count * targets.Count > context.Limits.MaxEdges)
        {
            throw context.Limits.TooManyEdges();
        }

        foreach (var (source, target) in sources.SelectMany(_ => targets, (source, target) => (source, target)))
        {
            if (joined?.Add(draft.Directed is true || source < target ? (source, target) : (target, source)) is not false)
            {
                edge.AddBetween(source, target);
            }
        }
    }

    /// <summary>A label with \N or in HTML is a template for the drawing, and no name.</summary>
    private void Describe(int node, Dictionary<string, string> attributes)
    {
        foreach (var (name, value) in attributes.Where(attribute => !attribute.Value.Contains(@"\N") && !attribute.Value.TrimStart().StartsWith('<')))
        {
            Labels.Offer(node, name, value.Replace(@"\n", " ", StringComparison.Ordinal));
        }
    }

    private List<int> ReadEnds(Dictionary<string, string> edgeDefaults, int depth)
    {
        if (tokens.Skip("subgraph") || tokens.Is("{"))
        {
            return ReadBlock(edgeDefaults, depth + 1);
        }

        HashSet<int> nodes = [];
        do
        {
            var id = tokens.TakeId();
            if (tokens.Skip("="))
            {
                tokens.TakeId();
                break;
            }

            nodes.Add(Index.NodeOf(id));

            // A port only says where on the node an edge is drawn.
            while (tokens.Skip(":"))
            {
                tokens.TakeId();
            }
        }
        while (tokens.Skip(","));
        return [.. nodes];
    }

    private Dictionary<string, string> ReadAttributes(Dictionary<string, string> attributes)
    {
        while (tokens.Skip("["))
        {
            while (!tokens.Skip("]"))
            {
                var name = tokens.TakeId();
                var value = tokens.Skip("=") ? tokens.TakeId() : "true";
                if (attributes.Count <= AttributeColumn.Most || attributes.ContainsKey(name))
                {
                    attributes[name] = value;
                }

                _ = tokens.Skip(",") || tokens.Skip(";");
            }
        }

        return attributes;
    }
}
