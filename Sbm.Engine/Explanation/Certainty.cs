using Sbm.Engine.Posterior;

namespace Sbm.Engine.Explanation;

/// <summary>How sure a sample is of one <see cref="Division"/>.</summary>
/// <param name="MarginalOf">The groups in which a node was seen, the most probable first. Higher numbers are groups that the division lacks.</param>
internal sealed record Certainty(Func<int, IReadOnlyList<GroupProbability>> MarginalOf)
{
    /// <summary>The standard error of a node's probability of a group. Null if fewer than two chains had draws.</summary>
    public Func<int, int, double>? StandardErrorOf { get; init; }

    /// <summary>For each group, the probability that two of its nodes share a group in a draw.</summary>
    public IReadOnlyList<double?>? Stability { get; init; }

    /// <summary>A run that was cut short may have none, and then knows nothing.</summary>
    public bool HasDraws => MarginalOf(0).Count > 0;

    /// <summary>One for each level that has marginals, from the lowest.</summary>
    public static IReadOnlyList<Certainty> OfLevels(NodeMarginals marginals, PosteriorSummary posterior) =>
    [
        .. Enumerable.Range(0, marginals.LevelCount).Select(level => new Certainty(node => marginals.Of(node, level))
        {
            StandardErrorOf = marginals.Errors is null ? null : (node, group) => marginals.StandardError(node, group, level)!.Value,
            Stability = posterior.Stability?.ElementAtOrDefault(level),
        }),
    ];
}
