using Sbm.Api.Networks;
using Sbm.Api.Results;
using Sbm.Engine.Communities;
using Sbm.Engine.Explanation;
using Sbm.Engine.Figures;

namespace Sbm.Api.Commands.Analysis;

/// <summary>How the outputs show an outcome.</summary>
/// <param name="Query">What to show, in figures and also in tables and sentences.</param>
/// <param name="Attributes">Whether the table of nodes has their attributes.</param>
internal sealed record Presentation(FigureQuery Query, bool Attributes)
{
    public FigureOptions Figure { get; private init; } = Query.ToOptions();

    /// <summary>Whether an archive leaves out the answers that can be computed from the rest.</summary>
    public bool Lean { get; init; }

    public NetworkFacts? Network { get; init; }

    /// <summary>The level or the communities, as part of a route.</summary>
    public string DivisionQuery => Query.DivisionAt(Figure.Level);

    /// <summary>The number of communities, as part of a route.</summary>
    public string CountQuery => Query.Count is { } count ? $"count={count}" : "";

    /// <summary>On a command line a count can mean nothing but communities, so it needs no <c>--by</c>.</summary>
    public static Presentation Of(FigureQuery given, bool attributes)
    {
        var query = given.Count is null ? given : given with { By = DivisionKind.Communities };
        var flag = given.By is null ? "--count" : "--by";
        return query is { By: not null, Level: not null }
            ? throw new CommandException(ExitCode.Usage, $"--level is for groups, and {flag} for communities. Leave one out.")
            : new(query, attributes);
    }

    /// <summary>Whether the summary leads with communities that the table of nodes lacks.</summary>
    public bool HidesCommunitiesOf(IOutcome outcome) =>
        Query.By is null && outcome is GroupsOutcome { Result: { LeadsWithCommunities: true, ModelOptions.IsPlanted: false } };

    public async Task<Division> DivisionOfAsync(FittedJob job, FittedNetwork fitted) =>
        await Query.CommunitiesOfAsync(job, fitted) ?? fitted.Levels.AtLevel(Figure.Level ?? 1);

    /// <summary>The outcome's summary, and that of the communities if their number was given.</summary>
    public async Task<string> SummaryAsync(FittedJob job, IOutcome outcome) => outcome is GroupsOutcome && Query.Count is { } count
        ? $"{outcome.Summary}\nAs asked: {CommunitySummary.Of(CommunityOverview.Of(await job.CommunitiesAsync(count)))}"
        : outcome.Summary;

    /// <summary>Leaves out what the outcome turned out to lack, since a refusal after the work would lose it.</summary>
    public async Task<Presentation> FittedToAsync(FittedJob job, IOutcome outcome, Messages messages)
    {
        if (outcome is not GroupsOutcome groups)
        {
            return this;
        }

        var (shown, levels) = (this, groups.Fitted.Levels);
        if (Figure.Level > levels.Count)
        {
            messages.Warn([new("level-lacking",
                $"The result has no level {Figure.Level}, so its highest, {levels.Count}, is shown.")]);
            shown = shown with { Figure = Figure with { Level = levels.Count } };
        }

        if (Query.Count is not null && (MainParts.Of(groups.Fitted.Network)?.Nodes.Length ?? 0) is var most && Query.Count > most)
        {
            messages.Warn([new("count-lacking", $"Only {most} nodes can be in a community, so the description length chose their number.")]);
            shown = shown with { Query = Query with { Count = null } };
        }

        var groupCount = (await shown.DivisionOfAsync(job, groups.Fitted)).Count;
        if (Figure.GroupNames?.Keys.Any(group => group < 0 || group >= groupCount) == true)
        {
            messages.Warn([new("group-lacking",
                $"groupNames names a group that the result lacks: it has 0 to {groupCount - 1}. No names are shown.")]);
            shown = shown with { Figure = shown.Figure with { GroupNames = null } };
        }

        return shown;
    }
}
