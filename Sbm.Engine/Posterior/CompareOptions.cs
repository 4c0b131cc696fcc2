using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Search;

namespace Sbm.Engine.Posterior;

/// <summary>Which models to compare, and how hard to work on each.</summary>
public sealed record CompareOptions
{
    /// <summary>It takes several restarts to see how far they spread.</summary>
    internal const int DefaultRestarts = 4;

    /// <summary>Two or more different models. By default, the three whose probabilities sum to 1.</summary>
    public IReadOnlyList<DegreeModel> Models { get; init; } = [DegreeModel.NotCorrected, DegreeModel.Uniform, DegreeModel.Hyperprior];

    /// <summary>Whether to sample each model and compare the evidence too. Otherwise each is only fitted.</summary>
    public bool Evidence { get; init; } = true;

    /// <summary>How to fit and sample each model; the model named here is ignored. By default with four restarts.</summary>
    public SampleOptions Sampling { get; init; } = new() { Fit = new() { Restarts = DefaultRestarts } };

    /// <summary>One model's part of a comparison with evidence.</summary>
    internal SampleOptions SampleOptionsFor(DegreeModel model) =>
        Sampling with { Fit = FitOptionsFor(model), Start = null }; // A start suits one model at most, so each model improves on it first.

    /// <summary>One model's part of a comparison without evidence.</summary>
    internal FitOptions FitOptionsFor(DegreeModel model) => Sampling.Fit with { Model = model, Start = Sampling.Start ?? Sampling.Fit.Start };

    /// <summary>The same options with every value in force.</summary>
    internal CompareOptions Resolve(int nodeCount, int edgeCount) =>
        Evidence ? this with { Sampling = (Sampling with { Start = null }).Resolve(nodeCount, edgeCount) with { Start = Sampling.Start } } : this;

    /// <summary>Throws an <see cref="InvalidInputException"/> unless the options suit a network of this size.</summary>
    internal void Validate(int nodeCount, int edgeCount)
    {
        FitOptions.Require(Models.All(Enum.IsDefined), "models holds an unknown model.");
        FitOptions.Require(Models.Count >= 2, "models must name at least two models. For one model, use fit or sample.");
        FitOptions.Require(Models.Distinct().Count() == Models.Count, "models names a model twice. Name each once.");
        Sampling.Validate(nodeCount, edgeCount);
        FitOptions.Require(!Evidence || Sampling.Beta == 1,
            $"beta is {Sampling.Beta}, but the evidence can be estimated only at beta 1. Leave beta out, or set evidence=false.");
    }

    /// <summary>Likewise, with the checks that need the network itself.</summary>
    internal void Validate(Network network)
    {
        Validate(network.NodeCount, network.EdgeCount);
        Sampling.Validate(network);
    }
}
