using Sbm.Engine.Model;

namespace Sbm.Engine.Search;

/// <summary>Makes the result for a hierarchy: its description length, what that owes to weights and layers, and warnings.</summary>
internal static class FitReport
{
    private static readonly Warning StoppedEarly = new(
        "stopped-early",
        "The search was cut short, so this is only the best hierarchy found so far. Give it more time for a better and repeatable result.");

    public static FitResult Of(ModelFamily family, Candidate best, IReadOnlyList<RestartOutcome> restarts) =>
        Of(family, best, [.. restarts.Select(restart => restart.Best.Bits)], restarts.Any(restart => restart.StoppedEarly));

    public static FitResult Of(ModelFamily family, Candidate best, IReadOnlyList<double> restartBits, bool stoppedEarly)
    {
        var scorer = family.ScorerFor(best.Choice);
        var length = family.Score(best.Hierarchy, best.Choice);
        var noStructureBits = family.NoStructure.Bits;
        var saved = noStructureBits - length.Bits;

        // Groups that the search had no time to find might explain what the others leave.
        List<Warning> warnings = stoppedEarly
            ? [StoppedEarly, .. Cautions.Unused(family.Network, scorer.Model)]
            : [.. Cautions.Unused(family.Network, scorer.Model), .. new FalseGroupCauses(family.Network, scorer, best.Hierarchy).Warnings()];
        warnings.AddRange(Cautions.OfTimes(family, scorer.Model));

        double Bearing(ModelOptions without)
        {
            // Fewer kinds of edge are a model of other data, so only the savings of the groups can be compared.
            var simpler = new ModelFamily(family.Network, without);
            var savedWithout = simpler.NoStructure.Bits - simpler.Choose(best.Hierarchy).Score(best.Hierarchy).Bits;
            return Math.Abs(saved - savedWithout) < 1e-6 ? 0 : saved - savedWithout;
        }

        var asked = family.Asked;
        return new FitResult(scorer.Model, best.Hierarchy, length, noStructureBits, restartBits, warnings)
        {
            BitsFromWeights = asked.UseWeights ? Bearing(asked with { UseWeights = false, WeightCuts = null }) : null,
            BitsFromLayers = asked.UseLayers ? Bearing(asked with { UseLayers = false }) : null,
        };
    }
}
