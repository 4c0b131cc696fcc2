using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats.Readings;

/// <summary>What the other columns of a table of edges hold, once its ends are chosen. An absent column is -1.</summary>
internal sealed class EdgeColumns
{
    private readonly TableProfile profile;
    private readonly ReadContext context;

    /// <summary>The columns that have no use yet.</summary>
    private readonly List<ColumnProfile> free;
    private readonly IReadOnlyList<ColumnProfile> rowIndexes;
    private readonly IReadOnlyList<EndPair> named;

    public EdgeColumns(Reading reading, EdgeReadings readings, TableProfile profile, ReadContext context)
    {
        (this.profile, this.context) = (profile, context);
        (Source, Target) = (reading.Source, reading.Target);
        free = [.. readings.Free.Where(column => column.Index != Source && column.Index != Target)];
        rowIndexes = [.. profile.Filled.TakeWhile(column => !readings.Free.Contains(column) && HeaderNames.IsRowIndex(column.Header ?? ""))];
        (named, AreEndsStated) = (readings.Named, reading.IsCertain || context.Options is { Source: not null, Target: not null });
        Labels = ChooseLabels();
        Direction = Take(free.Find(column => column.Kind == ValueKind.Direction));
        DirectedFlag = Take(free.Find(column => column is { Kind: ValueKind.Flag, Words: ["directed"] or ["is", "directed"] }));
        (Layer, TargetLayer) = context.IgnoresLayers || HasDicts ? (-1, -1) : ChooseLayers();
        var time = context.IgnoresTimes || HasDicts ? null : profile.Given("time", context.Options.Time);
        free.RemoveAll(column => column.Index == Layer || column.Index == TargetLayer || column.Index == time);
        Weight = context.IgnoresWeights || HasDicts ? -1 : ChooseWeight();
        Time = time is { } given ? NoEnd("time", given) : context.Options.Time is null && !HasDicts ? ChooseTime() : -1;
    }

    public IReadOnlyList<string> Names => profile.Names;

    public int Source { get; }

    public int Target { get; }

    /// <summary>Whether the header or the user says which columns are the ends.</summary>
    public bool AreEndsStated { get; }

    public ColumnProfile First => profile.Columns[0];

    public PairProfile Ends => profile.Pair(Source, Target);

    /// <summary>Columns of names, where <see cref="Source"/> and <see cref="Target"/> hold mere ids.</summary>
    public EndPair? Labels { get; }

    public int Weight { get; }

    /// <summary>Whether the weights are scores or the like, whose 0 is a value rather than a missing edge.</summary>
    public bool IsZeroAWeight { get; private set; }

    public int Layer { get; }

    public int Time { get; }

    /// <summary>The layer in which an edge ends, where a row gives one for each end.</summary>
    public int TargetLayer { get; }

    /// <summary>The column that calls each edge directed or undirected.</summary>
    public int Direction { get; }

    /// <summary>The column that is true for each directed edge.</summary>
    public int DirectedFlag { get; }

    /// <summary>Columns such as source_type and target_type, which give an attribute of each end.</summary>
    public (int Source, int Target)? EndTypes => HeaderNames.EndAttribute(profile.Header ?? [], context.Options.Type ?? "type");

    public bool HasDicts => profile.HasDicts;

    /// <summary>The columns that say something of the edges, and have no use.</summary>
    public IEnumerable<ColumnProfile> Unused => profile.Columns.Where(column => !rowIndexes.Contains(column) && !(HasDicts && column.Index > 1))
        .ExceptBy([Source, Target, Weight, Layer, TargetLayer, Time, Direction, DirectedFlag, Labels?.Source, Labels?.Target], column => (int?)column.Index)
        .Where(column => context.IgnoresTypes || EndTypes is not var (source, target) || (column.Index != source && column.Index != target));

    /// <summary>
    /// In "i layer j layer", the second and fourth columns mostly agree, and have fewer values than the nodes.
    /// </summary>
    public static bool HasLayerAfterEachEnd(TableProfile profile) =>
        profile is { Header: null, Columns.Count: 4 or 5, RowCount: > 3 }
        && profile.Pair(1, 3).MostlyAgrees
        && profile.Columns[1].Distinct < Math.Max(profile.Columns[0].Distinct, profile.Columns[2].Distinct)
        && profile.Columns[2].Distinct > 2
        && profile.Columns[0].IsNumeric == profile.Columns[2].IsNumeric
        && profile.Pair(0, 1).Repeats;

    /// <summary>The header's cell above a column, or null.</summary>
    public string? HeaderOf(int column) => profile.Columns[column].Header;

    /// <summary>Whether a further column holds some of the nodes, as the later cells of a list of neighbours do.</summary>
    public bool HasFurtherNodes() =>
        free.Exists(column => !column.IsNumeric && column.Shared(Ends.Source) + column.Shared(Ends.Target) > 0);

    /// <summary>For a row that lacks an end, the sentence that offers other columns in which it has both, if there are any.</summary>
    public string OfferOfOtherEnds(RowReader row) => named.FirstOrDefault(pair => !row[pair.Source].IsEmpty && !row[pair.Target].IsEmpty
        && !HeaderNames.IsAnnotation(pair) && profile.Columns[pair.Source].Filled + profile.Columns[pair.Target].Filled == 2 * profile.RowCount) is { } other
        ? $" Set source={other.Source + 1} and target={other.Target + 1} to read the ends from {Refusal.Quote(Names[other.Source])} "
            + $"and {Refusal.Quote(Names[other.Target])}."
        : "";

    private int Take(ColumnProfile? column) => column is not null && free.Remove(column) ? column.Index : -1;

    private int NoEnd(string option, int column) => column != Source && column != Target
        ? column
        : throw Refusal.Option($"{option} is the column {Refusal.Quote(Names[column])}, which holds nodes. "
            + $"Give another, or {option}=none.");

    private EndPair? ChooseLabels()
    {
        var ids = named.FirstOrDefault(pair => (pair.Source, pair.Target) == (Source, Target));
        var areIds = ids is not null
            && (ids.Stem.Split(' ').Contains("id") || (Ends.Source.IsNumeric && Ends.Target.IsNumeric));
        var isOpen = context.Options.Label is null && (context.Options.Source is null || context.Options.Target is null);
        return areIds && isOpen
            ? named.FirstOrDefault(pair => pair != ids && !HeaderNames.IsAnnotation(pair) && AreLabels(pair))
            : null;
    }

    private bool AreLabels(EndPair labels)
    {
        var (ofSource, ofTarget) = (profile.Columns[labels.Source], profile.Columns[labels.Target]);
        if (ofSource.IsNumeric || ofTarget.IsNumeric)
        {
            return false;
        }

        (string Id, string Label)[] nodes = [.. Ends.Source.Cells.Zip(ofSource.Cells)
            .Union(Ends.Target.Cells.Zip(ofTarget.Cells))];
        if (nodes.DistinctBy(node => node.Id).Count() < nodes.Length && context.Options.Bipartite is null)
        {
            context.Warn("one-mode-assumed", $"Some ids come with more than one name in {Refusal.Quote(ofSource.Name)} "
                + $"and {Refusal.Quote(ofTarget.Name)}, "
                + "yet each id was read as one node. Set source and target to those columns, or bipartite=true.");
            return false;
        }

        return 2 * nodes.DistinctBy(node => node.Label).Count() > nodes.Length;
    }

    private (int Layer, int TargetLayer) ChooseLayers()
    {
        if (profile.Given("layer", context.Options.Layer) is { } given)
        {
            return (NoEnd("layer", given), -1);
        }

        if ((Source, Target) == (0, 2) && HasLayerAfterEachEnd(profile))
        {
            return (1, 3);
        }

        var column = free.Find(column => context.IsLayer(column.Header ?? "") || column.Header is "_type" or ":TYPE") ?? free.Find(IsLayerByPlace);
        return column is not null ? (column.Index, -1) : HeaderNames.EndAttribute(profile.Header ?? [], "layer") ?? (-1, -1);
    }

    /// <summary>
    /// A few words between the ends, as in "head, relation, tail", or layers counted from 0 or 1 before them.
    /// </summary>
    private bool IsLayerByPlace(ColumnProfile column)
    {
        var isBetween = (Source, column.Index, Target) == (0, 1, 2) && profile.Columns.Count == 3 && !column.IsNumeric;
        var isBefore = (column.Index, Source, Target) == (0, 1, 2) && profile.Header is null
            && column.Counts.Keys.All(cell => Cells.Digits(cell) is >= 0 and var number && number <= column.Distinct);
        return (isBetween || isBefore) && 2 * column.Distinct <= profile.RowCount;
    }

    /// <summary>By its name, or else by its dates. Long numbers pass for times only without a header, since ids look the same.</summary>
    private int ChooseTime()
    {
        var open = free.FindAll(column => column.Index != Weight && column.Filled > 0);
        var named = open.Where(column => context.RankAsTime(column.Name) > 0).MaxBy(column => context.RankAsTime(column.Name));
        return (named ?? open.Find(column => column.Kind == ValueKind.Time && (!column.IsNumeric || profile.Header is null)))?.Index ?? -1;
    }

    private int ChooseWeight()
    {
        if (profile.Given("weight", context.Options.Weight) is { } given)
        {
            return NoEnd("weight", given);
        }

        var numeric = free.FindAll(column => column.IsNumeric && (column.Index > Source || profile.Header is not null));
        var called = free.Find(column => column.WeightName == WeightName.Certain)
            ?? numeric.Where(column => column.WeightName == WeightName.Likely).MaxBy(column => column.Known);
        if (called is not null)
        {
            return called.Index;
        }

        // With no header, the column after the nodes is the weight by custom, even if only later rows have it.
        var next = Math.Max(Math.Max(Source, Target), TargetLayer) + 1;
        var isUnnamed = profile.Header?.ElementAtOrDefault(next) is not { } name || name == $"{next}";
        if (isUnnamed && (numeric.Exists(column => column.Index == next) || (profile.Header is null && Names.Count == 2)))
        {
            KeepZerosOfCodes(numeric.Find(column => column.Index == next));
            return next;
        }

        return WeightOfAllPairs(numeric) ?? Score(numeric) ?? Multiplicities(numeric) ?? -1;
    }

    /// <summary>Nobody lists only some of the pairs that have no edge, so a 0 among a few whole numbers is likelier a code.</summary>
    private void KeepZerosOfCodes(ColumnProfile? column)
    {
        const int FewestRows = 6, MostCodes = 12;
        IsZeroAWeight = column is { Kind: ValueKind.Whole, HasZero: true, Distinct: <= MostCodes } && profile.RowCount >= FewestRows
            && !Ends.ListsAllPairs && context.Options.Weights == WeightHandling.Ignore;
        if (IsZeroAWeight)
        {
            context.Warn("codes-assumed", $"Column {column!.Index + 1} has no name and may hold codes, so rows with a 0 there were kept as edges. "
                + $"Set layer={column.Index + 1} if they are kinds of edge, or weight={column.Index + 1} if 0 means no edge.");
        }
    }

    /// <summary>Whoever asks for multiplicities has them somewhere, whatever they are called.</summary>
    private int? Multiplicities(List<ColumnProfile> numeric) => context.Options.Weights == WeightHandling.Multiplicity
        && numeric.FindAll(column => column.Kind == ValueKind.Whole && !Groups(column) && !FollowsOneEnd(column)) is [var only]
        ? Assumed(only, "No column is named like weights")
        : null;

    private int Assumed(ColumnProfile weight, string reason)
    {
        context.Warn("weights-assumed", $"{reason}, so {Refusal.Quote(weight.Name)} was taken for the weights. "
            + "Set weight to choose another column, or weight=none.");
        return weight.Index;
    }

    /// <summary>Whether a column numbers the rows or the occasions: by its name, or since no pair comes twice with one of its few values.</summary>
    private bool Groups(ColumnProfile column) => column.Words is [.., "id" or "year" or "wave"]
        || (column is { IsSorted: true, Kind: not ValueKind.Fraction } && column.Index < Math.Min(Source, Target))
        || (Ends.Repeats && 3 * column.Distinct <= profile.RowCount
            && Ends.Source.Cells.Zip(Ends.Target.Cells, column.Cells).Distinct().Count() == profile.RowCount);

    /// <summary>
    /// Where every pair has a row, the rows say nothing: the numbers are the network, whatever they are called.
    /// </summary>
    private int? WeightOfAllPairs(List<ColumnProfile> numeric)
    {
        var varied = numeric.FindAll(column => column is { Distinct: > 1, Kind: not ValueKind.Time } && !FollowsOneEnd(column) && !Groups(column));
        var weight = varied.Find(column => column.HasZero) ?? (varied is [var only] ? only : null);
        return weight is not null && Ends.ListsAllPairs ? Assumed(weight, "Every pair has a row") : null;
    }

    /// <summary>Such a column is an attribute of the nodes.</summary>
    public bool FollowsOneEnd(ColumnProfile column) =>
        profile.Pair(Source, column.Index).DistinctPairs <= Ends.Source.Distinct
            || profile.Pair(Target, column.Index).DistinctPairs <= Ends.Target.Distinct;

    /// <summary>A score is kept as a weight, but neither drops an edge nor multiplies it.</summary>
    private int? Score(List<ColumnProfile> numeric)
    {
        var score = numeric.Find(column => column is { WeightName: WeightName.Score, Distinct: > 1 });
        IsZeroAWeight = score is not null && context.Options.Weights != WeightHandling.Multiplicity;
        return IsZeroAWeight ? score!.Index : null;
    }
}
