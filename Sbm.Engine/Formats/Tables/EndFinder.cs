using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Readings;

namespace Sbm.Engine.Formats.Tables;

/// <summary>Finds the nodes that a table's cells name. In a two-mode table, the same name as a source and as a target is two nodes.</summary>
internal sealed class EndFinder
{
    private readonly NetworkDraft draft;
    private readonly Remarks remarks;
    private readonly ReadContext context;

    public EndFinder(NetworkDraft draft, Remarks remarks, ReadContext context)
    {
        (this.draft, this.remarks, this.context) = (draft, remarks, context);
        Sources = new NameIndex(draft.Nodes);
        Targets = context.Options.Bipartite ?? remarks.IsBipartite ? new NameIndex(draft.Nodes) : Sources;
    }

    public NameIndex Sources { get; }

    public NameIndex Targets { get; }

    /// <summary>The two names are those of the sides, should the network prove to have two.</summary>
    public void Finish(long rowCount, string sourceSide, string targetSide)
    {
        remarks.CompareCounts(draft.Nodes.Count, rowCount, context);
        if (Sources == Targets)
        {
            FindSides(sourceSide, targetSide);
            return;
        }

        HashSet<int> targets = [.. Targets.Nodes];
        draft.Types = TypeDetector.Sides(sourceSide, targetSide, draft.Nodes.Count, targets.Contains);
        if (draft.Nodes.Names.AreDistinct())
        {
            return;
        }

        for (var node = 0; node < draft.Nodes.Count; node++)
        {
            draft.Nodes.Rename(node, (targets.Contains(node) ? "target:" : "source:") + draft.Nodes.Names[node]);
        }

        context.Warn("two-mode", "The two columns are separate sets of nodes whose names overlap, so names begin with 'source:' or 'target:'. Set bipartite=false if they are one set.");
    }

    /// <summary>
    /// Columns that share no name are two sides, unless the network is so small or sparse that this may be chance.
    /// </summary>
    private void FindSides(string sourceSide, string targetSide)
    {
        const int FewestEdges = 10;
        var edges = draft.Edges;
        if (context.Options.Bipartite is false || edges.Count < Math.Max(FewestEdges, draft.Nodes.Count))
        {
            return;
        }

        var (isSource, isTarget) = (new bool[draft.Nodes.Count], new bool[draft.Nodes.Count]);
        for (var edge = 0; edge < edges.Count; edge++)
        {
            var (source, target) = (edges.Sources[edge], edges.Targets[edge]);
            isSource[source] = isTarget[target] = true;
            if (isTarget[source] || isSource[target])
            {
                return;
            }
        }

        draft.Types = TypeDetector.Sides(sourceSide, targetSide, draft.Nodes.Count, node => isTarget[node]);
    }
}
