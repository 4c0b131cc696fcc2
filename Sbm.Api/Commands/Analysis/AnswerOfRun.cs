using Sbm.Api.Results;

namespace Sbm.Api.Commands.Analysis;

/// <summary>An answer whose levels only the run can give, though with <c>by=communities</c> it follows from those.</summary>
internal sealed record AnswerOfRun : Answer
{
    private readonly Answer answer;

    public AnswerOfRun(Answer answer)
        : base(answer) => this.answer = answer;

    public override bool FollowsFromGroups => false;

    public override bool TakesDivision => answer.TakesDivision;

    public override void Map(IEndpointRouteBuilder job) => answer.Map(job);

    public override Func<FittedJob, Task<Reply>> Prepare(IEnumerable<(string Name, string Text)> parameters) => answer.Prepare(parameters);
}
