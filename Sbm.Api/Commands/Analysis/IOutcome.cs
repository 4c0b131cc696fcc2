using Sbm.Engine;
using Sbm.Engine.Figures;

namespace Sbm.Api.Commands.Analysis;

/// <summary>A result in every form that the command gives, the same wherever it was computed.</summary>
internal interface IOutcome
{
    string Summary { get; }

    IReadOnlyList<Warning> Warnings { get; }

    FigureSet Figures { get; }

    void WriteTable(Stream stream);

    void WriteJson(Stream stream);

    /// <summary>What the API would answer on each route under the job.</summary>
    IAsyncEnumerable<(string Route, object Answer)> AnswersByRouteAsync();
}
