using Sbm.Engine.Posterior;
using Sbm.Engine.Prediction;
using Sbm.Engine.Prediction.Testing;
using Sbm.Engine.Search;
using Sbm.Jobs.Kinds;
using static System.FormattableString;
using static Sbm.Engine.Words;

namespace Sbm.Api.Results.Methods;

/// <summary>The sentences of a methods paragraph on the search, the chains and the test. A run that was cut short did less than its options say.</summary>
internal sealed class MethodsOfRun(JobOptions options, bool isCutShort)
{
    private FitOptions Fit => options.Search;

    private string? Start => options switch
    {
        { StartFrom: not null } => "an earlier result",
        { StartIsGiven: true } => "a given partition",
        _ => null,
    };

    public string Search()
    {
        var seed = Invariant($"seed {Fit.Seed}");
        if (Fit.KeepGroups)
        {
            return $"The groups of {Start ?? "an earlier result"} were kept, and only the other nodes were placed in them ({seed}).";
        }

        if (options is SampleJob { RefitsStart: false } && Start is not null)
        {
            return $"No search was made: every chain started from {Start} ({seed}).";
        }

        var runs = options.Sampling?.Precision is null && !isCutShort ? $"{Count(Fit.Restarts, "run")} at " : "";
        var effort = Fit.Effort switch { Effort.Fast => "fast", Effort.Thorough => "thorough", _ => "balanced" };
        var sought = Fit.MinGroups == Fit.MaxGroups ? "The groups" : "The groups and their number";
        var start = Start is null ? "" : $", starting from {Start}";
        return Paragraph(
            $"{sought} were {(isCutShort ? "sought" : "found")} by minimising the description length{start} ({runs}{effort} effort, {seed}).",
            Bounds() is { } bounds ? $"The number of groups was {bounds}{(options.Sampling is null ? "" : " in this search, but not in the chains")}." : null);
    }

    /// <summary>The posterior is null for a comparison, which has one for each model.</summary>
    public string? Sampling(PosteriorSummary? posterior)
    {
        if (options.Sampling is not { } sampling)
        {
            return null;
        }

        if (posterior is { Draws: 0 })
        {
            return "No draw from the posterior was made.";
        }

        var heat = sampling.Beta == 1 ? "" : Invariant($", at inverse temperature {sampling.Beta}");
        return Paragraph(
            "The posterior was sampled by Markov chain Monte Carlo with merges and splits of groups",
            $"(after Peixoto 2020){Lengths(sampling, posterior)}{heat}.",
            posterior is null ? null : Outcome(posterior));
    }

    public static string Prediction(PredictionValidation? validation) => validation is null
        ? "Pairs of nodes were scored under the model, and the scores were not tested."
        : "Pairs of nodes were scored over draws from the posterior, and by their neighbourhoods. "
            + $"In a test on {Count(validation.HiddenEdges, "edge")}, hidden {Percent(1.0 / Fold.Count)} at a time, "
            + Invariant($"the area under the ROC curve was {validation.Auc:0.000}.");

    private static string Outcome(PosteriorSummary posterior)
    {
        var diagnostics = posterior.Diagnostics;
        return Paragraph(
            diagnostics is { PrecisionReached: not null, Precision: { } error, Chains: { } chains }
                ? Invariant($"It reached {error:0.###}, with {Count(posterior.Draws, "draw")} from {Count(chains, "chain")}.")
                : null,
            diagnostics switch
            {
                { Converged: true } => "The chains passed the checks of convergence.",
                { Outcome: Exploration.Mixed } => "The chains roughly agreed, but did not pass the strict checks of convergence.",
                { Outcome: Exploration.ManyPeaks } => "The chains settled on different divisions, each weighed by how often it was found.",
                _ => "The chains did not pass the checks of convergence.",
            });
    }

    private string? Bounds() => (Fit.MinGroups, Fit.MaxGroups) switch
    {
        (1, null) => null,
        (var least, null) => $"held to at least {Whole(least)}",
        var (least, most) when least == most => $"fixed at {Whole(least)}",
        (1, { } most) => $"held to at most {Whole(most)}",
        (var least, { } most) => $"held between {Whole(least)} and {Whole(most)}",
    };

    private string Lengths(SampleOptions sampling, PosteriorSummary? posterior)
    {
        if (sampling.Precision is { } precision)
        {
            var subject = posterior is null ? "probabilities" : posterior.Diagnostics.PrecisionSubject;
            return Invariant($", aiming for a standard error of at most {precision} on 99% of the {subject}");
        }

        var spacing = $"{Count(sampling.Thin!.Value, "sweep")} apart, after a burn-in of {Count(sampling.BurnIn!.Value, "sweep")}";
        return (isCutShort, posterior) switch
        {
            (false, _) => $", in {Count(sampling.Chains, "chain")} of {Count(sampling.Samples!.Value, "draw")}, {spacing}",
            (_, { Draws: var draws, Diagnostics.Chains: { } chains }) => $", with {Count(draws, "draw")} in all from {Count(chains, "chain")}, {spacing}",
            _ => "",
        };
    }
}
