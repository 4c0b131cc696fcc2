namespace Sbm.Engine.Formats.Readings;

/// <summary>Refuses tables that would parse as a list of edges, and are none.</summary>
internal static class NonEdgeTables
{
    public static void RefuseForeign(InputTable table)
    {
        if (table.Header is { } header && header.Contains("shared name") && header.Contains("interaction"))
        {
            throw Refusal.Ambiguous("This looks like Cytoscape's table of edges, with no columns for their ends. "
                + "Export the network as SIF, GraphML or JSON, or set source and target.");
        }

        var comments = table.Sample.Comments;
        var areHeadings = comments is [{ Line: 1 }, _, ..] && comments.All(comment => comment.Cells is ["#", _]);
        if (areHeadings && comments.Select(comment => comment.Cells[1]).Intersect(table.Body.Column(0)).Any())
        {
            throw Refusal.Unsupported("The file looks like LGL, in which a line '# name' begins a node's neighbours. "
                + "Send it as an edge list, or set layout=edges if those lines are comments.");
        }
    }

    /// <summary>
    /// A column that repeats the header labels a matrix, even if something keeps the table from being read as one.
    /// </summary>
    public static void RefuseFaultyMatrix(TableProfile profile)
    {
        HashSet<string> header = [.. profile.Header ?? []];
        var labels = profile.Filled.FirstOrDefault(column =>
            column is { Kind: ValueKind.Text, IsUnique: true, Distinct: >= 3 } && column.Counts.Keys.All(header.Contains));
        if (labels is not null)
        {
            throw Refusal.Ambiguous($"Column {Refusal.Quote(labels.Name)} repeats the header, "
                + "as the labels of a matrix do. A matrix needs them first, and only "
                + "numbers after them: set layout=matrix to find the cell at fault, or layout=edges if each row is an edge.");
        }
    }

    /// <summary>In a list of neighbours, each node begins one row, and what stands far to the right are nodes too.</summary>
    public static void RefuseRagged(InputTable table)
    {
        var body = table.Body;
        var lengths = body.DistinctBy(row => row.Length).Count();
        var isRagged = lengths > (body.IsNumeric(2) ? 2 : 1);
        var mayBeLists = isRagged && table.Header is null && body.Column(0).AreDistinct();
        if (mayBeLists && body.SelectMany(row => row.Skip(2)).Intersect(body.Column(0).Concat(body.Column(1))).Any())
        {
            throw Refusal.Ambiguous("The rows differ in length, and no two begin alike. "
                + "Set layout=lists if each is a node and its neighbours, or layout=edges if each is one edge.");
        }
    }

    /// <summary>For ends of which at least one was guessed.</summary>
    public static void RefuseEnds(PairProfile pair, TableProfile profile, bool areNamed, ReadContext context)
    {
        var (options, target) = (context.Options, pair.Target);
        if (!areNamed && options is { Source: null, Target: null } && HeaderNames.ListsNodes(profile.Header ?? []))
        {
            throw Refusal.Ambiguous($"The columns {Refusal.QuoteAll(profile.Names)} look like a table of nodes. "
                + "Send the table of edges, or set source and target if this is it.");
        }

        var holdsNoNodes = target.WeightName >= WeightName.Likely ? target.IsNumeric : target.Kind == ValueKind.Direction;
        if (!areNamed && options.Target is null && target.Header is { Length: > 1 } && holdsNoNodes)
        {
            throw Refusal.Ambiguous("An edge needs two columns of nodes, "
                + $"and {Refusal.Quote(target.Name)} does not seem to be one. "
                + "Add the missing column, or set source and target.");
        }

        string[] lists =
            [.. target.Counts.Keys.Where(cell => !pair.Source.Has(cell) && Parts(cell).Count(pair.Source.Has) > 1)];
        if (options.Layout is null && lists.Length > 1 && 4 * lists.Length >= target.Distinct)
        {
            throw Refusal.Ambiguous($"Cells such as {Refusal.Quote(lists[0])} seem to list several nodes. "
                + "Give each edge a row of its own, or set layout=edges if each cell is one name.");
        }
    }

    private static IEnumerable<string> Parts(string cell) =>
        cell.Split(cell.AsSpan().ContainsAny(",;|") ? [',', ';', '|'] : [' '])
            .Select(part => part.Trim(' ', '[', ']', '\'', '"'));
}
