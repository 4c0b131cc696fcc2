using Sbm.Engine.Explanation;
using Sbm.Engine.Posterior;

namespace Sbm.Api.Kinds.Sample;

/// <summary>How often each node was in each group, in the numbering of partition. Higher numbers are groups that only some draws have.</summary>
/// <param name="Level">The level, where 1 groups the nodes, or 0 for the communities.</param>
/// <param name="Nodes">The names of the nodes.</param>
/// <param name="Marginals">For each of those nodes, the probability of each group in which it was seen.</param>
/// <param name="StandardErrors">Likewise the standard error of each probability, or null if fewer than two chains had draws.</param>
internal sealed record MarginalsResponse(
    int Level,
    IEnumerable<string> Nodes,
    IEnumerable<Dictionary<int, double>> Marginals,
    IEnumerable<Dictionary<int, double>>? StandardErrors)
{
    public static MarginalsResponse Of(Certainty certainty, int level, IReadOnlyList<string> names, IEnumerable<int> nodes)
    {
        Dictionary<int, double> Probabilities(int node) =>
            certainty.MarginalOf(node).ToDictionary(cell => cell.Group, cell => cell.Probability);
        Dictionary<int, double> Errors(int node) => certainty.MarginalOf(node)
            .ToDictionary(cell => cell.Group, cell => certainty.StandardErrorOf!(node, cell.Group));
        var errors = certainty.StandardErrorOf is null ? null : nodes.Select(Errors);
        return new(level, nodes.Select(node => names[node]), nodes.Select(Probabilities), errors);
    }
}

/// <summary>The joint distribution of the level-1 groups of adjacent nodes.</summary>
/// <param name="Pairs">Each pair of distinct adjacent nodes, once, whatever the direction and the number of its edges.</param>
internal sealed record EdgeMarginalsResponse(IEnumerable<PairMarginal> Pairs)
{
    public static EdgeMarginalsResponse Of(EdgeMarginals marginals, IReadOnlyList<string> names) => new(
        from pair in Enumerable.Range(0, marginals.PairCount)
        let ends = marginals.Nodes(pair)
        select new PairMarginal(
            names[ends.First], names[ends.Second], marginals.Of(pair), marginals.Together(pair), marginals.StandardError(pair)));
}

/// <summary>The groups of two adjacent nodes.</summary>
/// <param name="First">The name of the earlier node.</param>
/// <param name="Second">The name of the later node.</param>
/// <param name="Joint">The pairs of groups in which they were seen, the most probable first.</param>
/// <param name="Together">The probability that they share a group, or null if the run had no draws.</param>
/// <param name="StandardError">Its standard error, or null if fewer than two chains had draws.</param>
internal sealed record PairMarginal(
    string First,
    string Second,
    IReadOnlyList<GroupPairProbability> Joint,
    double? Together,
    double? StandardError);

/// <summary>The course of the chains after their burn-in.</summary>
/// <param name="Chains">For each of the first 64 chains, the description length and the number of groups of each draw.</param>
internal sealed record TraceResponse(IReadOnlyList<ChainTrace> Chains);

/// <summary>One line of samples.</summary>
internal sealed record DrawResponse(int Chain, double Bits, IEnumerable<IReadOnlyList<int>> Levels);
