using Sbm.Engine.Posterior;
using static System.FormattableString;
using static Sbm.Engine.Explanation.Words;

namespace Sbm.Api.Results;

/// <summary>A result in plain words, for the command, the page and Python alike. It names no option, so none of them need reword it.</summary>
internal static class ResultSummary
{
    /// <summary>Lower odds against no structure are weak evidence.</summary>
    private const double LeastStrongOdds = 100;

    public static string Headline(ResultResponse result)
    {
        if (result.Verdict is not null)
        {
            return result.Validation is { BetterThanChance: false } ? "Nothing can be predicted in this network" : "Missing and doubtful edges";
        }

        if (!result.HasStructure)
        {
            return result.IsCutShort ? "Too early to tell whether there are groups" : "No groups found";
        }

        var (levelCount, saving) = (InformativeCounts(result).Count, Saving(result));
        var levels = levelCount > 1 ? $" in {levelCount} levels" : "";
        return $"{Count(result.GroupCounts[0], "group")}{levels}, {Bits(Math.Abs(saving))} {(saving >= 0 ? "better" : "worse")} than no structure";
    }

    /// <summary>A line for each subject.</summary>
    public static string Of(ResultResponse result)
    {
        string?[] lines =
        [
            result.Verdict ?? (result.HasStructure ? Groups(result) : NoGroups(result)),
            .. result.Verdict is null ? Details(result) : [],
        ];
        return string.Join('\n', lines.Where(line => !string.IsNullOrEmpty(line)));
    }

    private static string?[] Details(ResultResponse result) =>
    [
        result.HasStructure ? Standing(result) : null,
        Paragraph(Help("weights", result.WeightsBearOnGroups, result.BitsFromWeights), Cuts(result.WeightCuts)),
        Help("layers", result.LayersBearOnGroups, result.BitsFromLayers),
        result.Posterior is { Draws: > 0 } posterior ? Draws(posterior) : null,
    ];

    private static string NoGroups(ResultResponse result)
    {
        var plainest = result.Types is null ? "one group" : "one group for each type of node";
        return result.IsCutShort
            ? "The run was cut short before it found any groups, so it is too early to say whether there are some."
            : $"No group structure was found: no division that was tried beats {plainest}, "
                + $"which describes the network in {Bits(result.DescriptionLength.Bits)}.";
    }

    private static string Groups(ResultResponse result)
    {
        var above = InformativeCounts(result).Skip(1).Select(count => Whole(count)).ToList();
        var nesting = above is [var first, .. var higher] ? $", which nest in {first} larger ones{string.Concat(higher.Select(Then))}" : "";
        var types = result.Types?.Select(type => $"{Count(type.GroupCounts[0], "group")} of “{type.Name}”");
        return Paragraph(
            $"The nodes fall into {Count(result.GroupCounts[0], "group")}{nesting}.",
            types is null ? null : $"By type of node: {List(types)}.");

        static string Then(string count) => $", then {count}";
    }

    private static string Standing(ResultResponse result)
    {
        var (bits, saving) = (result.DescriptionLength.Bits, Saving(result));
        return Paragraph(
            $"With them the network takes {Bits(bits)} to describe, against {Bits(result.OneGroupBits)} without{Odds(saving)}.",
            saving < 0 ? "The network is described better without these groups, so they may be chance." : null,
            result switch
            {
                { IsCutShort: true } => "The run was cut short, so this is only the best so far.",
                { Posterior: null } when saving >= 0 => "This is the best answer found; others may be nearly as good.",
                _ => null,
            });
    }

    /// <summary>Each bit saved doubles the odds.</summary>
    private static string Odds(double bitsSaved) => Math.Pow(2, bitsSaved) switch
    {
        >= 1e6 => ": odds of over a million to 1",
        >= LeastStrongOdds and var odds => $": odds of about {Whole(ToTwoDigits(odds))} to 1",
        >= 1 => $": odds of under {Whole(LeastStrongOdds)} to 1, which is weak evidence",
        _ => "",
    };

    private static double ToTwoDigits(double value)
    {
        var unit = Math.Pow(10, Math.Floor(Math.Log10(value)) - 1);
        return unit * Math.Round(value / unit);
    }

    private static string? Help(string subject, bool? helps, double? bits) => helps switch
    {
        true => $"The {subject} help to tell the groups apart: with them, the groups save {Bits(bits!.Value)} more.",
        false => $"The {subject} do not help to tell groups apart.",
        null => null,
    };

    private static string? Cuts(double[]? cuts) =>
        cuts is [_, ..] ? $"They were cut into {cuts.Length + 1} bins, at {List(cuts.Select(cut => Invariant($"{cut}")))}." : null;

    private static string Draws(PosteriorSummary posterior)
    {
        var (lowest, diagnostics) = (posterior.GroupCounts[0], posterior.Diagnostics);
        var meanError = lowest.StandardError is { } known ? Invariant($" (± {known:N2})") : "";
        return Paragraph(
            Invariant($"Over {Count(posterior.Draws, "draw")} there are {lowest.Mean:N1} groups on average{meanError},"),
            Invariant($"varying by {lowest.Sd:N1} from draw to draw."),
            diagnostics.Converged ? "The chains agree." : "The chains have not passed the strictest checks of convergence.",
            diagnostics is { PrecisionReached: true, Precision: { } error }
                ? Invariant($"For 99% of the linked pairs, the probability of sharing a group has a standard error of at most {error:0.###}.")
                : null);
    }

    /// <summary>The numbers of groups at the levels that tell more than the types do.</summary>
    private static List<int> InformativeCounts(ResultResponse result) => [.. result.GroupCounts.Where(count => count > (result.Types?.Count ?? 1))];

    private static double Saving(ResultResponse result) => result.OneGroupBits - result.DescriptionLength.Bits;

    private static string Bits(double bits) => Invariant($"{bits:N1} bits");
}
