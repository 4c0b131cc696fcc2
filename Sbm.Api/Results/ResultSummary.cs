using Sbm.Engine.Posterior;
using static System.FormattableString;
using static Sbm.Engine.Words;

namespace Sbm.Api.Results;

/// <summary>A result in plain words, for the command, the page and Python alike. It names no option, so none of them need reword it.</summary>
internal static class ResultSummary
{
    public static string Headline(ResultResponse result)
    {
        if (result.Verdict is not null)
        {
            return result.Validation is { BetterThanChance: false } ? "Nothing can be predicted in this network" : "Missing and doubtful edges";
        }

        if (result.Periods is { Count: > 1 } periods)
        {
            return $"{Count(periods.Count, "period")}, with {Count(periods.Count - 1, "change")} between them";
        }

        if (result is { LeadsWithCommunities: true, Communities: { } found })
        {
            var finer = HasFinerGroups(result, found) ? $", made of {Count(result.GroupCounts[0], "finer group")}" : "";
            return $"{Count(found.MainCount, found.SmallPartCount > 0 ? "main community" : "community")}{finer}";
        }

        if (!result.HasStructure)
        {
            return result.IsCutShort ? $"Too early to tell whether there are {Nouns(result)}" : $"No {Nouns(result)} found";
        }

        var (levelCount, saving) = (InformativeCounts(result).Count, Saving(result));
        var levels = levelCount > 1 ? $" in {levelCount} levels" : "";
        return $"{Count(result.GroupCounts[0], Noun(result))}{levels}, {Bits(Math.Abs(saving))} {(saving >= 0 ? "better" : "worse")} than no structure";
    }

    /// <summary>A line for each subject.</summary>
    public static string Of(ResultResponse result)
    {
        string?[] lines = result.Verdict is null ? [.. Finding(result), .. Details(result)] : [result.Verdict];
        return string.Join('\n', lines.Where(line => !string.IsNullOrEmpty(line)));
    }

    /// <summary>Communities come first where the network supports them, since most people come for those.</summary>
    private static string?[] Finding(ResultResponse result) => result switch
    {
        { Periods: { Count: > 1 } periods } => [periods.Summary, Histories(result), Standing(result, "With those groups")],
        { LeadsWithCommunities: true, Communities: { } found } when HasFinerGroups(result, found) =>
            [CommunitySummary.Of(found), Groups(result, isSecond: true), Standing(result, "With those groups")],
        { LeadsWithCommunities: true, Communities: { } found } =>
            [CommunitySummary.Of(found), Paragraph(result.ModelOptions.IsPlanted ? null : NoFinerGroups(result), Doubt(result))],
        { HasStructure: false } => [NoGroups(result)],
        { Communities: { } found } when !result.ModelOptions.IsPlanted =>
            [Groups(result, isSecond: false), Standing(result, "With them"), CommunitySummary.WhyGroupsLead(found)],
        _ => [Groups(result, isSecond: false), Standing(result, "With them")],
    };

    private static string?[] Details(ResultResponse result) =>
    [
        result is { Periods.Count: 1, IsCutShort: false } ? result.Periods.Summary : null,
        Paragraph(Help(result, "weights", result.WeightsBearOnGroups, result.BitsFromWeights), Cuts(result)),
        Help(result, "layers", result.LayersBearOnGroups, result.BitsFromLayers),
        result.Posterior is { Draws: > 0 } posterior ? Draws(posterior) : null,
    ];

    private static string Histories(ResultResponse result) =>
        $"Over the whole time, the nodes fall into {Count(result.GroupCounts[0], "group")}. The nodes of a group link alike in every period.";

    private static string NoFinerGroups(ResultResponse result) =>
        $"No finer groups were found by the full block model, which takes {Bits(result.DescriptionLength.Bits)} to describe the network.";

    private static string NoGroups(ResultResponse result)
    {
        var plainest = result.Types is null ? $"one {Noun(result)}" : "one group for each type of node";
        return result.IsCutShort
            ? $"The run was cut short before it found any {Nouns(result)}, so it is too early to say whether there are some."
            : $"No {Noun(result)} structure was found: no division that was tried beats {plainest}, "
                + $"which describes the network in {Bits(result.DescriptionLength.Bits)}.";
    }

    private static string Groups(ResultResponse result, bool isSecond)
    {
        var above = InformativeCounts(result).Skip(1).Select(count => Whole(count)).ToList();
        var nesting = above is [var first, .. var higher] ? $", which nest in {first} larger ones{string.Concat(higher.Select(Then))}" : "";
        var types = result.Types?.Select(type => $"{Count(type.GroupCounts[0], "group")} of “{type.Name}”");
        var groups = Count(result.GroupCounts[0], Noun(result));
        return Paragraph(
            isSecond ? $"Inside and across them lie {groups} of nodes that link alike{nesting}." : $"The nodes fall into {groups}{nesting}.",
            types is null ? null : $"By type of node: {List(types)}.");

        static string Then(string count) => $", then {count}";
    }

    private static string Standing(ResultResponse result, string opening)
    {
        var (bits, saving) = (result.DescriptionLength.Bits, Saving(result));
        return Paragraph(
            $"{opening} the network takes {Bits(bits)} to describe, against {Bits(result.OneGroupBits)} without{Odds(saving)}.",
            saving < 0 ? $"The network is described better without these {Nouns(result)}, so they may be chance." : null,
            Doubt(result));
    }

    private static string? Doubt(ResultResponse result) => result switch
    {
        { IsCutShort: true } => "The run was cut short, so this is only the best so far.",
        { Posterior: null } when Saving(result) >= 0 => "This is the best answer found; others may be nearly as good.",
        _ => null,
    };

    private static string? Help(ResultResponse result, string subject, bool? helps, double? bits) => helps switch
    {
        true => $"The {subject} help to tell the {Nouns(result)} apart: with them, the {Nouns(result)} save {Bits(bits!.Value)} more.",
        false => $"The {subject} do not help to tell {Nouns(result)} apart.",
        null => null,
    };

    private static string? Cuts(ResultResponse result)
    {
        var (subject, unit) = result.RelativeWeights ? ("Taken relative to the sizes of their ends, they", "the percentile") : ("They", null);
        return result.WeightCuts is [_, ..] cuts
            ? Paragraph($"{subject} were cut into {cuts.Length + 1} bins, at", cuts.Length > 1 && unit is not null ? Plural(unit) : unit,
                $"{List(cuts.Select(cut => Invariant($"{cut}")))}.")
            : null;
    }

    private static string Draws(PosteriorSummary posterior)
    {
        var (lowest, diagnostics) = (posterior.GroupCounts[0], posterior.Diagnostics);
        var meanError = lowest.StandardError is { } known ? Invariant($" (± {known:N2})") : "";
        return Paragraph(
            Invariant($"Over {Count(posterior.Draws, "draw")} there are {lowest.Mean:N1} groups on average{meanError},"),
            Invariant($"varying by {lowest.Sd:N1} from draw to draw."),
            diagnostics.Converged ? "The chains agree." : "The chains have not passed the strictest checks of convergence.",
            diagnostics is { PrecisionReached: true, Precision: { } error }
                ? Invariant($"Of the {diagnostics.PrecisionSubject}, 99% have a standard error of at most {error:0.###}.")
                : null);
    }

    /// <summary>The numbers of groups at the levels that tell more than the types do.</summary>
    private static List<int> InformativeCounts(ResultResponse result) => [.. result.GroupCounts.Where(count => count > (result.Types?.Count ?? 1))];

    private static bool HasFinerGroups(ResultResponse result, CommunityOverview found) =>
        !result.ModelOptions.IsPlanted && result.GroupCounts[0] > found.MainCount;

    private static string Noun(ResultResponse result) => result.ModelOptions.IsPlanted ? "community" : "group";

    private static string Nouns(ResultResponse result) => Plural(Noun(result));

    private static double Saving(ResultResponse result) => result.OneGroupBits - result.DescriptionLength.Bits;
}
