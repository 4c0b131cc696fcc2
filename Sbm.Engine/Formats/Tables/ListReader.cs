using Sbm.Engine.Formats.Building;
using Sbm.Engine.Formats.Input;
using Sbm.Engine.Formats.Readings;

namespace Sbm.Engine.Formats.Tables;

/// <summary>Reads rows that hold a node and then its neighbours. In SIF, the kind of interaction stands between them.</summary>
internal sealed class ListReader(InputTable table, Reading reading, EndFinder ends, NetworkDraft draft, ReadContext context)
{
    private readonly bool hasInteractions = reading.Layout == Layout.Interactions;
    private readonly bool hasColons = table.Body.All(row => row[0] is [_, .., ':']);
    private readonly bool zeroIsANode = table.Body.Column(reading.Source).Any(id => id is "0" or "0.0");

    public void Read(RowReader rows)
    {
        var readRow = () => ReadRow(rows);
        while (table.ReadRow(rows))
        {
            context.BadRows.Attempt(readRow, rows.Line);
        }

        if (reading.Neighbours is not null && (context.Options.Directed ?? draft.Directed) is null)
        {
            draft.Directed = true;
            context.Warn("direction-inferred", "Each row names a node's choices, so edges lead from it to them. "
                + "Set directed=false to drop the directions.");
        }

        if (context.Options.Layout is not null && !hasInteractions && reading is { Neighbours: null, HasWeightedNeighbours: false }
            && !hasColons && ListReadings.Doubt(table) is { } doubt)
        {
            context.Warn("layout-doubted", $"Every cell after the first was read as a neighbour, as was asked, though {doubt}. "
                + "Remove the columns that hold no nodes, or set layout=edges if each row is one edge.");
        }

        ends.Finish(draft.Edges.Count, "source", "target");
    }

    private void ReadRow(RowReader rows)
    {
        var name = hasColons ? rows[reading.Source].TrimEnd(':') : rows[reading.Source];
        var first = hasInteractions ? 2 : 1;
        if (name.IsEmpty || (hasInteractions && rows.Count == 2) || rows[first] is "{}" or ['{', '\'', ..])
        {
            var follows = hasInteractions ? "a kind of interaction and its neighbours" : "its neighbours";
            throw Refusal.Invalid($"A row must hold a node, alone or followed by {follows}. "
                + "Mend this one. Set layout=edges if each row is one edge.");
        }

        if (reading.Neighbours is { } nominations)
        {
            ReadNominations(rows, name, nominations);
            return;
        }

        var source = ends.Sources.NodeOf(name);
        bool? directed = !hasInteractions ? null : rows[1] switch { "->" or "-->" or "=>" => true, "--" or "<->" => false, _ => null };
        var layer = hasInteractions && directed is null ? draft.Edges.LayerNames.CodeOf(rows[1]) : EdgeCollector.NoLayer;
        for (var column = first; column < rows.Count; column++)
        {
            var cell = hasColons ? rows[column].TrimEnd(',') : rows[column];
            var colon = reading.HasWeightedNeighbours ? cell.LastIndexOf(':') : -1;
            if (!cell.IsEmpty)
            {
                var target = ends.Targets.NodeOf(colon > 0 ? cell[..colon] : cell);
                draft.Edges.Add(source, target, colon > 0 ? draft.Edges.WeightRules.Read(cell[(colon + 1)..].TrimEnd(',')) : null,
                    directed, layer);
            }
        }
    }

    private void ReadNominations(RowReader rows, ReadOnlySpan<char> name, IReadOnlyList<int> columns)
    {
        if (TableNames.IsTotal(name))
        {
            context.Warn("total-row", $"Line {rows.Line} was skipped as a row of totals.");
            return;
        }

        var source = ends.Sources.NodeOf(Cells.WithoutPointZero(name));
        foreach (var column in columns)
        {
            var choice = Cells.WithoutPointZero(rows[column]);
            if (!ListReadings.IsNoNomination(choice, zeroIsANode))
            {
                draft.Edges.Add(source, ends.Targets.NodeOf(choice));
            }
        }
    }
}
