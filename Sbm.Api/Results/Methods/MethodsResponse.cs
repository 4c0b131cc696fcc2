using System.Reflection;
using System.Text.RegularExpressions;
using Sbm.Engine;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Posterior;
using Sbm.Jobs.Kinds;
using static System.FormattableString;
using static Sbm.Engine.Words;

namespace Sbm.Api.Results.Methods;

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

    /// <summary>A count fixes the number of communities.</summary>
    public static async Task<MethodsResponse> OfAsync(FinishedJob job, int? count)
    {
        var (network, options) = (await job.NetworkAsync(), job.Options);
        var comparison = job.Kind == JobKind.Compare ? await job.ReadAsync(CompareJob.Odds) : null;
        var result = job.Kind switch
        {
            JobKind.Compare => null,
            JobKind.Predict => await job.GroupsResultAsync(),
            _ => await job.ResultWithCommunitiesAsync(count),
        };
        var isCutShort = result?.IsCutShort ?? comparison!.IsCutShort;
        var (run, model) = (new MethodsOfRun(options, isCutShort), result?.ModelOptions ?? options.Model);
        var paragraph = Words.Paragraph(
        [
            Analysis(network, options, comparison),
            MethodsOfNetwork.Reading(job.ReadingWarnings),
            .. MethodsOfNetwork.Uses(network, options.Model, model),
            run.Search(),
            comparison is { BestByEvidence: null } ? null : run.Sampling(result?.Posterior),
            job.Kind == JobKind.Predict ? MethodsOfRun.Prediction(await job.ReadAsync(PredictJob.Validation)) : null,
            isCutShort ? "The run was cut short, so the seed alone does not repeat it." : null,
            result is null ? null : Finding(result),
            result?.Communities is { } communities ? Communities(communities, model, countIsGiven: count is not null) : null,
        ]);

        // One citation ends as another does.
        bool IsCited(string citation) => Regex.IsMatch(paragraph, $"(?<!and ){citation}");
        return new(paragraph, [.. Works.Where(work => IsCited(work.Citation)).Select(work => work.Reference)]);
    }

    private static string Analysis(Network network, JobOptions options, ComparisonResult? comparison)
    {
        var edges = Count(network.EdgeCount, network.Directed ? "directed edge" : "undirected edge");
        var (loops, parallel, _, _) = NetworkSummary.Of(network);
        string?[] odd = [loops == 0 ? null : Count(loops, "self-loop"), parallel == 0 ? null : Count(parallel, "parallel edge")];
        var among = loops + parallel == 0 ? "" : $", including {List(odd.OfType<string>())}";
        var form = options.Model.IsPlanted
            ? "Bayesian planted-partition model (Zhang and Peixoto 2020)"
            : $"{(options.Model.Nested ? "nested" : "flat")} microcanonical stochastic block model (Peixoto 2017)";
        var models = comparison is null
            ? $"We used it {Prior(options.Model.Model)}."
            : $"We compared it {List(comparison.Models.Select(row => Prior(row.Model)))}, "
                + $"by description length{(comparison.BestByEvidence is null ? "" : " and estimated evidence")}.";
        return $"We analysed the network ({Count(network.NodeCount, "node")}, {edges}{among}) with the {form}, "
            + $"as implemented in Sbm {Release}. {models}";
    }

    private static string Prior(DegreeModel model) => model switch
    {
        DegreeModel.NotCorrected => "without degree correction",
        DegreeModel.Uniform => "with degree correction under a uniform prior",
        DegreeModel.JointHyperprior => "with degree correction under a joint hyperprior on in- and out-degrees",
        _ => "with degree correction under a hyperprior on the degree distribution",
    };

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

    private static string Finding(ResultResponse result)
    {
        var best = result.Posterior is { Draws: > 0 } ? "The best division that was seen" : "The best fit";
        return result.HasStructure
            ? $"{best} has {Count(result.GroupCounts[0], "group")} "
                + Invariant($"and takes {result.DescriptionLength.Bits:N1} bits, against {result.OneGroupBits:N1} with no structure.")
            : Invariant($"{best} has no group structure, and takes {result.DescriptionLength.Bits:N1} bits.");
    }
}
