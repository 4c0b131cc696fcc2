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
                + "Send it as an edge list. Set layout=edges if those lines are comments.");
        }
    }

    /// <summary>
    /// A column that repeats the header labels a matrix, even if something keeps the table from being read as one.
    /// </summary>
    public static ColumnProfile? LabelsOfMatrix(TableProfile profile)
    {
        HashSet<string> header = [.. profile.Header ?? []];
        return profile.Filled.FirstOrDefault(column =>
            column is { Kind: ValueKind.Text, IsUnique: true, Distinct: >= 3 } && column.Counts.Keys.All(header.Contains));
    }

    public static void RefuseFaultyMatrix(TableProfile profile)
    {
        if (LabelsOfMatrix(profile) is { } labels)
        {
            var faults =
                from column in profile.Filled
                where column != labels && labels.Has(column.Name)
                from cell in column.Cells.Index()
                where !MatrixCells.IsEntry(cell.Item)
                select $"Row {Refusal.Quote(labels.Cells[cell.Index])} has {Refusal.Quote(cell.Item)} under {Refusal.Quote(column.Name)}, "
                    + "where a number should be. Mend it, or leave it blank if there is no edge.";
            throw Refusal.Ambiguous($"Column {Refusal.Quote(labels.Name)} repeats the header, as the labels of a matrix do. "
                + (faults.FirstOrDefault() ?? "A matrix needs them first, and only numbers after them."));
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
                + "Set layout=lists if each is a node and its neighbours. Set layout=edges if each is one edge.");
        }
    }

    /// <summary>Where each row names a new thing and its class, the edges make only stars, and any fit finds the classes again.</summary>
    public static void DoubtStars(EdgeColumns columns, long rowCount, int nodeCount, ReadContext context)
    {
        const int FewestRows = 8;
        var (source, target) = (columns.Ends.Source, columns.Ends.Target);
        var isDescribed = columns.First is { IsUnique: true, Header: not null } && columns.Ends.Shared < source.Distinct
            && (HeaderNames.IsMeasure(source.Name) || HeaderNames.IsMeasure(target.Name));
        var makesStars = (source.IsUnique || target.IsUnique) && columns.Ends.Shared == 0 && nodeCount > rowCount;
        if (!columns.AreEndsStated && rowCount >= FewestRows && (makesStars || isDescribed))
        {
            var unique = isDescribed ? columns.First : source.IsUnique ? source : target;
            context.Warn("table-of-nodes", $"Each row has a different name in column {Refusal.Quote(unique.Name)}, "
                + "so this looks like a table of nodes rather than of edges, and its groups would mean nothing. "
                + "Send the file of edges, and this one as its table of nodes.");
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

        // In a table of observations, the first columns may only say where and when each was made.
        var later = profile.Filled.Where(column => column.Index > target.Index && column.Kind == ValueKind.Text && !column.IsUnique
            && column.Distinct > Math.Max(pair.Source.Distinct, target.Distinct)).Take(2).ToList();
        if (!areNamed && options is { Source: null, Target: null } && later.Count == 2 && pair.Shared == 0 && 2 * pair.DistinctPairs <= profile.RowCount
            && !HeaderNames.ArePartners(pair.Source.Words, target.Words))
        {
            throw Refusal.Ambiguous($"The columns {Refusal.Quote(pair.Source.Name)} and {Refusal.Quote(target.Name)} have few values, so they may only "
                + $"describe each record. Set source={later[0].Index + 1} and target={later[1].Index + 1} if its nodes are {Refusal.Quote(later[0].Name)} "
                + $"and {Refusal.Quote(later[1].Name)}, or set them to other columns.");
        }

        string[] lists =
            [.. target.Counts.Keys.Where(cell => !pair.Source.Has(cell) && Parts(cell).Count(pair.Source.Has) > 1)];
        if (options.Layout is null && lists.Length > 1 && 4 * lists.Length >= target.Distinct)
        {
            throw Refusal.Ambiguous($"Cells such as {Refusal.Quote(lists[0])} seem to list several nodes. "
                + "Give each edge a row of its own. Set layout=edges if each cell is one name.");
        }
    }

    private static IEnumerable<string> Parts(string cell) =>
        cell.Split(cell.AsSpan().ContainsAny(",;|") ? [',', ';', '|'] : [' '])
            .Select(part => part.Trim(' ', '[', ']', '\'', '"'));
}
