using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats.Readings;

/// <summary>Scores each pair of columns as the ends of a table's edges.</summary>
internal sealed class EdgeReadings
{
    /// <summary>
    /// Ends that no header names stand among the first columns. Each further one costs a pass for every other.
    /// </summary>
    private const int MostColumnsPaired = 12;

    /// <summary>Below this many rows, a column may look like flags or ids by chance.</summary>
    private const int FewestRows = 6;

    private readonly InputTable table;
    private readonly TableProfile profile;
    private readonly ReadContext context;
    private readonly int? givenSource, givenTarget;

    /// <summary>The pairs that the header names, and that are not something else by their values.</summary>
    private readonly List<EndPair> named;

    /// <summary>The columns that may be ends, in order.</summary>
    private readonly List<ColumnProfile> usable;
    private readonly bool hasRowIndex;

    public EdgeReadings(InputTable table, TableProfile profile, ReadContext context)
    {
        (this.table, this.profile, this.context) = (table, profile, context);
        givenSource = profile.Given("source", context.Options.Source);
        givenTarget = profile.Given("target", context.Options.Target);
        var indexes = profile.Filled.SkipLast(2).TakeWhile(IsRowIndex).ToList();
        hasRowIndex = indexes.Count > 0;
        named = [.. profile.NamedPairs];
        var misnamed = IsOpen && profile.Filled.Count > 3 ? named.FindAll(pair => MisnamedEnds.AreNoEnds(pair, profile)) : [];
        named.RemoveAll(misnamed.Contains);
        Free = [.. profile.Filled.Except(indexes).Where(column => !misnamed.Any(pair => pair.Holds(column.Index)))];
        if (IsOpen && named is [var first, ..] && Free is [var lead, ..] && MisnamedEnds.IsProvenance(first, lead, profile))
        {
            named[0] = first with { Source = lead.Index };
        }

        // Ids with gaps yield to complete names beside them.
        if (IsOpen && named is [var ids, _, ..] && named.Find(pair => IsFuller(pair, ids)) is { } fuller)
        {
            named = [fuller, .. named.Where(pair => pair != fuller)];
        }

        usable = Usable();
    }

    /// <summary>The columns that hold something, but for a row index and for times that are named like ends.</summary>
    public IReadOnlyList<ColumnProfile> Free { get; }

    /// <summary>The pairs that the header names.</summary>
    public IReadOnlyList<EndPair> Named => named;

    private bool IsOpen => givenSource is null && givenTarget is null;

    public IEnumerable<Reading> All()
    {
        var fitting = named.FindAll(pair =>
            pair.Source == (givenSource ?? pair.Source) && pair.Target == (givenTarget ?? pair.Target));
        if (fitting.Count > 0)
        {
            // The header's order of preference stands, and its later pairs are near.
            return fitting.Select((pair, rank) =>
                Between(pair.Source, pair.Target, Points.Stated - rank) with { IsCertain = true });
        }

        int[] order = [.. usable.Select(column => column.Index), 0, 1];
        var source = givenSource ?? order.First(column => column != givenTarget);
        var target = givenTarget ?? order.First(column => column != source);
        if (source == target)
        {
            throw Refusal.Option($"source and target are both the column {Refusal.Quote(profile.Names[source])}. "
                + "Give two different columns.");
        }

        if (!IsOpen || usable.Count <= 2 || context.Options.Bipartite is true || table.Remarks.IsKonect)
        {
            return [Between(source, target, Points.Custom)];
        }

        var columns = usable.Take(MostColumnsPaired).ToList();
        return columns.SelectMany((one, place) => columns.Skip(place + 1)
            .Select((other, gap) => Between(one.Index, other.Index, Score(place, gap, one, other))));
    }

    /// <summary>Refuses ends that cannot be meant, and warns of those that were a guess.</summary>
    public void Review(Reading reading, bool hasRival)
    {
        if (profile.IsHeaderShort)
        {
            var guess = profile.HasRowNames ? "first column was taken for row names" : "last column was taken to have no name";
            context.Warn("columns-assumed", $"The header has one cell fewer than the rows, so the {guess}. "
                + "Set source and target by position if that is wrong.");
        }

        if (givenSource is not null && givenTarget is not null)
        {
            return;
        }

        var pair = profile.Pair(reading.Source, reading.Target);
        var isNamed = reading.IsCertain;
        NonEdgeTables.RefuseEnds(pair, profile, isNamed, context);
        var (source, target) = (Refusal.Quote(pair.Source.Name), Refusal.Quote(pair.Target.Name));
        if (hasRival || !named.SequenceEqual(profile.NamedPairs) || (isNamed ? named.Count > 1 : LeavesDoubt(pair)))
        {
            context.Warn("columns-assumed", $"Edges were read from column {source} to column {target}, "
                + $"out of {Refusal.QuoteAll(profile.Names)}. Set source and target to choose others.");
        }

        var hasOwnWords = !isNamed && !Cells.IsNumber(pair.Source.Name);
        if (hasOwnWords && context.Options.Bipartite is null && pair.Source.IsNumeric && pair.Shared > 0)
        {
            context.Warn("one-mode-assumed", $"A number in {source} and the same number in {target} were read as one "
                + "node. Set bipartite=true if they are different things.");
        }
    }

    private bool IsFuller(EndPair pair, EndPair than)
    {
        int Sum(EndPair ends, Func<ColumnProfile, int> count) => count(profile.Columns[ends.Source]) + count(profile.Columns[ends.Target]);
        return Sum(pair, column => column.Known) > Sum(than, column => column.Known) && !HeaderNames.IsAnnotation(pair)
            && 10 * Sum(pair, column => column.Distinct) >= 8 * Sum(than, column => column.Distinct);
    }

    private static Reading Between(int source, int target, double points) =>
        new(Layout.Edges, points) { Source = source, Target = target };

    /// <summary>
    /// <paramref name="place"/> counts the usable columns before the source, and <paramref name="gap"/> those between
    /// the ends.
    /// </summary>
    private double Score(int place, int gap, ColumnProfile source, ColumnProfile target)
    {
        var pair = profile.Pair(source.Index, target.Index);
        var isFirstPair = place == 0 && gap == 0;
        var followsKey = BeginsWithKey(pair);
        var sharesNames = pair.SharesNames && target.WeightName < WeightName.Likely;
        var hasNamesInCommon = sharesNames || (!followsKey && 4 * pair.Shared >= source.Distinct);
        var isTelling = pair.AvoidsLoops && (!source.IsNumeric || (place, gap) == (1, 0) || TellsMoreRowsApart(pair));
        var passesOverNames = source.IsNumeric && usable.Take(place).Count(column => column.Kind == ValueKind.Text) >= 2;
        return Points.Of(
            (isFirstPair, Points.Custom),
            (!isFirstPair, (gap == 0 ? 0.5 : 0) - (0.25 * place) - (0.05 * gap)),
            (isFirstPair && hasNamesInCommon && !CountsRows(source), sharesNames ? 5 : 3),
            (!isFirstPair && sharesNames, isTelling ? 5 : 2),
            (followsKey, source.Distinct == 1 ? -5 : -1),
            (IsExtendedMultiplex(source, target), 2 * Points.Pattern),
            (passesOverNames, -2),
            (source.Kind == target.Kind && HeaderNames.ArePartners(source.Words, target.Words), 7),
            (!isFirstPair && Math.Min(source.Distinct, target.Distinct) == 1, -3),
            (pair.IsOneThing && profile.RowCount >= FewestRows && usable.Count(IsVariedText) > 1, -6));

        static bool IsVariedText(ColumnProfile column) => column is { Kind: ValueKind.Text, Distinct: > 1 };
    }

    /// <summary>
    /// Later numbers that share their values are mostly the start and end of a time, unless the first columns are mere
    /// keys.
    /// </summary>
    private bool TellsMoreRowsApart(PairProfile pair) =>
        pair.DistinctPairs > 2 * profile.Pair(usable[0].Index, usable[1].Index).DistinctPairs;

    /// <summary>Such a column has all the small numbers, so it shares them with any other.</summary>
    private bool CountsRows(ColumnProfile column) => profile.RowCount > 2 * FewestRows
        && column.Rises
        && Cells.Digits(column.Cells[^1]) <= profile.RowCount;

    /// <summary>In "layer i j", the first column has few values, and with the second it does not tell the rows apart.</summary>
    private bool BeginsWithKey(PairProfile pair) => profile.RowCount >= FewestRows
        && pair.Repeats
        && 3 * pair.Source.Distinct <= pair.Target.Distinct
        && usable.Find(column => column.Index > pair.Target.Index) is { } next
        && next.Kind == pair.Target.Kind
        && next.WeightName < WeightName.Likely
        && next.Shared(pair.Target) > 0
        && profile.Pair(pair.Target.Index, next.Index).AvoidsLoops;

    /// <summary>
    /// In "i layer j layer", the second and fourth columns mostly agree, and have fewer values than the nodes.
    /// </summary>
    private bool IsExtendedMultiplex(ColumnProfile source, ColumnProfile target) =>
        (source.Index, target.Index) == (0, 2) && EdgeColumns.HasLayerAfterEachEnd(profile);

    /// <summary>
    /// Whether there are further columns that may be meant, beyond the usual third, about which other warnings speak.
    /// </summary>
    private bool LeavesDoubt(PairProfile pair)
    {
        var isFirstPair = Free.Take(2).SequenceEqual([pair.Source, pair.Target]);
        var hasPlainThird = Free.Count == 3 && isFirstPair && !pair.IsOneThing && (profile.HasDicts || IsPlain(Free[2]));
        var mayBeginWithIndex = Free.Count == 3 && profile.RowCount > 10 && Free[0].Rises;
        var mayBeginWithTime = hasPlainThird && pair is { Source.IsSorted: true, Shared: 0, Repeats: true };
        var hasOthers = Free.Count > 2 && !hasPlainThird;
        return hasOthers || mayBeginWithIndex || mayBeginWithTime || (profile.Header is null && hasRowIndex);

        bool IsPlain(ColumnProfile third) =>
            third.Kind == ValueKind.Direction || (third.IsNumeric && pair.Source.IsNumeric == pair.Target.IsNumeric);
    }

    private bool IsRowIndex(ColumnProfile column)
    {
        if (column.Index > 0)
        {
            // pandas adds another index each time that a table is read and saved.
            return column.Header?.StartsWith("Unnamed: 0", StringComparison.Ordinal) == true;
        }

        if (column.Header is null)
        {
            return profile.RowCount > 1 && column.Rises && !profile.Columns[1].IsNumeric && !profile.Columns[2].IsNumeric;
        }

        var standsApart = profile.RowCount >= FewestRows && profile.Filled.Count > 3
            && profile.Filled.Skip(1).All(other => other.Shared(column) == 0);
        var isOwnId = standsApart && column is { Rises: true, Words: [.., "id"] };
        return column.IsUnique && (HeaderNames.IsRowIndex(column.Header) || isOwnId);
    }

    /// <summary>Columns that can hardly hold nodes are passed over, as long as two others remain.</summary>
    private List<ColumnProfile> Usable()
    {
        var weight = context.IgnoresWeights || profile.HasDicts ? null : profile.Given("weight", context.Options.Weight);
        var layer = context.IgnoresLayers || profile.HasDicts ? null : profile.Given("layer", context.Options.Layer);
        var time = context.IgnoresTimes || profile.HasDicts ? null : profile.Given("time", context.Options.Time);
        List<ColumnProfile> open = [.. Free.Where(column => column.Index != weight && column.Index != layer && column.Index != time)
            .OrderBy(IsOtherByName)];
        var likely = open.FindAll(column => !IsOtherByName(column) && !IsOtherByValues(column));
        return likely.Count >= 2 && IsOpen ? likely : open;

        static bool IsOtherByName(ColumnProfile column) =>
            column.WeightName == WeightName.Certain || column.Kind == ValueKind.Direction;
    }

    /// <summary>Names may look like fractions or times, but then another column has some of them too.</summary>
    private bool IsOtherByValues(ColumnProfile column) => column.Kind switch
    {
        _ when profile.HasDicts => column.Index == 2,
        _ when profile.RowCount < FewestRows || table.Remarks.IsKonect => false,
        ValueKind.Flag => !column.IsSorted,
        ValueKind.Fraction or ValueKind.Time => !Free.Take(MostColumnsPaired)
            .Any(other => other != column && other.Kind == column.Kind && other.Shared(column) > 0),
        _ => false,
    };
}
