using System.ComponentModel.DataAnnotations;
using Sbm.Engine.Posterior;
using Sbm.Engine.Search;

namespace Sbm.Api.Jobs;

/// <summary>The fields of the jobs that run chains.</summary>
internal abstract record ChainRequest : JobRequest
{
    /// <summary>
    /// Runs until 99% of the linked pairs have at most this standard error on their probability of sharing a group, or until
    /// the time limit. In a two-mode network it holds for the nodes' probabilities of their groups.
    /// 0.05 suits most uses. The service then chooses the chains and their lengths, so leave out the fields for those.
    /// </summary>
    [Range(SampleOptions.FinestPrecision, SampleOptions.CoarsestPrecision)]
    public double? Precision { get; init; }

    /// <summary>The number of independent chains. It takes two to judge convergence.</summary>
    [Range(1, SampleOptions.MostChains)]
    public int Chains { get; init; } = SampleOptions.DefaultChains;

    /// <summary>The draws of each chain. By default fewer on larger networks; the job's options show how many.</summary>
    [Range(1, SampleOptions.MostSamples)]
    public int? Samples { get; init; }

    /// <summary>The sweeps that each chain discards first. By default in proportion to those that follow.</summary>
    [Range(0, SampleOptions.MostBurnIn)]
    public int? BurnIn { get; init; }

    /// <summary>The sweeps from one draw to the next. By default fewer on larger networks.</summary>
    [Range(1, SampleOptions.MostThin)]
    public int? Thin { get; init; }

    /// <summary>The inverse temperature. Only 1 gives the posterior and its evidence.</summary>
    [Range(0, 1e9)]
    public double Beta { get; init; } = 1;

    /// <summary>Whether to keep the hierarchy of every draw, for the route samples. Marginals do not need them.</summary>
    public bool KeepSamples { get; init; }

    protected SampleOptions Sampling(FitOptions search) => new()
    {
        Fit = search,
        Precision = Precision,
        Chains = Chains,
        Samples = Samples,
        BurnIn = BurnIn,
        Thin = Thin,
        Beta = Beta,
        KeepSamples = KeepSamples,
    };
}
