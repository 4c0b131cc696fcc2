using System.Text.RegularExpressions;
using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats.Graphs;

/// <summary>Reads Infomap's dialect of Pajek, in which any number is an id, and nodes need not be listed.</summary>
internal sealed partial class InfomapReader(RowReader rows, NetworkDraft draft, ReadContext context)
{
    private readonly DeclaredNodes nodes = new(draft, context);

    /// <summary>The first id of the second mode, in a two-mode network.</summary>
    private long secondMode = -1;

    /// <summary>Whether the first section after the nodes is one that Pajek does not have.</summary>
    public static bool HasOwnSection(ByteSource source, ReadContext context)
    {
        using var text = TextDecoding.Open(source, context);
        var lines = new LineReader(text);
        while (lines.Read())
        {
            if (Cells.Trim(lines.Current) is ['*', ..] line
                && !line.StartsWith("*vertices", StringComparison.OrdinalIgnoreCase))
            {
                return Section().IsMatch(line);
            }
        }

        return false;
    }

    [GeneratedRegex(@"\A\*(links|bipartite|intra|inter|multilayer|multiplex|states)\b", RegexOptions.IgnoreCase)]
    public static partial Regex Section();

    public void Read()
    {
        context.Place = () => rows.Place;
        (draft.Format, draft.MayBeMirrored) = ("infomap", true);
        var readLine = ReadLink;
        while (rows.Read())
        {
            if (rows[0].StartsWith('*'))
            {
                readLine = StartSection();
            }
            else if (!rows.IsMarked)
            {
                context.BadRows.Attempt(readLine, rows.Line);
            }
        }

        if (secondMode >= 0)
        {
            var ids = draft.Nodes.Names;
            draft.Types = TypeDetector.Sides("first", "second", ids.Count, node => Cells.Digits(ids[node]) >= secondMode);
        }

        nodes.Finish(idsMayBeNames: false);
    }

    private Action StartSection()
    {
        switch (rows[0].ToString().ToLowerInvariant())
        {
            case "*vertices" or "*nodes":
                return () =>
                {
                    var node = nodes.Declare(Id(0));
                    nodes.Labels.Offer(node, "label", rows[1]);
                    nodes.Labels.Offer(node, "weight", rows[2]);
                };
            case "*links" or "*edges" or "*arcs":
                return ReadLink;
            case "*bipartite":
                secondMode = Cells.Digits(Id(1));
                return ReadLink;
            case "*intra":
                return () => Add(source: 1, target: 2, Id(0));
            case "*multilayer" or "*multiplex":
                return () => Add(source: 1, target: 3, Id(0).SequenceEqual(Id(2)) ? Id(0) : $"{Id(0)} to {Id(2)}");
            case "*inter":
                return () => context.Warn("rows-skipped", "The section *Inter couples each node to itself in other "
                    + "layers, and was skipped.");
            default:
                throw Refusal.Unsupported($"Infomap's section {Refusal.Quote(rows[0])} cannot be read. "
                    + "Use *Vertices with *Links, *Bipartite, *Intra or *Multilayer.");
        }
    }

    private void ReadLink() => Add(source: 0, target: 1, layer: "");

    /// <summary>The weight follows the target.</summary>
    private void Add(int source, int target, ReadOnlySpan<char> layer)
    {
        var from = Id(source);
        var to = Id(target);
        double? weight = rows.Count > target + 1 ? draft.Edges.WeightRules.Read(rows[target + 1]) : null;
        draft.Edges.Add(nodes.Refer(from), nodes.Refer(to), weight, directed: null, draft.Edges.LayerNames.CodeOf(layer));
        if (rows.Count > target + 2)
        {
            draft.Unused.Note($"column {target + 3}");
        }
    }

    private ReadOnlySpan<char> Id(int cell) => Cells.Digits(rows[cell]) >= 0
        ? rows[cell]
        : throw Refusal.Invalid($"The number of a node or a layer is needed in place {cell + 1}, "
            + $"not {Refusal.Quote(rows[cell])}. Mend it.");
}
