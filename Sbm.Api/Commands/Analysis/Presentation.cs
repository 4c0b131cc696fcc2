using Sbm.Api.Networks;
using Sbm.Engine.Explanation;
using Sbm.Engine.Figures;

namespace Sbm.Api.Commands.Analysis;

/// <summary>How the outputs show an outcome.</summary>
/// <param name="Figure">How figures are drawn. Its level is also that of tables and sentences.</param>
/// <param name="Attributes">Whether the table of nodes has their attributes.</param>
internal sealed record Presentation(FigureOptions Figure, bool Attributes)
{
    /// <summary>Whether an archive leaves out the answers that can be computed from the rest.</summary>
    public bool Lean { get; init; }

    public NetworkFacts? Network { get; init; }

    public int Level => Figure.Level ?? 1;

    /// <summary>Leaves out what the outcome turned out to lack, since a refusal after the work would lose it.</summary>
    public Presentation FittedTo(IOutcome outcome, Messages messages)
    {
        if (outcome is not GroupsOutcome groups)
        {
            return this;
        }

        var figure = Figure;
        var levels = groups.Fitted.Levels;
        if (figure.Level > levels.Count)
        {
            messages.Warn([new("level-lacking",
                $"The result has no level {figure.Level}, so its highest, {levels.Count}, is shown.")]);
            figure = figure with { Level = levels.Count };
        }

        var groupCount = levels.AtLevel(figure.Level ?? 1).Count;
        if (figure.GroupNames?.Keys.Any(group => group < 0 || group >= groupCount) == true)
        {
            messages.Warn([new("group-lacking",
                $"groupNames names a group that the result lacks: it has 0 to {groupCount - 1}. No names are shown.")]);
            figure = figure with { GroupNames = null };
        }

        return this with { Figure = figure };
    }
}
