using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats.Building;

/// <summary>The nodes of a format that lists them apart from the edges. An edge may come before the nodes that it joins.</summary>
internal sealed class DeclaredNodes(NetworkDraft draft, ReadContext context)
{
    private readonly NameIndex index = new(draft.Nodes);
    private readonly List<int> order = [];
    private readonly List<bool> isDeclared = [];

    public NodeLabels Labels { get; } = new(draft, context);

    public int Count => order.Count;

    public bool AnyUndeclared => order.Count < draft.Nodes.Count;

    public int Refer(ReadOnlySpan<char> id)
    {
        var node = id.IsEmpty ? throw Refusal.Invalid("A node's id, or an edge's source or target, is missing or empty. Fill it in.") : index.NodeOf(id);
        if (node == isDeclared.Count)
        {
            isDeclared.Add(false);
        }

        return node;
    }

    public int Declare(ReadOnlySpan<char> id)
    {
        var node = Refer(id);
        if (isDeclared[node])
        {
            context.Warn("repeated-nodes", $"Some ids, such as {Refusal.Quote(id)}, are declared more than once. Each is one node.");
        }
        else
        {
            isDeclared[node] = true;
            order.Add(node);
        }

        return node;
    }

    public void Declare(string? id, IEnumerable<KeyValuePair<string, string?>> fields)
    {
        var node = Declare(id);
        foreach (var (name, value) in fields)
        {
            Labels.Offer(node, name, value);
        }
    }

    public void NoteGroup() =>
        context.Warn("groups-flattened", "The file nests nodes in groups. Each group was kept as a node of its own, with no edge to its members.");

    /// <summary>Puts the nodes in the order of their declarations, and names them.</summary>
    public void Finish(bool idsMayBeNames)
    {
        context.Place = null;
        int[] undeclared = [.. Enumerable.Range(0, isDeclared.Count).Where(node => !isDeclared[node])];
        if (undeclared.Length > 0 && order.Count > 0)
        {
            var examples = Refusal.QuoteAll(undeclared.Take(3).Select(node => draft.Nodes.Names[node]));
            context.Warn("undeclared-nodes", $"Edges name {Words.Count(undeclared.Length, "node")} that the file does not list, such as {examples}. "
                + "Such nodes were added; check that they are not misspelt.");
        }

        Labels.Apply(idsMayBeNames);
        order.AddRange(undeclared);
        draft.Reorder(order);
    }

    /// <summary>Whether an edge has named this id.</summary>
    public bool Knows(string id) => index.Contains(id);

    /// <summary>Whether no edge names a node that the file lists.</summary>
    public bool AreAllEndsUndeclared() =>
        Enumerable.Range(0, draft.Edges.Count)
            .All(edge => !isDeclared[draft.Edges.Sources[edge]] && !isDeclared[draft.Edges.Targets[edge]]);

    /// <summary>
    /// Finishes by taking an end such as 1.0 for the id 1. Does nothing, and returns false, if an end is then still no
    /// id.
    /// </summary>
    public bool TryFinishByNumber()
    {
        var positions = order.Index().ToDictionary(node => draft.Nodes.Names[node.Item], node => node.Index);
        return TryFinish(name => positions.TryGetValue(name, out var position)
            ? position
            : positions.GetValueOrDefault(Cells.WithoutPointZero(name).ToString(), -1));
    }

    /// <summary>Finishes by taking each end of an edge as a position in the list of nodes. Does nothing, and returns false, if one is no such position.</summary>
    public bool TryFinishByPosition() =>
        TryFinish(name => (int)Math.Min(Cells.Digits(Cells.WithoutPointZero(name)), int.MaxValue));

    private bool TryFinish(Func<string, int> positionOf)
    {
        context.Place = null;
        int[] positions = [.. draft.Nodes.Names.Select(positionOf)];
        for (var edge = 0; edge < draft.Edges.Count; edge++)
        {
            if ((uint)positions[draft.Edges.Sources[edge]] >= order.Count || (uint)positions[draft.Edges.Targets[edge]] >= order.Count)
            {
                return false;
            }
        }

        draft.Edges.Renumber(positions);
        Labels.Apply(idsMayBeNames: true);
        draft.Nodes.Select(order);
        draft.Attributes.Select(order);
        return true;
    }
}
