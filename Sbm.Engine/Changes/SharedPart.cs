using Sbm.Engine.Explanation;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;

namespace Sbm.Engine.Changes;

/// <summary>One result among the nodes that it shares with another. Both have those nodes in the same order.</summary>
/// <param name="Network">The edges that its model describes.</param>
/// <param name="Groups">Its division, with the levels above it.</param>
/// <param name="Family">Its model, which may cut weights and times anew for each set of groups.</param>
internal sealed record SharedPart(Network Network, Hierarchy Groups, ModelFamily Family)
{
    public static SharedPart Of(FittedNetwork fitted, Division division, int[] nodes)
    {
        var isShared = new bool[fitted.Network.NodeCount];
        Array.ForEach(nodes, node => isShared[node] = true);
        var whole = fitted.Model.Described(fitted.Network);
        var network = whole.KeepEdges(edge => isShared[whole.Sources[edge]] && isShared[whole.Targets[edge]]).KeepNodes(nodes);

        // The other's groups may mix this one's types, and what the shared nodes lack cannot be used.
        var model = new ModelOptions
        {
            Model = fitted.Model.Model,
            Structure = division.IsOfCommunities ? GroupStructure.Communities : fitted.Model.Structure,
            Nested = fitted.Model.Nested,
            UseWeights = fitted.Model.UseWeights && network.HasWeights,
            RelativeWeights = fitted.Model.RelativeWeights,
            UseLayers = fitted.Model.UseLayers && network.Layers is not null,
            UseTimes = fitted.Model.UseTimes && network.Times is not null && !division.IsOfCommunities,
        };
        int[] groupOf = [.. nodes.Select(node => division.Membership[node] == Division.None ? division.Count : division.Membership[node])];
        var above = division.IsOfCommunities ? [] : fitted.Hierarchy.Levels.Skip(division.Level);
        return new(network, Hierarchy.Of([groupOf, .. above]), new ModelFamily(network, model));
    }

    public DescriptionLength Score(Hierarchy groups) => Family.Choose(groups).Score(groups);
}
