using System.Globalization;
using System.Text.Json;
using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats.Graphs;

/// <summary>Reads our own JSON, whose edges are pairs, and node-link and Cytoscape JSON, whose edges are objects.</summary>
internal sealed class JsonNetworkReader(JsonCursor json, NetworkDraft draft, ReadContext context)
{
    private const string Example = """{"directed": false, "nodes": ["a", "b"], "edges": [["a", "b"]]}""";

    private readonly DeclaredNodes nodes = new(draft, context);
    private readonly JsonColumns columns = new(json, draft, context);

    /// <summary>Edges that are pairs wait for the lists that may follow them. NaN is no weight.</summary>
    private readonly List<(int Source, int Target, double Weight)> pairs = [];

    /// <summary>Nodes without an id. Only the edges can tell whether they go by name or by position.</summary>
    private readonly List<(string? Name, KeyValuePair<string, string>[] Fields)> anonymous = [];
    private readonly List<string> unknownKeys = [];
    private bool sawNodes, sawEdges, sawEdgeObject, sawTextEnd;

    /// <summary>VOSviewer puts its "items" and "links" under "network", and calls a weight "strength".</summary>
    private bool isVosViewer;

    private JsonFields Fields => field ??= new(json, nodes.Labels, context);

    public void Read()
    {
        context.Place = () => $"Line {json.Line}";
        json.Read();
        ReadContainer(isRoot: true);

        // Fails if anything follows the first value.
        json.Read();
        context.Place = null;
        Finish();
    }

    private void ReadContainer(bool isRoot)
    {
        if (json.Token != JsonTokenType.StartObject)
        {
            ReadEdges(mayBeNodes: true);
            return;
        }

        foreach (var key in json.Properties())
        {
            var isStructure = json.Token is JsonTokenType.StartObject or JsonTokenType.StartArray;
            switch (key.ToLowerInvariant())
            {
                case "directed" when json.Token != JsonTokenType.Null && (isRoot || draft.Directed is null):
                    draft.Directed = Cells.Flag(json.Text, key);
                    break;
                case "type" when Cells.Direction(json.Text) is { } directed:
                    draft.Directed ??= directed;
                    break;
                case "nodes" or "vertices" when (isRoot || isStructure) && json.Token != JsonTokenType.Null:
                case "items" when isVosViewer && !isRoot:
                    ReadNodes();
                    break;
                case "network" when isRoot && json.Token == JsonTokenType.StartObject && !sawNodes && !sawEdges:
                    isVosViewer = true;
                    ReadContainer(isRoot: false);
                    break;
                case "edges" or "links" when isRoot || isStructure:
                    ReadEdges(mayBeNodes: false);
                    break;
                case "elements" when isRoot:
                case "graph" or "options" when isRoot && json.Token == JsonTokenType.StartObject:
                    ReadContainer(isRoot: false);
                    break;
                case "weights" or "layers" or "times" or "types" or "attributes" or "scales" when isRoot:
                    columns.Read(key.ToLowerInvariant());
                    break;
                case "directed" or "nodes" or "multigraph" or "graph" or "data" or "format_version" or "generated_by" or "target_cytoscapejs_version":
                    break;
                case var _ when isRoot && unknownKeys.Count < 20:
                    unknownKeys.Add(key);
                    break;
            }
        }
    }

    private void ReadNodes()
    {
        RequireFirstList(ref sawNodes, "nodes", json.Token is JsonTokenType.StartArray or JsonTokenType.StartObject);
        if (json.Token == JsonTokenType.StartObject)
        {
            foreach (var id in json.Properties())
            {
                ReadNodeObject(id);
            }

            return;
        }

        while (json.NextItem())
        {
            if (json.Token == JsonTokenType.StartObject)
            {
                ReadNodeObject(id: null);
            }
            else if (nodes.Count is var before && nodes.Declare(Fields.ReadName()) is var node && nodes.Count == before)
            {
                throw Refusal.Invalid($"nodes lists {Refusal.Quote(draft.Nodes.Names[node])} twice, so edges cannot tell the two apart. List it once, or give each node as an object with an id and a label.");
            }
        }
    }

    private void ReadNodeObject(string? id)
    {
        Fields.Read();
        AddNode(id ?? Fields["id"] ?? Fields["key"]);
    }

    private void AddNode(string? id)
    {
        Fields.Nested.ForEach(draft.Attributes.LeaveOut);
        if (id is null)
        {
            draft.Nodes.RequireRoom(anonymous.Count + 1);
            var kept = Fields.All.Select(field => KeyValuePair.Create(field.Key, KeepField(field)));
            anonymous.Add((Fields["name"] ?? Fields["label"], [.. kept]));
            return;
        }

        Declare(id, Fields.All);
        if (Fields.SawCytoscape && Fields["parent"] is not null)
        {
            nodes.NoteGroup();
        }
    }

    /// <summary>A mere attribute has limits of its own, which drop it rather than refuse the file.</summary>
    private string KeepField(KeyValuePair<string, string> field) =>
        nodes.Labels.Wants(field.Key) ? draft.Nodes.Keep(field.Value) : field.Value;

    private void Declare(string id, IEnumerable<KeyValuePair<string, string>> attributes) =>
        nodes.Declare(id, attributes.Where(attribute => !attribute.Key.AsSpan().Is("id"))!);

    private void ReadEdges(bool mayBeNodes)
    {
        RequireFirstList(ref sawEdges, "edges", json.Token == JsonTokenType.StartArray);
        while (json.NextItem())
        {
            if (json.Token == JsonTokenType.StartObject)
            {
                ReadEdgeObject(mayBeNodes);
            }
            else
            {
                ReadPair();
            }
        }
    }

    private void ReadEdgeObject(bool mayBeNode)
    {
        Fields.Read();
        var edge = new EdgeFields(draft, context)
        {
            Source = Fields.Take("source", "from", "source_id"),
            Target = Fields.Take("target", "to", "target_id"),
        };
        if (mayBeNode && Fields.SawCytoscape && edge is { Source: null, Target: null })
        {
            AddNode(Fields["id"]);
            return;
        }

        (sawEdgeObject, draft.MayBeMirrored) = (true, draft.Directed is null);
        AddPairsAlone();
        sawTextEnd |= Fields.HasTextEnd;
        edge.Directed = Fields.Take("directed") is { } directed ? Cells.Flag(directed, "directed")
            : Fields.Take("undirected") is { } undirected ? !Cells.Flag(undirected, "undirected")
            : null;
        foreach (var (key, value) in Fields.All)
        {
            edge.Offer(isVosViewer && key == "strength" && context.Options.Weight is null ? "weight" : key, value);
        }

        Fields.Nested.ForEach(key => edge.Offer(key, "a list"));
        edge.AddTo(nodes);
    }

    /// <summary>Reads <c>[source, target]</c>, which a weight may follow.</summary>
    private void ReadPair()
    {
        var source = json.Token == JsonTokenType.StartArray && json.NextItem() ? nodes.Refer(Fields.ReadName()) : throw NoPair();
        sawTextEnd |= json.Token != JsonTokenType.Number;
        var target = json.NextItem() ? nodes.Refer(Fields.ReadName()) : throw NoPair();
        var weight = double.NaN;
        if (json.NextItem())
        {
            weight = json.Token == JsonTokenType.Number || Cells.IsMissing(json.Text) ? Cells.Number(json.Text) : throw NoPair();
            if (double.IsNaN(weight))
            {
                draft.Edges.WeightRules.NoteMissing();
            }

            if (json.NextItem())
            {
                throw NoPair();
            }
        }

        pairs.Add(pairs.Count < context.Limits.MaxEdges ? (source, target, weight) : throw context.Limits.TooManyEdges());

        static InvalidInputException NoPair() => Refusal.Invalid("""An edge must be two names, as in ["a", "b"], with at most a weight after them.""");
    }

    /// <summary>Among edges that are objects, pairs have no lists beside them.</summary>
    private void AddPairsAlone()
    {
        foreach (var (source, target, weight) in pairs)
        {
            draft.Edges.Add(source, target, double.IsNaN(weight) ? null : weight);
        }

        pairs.Clear();
    }

    private static void RequireFirstList(ref bool seen, string name, bool isList)
    {
        if (seen || !isList)
        {
            throw Refusal.Invalid($"The {name} must be given once, as an array. A network looks like {Example}.");
        }

        seen = true;
    }

    private void Finish()
    {
        var isOurs = sawEdges && !sawEdgeObject && !Fields.SawCytoscape;
        if (isOurs)
        {
            columns.AddEdges(pairs);
        }
        else
        {
            AddPairsAlone();
            unknownKeys.AddRange(columns.Keys);
        }

        if (unknownKeys.Count > 0)
        {
            var keys = Refusal.QuoteAll(unknownKeys);
            context.Warn("fields-ignored", sawEdges
                ? $"The fields {keys} were ignored. A network has directed, nodes and edges."
                : throw Refusal.Invalid($"The JSON has {keys}, but no edges. A network looks like {Example}."));
        }

        var arePositions = !anonymous.Exists(node => node.Name is not null && nodes.Knows(node.Name))
            && draft.Nodes.Names.All(end => Cells.Number(end) is >= 0 and var number && number < anonymous.Count);
        foreach (var (position, (name, attributes)) in anonymous.Index())
        {
            var id = sawTextEnd && !arePositions ? name : null;
            Declare(id ?? position.ToString(CultureInfo.InvariantCulture), attributes);
        }

        draft.Format = Fields.SawCytoscape ? "cytoscape" : sawEdgeObject ? "node-link" : "json";
        draft.MayBeMirrored = sawEdgeObject && draft.Directed is null;
        FinishNodes(endsMayBePositions: sawEdgeObject && nodes.AnyUndeclared);
        if (isOurs)
        {
            columns.DescribeNodes();
        }
    }

    private void FinishNodes(bool endsMayBePositions)
    {
        if (endsMayBePositions && nodes.TryFinishByNumber())
        {
            return;
        }

        if (endsMayBePositions && (!sawTextEnd || nodes.AreAllEndsUndeclared()) && nodes.TryFinishByPosition())
        {
            context.Warn("positions-assumed", "The edges' numbers are not all ids of nodes, "
                + "so they were read as positions in the list of nodes, from 0.");
            return;
        }

        nodes.Finish(idsMayBeNames: true);
    }
}
