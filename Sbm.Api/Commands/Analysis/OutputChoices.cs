using Sbm.Api.Results;
using Sbm.Engine.Figures;

namespace Sbm.Api.Commands.Analysis;

/// <summary>What one command can put into its outputs.</summary>
internal sealed class OutputChoices(IKindOfAnalysis kind, IEnumerable<Answer> answers)
{
    /// <summary>The table that has a row for each node.</summary>
    public const string Nodes = "nodes";

    /// <summary>The table of the route <c>nodes</c>, whose own name is taken.</summary>
    public const string Positions = "positions";

    public const string Communities = "communities";

    public IKindOfAnalysis Kind => kind;

    /// <summary>The answers that have JSON, and for which the command keeps enough.</summary>
    public IReadOnlyList<Answer> Answers { get; } =
        [.. answers.Where(answer => answer.Shape is not null && (kind.HasGroups || !answer.FollowsFromGroups))];

    /// <summary>The names that <c>--table</c> may have, the default first.</summary>
    public IReadOnlyList<string> Tables => kind.OffersTables
        ? [Nodes, Communities, .. TablesOfDivision.Select(answer => answer.Route == Nodes ? Positions : answer.Route), ChangeAnswers.PeriodsRoute]
        : [];

    /// <summary>The names that <c>--figure</c> may have.</summary>
    public IReadOnlyList<string> Figures => kind.OffersTables ? [.. kind.Figures, FigureSet.Timeline] : kind.Figures;

    /// <summary>An agreement needs a second result, which only its query can name.</summary>
    private IEnumerable<Answer> TablesOfDivision => Answers.Where(answer => answer.TakesDivision).Except(ChangeAnswers.All);
}
