using System.Text.Json;
using Sbm.Api.Commands.Analysis;
using Sbm.Api.Http;
using Sbm.Api.Warnings;
using Sbm.Engine.Figures;
using Sbm.Engine.Formats.Writing;
using Sbm.Engine.Posterior;

namespace Sbm.Api.Kinds.Compare;

/// <summary>The outcome of a comparison.</summary>
internal sealed record ComparisonOutcome(ComparisonResult Comparison, ComparisonResponse Result) : IOutcome
{
    public string Summary => $"{Result.Summary}\nSeed {Result.Seed}.";

    public IReadOnlyList<WarningResponse> Warnings => Result.Warnings;

    public FigureSet Figures => FigureSet.OfComparison(Comparison);

    public void WriteTable(Stream stream)
    {
        var rows = Comparison.Models.Select(row => JsonSerializer.SerializeToElement(row, ApiJson.Options).EnumerateObject()).ToList();
        using var csv = new CsvWriter(stream);
        csv.WriteRow([.. rows[0].Select(cell => cell.Name)]);
        rows.ForEach(row => csv.WriteRow([.. row.Select(cell => cell.Value.ToString())]));
    }

    public void WriteJson(Stream stream) => JsonSerializer.Serialize(stream, Result, ApiJson.Options);
}
