namespace Sbm.Engine.Formats.Readings;

/// <summary>How two columns go together in a table's first rows, if they are taken for the ends of its edges.</summary>
internal sealed class PairProfile
{
    /// <summary>
    /// Fewer shared numbers come by chance, as ids and counts both begin at 1. A higher bar would miss small networks.
    /// </summary>
    private const int FewestSharedNumbers = 5;

    /// <summary>Words are shared by chance far less often than numbers.</summary>
    private const int FewestSharedWords = 3;

    /// <summary>Fewer rows are the whole table, and not only its beginning.</summary>
    private const int FewestRowsCut = 900;

    private readonly (string Source, string Target)[] rows;

    public PairProfile(ColumnProfile source, ColumnProfile target)
    {
        (Source, Target) = (source, target);
        rows = [.. source.Cells.Zip(target.Cells).Where(row => row is not ("", _) and not (_, ""))];
        Shared = source.Shared(target);
        DistinctPairs = rows.Distinct().Count();
    }

    public ColumnProfile Source { get; }

    public ColumnProfile Target { get; }

    /// <summary>The number of names that stand in both columns.</summary>
    public int Shared { get; }

    public int DistinctPairs { get; }

    /// <summary>Whether rows repeat an earlier pair, beyond a few slips.</summary>
    public bool Repeats => 50 * DistinctPairs < 49 * rows.Length;

    /// <summary>Whether the columns seem to draw on one set of names.</summary>
    public bool SharesNames => Source.IsNumeric || Target.IsNumeric
        ? Shared >= FewestSharedNumbers && 3 * Shared >= Math.Max(Source.Distinct, Target.Distinct)
        : Shared >= FewestSharedWords && 3 * Shared >= Math.Min(Source.Distinct, Target.Distinct)
            && 10 * Shared >= Math.Max(Source.Distinct, Target.Distinct);

    /// <summary>
    /// Unrelated columns hold the same value in some rows by chance. The ends of edges do so far more rarely.
    /// </summary>
    public bool AvoidsLoops
    {
        get
        {
            var loops = rows.Count(row => row.Source == row.Target);
            var matches = Source.Counts.Sum(value => (double)value.Value * Target.Counts.GetValueOrDefault(value.Key));
            var byChance = matches / Math.Max(rows.Length, 1);
            return loops == 0 || 4 * loops < byChance;
        }
    }

    /// <summary>Whether most rows have the same value twice.</summary>
    public bool MostlyAgrees => 2 * rows.Count(row => row.Source == row.Target) > rows.Length;

    /// <summary>Whether rows repeat their ends, and each source has its one target, as an id has its name.</summary>
    public bool IsOneThing =>
        DistinctPairs > 1 && DistinctPairs < rows.Length && Source.Distinct == DistinctPairs
            && Target.Distinct == DistinctPairs && Shared == 0;

    /// <summary>Whether nearly every pair has its row, in one order or both. The sample may end amid the last source.</summary>
    public bool ListsAllPairs => Source.Distinct >= 3 && 2 * DistinctPairs >= 3 * Target.Distinct
        && DistinctPairs >= 0.9 * AllPairs && DistinctPairs >= (Shared == 0 ? 0.9 * Rectangle : 6);

    /// <summary>Whether every pair has its row both ways round, as a matrix has.</summary>
    public bool ListsBothOrders =>
        ListsAllPairs && Shared == Source.Distinct && DistinctPairs >= (Source.Distinct - 0.5) * (Target.Distinct - 1.0);

    private double AllPairs => rows.Length < FewestRowsCut
        ? ((double)Source.Distinct * Target.Distinct) - (Shared * (Shared + 1) / 2.0)
        : Rectangle - (Shared * Shared / 2.0);

    private double Rectangle => (Source.Distinct - 1.0) * (Shared == 0 ? Target.Distinct : Target.Distinct - 1);
}
