using Sbm.Api.Results;

namespace Sbm.Api.Commands.Analysis;

/// <summary>What one command can put into its outputs.</summary>
internal sealed class OutputChoices(IKindOfAnalysis kind, IEnumerable<Answer> answers)
{
    /// <summary>The table that has a row for each node.</summary>
    public const string Nodes = "nodes";

    public IKindOfAnalysis Kind => kind;

    /// <summary>The answers that have JSON, and for which the command keeps enough.</summary>
    public IReadOnlyList<Answer> Answers { get; } =
        [.. answers.Where(answer => answer.Shape is not null && (kind.HasGroups || !answer.FollowsFromGroups))];

    /// <summary>The names that <c>--table</c> may have, the default first.</summary>
    public IReadOnlyList<string> Tables =>
        kind.OffersTables ? [Nodes, .. Answers.Where(answer => answer.TakesDivision).Select(answer => answer.Route)] : [];
}
