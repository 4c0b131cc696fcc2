using Sbm.Engine.Posterior.Alignment;
using static System.FormattableString;

namespace Sbm.Engine.Posterior.Diagnosis;

/// <summary>Decides whether a run has converged. Whatever cannot be shown counts against it.</summary>
internal static class Convergence
{
    // Both thresholds are those of Vehtari et al.
    public const double MostRHat = 1.01;
    public const double LeastEss = 400;

    /// <summary>Beyond this the chains are in different places, and not merely short.</summary>
    public const double DisagreeingRHat = 1.1;

    private const string DisagreementCure =
        "Each has explored only a part of the posterior, so another seed may give other probabilities. "
        + "Set precision, say to 0.05, for probabilities that repeat.";

    private const string ShortnessCure = "Set precision, say to 0.02, which runs the chains for as long as it takes.";

    /// <param name="chains">The draws of each chain. One that was stopped early may have none.</param>
    /// <param name="acceptance">Passed on to the result.</param>
    /// <param name="sharedStart">Whether all chains began at one given hierarchy, or at fits that did.</param>
    /// <param name="nodeCount">The number of nodes.</param>
    public static Diagnostics Judge(
        IReadOnlyList<IReadOnlyList<DrawSummary>> chains,
        IReadOnlyList<MoveAcceptance> acceptance,
        bool sharedStart,
        int nodeCount)
    {
        var longest = chains.Max(chain => chain.Count);
        var judged = chains.Where(chain => IsComparable(chain.Count, longest)).ToArray();
        var agreement = new Agreement(judged);
        var neverLeftStart = sharedStart && agreement.Groups.RHat is null;
        var isTested = judged.Length > 1 && agreement.DrawsOfEach >= ChainStatistics.FewestDraws && !neverLeftStart;
        var hasMixed = nodeCount == 1 || (isTested && WorstRHat(agreement.RHat, agreement.Overlap) <= DisagreeingRHat);
        Diagnostics Verdict(bool converged, string advice) => new(
            agreement.RHat, agreement.Ess, converged, advice, agreement.Bits, agreement.Groups, agreement.Overlap, acceptance)
        {
            Outcome = hasMixed ? Exploration.Mixed : Exploration.Undecided,
        };

        if (nodeCount == 1)
        {
            return Verdict(converged: true, "A network of one node has only one hierarchy.");
        }

        var doubt = Disagreement(agreement) ?? Shortness(agreement) ?? WeakTest(agreement, chains.Count, sharedStart);
        if (doubt is not null)
        {
            return Verdict(converged: false, doubt);
        }

        return Verdict(converged: true, $"The chains agree ({agreement.Figures}).{Caveat(sharedStart)}");
    }

    /// <summary>What to add to good news about chains.</summary>
    public static string Caveat(bool sharedStart) =>
        sharedStart ? " They began at the same hierarchy, so sample without a start to look for other divisions." : "";

    /// <summary>The worst R̂ of the lowest level: of the length, the number of groups, and which nodes belong together.</summary>
    public static double WorstRHat(double? ofLengthAndGroups, Mixing overlap) => new[] { ofLengthAndGroups, overlap.RHat }.Max() ?? 1;

    /// <summary>Whether a chain has at least half the draws of the longest. A time limit can leave it with few or none.</summary>
    public static bool IsComparable(int draws, int longest) => 2 * draws >= longest;

    private static string? Disagreement(Agreement agreement) => agreement switch
    {
        { DrawsOfEach: < ChainStatistics.FewestDraws } =>
            $"There are too few draws to judge: each chain needs at least {ChainStatistics.FewestDraws}, "
            + "and hundreds are better. Allow more time, and set precision.",
        { RHat: > DisagreeingRHat } =>
            $"The chains disagree or are still drifting ({agreement.Figures}). {DisagreementCure}",
        { Overlap.RHat: > DisagreeingRHat } =>
            $"The chains disagree on which nodes belong together, though not on the description length. {DisagreementCure}",
        { UpperLevelsRHat: > DisagreeingRHat } =>
            $"The chains disagree on the number of groups at an upper level, though not at the lowest. {DisagreementCure}",
        _ => null,
    };

    private static string? Shortness(Agreement agreement) => agreement switch
    {
        { Bits.RHat: null } =>
            "The description length never changed. Either one hierarchy holds nearly all the probability or the chains "
            + "are stuck, and the draws cannot tell which. See whether other seeds find the same one.",
        { RHat: > MostRHat } or { Ess: < LeastEss } => TooShort(agreement.Figures),
        { Overlap.RHat: > MostRHat } => TooShort(Invariant($"R-hat {agreement.Overlap.RHat:F3} for which nodes belong together")),
        _ => null,
    };

    /// <summary>The ways in which chains can agree and yet show little.</summary>
    private static string? WeakTest(Agreement agreement, int chainCount, bool sharedStart)
    {
        if (agreement.ChainCount < chainCount)
        {
            return "Some chains were stopped too early to be compared with the others. Allow more time.";
        }

        if (chainCount == 1)
        {
            return $"The chain looks steady ({agreement.Figures}), but one chain cannot show what it has missed. Set precision, or use 4 chains.";
        }

        if (sharedStart && agreement.Groups.RHat is null)
        {
            return "The chains began at the same hierarchy and never changed its number of groups, "
                + "so their agreement shows little. Sample without a start.";
        }

        return null;
    }

    private static string TooShort(string figures) =>
        $"The chains roughly agree but are too short to be sure ({figures}). "
        + Invariant($"Converging takes every R-hat at most {MostRHat} and an effective sample size of {LeastEss}. ")
        + ShortnessCure;
}
