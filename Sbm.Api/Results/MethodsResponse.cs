using System.Reflection;
using System.Text.RegularExpressions;
using Sbm.Engine.Explanation;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Posterior;
using Sbm.Engine.Search;
using Sbm.Jobs.Kinds;
using static System.FormattableString;
using static Sbm.Engine.Explanation.Words;

namespace Sbm.Api.Results;

/// <summary>How a result was made, for the methods section of a paper.</summary>
/// <param name="Paragraph">The network, model, options, seed and release.</param>
/// <param name="References">The works that it cites.</param>
internal sealed record MethodsResponse(string Paragraph, IReadOnlyList<string> References)
{
    private static readonly string Release =
        typeof(MethodsResponse).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];

    private static readonly (string Citation, string Reference)[] Works =
    [
        ("Newman 2006", "M. E. J. Newman, Proc. Natl. Acad. Sci. USA 103, 8577 (2006)."),
        ("Peixoto 2015", "T. P. Peixoto, Phys. Rev. E 92, 042807 (2015)."),
        ("Peixoto 2017", "T. P. Peixoto, Phys. Rev. E 95, 012317 (2017)."),
        ("Peixoto 2020", "T. P. Peixoto, Phys. Rev. E 102, 012305 (2020)."),
        ("Yen and Larremore 2020", "T.-C. Yen and D. B. Larremore, Phys. Rev. E 102, 032309 (2020)."),
        ("Zhang and Peixoto 2020", "L. Zhang and T. P. Peixoto, Phys. Rev. Research 2, 043271 (2020)."),
    ];

    /// <summary>The options have every value in force. The result is null for a comparison, which has one for each model.</summary>
    public static MethodsResponse Of(Network network, JobOptions options, ResultResponse? result, bool isCutShort, bool countIsGiven)
    {
        var model = result?.ModelOptions ?? options.Model;
        var paragraph = Words.Paragraph(
            Analysis(network, options),
            Weights(model),
            model.UseLayers
                ? $"Each of the {Count(network.Layers!.Names.Count, "layer")} had edge counts of its own (Peixoto 2015)."
                : null,
            Degrees(model),
            model.UseTypes
                ? $"The {network.Types!.Names.Count} types of node were kept in separate groups (Yen and Larremore 2020)."
                : null,
            Search(options),
            Sampling(options, result),
            options is PredictJob ? "Edges were scored over draws from the posterior, and by their neighbourhoods." : null,
            isCutShort ? "The run was cut short, so the seed alone does not repeat it." : null,
            result is null ? null : Finding(result),
            result?.Communities is { } communities ? Communities(communities, model, countIsGiven) : null);

        // One citation ends as another does.
        bool IsCited(string citation) => Regex.IsMatch(paragraph, $"(?<!and ){citation}");
        return new(paragraph, [.. Works.Where(work => IsCited(work.Citation)).Select(work => work.Reference)]);
    }

    private static string Analysis(Network network, JobOptions options)
    {
        var edges = Count(network.EdgeCount, network.Directed ? "directed edge" : "undirected edge");
        var form = options.Model.IsPlanted
            ? "Bayesian planted-partition model (Zhang and Peixoto 2020)"
            : $"{(options.Model.Nested ? "nested" : "flat")} microcanonical stochastic block model (Peixoto 2017)";
        var models = options is CompareJob { Compare: var compare }
            ? $"We compared it {List(compare.Models.Select(Prior))}, "
                + $"by description length{(compare.Evidence ? " and estimated evidence" : "")}."
            : $"We used it {Prior(options.Model.Model)}.";
        return $"We analysed the network ({Count(network.NodeCount, "node")}, {edges}) with the {form}, "
            + $"as implemented in Sbm {Release}. {models}";
    }

    private static string Prior(DegreeModel model) => model switch
    {
        DegreeModel.NotCorrected => "without degree correction",
        DegreeModel.Uniform => "with degree correction under a uniform prior",
        DegreeModel.JointHyperprior => "with degree correction under a joint hyperprior on in- and out-degrees",
        _ => "with degree correction under a hyperprior on the degree distribution",
    };

    private static string? Weights(ModelOptions model)
    {
        const string Bins = "Edge weights were sorted into bins, each a layer with edge counts of its own (Peixoto 2015)";
        return model.WeightCuts switch
        {
            _ when !model.UseWeights => null,
            null => $"{Bins}, with cuts chosen by description length.",
            [] => $"{Bins}; a single bin was used, so they did not bear on the groups.",
            var cuts =>
                $"{Bins}, with {(cuts.Count == 1 ? "a cut" : "cuts")} at {List(cuts.Select(cut => Invariant($"{cut}")))}.",
        };
    }

    private static string? Degrees(ModelOptions model) => model.SeparateDegrees switch
    {
        _ when !model.HasKinds => null,
        null => "Whether a node had one degree or one in each layer was chosen by description length.",
        true => "A node had a degree of its own in each layer.",
        false => "A node had one degree for all layers.",
    };

    private static string Search(JobOptions options)
    {
        var search = options.Search;
        var runs = options.Sampling?.Precision is null ? $"{Count(search.Restarts, "run")} at " : "";
        var effort = search.Effort switch { Effort.Fast => "fast", Effort.Thorough => "thorough", _ => "balanced" };
        var bounds = (search.MinGroups, search.MaxGroups) switch
        {
            (1, null) => "",
            (var least, null) => $", with at least {Count(least, "group")}",
            var (least, most) => $", with {Whole(least)} to {Count(most.Value, "group")}",
        };
        var start = options switch
        {
            { Search.KeepGroups: true } => ", keeping the groups of an earlier result and placing only the other nodes",
            { StartFrom: not null } => ", starting from an earlier result",
            _ => "",
        };
        return $"The groups and their number were found by minimising the description length{bounds}{start} "
            + Invariant($"({runs}{effort} effort, seed {search.Seed}).");
    }

    private static string? Sampling(JobOptions options, ResultResponse? result)
    {
        if (options.Sampling is not { } sampling)
        {
            return null;
        }

        var heat = sampling.Beta == 1 ? "" : Invariant($", at inverse temperature {sampling.Beta}");
        var lengths = sampling.Precision is { } precision
            ? Invariant($"aiming for a standard error of at most {precision} ")
                + "on the probability of sharing a group for 99% of the linked pairs"
            : $"in {Count(sampling.Chains, "chain")} of {Count(sampling.Samples!.Value, "draw")}, "
                + $"{Count(sampling.Thin!.Value, "sweep")} apart, after a burn-in of {Count(sampling.BurnIn!.Value, "sweep")}";
        return Words.Paragraph(
            "The posterior was sampled by Markov chain Monte Carlo with merges and splits of groups",
            $"(after Peixoto 2020), {lengths}{heat}.",
            result?.Posterior is { } posterior ? Outcome(posterior) : null);
    }

    private static string Outcome(PosteriorSummary posterior)
    {
        var diagnostics = posterior.Diagnostics;
        return Words.Paragraph(
            diagnostics is { PrecisionReached: not null, Precision: { } error, Chains: { } chains }
                ? Invariant($"It reached {error:0.###}, with {Count(posterior.Draws, "draw")} from {Count(chains, "chain")}.")
                : null,
            diagnostics switch
            {
                { Converged: true } => "The chains passed the checks of convergence.",
                { Outcome: Exploration.Mixed } => "The chains roughly agreed, but did not pass the strict checks of convergence.",
                { Outcome: Exploration.ManyPeaks } =>
                    "The chains stayed on different peaks, each weighed by how often it was found.",
                _ => "The chains did not pass the checks of convergence.",
            });
    }

    private static string? Communities(CommunityOverview found, ModelOptions model, bool countIsGiven)
    {
        const string Model = "the planted-partition model (Zhang and Peixoto 2020)";
        var method = (countIsGiven, model.IsPlanted) switch
        {
            (true, _) => $"The number of communities was fixed at {Whole(found.Count)}. They were found by modularity (Newman 2006), "
                + $"at a resolution that gives so many, and scored under {Model}.",
            (_, true) => "Its groups are the communities, each cut into the separate parts of the network that it spans.",
            _ => "Communities were found by merging the lowest groups by modularity (Newman 2006) at several resolutions, "
                + $"and choosing among the outcomes by description length under {Model}.",
        };
        var leftOut = found.LeftOutCount == 0
            ? null
            : $"Isolated nodes and small separate parts, {Count(found.LeftOutCount, "node")} in all, were left out of them.";
        var outcome = found.Count <= 1
            ? "No division into communities was found."
            : $"The {Count(found.Count, "community")} take {Bits(found.Bits)}, against {Bits(found.OneGroupBits)} for one, "
                + Invariant($"and have a modularity of {found.Modularity:0.000}.");
        var small = found.SmallPartCount == 0 ? null : $"That number includes {Count(found.SmallPartCount, "small separate part")} of the network.";
        return Words.Paragraph(method, leftOut, outcome, small);
    }

    private static string Finding(ResultResponse result) => result.HasStructure
        ? $"The best fit has {Count(result.GroupCounts[0], "group")} "
            + Invariant($"and takes {result.DescriptionLength.Bits:N1} bits, against {result.OneGroupBits:N1} with no structure.")
        : Invariant($"The best fit has no group structure, and takes {result.DescriptionLength.Bits:N1} bits.");
}
