using System.Text.RegularExpressions;
using Sbm.Engine.Formats.Input;

namespace Sbm.Engine.Formats.Readings;

/// <summary>Signs that columns which are named like the ends of edges are something else.</summary>
internal static partial class MisnamedEnds
{
    public static bool AreNoEnds(EndPair pair, TableProfile profile)
    {
        var (source, target) = (profile.Columns[pair.Source], profile.Columns[pair.Target]);
        var areFlags = pair.Stem != "" && profile.RowCount > 4 && source.Kind == ValueKind.Flag
            && target.Kind == ValueKind.Flag;
        return areFlags || IsPeriod(source, target, profile);
    }

    /// <summary>
    /// In "drug, target, source", the last column tells where each row was found: it has few values, and none is a
    /// target.
    /// </summary>
    public static bool IsProvenance(EndPair pair, ColumnProfile first, TableProfile profile)
    {
        var (source, target) = (profile.Columns[pair.Source], profile.Columns[pair.Target]);
        var standsLast = first.Index < target.Index && target.Index < source.Index;
        var areWords = !source.IsNumeric && !first.IsNumeric;
        return standsLast && areWords && source.Words is ["source"] && source.Distinct < first.Distinct
            && source.Shared(target) == 0;
    }

    /// <summary>
    /// Whether columns such as from and to hold dates, or stand after other columns and hold times that never run
    /// backwards.
    /// </summary>
    private static bool IsPeriod(ColumnProfile start, ColumnProfile end, TableProfile profile)
    {
        var spans = start.Cells.Zip(end.Cells)
            .Where(span => !Cells.IsMissing(span.First) && !Cells.IsMissing(span.Second)).ToList();
        var areDates = start is { Kind: ValueKind.Time, IsNumeric: false } && end.Kind == ValueKind.Time;
        var runForward = profile.Filled.Count(column => column.Index < start.Index) > 1
            && spans.TrueForAll(span => Cells.Number(span.First) <= Cells.Number(span.Second));
        var areTimes = start.Words switch
        {
            ["start"] => true,
            ["from"] => spans.TrueForAll(span => YearOrUnixTime().IsMatch(span.First) && YearOrUnixTime().IsMatch(span.Second)),
            _ => false,
        };
        return spans.Count > 0 && (areDates || (runForward && areTimes));
    }

    [GeneratedRegex(@"\A(1[89]\d\d|20\d\d|1\d{9}(\d{3})?)\z")]
    private static partial Regex YearOrUnixTime();
}
