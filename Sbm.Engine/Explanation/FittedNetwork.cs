using Sbm.Engine.Collections;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Posterior;

namespace Sbm.Engine.Explanation;

/// <summary>A network with its groups, and with the model that found them: what sentences and figures are made from.</summary>
internal sealed class FittedNetwork
{
    /// <exception cref="InvalidInputException">The hierarchy or the model does not suit the network.</exception>
    public FittedNetwork(Network network, Hierarchy hierarchy, ModelOptions model)
    {
        hierarchy.RequireNodeCount(network.NodeCount);
        model.RequireWhatItUses(network.HasWeights, network.Layers is not null, network.Types is not null);
        (Network, Model) = (network, model);
        Hierarchy = new NodeTypes(network, model.UseTypes).Complete(hierarchy);
    }

    public Network Network { get; }

    /// <summary>With types, it ends with their level and then a single group.</summary>
    public Hierarchy Hierarchy { get; }

    public ModelOptions Model { get; }

    /// <summary>How sure a sample is of the groups. Null after a fit, and after a sample that had no draws.</summary>
    public Certainty? Certainty
    {
        get;
        init => (field, IsSample) = (value is { HasDraws: true } ? value : null, value is not null);
    }

    public bool IsSample { get; private init; }

    /// <summary>The types that the model keeps apart, if there are several.</summary>
    public Categories? Types => Model.UseTypes && Network.Types!.Names.Count > 1 ? Network.Types : null;

    /// <summary>The number of groups that means no structure.</summary>
    public int TypeCount => NodeTypes.CountIn(Network, used: Types is not null);

    /// <summary>The levels that tell more than the types do.</summary>
    public int InformativeLevels => Hierarchy.GroupCounts.Count(count => count > TypeCount);

    /// <summary>The number of edge ends at each node.</summary>
    public int[] Degrees => field ??= CountEnds();

    public static FittedNetwork Of(Network network, SampleResult sample) =>
        new(network, sample.Best.Hierarchy, sample.Best.Model) { Certainty = Certainty.Of(sample.Marginals, sample.Posterior) };

    /// <summary>The type of each group of a level. Without types, and at the top, all are 0.</summary>
    public int[] TypesOfGroups(int level) => HasTypesAt(level)
        ? Grouping.SharedValues(Types!.Codes, Hierarchy.Membership(level), Hierarchy.GroupCounts[level])
        : new int[Hierarchy.GroupCounts[level]];

    /// <summary>The name of each group's type, or nulls where <see cref="TypesOfGroups"/> tells nothing.</summary>
    public string?[] TypeNamesOfGroups(int level) =>
        Array.ConvertAll(TypesOfGroups(level), type => HasTypesAt(level) ? Types!.Names[type] : null);

    /// <summary>The number of groups of each type at a level below the top.</summary>
    public int[] GroupsByType(int level)
    {
        var counts = new int[TypeCount];
        Array.ForEach(TypesOfGroups(level), type => counts[type]++);
        return counts;
    }

    /// <summary>The nodes of each group of a level, the best connected first.</summary>
    public ILookup<int, int> Members(int level)
    {
        var groups = Hierarchy.Membership(level);
        return Enumerable.Range(0, groups.Length).OrderByDescending(node => Degrees[node]).ToLookup(node => groups[node]);
    }

    private bool HasTypesAt(int level) => Types is not null && level < Hierarchy.Depth - 1;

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
