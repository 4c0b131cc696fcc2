using System.CommandLine;
using Sbm.Api.Results;
using Sbm.Engine.Figures;
using Sbm.Jobs.Kinds;

namespace Sbm.Api.Kinds;

/// <summary>All that the program needs to offer one kind of job.</summary>
internal interface IJobKind
{
    JobKind Kind { get; }

    /// <summary>The type that <see cref="ResultAsync"/> returns, for the OpenAPI document.</summary>
    Type ResultShape { get; }

    /// <summary>The figures that this kind adds to the API.</summary>
    IReadOnlyList<string> OwnFigures => [];

    /// <summary>The answers that only this kind has.</summary>
    IReadOnlyList<Answer> OwnAnswers => [];

    void MapStart(IEndpointRouteBuilder v1);

    Task<object> ResultAsync(FinishedJob job);

    /// <summary>A set that has <see cref="OwnFigures"/>. The job may be of any kind, and refuses to give a piece that it lacks.</summary>
    async Task<FigureSet> FiguresAsync(FinishedJob job) => FigureSet.OfGroups(await job.WithCertaintyAsync());

    Command CreateCommand();
}
