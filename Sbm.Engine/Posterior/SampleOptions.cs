using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Search;

namespace Sbm.Engine.Posterior;

/// <summary>What to sample and for how long. The same network, options and release give the same draws.</summary>
public sealed record SampleOptions
{
    internal const int DefaultChains = 4;
    internal const double FinestPrecision = 0.005;
    internal const double CoarsestPrecision = 0.5;
    internal const int MostChains = 64;
    internal const int MostSamples = 1_000_000;
    internal const int MostBurnIn = 10_000_000;
    internal const int MostThin = 100_000;
    internal const long MostDraws = 4_000_000;
    internal const long MostKeptGroupNumbers = 200_000_000;

    /// <summary>The visits to a node or an edge that a chain of default length makes while it draws.</summary>
    private const long DefaultVisits = 20_000_000;

    /// <summary>
    /// The model, the seed, and how to find the fits from which the chains start. There are at least as many restarts
    /// as chains, and each chain takes a different one. Bounds on groups hold for these fits, not for the chains.
    /// </summary>
    public FitOptions Fit { get; init; } = new();

    /// <summary>
    /// Runs until 99% of the linked pairs have at most this standard error on their probability of sharing a group,
    /// from 0.005 to 0.5. In a two-mode network it holds for the nodes' probabilities of their groups.
    /// The chains and their lengths are then chosen as it goes, and must be left as they are.
    /// </summary>
    public double? Precision { get; init; }

    /// <summary>The number of independent chains, from 1 to 64. It takes two to judge convergence.</summary>
    public int Chains { get; init; } = DefaultChains;

    /// <summary>The draws of each chain, from 1 to 1,000,000. By default from 200 to 1,000, fewer on larger networks.</summary>
    public int? Samples { get; init; }

    /// <summary>The sweeps that each chain discards first, from 0 to 10,000,000. By default half as many as follow.</summary>
    public int? BurnIn { get; init; }

    /// <summary>The sweeps from one draw to the next, from 1 to 100,000. By default from 2 to 25, fewer on larger networks.</summary>
    public int? Thin { get; init; }

    /// <summary>The inverse temperature, 0 or more: a hierarchy has the weight 2^(−βΣ). Only 1 gives the posterior and its evidence.</summary>
    public double Beta { get; init; } = 1;

    /// <summary>Whether to keep the hierarchy of every draw. Marginals do not need them.</summary>
    public bool KeepSamples { get; init; }

    /// <summary>A hierarchy from which every chain starts, in place of the fits.</summary>
    public Hierarchy? Start { get; init; }

    /// <summary>Whether all chains begin at one given hierarchy, or at fits that do.</summary>
    internal bool HasSharedStart => (Start ?? Fit.Start) is not null;

    /// <summary>The sweeps of a chain after its burn-in, once the options are resolved.</summary>
    internal long SweepsOfDraws => (long)Samples!.Value * Thin!.Value;

    /// <summary>The same options with every value in force, so that none of the lengths is null unless a precision decides them.</summary>
    internal SampleOptions Resolve(int nodeCount, int edgeCount)
    {
        if (Precision is not null)
        {
            return this;
        }

        var sweeps = DefaultVisits / ((long)nodeCount + edgeCount);
        var usualThin = (int)Math.Clamp(sweeps / 1000, 2, 25);
        var samples = Samples ?? (int)Math.Clamp(sweeps / usualThin / 50 * 50, 200, 1000);
        var thin = Thin ?? usualThin;
        return this with
        {
            Fit = Start is null && Fit.Restarts >= 1 ? Fit with { Restarts = Math.Max(Fit.Restarts, Math.Min(Chains, MostChains)) } : Fit,
            Samples = samples,
            Thin = thin,
            BurnIn = BurnIn ?? (int)Math.Clamp((long)samples * thin / 2, 100, MostBurnIn),
        };
    }

    /// <summary>Throws an <see cref="InvalidInputException"/> unless the options suit a network of this size.</summary>
    internal void Validate(int nodeCount, int edgeCount)
    {
        Fit.RequireBlocks("a sample or a comparison");
        Fit.Validate(nodeCount);
        Start?.RequireNodeCount(nodeCount);
        RequireRange("chains", Chains, 1, MostChains);
        RequireRange("samples", Samples, 1, MostSamples);
        RequireRange("burnIn", BurnIn, 0, MostBurnIn);
        RequireRange("thin", Thin, 1, MostThin);
        FitOptions.Require(double.IsFinite(Beta) && Beta >= 0, $"beta is {Beta}, but must be a finite number, 0 or more. The posterior has beta 1.");
        if (Precision is not null)
        {
            ValidatePrecision();
            return;
        }

        var draws = (long)Chains * Resolve(nodeCount, edgeCount).Samples!.Value;
        FitOptions.Require(draws <= MostDraws, $"chains × samples is {draws}, but must be at most {MostDraws}. For a longer run, raise thin.");
        FitOptions.Require(
            !KeepSamples || draws * nodeCount <= MostKeptGroupNumbers,
            $"keepSamples would keep {draws} draws, but at most {MostKeptGroupNumbers / nodeCount} of a network of {nodeCount} nodes can be kept. Lower samples and raise thin.");
    }

    /// <summary>Likewise, with the checks that need the network itself.</summary>
    internal void Validate(Network network)
    {
        Validate(network.NodeCount, network.EdgeCount);
        Fit.Validate(network);
        Fit.RequireTypesApart(network, Start);
    }

    private void ValidatePrecision()
    {
        FitOptions.Require(
            Precision is >= FinestPrecision and <= CoarsestPrecision,
            FormattableString.Invariant($"precision is {Precision}, but must be from {FinestPrecision} to {CoarsestPrecision}."));
        (string Name, bool IsSet)[] chosenByPrecision =
        [
            ("chains", Chains != DefaultChains),
            ("samples", Samples is not null),
            ("burnIn", BurnIn is not null),
            ("thin", Thin is not null),
            ("beta", Beta != 1),
            ("keepSamples", KeepSamples),
        ];
        foreach (var (name, isSet) in chosenByPrecision)
        {
            FitOptions.Require(
                !isSet,
                $"{name} cannot be set together with precision, which runs as many chains as it needs. Leave one of the two out.");
        }
    }

    private static void RequireRange(string name, int? value, int least, int most) =>
        FitOptions.Require(value is null || (value >= least && value <= most), $"{name} is {value}, but must be from {least} to {most}.");
}
