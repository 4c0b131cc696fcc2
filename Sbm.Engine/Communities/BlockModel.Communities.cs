using Sbm.Engine.Communities;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Search;

namespace Sbm.Engine;

public static partial class BlockModel
{
    /// <summary>
    /// The communities of a fit, or of a sample's best one. The description length chooses their number, unless
    /// <paramref name="count"/> gives it. A fit of <see cref="GroupStructure.Communities"/> gives its own groups.
    /// </summary>
    /// <exception cref="InvalidInputException">The fit does not suit the network, or the count is out of range.</exception>
    public static CommunityResult FindCommunities(Network network, FitResult fit, int? count = null, CancellationToken cancellation = default)
    {
        fit.Hierarchy.RequireNodeCount(network.NodeCount);
        fit.Model.Validate(network);
        return CommunityFinder.Find(network, fit.Hierarchy, fit.Model, count, cancellation);
    }
}
