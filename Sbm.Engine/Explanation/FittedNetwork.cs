using Sbm.Engine.Communities;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Posterior;

namespace Sbm.Engine.Explanation;

/// <summary>A network with its groups, and with the model that found them: where each <see cref="Division"/> of a result comes from.</summary>
internal sealed class FittedNetwork
{
    /// <exception cref="InvalidInputException">The hierarchy or the model does not suit the network.</exception>
    public FittedNetwork(Network network, Hierarchy hierarchy, ModelOptions model)
    {
        hierarchy.RequireNodeCount(network.NodeCount);
        model.RequireWhatItUses(network.HasWeights, network.Layers is not null, network.Types is not null, network.Times is not null);
        (Network, Model) = (network, model);
        Hierarchy = new NodeTypes(network, model.UseTypes).Complete(hierarchy);
    }

    public Network Network { get; }

    /// <summary>With types, it ends with their level and then a single group.</summary>
    public Hierarchy Hierarchy { get; }

    public ModelOptions Model { get; }

    /// <summary>How sure a sample is of each level. Null after a fit, and after a sample that had no draws.</summary>
    public IReadOnlyList<Certainty>? Certainties
    {
        get;
        init => (field, IsSample) = (value is [{ HasDraws: true }, ..] ? value : null, value is not null);
    }

    /// <summary>Gives a level with the names of its groups, if any are kept.</summary>
    public Func<Division, Division> NameLevel { get; init; } = level => level;

    public bool IsSample { get; private init; }

    /// <summary>The types that the model keeps apart, if there are several.</summary>
    public Categories? Types => Model.UseTypes && Network.Types!.Names.Count > 1 ? Network.Types : null;

    /// <summary>The number of groups that means no structure.</summary>
    public int TypeCount => NodeTypes.CountIn(Network, used: Types is not null);

    /// <summary>Every level of <see cref="Hierarchy"/>, up to its single top group.</summary>
    public IReadOnlyList<Division> Tree => field ??= [.. Enumerable.Range(0, Hierarchy.Depth).Select(DivisionAt).Select(NameLevel)];

    /// <summary>The levels that users see, which for a flat model is one.</summary>
    public IReadOnlyList<Division> Levels => field ??= Model.Nested ? Tree : [Tree[0] with { Parents = null }];

    /// <summary>The number of edge ends at each node.</summary>
    public int[] Degrees => field ??= CountEnds();

    /// <exception cref="InvalidInputException">The network cannot have that many communities.</exception>
    public CommunityResult FindCommunities(int? count, CancellationToken cancellation) =>
        CommunityFinder.Find(Network, Hierarchy, Model, count, cancellation);

    public Division DivisionOf(CommunityResult communities) => new("the communities", communities.Count, () => communities.CommunityOf)
    {
        IsOfCommunities = true,
        IsWeak = communities is { Count: > 1, Supported: false },
        Certainty = Certainties is null ? null : new(new CommunityCertainty(Network, Tree[0], communities.CommunityOf).MarginalOf),
    };

    private Division DivisionAt(int index)
    {
        var level = new Division($"level {index + 1}", Hierarchy.GroupCounts[index], () => Hierarchy.Membership(index))
        {
            Level = index + 1,
            Parents = Hierarchy.Levels.ElementAtOrDefault(index + 1),
            Types = Types,
        };

        // Above the levels that have marginals, each node's own group is certain.
        return Certainties is null
            ? level
            : level with { Certainty = Certainties.ElementAtOrDefault(index) ?? new(node => [new GroupProbability(level.Membership[node], 1)]) };
    }

    private int[] CountEnds()
    {
        var degrees = new int[Network.NodeCount];
        for (var edge = 0; edge < Network.EdgeCount; edge++)
        {
            degrees[Network.Sources[edge]]++;
            degrees[Network.Targets[edge]]++;
        }

        return degrees;
    }
}
