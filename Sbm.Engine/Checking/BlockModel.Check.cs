using Sbm.Engine.Checking;
using Sbm.Engine.Networks;
using Sbm.Engine.Search;

namespace Sbm.Engine;

public static partial class BlockModel
{
    /// <summary>Sets a network beside draws from its fit, to show what the groups do not explain.</summary>
    /// <exception cref="InvalidInputException">The result does not suit the network.</exception>
    public static CheckResult Check(Network network, FitResult fit, long seed = 0, CancellationToken cancellation = default) =>
        PredictiveCheck.Run(network, fit.Hierarchy, ScorerFor(network, fit.Hierarchy, fit.Model).Model, seed, cancellation);
}
