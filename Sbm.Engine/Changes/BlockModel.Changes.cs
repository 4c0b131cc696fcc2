using Sbm.Engine.Changes;
using Sbm.Engine.Explanation;
using Sbm.Engine.Networks;
using Sbm.Engine.Search;

namespace Sbm.Engine;

public static partial class BlockModel
{
    /// <summary>The periods of a fit that used times, with each one's communities and who moved.</summary>
    /// <exception cref="InvalidInputException">The fit did not use times, or does not suit the network.</exception>
    public static PeriodResult FindPeriods(Network network, FitResult fit, CancellationToken cancellation = default)
    {
        FitOptions.Require(fit.Model.UseTimes, "Only a fit with useTimes has periods. Fit the network again with it.");
        return new PeriodFinder(new FittedNetwork(network, fit.Hierarchy, fit.Model), cancellation).Find();
    }

    /// <summary>Sets a fit beside another, of any network, by the names of their nodes. It compares a level, from 1, or with null the communities.</summary>
    /// <exception cref="InvalidInputException">The networks share no name, or a fit lacks the level or does not suit its network.</exception>
    public static AgreementResult FindAgreement(
        Network network, FitResult fit, Network otherNetwork, FitResult otherFit, int? level = 1, CancellationToken cancellation = default)
    {
        FittedNetwork own = new(network, fit.Hierarchy, fit.Model), other = new(otherNetwork, otherFit.Hierarchy, otherFit.Model);
        Division DivisionOf(FittedNetwork fitted) =>
            level is null ? fitted.DivisionOf(fitted.FindCommunities(count: null, cancellation)) : fitted.Levels.AtLevel(level.Value);
        return ResultComparer.Compare(own, DivisionOf(own), other, DivisionOf(other), cancellation);
    }
}
