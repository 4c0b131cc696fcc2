using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats.Readings;

/// <summary>Scores the layouts in which a row is a node and its neighbours: plain lists, nominations, and SIF.</summary>
internal sealed class ListReadings(InputTable table, TableProfile profile, ReadContext context)
{
    private static readonly HashSet<string> KnownInteractions = new(
        ("pp pd pr rc cr gl pm mp -> -- <-> --> => activates inhibits binds interacts interacts-with interacts_with "
            + "in-complex-with controls-expression-of controls-state-change-of").Split(' '),
        StringComparer.OrdinalIgnoreCase);

    private readonly IReadOnlyList<string[]> body = table.Body;

    public IEnumerable<Reading> All() => ((Reading?[])[Interactions(), Lists(), Nominations()]).OfType<Reading>();

    /// <summary>Nominations stand beside other columns, which hold no neighbours.</summary>
    public Reading AsGiven() => (table.Header is null ? null : Nominations()) is { } nominations
        ? nominations with { Points = Points.Stated, IsCertain = true }
        : new(Layout.Lists, Points.Stated) { IsCertain = true, HasWeightedNeighbours = HasWeightedNeighbours() };

    /// <summary>What speaks against reading every cell after the first as a neighbour, if anything does.</summary>
    public static string? Doubt(InputTable table)
    {
        var body = table.Body;
        string[] further = [.. body.SelectMany(row => row.Skip(2)).Where(cell => cell != "").Distinct()];
        var areNames = further.Intersect(body.Column(0).Concat(body.Column(1))).Any();
        if (table.Header is [_, _, var third, ..] && HeaderNames.EndPairs(table.Header).Count > 0)
        {
            return $"the header names two ends and then {Refusal.Quote(third)}";
        }

        var number = further.FirstOrDefault(cell => Cells.IsNumber(cell) && (!body.IsNumeric(1) || (Cells.Digits(cell) < 0 && !areNames)));
        return number is not null ? $"some are numbers, such as {Refusal.Quote(number)}"
            : further.Length > 0 && 2 * body.Column(0).Distinct().Count() <= body.Count ? "many rows begin with the same node, as in a list of edges"
            : null;
    }

    private Reading? Lists()
    {
        var isByNetworkx = table.Sample.Comments is [_, { Cells: ["#", "GMT", ..] }, ..];
        var hasColons = body.Count > 1 && body.All(row => row[0].EndsWith(':'));
        return isByNetworkx || hasColons || context.HasExtension("adjlist") || HasWeightedNeighbours() ? AsGiven() : null;
    }

    /// <summary>
    /// As in "a b:0.5". Names such as chr1:500 have a colon in the first column too, or are no nodes without their
    /// number.
    /// </summary>
    private bool HasWeightedNeighbours()
    {
        string[] cells = [.. body.SelectMany(row => row.Skip(1)).Select(cell => cell.TrimEnd(','))];
        HashSet<string> firsts = [.. body.Select(row => row[0].TrimEnd(':'))];
        return cells.All(cell => cell.LastIndexOf(':') is > 0 and var colon && Cells.IsNumber(cell[(colon + 1)..]))
            && !firsts.Any(name => name.Contains(':'))
            && cells.Any(cell => firsts.Contains(cell[..cell.LastIndexOf(':')]));
    }

    /// <summary>A row for each respondent or point, and several columns that name others of them.</summary>
    private Reading? Nominations()
    {
        if (profile.RowCount < 4 || profile.Filled.Count < 3)
        {
            return null;
        }

        var numbered = NumberedColumns();
        var nodes = profile.Filled.Take(3).Except(numbered)
            .Where(column => column.IsUnique && column.Filled == profile.RowCount)
            .MaxBy(column => numbered.Sum(choice => choice.Counts.Keys.Count(cell => Names(column, cell))));
        var choices = numbered.Count > 0 ? numbered : [.. profile.Filled.Skip(1)];

        // A search for nearest neighbours finds each point itself first.
        var neighbours = nodes is null ? [] : choices.FindAll(column => !column.Cells.SequenceEqual(nodes.Cells));
        var fewest = numbered.Count > 0 ? 2 : 4;
        if (nodes is null || neighbours.Count < fewest || !NameOtherNodes(nodes, neighbours))
        {
            return null;
        }

        int[] columns = [.. neighbours.Select(column => column.Index)];
        return new(Layout.Lists, Points.Pattern + 3) { Source = nodes.Index, Neighbours = columns };
    }

    /// <summary>The first run of columns with one name and a number, such as friend1, friend2 and friend3.</summary>
    private List<ColumnProfile> NumberedColumns() =>
    [
        .. profile.Filled
            .Where(column => column.Index > 0 && column.Words is [.., var last] && Cells.Digits(last) >= 0)
            .GroupBy(column => string.Join(' ', column.Words[..^1]))
            .FirstOrDefault(run => run.Count() > 1) ?? Enumerable.Empty<ColumnProfile>(),
    ];

    /// <summary>
    /// Counts repeat within a row, and are few. Nominations do not, and most of them have a row of their own.
    /// </summary>
    private bool NameOtherNodes(ColumnProfile nodes, List<ColumnProfile> neighbours)
    {
        string[][] rows = [.. Enumerable.Range(0, profile.RowCount)
            .Select(row => neighbours.Select(column => column.Cells[row]).Where(IsName).ToArray())];
        HashSet<string> names = [.. rows.SelectMany(row => row)];
        var known = names.Count(name => Names(nodes, name));
        var areNodes = table.Sample.IsWhole ? 4 * known >= 3 * names.Count : known > 0 && names.Count > nodes.Distinct;
        var faults = rows.Index().Count(row => !row.Item.Append(nodes.Cells[row.Index]).AreDistinct());
        var hasSeveralChoices = rows.Sum(row => row.Length) > rows.Length;
        return areNodes && hasSeveralChoices && 2 * names.Count > nodes.Distinct && 20 * faults <= rows.Length
            && neighbours.TrueForAll(column => column.Kind is not (ValueKind.Fraction or ValueKind.Time))
            && (profile.Header is not null || body.All(row => row.Length == table.Width));

        bool IsName(string cell) => !IsNoNomination(cell, nodes.Has("0"));
    }

    private static bool Names(ColumnProfile nodes, string cell) =>
        nodes.Has(cell) || nodes.Has(Cells.WithoutPointZero(cell).ToString());

    /// <summary>Surveys mark an unused choice as missing, or by 0 or a negative code.</summary>
    public static bool IsNoNomination(ReadOnlySpan<char> cell, bool zeroIsANode) =>
        Cells.IsMissing(cell) || (cell is "0" && !zeroIsANode) || (cell is ['-', .. var digits] && Cells.Digits(digits) >= 0);

    private Reading? Interactions()
    {
        var points = context.HasExtension("sif") ? Points.Stated + 1 : ScoreInteractions();
        if (points == 0)
        {
            return null;
        }

        var mayBeHeader = table.Header is null && context.Options.Header is null && body.Count > 5 && body[0].Length > 2;
        if (mayBeHeader && !body.Skip(1).SelectMany(row => row).Intersect(body[0]).Any())
        {
            context.Warn("header-assumed", $"The first row, {Refusal.QuoteAll(body[0])}, was read as an edge. "
                + "Set header=true if it names the columns.");
        }

        return new(Layout.Interactions, points) { IsCertain = points >= Points.Stated };
    }

    /// <summary>Whether the second column holds a few kinds of interaction, and the third holds nodes.</summary>
    private double ScoreInteractions()
    {
        if (profile.Columns is not [var sources, var kinds, var targets, ..] || kinds.Filled == 0 || profile.HasDicts)
        {
            return 0;
        }

        var isKnown = 2 * kinds.Cells.Count(KnownInteractions.Contains) > kinds.Filled;
        var lackTarget = body.Count(row => row.Length == 2);
        if (lackTarget > (isKnown ? body.Count / 4 : 0) || kinds.Shared(sources) + kinds.Shared(targets) > 0)
        {
            return 0;
        }

        var isLikely = table.Header is null && (targets.Shared(sources) > 0 ? FitsOneMode() : FitsTwoModes());
        if ((isKnown || isLikely) && !isKnown && EdgeColumns.HasLayerAfterEachEnd(profile))
        {
            return 0;
        }

        if ((isKnown || isLikely) && profile.Columns is [_, _, _, var fourth, ..] && HoldsAttributes(fourth))
        {
            throw Refusal.Ambiguous("The second column seems to hold kinds of interaction, "
                + "yet what follows the third does not look like nodes. "
                + "Set source and target to the columns of the nodes, such as source=1 and target=3. "
                + "Set format=sif if it is further neighbours.");
        }

        return isKnown ? Points.Stated + 1 : isLikely ? Points.Pattern + 4 : 0;

        bool FitsOneMode() => !targets.IsNumeric || (!kinds.IsNumeric && 4 * kinds.Distinct <= targets.Distinct);

        bool FitsTwoModes() => !targets.IsNumeric && !kinds.IsNumeric && kinds.Distinct <= 3
            && 2 * kinds.Distinct <= targets.Distinct
            && !targets.Counts.Keys.Any(cell => Cells.Direction(cell) is not null);

        bool HoldsAttributes(ColumnProfile fourth)
        {
            var isEven = body.Count > 2 && body.All(row => row.Length > 3 && row.Length == table.Width);
            return (isEven && fourth.Shared(sources) + fourth.Shared(targets) == 0) || (fourth.IsNumeric && !targets.IsNumeric);
        }
    }
}
