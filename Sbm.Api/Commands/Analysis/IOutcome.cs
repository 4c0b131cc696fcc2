using Sbm.Api.Warnings;
using Sbm.Engine.Figures;

namespace Sbm.Api.Commands.Analysis;

/// <summary>What the command makes of a job's answers: its report, figures, and main table and JSON.</summary>
internal interface IOutcome
{
    /// <summary>The result's summary, and what repeats it.</summary>
    string Summary { get; }

    IReadOnlyList<WarningResponse> Warnings { get; }

    FigureSet Figures { get; }

    void WriteTable(Stream stream);

    void WriteJson(Stream stream);
}
