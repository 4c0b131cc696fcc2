using Sbm.Engine.Checking;
using static Sbm.Engine.Words;

namespace Sbm.Api.Results;

/// <summary>The network beside networks that were drawn from its fit.</summary>
/// <param name="Draws">The number of draws: 100, falling to 3 on large networks.</param>
/// <param name="Statistics">What was counted in both.</param>
internal sealed record CheckResponse(int Draws, IReadOnlyList<CheckedStatistic> Statistics)
{
    /// <summary>The finding in plain sentences.</summary>
    public string Summary => Paragraph(
    [
        $"The network was set beside {Whole(Draws)} networks that were drawn from its fit.",
        .. Statistics.Where(statistic => !statistic.Explained).Select(Difference),
        WhyFewTriangles(),
        Explained(),
    ]);

    public Table ToTable() => new(
        ["name", "observed", "mean", "low", "high", "explained"],
        Statistics.Select(each => (object?[])[each.Name, each.Observed, each.Mean, each.Low, each.High, Table.Flag(each.Explained)]));

    private static string NounOf(CheckedStatistic statistic) => statistic.Name switch
    {
        "triangles" => "triangle",
        "loops" => "self-loop",
        var kind => $"{kind} edge",
    };

    private static string Difference(CheckedStatistic statistic) =>
        $"It has {Count(statistic.Observed, NounOf(statistic))}, clearly {(statistic.Observed > statistic.Mean ? "more" : "fewer")} "
        + $"than their average of {Rounded(statistic.Mean)}.";

    private string? WhyFewTriangles()
    {
        var unexplained = Statistics.Where(each => !each.Explained).ToLookup(each => each.Observed > each.Mean, each => each.Name);
        return unexplained[false].Contains("triangles") && unexplained[true].Contains("reciprocated")
            ? "With fewer reciprocated edges the draws join more pairs of nodes, which alone gives them more triangles."
            : null;
    }

    /// <summary>A count that no draw could have is no achievement of the fit.</summary>
    private string? Explained()
    {
        var nouns = Statistics.Where(each => each is { Explained: true, High: > 0 }).Select(each => Plural(NounOf(each))).ToList();
        return (nouns.Count, Statistics.All(each => each.Explained)) switch
        {
            (0, true) => "None of the counts tells it from them.",
            (0, false) => null,
            _ => $"The fit explains how many {List(nouns)} it has.",
        };
    }
}
