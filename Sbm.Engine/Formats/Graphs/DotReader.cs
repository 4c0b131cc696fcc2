using Sbm.Engine.Collections;
using Sbm.Engine.Formats.Building;
using Sbm.Engine.Networks;

// Attributes by their names. Null is a value in HTML.
using Settings = System.Collections.Generic.Dictionary<string, string?>;

namespace Sbm.Engine.Formats.Graphs;

/// <summary>
/// Reads Graphviz's DOT, with subgraphs flattened. Nodes keep their ids, unless these are made up and there are labels.
/// </summary>
internal sealed class DotReader(DotTokens tokens, NetworkDraft draft, ReadContext context)
{
    private const int LargestPlainProduct = 100;
    private const int MostRepeatsInProducts = 2_000_000;

    private readonly List<EdgeProduct> postponed = [];
    private readonly NameIndex index = new(draft.Nodes);
    private readonly NodeLabels labels = new(draft, context);

    /// <summary>A later statement may change what an earlier one said of a node.</summary>
    private readonly OrderedDictionary<(int Node, string Name), string?> described = [];

    /// <summary>So it may of an edge in a strict graph, which has no parallel edges.</summary>
    private OrderedDictionary<long, (int Source, int Target, Settings Settings)>? strictEdges;

    /// <summary>The nodes of subgraphs that were named again. A short file could have a long list gone through without end.</summary>
    private int revisited;

    private long pairs, repeatsInProducts;

    public void Read()
    {
        context.Place = () => tokens.Place;
        tokens.Advance();
        var count = 0;
        while (!tokens.IsAtEnd)
        {
            // The other graphs are parsed only to find their ends.
            var aside = new ReadContext(new() { Limits = context.Limits });
            (context.WantsGraph(++count) ? this : new(tokens, new(aside, "dot"), aside)).ReadGraph();
        }

        context.ReportGraphCount(count);
        Finish();
    }

    private static Settings Merged(Settings earlier, Settings later)
    {
        if (earlier.Count == 0 || later.Count == 0)
        {
            return earlier.Count == 0 ? later : earlier;
        }

        Settings merged = new(earlier);
        foreach (var (name, value) in later.Where(setting => merged.Count <= AttributeColumn.Most || merged.ContainsKey(setting.Key)))
        {
            merged[name] = value;
        }

        return merged;
    }

    private void ReadGraph()
    {
        draft.Edges.WeightRules.AreLiteral = true;
        strictEdges = tokens.Skip("strict") ? new(PairKey.Comparer) : null;
        draft.Directed = tokens.Skip("digraph")
            || (tokens.Skip("graph") ? false : throw tokens.Unexpected("'graph' or 'digraph'"));
        ReadBlock(new(parent: null));
        tokens.Skip(";");
    }

    /// <summary>Reads an optional name and the statements in braces. A subgraph that is named again goes on where it ended.</summary>
    private List<int> ReadBlock(Scope parent)
    {
        if (parent.Depth >= context.Limits.MaxNesting)
        {
            throw context.Limits.TooDeep();
        }

        var name = tokens.IsId ? tokens.TakeId() : null;
        var scope = name is null ? new(parent) : parent.Subgraphs.GetValueOrDefault(name) ?? (parent.Subgraphs[name] = new(parent));
        revisited += scope.Members.Count <= context.Limits.MaxEdges - revisited ? scope.Members.Count : throw context.Limits.TooManyEdges();
        if (!tokens.Skip("{"))
        {
            return name is not null && scope.Depth > 1 ? [.. scope.Members] : throw tokens.Unexpected("'{'");
        }

        while (!tokens.Skip("}"))
        {
            if (tokens.Skip("edge"))
            {
                scope.OwnOfEdges = Merged(scope.OwnOfEdges, ReadSettings());
            }
            else if (tokens.Skip("node"))
            {
                scope.OwnOfNodes = Merged(scope.OwnOfNodes, ReadSettings());
            }
            else if (tokens.Skip("graph"))
            {
                ReadSettings();
            }
            else if (!tokens.Skip(";"))
            {
                ReadStatement(scope);
            }
        }

        return [.. scope.Members];
    }

    /// <summary>Reads nodes, a subgraph, a chain of edges or a setting.</summary>
    private void ReadStatement(Scope scope)
    {
        List<List<int>> chain = [ReadEnds(scope)];
        while (tokens.Skip("->") || tokens.Skip("--"))
        {
            chain.Add(chain.Count <= context.Limits.MaxEdges ? ReadEnds(scope) : throw context.Limits.TooManyEdges());
        }

        var own = ReadSettings();
        chain.ForEach(scope.Members.UnionWith);
        if (chain is [var nodes])
        {
            nodes.ForEach(node => Describe(node, own));
        }

        for (var link = 1; link < chain.Count; link++)
        {
            Join(new EdgeProduct(chain[link - 1], chain[link], own, Merged(scope.OfEdges, own)));
        }
    }

    /// <summary>From the first large product on, edges are only counted, so that too many are refused before any is made.</summary>
    private void Join(EdgeProduct link)
    {
        pairs += link.Pairs <= context.Limits.MaxEdges - pairs ? link.Pairs : throw context.Limits.TooManyEdges();
        if (postponed.Count > 0 || link.Pairs > LargestPlainProduct)
        {
            postponed.Add(link);
        }
        else
        {
            Expand(link);
        }
    }

    private void Expand(EdgeProduct link)
    {
        foreach (var (source, target) in link.Sources.SelectMany(_ => link.Targets, (source, target) => (source, target)))
        {
            context.Limits.Cancellation.ThrowIfCancellationRequested();
            var pair = PairKey.Of(source, target, draft.Directed is true);
            if (strictEdges is null)
            {
                Add(source, target, link.WithDefaults);
            }
            else if (!strictEdges.TryAdd(pair, (source, target, link.WithDefaults)))
            {
                strictEdges[pair] = strictEdges[pair] with { Settings = Merged(strictEdges[pair].Settings, link.Own) };
                if (link.Pairs > LargestPlainProduct && ++repeatsInProducts > MostRepeatsInProducts)
                {
                    throw new InvalidInputException("limit-exceeded", $"The strict graph joins lists of nodes so that over {MostRepeatsInProducts:N0} "
                        + "edges repeat earlier ones, which is the limit. Give each edge once.");
                }
            }
        }
    }

    private void Add(int source, int target, Settings settings)
    {
        var edge = new EdgeFields(draft, context);
        foreach (var (name, value) in settings)
        {
            edge.Offer(name, value ?? "a drawing");
        }

        edge.AddBetween(source, target);
    }

    private void Describe(int node, IEnumerable<KeyValuePair<string, string?>> settings)
    {
        foreach (var (name, value) in settings.Where(_ => described.Count <= AttributeCollector.MostCells))
        {
            described[(node, name)] = value;
        }
    }

    private List<int> ReadEnds(Scope scope)
    {
        if (tokens.Skip("subgraph") || tokens.Is("{"))
        {
            return ReadBlock(scope);
        }

        List<int> nodes = [];
        do
        {
            var id = tokens.TakeId();
            if (tokens.Skip("="))
            {
                tokens.TakeId();
                break;
            }

            // The defaults are those that hold where a node is first named.
            var (before, node) = (draft.Nodes.Count, index.NodeOf(id));
            nodes.Add(node);
            if (node == before)
            {
                Describe(node, scope.OfNodes.Where(setting => !labels.Wants(setting.Key)));
            }

            // A port only says where on the node an edge is drawn.
            while (tokens.Skip(":"))
            {
                tokens.TakeId();
            }
        }
        while (tokens.Skip(","));
        return nodes.Count > 1 ? [.. nodes.Distinct()] : nodes;
    }

    private Settings ReadSettings()
    {
        Settings settings = [];
        while (tokens.Skip("["))
        {
            while (!tokens.Skip("]"))
            {
                var name = tokens.TakeId();
                var (isHtml, value) = tokens.Skip("=") ? (tokens.IsHtml, tokens.TakeId()) : (false, "true");
                if (settings.Count <= AttributeColumn.Most || settings.ContainsKey(name))
                {
                    settings[name] = isHtml ? null : value;
                }

                _ = tokens.Skip(",") || tokens.Skip(";");
            }
        }

        return settings;
    }

    /// <summary>A label with \N or in HTML is a template for the drawing, and no name.</summary>
    private void Finish()
    {
        postponed.ForEach(Expand);
        foreach (var (source, target, settings) in strictEdges?.Values.AsEnumerable() ?? [])
        {
            Add(source, target, settings);
        }

        foreach (var ((node, name), value) in described.Where(setting => setting.Value != @"\N"))
        {
            if (value is null || value.Contains(@"\N"))
            {
                draft.Attributes.LeaveOut(name);
            }
            else
            {
                labels.Offer(node, name, value.Replace(@"\n", " ", StringComparison.Ordinal));
            }
        }

        labels.Apply(idsMayBeNames: true);
    }

    /// <summary>An edge from each of some nodes to each of some others.</summary>
    private sealed record EdgeProduct(List<int> Sources, List<int> Targets, Settings Own, Settings WithDefaults)
    {
        public long Pairs => (long)Sources.Count * Targets.Count;
    }

    /// <summary>A graph or a subgraph, with its nodes and its defaults.</summary>
    private sealed class Scope(Scope? parent)
    {
        public int Depth { get; } = (parent?.Depth ?? -1) + 1;

        public HashSet<int> Members { get; } = [];

        public Dictionary<string, Scope> Subgraphs { get; } = [];

        public Settings OwnOfNodes { get; set; } = [];

        public Settings OwnOfEdges { get; set; } = [];

        public Settings OfNodes => parent is null ? OwnOfNodes : Merged(parent.OfNodes, OwnOfNodes);

        public Settings OfEdges => parent is null ? OwnOfEdges : Merged(parent.OfEdges, OwnOfEdges);
    }
}
