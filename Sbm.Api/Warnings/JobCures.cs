using Sbm.Engine.Posterior;
using Sbm.Jobs.Kinds;

namespace Sbm.Api.Warnings;

/// <summary>The cure for each warning of a result. It is made when answering, so jobs that were stored without one have it too.</summary>
internal static class JobCures
{
    private const double UsualPrecision = 0.05;

    /// <summary>A comparison samples several models, and needs no single node's probability.</summary>
    private const double UsualPrecisionOfComparison = 0.1;

    public static Cure? For(string code, JobOptions options) => code switch
    {
        "weights-unused" => new("Use the weights") { Job = { ["useWeights"] = true } },
        "layers-unused" => new("Use the layers") { Job = { ["useLayers"] = true } },
        "times-unused" => new("Use the times") { Job = { ["useTimes"] = true } },
        "types-unused" => KeepTypesApart(options),

        // Merging rows would merge their times too.
        "counts-overdispersed" or "loops-unexplained" when options.Model.UseTimes => null,
        "reciprocity-unexplained" when options.Model.UseTimes => new("Run it without directions") { Reading = { ["directed"] = false } },
        "counts-overdispersed" => CountRepeats(options),

        // To simplify would keep only the first weight and layer of each pair.
        "reciprocity-unexplained" when options.Model.HasKinds =>
            new Cure("Run it without directions") { Reading = { ["directed"] = false, ["weights"] = "count" } }
                .Resetting("weightCuts", options.Model.WeightCuts is not null),
        "reciprocity-unexplained" => new("Run it without directions") { Reading = { ["directed"] = false, ["simplify"] = true } },
        "loops-unexplained" => new("Run it without self-loops and parallel edges") { Reading = { ["simplify"] = true } },
        "isolated-nodes" => new("Run it on the largest component") { Reading = { ["largestComponent"] = true } },
        "weights-follow-size" => new Cure("Take the weights relative to size") { Job = { ["relativeWeights"] = true } }
            .Resetting("weightCuts", options.Model.WeightCuts is not null),
        "stopped-early" => new Cure("Run it to the end").Resetting("timeLimitSeconds", options.TimeLimitSeconds is not null),
        "not-converged" when options.Sampling is { } sampling => RunLonger(options, sampling),
        "spread-unknown" => new Cure("Run it with more restarts and chains")
            .Resetting("restarts", options.Search.Restarts == 1)
            .Resetting("chains", options.Sampling?.Chains == 1),
        _ => null,
    };

    /// <summary>The groups of a start may mix the types, and it would then be refused.</summary>
    private static Cure KeepTypesApart(JobOptions options) => new Cure("Keep the types of node apart") { Job = { ["useTypes"] = true } }
        .Resetting("startFrom", options.StartFrom is not null)
        .Resetting("keepGroups", options.Search.KeepGroups);

    /// <summary>Cuts that suited the old weights do not suit the counts.</summary>
    private static Cure CountRepeats(JobOptions options)
    {
        var cure = new Cure("Count repeated edges as weights") { Job = { ["useWeights"] = true }, Reading = { ["weights"] = "count" } };
        if (options.Model.UseLayers)
        {
            (cure.Reading["layer"], cure.Job["useLayers"]) = ("none", false);
        }

        return cure.Resetting("weightCuts", options.Model.WeightCuts is not null);
    }

    /// <summary>A precision cannot go with the fields that fix the chains. Half the error takes about four times as long.</summary>
    private static Cure RunLonger(JobOptions options, SampleOptions sampling)
    {
        var usual = options is CompareJob ? UsualPrecisionOfComparison : UsualPrecision;
        var precision = Math.Max(SampleOptions.FinestPrecision, sampling.Precision / 2 ?? usual);
        var hasFixedChains = sampling.Precision is null;
        return new Cure("Run longer") { Job = { ["precision"] = precision } }
            .Resetting("chains", hasFixedChains)
            .Resetting("samples", hasFixedChains)
            .Resetting("burnIn", hasFixedChains)
            .Resetting("thin", hasFixedChains)
            .Resetting("beta", sampling.Beta != 1)
            .Resetting("keepSamples", sampling.KeepSamples)
            .Resetting("timeLimitSeconds", options.TimeLimitSeconds is not null);
    }

    private static Cure Resetting(this Cure cure, string field, bool isInTheWay) =>
        isInTheWay ? cure with { Job = new(cure.Job) { [field] = null } } : cure;
}
