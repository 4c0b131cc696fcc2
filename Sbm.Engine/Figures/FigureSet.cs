using System.Globalization;
using Sbm.Engine.Changes;
using Sbm.Engine.Communities;
using Sbm.Engine.Explanation;
using Sbm.Engine.Model;
using Sbm.Engine.Networks;
using Sbm.Engine.Posterior;
using Sbm.Engine.Search;

namespace Sbm.Engine.Figures;

/// <summary>The figures of one result, by name. Each is a pure function of the result, and is drawn only when asked for.</summary>
public sealed class FigureSet
{
    internal const string Timeline = "timeline";

    private readonly OrderedDictionary<string, Func<FigureOptions, string>> figures = [];

    private FigureSet()
    {
    }

    /// <summary>The names of the figures, the most telling first.</summary>
    public IReadOnlyList<string> Names => figures.Keys;

    /// <summary>The names of the figures that show a division.</summary>
    internal static IReadOnlyList<string> OfAnyDivision { get; } = ["hierarchy", "matrix", "network"];

    /// <summary>The figures <c>hierarchy</c>, <c>matrix</c> and <c>network</c>, of a fit's hierarchy or of any other.</summary>
    /// <exception cref="InvalidInputException">The hierarchy has another number of nodes than the network.</exception>
    public static FigureSet OfFit(Network network, Hierarchy hierarchy) =>
        OfGroups(new FittedNetwork(network, hierarchy, new ModelOptions()));

    /// <summary>The same figures of a result, which also show the weights, layers and types that it used.</summary>
    /// <exception cref="InvalidInputException">The result does not suit the network.</exception>
    public static FigureSet OfFit(Network network, FitResult fit) =>
        OfGroups(new FittedNetwork(network, fit.Hierarchy, WithEveryLevel(fit.Model)));

    /// <summary>The same figures of a result's communities. They ignore <see cref="FigureOptions.Level"/>.</summary>
    /// <exception cref="InvalidInputException">The result does not suit the network.</exception>
    public static FigureSet OfCommunities(Network network, FitResult fit, CommunityResult communities)
    {
        var fitted = new FittedNetwork(network, fit.Hierarchy, fit.Model);
        return OfGroups(fitted, fitted.DivisionOf(communities));
    }

    /// <summary>The figures of a sample's best hierarchy, and <c>groups</c> and <c>trace</c> of its posterior.</summary>
    /// <exception cref="InvalidInputException">The sample has another number of nodes than the network.</exception>
    public static FigureSet OfSample(Network network, SampleResult sample)
    {
        var fitted = new FittedNetwork(network, sample.Best.Hierarchy, WithEveryLevel(sample.Best.Model))
        {
            Certainties = Certainty.OfLevels(sample.Marginals, sample.Posterior),
        };
        return OfSample(fitted, sample.Posterior, sample.Trace);
    }

    /// <summary>The figure <c>comparison</c>.</summary>
    public static FigureSet OfComparison(ComparisonResult comparison) =>
        new() { figures = { ["comparison"] = options => ComparisonFigure.Draw(comparison, options) } };

    /// <summary>The figure <c>timeline</c>.</summary>
    public static FigureSet OfPeriods(PeriodResult periods) => new() { figures = { [Timeline] = options => TimelineFigure.Draw(periods, options) } };

    /// <summary>Draws a figure as an SVG document.</summary>
    /// <exception cref="InvalidInputException">This result has no such figure, level or attribute.</exception>
    public string Draw(string name, FigureOptions? options = null)
    {
        if (!figures.TryGetValue(name, out var draw))
        {
            throw new InvalidInputException(
                "no-such-figure",
                $"This result has no figure '{name}'. "
                + "A fit has hierarchy, matrix and network; a sample has those, groups and trace; a comparison has comparison; periods have timeline.");
        }

        // The text is English and the same on every machine, whatever the caller's culture does to numbers.
        var callersCulture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return draw(options ?? new());
        }
        finally
        {
            CultureInfo.CurrentCulture = callersCulture;
        }
    }

    /// <summary>The figures of a division or, without one, of the level that their options name.</summary>
    internal static FigureSet OfGroups(FittedNetwork fitted, Division? division = null)
    {
        GroupTree Tree(FigureOptions options) =>
            new(fitted, division ?? (options.Level is { } level ? fitted.Levels.AtLevel(level) : null), options);
        return new()
        {
            figures =
            {
                ["hierarchy"] = options => HierarchyFigure.Draw(Tree(options)),
                ["matrix"] = options => MatrixFigure.Draw(Tree(options)),
                ["network"] = options => NetworkFigure.Draw(Tree(options)),
            },
        };
    }

    /// <summary>For a sample that was stored or downloaded in pieces.</summary>
    internal static FigureSet OfSample(FittedNetwork fitted, PosteriorSummary posterior, IReadOnlyList<ChainTrace> trace)
    {
        var set = OfGroups(fitted);
        set.figures["groups"] = options => GroupsFigure.Draw(posterior, fitted, options);
        set.figures["trace"] = options => TraceFigure.Draw(trace, posterior.Diagnostics, options);
        return set;
    }

    /// <summary>The library's users see the top of a flat fit as a level, since its <see cref="Hierarchy"/> has it.</summary>
    private static ModelOptions WithEveryLevel(ModelOptions model) => model with { Nested = true };
}
