namespace Sbm.Engine.Formats.Readings;

/// <summary>
/// Lists the ways in which a table may be read, and takes the best. It warns when another is near, and refuses a tie.
/// </summary>
internal sealed class ReadingChooser(InputTable table, ReadContext context)
{
    private const int MostOffered = 3;

    private readonly ReadOptions options = context.Options;

    public TableProfile Profile => field ??= new TableProfile(table);

    public EdgeReadings Edges => field ??= new EdgeReadings(table, Profile, context);

    public Reading Choose()
    {
        Reading[] ranked = [.. Candidates().OrderByDescending(reading => reading.Points)];
        var best = ranked[0];
        Reading[] rivals = [.. ranked.Skip(1).Where(rival => rival.Points > best.Points - Points.Offered).Take(MostOffered)];
        var margin = best.Points - (rivals.FirstOrDefault()?.Points ?? double.NegativeInfinity);
        if (margin <= Points.Tie && best.Points < Points.Custom / 2)
        {
            throw Refusal.Ambiguous($"The table can as well be read in two ways. {best.Describe(Profile.Names)}. Or: "
                + $"{rivals[0].Describe(Profile.Names)}. Set source and target to the columns of the nodes.");
        }

        // A pair of columns for which nothing speaks is worth showing only beside a guess that is as weak.
        foreach (var rival in rivals.Where(rival => rival.Points > 0 || rival.Points > best.Points - Points.Near))
        {
            context.Offer(rival.Describe(Profile.Names), rival.AskedBy(options));
        }

        if (best.Layout == Layout.Edges)
        {
            Edges.Review(best, hasRival: margin < Points.Near);
        }
        else if (!best.IsCertain)
        {
            context.Warn("layout-assumed", $"{best.Describe(Profile.Names)}, as it seems. "
                + "Set layout=edges if each row is one edge.");
        }

        return best;
    }

    private IEnumerable<Reading> Candidates()
    {
        switch (GivenLayout())
        {
            case Layout.Edges when NonEdgeTables.LabelsOfMatrix(Profile) is { } labels:
                context.Warn("layout-doubted", $"Each row was read as one edge, as was asked, though column {Refusal.Quote(labels.Name)} "
                    + "repeats the header, as the labels of a matrix do. Set layout=matrix if it is one.");
                return Edges.All();
            case Layout.Edges:
                return Edges.All();
            case Layout.Lists:
                return [new ListReadings(table, Profile, context).AsGiven()];
            case { } layout:
                return [new Reading(layout, Points.Stated) { IsCertain = true }];
        }

        if ((options.Source ?? options.Target) is not null || HeaderNamesEnds())
        {
            return Edges.All();
        }

        NonEdgeTables.RefuseForeign(table);
        Reading[] others = [.. new ListReadings(table, Profile, context).All(), .. MatrixReadings.All(table)];
        if (others.Length == 0)
        {
            NonEdgeTables.RefuseFaultyMatrix(Profile);
            NonEdgeTables.RefuseRagged(table);
        }

        // Here, a pair that the header names is two labels of a matrix.
        return others.Any(reading => reading.IsCertain)
            ? others
            : [.. others, .. Edges.All().Where(edges => others.Length == 0 || !edges.IsCertain)];
    }

    private Layout? GivenLayout() => (options.Layout, options.Format) switch
    {
        (TableLayout.Matrix, _) or (null, "matrix") => Layout.Matrix,
        (TableLayout.Lists or null, "sif") => Layout.Interactions,
        (TableLayout.Lists, _) or (null, "adjlist") => Layout.Lists,
        (TableLayout.Edges, _) or (null, "edgelist") => Layout.Edges,
        _ => null,
    };

    /// <summary>
    /// Among the labels of a wide matrix, two may look like ends by chance, but the cells below them are mostly 0.
    /// </summary>
    private bool HeaderNamesEnds()
    {
        if (HeaderNames.EndPairs(table.Header ?? []) is not [var pair, ..])
        {
            return false;
        }

        var mayBeMatrix = table.Header!.Length > 6 && table.Body.Count >= 3 && table.Body.Column(0).AreDistinct();
        return !(mayBeMatrix && MatrixCells.IsSparse(table.Body, pair.Target));
    }
}
