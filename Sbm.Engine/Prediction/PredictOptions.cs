using System.Text.Json.Serialization;
using Sbm.Engine.Networks;
using Sbm.Engine.Search;

namespace Sbm.Engine.Prediction;

/// <summary>What to predict. The same network, options and release give the same scores.</summary>
public sealed record PredictOptions
{
    internal const int DefaultTop = 1000;
    internal const int MostTop = 100_000;
    internal const int MostPairs = 1_000_000;

    /// <summary>
    /// The model, the seed, and how to find the best fit. Its effort also sets the number and length of the chains.
    /// </summary>
    public FitOptions Fit { get; init; } = new();

    /// <summary>The length of the lists of missing and of doubtful edges, from 1 to 100,000.</summary>
    public int Top { get; init; } = DefaultTop;

    /// <summary>Up to 1,000,000 pairs of different nodes to score, whether or not they are joined.</summary>
    [JsonIgnore]
    public IReadOnlyList<(int Source, int Target)> Pairs { get; init; } = [];

    internal static void RequireFewEnough(int pairCount) => FitOptions.Require(
        pairCount <= MostPairs,
        $"pairs has {pairCount} pairs, but may have at most {MostPairs}. Divide them among jobs with the same seed.");

    /// <summary>Throws an <see cref="InvalidInputException"/> unless the options suit a network of this size.</summary>
    internal void Validate(int nodeCount)
    {
        Fit.RequireBlocks("a prediction");
        FitOptions.Require(!Fit.UseTimes, "useTimes is not for a prediction, which takes all times together. Leave it out.");
        Fit.Validate(nodeCount);
        FitOptions.Require(Top is >= 1 and <= MostTop, $"top is {Top}, but must be from 1 to {MostTop}.");
        RequireFewEnough(Pairs.Count);
        foreach (var (index, (source, target)) in Pairs.Index())
        {
            if ((uint)source >= nodeCount || (uint)target >= nodeCount)
            {
                throw Invalid($"pairs[{index}] is ({source}, {target}), but the nodes are 0 to {nodeCount - 1}.");
            }

            if (source == target)
            {
                throw Invalid($"pairs[{index}] has the same node twice. Self-loops are not predicted, so leave it out.");
            }
        }
    }

    /// <summary>Likewise, with the checks that need the network itself.</summary>
    internal void Validate(Network network)
    {
        Validate(network.NodeCount);
        Fit.Validate(network);
    }

    private static InvalidInputException Invalid(string message) => new("invalid-option", message);
}
